import { vk } from "@vklint/core";
import { set, withDevice, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, editor } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { extMemoryDecompression } from "./mod.ts";

const DECOMPRESSION = vk.VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT;
const INDIRECT = vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT;
const ADDRESS = vk.VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT;
const region = editor("vkCmdDecompressMemoryEXT", "pDecompressMemoryInfoEXT.pRegions[0]");
const indirect = (args) => set("vkCmdDecompressMemoryIndirectCountEXT", args);

Deno.test("decompression goes between separate ranges of buffers made for it", () =>
  assertCases({
    plugins: [extMemoryDecompression],
    device: {
      extensions: ["VK_EXT_memory_decompression"],
      features: ["bufferDeviceAddress", "memoryDecompression"],
      limits: { decompressionMethods: 1, maxDecompressionIndirectCount: 1 },
    },
    valid: [
      addressableBuffer("buffer", {
        size: 2 ** 17,
        pNext: link("VkBufferUsageFlags2CreateInfo", { usage: DECOMPRESSION | INDIRECT | ADDRESS }),
      }),
      { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } }, return: 4096 },
      { vkBeginCommandBuffer: { pBeginInfo: {} } },
      {
        vkCmdDecompressMemoryEXT: {
          pDecompressMemoryInfoEXT: {
            decompressionMethod: 1,
            pRegions: [{ srcAddress: 4096, dstAddress: 8192, compressedSize: 64, decompressedSize: 128 }],
          },
        },
      },
      {
        vkCmdDecompressMemoryIndirectCountEXT: {
          decompressionMethod: 1,
          indirectCommandsAddress: 4096,
          indirectCommandsCountAddress: 4096,
          maxDecompressionCount: 1,
          stride: 32,
        },
      },
    ],
    cases: [
      [
        ["vkCmdDecompressMemoryEXT-memoryDecompression-11761", "vkCmdDecompressMemoryIndirectCountEXT-None-07692"],
        without("memoryDecompression"),
      ],
      [[
        "vkCmdDecompressMemoryIndirectCountEXT-decompressionMethod-07690 decompressionMethod",
        "vkCmdDecompressMemoryIndirectCountEXT-decompressionMethod-11810 decompressionMethod",
        "vkCmdDecompressMemoryIndirectCountEXT-decompressionMethod-requiredbitmask decompressionMethod",
      ], indirect({ decompressionMethod: 0 })],
      [[
        "VkDecompressMemoryInfoEXT-decompressionMethod-11763 pDecompressMemoryInfoEXT->decompressionMethod",
        "vkCmdDecompressMemoryIndirectCountEXT-decompressionMethod-11810 decompressionMethod",
      ], withDevice({ limits: { decompressionMethods: 0 } })],
      [
        "VkDecompressMemoryInfoEXT-decompressionMethod-11762 pDecompressMemoryInfoEXT->pRegions[0].decompressedSize",
        region({ decompressedSize: 65540 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-srcAddress-07685 pDecompressMemoryInfoEXT->pRegions[0].srcAddress",
        region({ srcAddress: 4097 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-dstAddress-07687 pDecompressMemoryInfoEXT->pRegions[0].dstAddress",
        region({ dstAddress: 8193 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-compressedSize-11795 pDecompressMemoryInfoEXT->pRegions[0].compressedSize",
        region({ compressedSize: 0 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-decompressedSize-11796 pDecompressMemoryInfoEXT->pRegions[0].decompressedSize",
        region({ decompressedSize: 0 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-srcAddress-07686 pDecompressMemoryInfoEXT->pRegions[0].compressedSize",
        region({ srcAddress: 2 ** 17 + 4092 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-dstAddress-07688 pDecompressMemoryInfoEXT->pRegions[0].decompressedSize",
        region({ dstAddress: 2 ** 17 + 4092 }),
      ],
      [
        "VkDecompressMemoryRegionEXT-srcAddress-07691 pDecompressMemoryInfoEXT->pRegions[0].dstAddress",
        region({ dstAddress: 4100 }),
      ],
      [[
        "VkDecompressMemoryRegionEXT-dstAddress-11765 pDecompressMemoryInfoEXT->pRegions[0].dstAddress",
        "VkDecompressMemoryRegionEXT-srcAddress-11764 pDecompressMemoryInfoEXT->pRegions[0].srcAddress",
      ], buffer({ "pNext.usage": INDIRECT | ADDRESS })],
      [[
        "vkCmdDecompressMemoryIndirectCountEXT-indirectCommandsAddress-07694 indirectCommandsAddress",
        "vkCmdDecompressMemoryIndirectCountEXT-indirectCommandsCountAddress-07697 indirectCommandsCountAddress",
      ], buffer({ "pNext.usage": DECOMPRESSION | ADDRESS })],
      [
        "vkCmdDecompressMemoryIndirectCountEXT-indirectCommandsAddress-07695 indirectCommandsAddress",
        indirect({ indirectCommandsAddress: 4097 }),
      ],
      [
        "vkCmdDecompressMemoryIndirectCountEXT-indirectCommandsCountAddress-07698 indirectCommandsCountAddress",
        indirect({ indirectCommandsCountAddress: 4097 }),
      ],
      ["vkCmdDecompressMemoryIndirectCountEXT-stride-11767 stride", indirect({ stride: 28 })],
      [
        "vkCmdDecompressMemoryIndirectCountEXT-maxDecompressionCount-11768 maxDecompressionCount",
        indirect({ maxDecompressionCount: 2 }),
      ],
    ],
  }));
