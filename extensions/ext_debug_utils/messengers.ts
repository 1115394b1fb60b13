import { type Parts, rules, undecidable } from "@vklint/core";
import { callbackNeeds } from "../vulkan/debugging/callbacks.ts";
import { checkTypeStated } from "../vulkan/debugging/typed_handles.ts";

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
  undecidable("PFN_vkDebugUtilsMessengerCallbackEXT", {
    "None-04769": "no recording shows when a callback runs, or which calls it makes",
  }),
];
