/**
 * `VK_EXT_fragment_density_map2`: density maps that are read at the end of recording.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { image, ofImage, view } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";
import { descriptors } from "./descriptors.ts";

const deferred = view.flags.has(vk.VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT);

/** The plugin for `VK_EXT_fragment_density_map2`. */
export const extFragmentDensityMap2: Plugin<"VK_EXT_fragment_density_map2"> = {
  name: "VK_EXT_fragment_density_map2",
  requires: [vulkan],
  parts: [
    descriptors,
    rules("VkImageViewCreateInfo", {
      "flags-03567": given(deferred, feature("fragmentDensityMapDeferred")),
      "flags-03568": given(deferred, view.flags.lacks(vk.VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT)),
      "image-03569": given([
        ofImage(image.flags.has(vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT)),
        ofImage(image.usage.has(vk.VK_IMAGE_USAGE_SAMPLED_BIT)),
      ], view.layers.within("maxSubsampledArrayLayers")),
    }),
  ],
};
