// What buffers, images and their views are, with every struct of their chains taken into account.
import {
  type Chain,
  chained,
  flagNames,
  memoized,
  type RuleContext,
  subtract,
  type U64,
  vk,
  type VkBuffer,
  type VkBufferCreateInfo,
  type VkBufferView,
  type VkExtent3D,
  type VkImage,
  type VkImageCreateInfo,
  type VkImageSubresourceLayers,
  type VkImageSubresourceRange,
  type VkImageView,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import { planeOf } from "../formats/facts.ts";

interface Chained {
  readonly pNext: Chain | null;
}

/** The `VkBufferUsageFlags2` that a create info asks for. */
export function bufferUsageOf(info: Pick<VkBufferCreateInfo, "pNext" | "usage">): bigint {
  return chained(info, "VkBufferUsageFlags2CreateInfo")?.usage ?? BigInt(info.usage);
}

/** A buffer's `VkBufferUsageFlags2`. */
export const bufferUsage: (buffer: VkBuffer) => bigint = memoized((buffer) => bufferUsageOf(buffer.info));

const lowBufferUsage = memoized((buffer: VkBuffer) => low(bufferUsage(buffer)));

/** A buffer view's `VkBufferUsageFlags2`. */
export function bufferViewUsage(view: VkBufferView): bigint {
  return chained(view.info, "VkBufferUsageFlags2CreateInfo")?.usage ?? bufferUsage(view.info.buffer);
}

/** The bytes that a range of a buffer covers, with `VK_WHOLE_SIZE` resolved. */
export function resolvedSize(buffer: VkBuffer, offset: U64, size: U64): U64 {
  return size === vk.VK_WHOLE_SIZE ? subtract(buffer.info.size, offset) : size;
}

/** Every image flag that the registry has fits the narrow flags types, so those are what rules work with. */
function low(flags: bigint): number {
  return Number(flags & 0x7fff_ffffn);
}

/** The `VkImageCreateFlags` that a create info or a format query asks for. */
export function imageFlagsOf(info: Chained & { readonly flags: number }): number {
  const wide = chained(info, "VkImageCreateFlags2CreateInfoKHR");
  return wide ? low(wide.flags) : info.flags;
}

/** The `VkImageUsageFlags` that a create info or a format query asks for, apart from a separate stencil usage. */
export function imageUsageOf(info: Chained & { readonly usage: number }): number {
  const wide = chained(info, "VkImageUsageFlags2CreateInfoKHR");
  return wide ? low(wide.usage) : info.usage;
}

/** The separate usage of the stencil aspect, if the chain gives one. */
export function stencilUsageOf(info: Chained): number | undefined {
  const wide = chained(info, "VkImageStencilUsage2CreateInfoKHR");
  return wide ? low(wide.stencilUsage) : chained(info, "VkImageStencilUsageCreateInfo")?.stencilUsage;
}

/** An image's `VkImageCreateFlags`. */
export function imageFlags(image: VkImage): number {
  return imageFlagsOf(image.info);
}

/** The `VkImageUsageFlags` that all the given aspects of an image have. Without aspects, its main usage. */
export function imageUsage(image: VkImage, aspects = 0): number {
  const usage = imageUsageOf(image.info);
  if (!(aspects & vk.VK_IMAGE_ASPECT_STENCIL_BIT)) return usage;
  const stencil = stencilUsageOf(image.info) ?? usage;
  return aspects === vk.VK_IMAGE_ASPECT_STENCIL_BIT ? stencil : stencil & usage;
}

/** The `VkImageUsageFlags` that a view gets from its chain, or else from its image. */
export function viewUsageOf(info: VkImageViewCreateInfo): number {
  const wide = chained(info, "VkImageViewUsage2CreateInfoKHR");
  if (wide) return low(wide.usage);
  return chained(info, "VkImageViewUsageCreateInfo")?.usage ?? imageUsage(info.image, info.subresourceRange.aspectMask);
}

/** A view's `VkImageUsageFlags`. */
export const viewUsage: (view: VkImageView) => number = memoized((view) => viewUsageOf(view.info));

/** The Android, QNX or OpenHarmony external format in a chain, or 0. */
export function externalFormatOf(info: Chained): U64 {
  return chained(info, "VkExternalFormatANDROID")?.externalFormat ||
    chained(info, "VkExternalFormatQNX")?.externalFormat || chained(info, "VkExternalFormatOHOS")?.externalFormat || 0;
}

export function isSwapchainImage(image: VkImage): boolean {
  return image.parent?.type === "VkSwapchainKHR";
}

function hasCreateFlag(resource: VkBuffer | VkImage, bufferFlag: number, imageFlag: number): boolean {
  return (resource.type === "VkBuffer" ? resource.info.flags & bufferFlag : imageFlags(resource) & imageFlag) !== 0;
}

export function isSparse(resource: VkBuffer | VkImage): boolean {
  return hasCreateFlag(resource, vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT, vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT);
}

export function isProtected(resource: VkBuffer | VkImage): boolean {
  return hasCreateFlag(resource, vk.VK_BUFFER_CREATE_PROTECTED_BIT, vk.VK_IMAGE_CREATE_PROTECTED_BIT);
}

/** The size in texels of one mip level, and of one plane if `aspect` names one. */
export function mipExtentOf(info: VkImageCreateInfo, level: number, aspect = 0): VkExtent3D {
  const cornerSampled = imageFlagsOf(info) & vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
  const plane = planeOf(info.format, aspect);
  const shrink = (size: number, divisor = 1) => {
    const exact = size / divisor / 2 ** level;
    return cornerSampled && size > 1 ? Math.max(Math.ceil(exact), 2) : Math.max(Math.floor(exact), 1);
  };
  const { width, height, depth } = info.extent;
  return {
    width: shrink(width, plane?.widthDivisor),
    height: shrink(height, plane?.heightDivisor),
    depth: shrink(depth),
  };
}

/** The size in texels of one mip level of an image, and of one plane if `aspect` names one. */
export function mipExtent(image: VkImage, level: number, aspect = 0): VkExtent3D {
  return mipExtentOf(image.info, level, aspect);
}

/** A range with `VK_REMAINING_MIP_LEVELS` and `VK_REMAINING_ARRAY_LAYERS` replaced by counts. */
export function resolvedRange(image: VkImage, range: VkImageSubresourceRange): VkImageSubresourceRange {
  const { aspectMask, baseMipLevel, levelCount, baseArrayLayer } = range;
  return {
    aspectMask,
    baseMipLevel,
    levelCount: levelCount === vk.VK_REMAINING_MIP_LEVELS ? image.info.mipLevels - baseMipLevel : levelCount,
    baseArrayLayer,
    layerCount: resolvedLayerCount(image, range),
  };
}

/** The layers of a range or of a copy's subresource, with `VK_REMAINING_ARRAY_LAYERS` resolved. */
export function resolvedLayerCount(
  image: VkImage,
  { baseArrayLayer, layerCount }: Pick<VkImageSubresourceLayers, "baseArrayLayer" | "layerCount">,
): number {
  return layerCount === vk.VK_REMAINING_ARRAY_LAYERS ? image.info.arrayLayers - baseArrayLayer : layerCount;
}

/** Whether this is a 2D or 2D array view of a 3D image, whose layers are the image's depth slices. */
export function viewsSlices({ image, viewType }: VkImageViewCreateInfo): boolean {
  return (viewType === vk.VK_IMAGE_VIEW_TYPE_2D || viewType === vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY) &&
    image.info.imageType === vk.VK_IMAGE_TYPE_3D;
}

/** The resolved range of a view's create info. Its layers are depth slices if {@link viewsSlices}. */
export function viewRangeOf(info: VkImageViewCreateInfo): VkImageSubresourceRange {
  const { image, subresourceRange } = info;
  const range = resolvedRange(image, subresourceRange);
  if (subresourceRange.layerCount !== vk.VK_REMAINING_ARRAY_LAYERS || !viewsSlices(info)) return range;
  return { ...range, layerCount: mipExtent(image, range.baseMipLevel).depth - range.baseArrayLayer };
}

/** A view's resolved range. Its layers are depth slices if {@link viewsSlices}. */
export const viewRange: (view: VkImageView) => VkImageSubresourceRange = memoized((view) => viewRangeOf(view.info));

/** The size in texels of a view's first mip level. */
export function viewExtent(view: VkImageView): VkExtent3D {
  const { image, subresourceRange: { baseMipLevel, aspectMask } } = view.info;
  return mipExtent(image, baseMipLevel, aspectMask);
}

/** Whether a resource has any of these usage bits. Only buffers take a bigint. */
export function hasUsage(resource: VkBuffer | VkImage | VkImageView, usage: number | bigint, aspects = 0): boolean {
  if (resource.type === "VkBuffer") {
    return typeof usage === "number"
      ? (lowBufferUsage(resource) & usage) !== 0
      : (bufferUsage(resource) & usage) !== 0n;
  }
  return ((resource.type === "VkImage" ? imageUsage(resource, aspects) : viewUsage(resource)) & Number(usage)) !== 0;
}

/** Fails at `path` unless the resource is null or has one of these usage bits. */
export function checkUsage(
  c: RuleContext,
  path: string,
  resource: VkBuffer | VkImage | VkImageView | null,
  usage: number | bigint,
  aspects = 0,
): void {
  if (!resource || hasUsage(resource, usage, aspects)) return;
  const [has, needs] = resource.type === "VkBuffer"
    ? [bufferUsage(resource), BigInt(usage)].map((bits) => flagNames("VkBufferUsageFlagBits2", bits))
    : [resource.type === "VkImage" ? imageUsage(resource, aspects) : viewUsage(resource), Number(usage)]
      .map((bits) => flagNames("VkImageUsageFlagBits", bits));
  c.fail(path, `needs the usage ${needs!.replaceAll("|", " or ")}, but ${resource} has only ${has}`);
}

/** The rule that a member is null, or a buffer, image or view with one of these usage bits. */
export function needsUsage<Key extends string>(
  member: Key,
  usage: number | bigint,
): (subject: { readonly [K in Key]: VkBuffer | VkImage | VkImageView | null }, c: RuleContext) => void {
  return (subject, c) => checkUsage(c, member, subject[member], usage);
}

/** Whether two images differ in nothing but their extent and layers. */
export function sameKindOfImage(a: VkImageCreateInfo, b: VkImageCreateInfo): boolean {
  const members = ["imageType", "format", "mipLevels", "samples", "tiling", "sharingMode", "initialLayout"] as const;
  return members.every((name) => a[name] === b[name]) && imageFlagsOf(a) === imageFlagsOf(b) &&
    imageUsageOf(a) === imageUsageOf(b);
}

/** Whether two buffers or two images were created with the same parameters. */
export function createdAlike(first: VkBuffer | VkImage, second: VkBuffer | VkImage): boolean {
  if (first === second) return true;
  const [a, b] = [first.info, second.info];
  if ("size" in a) {
    return "size" in b && a.size === b.size && a.flags === b.flags && bufferUsageOf(a) === bufferUsageOf(b);
  }
  return !("size" in b) && sameKindOfImage(a, b) && a.arrayLayers === b.arrayLayers &&
    (["width", "height", "depth"] as const).every((side) => a.extent[side] === b.extent[side]);
}
