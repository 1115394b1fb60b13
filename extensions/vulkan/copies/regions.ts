// One view of the image regions of every copy, blit and resolve, whichever form or direction the command has.
import {
  type CallContext,
  type Chain,
  chained,
  type Fields,
  type RuleContext,
  vk,
  type VkExtent3D,
  type VkImage,
  type VkImageSubresourceLayers,
  type VkOffset3D,
} from "@vklint/core";
import { blockExtent, planeFormat } from "../formats/facts.ts";
import { mipExtent, resolvedLayerCount } from "../resources/facts.ts";

export const X = { at: "x", size: "width" } as const;
export const Y = { at: "y", size: "height" } as const;
export const Z = { at: "z", size: "depth" } as const;
export type Axis = typeof X | typeof Y | typeof Z;
export const AXES: readonly Axis[] = [X, Y, Z];

/** The arguments of a first-form command, or the one struct that any other takes. */
export function transferOf(c: CallContext): Fields {
  return c.once(findTransfer);
}

function findTransfer(c: CallContext): Fields {
  const args = c.argsOf(c.command) as unknown as Fields;
  for (const name in args) if (name.endsWith("Info")) return args[name] as Fields;
  return args;
}

/** One image of a transfer, by the names of the members that describe it. */
export class Side {
  readonly layout: string;

  constructor(readonly image: string, readonly subresource: string, readonly offset: string, readonly extent: string) {
    this.layout = `${image}Layout`;
  }

  imageOf(c: CallContext): VkImage {
    return transferOf(c)[this.image] as VkImage;
  }

  regions(c: CallContext): readonly Region[] {
    return c.once(this.#listRegions);
  }

  /** The aspects of all its regions together. */
  aspects(c: CallContext): number {
    return this.regions(c).reduce((all, { aspects }) => all | aspects, 0);
  }

  readonly #listRegions = (c: CallContext): Region[] => {
    const transfer = transferOf(c);
    return (transfer.pRegions as Fields[]).map((source) => new Region(this, transfer, source, c));
  };
}

export const SRC: Side = new Side("srcImage", "srcSubresource", "srcOffset", "extent");
export const DST: Side = new Side("dstImage", "dstSubresource", "dstOffset", "extent");
/** The image of a copy to memory. */
export const FROM_IMAGE: Side = new Side("srcImage", "imageSubresource", "imageOffset", "imageExtent");
/** The image of a copy from memory. */
export const TO_IMAGE: Side = new Side("dstImage", "imageSubresource", "imageOffset", "imageExtent");
/** The image of a copy to or from an address range. */
export const ADDRESSED_IMAGE: Side = new Side("image", "imageSubresource", "imageOffset", "imageExtent");

/** What one element of `pRegions` says of one image. */
export class Region {
  readonly image: VkImage;
  readonly type: number;
  readonly subresource: VkImageSubresourceLayers;
  readonly aspects: number;
  /** With `VK_REMAINING_ARRAY_LAYERS` resolved. */
  readonly layerCount: number;
  /** The format of the plane, or else of the image. */
  readonly format: number;
  readonly block: VkExtent3D;
  /** The size of the subresource; null if the image has no such level. */
  readonly size: VkExtent3D | null;
  readonly offset: VkOffset3D;
  /** In this image's texels. Negative where a blit mirrors. */
  readonly extent: VkExtent3D;
  /** The transform of a `VkCopyCommandTransformInfoQCOM`, or 0 without one. */
  readonly transform: number;

  constructor(readonly side: Side, transfer: Fields, readonly source: Fields, c: CallContext) {
    const image = this.image = transfer[side.image] as VkImage;
    const subresource = this.subresource = source[side.subresource] as VkImageSubresourceLayers;
    const { imageType, format, mipLevels } = image.info;
    this.type = imageType;
    this.aspects = subresource.aspectMask;
    this.layerCount = resolvedLayerCount(image, subresource);
    this.format = planeFormat(format, this.aspects);
    this.block = blockExtent(this.format);
    this.size = subresource.mipLevel < mipLevels ? mipExtent(image, subresource.mipLevel, this.aspects) : null;
    this.transform = "pNext" in source &&
        chained(source as unknown as Chain, "VkCopyCommandTransformInfoQCOM")?.transform || 0;
    if ("srcOffsets" in source) {
      const [from, to] = (side === SRC ? source.srcOffsets : source.dstOffsets) as [VkOffset3D, VkOffset3D];
      this.offset = from;
      this.extent = { width: to.x - from.x, height: to.y - from.y, depth: to.z - from.z };
    } else {
      this.offset = source[side.offset] as VkOffset3D;
      this.extent = source[side.extent] as VkExtent3D;
      if (side === DST && c.command.startsWith("vkCmdCopy")) this.extent = this.#resized(transfer.srcImage as VkImage);
    }
  }

  get is3d(): boolean {
    return this.type === vk.VK_IMAGE_TYPE_3D;
  }

  get isRotated(): boolean {
    return this.transform > vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
  }

  /** A copy counts in the source's texels and moves whole blocks. The last may hang over the edge of this image. */
  #resized(srcImage: VkImage): VkExtent3D {
    const { aspectMask } = this.source.srcSubresource as VkImageSubresourceLayers;
    const srcBlock = blockExtent(planeFormat(srcImage.info.format, aspectMask));
    const along = ({ at, size }: Axis) => {
      const [length, block] = [this.extent[size], this.block[size]];
      const texels = srcBlock[size] === block ? length : Math.ceil(length / srcBlock[size]) * block;
      const [end, edge] = [this.offset[at] + texels, this.size?.[size] ?? Infinity];
      return end > edge && end <= Math.ceil(edge / block) * block ? edge - this.offset[at] : texels;
    };
    return { width: along(X), height: along(Y), depth: along(Z) };
  }

  /** The texels that it covers along an axis: the first, and one past the last. */
  span(axis: Axis): [start: number, end: number] {
    const start = this.offset[axis.at];
    // The depth of a copy between layers and slices counts layers on this side.
    const end = start + (axis === Z && !this.is3d ? 1 : this.extent[axis.size]);
    return start <= end ? [start, end] : [end, start];
  }

  /** Reports a member of the element, such as `srcOffset.x`. */
  fail(c: RuleContext, path: string, problem: string): void {
    c.fail(path, problem, { at: this.source });
  }

  failSubresource(c: RuleContext, member: keyof VkImageSubresourceLayers, problem: string): void {
    this.fail(c, `${this.side.subresource}.${member}`, problem);
  }

  failOffset(c: RuleContext, axis: Axis, problem: string): void {
    this.fail(c, `${this.side.offset}.${axis.at}`, problem);
  }

  failExtent(c: RuleContext, axis: Axis, problem: string): void {
    this.fail(c, `${this.side.extent}.${axis.size}`, problem);
  }

  /** The subresource, for messages. */
  toString(): string {
    return `mip level ${this.subresource.mipLevel} of ${this.image}`;
  }
}

function intersect([aStart, aEnd]: readonly [number, number], [bStart, bEnd]: readonly [number, number]): boolean {
  return Math.max(aStart, bStart) < Math.min(aEnd, bEnd);
}

/** Whether two regions of one image name a mip level and layer in common. */
export function shareSubresource(a: Region, b: Region): boolean {
  const [aBase, bBase] = [a.subresource.baseArrayLayer, b.subresource.baseArrayLayer];
  return a.subresource.mipLevel === b.subresource.mipLevel && (a.aspects & b.aspects) !== 0 &&
    intersect([aBase, aBase + a.layerCount], [bBase, bBase + b.layerCount]);
}

/** Whether two regions of one image have a texel in common. */
export function shareTexels(a: Region, b: Region): boolean {
  return shareSubresource(a, b) && AXES.every((axis) => intersect(a.span(axis), b.span(axis)));
}
