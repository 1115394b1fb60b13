import type { ScriptCall } from "@vklint/core";
import type { TestDevice } from "@vklint/core/testing";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";

export const [PUSH_LAYOUT, FOR_BUFFERS, EMBEDDED] = [0x1, 0x10, 0x20];
export const [SAMPLERS, RESOURCES, PUSHES] = [0x20_0000, 0x40_0000, 0x400_0000];
export const ADDRESSABLE = 0x2_0000;
export const ADDRESS = 0x1_0000;

export const DEVICE: TestDevice = {
  extensions: ["VK_EXT_descriptor_buffer", "VK_KHR_maintenance6"],
  features: [
    "descriptorBuffer",
    "descriptorBufferCaptureReplay",
    "descriptorBufferPushDescriptors",
    "bufferDeviceAddress",
    "pushDescriptor",
  ],
};

/** `buffer`, of 1024 bytes at {@link ADDRESS}. */
export function bufferAtAddress(usage: number): ScriptCall[] {
  return [
    ...addressableBuffer("buffer", { usage: usage | ADDRESSABLE }),
    { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } }, return: ADDRESS },
  ];
}
