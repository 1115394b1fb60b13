// How the texels of a region lie in a buffer, in host memory or at a device address.
import {
  add,
  type Check,
  isMultiple,
  multiply,
  type U64,
  type VkExtent3D,
  type VkImageSubresourceLayers,
} from "@vklint/core";
import { blockSize, describedFormat, formatName, isDepthOrStencil, isMultiPlanar } from "../formats/facts.ts";
import type { Rule, RuleTable } from "./image_checks.ts";
import { COMPUTE, eachRegion, GRAPHICS, hasQueue, notInBlocks, type RegionCheck, STENCIL } from "./region_checks.ts";
import { type Axis, type Region, type Side, X, Y, Z } from "./regions.ts";

/** What the row length and image height members of a region start with. */
export type Medium = "buffer" | "memory" | "address";

/** The member that says where a region starts in memory. */
export interface Start {
  readonly path: string;
  of(region: Region): U64;
}

interface MemoryRegion {
  readonly imageSubresource: VkImageSubresourceLayers;
  readonly imageExtent: VkExtent3D;
}

const MAX_ROW_BYTES = 2 ** 31 - 1;

function pitchMember(medium: Medium, axis: Axis): string {
  return medium + (axis === X ? "RowLength" : "ImageHeight");
}

/** The bytes of a block in memory, where depth and stencil lie apart. */
function bytesPerBlock({ format, aspects }: Region): number {
  if (!isDepthOrStencil(format)) return blockSize(format);
  return aspects === STENCIL ? 1 : describedFormat(format).components[0]!.bits === 16 ? 2 : 4;
}

/** The bytes from the first that a region touches to the last. */
export function bytesSpanned(region: Region, medium: Medium): U64 {
  const { source, extent, block, layerCount } = region;
  const blocks = ({ size }: Axis, texels = extent[size]) => Math.ceil(texels / block[size]);
  const pitch = (axis: Axis) => blocks(axis, Math.max(source[pitchMember(medium, axis)] as number, extent[axis.size]));
  if (layerCount <= 0 || extent.width === 0 || extent.height === 0 || extent.depth === 0) return 0;
  const slicesBefore = add(multiply(blocks(Z), layerCount), -1);
  const rowsBefore = add(multiply(slicesBefore, pitch(Y)), blocks(Y) - 1);
  return multiply(add(multiply(rowsBefore, pitch(X)), blocks(X)), bytesPerBlock(region));
}

/** The rules of a region struct by itself. */
export function regionStructRules(medium: Medium): Record<string, Check<MemoryRegion>> {
  const pitchCovers = (axis: Axis): Check<MemoryRegion> => {
    const member = pitchMember(medium, axis);
    return (region, c) => {
      const [pitch, length] = [(region as unknown as Record<string, number>)[member]!, region.imageExtent[axis.size]];
      if (pitch !== 0 && pitch < length) c.fail(member, `must be 0 or at least imageExtent.${axis.size} (${length})`);
    };
  };
  const hasExtent = ({ size }: Axis): Check<MemoryRegion> => ({ imageExtent }, c) =>
    imageExtent[size] === 0 && c.fail(`imageExtent.${size}`, "must be greater than 0");
  return {
    [`${medium}RowLength-09101`]: pitchCovers(X),
    [`${medium}ImageHeight-09102`]: pitchCovers(Y),
    "aspectMask-09103": ({ imageSubresource: { aspectMask } }, c) =>
      aspectMask & aspectMask - 1 && c.fail("imageSubresource.aspectMask", "must be a single aspect"),
    "imageExtent-06659": hasExtent(X),
    "imageExtent-06660": hasExtent(Y),
    "imageExtent-06661": hasExtent(Z),
  };
}

/** The rules on how rows and slices suit the image's format. */
export function pitchRules(side: Side, medium: Medium): RuleTable {
  const inBlocks = (axis: Axis): Rule => {
    const member = pitchMember(medium, axis);
    return eachRegion(
      side,
      (region, c) =>
        region.source[member] as number % region.block[axis.size] !== 0 &&
        region.fail(c, member, notInBlocks(region, axis)),
    );
  };
  const rowLength = pitchMember(medium, X);
  return {
    [`${rowLength}-09106`]: inBlocks(X),
    [`${medium}ImageHeight-09107`]: inBlocks(Y),
    [`${rowLength}-09108`]: eachRegion(side, (region, c) => {
      const bytes = Math.floor(region.source[rowLength] as number / region.block.width) * bytesPerBlock(region);
      if (bytes > MAX_ROW_BYTES) region.fail(c, rowLength, `makes rows of ${bytes} bytes, above ${MAX_ROW_BYTES}`);
    }),
  };
}

/** The start is aligned as images of one kind of format need it. */
export function startIsAligned(start: Start, kind: "color" | "planar" | "depth/stencil"): RegionCheck {
  return (region, c) => {
    const { format } = region.image.info;
    if (kind !== (isDepthOrStencil(format) ? "depth/stencil" : isMultiPlanar(format) ? "planar" : "color")) return;
    const unit = kind === "depth/stencil" ? 4 : blockSize(region.format);
    if (isMultiple(start.of(region), unit) || isMultiPlanar(region.format)) return;
    region.fail(c, start.path, `is not a multiple of ${unit}, as ${formatName(region.format)} needs`);
  };
}

export function startSuitsQueue(start: Start): RegionCheck {
  return (region, c) =>
    !isMultiple(start.of(region), 4) && !hasQueue(c, GRAPHICS | COMPUTE) && !c.gpu.feature("maintenance11") &&
    region.fail(c, start.path, `is not a multiple of 4, as the transfer-only queue family ${c.queueFamily} needs`);
}
