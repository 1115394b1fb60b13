import { chained, type Check, type VkInstanceCreateInfo } from "@vklint/core";

/** A callback that is chained to the creation of an instance needs its extension to be enabled by that same call. */
export function callbackNeeds(
  struct: "VkDebugUtilsMessengerCreateInfoEXT" | "VkDebugReportCallbackCreateInfoEXT",
  extension: string,
): Check<VkInstanceCreateInfo> {
  return (info, c) =>
    chained(info, struct) && !info.ppEnabledExtensionNames.includes(extension) &&
    c.fail("ppEnabledExtensionNames", `lacks ${extension}, which the chained ${struct} needs`);
}
