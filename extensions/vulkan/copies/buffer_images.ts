// Copies between a buffer and an image.
import { add, type Parts, rules, type U64, undecidable, vk, type VkBuffer } from "@vklint/core";
import { needsBoundMemory } from "../memory/binding.ts";
import { needsUsage } from "../resources/facts.ts";
import {
  bytesSpanned,
  pitchRules,
  regionStructRules,
  type Start,
  startIsAligned,
  startSuitsQueue,
} from "./addressing.ts";
import {
  allowsTransfer,
  hasTransferUsage,
  isSingleSampled,
  layoutIn,
  leaksNothing,
  READABLE_LAYOUTS,
  type Rule,
  type RuleTable,
  staysHidden,
  WRITABLE_LAYOUTS,
} from "./image_checks.ts";
import {
  boundsRules,
  eachRegion,
  fitsGranularity,
  hasMaintenance10,
  inBounds,
  needsGraphicsQueue,
  queueFeatureRules,
  shapeRules,
  subresourceRules,
} from "./region_checks.ts";
import { type Axis, FROM_IMAGE, type Side, TO_IMAGE, transferOf, X, Y } from "./regions.ts";

const UPLOADS = ["vkCmdCopyBufferToImage", "VkCopyBufferToImageInfo2"] as const;
const DOWNLOADS = ["vkCmdCopyImageToBuffer", "VkCopyImageToBufferInfo2"] as const;
const OFFSET: Start = { path: "bufferOffset", of: ({ source }) => source.bufferOffset as U64 };

function fitsBuffer(side: Side, member: string): Rule {
  return eachRegion(side, (region, c) => {
    const buffer = transferOf(c)[member] as VkBuffer;
    const [offset, bytes] = [OFFSET.of(region), bytesSpanned(region, "buffer")];
    if (bytes === 0 || add(offset, bytes) <= buffer.info.size) return;
    region.fail(c, "", `spans ${bytes} bytes from offset ${offset}, past the size of ${buffer} (${buffer.info.size})`);
  });
}

function untransformedInBounds(side: Side, axis: Axis): Rule {
  const check = inBounds(axis);
  return eachRegion(side, (region, c) => !region.transform && check(region, c));
}

function sharedRules(side: Side): RuleTable {
  return {
    ...subresourceRules(side),
    ...boundsRules(side),
    ...shapeRules(side),
    ...pitchRules(side, "buffer"),
    [`${side.image}-07973`]: isSingleSampled(side),
    [`${side.image}-07975`]: eachRegion(side, startIsAligned(OFFSET, "color")),
    [`${side.image}-07976`]: eachRegion(side, startIsAligned(OFFSET, "planar")),
    [`${side.image}-07978`]: eachRegion(side, startIsAligned(OFFSET, "depth/stencil")),
  };
}

const OPAQUE_PLACEMENT = "Where in its memory an image keeps a texel is up to the driver";

export const bufferImageCopies: Parts = [
  rules(["VkBufferImageCopy", "VkBufferImageCopy2"], regionStructRules("buffer")),
  rules(["vkCmdCopyBufferToImage", "vkCmdCopyBufferToImage2"], {
    "commandBuffer-01828": staysHidden("srcBuffer"),
    "commandBuffer-01829": staysHidden("dstImage"),
    "commandBuffer-01830": leaksNothing("dstImage"),
    "commandBuffer-07737": eachRegion(TO_IMAGE, startSuitsQueue(OFFSET)),
    "imageOffset-07738": eachRegion(TO_IMAGE, fitsGranularity),
    "commandBuffer-07739": eachRegion(TO_IMAGE, needsGraphicsQueue(hasMaintenance10)),
    ...queueFeatureRules(11778, TO_IMAGE),
  }),
  rules(UPLOADS, {
    ...sharedRules(TO_IMAGE),
    "pRegions-06223": untransformedInBounds(TO_IMAGE, X),
    "pRegions-06224": untransformedInBounds(TO_IMAGE, Y),
    "pRegions-00171": fitsBuffer(TO_IMAGE, "srcBuffer"),
    "srcBuffer-00174": needsUsage("srcBuffer", vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT),
    "srcBuffer-00176": needsBoundMemory("srcBuffer"),
    "dstImage-00177": hasTransferUsage(TO_IMAGE, vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
    "dstImage-01997": allowsTransfer(TO_IMAGE, vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    "dstImageLayout-01396": layoutIn(TO_IMAGE, WRITABLE_LAYOUTS),
  }),
  undecidable(UPLOADS, {
    "pRegions-00173": OPAQUE_PLACEMENT,
    "pRegions-07931": "It depends on what the buffer holds when the copy runs",
  }),
  rules(["vkCmdCopyImageToBuffer", "vkCmdCopyImageToBuffer2"], {
    "commandBuffer-01831": staysHidden("srcImage"),
    "commandBuffer-01832": staysHidden("dstBuffer"),
    "commandBuffer-01833": leaksNothing("dstBuffer"),
    "commandBuffer-07746": eachRegion(FROM_IMAGE, startSuitsQueue(OFFSET)),
    "imageOffset-07747": eachRegion(FROM_IMAGE, fitsGranularity),
    "commandBuffer-10216": eachRegion(FROM_IMAGE, needsGraphicsQueue(hasMaintenance10)),
    ...queueFeatureRules(11790, FROM_IMAGE),
  }),
  rules(DOWNLOADS, {
    ...sharedRules(FROM_IMAGE),
    "imageOffset-00197": untransformedInBounds(FROM_IMAGE, X),
    "imageOffset-00198": untransformedInBounds(FROM_IMAGE, Y),
    "pRegions-00183": fitsBuffer(FROM_IMAGE, "dstBuffer"),
    "dstBuffer-00191": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
    "dstBuffer-00192": needsBoundMemory("dstBuffer"),
    "srcImage-00186": hasTransferUsage(FROM_IMAGE, vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
    "srcImage-01998": allowsTransfer(FROM_IMAGE, vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT),
    "srcImageLayout-01397": layoutIn(FROM_IMAGE, READABLE_LAYOUTS),
  }),
  undecidable(DOWNLOADS, { "pRegions-00184": OPAQUE_PLACEMENT }),
];
