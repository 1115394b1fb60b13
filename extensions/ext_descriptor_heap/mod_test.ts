import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, GROUP, image, memory } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { HEAP_DEVICE } from "./_fixtures.ts";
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

Deno.test("an image is captured and replayed only if it was created for that", () => {
  const GET = "vkGetImageOpaqueCaptureDataEXT";
  const pNext = link("VkOpaqueCaptureDataCreateInfoEXT", { pData: { address: "[Binary data]", size: 8 } });
  assertCases({
    plugins: [extDescriptorHeap],
    device: { ...HEAP_DEVICE, features: ["descriptorHeap", "descriptorHeapCaptureReplay"] },
    valid: [
      createImage("image", { flags: "VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT", pNext }),
      { [GET]: { pImages: ["image"] } },
    ],
    cases: [
      ["VkImageCreateInfo-flags-11281 pCreateInfo->flags", image({ flags: 0 })],
      [
        "VkImageCreateInfo-pData-11286 pCreateInfo->pNext<VkOpaqueCaptureDataCreateInfoEXT>.pData->size",
        image({ "pNext.pData.size": 4 }),
      ],
      [`${GET}-descriptorHeapCaptureReplay-11282`, without("descriptorHeapCaptureReplay")],
      [`${GET}-device-11284`, GROUP],
      [`${GET}-pImages-11285 pImages[0]`, image({ flags: 0, pNext: null })],
    ],
  });
});
