// Clears of whole images, and fills and updates of buffers.
import {
  alignedTo,
  type Check,
  each,
  type Parts,
  positive,
  rules,
  type Subjects,
  vk,
  type VkImage,
  type VkImageSubresourceRange,
} from "@vklint/core";
import { checkEndsInBuffer, checkStartsInBuffer } from "../copies/buffers.ts";
import {
  allowsTransfer,
  checkUsageOfPart,
  GENERAL,
  imageRule,
  isNotYcbcr,
  layoutIn,
  leaksNothing,
  staysHidden,
  type UsagePart,
  WRITABLE_LAYOUTS,
} from "../copies/image_checks.ts";
import {
  aspectsProblem,
  COLOR,
  COMPUTE,
  DEPTH,
  GRAPHICS,
  hasQueue,
  layersProblem,
  levelProblem,
  STENCIL,
} from "../copies/region_checks.ts";
import { formatName, isCompressed, isDepthOrStencil } from "../formats/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import { counted } from "../render_pass/checks.ts";
import { needsUsage } from "../resources/facts.ts";
import { wideFormatProblem } from "./values.ts";

type Clear = Subjects["vkCmdClearColorImage" | "vkCmdClearDepthStencilImage"];

const IMAGE = { image: "image", layout: "imageLayout" };
const TRANSFER_DST = vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
export const MAX_UPDATE_BYTES = 65536;

function eachRange(
  member: keyof VkImageSubresourceRange,
  problemOf: (image: VkImage, range: VkImageSubresourceRange) => string | false,
): Check<Clear> {
  return each("pRanges", (range, c, { image }: Clear) => {
    const problem = problemOf(image, range);
    if (problem) c.fail(member, problem);
  });
}

const baseLevelExists = eachRange("baseMipLevel", (image, range) => levelProblem(image, range.baseMipLevel));
const levelsExist = eachRange(
  "levelCount",
  (image, { baseMipLevel, levelCount }) =>
    levelCount !== vk.VK_REMAINING_MIP_LEVELS && baseMipLevel + levelCount > image.info.mipLevels &&
    `from level ${baseMipLevel} runs past the ${counted(image.info.mipLevels, "mip level")} of ${image}`,
);
const baseLayerExists = eachRange(
  "baseArrayLayer",
  (image, { baseArrayLayer }) =>
    baseArrayLayer >= image.info.arrayLayers && `is beyond the ${counted(image.info.arrayLayers, "layer")} of ${image}`,
);
const layersExist = eachRange("layerCount", layersProblem);

function partHasUsage(part: UsagePart, among: number): Check<Clear> {
  return ({ image, pRanges }, c) => {
    const aspects = pRanges.reduce((all, { aspectMask }) => all | aspectMask, 0);
    checkUsageOfPart(c, "image", image, TRANSFER_DST, aspects & among, part);
  };
}

const startsInBuffer: Check<Subjects["vkCmdFillBuffer" | "vkCmdUpdateBuffer"]> = ({ dstBuffer, dstOffset }, c) =>
  checkStartsInBuffer(c, "dstOffset", dstBuffer, dstOffset);

export const resourceClears: Parts = [
  rules("vkCmdClearColorImage", {
    "image-01993": allowsTransfer(IMAGE, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    "image-00002": needsUsage("image", TRANSFER_DST),
    "image-01545": isNotYcbcr(IMAGE),
    "image-00003": needsBoundMemory("image"),
    "imageLayout-01394": layoutIn(IMAGE, WRITABLE_LAYOUTS),
    "aspectMask-02498": eachRange("aspectMask", (_, { aspectMask }) => aspectMask !== COLOR && "must be color alone"),
    "baseMipLevel-01470": baseLevelExists,
    "pRanges-01692": levelsExist,
    "baseArrayLayer-01472": baseLayerExists,
    "pRanges-01693": layersExist,
    "image-00007": imageRule(
      IMAGE,
      ({ info: { format } }) =>
        (isCompressed(format) || isDepthOrStencil(format)) &&
        `is ${formatName(format)}, which is not an uncompressed color format`,
    ),
    "image-09678": imageRule(IMAGE, ({ info }) => wideFormatProblem(info.format)),
    "pColor-04961": ({ pColor }, c) => !pColor && c.fail("pColor", "must point to a color"),
    "commandBuffer-01805": staysHidden("image"),
    "commandBuffer-01806": leaksNothing("image"),
  }),
  rules("vkCmdClearDepthStencilImage", {
    "image-01994": allowsTransfer(IMAGE, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    "pRanges-02658": partHasUsage("separate stencil", STENCIL),
    "pRanges-02659": partHasUsage("shared stencil", STENCIL),
    "pRanges-02660": partHasUsage("other", DEPTH),
    "image-00010": needsBoundMemory("image"),
    "imageLayout-00012": layoutIn(IMAGE, [vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, GENERAL]),
    "aspectMask-02824": eachRange(
      "aspectMask",
      (_, { aspectMask }) => (aspectMask & ~(DEPTH | STENCIL)) !== 0 && "must be depth, stencil or both",
    ),
    "image-02825": eachRange("aspectMask", (image, { aspectMask }) => aspectsProblem(image, aspectMask & STENCIL)),
    "image-02826": eachRange("aspectMask", (image, { aspectMask }) => aspectsProblem(image, aspectMask & DEPTH)),
    "baseMipLevel-01474": baseLevelExists,
    "pRanges-01694": levelsExist,
    "baseArrayLayer-01476": baseLayerExists,
    "pRanges-01695": layersExist,
    "image-00014": imageRule(
      IMAGE,
      ({ info: { format } }) =>
        !isDepthOrStencil(format) && `is ${formatName(format)}, which has neither depth nor stencil`,
    ),
    "commandBuffer-01807": staysHidden("image"),
    "commandBuffer-01808": leaksNothing("image"),
  }),
  rules("vkCmdFillBuffer", {
    "dstOffset-00024": startsInBuffer,
    "dstOffset-00025": alignedTo("dstOffset", 4),
    "dstBuffer-00029": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
    "dstBuffer-00031": needsBoundMemory("dstBuffer"),
    "apiVersion-07894": (_, c) =>
      !c.gpu.available("VK_KHR_maintenance1") && !hasQueue(c, GRAPHICS | COMPUTE) &&
      c.fail(
        "commandBuffer",
        `is of the transfer-only queue family ${c.queueFamily}, where fills need VK_KHR_maintenance1`,
      ),
    "commandBuffer-01811": staysHidden("dstBuffer"),
    "commandBuffer-01812": leaksNothing("dstBuffer"),
  }),
  rules("vkCmdFillBuffer", {
    "size-00026": positive("size"),
    "size-00027": ({ dstBuffer, dstOffset, size }, c) => checkEndsInBuffer(c, "size", dstBuffer, dstOffset, size),
    "size-00028": alignedTo("size", 4),
  }, { when: ({ size }) => size !== vk.VK_WHOLE_SIZE }),
  rules("vkCmdUpdateBuffer", {
    "dstOffset-00032": startsInBuffer,
    "dataSize-00033": ({ dstBuffer, dstOffset, dataSize }, c) =>
      checkEndsInBuffer(c, "dataSize", dstBuffer, dstOffset, dataSize),
    "dstBuffer-00034": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
    "dstBuffer-00035": needsBoundMemory("dstBuffer"),
    "dstOffset-00036": alignedTo("dstOffset", 4),
    "dataSize-00037": ({ dataSize }, c) =>
      dataSize > MAX_UPDATE_BYTES && c.fail("dataSize", `is above ${MAX_UPDATE_BYTES}`),
    "dataSize-00038": alignedTo("dataSize", 4),
    "commandBuffer-01813": staysHidden("dstBuffer"),
    "commandBuffer-01814": leaksNothing("dstBuffer"),
  }),
];
