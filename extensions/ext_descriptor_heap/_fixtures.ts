// A device with descriptor heaps, and a buffer for them at the address 4096.
import type { ScriptCall } from "@vklint/core";
import type { TestDevice } from "@vklint/core/testing";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";

export const HEAP_DEVICE: TestDevice = {
  extensions: ["VK_EXT_descriptor_heap", "VK_EXT_custom_border_color"],
  features: ["descriptorHeap", "bufferDeviceAddress", "customBorderColors"],
  limits: {
    minSamplerHeapReservedRange: 64,
    minResourceHeapReservedRange: 64,
    maxSamplerHeapSize: 512,
    maxResourceHeapSize: 512,
    samplerHeapAlignment: 64,
    resourceHeapAlignment: 64,
    samplerDescriptorAlignment: 16,
    bufferDescriptorAlignment: 16,
    imageDescriptorAlignment: 32,
    maxPushDataSize: 256,
    maxCustomBorderColorSamplers: 4,
    minUniformBufferOffsetAlignment: 64,
    minStorageBufferOffsetAlignment: 64,
    uniformTexelBufferOffsetAlignmentBytes: 16,
    uniformTexelBufferOffsetSingleTexelAlignment: false,
    imageCaptureReplayOpaqueDataSize: 8,
  },
};

/** 1024 bytes, with every usage of Vulkan 1.0 too. */
export const heapBuffer: readonly ScriptCall[] = [
  ...addressableBuffer("heap", { usage: 0x100201ff }),
  { vkGetBufferDeviceAddress: { pInfo: { buffer: "heap" } }, return: 4096 },
];
