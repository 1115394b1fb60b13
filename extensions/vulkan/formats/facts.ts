// What follows from a format alone. VK_FORMAT_UNDEFINED and formats beyond the registry have no components.
import { enumName, type Format, formatInfo, type FormatPlane, unknown, vk, type VkExtent3D } from "@vklint/core";

/** The bits of the three plane aspects. */
export const PLANE_ASPECTS: number = vk.VK_IMAGE_ASPECT_PLANE_0_BIT | vk.VK_IMAGE_ASPECT_PLANE_1_BIT |
  vk.VK_IMAGE_ASPECT_PLANE_2_BIT;

/** The bits of the four memory plane aspects. */
export const MEMORY_PLANES: number = vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT |
  vk.VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT | vk.VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT |
  vk.VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT;

/** The bits of the depth and stencil aspects. */
export const DEPTH_STENCIL_ASPECTS: number = vk.VK_IMAGE_ASPECT_DEPTH_BIT | vk.VK_IMAGE_ASPECT_STENCIL_BIT;

/** The registry's description. Unknown for a format that has none. */
export function describedFormat(format: number): Format {
  return formatInfo(format) ?? unknown("formats that are external or beyond the registry");
}

export function formatName(format: number): string {
  return enumName("VkFormat", format);
}

export function hasDepth(format: number): boolean {
  return formatInfo(format)?.components[0]?.name === "D";
}

export function hasStencil(format: number): boolean {
  return formatInfo(format)?.components.at(-1)?.name === "S";
}

export function isDepthOrStencil(format: number): boolean {
  return hasDepth(format) || hasStencil(format);
}

export function isDepthAndStencil(format: number): boolean {
  return hasDepth(format) && hasStencil(format);
}

/** Multi-planar and compressed formats are color formats too. */
export function isColor(format: number): boolean {
  return formatInfo(format) !== undefined && !isDepthOrStencil(format);
}

export function isCompressed(format: number): boolean {
  return formatInfo(format)?.compressed !== undefined;
}

/** 1 unless the format is multi-planar. */
export function planeCount(format: number): number {
  return formatInfo(format)?.planes.length || 1;
}

export function isMultiPlanar(format: number): boolean {
  return planeCount(format) > 1;
}

/** Whether sampling the format needs a Y'CbCr conversion. */
export function needsYcbcrConversion(format: number): boolean {
  return formatInfo(format)?.chroma !== undefined;
}

/** The plane aspects that the format has: none unless it is multi-planar. */
export function planeAspects(format: number): number {
  const count = planeCount(format);
  return count === 1 ? 0 : count === 2 ? PLANE_ASPECTS & ~vk.VK_IMAGE_ASPECT_PLANE_2_BIT : PLANE_ASPECTS;
}

/** The aspects that together make up an image of the format: its planes, its depth and stencil, or color. */
export function formatAspects(format: number): number {
  return planeAspects(format) ||
    (hasDepth(format) ? vk.VK_IMAGE_ASPECT_DEPTH_BIT : 0) | (hasStencil(format) ? vk.VK_IMAGE_ASPECT_STENCIL_BIT : 0) ||
    vk.VK_IMAGE_ASPECT_COLOR_BIT;
}

/** The plane that an aspect mask names, if it is exactly one plane that the format has. */
export function planeOf(format: number, aspect: number): FormatPlane | undefined {
  const index = aspect & PLANE_ASPECTS ? Math.log2(aspect / vk.VK_IMAGE_ASPECT_PLANE_0_BIT) : -1;
  return formatInfo(format)?.planes[index];
}

/** The format that is compatible with the named plane; for any other aspect, the format itself. */
export function planeFormat(format: number, aspect: number): number {
  return planeOf(format, aspect)?.compatible ?? format;
}

/** `UNORM`, `SINT`, `SFLOAT` and so on. Of the depth, for a format that also has stencil. */
export function numericFormat(format: number): string {
  return describedFormat(format).components[0]!.numericFormat;
}

/** The type that a shader sees. */
export function numericClass(format: number): "float" | "sint" | "uint" {
  const numeric = numericFormat(format);
  return numeric === "SINT" ? "sint" : numeric === "UINT" ? "uint" : "float";
}

/** Bytes in a texel block. */
export function blockSize(format: number): number {
  return describedFormat(format).blockSize;
}

/** Texels along each side of a texel block. */
export function blockExtent(format: number): VkExtent3D {
  const [width, height, depth] = describedFormat(format).blockExtent;
  return { width, height, depth };
}

export function texelsPerBlock(format: number): number {
  const [width, height, depth] = describedFormat(format).blockExtent;
  return width * height * depth;
}

/** Whether two formats are of one compatibility class. */
export function areCompatible(a: number, b: number): boolean {
  return a === b || describedFormat(a).class === describedFormat(b).class;
}

/** Whether two formats are the same, or are color formats with blocks of one size. Alpha formats keep to themselves. */
export function areSizeCompatible(a: number, b: number): boolean {
  return a === b || blockSize(a) === blockSize(b) && isColor(a) && isColor(b) && isAlpha(a) === isAlpha(b);
}

function isAlpha(format: number): boolean {
  return describedFormat(format).components.every(({ name }) => name === "A");
}
