import {
  add,
  type Answer,
  type Driver,
  formatInfo,
  multiply,
  objectState,
  type Part,
  simulation,
  type U64,
  vk,
  type VkDeviceMemory,
  type VkImageCreateInfo,
} from "@vklint/core";
import { mipExtentOf } from "../resources/facts.ts";

const BUFFER_ALIGNMENT = 256;
const IMAGE_ALIGNMENT = 4096;

/** Buffers and mappings get addresses from one range that only grows, so no two ever overlap. */
const addressSpace = objectState("VkDevice", () => ({ next: 2 ** 32 as U64 }));
const bufferAddresses = objectState("VkBuffer", (): { address?: U64 } => ({}));

function roundedUp(size: U64, alignment: number): U64 {
  return multiply((BigInt(size) + BigInt(alignment - 1)) / BigInt(alignment), alignment);
}

function reserve(size: U64, { device }: Driver): U64 {
  const space = addressSpace.of(device);
  const address = space.next;
  space.next = add(address, roundedUp(size, IMAGE_ALIGNMENT));
  return address;
}

function needs(size: U64, alignment: number, { description }: Driver): Answer {
  return { size: roundedUp(size, alignment), alignment, memoryTypeBits: 2 ** description.memoryTypes!.length - 1 };
}

function imageSize(info: VkImageCreateInfo): U64 {
  const { blockSize = 4, blockExtent: [x, y, z] = [1, 1, 1] } = formatInfo(info.format) ?? {};
  let size: U64 = 0;
  for (let level = 0; level < info.mipLevels; level++) {
    const { width, height, depth } = mipExtentOf(info, level);
    const blocks = multiply(Math.ceil(width / x) * Math.ceil(height / y), Math.ceil(depth / z));
    size = add(size, multiply(blocks, blockSize * info.arrayLayers * info.samples));
  }
  return size;
}

function imageLimits(
  { format, type, tiling }: { format: number; type: number; tiling: number },
  { gpu }: Driver,
): Answer | null {
  const isLinear = tiling === vk.VK_IMAGE_TILING_LINEAR;
  if (!gpu.formatUsable(format, isLinear ? "linear" : "optimal")) return null;
  const side = gpu.limit(
    (["maxImageDimension1D", "maxImageDimension2D", "maxImageDimension3D"] as const)[type] ?? "maxImageDimension2D",
  );
  const is3d = type === vk.VK_IMAGE_TYPE_3D;
  return {
    maxExtent: { width: side, height: type === vk.VK_IMAGE_TYPE_1D ? 1 : side, depth: is3d ? side : 1 },
    maxMipLevels: Math.floor(Math.log2(side)) + 1,
    maxArrayLayers: is3d ? 1 : gpu.limit("maxImageArrayLayers"),
    sampleCounts: type === vk.VK_IMAGE_TYPE_2D && !isLinear ? gpu.limit("framebufferColorSampleCounts") : 1,
    maxResourceSize: 2 ** 40,
  };
}

function mapped(memory: VkDeviceMemory, driver: Driver): Answer {
  return { ppData: reserve(memory.info.allocationSize, driver) };
}

function wrapped(memoryRequirements: Answer): Answer {
  return { pMemoryRequirements: { memoryRequirements } };
}

const UNSUPPORTED = { return: "VK_ERROR_FORMAT_NOT_SUPPORTED" };

export const resources: Part = simulation({
  answers: {
    vkGetBufferMemoryRequirements: ({ buffer }, driver) => ({
      pMemoryRequirements: needs(buffer.info.size, BUFFER_ALIGNMENT, driver),
    }),
    vkGetBufferMemoryRequirements2: ({ pInfo }, driver) =>
      wrapped(needs(pInfo.buffer.info.size, BUFFER_ALIGNMENT, driver)),
    vkGetDeviceBufferMemoryRequirements: ({ pInfo }, driver) =>
      wrapped(needs(pInfo.pCreateInfo.size, BUFFER_ALIGNMENT, driver)),
    vkGetImageMemoryRequirements: ({ image }, driver) => ({
      pMemoryRequirements: needs(imageSize(image.info), IMAGE_ALIGNMENT, driver),
    }),
    vkGetImageMemoryRequirements2: ({ pInfo }, driver) =>
      wrapped(needs(imageSize(pInfo.image.info), IMAGE_ALIGNMENT, driver)),
    vkGetDeviceImageMemoryRequirements: ({ pInfo }, driver) =>
      wrapped(needs(imageSize(pInfo.pCreateInfo), IMAGE_ALIGNMENT, driver)),
    vkGetPhysicalDeviceImageFormatProperties(args, driver) {
      const pImageFormatProperties = imageLimits(args, driver);
      return pImageFormatProperties ? { pImageFormatProperties } : UNSUPPORTED;
    },
    vkGetPhysicalDeviceImageFormatProperties2({ pImageFormatInfo }, driver) {
      const imageFormatProperties = imageLimits(pImageFormatInfo, driver);
      return imageFormatProperties ? { pImageFormatProperties: { imageFormatProperties } } : UNSUPPORTED;
    },
    vkGetBufferDeviceAddress: ({ pInfo: { buffer } }, driver) => ({
      return: bufferAddresses.of(buffer).address ??= reserve(buffer.info.size, driver),
    }),
    vkMapMemory: ({ memory }, driver) => mapped(memory, driver),
    vkMapMemory2: ({ pMemoryMapInfo }, driver) => mapped(pMemoryMapInfo.memory, driver),
    vkGetRenderAreaGranularity: () => ({ pGranularity: { width: 1, height: 1 } }),
    vkGetRenderingAreaGranularity: () => ({ pGranularity: { width: 1, height: 1 } }),
    vkGetDescriptorSetLayoutSupport: () => ({ pSupport: { supported: 1 } }),
  },
});
