// The members of buffer, image and view create infos, to make terms from.
import {
  type Chain,
  chained,
  type Check,
  formatInfo,
  type RuleContext,
  vk,
  type VkBufferCreateInfo,
  type VkComponentMapping,
  type VkImage,
  type VkImageCreateInfo,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import { isMultiPlanar, needsYcbcrConversion } from "../formats/facts.ts";
import { bufferUsageOf, imageFlagsOf, imageUsageOf, viewRangeOf, viewUsageOf } from "./facts.ts";
import { createdWith, fact, feature, given, Member, not, type Term } from "./terms.ts";

type Image = VkImageCreateInfo;
type View = VkImageViewCreateInfo;
type With<Key extends string> = { readonly pNext: Chain | null } & { readonly [K in Key]: number };

export const SPARSE_BUFFER: number = vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT | vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT |
  vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
export const SPARSE_IMAGE: number = vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT | vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT |
  vk.VK_IMAGE_CREATE_SPARSE_ALIASED_BIT;

export const format = new Member("format", (info: { readonly format: number }) => info.format, "VkFormat");

export const buffer = {
  flags: new Member("flags", (info: VkBufferCreateInfo) => info.flags, "VkBufferCreateFlagBits"),
  usage: new Member<VkBufferCreateInfo, bigint>(
    "usage",
    bufferUsageOf,
    "VkBufferUsageFlagBits2",
    (info) => chained(info, "VkBufferUsageFlags2CreateInfo"),
  ),
};

export const image = {
  flags: new Member<With<"flags">>(
    "flags",
    imageFlagsOf,
    "VkImageCreateFlagBits",
    (info) => chained(info, "VkImageCreateFlags2CreateInfoKHR"),
  ),
  usage: new Member<With<"usage">>(
    "usage",
    imageUsageOf,
    "VkImageUsageFlagBits",
    (info) => chained(info, "VkImageUsageFlags2CreateInfoKHR"),
  ),
  tiling: new Member("tiling", (info: With<"tiling">) => info.tiling, "VkImageTiling"),
  type: new Member("imageType", (info: Image) => info.imageType, "VkImageType"),
  width: new Member("extent.width", (info: Image) => info.extent.width),
  height: new Member("extent.height", (info: Image) => info.extent.height),
  depth: new Member("extent.depth", (info: Image) => info.extent.depth),
  levels: new Member("mipLevels", (info: Image) => info.mipLevels),
  layers: new Member("arrayLayers", (info: Image) => info.arrayLayers),
  samples: new Member("samples", (info: Image) => info.samples, "VkSampleCountFlagBits"),
  layout: new Member("initialLayout", (info: Image) => info.initialLayout, "VkImageLayout"),
};

export const view = {
  flags: new Member("flags", (info: View) => info.flags, "VkImageViewCreateFlagBits"),
  type: new Member("viewType", (info: View) => info.viewType, "VkImageViewType"),
  aspects: new Member(
    "subresourceRange.aspectMask",
    (info: View) => info.subresourceRange.aspectMask,
    "VkImageAspectFlagBits",
  ),
  /** The counts have `VK_REMAINING_…` resolved. */
  levels: new Member("subresourceRange.levelCount", (info: View) => viewRangeOf(info).levelCount),
  layers: new Member("subresourceRange.layerCount", (info: View) => viewRangeOf(info).layerCount),
};

const viewUsageMember = new Member("usage", viewUsageOf, "VkImageUsageFlagBits");

/** The usage that a view has, of its own or from its image, includes any of these bits. */
export function viewUsageHas(bits: number): Term<View> {
  return { ...viewUsageMember.has(bits), path: "image", about: () => "the view's usage" };
}

/** A term about the create info of the `image` member. */
export function ofImage(term: Term<Image>): Term<{ readonly image: VkImage }> {
  return createdWith("image", term);
}

export const is2D: Term<Image> = image.type.is(vk.VK_IMAGE_TYPE_2D);
export const is3D: Term<Image> = image.type.is(vk.VK_IMAGE_TYPE_3D);
export const isSingleSampled: Term<Image> = image.samples.is(vk.VK_SAMPLE_COUNT_1_BIT);
export const isOptimal: Term<With<"tiling">> = image.tiling.is(vk.VK_IMAGE_TILING_OPTIMAL);
export const hasModifier: Term<With<"tiling">> = image.tiling.is(vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT);
export const is2DView: Term<View> = view.type.is(vk.VK_IMAGE_VIEW_TYPE_2D, vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY);

export const multiPlanar = format.isSuch("multi-planar", isMultiPlanar);
export const halfWidthChroma = format.isSuch("a 4:2:2 or 4:2:0 format", (f) => (formatInfo(f)?.chroma ?? 444) < 444);
export const halfHeightChroma = format.isSuch("a 4:2:0 format", (f) => formatInfo(f)?.chroma === 420);
export const needsConversion = format.isSuch(
  "one that needs a Y'CbCr conversion",
  (f, _, c) =>
    needsYcbcrConversion(f) &&
    !(f === vk.VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16 && c.gpu.feature("formatRgba10x6WithoutYCbCrSampler")),
);

export const twoPlane444 = format.is(
  vk.VK_FORMAT_G8_B8R8_2PLANE_444_UNORM,
  vk.VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16,
  vk.VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16,
  vk.VK_FORMAT_G16_B16R16_2PLANE_444_UNORM,
);
export const before13: Term<unknown> = not(
  fact("Vulkan 1.3", "supported", (_, c: RuleContext) => c.gpu.supportsVersion("VK_VERSION_1_3")),
);

/** The rule that the two-plane 4:4:4 formats need Vulkan 1.3 or their feature. */
export const needs444Feature: Check<{ readonly format: number }> = given(
  [twoPlane444, before13],
  feature("ycbcr2plane444Formats"),
);

export const CHANNELS = ["r", "g", "b", "a"] as const;

/** The swizzle of a channel, with identity spelled as the channel itself. */
export function swizzleOf(components: VkComponentMapping, channel: typeof CHANNELS[number]): number {
  return components[channel] || vk.VK_COMPONENT_SWIZZLE_R + CHANNELS.indexOf(channel);
}

export const identitySwizzle: Term<View> = {
  path: "components",
  verb: "be",
  what: () => "the identity swizzle",
  holds: ({ components }) =>
    CHANNELS.every((channel, i) => swizzleOf(components, channel) === vk.VK_COMPONENT_SWIZZLE_R + i),
};
