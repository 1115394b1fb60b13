/**
 * `VK_KHR_copy_memory_indirect`: copies whose regions the device reads from memory.
 *
 * @module
 */
import {
  type Check,
  commandNeeds,
  isMultiple,
  multiply,
  type Parts,
  type Plugin,
  rules,
  type Subjects,
  undecidable,
  vk,
} from "@vklint/core";
import { hasFeatures, isRecordingProtected, type Rule } from "../vulkan/copies/image_checks.ts";
import {
  checkStride,
  GPU_MEMORY,
  IMAGE_COMMAND_BYTES,
  MEMORY_COMMAND_BYTES,
  onSupportedQueue,
  targetImageRules,
} from "../vulkan/copies/indirect.ts";
import { TO_IMAGE } from "../vulkan/copies/regions.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { vulkan } from "../vulkan/mod.ts";

type Info = Subjects["VkCopyMemoryIndirectInfoKHR" | "VkCopyMemoryToImageIndirectInfoKHR"];

const isUnprotected: Rule = (_, c) => isRecordingProtected(c) && c.fail("commandBuffer", "is protected");

const isAligned: Check<Info> = ({ copyAddressRange }, c) =>
  !isMultiple(copyAddressRange.address, 4) && c.fail("copyAddressRange.address", "is not a multiple of 4");

const holdsAllCopies: Check<Info> = ({ copyCount, copyAddressRange: { size, stride } }, c) =>
  multiply(copyCount, stride) > size &&
  c.fail("copyCount", `with a stride of ${stride} needs more than the ${size} bytes of copyAddressRange`);

const isIndirect: Check<Info> = ({ copyAddressRange: { address, size } }, c) =>
  size !== 0 && checkAddressUsage(c, "copyAddressRange.address", address, vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT);

function strideHolds(commandBytes: number): Check<Info> {
  return ({ copyAddressRange }, c) => checkStride(c, "copyAddressRange.stride", copyAddressRange.stride, commandBytes);
}

function withoutProtection(member: "srcCopyFlags" | "dstCopyFlags"): Check<Subjects["VkCopyMemoryIndirectInfoKHR"]> {
  return (info, c) =>
    info[member] & vk.VK_ADDRESS_COPY_PROTECTED_BIT_KHR && c.fail(member, "must not name protected memory");
}

const parts: Parts = [
  rules("vkCmdCopyMemoryIndirectKHR", {
    "indirectMemoryCopy-10935": commandNeeds("indirectMemoryCopy"),
    "commandBuffer-10936": onSupportedQueue,
    "commandBuffer-10937": isUnprotected,
  }),
  rules("VkCopyMemoryIndirectInfoKHR", {
    "srcCopyFlags-10940": withoutProtection("srcCopyFlags"),
    "dstCopyFlags-10941": withoutProtection("dstCopyFlags"),
    "copyAddressRange-10942": isAligned,
    "copyAddressRange-10943": strideHolds(MEMORY_COMMAND_BYTES),
    "copyCount-10944": holdsAllCopies,
    "copyAddressRange-12210": isIndirect,
  }),
  undecidable("VkCopyMemoryIndirectInfoKHR", {
    "srcCopyFlags-10938": GPU_MEMORY,
    "dstCopyFlags-10939": GPU_MEMORY,
    "copyAddressRange-10945": GPU_MEMORY,
  }),
  rules("vkCmdCopyMemoryToImageIndirectKHR", {
    "indirectMemoryToImageCopy-10947": commandNeeds("indirectMemoryToImageCopy"),
    "commandBuffer-10948": onSupportedQueue,
    "commandBuffer-10949": isUnprotected,
  }),
  rules("VkCopyMemoryToImageIndirectInfoKHR", {
    "copyCount-10951": holdsAllCopies,
    "copyAddressRange-10952": isAligned,
    "copyAddressRange-10953": strideHolds(IMAGE_COMMAND_BYTES),
    "copyAddressRange-12213": isIndirect,
    "dstImage-10955": hasFeatures(TO_IMAGE, vk.VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR),
  }),
  undecidable("VkCopyMemoryToImageIndirectInfoKHR", {
    "srcCopyFlags-10950": GPU_MEMORY,
    "copyAddressRange-10975": GPU_MEMORY,
  }),
  undecidable("VkCopyMemoryIndirectCommandKHR", {
    "dstAddress-10959": GPU_MEMORY,
    "dstAddress-10962": GPU_MEMORY,
    "dstAddress-12212": GPU_MEMORY,
    "size-10960": GPU_MEMORY,
    "srcAddress-10958": GPU_MEMORY,
    "srcAddress-10961": GPU_MEMORY,
    "srcAddress-12211": GPU_MEMORY,
  }),
  undecidable("VkCopyMemoryToImageIndirectCommandKHR", {
    "bufferImageHeight-10965": GPU_MEMORY,
    "bufferRowLength-10964": GPU_MEMORY,
    "dstImage-12282": GPU_MEMORY,
    "dstImage-12283": GPU_MEMORY,
    "dstImage-12285": GPU_MEMORY,
    "dstImage-12286": GPU_MEMORY,
    "imageExtent-10967": GPU_MEMORY,
    "imageOffset-10966": GPU_MEMORY,
    "imageOffset-10969": GPU_MEMORY,
    "imageOffset-10970": GPU_MEMORY,
    "imageOffset-10971": GPU_MEMORY,
    "imageSubresource-12284": GPU_MEMORY,
    "srcAddress-10963": GPU_MEMORY,
    "srcAddress-10968": GPU_MEMORY,
    "srcAddress-12214": GPU_MEMORY,
  }),
  targetImageRules("vkCmdCopyMemoryToImageIndirectKHR"),
];

/** The plugin for `VK_KHR_copy_memory_indirect`. */
export const khrCopyMemoryIndirect: Plugin<"VK_KHR_copy_memory_indirect"> = {
  name: "VK_KHR_copy_memory_indirect",
  requires: [vulkan],
  parts,
};
