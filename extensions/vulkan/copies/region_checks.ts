// The checks that transfers make of each region.
import { flagNames, isMultiple, type RuleContext, vk, type VkImage, type VkImageSubresourceLayers } from "@vklint/core";
import { formatAspects, formatName, isCompressed, isMultiPlanar, planeOf } from "../formats/facts.ts";
import { counted } from "../render_pass/checks.ts";
import { checkFormatFeatures } from "../resources/format_features.ts";
import { GENERAL, isBound, isNotSubsampled, type Rule, type RuleTable, SHARED_PRESENT } from "./image_checks.ts";

import {
  AXES,
  type Axis,
  DST,
  type Region,
  shareSubresource,
  shareTexels,
  type Side,
  SRC,
  transferOf,
  X,
  Y,
  Z,
} from "./regions.ts";

export type RegionCheck = (region: Region, c: RuleContext) => unknown;

export const REMAINING: number = vk.VK_REMAINING_ARRAY_LAYERS;
export const COLOR: number = vk.VK_IMAGE_ASPECT_COLOR_BIT;
export const DEPTH: number = vk.VK_IMAGE_ASPECT_DEPTH_BIT;
export const STENCIL: number = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
export const TYPE_1D: number = vk.VK_IMAGE_TYPE_1D;
export const TYPE_2D: number = vk.VK_IMAGE_TYPE_2D;
export const TYPE_3D: number = vk.VK_IMAGE_TYPE_3D;

export function aspectNames(aspects: number): string {
  return flagNames("VkImageAspectFlagBits", aspects);
}

export function typeName(image: VkImage): string {
  return `${image.info.imageType + 1}D`;
}

/** Applies checks to each region of a side, or only to those of images of some types. */
export function eachRegion(side: Side, check: RegionCheck, ...types: readonly number[]): Rule {
  return (_, c) => {
    for (const region of side.regions(c)) if (types.length === 0 || types.includes(region.type)) check(region, c);
  };
}

/** Applies a check to the source and destination of each region. */
export function eachPair(check: (src: Region, dst: Region, c: RuleContext) => unknown): Rule {
  return (_, c) => {
    const targets = DST.regions(c);
    SRC.regions(c).forEach((src, i) => check(src, targets[i]!, c));
  };
}

export function levelProblem(image: VkImage, level: number): string | false {
  return level >= image.info.mipLevels && `is beyond the ${counted(image.info.mipLevels, "mip level")} of ${image}`;
}

export function layersProblem(
  image: VkImage,
  { baseArrayLayer, layerCount }: Pick<VkImageSubresourceLayers, "baseArrayLayer" | "layerCount">,
): string | false {
  return layerCount !== REMAINING && baseArrayLayer + layerCount > image.info.arrayLayers &&
    `from layer ${baseArrayLayer} runs past the ${counted(image.info.arrayLayers, "layer")} of ${image}`;
}

export function aspectsProblem(image: VkImage, aspects: number): string | false {
  const { format } = image.info;
  // Which aspects a multi-planar image may be named by has its own rule.
  const lacking = aspects & ~(formatAspects(format) | (isMultiPlanar(format) ? COLOR : 0));
  return lacking !== 0 && `has ${aspectNames(lacking)}, which ${image} in ${formatName(format)} lacks`;
}

function subresourceRule(
  member: keyof VkImageSubresourceLayers,
  problemOf: (region: Region) => string | false,
): RegionCheck {
  return (region, c) => {
    const problem = problemOf(region);
    if (problem) region.failSubresource(c, member, problem);
  };
}

export const levelExists: RegionCheck = subresourceRule(
  "mipLevel",
  ({ image, subresource }) => levelProblem(image, subresource.mipLevel),
);

export const layersExist: RegionCheck = subresourceRule(
  "layerCount",
  ({ image, subresource }) => layersProblem(image, subresource),
);

export const aspectsExist: RegionCheck = subresourceRule(
  "aspectMask",
  ({ image, aspects }) => aspectsProblem(image, aspects),
);

export const namesOnePlane: RegionCheck = subresourceRule(
  "aspectMask",
  ({ image, aspects }) =>
    isMultiPlanar(image.info.format) && !planeOf(image.info.format, aspects) &&
    `must be one plane of ${image}, which is ${formatName(image.info.format)}`,
);

/** `REMAINING` counts as 1 only where it comes to that. */
export const namesOneLayer: RegionCheck = (region, c) =>
  region.layerCount !== 1 && region.failSubresource(c, "layerCount", "must be 1 in a transfer with a 3D image");

export const namesFirstLayer: RegionCheck = (region, c) =>
  region.subresource.baseArrayLayer !== 0
    ? region.failSubresource(c, "baseArrayLayer", "must be 0 in a transfer with a 3D image")
    : namesOneLayer(region, c);

export function inBounds(axis: Axis): RegionCheck {
  return (region, c) => {
    if (!region.size || region.isRotated && axis !== Z) return;
    const [start, length, size] = [region.offset[axis.at], region.extent[axis.size], region.size[axis.size]];
    if (start < 0) region.failOffset(c, axis, "must not be negative");
    else if (start + length > size) {
      region.failExtent(
        c,
        axis,
        `from ${start} ends at ${start + length}, past the ${axis.size} of ${region} (${size})`,
      );
    }
  };
}

export function startsAtZero(axis: Axis): RegionCheck {
  return (region, c) =>
    region.offset[axis.at] !== 0 &&
    region.failOffset(c, axis, `must be 0, as ${region.image} is ${typeName(region.image)}`);
}

export function isOneThick(axis: Axis): RegionCheck {
  return (region, c) =>
    region.extent[axis.size] !== 1 &&
    region.failExtent(c, axis, `must come to 1, as ${region.image} is ${typeName(region.image)}`);
}

/** The region has no size along an axis that the image lacks. */
export function isFlat(axis: Axis): RegionCheck {
  const [start, thickness] = [startsAtZero(axis), isOneThick(axis)];
  return (region, c) => (region.offset[axis.at] !== 0 ? start : thickness)(region, c);
}

export function notInBlocks({ block, format }: Region, { size }: Axis): string {
  return `is not a multiple of the block ${size} of ${formatName(format)} (${block[size]})`;
}

/** Whether the region starts at its offset along this axis. A rotation makes it end there. */
export function runsForward({ transform }: Region, axis: Axis): boolean {
  const backward = axis === X ? vk.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR : vk.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR;
  return axis === Z || !(transform & (backward | vk.VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR));
}

export function startsAtBlock(axis: Axis): RegionCheck {
  return (region, c) =>
    region.offset[axis.at] % region.block[axis.size] !== 0 && runsForward(region, axis) &&
    region.failOffset(c, axis, notInBlocks(region, axis));
}

export function hasWholeBlocks(axis: Axis): RegionCheck {
  return (region, c) => {
    const length = region.extent[axis.size];
    if (length % region.block[axis.size] === 0 || !region.size || region.isRotated && axis !== Z) return;
    if (region.offset[axis.at] + length === region.size[axis.size]) return;
    region.failExtent(c, axis, `${notInBlocks(region, axis)}, and does not end at the edge of ${region}`);
  };
}

export function hasQueue(c: RuleContext, flags: number): boolean {
  return (c.queueFlags & flags) !== 0;
}

export const GRAPHICS: number = vk.VK_QUEUE_GRAPHICS_BIT;
export const COMPUTE: number = vk.VK_QUEUE_COMPUTE_BIT;

export const fitsGranularity: RegionCheck = (region, c) => {
  const granularity = c.gpu.queueFamily(c.queueFamily).minImageTransferGranularity;
  if (!region.size || region.isRotated) return;
  for (const axis of AXES) {
    const unit = granularity[axis.size] * (isCompressed(region.format) ? region.block[axis.size] : 1);
    // A region that only breaks up blocks is left to the rules about blocks.
    if (granularity[axis.size] === 1) continue;
    const [start, end] = region.span(axis);
    const fits = (texels: number) => unit === 0 ? texels === 0 : isMultiple(texels, unit);
    const problem = unit === 0
      ? `leaves out part of ${region}, but queue family ${c.queueFamily} transfers whole levels only`
      : `is not a multiple of the transfer granularity of queue family ${c.queueFamily} (${unit} texels of ${region})`;
    if (!fits(start)) return region.failOffset(c, axis, problem);
    if (!fits(end - start) && end !== region.size[axis.size]) return region.failExtent(c, axis, problem);
  }
};

/** Depth and stencil need a graphics queue. `exempt` says when they do not. */
export function needsGraphicsQueue(exempt: (c: RuleContext) => unknown): RegionCheck {
  return (region, c) =>
    region.aspects & (DEPTH | STENCIL) && !hasQueue(c, GRAPHICS) && !exempt(c) &&
    region.failSubresource(c, "aspectMask", `needs a graphics queue, which family ${c.queueFamily} is not`);
}

export function hasMaintenance10(c: RuleContext): boolean {
  return c.gpu.feature("maintenance10");
}

/**
 * The four rules on the format features that copying depth or stencil needs without a graphics queue. They are numbered
 * from `first`: depth on a compute queue, depth on a transfer queue, then the same for stencil.
 */
export function queueFeatureRules(first: number, side: Side, applies = (_region: Region) => true): RuleTable {
  const features = [
    vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR,
    vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR,
    vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR,
    vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR,
  ];
  return Object.fromEntries(features.map((feature, i): [string, Rule] => [`commandBuffer-${first + i}`, (_, c) => {
    if (!side.regions(c).some((region) => region.aspects === (i < 2 ? DEPTH : STENCIL) && applies(region))) return;
    if (hasQueue(c, GRAPHICS) || hasQueue(c, COMPUTE) !== (i % 2 === 0) || !hasMaintenance10(c)) return;
    c.within(transferOf(c), () => checkFormatFeatures(c, side.image, side.imageOf(c), feature));
  }]));
}

/** The first region that is written, and one that is read, of which `clash` holds. Only within one image. */
function findClash(c: RuleContext, clash: (src: Region, dst: Region) => boolean): [Region, number] | null {
  if (SRC.imageOf(c) !== DST.imageOf(c)) return null;
  const sources = SRC.regions(c);
  for (const dst of DST.regions(c)) {
    const index = sources.findIndex((src) => clash(src, dst));
    if (index >= 0) return [dst, index];
  }
  return null;
}

export const readsNothingItWrites: Rule = (_, c) => {
  const [dst, index] = findClash(c, shareTexels) ?? [];
  dst?.fail(c, "", `writes texels of ${dst} that pRegions[${index}] reads`);
};

export const sharesOnlyInGeneralLayout: Rule = (_, c) => {
  const transfer = transferOf(c);
  const side = [SRC, DST].find(({ layout }) => transfer[layout] !== GENERAL && transfer[layout] !== SHARED_PRESENT);
  const [dst] = side && findClash(c, shareSubresource) || [];
  if (dst) c.fail(side!.layout, `must be VK_IMAGE_LAYOUT_GENERAL, as ${dst} is both read and written`);
};

/** The rules that every kind of copy has for each of its images. */
export function subresourceRules(side: Side): RuleTable {
  return {
    [`${side.image}-07966`]: isBound(side),
    [`${side.subresource}-07967`]: eachRegion(side, levelExists),
    [`${side.subresource}-07968`]: eachRegion(side, layersExist),
    [`${side.image}-07969`]: isNotSubsampled(side),
  };
}

/** The bounds of copies that cannot be rotated. */
export function boundsRules(side: Side): RuleTable {
  return {
    [`${side.subresource}-07971`]: eachRegion(side, inBounds(X)),
    [`${side.subresource}-07972`]: eachRegion(side, inBounds(Y)),
  };
}

/** The shape of a region in copies with memory, and in copies on the host. */
export function shapeRules(side: Side): RuleTable {
  const { image, subresource, offset } = side;
  return {
    [`${image}-07979`]: eachRegion(side, isFlat(Y), TYPE_1D),
    [`${offset}-09104`]: eachRegion(side, inBounds(Z)),
    [`${image}-07980`]: eachRegion(side, isFlat(Z), TYPE_1D, TYPE_2D),
    [`${image}-07274`]: eachRegion(side, startsAtBlock(X)),
    [`${image}-07275`]: eachRegion(side, startsAtBlock(Y)),
    [`${image}-07276`]: eachRegion(side, startsAtBlock(Z)),
    [`${image}-00207`]: eachRegion(side, hasWholeBlocks(X)),
    [`${image}-00208`]: eachRegion(side, hasWholeBlocks(Y)),
    [`${image}-00209`]: eachRegion(side, hasWholeBlocks(Z)),
    [`${subresource}-09105`]: eachRegion(side, aspectsExist),
    [`${image}-07981`]: eachRegion(side, namesOnePlane),
    [`${image}-07983`]: eachRegion(side, namesFirstLayer, TYPE_3D),
  };
}
