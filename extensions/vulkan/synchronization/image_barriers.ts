// The subresources that an image barrier or a transition on the host names.
import { type Check, flagNames, type Parts, type RuleContext, rules, vk, type VkImage } from "@vklint/core";
import {
  DEPTH_STENCIL_ASPECTS,
  formatAspects,
  formatName,
  isColor,
  isMultiPlanar,
  MEMORY_PLANES,
  planeAspects,
} from "../formats/facts.ts";
import { isDisjoint, needsBoundMemory } from "../memory/binding.ts";
import { counted } from "../render_pass/checks.ts";
import { imageFlags, mipExtent, resolvedRange } from "../resources/facts.ts";
import { type Transition, TRANSITIONS } from "./barrier_command.ts";

const COLOR = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const DEPTH = vk.VK_IMAGE_ASPECT_DEPTH_BIT;
const STENCIL = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
const REMAINING_LAYERS = vk.VK_REMAINING_ARRAY_LAYERS;

/** Whether the layers of a barrier on this image are its depth slices. */
function hasSlices(image: VkImage, c: RuleContext): boolean {
  return image.info.imageType === vk.VK_IMAGE_TYPE_3D &&
    (imageFlags(image) & vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) !== 0 && c.gpu.feature("maintenance9");
}

function checkBase(
  c: RuleContext,
  { image, subresourceRange }: Transition,
  member: "baseMipLevel" | "baseArrayLayer",
  total: number,
  unit: string,
): void {
  if (subresourceRange[member] >= total) {
    c.fail(`subresourceRange.${member}`, `is beyond the ${counted(total, unit)} of ${image}`);
  }
}

function checkCount(
  c: RuleContext,
  { image, subresourceRange: range }: Transition,
  member: "levelCount" | "layerCount",
  total: number,
  unit: string,
): void {
  const base = member === "levelCount" ? range.baseMipLevel : range.baseArrayLayer;
  if (range[member] === REMAINING_LAYERS || base + range[member] <= total) return;
  c.fail(`subresourceRange.${member}`, `from ${base} runs past the ${counted(total, unit)} of ${image}`);
}

function depthOf({ image, subresourceRange }: Transition): number {
  return mipExtent(image, subresourceRange.baseMipLevel).depth;
}

/** `isWrong` gets the barrier's aspects and those of the format. `needs` completes "must be …". */
function aspectRule(
  needs: string,
  isWrong: (aspects: number, ofFormat: number, image: VkImage, c: RuleContext) => unknown,
): Check<Transition> {
  return ({ image, subresourceRange: { aspectMask } }, c) =>
    isWrong(aspectMask, formatAspects(image.info.format), image, c) &&
    c.fail("subresourceRange.aspectMask", `must be ${needs}, as ${image} is ${formatName(image.info.format)}`);
}

function coversAll(barrier: Transition, c: RuleContext): boolean {
  const { image, subresourceRange } = barrier;
  const { aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount } = resolvedRange(image, subresourceRange);
  const layers = hasSlices(image, c) ? image.info.extent.depth : image.info.arrayLayers;
  return baseMipLevel === 0 && levelCount >= image.info.mipLevels && baseArrayLayer === 0 &&
    (subresourceRange.layerCount === REMAINING_LAYERS || layerCount >= layers) &&
    (aspectMask === COLOR || (formatAspects(image.info.format) & ~aspectMask) === 0);
}

export const imageBarriers: Parts = [
  rules(TRANSITIONS, {
    "image-01932": needsBoundMemory("image"),
    "subresourceRange-01486": (barrier, c) =>
      checkBase(c, barrier, "baseMipLevel", barrier.image.info.mipLevels, "mip level"),
    "subresourceRange-01724": (barrier, c) =>
      checkCount(c, barrier, "levelCount", barrier.image.info.mipLevels, "mip level"),
    "oldLayout-10768": (barrier, c) =>
      barrier.oldLayout === vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT && !coversAll(barrier, c) &&
      c.fail("subresourceRange", `must cover all of ${barrier.image} to leave the zero-initialized layout`),
  }),
  rules(TRANSITIONS, {
    "subresourceRange-01488": (barrier, c) =>
      checkBase(c, barrier, "baseArrayLayer", barrier.image.info.arrayLayers, "layer"),
    "subresourceRange-01725": (barrier, c) =>
      checkCount(c, barrier, "layerCount", barrier.image.info.arrayLayers, "layer"),
  }, { when: ({ image }, c) => !hasSlices(image, c) }),
  rules(TRANSITIONS, {
    "maintenance9-10798": (barrier, c) => checkBase(c, barrier, "baseArrayLayer", depthOf(barrier), "depth slices"),
    "maintenance9-10800": (barrier, c) => checkCount(c, barrier, "layerCount", depthOf(barrier), "depth slices"),
    "maintenance9-10799": ({ image, subresourceRange: range }, c) =>
      (range.baseArrayLayer !== 0 || range.layerCount !== REMAINING_LAYERS) &&
      resolvedRange(image, range).levelCount > 1 &&
      c.fail("subresourceRange.levelCount", `must be 1 when the range picks depth slices of ${image}`),
  }, { when: ({ image }, c) => hasSlices(image, c) }),
  rules(TRANSITIONS, {
    "image-09241": aspectRule("color", (aspects, ofFormat) => ofFormat === COLOR && aspects !== COLOR),
    "image-09242": aspectRule(
      "color unless the image is disjoint",
      (aspects, _, image) => isMultiPlanar(image.info.format) && !isDisjoint(image) && aspects !== COLOR,
    ),
    "image-01672": aspectRule(
      "color or planes of the format",
      (aspects, _, image) =>
        isMultiPlanar(image.info.format) && isDisjoint(image) && !(aspects & (COLOR | planeAspects(image.info.format))),
    ),
    "image-03319": aspectRule(
      "depth, stencil or both",
      (aspects, ofFormat, _, c) =>
        ofFormat === DEPTH_STENCIL_ASPECTS && !(aspects & ofFormat) && c.gpu.feature("separateDepthStencilLayouts"),
    ),
    "image-03320": aspectRule(
      "both depth and stencil without the separateDepthStencilLayouts feature",
      (aspects, ofFormat, _, c) =>
        ofFormat === DEPTH_STENCIL_ASPECTS && ofFormat & ~aspects && !c.gpu.feature("separateDepthStencilLayouts"),
    ),
    "image-10749": aspectRule("depth", (aspects, ofFormat) => ofFormat === DEPTH && aspects !== DEPTH),
    "image-10750": aspectRule("stencil", (aspects, ofFormat) => ofFormat === STENCIL && aspects !== STENCIL),
    "subresourceRange-09601": ({ image, subresourceRange: { aspectMask } }, c) => {
      const { format } = image.info;
      const lacking = aspectMask & ~(formatAspects(format) | (isColor(format) ? COLOR | MEMORY_PLANES : 0));
      if (!lacking) return;
      const names = flagNames("VkImageAspectFlagBits", lacking);
      c.fail("subresourceRange.aspectMask", `has ${names}, which ${image} in ${formatName(format)} lacks`);
    },
  }, {
    when: ({ image: { info: { format } }, subresourceRange: { aspectMask } }) =>
      format !== vk.VK_FORMAT_UNDEFINED && (aspectMask !== formatAspects(format) || isMultiPlanar(format)),
  }),
];
