import { type Parts, rules, undecidable } from "@vklint/core";
import { checkTypeStated } from "../vulkan/debugging/typed_handles.ts";
import { structNeeds } from "../vulkan/devices/instances.ts";

export const messengers: Parts = [
  rules("VkInstanceCreateInfo", {
    "pNext-04926": structNeeds("VkDebugUtilsMessengerCreateInfoEXT", "VK_EXT_debug_utils"),
  }),
  rules("vkSubmitDebugUtilsMessageEXT", {
    "objectType-02591": ({ pCallbackData }, c) =>
      pCallbackData.pObjects.forEach(({ objectType }, i) =>
        checkTypeStated(objectType, `pCallbackData.pObjects[${i}].objectType`, c)
      ),
  }),
  undecidable("PFN_vkDebugUtilsMessengerCallbackEXT", {
    "None-04769": "no recording shows when a callback runs, or which calls it makes",
  }),
];
