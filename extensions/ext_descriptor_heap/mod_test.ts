import { vk } from "@vklint/core";
import { assertCases, buffer, features, memory } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { extDescriptorHeap } from "./mod.ts";

const DESCRIPTOR_HEAP = vk.VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT;
const PROTECTED = vk.VK_BUFFER_CREATE_PROTECTED_BIT;
const SPARSE_BINDING = vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;

Deno.test("a heap's buffer is addressable, and of a kind that the device supports", () =>
  assertCases({
    plugins: [extDescriptorHeap],
    device: {
      extensions: ["VK_EXT_descriptor_heap"],
      features: ["bufferDeviceAddress"],
      limits: { protectedDescriptorHeaps: false, sparseDescriptorHeaps: false },
    },
    valid: [addressableBuffer("heap", { usage: DESCRIPTOR_HEAP })],
    cases: [
      ["VkBufferCreateInfo-flags-11277 pCreateInfo->flags", buffer({ flags: PROTECTED }), features("protectedMemory")],
      [
        "VkBufferCreateInfo-flags-11279 pCreateInfo->flags",
        buffer({ flags: SPARSE_BINDING }),
        features("sparseBinding"),
      ],
      ["vkBindBufferMemory-buffer-11408 memory", memory({ pNext: null })],
    ],
  }));
