// The rules of image creation that need no answer from a format query.
import {
  chained,
  type Check,
  type FeatureName,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkImageCreateInfo,
} from "@vklint/core";
import { physicalDeviceCount } from "../devices/facts.ts";
import {
  areCompatible,
  areSizeCompatible,
  describedFormat,
  formatName,
  isCompressed,
  isDepthOrStencil,
} from "../formats/facts.ts";
import { externalFormatOf, imageFlagsOf, isSwapchainImage, stencilUsageOf } from "./facts.ts";
import { featureNames, modifierHas, modifiersOf } from "./format_features.ts";
import {
  format,
  halfHeightChroma,
  halfWidthChroma,
  image,
  is2D,
  is3D,
  isSingleSampled,
  multiPlanar,
  needs444Feature,
  needsConversion,
  SPARSE_IMAGE,
} from "./members.ts";
import { isConcurrent, needsQueueFamily, RESOURCE_QUEUES, sharingRules } from "./sharing.ts";
import { always, chains, fact, feature, given, Member, not, type Term } from "./terms.ts";

type Info = VkImageCreateInfo;

const { flags, usage, tiling, type, width, height, depth, levels, layers, samples, layout } = image;
const DRM_FORMAT_MOD_LINEAR = 0;
const TRANSIENT = vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
const DEPTH_STENCIL = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
const INPUT = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
const ATTACHMENTS = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | DEPTH_STENCIL | INPUT;

const cube = flags.has(vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT);
const mutable = flags.has(vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT);
const disjoint = flags.has(vk.VK_IMAGE_CREATE_DISJOINT_BIT);
const resident = flags.has(vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT);
const sliced = flags.has(vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT);
const split = flags.has(vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT);
const blockViews = flags.has(vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT);
const isProtected = flags.has(vk.VK_IMAGE_CREATE_PROTECTED_BIT);
const hostTransfer = usage.has(vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT);
const neverLinear = not(tiling.isSuch(
  "linear, or allow the linear DRM modifier",
  (value, info) =>
    value === vk.VK_IMAGE_TILING_LINEAR || value === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT &&
      modifiersOf(info as Info).includes(DRM_FORMAT_MOD_LINEAR),
));
const stencilUsage = new Member(
  "stencilUsage",
  (info: Info) => stencilUsageOf(info)!,
  "VkImageUsageFlagBits",
  (info) => chained(info, "VkImageStencilUsage2CreateInfoKHR") ?? chained(info, "VkImageStencilUsageCreateInfo"),
);
const ownStencilUsage = new Member(
  "stencilUsage",
  (link: { readonly stencilUsage: number | bigint }) => Number(BigInt.asUintN(31, BigInt(link.stencilUsage))),
  "VkImageUsageFlagBits",
);
const transientStencil: Check<{ readonly stencilUsage: number | bigint }> = given(
  ownStencilUsage.has(TRANSIENT),
  ownStencilUsage.hasOnly(TRANSIENT | DEPTH_STENCIL | INPUT),
);

/** How many levels the complete mip chain of an image has. */
export function fullMipChain(info: Info): number {
  const largest = Math.max(info.extent.width, info.extent.height, info.extent.depth, 1);
  const cornerSampled = imageFlagsOf(info) & vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
  return cornerSampled ? Math.max(Math.ceil(Math.log2(largest)), 1) : 32 - Math.clz32(largest);
}

function formatHas(features: number | bigint): Term<Info> {
  const holds = (info: Info, c: RuleContext) => {
    if (externalFormatOf(info) !== 0) unknown("features of external formats");
    return info.tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
      ? modifiersOf(info).every((modifier) => modifierHas(c, info.format, modifier, features))
      : c.gpu.formatHas(info.format, info.tiling === vk.VK_IMAGE_TILING_LINEAR ? "linear" : "optimal", features);
  };
  return { path: "format", verb: "be", what: () => `one that has ${featureNames(features)} with this tiling`, holds };
}

function residentSamples(count: number, name: FeatureName): Check<Info> {
  return given([resident, is2D, samples.is(count)], feature(name));
}

/** Khronos takes another compressed format of the same block size as valid in a list, though no view can have it. */
export function mayBeListed(info: Info, listed: number): boolean {
  return areCompatible(info.format, listed) ||
    (imageFlagsOf(info) & vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT) !== 0 &&
      areSizeCompatible(info.format, listed);
}

function listedFormats(applies: readonly Term<Info>[], fits: (info: Info, listed: number) => boolean): Check<Info> {
  return (info, c) => {
    const at = chained(info, "VkImageFormatListCreateInfo");
    if (!at || !applies.every((term) => term.holds(info, c))) return;
    at.pViewFormats.forEach((listed, i) => {
      if (listed === vk.VK_FORMAT_UNDEFINED || fits(info, listed)) return;
      c.fail(`pViewFormats[${i}]`, `cannot be used to view an image in ${formatName(info.format)}`, { at });
    });
  };
}

export const images: Parts = [
  rules("vkCreateImage", { "device-09666": needsQueueFamily(RESOURCE_QUEUES | vk.VK_QUEUE_OPTICAL_FLOW_BIT_NV) }),
  rules("VkImageCreateInfo", {
    "pNext-01975": (info, c) =>
      info.format === vk.VK_FORMAT_UNDEFINED && externalFormatOf(info) === 0 &&
      c.fail("format", "is only allowed with an external format"),
    "extent-00944": always(width.atLeast(1)),
    "extent-00945": always(height.atLeast(1)),
    "extent-00946": always(depth.atLeast(1)),
    "mipLevels-00947": always(levels.atLeast(1)),
    "arrayLayers-00948": always(layers.atLeast(1)),
    "imageType-00956": given(type.is(vk.VK_IMAGE_TYPE_1D), height.is(1), depth.is(1)),
    "imageType-00957": given(is2D, depth.is(1)),
    "imageType-00961": given(is3D, layers.is(1)),
    "mipLevels-00958": always(levels.atMost("the length of the full mip chain", (info) => fullMipChain(info))),
    "samples-02257": given(not(isSingleSampled), is2D, not(cube), levels.is(1), neverLinear),
    "usage-00963": given(usage.has(TRANSIENT), usage.hasOnly(TRANSIENT | ATTACHMENTS)),
    "usage-00966": given(usage.has(TRANSIENT), usage.has(ATTACHMENTS)),
    "usage-00964": given(usage.has(TRANSIENT | ATTACHMENTS), width.within("maxFramebufferWidth")),
    "usage-00965": given(usage.has(TRANSIENT | ATTACHMENTS), height.within("maxFramebufferHeight")),
    "usage-00968": given(
      [not(isSingleSampled), usage.has(vk.VK_IMAGE_USAGE_STORAGE_BIT)],
      feature("shaderStorageImageMultisample"),
    ),
    "initialLayout-00993": always(
      layout.is(
        vk.VK_IMAGE_LAYOUT_UNDEFINED,
        vk.VK_IMAGE_LAYOUT_PREINITIALIZED,
        vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT,
      ),
    ),
    "pNext-01443": (info, c) =>
      info.initialLayout !== vk.VK_IMAGE_LAYOUT_UNDEFINED &&
      (chained(info, "VkExternalMemoryImageCreateInfo") ?? chained(info, "VkExternalMemoryImageCreateInfoNV"))
        ?.handleTypes &&
      c.fail("initialLayout", "must be VK_IMAGE_LAYOUT_UNDEFINED for an image with external memory"),
    "format-06410": given(needsConversion, levels.is(1)),
    "format-06411": given(needsConversion, isSingleSampled),
    "format-06412": given(needsConversion, is2D),
    "format-04712": given(halfWidthChroma, width.multipleOf(2)),
    "format-04713": given(halfHeightChroma, height.multipleOf(2)),
    "None-12279": needs444Feature,
    "usage-10245": given(hostTransfer, feature("hostImageCopy")),
    "imageCreateFormatFeatures-09048": given(hostTransfer, formatHas(vk.VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT)),
    "pNext-06722": listedFormats([not(multiPlanar)], mayBeListed),
    "pNext-10062": listedFormats(
      [multiPlanar, mutable],
      ({ format }, listed) =>
        listed === format || describedFormat(format).planes.some(({ compatible }) => areCompatible(compatible, listed)),
    ),
    "flags-04738": given(
      chains("VkImageFormatListCreateInfo", "with several formats", (list) => list.viewFormatCount > 1),
      mutable,
    ),
    "pNext-12442": given(chains("VkImageStencilUsage2CreateInfoKHR"), not(chains("VkImageStencilUsageCreateInfo"))),
  }),
  rules("VkImageCreateInfo", {
    "flags-00949": given(cube, is2D),
    "flags-08865": given(cube, height.isSuch("equal to the width", (value, { extent }) => value === extent.width)),
    "flags-08866": given(cube, layers.atLeast(6)),
    "flags-00950": given(sliced, is3D),
    "flags-09403": given(sliced, flags.lacks(SPARSE_IMAGE)),
    "flags-00969": given(flags.has(vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT), feature("sparseBinding")),
    "flags-01924": given(flags.has(vk.VK_IMAGE_CREATE_SPARSE_ALIASED_BIT), feature("sparseResidencyAliased")),
    "tiling-04121": given(resident, tiling.isNot(vk.VK_IMAGE_TILING_LINEAR)),
    "imageType-00970": given(resident, type.isNot(vk.VK_IMAGE_TYPE_1D)),
    "imageType-00971": given([resident, is2D], feature("sparseResidencyImage2D")),
    "imageType-00972": given([resident, is3D], feature("sparseResidencyImage3D")),
    "imageType-00973": residentSamples(2, "sparseResidency2Samples"),
    "imageType-00974": residentSamples(4, "sparseResidency4Samples"),
    "imageType-00975": residentSamples(8, "sparseResidency8Samples"),
    "imageType-00976": residentSamples(16, "sparseResidency16Samples"),
    "flags-00987": given(flags.has(SPARSE_IMAGE), flags.has(vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT)),
    "None-01925": given(flags.has(SPARSE_IMAGE), usage.lacks(TRANSIENT)),
    "flags-01890": given(isProtected, feature("protectedMemory")),
    "None-01891": given(isProtected, flags.lacks(SPARSE_IMAGE)),
    "physicalDeviceCount-01421": given(
      split,
      fact("the device", "a group of several", (_, c) => physicalDeviceCount(c) > 1),
    ),
    "flags-02259": given(split, levels.is(1), layers.is(1), is2D, neverLinear),
    "flags-01572": given(blockViews, format.isSuch("compressed", isCompressed)),
    "flags-01573": given(blockViews, mutable),
    "imageCreateFormatFeatures-02260": given([disjoint, multiPlanar], formatHas(vk.VK_FORMAT_FEATURE_DISJOINT_BIT)),
    "format-01577": given([disjoint, flags.lacks(vk.VK_IMAGE_CREATE_ALIAS_BIT)], multiPlanar),
  }, { when: imageFlagsOf }),
  rules("VkImageCreateInfo", {
    "format-02795": given(usage.has(DEPTH_STENCIL), stencilUsage.has(DEPTH_STENCIL)),
    "format-02796": given(usage.lacks(DEPTH_STENCIL), stencilUsage.lacks(DEPTH_STENCIL)),
    "format-02797": given(usage.has(TRANSIENT), stencilUsage.has(TRANSIENT)),
    "format-02798": given(usage.lacks(TRANSIENT), stencilUsage.lacks(TRANSIENT)),
    "Format-02536": given(stencilUsage.has(INPUT), width.within("maxFramebufferWidth")),
    "format-02537": given(stencilUsage.has(INPUT), height.within("maxFramebufferHeight")),
    "format-02538": given(
      [not(isSingleSampled), stencilUsage.has(vk.VK_IMAGE_USAGE_STORAGE_BIT)],
      feature("shaderStorageImageMultisample"),
    ),
  }, { when: (info) => stencilUsageOf(info) !== undefined && isDepthOrStencil(info.format) }),
  rules(
    "VkImageCreateInfo",
    sharingRules({
      pointer: "sharingMode-00941",
      atLeastOne: "maintenance11-13354",
      atLeastTwo: "sharingMode-00942",
      indices: "sharingMode-01420",
    }),
    { when: isConcurrent },
  ),
  rules("VkImageStencilUsageCreateInfo", { "stencilUsage-02539": transientStencil }),
  rules("VkImageStencilUsage2CreateInfoKHR", { "stencilUsage-12443": transientStencil }),
  rules("VkImageFormatListCreateInfo", {
    "viewFormatCount-09540": ({ pViewFormats }, c) =>
      pViewFormats.forEach((listed, i) =>
        listed === vk.VK_FORMAT_UNDEFINED && c.fail(`pViewFormats[${i}]`, "is not a format that a view can have")
      ),
  }),
  rules("vkDestroyImage", {
    "image-04882": ({ image }, c) =>
      image && isSwapchainImage(image) &&
      c.fail("image", `belongs to ${image.parent}`, { help: "destroy the swapchain, which destroys its images" }),
  }),
];
