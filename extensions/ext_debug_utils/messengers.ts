import { chained, type Check, type Parts, rules, type VkInstanceCreateInfo } from "@vklint/core";
import { checkTypeStated } from "./typed_handles.ts";

/** A callback that is chained to the creation of an instance needs its extension to be enabled by that same call. */
export function callbackNeeds(
  struct: "VkDebugUtilsMessengerCreateInfoEXT" | "VkDebugReportCallbackCreateInfoEXT",
  extension: string,
): Check<VkInstanceCreateInfo> {
  return (info, c) =>
    chained(info, struct) && !info.ppEnabledExtensionNames.includes(extension) &&
    c.fail("ppEnabledExtensionNames", `lacks ${extension}, which the chained ${struct} needs`);
}

export const messengers: Parts = [
  rules("VkInstanceCreateInfo", {
    "pNext-04926": callbackNeeds("VkDebugUtilsMessengerCreateInfoEXT", "VK_EXT_debug_utils"),
  }),
  rules("vkSubmitDebugUtilsMessageEXT", {
    "objectType-02591": ({ pCallbackData }, c) =>
      pCallbackData.pObjects.forEach(({ objectType }, i) =>
        checkTypeStated(objectType, `pCallbackData.pObjects[${i}].objectType`, c)
      ),
  }),
];
