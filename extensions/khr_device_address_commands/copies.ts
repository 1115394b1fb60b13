// Copies, fills and updates of address ranges.
import {
  add,
  alignedTo,
  type Check,
  isMultiple,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  undecidable,
  vk,
  type VkDeviceAddressRangeKHR,
} from "@vklint/core";
import { MAX_UPDATE_BYTES } from "../vulkan/clears/resources.ts";
import {
  bytesSpanned,
  pitchRules,
  regionStructRules,
  type Start,
  startIsAligned,
  startSuitsQueue,
} from "../vulkan/copies/addressing.ts";
import { findOverlap, type Stretch } from "../vulkan/copies/buffers.ts";
import {
  checkLayoutIn,
  hasTransferUsage,
  isSingleSampled,
  leaksNothing,
  protectionProblem,
  READABLE_LAYOUTS,
  type Rule,
  staysHidden,
  WRITABLE_LAYOUTS,
} from "../vulkan/copies/image_checks.ts";
import {
  eachRegion,
  fitsGranularity,
  hasMaintenance10,
  inBounds,
  needsGraphicsQueue,
  shapeRules,
  subresourceRules,
} from "../vulkan/copies/region_checks.ts";
import { ADDRESSED_IMAGE as IMAGE, transferOf, X, Y } from "../vulkan/copies/regions.ts";
import { recordedLayouts } from "../vulkan/image_layouts/recording.ts";
import { rangeOfRegion } from "../vulkan/image_layouts/transfers.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";

type Range = VkDeviceAddressRangeKHR;
type Write = Subjects["vkCmdFillMemoryKHR" | "vkCmdUpdateMemoryKHR"];

const IMAGE_COPIES = ["vkCmdCopyMemoryToImageKHR", "vkCmdCopyImageToMemoryKHR"] as const;
const LAYOUT_RULE = "VUID-VkCopyDeviceMemoryImageInfoKHR-imageLayout-13028";
const READABLE = vk.VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT;
const WRITABLE = vk.VK_BUFFER_USAGE_2_TRANSFER_DST_BIT;
const ADDRESS: Start = { path: "addressRange.address", of: ({ source }) => (source.addressRange as Range).address };

export function checkProtection(c: RuleContext, holder: object, member: string, protectedCommands: boolean): void {
  const flags = (holder as Record<string, number>)[member]!;
  const problem = protectionProblem(c, protectedCommands, () => flags & vk.VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR);
  if (problem) c.fail(member, problem, { at: holder });
}

function regionsMatchProtection(member: string, protectedCommands: boolean): Rule {
  return (_, c) =>
    (transferOf(c).pRegions as object[]).forEach((region) => checkProtection(c, region, member, protectedCommands));
}

export function checkRangeUsage(c: RuleContext, member: string, { address, size }: Range, usage: bigint): void {
  if (size !== 0) checkAddressUsage(c, `${member}.address`, address, usage);
}

function regionsHaveUsage(usage: bigint): Rule {
  return eachRegion(
    IMAGE,
    ({ source }, c) => c.within(source, () => checkRangeUsage(c, "addressRange", source.addressRange as Range, usage)),
  );
}

function layoutsIn(layouts: readonly number[]): Rule {
  return eachRegion(IMAGE, ({ source }, c) => checkLayoutIn(c, source, "imageLayout", layouts));
}

function stretchOf({ address, size }: Range, written: boolean, region: number): Stretch {
  return { start: address, end: add(address, size), written, region };
}

function checkApart(c: RuleContext, stretches: Stretch[], clash: (first: boolean, second: boolean) => boolean): void {
  const [first, second] = findOverlap(stretches, clash) ?? [];
  if (first) {
    c.fail(
      `pRegions[${second!.region}]`,
      `shares the address ${second!.start} with a range of pRegions[${first.region}]`,
    );
  }
}

function rangeIsAligned(member: keyof Range): Check<Write> {
  return ({ pDstRange }, c) =>
    !isMultiple(pDstRange[member], 4) && c.fail(`pDstRange.${member}`, "is not a multiple of 4");
}

const isWritable: Check<Pick<Write, "pDstRange">> = ({ pDstRange }, c) =>
  checkRangeUsage(c, "pDstRange", pDstRange, WRITABLE);
const inBoundsChecks = [X, Y].map(inBounds);

export const copyRules: Parts = [
  rules("vkCmdFillMemoryKHR", {
    "dstRange-13000": isWritable,
    "pDstRange-13001": rangeIsAligned("address"),
    "pDstRange-13002": rangeIsAligned("size"),
    "commandBuffer-13003": (args, c) => checkProtection(c, args, "dstFlags", false),
    "commandBuffer-13004": (args, c) => checkProtection(c, args, "dstFlags", true),
  }),
  rules("vkCmdUpdateMemoryKHR", {
    "dstRange-13005": isWritable,
    "pDstRange-13006": rangeIsAligned("address"),
    "pDstRange-13007": ({ pDstRange }, c) =>
      pDstRange.size > MAX_UPDATE_BYTES && c.fail("pDstRange.size", `is above ${MAX_UPDATE_BYTES}`),
    "dataSize-13008": ({ pDstRange: { size }, dataSize }, c) =>
      dataSize > size && c.fail("dataSize", `is above the size of pDstRange (${size})`),
    "dataSize-13009": alignedTo("dataSize", 4),
    "commandBuffer-13010": (args, c) => checkProtection(c, args, "dstFlags", false),
    "commandBuffer-13011": (args, c) => checkProtection(c, args, "dstFlags", true),
  }),
  rules("vkCmdCopyQueryPoolResultsToMemoryKHR", { "pDstRange-13080": isWritable }),
  rules("vkCmdCopyMemoryKHR", {
    "commandBuffer-13012": regionsMatchProtection("srcFlags", false),
    "commandBuffer-13013": regionsMatchProtection("dstFlags", false),
    "commandBuffer-13014": regionsMatchProtection("dstFlags", true),
  }, { when: ({ pCopyMemoryInfo }) => pCopyMemoryInfo }),
  rules("VkCopyDeviceMemoryInfoKHR", {
    "srcRange-13015": ({ pRegions }, c) => {
      const stretches = pRegions.flatMap((
        { srcRange, dstRange },
        i,
      ) => [stretchOf(srcRange, false, i), stretchOf(dstRange, true, i)]);
      checkApart(c, stretches, (first, second) => !first || !second);
    },
  }),
  rules("VkDeviceMemoryCopyKHR", {
    "size-13016": ({ srcRange, dstRange }, c) =>
      dstRange.size < srcRange.size && c.fail("dstRange.size", `is below the size of srcRange (${srcRange.size})`),
    "srcRange-13017": ({ srcRange }, c) => checkRangeUsage(c, "srcRange", srcRange, READABLE),
    "dstRange-13018": ({ dstRange }, c) => checkRangeUsage(c, "dstRange", dstRange, WRITABLE),
  }),
  rules(IMAGE_COPIES, {
    "commandBuffer-13102": regionsMatchProtection("addressFlags", false),
    "commandBuffer-13103": staysHidden("image"),
    "commandBuffer-13021": leaksNothing("image"),
    "commandBuffer-13025": regionsMatchProtection("addressFlags", true),
    "commandBuffer-13104": eachRegion(IMAGE, startSuitsQueue(ADDRESS)),
    "imageOffset-13105": eachRegion(IMAGE, fitsGranularity),
    "commandBuffer-13106": eachRegion(IMAGE, needsGraphicsQueue(hasMaintenance10)),
    "imageLayout-13019": layoutsIn(WRITABLE_LAYOUTS),
    "imageLayout-13023": layoutsIn(READABLE_LAYOUTS),
    "pCopyMemoryInfo-13020": hasTransferUsage(IMAGE, vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
    "pCopyMemoryInfo-13024": hasTransferUsage(IMAGE, vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
    "addressRange-13128": regionsHaveUsage(READABLE),
    "addressRange-13129": regionsHaveUsage(WRITABLE),
  }, { when: ({ pCopyMemoryInfo }) => pCopyMemoryInfo }),
  undecidable("vkCmdCopyMemoryToImageKHR", { "None-13022": "It depends on what the memory holds when the copy runs" }),
  rules("VkCopyDeviceMemoryImageInfoKHR", {
    ...subresourceRules(IMAGE),
    ...shapeRules(IMAGE),
    ...pitchRules(IMAGE, "address"),
    "image-07973": isSingleSampled(IMAGE),
    "image-13029": eachRegion(IMAGE, startIsAligned(ADDRESS, "color")),
    "image-13030": eachRegion(IMAGE, startIsAligned(ADDRESS, "planar")),
    "image-13031": eachRegion(IMAGE, startIsAligned(ADDRESS, "depth/stencil")),
    "pRegions-13032": eachRegion(
      IMAGE,
      (region, c) => !region.transform && inBoundsChecks.forEach((check) => check(region, c)),
    ),
    "addressRange-13026": ({ pRegions }, c) =>
      checkApart(c, pRegions.map(({ addressRange }, i) => stretchOf(addressRange, true, i)), () => true),
  }),
  undecidable("VkCopyDeviceMemoryImageInfoKHR", {
    "addressRange-13027": "Where in its memory an image keeps a texel is up to the driver",
  }),
  rules("VkDeviceMemoryImageCopyKHR", {
    ...regionStructRules("address"),
    "size-13037": (copy, c) => {
      const bytes = bytesSpanned(IMAGE.regions(c).find(({ source }) => source as object === copy)!, "address");
      if (copy.addressRange.size < bytes) {
        c.fail("addressRange.size", `is below the ${bytes} bytes that the copy spans`);
      }
    },
  }),
  recordedLayouts(
    IMAGE_COPIES,
    [LAYOUT_RULE],
    ({ pCopyMemoryInfo }, effects, c) =>
      effects.expecting(LAYOUT_RULE, () =>
        pCopyMemoryInfo?.pRegions.forEach((at, i) => {
          const claim = { vuid: LAYOUT_RULE, layout: at.imageLayout, at, path: "imageLayout" };
          effects.expect(pCopyMemoryInfo.image, rangeOfRegion(IMAGE.regions(c)[i]!), claim);
        })),
  ),
];
