// Resolves of multisampled images.
import { type Check, each, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS, isDepthOrStencil } from "../formats/facts.ts";
import { formatsAgree } from "./blits.ts";
import {
  allowsTransfer,
  hasFeatures,
  hasTransferUsage,
  imageRule,
  isBound,
  isNotSubsampled,
  isSingleSampled,
  layoutIn,
  leaksNothing,
  READABLE_LAYOUTS,
  staysHidden,
  WRITABLE_LAYOUTS,
} from "./image_checks.ts";
import {
  aspectNames,
  aspectsExist,
  COLOR,
  eachPair,
  eachRegion,
  hasMaintenance10,
  inBounds,
  isFlat,
  layersExist,
  levelExists,
  namesFirstLayer,
  namesOneLayer,
  readsNothingItWrites,
  TYPE_1D,
  TYPE_2D,
  TYPE_3D,
} from "./region_checks.ts";
import { DST, SRC, X, Y, Z } from "./regions.ts";
import { checkSameAspects, checkSameLayerCount, type SubresourcePair } from "./subresources.ts";

const isColorTarget = hasFeatures(DST, vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT);
const isDepthTarget = hasFeatures(DST, vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT);
const isLinearTarget = hasFeatures(DST, vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV);

function withoutAspects(aspects: number, reason: string, applies = (_c: RuleContext) => true): Check<SubresourcePair> {
  return (pair, c) => {
    const member = (["srcSubresource", "dstSubresource"] as const).find((each) => pair[each].aspectMask & aspects);
    if (!member || !applies(c)) return;
    c.fail(`${member}.aspectMask`, `has ${aspectNames(pair[member].aspectMask & aspects)}, ${reason}`);
  };
}

export const resolves: Parts = [
  rules(["vkCmdResolveImage", "vkCmdResolveImage2"], {
    "commandBuffer-01837": staysHidden("srcImage"),
    "commandBuffer-01838": staysHidden("dstImage"),
    "commandBuffer-01839": leaksNothing("dstImage"),
  }),
  rules(["vkCmdResolveImage", "VkResolveImageInfo2"], {
    "pRegions-00255": readsNothingItWrites,
    "srcImage-00256": isBound(SRC),
    "dstImage-00258": isBound(DST),
    "srcImage-00257": imageRule(
      SRC,
      ({ info }) => info.samples === 1 && "has 1 sample, so there is nothing to resolve",
    ),
    "dstImage-00259": isSingleSampled(DST),
    "srcImageLayout-01400": layoutIn(SRC, READABLE_LAYOUTS),
    "dstImageLayout-01401": layoutIn(DST, WRITABLE_LAYOUTS),
    "srcImage-06762": hasTransferUsage(SRC, vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
    "dstImage-06764": hasTransferUsage(DST, vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
    "srcImage-06763": allowsTransfer(SRC, vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT),
    "dstImage-06765": allowsTransfer(DST, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    "dstImage-02003": (info, c) => !hasMaintenance10(c) && isColorTarget(info, c),
    "maintenance10-11799": (info, c) =>
      hasMaintenance10(c) && (isDepthOrStencil(info.dstImage.info.format) ? isDepthTarget : isColorTarget)(info, c),
    "linearColorAttachment-06519": (info, c) =>
      info.dstImage.info.tiling === vk.VK_IMAGE_TILING_LINEAR && c.gpu.feature("linearColorAttachment") &&
      isLinearTarget(info, c),
    "srcImage-01386": formatsAgree("a resolve cannot convert", () => false),
    "dstImage-02546": isNotSubsampled(SRC, DST),
    "srcSubresource-01709": eachRegion(SRC, levelExists),
    "dstSubresource-01710": eachRegion(DST, levelExists),
    "srcSubresource-01711": eachRegion(SRC, layersExist),
    "dstSubresource-01712": eachRegion(DST, layersExist),
    "srcSubresource-11800": eachRegion(SRC, aspectsExist),
    "dstSubresource-11801": eachRegion(DST, aspectsExist),
    "srcSubresource-11802": each("pRegions", checkSameAspects),
    "srcImage-04446": eachPair((src, dst, c) => dst.is3d && namesOneLayer(src, c)),
    "srcImage-04447": eachRegion(DST, namesFirstLayer, TYPE_3D),
    "srcOffset-00269": eachRegion(SRC, inBounds(X)),
    "srcOffset-00270": eachRegion(SRC, inBounds(Y)),
    "srcOffset-00272": eachRegion(SRC, inBounds(Z)),
    "srcImage-00271": eachRegion(SRC, isFlat(Y), TYPE_1D),
    "srcImage-00273": eachRegion(SRC, isFlat(Z), TYPE_1D, TYPE_2D),
    "dstOffset-00274": eachRegion(DST, inBounds(X)),
    "dstOffset-00275": eachRegion(DST, inBounds(Y)),
    "dstOffset-00277": eachRegion(DST, inBounds(Z)),
    "dstImage-00276": eachRegion(DST, isFlat(Y), TYPE_1D),
    "dstImage-00278": eachRegion(DST, isFlat(Z), TYPE_1D, TYPE_2D),
  }),
  rules(["VkImageResolve", "VkImageResolve2"], {
    "aspectMask-10981": withoutAspects(~COLOR, "but this command resolves only color"),
    "aspectMask-10993": withoutAspects(~(COLOR | DEPTH_STENCIL_ASPECTS), "which cannot be resolved"),
    "maintenance10-10994": withoutAspects(
      DEPTH_STENCIL_ASPECTS,
      "which needs the maintenance10 feature",
      (c) => !hasMaintenance10(c),
    ),
    "layerCount-08803": (resolve, c) => checkSameLayerCount(resolve, c, false),
    "layerCount-08804": (resolve, c) => checkSameLayerCount(resolve, c, true),
  }),
];
