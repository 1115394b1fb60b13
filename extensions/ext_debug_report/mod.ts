/**
 * `VK_EXT_debug_report`: the older kind of debug callback.
 *
 * @module
 */
import { type Plugin, rules, unknown } from "@vklint/core";
import { checkAlive, checkTyped, UNKNOWN_TYPE } from "../vulkan/debugging/typed_handles.ts";
import { structNeeds } from "../vulkan/devices/instances.ts";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_EXT_debug_report`. */
export const extDebugReport: Plugin<"VK_EXT_debug_report"> = {
  name: "VK_EXT_debug_report",
  requires: [vulkan],
  parts: [
    rules("VkInstanceCreateInfo", {
      "pNext-04925": structNeeds("VkDebugReportCallbackCreateInfoEXT", "VK_EXT_debug_report"),
    }),
    rules("vkDebugReportMessageEXT", {
      "object-01241": ({ object, objectType }, c) => {
        if (!object || object.alive) return;
        // With no type stated, a capture keeps the driver's own value, which matches none of its handles.
        if (objectType === UNKNOWN_TYPE) unknown("handles of no stated type");
        checkAlive(object, "object", c);
      },
      "objectType-01498": ({ object, objectType }, c) =>
        object?.alive && checkTyped(object, "VkDebugReportObjectTypeEXT", objectType, "object", c),
    }),
  ],
};
