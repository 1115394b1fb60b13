/**
 * `VK_EXT_pageable_device_local_memory`: changing the priority of an allocation.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { checkPriority } from "../vulkan/memory/allocation.ts";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_EXT_pageable_device_local_memory`. */
export const extPageableDeviceLocalMemory: Plugin<"VK_EXT_pageable_device_local_memory"> = {
  name: "VK_EXT_pageable_device_local_memory",
  requires: [vulkan],
  parts: [
    rules("vkSetDeviceMemoryPriorityEXT", { "priority-06258": checkPriority }),
  ],
};
