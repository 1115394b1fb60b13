/**
 * `VK_EXT_memory_decompression`: decompressing one range of device memory into another.
 *
 * @module
 */
import {
  add,
  alignedTo,
  atMost,
  type Check,
  commandNeeds,
  each,
  on,
  type Plugin,
  positive,
  type RuleContext,
  rules,
  type U64,
  undecidable,
  vk,
  type VkDecompressMemoryRegionEXT,
} from "@vklint/core";
import { checkAddressRange, checkAddressUsage, useAddress } from "../vulkan/memory/address_checks.ts";
import { vulkan } from "../vulkan/mod.ts";

type Region = VkDecompressMemoryRegionEXT;
type Method = { readonly decompressionMethod: bigint };

const GPU_MEMORY = "it depends on the contents of device memory";
const GDEFLATE_PAGE = 65536;
const REGION_BYTES = 32;
const DECOMPRESSION = vk.VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT;
const INDIRECT = vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT;

function checkSupportedMethod({ decompressionMethod }: Method, c: RuleContext): void {
  if (!(decompressionMethod & BigInt(c.gpu.limit("decompressionMethods")))) {
    c.fail("decompressionMethod", "is not among the device's decompressionMethods");
  }
}

function inBufferWith<Key extends string>(member: Key, usage: bigint): Check<{ readonly [K in Key]: U64 }> {
  return (subject, c) => checkAddressUsage(c, member, subject[member], usage);
}

function checkApart({ srcAddress, dstAddress, compressedSize, decompressedSize }: Region, c: RuleContext): void {
  if (srcAddress < add(dstAddress, decompressedSize) && dstAddress < add(srcAddress, compressedSize)) {
    c.fail("dstAddress", `starts ${decompressedSize} bytes that overlap the source`);
  }
}

/** The plugin for `VK_EXT_memory_decompression`. */
export const extMemoryDecompression: Plugin<"VK_EXT_memory_decompression"> = {
  name: "VK_EXT_memory_decompression",
  requires: [vulkan],
  parts: [
    on("vkCmdDecompressMemoryEXT", ({ pDecompressMemoryInfoEXT: { pRegions } }, c) => {
      for (const region of pRegions) {
        for (const address of [region.srcAddress, region.dstAddress]) useAddress(c, address);
      }
    }),
    on("vkCmdDecompressMemoryIndirectCountEXT", (args, c) => {
      for (const address of [args.indirectCommandsAddress, args.indirectCommandsCountAddress]) useAddress(c, address);
    }),
    rules("vkCmdDecompressMemoryEXT", { "memoryDecompression-11761": commandNeeds("memoryDecompression") }),
    rules(["VkDecompressMemoryInfoEXT", "vkCmdDecompressMemoryIndirectCountEXT"], {
      "decompressionMethod-07690": ({ decompressionMethod: method }, c) =>
        (method === 0n || method & method - 1n) && c.fail("decompressionMethod", "must be exactly one method"),
    }),
    rules("VkDecompressMemoryInfoEXT", {
      "decompressionMethod-11762": each(
        "pRegions",
        ({ decompressedSize }, c, info) =>
          info.decompressionMethod === vk.VK_MEMORY_DECOMPRESSION_METHOD_GDEFLATE_1_0_BIT_EXT &&
          decompressedSize > GDEFLATE_PAGE &&
          c.fail("decompressedSize", `is above the ${GDEFLATE_PAGE} bytes of a GDeflate page`),
      ),
      "decompressionMethod-11763": checkSupportedMethod,
    }),
    rules("VkDecompressMemoryRegionEXT", {
      "srcAddress-07685": alignedTo("srcAddress", 4),
      "dstAddress-07687": alignedTo("dstAddress", 4),
      "compressedSize-11795": positive("compressedSize"),
      "decompressedSize-11796": positive("decompressedSize"),
      "srcAddress-07686": (region, c) =>
        checkAddressRange(c, "compressedSize", region.srcAddress, region.compressedSize),
      "dstAddress-07688": (region, c) =>
        checkAddressRange(c, "decompressedSize", region.dstAddress, region.decompressedSize),
      "srcAddress-07691": checkApart,
      "srcAddress-11764": inBufferWith("srcAddress", DECOMPRESSION),
      "dstAddress-11765": inBufferWith("dstAddress", DECOMPRESSION),
    }),
    rules("vkCmdDecompressMemoryIndirectCountEXT", {
      "None-07692": commandNeeds("memoryDecompression"),
      "indirectCommandsAddress-07694": inBufferWith("indirectCommandsAddress", INDIRECT),
      "indirectCommandsAddress-07695": alignedTo("indirectCommandsAddress", 4),
      "indirectCommandsCountAddress-07697": inBufferWith("indirectCommandsCountAddress", INDIRECT),
      "indirectCommandsCountAddress-07698": alignedTo("indirectCommandsCountAddress", 4),
      "stride-11767": ({ stride }, c) =>
        (stride % 4 !== 0 || stride < REGION_BYTES) &&
        c.fail("stride", `must be a multiple of 4, and at least the ${REGION_BYTES} bytes of a region`),
      "maxDecompressionCount-11768": atMost("maxDecompressionCount", "maxDecompressionIndirectCount"),
      "decompressionMethod-11810": checkSupportedMethod,
    }),
    undecidable("VkDecompressMemoryRegionEXT", { "decompressedSize-07689": GPU_MEMORY }),
    undecidable("vkCmdDecompressMemoryIndirectCountEXT", {
      "indirectCommandsCountAddress-07699": GPU_MEMORY,
      "indirectCommandsAddress-11794": GPU_MEMORY,
      "decompressionMethod-11769": GPU_MEMORY,
    }),
  ],
};
