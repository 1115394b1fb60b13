// Depth images that may be rendered with custom sample locations.
import { type Parts, rules, vk } from "@vklint/core";
import { hasDepth } from "../vulkan/formats/facts.ts";
import { format, image } from "../vulkan/resources/members.ts";
import { given } from "../vulkan/resources/terms.ts";

export const resourceRules: Parts = [
  rules("VkImageCreateInfo", {
    "flags-01533": given(
      image.flags.has(vk.VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT),
      format.isSuch("one with depth", hasDepth),
    ),
  }),
];
