// What the KHR and NV forms of indirect copies have in common.
import {
  flagNames,
  isMultiple,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  type U64,
  vk,
  type VkImage,
  type VkImageSubresourceLayers,
} from "@vklint/core";
import {
  allowsTransfer,
  imageRule,
  isBound,
  isNotSubsampled,
  isSingleSampled,
  layoutIn,
  type Rule,
  WRITABLE_LAYOUTS,
} from "./image_checks.ts";
import {
  aspectsProblem,
  GRAPHICS,
  hasQueue,
  layersProblem,
  levelProblem,
  REMAINING,
  TYPE_3D,
} from "./region_checks.ts";
import { TO_IMAGE, transferOf } from "./regions.ts";
import { blockExtent, DEPTH_STENCIL_ASPECTS } from "../formats/facts.ts";
import { followedImage } from "../image_layouts/images.ts";
import { recordedLayouts } from "../image_layouts/recording.ts";
import { isProtected, mipExtent, needsUsage } from "../resources/facts.ts";

const OWNERS = {
  vkCmdCopyMemoryToImageIndirectKHR: "VkCopyMemoryToImageIndirectInfoKHR",
  vkCmdCopyMemoryToImageIndirectNV: "vkCmdCopyMemoryToImageIndirectNV",
} as const;

type ImageCopy = Subjects[typeof OWNERS[keyof typeof OWNERS]];

/** The sizes of the structs that the two kinds of copy read from memory. */
export const MEMORY_COMMAND_BYTES = 24;
export const IMAGE_COMMAND_BYTES = 56;

export const GPU_MEMORY = "The regions lie in memory that only the device reads";

export function checkStride(c: RuleContext, path: string, stride: U64, commandBytes: number): void {
  if (!isMultiple(stride, 4) || stride < commandBytes) {
    c.fail(path, `must be a multiple of 4, and at least ${commandBytes}`);
  }
}

export const onSupportedQueue: Rule = (_, c) => {
  const queues = c.gpu.limit("VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR.supportedQueues");
  if (hasQueue(c, queues)) return;
  c.fail(
    "commandBuffer",
    `is of queue family ${c.queueFamily}, but indirect copies need ${flagNames("VkQueueFlagBits", queues)}`,
  );
};

function eachSubresource(
  member: keyof VkImageSubresourceLayers,
  problemOf: (image: VkImage, subresource: VkImageSubresourceLayers, c: RuleContext) => string | false,
): (copy: ImageCopy, c: RuleContext) => void {
  return ({ dstImage, pImageSubresources }, c) => {
    for (const at of pImageSubresources) {
      const problem = problemOf(dstImage, at, c);
      if (problem) c.fail(member, problem, { at });
    }
  };
}

/** In an indirect copy, the layers of a 3D image are its depth slices. */
function eachSlab(
  member: "baseArrayLayer" | "layerCount",
  problemOf: (start: number, count: number, depth: number, blockDepth: number) => string | false,
): (copy: ImageCopy, c: RuleContext) => void {
  return eachSubresource(
    member,
    (image, { mipLevel, baseArrayLayer, layerCount }) =>
      image.info.imageType === TYPE_3D && (member === "baseArrayLayer" || layerCount !== REMAINING) &&
      problemOf(baseArrayLayer, layerCount, mipExtent(image, mipLevel).depth, blockExtent(image.info.format).depth),
  );
}

/** The rules on the image that a command writes. */
export function targetImageRules(command: keyof typeof OWNERS): Parts {
  const owner = OWNERS[command];
  const vuid = `VUID-${owner}-dstImageLayout-07667`;
  return [
    rules(owner, {
      "dstImage-07661": imageRule(TO_IMAGE, (image) => isProtected(image) && "is protected"),
      "dstImage-07664": needsUsage("dstImage", vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
      "dstImage-07665": isBound(TO_IMAGE),
      "dstImage-07673": isNotSubsampled(TO_IMAGE),
      "dstImage-07973": isSingleSampled(TO_IMAGE),
      "dstImage-10974": allowsTransfer(TO_IMAGE, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
      "dstImageLayout-07669": layoutIn(TO_IMAGE, WRITABLE_LAYOUTS),
      "aspectMask-07662": eachSubresource(
        "aspectMask",
        (_, { aspectMask }) => (aspectMask & aspectMask - 1) !== 0 && "must be a single aspect",
      ),
      "aspectMask-12287": eachSubresource("aspectMask", (image, { aspectMask }) => aspectsProblem(image, aspectMask)),
      "commandBuffer-07674": eachSubresource(
        "aspectMask",
        (_, { aspectMask }, c) =>
          (aspectMask & DEPTH_STENCIL_ASPECTS) !== 0 && !hasQueue(c, GRAPHICS) &&
          `needs a graphics queue, which family ${c.queueFamily} is not`,
      ),
      "mipLevel-07670": eachSubresource("mipLevel", (image, { mipLevel }) => levelProblem(image, mipLevel)),
      "dstImage-12288": eachSubresource(
        "layerCount",
        (image, layers) => image.info.imageType !== TYPE_3D && layersProblem(image, layers),
      ),
      "dstImage-12289": eachSlab(
        "layerCount",
        (start, count, depth) =>
          start + count > depth && `from slice ${start} runs past the depth of the level (${depth})`,
      ),
      "dstImage-12290": eachSlab(
        "layerCount",
        (start, count, depth, block) =>
          start + count !== depth && count % block !== 0 &&
          `is not a multiple of the block depth (${block}), and does not end at the last slice`,
      ),
      "dstImage-12291": eachSlab(
        "baseArrayLayer",
        (start, _, __, block) => start % block !== 0 && `is not a multiple of the block depth (${block})`,
      ),
      "dstImage-12292": eachSlab(
        "baseArrayLayer",
        (start, _, depth) => start > depth && `is above the depth of the level (${depth})`,
      ),
    }),
    recordedLayouts([command], [vuid], (_, effects, c) =>
      effects.expecting(vuid, () => {
        const at = transferOf(c) as unknown as ImageCopy;
        const { dstImage: image, dstImageLayout: layout } = at;
        const claim = { vuid, layout, at, path: "dstImageLayout" };
        const isOneLayer = image.info.imageType === TYPE_3D && !followedImage(image)?.hasSlices;
        for (const { mipLevel, ...layers } of at.pImageSubresources) {
          const range = { ...layers, baseMipLevel: mipLevel, levelCount: 1 };
          effects.expect(image, isOneLayer ? { ...range, baseArrayLayer: 0 } : range, claim);
        }
      })),
  ];
}
