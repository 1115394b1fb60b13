// Blits.
import { type Parts, type RuleContext, rules, vk, type VkImage, type VkOffset3D } from "@vklint/core";
import { formatName, isColor, isDepthOrStencil, numericClass } from "../formats/facts.ts";
import { counted } from "../render_pass/checks.ts";
import {
  hasFeatures,
  hasTransferUsage,
  imageRule,
  isBound,
  isNotSubsampled,
  isNotYcbcr,
  isSingleSampled,
  layoutIn,
  leaksNothing,
  READABLE_LAYOUTS,
  type Rule,
  staysHidden,
  WRITABLE_LAYOUTS,
} from "./image_checks.ts";
import {
  aspectsExist,
  eachPair,
  eachRegion,
  layersExist,
  levelExists,
  namesFirstLayer,
  namesOneLayer,
  readsNothingItWrites,
  type RegionCheck,
  sharesOnlyInGeneralLayout,
  TYPE_1D,
  TYPE_2D,
  typeName,
} from "./region_checks.ts";
import { type Axis, DST, type Region, SRC, X, Y, Z } from "./regions.ts";
import { checkSameAspects, checkSameLayerCount } from "./subresources.ts";

const INFOS = ["vkCmdBlitImage", "VkBlitImageInfo2"] as const;

/** Fails at the first of a region's two corners that `isWrong`. */
function checkCorners(
  c: RuleContext,
  region: Region,
  { at }: Axis,
  isWrong: (coordinate: number, corner: number) => boolean,
  problem: (corner: number) => string,
): void {
  const member = region.side === SRC ? "srcOffsets" : "dstOffsets";
  const corner = (region.source[member] as VkOffset3D[]).findIndex((offset, i) => isWrong(offset[at], i));
  if (corner >= 0) region.fail(c, `${member}[${corner}].${at}`, problem(corner));
}

function cornersInBounds(axis: Axis): RegionCheck {
  return (region, c) => {
    const size = region.size?.[axis.size];
    if (size === undefined) return;
    const problem = () => `is not between 0 and the ${axis.size} of ${region} (${size})`;
    checkCorners(c, region, axis, (coordinate) => coordinate < 0 || coordinate > size, problem);
  };
}

function cornersAreFlat(axis: Axis): RegionCheck {
  return (region, c) => {
    const problem = (corner: number) => `must be ${corner}, as ${region.image} is ${typeName(region.image)}`;
    checkCorners(c, region, axis, (coordinate, corner) => coordinate !== corner, problem);
  };
}

/** Either both formats are of a kind, or neither is. */
function bothOrNeither(kind: string, isOfKind: (format: number) => boolean): Rule {
  return formatsAgree(`only one is ${kind}`, (src, dst) => isOfKind(src) === isOfKind(dst));
}

export function formatsAgree(reason: string, agree: (src: number, dst: number) => boolean): Rule {
  return imageRule(DST, ({ info: { format } }: VkImage, c) => {
    const src = SRC.imageOf(c);
    return format !== src.info.format && !agree(src.info.format, format) &&
      `is ${formatName(format)} and ${src} is ${formatName(src.info.format)}, but ${reason}`;
  });
}

function checkSolidSide(solid: Region, other: Region, c: RuleContext): void {
  if (!solid.is3d) return;
  namesFirstLayer(solid, c);
  namesOneLayer(other, c);
}

function checkSlicesMatchLayers(solid: Region, layered: Region, c: RuleContext): void {
  const slices = Math.abs(solid.extent.depth);
  if (!solid.is3d || layered.is3d || slices === layered.layerCount) return;
  layered.failSubresource(
    c,
    "layerCount",
    `differs from the ${counted(slices, "slice")} of ${solid.image} that the region has`,
  );
}

function involves3d(c: RuleContext): boolean {
  return [SRC, DST].some((side) => side.regions(c)[0]?.is3d);
}

const filtersLinearly = hasFeatures(SRC, vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT);

export const blits: Parts = [
  rules(["vkCmdBlitImage", "vkCmdBlitImage2"], {
    "commandBuffer-01834": staysHidden("srcImage"),
    "commandBuffer-01835": staysHidden("dstImage"),
    "commandBuffer-01836": leaksNothing("dstImage"),
  }),
  rules(INFOS, {
    "pRegions-00217": readsNothingItWrites,
    "srcImage-09459": sharesOnlyInGeneralLayout,
    "srcImage-01999": hasFeatures(SRC, vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT),
    "dstImage-02000": hasFeatures(DST, vk.VK_FORMAT_FEATURE_BLIT_DST_BIT),
    "srcImage-06421": isNotYcbcr(SRC),
    "dstImage-06422": isNotYcbcr(DST),
    "srcImage-00219": hasTransferUsage(SRC, vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
    "dstImage-00224": hasTransferUsage(DST, vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
    "srcImage-00220": isBound(SRC),
    "dstImage-00225": isBound(DST),
    "srcImageLayout-01398": layoutIn(SRC, READABLE_LAYOUTS),
    "dstImageLayout-01399": layoutIn(DST, WRITABLE_LAYOUTS),
    "srcImage-00233": isSingleSampled(SRC),
    "dstImage-00234": isSingleSampled(DST),
    "dstImage-02545": isNotSubsampled(SRC, DST),
    "srcImage-00229": bothOrNeither("a signed integer", (format) => numericClass(format) === "sint"),
    "srcImage-00230": bothOrNeither(
      "an unsigned integer",
      (format) => isColor(format) && numericClass(format) === "uint",
    ),
    "srcImage-00231": formatsAgree(
      "depth and stencil cannot be converted",
      (src, dst) => !isDepthOrStencil(src) && !isDepthOrStencil(dst),
    ),
    "srcImage-00232": ({ filter, srcImage }, c) =>
      filter !== vk.VK_FILTER_NEAREST && isDepthOrStencil(srcImage.info.format) &&
      c.fail("filter", `must be VK_FILTER_NEAREST, as ${srcImage} has depth or stencil`),
    "filter-02001": (blit, c) => blit.filter === vk.VK_FILTER_LINEAR && filtersLinearly(blit, c),
    "srcSubresource-01705": eachRegion(SRC, levelExists),
    "dstSubresource-01706": eachRegion(DST, levelExists),
    "srcSubresource-01707": eachRegion(SRC, layersExist),
    "dstSubresource-01708": eachRegion(DST, layersExist),
    "aspectMask-00241": eachRegion(SRC, aspectsExist),
    "aspectMask-00242": eachRegion(DST, aspectsExist),
    "srcOffset-00243": eachRegion(SRC, cornersInBounds(X)),
    "srcOffset-00244": eachRegion(SRC, cornersInBounds(Y)),
    "srcOffset-00246": eachRegion(SRC, cornersInBounds(Z)),
    "srcImage-00245": eachRegion(SRC, cornersAreFlat(Y), TYPE_1D),
    "srcImage-00247": eachRegion(SRC, cornersAreFlat(Z), TYPE_1D, TYPE_2D),
    "dstOffset-00248": eachRegion(DST, cornersInBounds(X)),
    "dstOffset-00249": eachRegion(DST, cornersInBounds(Y)),
    "dstOffset-00251": eachRegion(DST, cornersInBounds(Z)),
    "dstImage-00250": eachRegion(DST, cornersAreFlat(Y), TYPE_1D),
    "dstImage-00252": eachRegion(DST, cornersAreFlat(Z), TYPE_1D, TYPE_2D),
  }),
  rules(INFOS, {
    "filter-02002": hasFeatures(SRC, vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT),
    "filter-00237": imageRule(
      SRC,
      (image) => image.info.imageType !== TYPE_2D && `is ${typeName(image)}, but the cubic filter needs a 2D image`,
    ),
  }, { when: ({ filter }) => filter === vk.VK_FILTER_CUBIC_EXT }),
  rules(INFOS, {
    "srcImage-00240": eachPair((src, dst, c) => [src, dst].forEach((region) => namesFirstLayer(region, c))),
  }, { when: (_, c) => involves3d(c) && !c.gpu.feature("maintenance8") }),
  rules(INFOS, {
    "maintenance8-10207": eachPair(checkSolidSide),
    "maintenance8-10208": eachPair((src, dst, c) => checkSolidSide(dst, src, c)),
    "maintenance8-10579": eachPair((src, dst, c) => checkSlicesMatchLayers(dst, src, c)),
    "maintenance8-10580": eachPair(checkSlicesMatchLayers),
  }, { when: (_, c) => involves3d(c) && c.gpu.feature("maintenance8") }),
  rules(["VkImageBlit", "VkImageBlit2"], {
    "aspectMask-00238": checkSameAspects,
    "layerCount-08800": (blit, c) => checkSameLayerCount(blit, c, false),
    "layerCount-08801": (blit, c) => checkSameLayerCount(blit, c, true),
  }),
];
