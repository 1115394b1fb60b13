/**
 * `VK_EXT_zero_initialize_device_memory`: memory and images that start as zeros.
 *
 * @module
 */
import { type Plugin, rules, vk, type VkMemoryAllocateInfo } from "@vklint/core";
import { hasProperty, importsOf } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { image } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

/** The plugin for `VK_EXT_zero_initialize_device_memory`. */
export const extZeroInitializeDeviceMemory: Plugin<"VK_EXT_zero_initialize_device_memory"> = {
  name: "VK_EXT_zero_initialize_device_memory",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "initialLayout-10765": given(
        image.layout.is(vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT),
        feature("zeroInitializeDeviceMemory"),
      ),
    }),
    rules("VkMemoryAllocateFlagsInfo", {
      "flags-10760": (_, c) =>
        importsOf(c.enclosing as VkMemoryAllocateInfo).length > 0 && c.fail("flags", "cannot zero imported memory"),
      "flags-10761": (_, c) =>
        hasProperty(c, c.enclosing as VkMemoryAllocateInfo, vk.VK_MEMORY_PROPERTY_PROTECTED_BIT) &&
        c.fail("flags", "cannot zero protected memory"),
    }, { when: (link) => link.flags & vk.VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT }),
  ],
};
