import {
  chained,
  type Check,
  flagNames,
  on,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import {
  areCompatible,
  formatAspects,
  formatName,
  isCompressed,
  isMultiPlanar,
  PLANE_ASPECTS,
  planeFormat,
  planeOf,
} from "../formats/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import { counted } from "../render_pass/checks.ts";
import {
  externalFormatOf,
  imageFlags,
  imageUsage,
  mipExtent,
  stencilUsageOf,
  viewsSlices,
  viewUsageOf,
} from "./facts.ts";
import { featureNames, imageHasFeatures, modifierFacts, ofModifier } from "./format_features.ts";
import { mayBeListed } from "./images.ts";
import {
  format,
  halfHeightChroma,
  halfWidthChroma,
  identitySwizzle,
  image,
  is2DView,
  is3D,
  isSingleSampled,
  multiPlanar,
  needs444Feature,
  needsConversion,
  ofImage,
  view,
  viewUsageHas,
} from "./members.ts";
import { needsQueueFamily, VIEW_QUEUES } from "./sharing.ts";
import { always, chains, feature, given, Member, not, type Term } from "./terms.ts";

type Info = VkImageViewCreateInfo;

const COLOR = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const STENCIL = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
const ARRAY_COMPATIBLE = vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
const SLICE_COMPATIBLE = ARRAY_COMPATIBLE | vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
const COLOR_FEATURES = [
  vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT,
  vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV,
];
export const MEMORY_PLANE_ASPECTS: number = 0xf * vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT;

/** Named by exclusion, so that a usage from a newer extension is taken to be one that views serve. */
const VIEWLESS_USAGE = vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT | vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT |
  vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT | vk.VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT |
  vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR | vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR |
  vk.VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM | vk.VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM;

const { VK_IMAGE_VIEW_TYPE_1D: D1, VK_IMAGE_VIEW_TYPE_2D: D2, VK_IMAGE_VIEW_TYPE_3D: D3 } = vk;
const { VK_IMAGE_VIEW_TYPE_1D_ARRAY: D1_ARRAY, VK_IMAGE_VIEW_TYPE_2D_ARRAY: D2_ARRAY } = vk;
const { VK_IMAGE_VIEW_TYPE_CUBE: CUBE, VK_IMAGE_VIEW_TYPE_CUBE_ARRAY: CUBE_ARRAY } = vk;
/** By image type. */
const VIEW_TYPES: readonly (readonly number[])[] = [[D1, D1_ARRAY], [D2, D2_ARRAY, CUBE, CUBE_ARRAY], [
  D3,
  D2,
  D2_ARRAY,
]];

const mutable = ofImage(image.flags.has(vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT));
const blockViews = ofImage(image.flags.has(vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT));
const uncompressed = not(format.isSuch("compressed", isCompressed));
const converted = chains("VkSamplerYcbcrConversionInfo", "with a conversion", (link) => link.conversion);
const takesTheRest = new Member("subresourceRange.layerCount", (info: Info) => info.subresourceRange.layerCount)
  .isSuch("VK_REMAINING_ARRAY_LAYERS", (count) => count === vk.VK_REMAINING_ARRAY_LAYERS);
const rangeAspects = new Member(
  "aspectMask",
  (range: { aspectMask: number }) => range.aspectMask,
  "VkImageAspectFlagBits",
);

function formatIs(relation: string, other: (info: Info) => number, test: (info: Info) => boolean): Term<Info> {
  return { path: "format", verb: "be", what: (info) => `${relation}${formatName(other(info))}`, holds: test };
}

const imageFormat = (info: Info): number => info.image.info.format;
const viewedPlaneFormat = (info: Info): number => planeFormat(imageFormat(info), info.subresourceRange.aspectMask);
const sameFormat = formatIs("the image's own, ", imageFormat, (info) => info.format === imageFormat(info));
const viewable = formatIs(
  "compatible with ",
  imageFormat,
  (info) =>
    areCompatible(imageFormat(info), info.format) ||
    !isCompressed(info.format) && mayBeListed(info.image.info, info.format),
);

/** The rule that a view with this usage has one of these format features. */
export function usageNeedsFeature(usage: number, ...features: readonly (number | bigint)[]): Check<Info> {
  return given(viewUsageHas(usage), {
    path: "format",
    verb: "be",
    what: () => `one that has ${features.map(featureNames).join(" or ")} with the image's tiling`,
    holds: (info, c) =>
      features.some((bit) =>
        (bit !== vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV || c.gpu.feature("linearColorAttachment")) &&
        imageHasFeatures(c, info.image, bit, info.format)
      ),
  });
}

function hasAnyFeature({ image, format }: Info, c: RuleContext): boolean {
  const { tiling } = image.info;
  if (externalFormatOf(image.info) !== 0) unknown("features of external formats");
  return tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
    ? ofModifier(image, (modifier) => modifierFacts(c, format, modifier).features !== 0n)
    : c.gpu.formatUsable(format, tiling === vk.VK_IMAGE_TILING_LINEAR ? "linear" : "optimal");
}

type Axis = readonly [base: "baseMipLevel" | "baseArrayLayer", count: "levelCount" | "layerCount"];
const LEVELS: Axis = ["baseMipLevel", "levelCount"];
const LAYERS: Axis = ["baseArrayLayer", "layerCount"];

/** The two rules that a range starts and ends within what `total` counts. It gives nothing where they do not apply. */
function rangeRules(
  [startKey, endKey]: readonly [string, string],
  [base, count]: Axis,
  unit: string,
  total: (info: Info) => number | undefined,
): Record<string, Check<Info>> {
  return {
    [startKey]: (info, c) =>
      info.subresourceRange[base] >= (total(info) ?? Infinity) &&
      c.fail(`subresourceRange.${base}`, `is not one of the ${counted(total(info)!, unit)} of ${info.image}`),
    [endKey]: (info, c) => {
      const { [base]: first, [count]: length } = info.subresourceRange;
      if (length === vk.VK_REMAINING_ARRAY_LAYERS || first + length <= (total(info) ?? Infinity)) return;
      c.fail(
        `subresourceRange.${count}`,
        `from ${first} ends past the ${counted(total(info)!, unit)} of ${info.image}`,
      );
    },
  };
}

/** The rule that a view's own usage is within that of the image's aspect, if `aspect` gives one. */
function usageWithin(aspect: (hasStencilUsage: boolean, aspects: number) => number | undefined): Check<Info> {
  return (info, c) => {
    const at = chained(info, "VkImageViewUsage2CreateInfoKHR") ?? chained(info, "VkImageViewUsageCreateInfo");
    if (!at) return;
    const which = aspect(stencilUsageOf(info.image.info) !== undefined, info.subresourceRange.aspectMask);
    const extra = which !== undefined && viewUsageOf(info) & ~imageUsage(info.image, which);
    if (!extra) return;
    const owner = `${which === STENCIL ? "the stencil aspect of " : ""}${info.image}`;
    c.fail("usage", `has ${flagNames("VkImageUsageFlagBits", extra)}, which ${owner} lacks`, { at });
  };
}

/** A range that starts outside the image has no remaining layers to judge. */
const hasLayers = view.layers.atLeast(1);

export const imageViews: Parts = [
  on("vkCreateImageView", ({ pCreateInfo, pView }) => pView.hold(pCreateInfo.image)),
  rules("vkCreateImageView", {
    "device-09667": needsQueueFamily(VIEW_QUEUES),
    "image-09179": ({ pCreateInfo: { image } }, c) =>
      c.isForeign(image) && c.fail("pCreateInfo.image", `belongs to ${image.device}, not to ${c.device}`),
    "pNext-12444": ({ pCreateInfo }, c) =>
      chained(pCreateInfo, "VkImageViewUsage2CreateInfoKHR") && chained(pCreateInfo, "VkImageViewUsageCreateInfo") &&
      c.fail("pCreateInfo.pNext", "has both VkImageViewUsageCreateInfo and VkImageViewUsage2CreateInfoKHR"),
  }),
  rules("VkImageViewCreateInfo", {
    "image-01020": needsBoundMemory("image"),
    "viewType-01004": given(view.type.is(CUBE_ARRAY), feature("imageCubeArray")),
    "pNext-01970": given(converted, identitySwizzle),
    "pNext-06658": (info, c) => {
      const conversion = chained(info, "VkSamplerYcbcrConversionInfo")?.conversion;
      if (!conversion || conversion.info.format === info.format) return;
      c.fail("format", `differs from that of ${conversion} (${formatName(conversion.info.format)})`);
    },
    "None-12280": needs444Feature,
  }),
  rules("VkImageViewCreateInfo", {
    "image-01003": given(
      view.type.is(CUBE, CUBE_ARRAY),
      ofImage(image.flags.has(vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)),
    ),
    "image-06723": given([view.type.is(D2_ARRAY), ofImage(is3D)], ofImage(image.flags.has(ARRAY_COMPATIBLE))),
    "image-06728": given([view.type.is(D2), ofImage(is3D)], ofImage(image.flags.has(SLICE_COMPATIBLE))),
    "image-04970": given([is2DView, ofImage(is3D)], view.levels.is(1)),
    "image-04972": given(not(ofImage(isSingleSampled)), is2DView),
    "subResourceRange-01021": ({ image, viewType }, c) =>
      VIEW_TYPES[image.info.imageType]?.includes(viewType) === false &&
      c.fail("viewType", `does not suit ${image}, which is ${image.info.imageType + 1}D`),
    "image-04441": ({ image }, c) => {
      const usage = imageUsage(image) | imageUsage(image, STENCIL);
      if (usage & ~VIEWLESS_USAGE) return;
      c.fail("image", `has only the usage ${flagNames("VkImageUsageFlagBits", usage)}, which takes no view`);
    },
    "None-02273": (info, c) => !hasAnyFeature(info, c) && c.fail("format", "has no features with the image's tiling"),
    "usage-02274": usageNeedsFeature(vk.VK_IMAGE_USAGE_SAMPLED_BIT, vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT),
    "usage-02275": usageNeedsFeature(vk.VK_IMAGE_USAGE_STORAGE_BIT, vk.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT),
    "usage-08931": usageNeedsFeature(vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, ...COLOR_FEATURES),
    "usage-02277": usageNeedsFeature(
      vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
      vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
    ),
    "usage-08932": usageNeedsFeature(
      vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
      vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
      ...COLOR_FEATURES,
    ),
    ...rangeRules(
      ["subresourceRange-01478", "subresourceRange-01718"],
      LEVELS,
      "mip level",
      ({ image }) => image.info.mipLevels,
    ),
    ...rangeRules(
      ["image-06724", "subresourceRange-06725"],
      LAYERS,
      "layer",
      (info) =>
        viewsSlices(info) && imageFlags(info.image) & SLICE_COMPATIBLE ? undefined : info.image.info.arrayLayers,
    ),
    ...rangeRules(
      ["image-02724", "subresourceRange-02725"],
      LAYERS,
      "depth slices in this mip level",
      (info) =>
        viewsSlices(info) && imageFlags(info.image) & ARRAY_COMPATIBLE
          ? mipExtent(info.image, info.subresourceRange.baseMipLevel).depth
          : undefined,
    ),
    "imageViewType-04973": given([view.type.is(D1, D2, D3), not(takesTheRest)], view.layers.is(1)),
    "viewType-02960": given([view.type.is(CUBE), not(takesTheRest)], view.layers.is(6)),
    "viewType-02961": given([view.type.is(CUBE_ARRAY), not(takesTheRest)], view.layers.multipleOf(6)),
    "image-12397": given(not(mutable), sameFormat),
    "format-12398": given([ofImage(multiPlanar), view.aspects.is(COLOR), mutable], sameFormat),
    "image-01761": given([mutable, not(blockViews), not(ofImage(multiPlanar))], viewable),
    "image-01583": given(blockViews, viewable),
    "image-07072": given([blockViews, uncompressed], view.levels.is(1)),
    "image-09487": (info, c) =>
      blockViews.holds(info, c) && uncompressed.holds(info, c) && view.layers.read(info) > 1 &&
      !(c.gpu.available("VK_KHR_maintenance6") && c.gpu.limit("blockTexelViewCompatibleMultipleLayers")) &&
      c.fail(view.layers.path, "must be 1 in a view of blocks, without blockTexelViewCompatibleMultipleLayers"),
    "image-01586": given(
      [mutable, view.aspects.isSuch("a plane", (aspects, info) => planeOf(imageFormat(info), aspects))],
      formatIs("compatible with ", viewedPlaneFormat, (info) => areCompatible(info.format, viewedPlaneFormat(info))),
    ),
    "pNext-01585": ({ image, format }, c) => {
      const listed = chained(image.info, "VkImageFormatListCreateInfo")?.pViewFormats;
      if (!listed?.length || listed.includes(format)) return;
      c.fail("format", `is not in the format list of ${image} (${listed.map(formatName).join(", ")})`);
    },
    "subresourceRange-07818": given(
      [view.aspects.has(PLANE_ASPECTS), ofImage(multiPlanar)],
      view.aspects.isSuch(
        "a single plane that the format has",
        (aspects, info) => planeOf(imageFormat(info), aspects & PLANE_ASPECTS),
      ),
    ),
    "subresourceRange-09594": (info, c) => {
      const own = imageFormat(info);
      const allowed = isMultiPlanar(own) ? COLOR | PLANE_ASPECTS : formatAspects(own);
      if (own === vk.VK_FORMAT_UNDEFINED || !(info.subresourceRange.aspectMask & ~allowed)) return;
      c.fail(view.aspects.path, `names an aspect that ${info.image} lacks, as its format is ${formatName(own)}`);
    },
    "format-06415": given([needsConversion, viewUsageHas(vk.VK_IMAGE_USAGE_SAMPLED_BIT)], converted),
    "format-04714": given(halfWidthChroma, ofImage(image.width.multipleOf(2))),
    "format-04715": given(halfHeightChroma, ofImage(image.height.multipleOf(2))),
    "pNext-02662": usageWithin((separate) => separate ? undefined : 0),
    "pNext-02663": usageWithin((separate, aspects) => separate && aspects & STENCIL ? STENCIL : undefined),
    "pNext-02664": usageWithin((separate, aspects) => separate && aspects & ~STENCIL ? 0 : undefined),
  }, { when: ({ image }) => image.info }),
  rules("VkImageViewCreateInfo", {
    "imageViewType-04974": given(view.type.is(D1, D2, D3), remaining("1 layer", (count) => count === 1)),
    "viewType-02962": given(view.type.is(CUBE), remaining("6 layers", (count) => count === 6)),
    "viewType-02963": given(view.type.is(CUBE_ARRAY), remaining("a multiple of 6", (count) => count % 6 === 0)),
  }, { when: (info, c) => takesTheRest.holds(info, c) && hasLayers.holds(info, c) }),
  rules("VkImageSubresourceRange", {
    "levelCount-01720": ({ levelCount }, c) => levelCount === 0 && c.fail("levelCount", "must be greater than 0"),
    "layerCount-01721": ({ layerCount }, c) => layerCount === 0 && c.fail("layerCount", "must be greater than 0"),
    "aspectMask-01670": given(rangeAspects.has(COLOR), rangeAspects.lacks(PLANE_ASPECTS)),
    "aspectMask-02278": always(rangeAspects.lacks(MEMORY_PLANE_ASPECTS)),
  }, {
    // Barriers bring many ranges, nearly all of which pass this one test.
    when: (range) =>
      !range.levelCount || !range.layerCount || range.aspectMask & (PLANE_ASPECTS | MEMORY_PLANE_ASPECTS),
  }),
];

function remaining(what: string, test: (count: number) => boolean): Term<Info> {
  return { ...view.layers.isSuch(what, test), about: (info) => `what remains (${view.layers.read(info)})` };
}
