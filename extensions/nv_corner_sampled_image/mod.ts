/**
 * `VK_NV_corner_sampled_image`: images whose texels lie on the corners of the grid.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { isDepthOrStencil } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { format, image, is2D, is3D } from "../vulkan/resources/members.ts";
import { given, not } from "../vulkan/resources/terms.ts";

const cornerSampled = image.flags.has(vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV);
const wideAndHigh = [image.width.atLeast(2), image.height.atLeast(2)];

/** The plugin for `VK_NV_corner_sampled_image`. */
export const nvCornerSampledImage: Plugin<"VK_NV_corner_sampled_image"> = {
  name: "VK_NV_corner_sampled_image",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "flags-02050": given(cornerSampled, image.type.isNot(vk.VK_IMAGE_TYPE_1D)),
      "flags-02051": given(
        cornerSampled,
        image.flags.lacks(vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT),
        not(format.isSuch("a depth or stencil format", isDepthOrStencil)),
      ),
      "flags-02052": given([cornerSampled, is2D], ...wideAndHigh),
      "flags-02053": given([cornerSampled, is3D], ...wideAndHigh, image.depth.atLeast(2)),
    }, { when: cornerSampled.holds }),
  ],
};
