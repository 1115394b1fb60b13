// Copies between images.
import { type Check, type Parts, type RuleContext, rules, type Subjects, vk } from "@vklint/core";
import {
  areSizeCompatible,
  blockSize,
  DEPTH_STENCIL_ASPECTS,
  describedFormat,
  formatName,
  isColor,
  isCompressed,
  isMultiPlanar,
} from "../formats/facts.ts";
import { counted } from "../render_pass/checks.ts";
import {
  allowsTransfer,
  imageRule,
  isSingleSampled,
  layoutIn,
  leaksNothing,
  partHasUsage,
  READABLE_LAYOUTS,
  type Rule,
  staysHidden,
  WRITABLE_LAYOUTS,
} from "./image_checks.ts";
import {
  aspectsExist,
  COLOR,
  DEPTH,
  eachPair,
  eachRegion,
  fitsGranularity,
  GRAPHICS,
  hasMaintenance10,
  hasQueue,
  hasWholeBlocks,
  inBounds,
  isFlat,
  isOneThick,
  namesFirstLayer,
  namesOnePlane,
  needsGraphicsQueue,
  queueFeatureRules,
  readsNothingItWrites,
  type RegionCheck,
  sharesOnlyInGeneralLayout,
  startsAtBlock,
  startsAtZero,
  STENCIL,
  subresourceRules,
  TYPE_1D,
  TYPE_2D,
  TYPE_3D,
  typeName,
} from "./region_checks.ts";
import { type Axis, DST, type Region, type Side, SRC, X, Y, Z } from "./regions.ts";
import { checkSameAspects, checkSameLayerCount, type SubresourcePair } from "./subresources.ts";

const COMMANDS = ["vkCmdCopyImage", "vkCmdCopyImage2"] as const;
const INFOS = ["vkCmdCopyImage", "VkCopyImageInfo2"] as const;
const TRANSFER_SRC = vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
const TRANSFER_DST = vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;

function pairOf({ source }: Region): SubresourcePair {
  return source as unknown as SubresourcePair;
}

function isPlanar({ image }: Region): boolean {
  return isMultiPlanar(image.info.format);
}

function isBeforeMaintenance1(c: RuleContext): boolean {
  return !c.gpu.available("VK_KHR_maintenance1");
}

/** Checks the region on one side wherever the other side is color. */
function facingColor(side: Side, check: (region: Region, c: RuleContext, color: Region) => unknown): Rule {
  return eachPair((src, dst, c) => {
    const [region, other] = side === SRC ? [src, dst] : [dst, src];
    if (other.aspects === COLOR) check(region, c, other);
  });
}

function facesColor(region: Region): boolean {
  return pairOf(region)[region.side === SRC ? "dstSubresource" : "srcSubresource"].aspectMask === COLOR;
}

/** Whether a color format has the one red component that can stand for a depth or stencil aspect. */
function standsFor(color: number, { format, aspects }: Region): boolean {
  const aspect = describedFormat(format).components.find(({ name }) => name === (aspects === DEPTH ? "D" : "S"));
  if (!aspect) return true;
  const { components, blockSize, packed } = describedFormat(color);
  const [red, bits] = [components[0]!, aspect.bits === 24 ? 32 : aspect.bits];
  return components.length === 1 && red.name === "R" && !packed && red.bits === bits && blockSize * 8 === bits &&
    /^(SFLOAT|[SU]INT|[SU]NORM)$/.test(red.numericFormat);
}

function convertsDepthOrStencil(src: Region, dst: Region): boolean {
  const [color, other] = isColor(src.format) ? [src, dst] : [dst, src];
  return isColor(color.format) && (other.aspects === DEPTH || other.aspects === STENCIL) &&
    standsFor(color.format, other);
}

function checkStandIn(region: Region, c: RuleContext, color: Region): void {
  if (region.aspects !== DEPTH && region.aspects !== STENCIL || standsFor(color.format, region)) return;
  const problem = `of ${formatName(region.format)} cannot be copied as ${formatName(color.format)}`;
  region.failSubresource(c, "aspectMask", problem);
}

const hasOneAspectOfTwo: RegionCheck = (region, c) =>
  (region.aspects & DEPTH_STENCIL_ASPECTS) === DEPTH_STENCIL_ASPECTS &&
  region.failSubresource(c, "aspectMask", "must be either depth or stencil, as the other side is color");

function checkFacesPlane(planar: Region, other: Region, c: RuleContext): void {
  if (!isPlanar(planar) || isPlanar(other) || other.aspects === COLOR) return;
  other.failSubresource(c, "aspectMask", `must be color, as ${planar.image} is multi-planar`);
}

function checkSlicesMatchLayers(layered: Region, solid: Region, c: RuleContext): void {
  if (layered.type !== TYPE_2D || !solid.is3d || layered.extent.depth === layered.layerCount) return;
  layered.failExtent(c, Z, `differs from the ${counted(layered.layerCount, "layer")} of ${layered.side.subresource}`);
}

/** A rule on how the destination compares with the source. */
function comparing(problemOf: (src: Region, dst: Region, c: RuleContext) => string | false): Rule {
  return imageRule(DST, (_, c) => {
    const [src, dst] = [SRC.regions(c)[0], DST.regions(c)[0]];
    return !!src && problemOf(src, dst!, c);
  });
}

function unlikeType(src: Region, dst: Region): string {
  return `is ${typeName(dst.image)}, but ${src.image} is ${typeName(src.image)}`;
}

function unlikeFormat(src: Region, dst: Region, how: string): string {
  return `is ${formatName(dst.format)}, ${how} ${formatName(src.format)} of ${src.image}`;
}

/** Compressed blocks may be taller than a 1D image. */
function flatTarget(axis: Axis): Rule {
  const check = isOneThick(axis);
  return eachPair((src, dst, c) =>
    dst.type === TYPE_1D && !(isCompressed(src.format) && isCompressed(dst.format)) && check(dst, c)
  );
}

function hasExtent({ size }: Axis): Check<Subjects["VkImageCopy" | "VkImageCopy2"]> {
  return ({ extent }, c) => extent[size] === 0 && c.fail(`extent.${size}`, "must be greater than 0");
}

const singleSampled = [SRC, DST].map(isSingleSampled);
const isThin = isOneThick(Z);
const isDescribed = { when: (_: unknown, c: RuleContext) => SRC.regions(c) && DST.regions(c) };

export const imageCopies: Parts = [
  rules(COMMANDS, {
    "commandBuffer-01825": staysHidden("srcImage"),
    "commandBuffer-01826": staysHidden("dstImage"),
    "commandBuffer-01827": leaksNothing("dstImage"),
  }),
  rules(COMMANDS, {
    "commandBuffer-10217": facingColor(DST, needsGraphicsQueue(hasMaintenance10)),
    "commandBuffer-10218": facingColor(SRC, needsGraphicsQueue(hasMaintenance10)),
    ...queueFeatureRules(11782, DST, facesColor),
    ...queueFeatureRules(11786, SRC, facesColor),
    "commandBuffer-12449": (args, c) => singleSampled[SRC.imageOf(c).info.samples === 1 ? 1 : 0]!(args, c),
  }, { when: (_, c) => (SRC.aspects(c) | DST.aspects(c)) & DEPTH_STENCIL_ASPECTS && !hasQueue(c, GRAPHICS) }),
  rules(INFOS, {
    "srcImageLayout-01917": layoutIn(SRC, READABLE_LAYOUTS),
    "dstImageLayout-01395": layoutIn(DST, WRITABLE_LAYOUTS),
    "srcImage-01995": allowsTransfer(SRC, vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT),
    "dstImage-01996": allowsTransfer(DST, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    ...subresourceRules(SRC),
    ...subresourceRules(DST),
  }),
  rules(INFOS, {
    "aspect-06662": partHasUsage(SRC, TRANSFER_SRC, "main"),
    "aspect-06663": partHasUsage(DST, TRANSFER_DST, "main"),
    "aspect-06664": partHasUsage(SRC, TRANSFER_SRC, "separate stencil"),
    "aspect-06665": partHasUsage(DST, TRANSFER_DST, "separate stencil"),
    "pRegions-00124": readsNothingItWrites,
    "srcImage-09460": sharesOnlyInGeneralLayout,
    "srcImage-00136": comparing(({ image }, { image: { info: { samples } } }) =>
      samples !== image.info.samples && `has ${counted(samples, "sample")}, but ${image} has ${image.info.samples}`
    ),
    "srcOffset-01783": eachRegion(SRC, fitsGranularity),
    "dstOffset-01784": eachRegion(DST, fitsGranularity),

    "srcImage-01548": comparing((src, dst, c) =>
      !isPlanar(src) && !isPlanar(dst) && !areSizeCompatible(src.format, dst.format) &&
      !(convertsDepthOrStencil(src, dst) && c.gpu.feature("maintenance8")) &&
      unlikeFormat(src, dst, "which is not size-compatible with")
    ),
    "None-01549": eachPair((src, dst, c) =>
      // A format that is still multi-planar has an aspect that names no plane.
      (isPlanar(src) || isPlanar(dst)) && !isMultiPlanar(src.format) && !isMultiPlanar(dst.format) &&
      blockSize(src.format) !== blockSize(dst.format) &&
      dst.fail(c, "dstSubresource", unlikeFormat(src, dst, "whose texels differ in size from"))
    ),
    "srcImage-09247": comparing((src, dst) =>
      isCompressed(src.format) && isCompressed(dst.format) &&
      [X, Y, Z].some(({ size }) => src.block[size] !== dst.block[size]) &&
      unlikeFormat(src, dst, "whose blocks differ in extent from")
    ),
    "srcSubresource-10211": facingColor(DST, checkStandIn),
    "srcSubresource-10212": facingColor(SRC, checkStandIn),

    "aspectMask-00142": eachRegion(SRC, aspectsExist),
    "aspectMask-00143": eachRegion(DST, aspectsExist),
    "srcImage-01551": eachPair((src, dst, c) =>
      src.aspects !== dst.aspects && !isPlanar(src) && !isPlanar(dst) && !c.gpu.feature("maintenance8") &&
      checkSameAspects(pairOf(src), c)
    ),
    "pRegions-12201": eachPair((src, dst, c) =>
      src.aspects & DEPTH_STENCIL_ASPECTS && dst.aspects & DEPTH_STENCIL_ASPECTS && checkSameAspects(pairOf(src), c)
    ),
    "srcSubresource-10214": facingColor(DST, hasOneAspectOfTwo),
    "dstSubresource-10215": facingColor(SRC, hasOneAspectOfTwo),
    "srcImage-08713": eachRegion(SRC, namesOnePlane),
    "dstImage-08714": eachRegion(DST, namesOnePlane),
    "srcImage-01556": eachPair(checkFacesPlane),
    "dstImage-01557": eachPair((src, dst, c) => checkFacesPlane(dst, src, c)),

    "srcImage-07743": comparing((src, dst, c) =>
      src.type !== dst.type && (src.type === TYPE_1D || dst.type === TYPE_1D) && !c.gpu.feature("maintenance5") &&
      `${unlikeType(src, dst)}, which needs the maintenance5 feature`
    ),
    "srcImage-04443": eachRegion(SRC, namesFirstLayer, TYPE_3D),
    "dstImage-04444": eachRegion(DST, namesFirstLayer, TYPE_3D),
    "srcImage-08793": eachPair((src, dst, c) => src.type === dst.type && checkSameLayerCount(pairOf(src), c, false)),
    "srcImage-08794": eachPair((src, dst, c) => src.type === dst.type && checkSameLayerCount(pairOf(src), c, true)),
    "srcImage-01790": eachPair((src, dst, c) => src.type === TYPE_2D && dst.type === TYPE_2D && isThin(src, c)),
    "srcImage-01791": eachPair(checkSlicesMatchLayers),
    "dstImage-01792": eachPair((src, dst, c) => checkSlicesMatchLayers(dst, src, c)),

    "srcOffset-00144": eachRegion(SRC, inBounds(X)),
    "srcOffset-00145": eachRegion(SRC, inBounds(Y)),
    "srcOffset-00147": eachRegion(SRC, inBounds(Z), TYPE_3D),
    "dstOffset-00150": eachRegion(DST, inBounds(X)),
    "dstOffset-00151": eachRegion(DST, inBounds(Y)),
    "dstOffset-00153": eachRegion(DST, inBounds(Z), TYPE_3D),
    "srcImage-00146": eachRegion(SRC, isFlat(Y), TYPE_1D),
    "srcImage-01785": eachRegion(SRC, isFlat(Z), TYPE_1D),
    "srcImage-01787": eachRegion(SRC, startsAtZero(Z), TYPE_2D),
    "dstImage-00152": eachRegion(DST, startsAtZero(Y), TYPE_1D),
    "dstImage-01786": eachRegion(DST, startsAtZero(Z), TYPE_1D),
    "dstImage-01788": eachRegion(DST, startsAtZero(Z), TYPE_2D),
    "srcImage-10907": flatTarget(Z),
    "srcImage-10908": flatTarget(Y),

    "pRegions-07278": eachRegion(SRC, startsAtBlock(X)),
    "pRegions-07279": eachRegion(SRC, startsAtBlock(Y)),
    "pRegions-07280": eachRegion(SRC, startsAtBlock(Z)),
    "pRegions-07281": eachRegion(DST, startsAtBlock(X)),
    "pRegions-07282": eachRegion(DST, startsAtBlock(Y)),
    "pRegions-07283": eachRegion(DST, startsAtBlock(Z)),
    "srcImage-01728": eachRegion(SRC, hasWholeBlocks(X)),
    "srcImage-01729": eachRegion(SRC, hasWholeBlocks(Y)),
    "srcImage-01730": eachRegion(SRC, hasWholeBlocks(Z)),
  }, isDescribed),
  rules(INFOS, {
    "apiVersion-07932": eachPair((src, dst, c) =>
      (src.is3d || dst.is3d) && [src, dst].forEach((region) => namesFirstLayer(region, c))
    ),
    "apiVersion-07933": comparing((src, dst) =>
      src.type !== dst.type && `${unlikeType(src, dst)}, which needs VK_KHR_maintenance1`
    ),
    "apiVersion-08969": eachPair((src, dst, c) =>
      (src.type === TYPE_2D || dst.type === TYPE_2D) && isThin(src.type === TYPE_2D ? src : dst, c)
    ),
  }, { when: (_, c) => isBeforeMaintenance1(c) }),
  rules(["VkImageCopy", "VkImageCopy2"], {
    "apiVersion-07940": (copy, c) =>
      copy.srcSubresource.aspectMask !== copy.dstSubresource.aspectMask &&
      !c.gpu.available("VK_KHR_sampler_ycbcr_conversion") && checkSameAspects(copy, c),
    "apiVersion-07941": (copy, c) => isBeforeMaintenance1(c) && checkSameLayerCount(copy, c, false),
    "extent-06668": hasExtent(X),
    "extent-06669": hasExtent(Y),
    "extent-06670": hasExtent(Z),
  }),
];
