// Copies and layout transitions that the host carries out.
import {
  type Check,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  undecidable,
  unknown,
  vk,
} from "@vklint/core";
import { createdAlike, isSparse, needsUsage } from "../resources/facts.ts";
import { pitchRules, regionStructRules } from "./addressing.ts";
import {
  checkLayoutIn,
  GENERAL,
  imageRule,
  isSingleSampled,
  partHasUsage,
  type Rule,
  type RuleTable,
} from "./image_checks.ts";
import { boundsRules, eachRegion, type RegionCheck, shapeRules, subresourceRules } from "./region_checks.ts";
import { AXES, DST, FROM_IMAGE, type Side, SRC, TO_IMAGE, transferOf } from "./regions.ts";

const HOST_TRANSFER = vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
const START_LAYOUTS: readonly number[] = [
  vk.VK_IMAGE_LAYOUT_UNDEFINED,
  vk.VK_IMAGE_LAYOUT_PREINITIALIZED,
  vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT,
];

const wasGivenMemory = objectState("VkImage", () => false);

/** Every device lists the general layout, so that one needs no query. */
function isListed(member: string, list: "pCopySrcLayouts" | "pCopyDstLayouts"): Check<object> {
  return (holder, c) =>
    (holder as Record<string, number>)[member] !== GENERAL &&
    checkLayoutIn(c, holder, member, c.gpu.limit(list) ?? unknown("device limits"));
}

/** Checks the regions of a copy that moves raw bytes. */
function whenRaw(side: Side, check: RegionCheck): Rule {
  const checkAll = eachRegion(side, check);
  return (info, c) => (transferOf(c).flags as number) & vk.VK_HOST_IMAGE_COPY_MEMCPY_BIT && checkAll(info, c);
}

const RAW = "with VK_HOST_IMAGE_COPY_MEMCPY_BIT";

const isTightlyPacked: RegionCheck = (region, c) => {
  const member = ["memoryRowLength", "memoryImageHeight"].find((each) => region.source[each] !== 0);
  if (member) region.fail(c, member, `must be 0 ${RAW}`);
};

function hostRules(side: Side): RuleTable {
  const { image, offset } = side;
  return {
    ...subresourceRules(side),
    ...boundsRules(side),
    ...shapeRules(side),
    [`${image}-09109`]: imageRule(side, (image) => {
      if (!isSparse(image)) return false;
      if (wasGivenMemory.of(image) || image.predatesRecording) unknown("which parts of a sparse image are bound");
      return "is sparse, and was never bound to any memory";
    }),
    [`${image}-09111`]: partHasUsage(side, HOST_TRANSFER, "shared stencil"),
    [`${image}-09112`]: partHasUsage(side, HOST_TRANSFER, "separate stencil"),
    [`${image}-09113`]: partHasUsage(side, HOST_TRANSFER, "other"),
    [`${offset}-09114`]: whenRaw(side, (region, c) => {
      const axis = AXES.find(({ at }) => region.offset[at] !== 0);
      if (axis) region.failOffset(c, axis, `must be 0 ${RAW}`);
    }),
    [`${image}-09115`]: whenRaw(side, (region, c) => {
      const axis = region.size && AXES.find(({ size }) => region.extent[size] !== region.size![size]);
      if (axis) region.failExtent(c, axis, `must be the ${axis.size} of ${region} (${region.size![axis.size]}) ${RAW}`);
    }),
  };
}

const leavesListedLayout = isListed("oldLayout", "pCopySrcLayouts");
const HOST_MEMORY = "A recording does not show where the host's memory lies, or how large it is";

export const hostCopies: Parts = [
  on("vkQueueBindSparse", ({ pBindInfo }) => {
    for (const { pImageOpaqueBinds, pImageBinds } of pBindInfo) {
      for (const { image } of [...pImageOpaqueBinds, ...pImageBinds]) wasGivenMemory.set(image, true);
    }
  }),
  rules(["VkMemoryToImageCopy", "VkImageToMemoryCopy"], regionStructRules("memory")),
  undecidable("VkMemoryToImageCopy", { "pHostPointer-09061": HOST_MEMORY, "pRegions-09062": HOST_MEMORY }),
  undecidable("VkImageToMemoryCopy", { "pHostPointer-09066": HOST_MEMORY, "pRegions-09067": HOST_MEMORY }),
  rules("VkCopyMemoryToImageInfo", {
    ...hostRules(TO_IMAGE),
    ...pitchRules(TO_IMAGE, "memory"),
    "dstImage-07973": isSingleSampled(TO_IMAGE),
    "dstImageLayout-09060": isListed("dstImageLayout", "pCopyDstLayouts"),
    "flags-09393": whenRaw(TO_IMAGE, isTightlyPacked),
  }),
  rules("VkCopyImageToMemoryInfo", {
    ...hostRules(FROM_IMAGE),
    ...pitchRules(FROM_IMAGE, "memory"),
    "srcImage-07973": isSingleSampled(FROM_IMAGE),
    "srcImageLayout-09065": isListed("srcImageLayout", "pCopySrcLayouts"),
    "flags-09394": whenRaw(FROM_IMAGE, isTightlyPacked),
  }),
  rules("VkCopyImageToImageInfo", {
    ...hostRules(SRC),
    ...hostRules(DST),
    "srcImage-09069": ({ srcImage, dstImage }, c: RuleContext) =>
      !createdAlike(srcImage, dstImage) &&
      c.fail("dstImage", `was not created with the same parameters as ${srcImage}`),
    "srcImageLayout-09072": isListed("srcImageLayout", "pCopySrcLayouts"),
    "dstImageLayout-09073": isListed("dstImageLayout", "pCopyDstLayouts"),
  }),
  rules("VkHostImageLayoutTransitionInfo", {
    "image-09055": needsUsage("image", HOST_TRANSFER),
    "oldLayout-09230": (info, c) => !START_LAYOUTS.includes(info.oldLayout) && leavesListedLayout(info, c),
    "newLayout-09057": isListed("newLayout", "pCopyDstLayouts"),
  }),
];
