// Density maps, subsampled images, and their views and samplers.
import { type Check, type Parts, rules, vk, type VkImageCreateInfo } from "@vklint/core";
import { image, is2D, isOptimal, isSingleSampled, ofImage, SPARSE_IMAGE, view } from "../vulkan/resources/members.ts";
import { feature, given, not } from "../vulkan/resources/terms.ts";
import {
  anisotropic,
  baseLevelOnly,
  clampsInPlane,
  compares,
  nearestMip,
  oneFilter,
  samplerFlags,
  unnormalized,
} from "../vulkan/samplers/members.ts";

const isMap = image.usage.has(vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT);
const subsampled = image.flags.has(vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT);
const subsamples = samplerFlags.has(vk.VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT);
const dynamic = view.flags.has(vk.VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT);

function coversAtMostFramebuffer(
  side: "width" | "height",
  limit: "maxFramebufferWidth" | "maxFramebufferHeight",
): Check<VkImageCreateInfo> {
  return given(
    [isMap, not(feature("fragmentDensityMapOffset"))],
    image[side].atMost(
      `${limit} over minFragmentDensityTexelSize`,
      (_, c) => Math.ceil(c.gpu.limit(limit) / c.gpu.limit("minFragmentDensityTexelSize")[side]),
    ),
  );
}

export const resourceRules: Parts = [
  rules("VkImageCreateInfo", {
    "flags-02557": given(isMap, is2D),
    "samples-02558": given(isMap, isSingleSampled),
    "fragmentDensityMapOffset-06514": coversAtMostFramebuffer("width", "maxFramebufferWidth"),
    "fragmentDensityMapOffset-06515": coversAtMostFramebuffer("height", "maxFramebufferHeight"),
    "flags-02565": given(subsampled, isOptimal),
    "flags-02566": given(subsampled, is2D),
    "flags-02567": given(subsampled, image.flags.lacks(vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)),
    "flags-02568": given(subsampled, image.levels.is(1)),
  }),
  rules("VkImageViewCreateInfo", {
    "flags-02572": given(dynamic, feature("fragmentDensityMapDynamic")),
    "image-02571": given(ofImage(isMap), view.levels.is(1)),
    "flags-04116": given(
      [ofImage(isMap), not(dynamic)],
      ofImage(image.flags.lacks(SPARSE_IMAGE | vk.VK_IMAGE_CREATE_PROTECTED_BIT)),
    ),
  }),
  rules("VkSamplerCreateInfo", {
    "flags-02574": given(subsamples, oneFilter),
    "flags-02575": given(subsamples, nearestMip),
    "flags-02576": given(subsamples, ...baseLevelOnly),
    "flags-02577": given(subsamples, ...clampsInPlane),
    "flags-02578": given(subsamples, not(anisotropic)),
    "flags-02579": given(subsamples, not(compares)),
    "flags-02580": given(subsamples, not(unnormalized)),
  }, { when: subsamples.holds }),
];
