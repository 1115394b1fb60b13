/**
 * `VK_AMD_device_coherent_memory`: device-coherent memory types.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { hasProperty } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_AMD_device_coherent_memory`. */
export const amdDeviceCoherentMemory: Plugin<"VK_AMD_device_coherent_memory"> = {
  name: "VK_AMD_device_coherent_memory",
  requires: [vulkan],
  parts: [
    rules("vkAllocateMemory", {
      "deviceCoherentMemory-02790": ({ pAllocateInfo }, c) =>
        hasProperty(c, pAllocateInfo, vk.VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD) &&
        !c.gpu.feature("deviceCoherentMemory") &&
        c.fail("pAllocateInfo.memoryTypeIndex", "is device-coherent, which needs the deviceCoherentMemory feature"),
    }),
  ],
};
