/**
 * `VK_EXT_memory_priority`: priorities of allocations.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { checkPriority } from "../vulkan/memory/allocation.ts";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_EXT_memory_priority`. */
export const extMemoryPriority: Plugin<"VK_EXT_memory_priority"> = {
  name: "VK_EXT_memory_priority",
  requires: [vulkan],
  parts: [
    rules("VkMemoryPriorityAllocateInfoEXT", { "priority-02602": checkPriority }),
  ],
};
