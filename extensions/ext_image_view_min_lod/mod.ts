/**
 * `VK_EXT_image_view_min_lod`: views that clamp their level of detail.
 *
 * @module
 */
import { needsFeature, type Plugin, rules, type VkImageViewCreateInfo } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { viewRangeOf } from "../vulkan/resources/facts.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_EXT_image_view_min_lod`. */
export const extImageViewMinLod: Plugin<"VK_EXT_image_view_min_lod"> = {
  name: "VK_EXT_image_view_min_lod",
  requires: [vulkan],
  parts: [
    descriptors,
    rules("VkImageViewMinLodCreateInfoEXT", {
      "minLod-06455": needsFeature("minLod", "minLod"),
      "minLod-06456": ({ minLod }, c) => {
        const { baseMipLevel, levelCount } = viewRangeOf(c.enclosing as VkImageViewCreateInfo);
        const last = baseMipLevel + levelCount - 1;
        if (minLod > last) c.fail("minLod", `is above the view's last mip level (${last})`);
      },
    }),
  ],
};
