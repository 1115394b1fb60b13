/**
 * `VK_EXT_image_2d_view_of_3d`: 2D views of one slice of a 3D image.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { image, is3D, SPARSE_IMAGE } from "../vulkan/resources/members.ts";
import { fact, feature, given } from "../vulkan/resources/terms.ts";

const sliceable = image.flags.has(vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT);

/** The plugin for `VK_EXT_image_2d_view_of_3d`. */
export const extImage2dViewOf3d: Plugin<"VK_EXT_image_2d_view_of_3d"> = {
  name: "VK_EXT_image_2d_view_of_3d",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "flags-07755": given(sliceable, is3D),
      "imageType-10197": given(
        [sliceable, image.flags.has(SPARSE_IMAGE)],
        feature("maintenance9"),
        fact("image2DViewOf3DSparse", "supported", (_, c) => c.gpu.limit("image2DViewOf3DSparse")),
      ),
    }),
  ],
};
