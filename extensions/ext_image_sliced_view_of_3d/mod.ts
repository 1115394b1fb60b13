/**
 * `VK_EXT_image_sliced_view_of_3d`: 3D views of some slices of a 3D image.
 *
 * @module
 */
import { commandNeeds, type Plugin, type RuleContext, rules, vk, type VkImageViewCreateInfo } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { mipExtent } from "../vulkan/resources/facts.ts";
import { is3D, ofImage, view } from "../vulkan/resources/members.ts";
import { chains, given, onEnclosing } from "../vulkan/resources/terms.ts";

const sliced = chains("VkImageViewSlicedCreateInfoEXT");

function viewOf(c: RuleContext): VkImageViewCreateInfo {
  return c.enclosing as VkImageViewCreateInfo;
}

function depthOf(c: RuleContext): number {
  return mipExtent(viewOf(c).image, viewOf(c).subresourceRange.baseMipLevel).depth;
}

/** The plugin for `VK_EXT_image_sliced_view_of_3d`. */
export const extImageSlicedViewOf3d: Plugin<"VK_EXT_image_sliced_view_of_3d"> = {
  name: "VK_EXT_image_sliced_view_of_3d",
  requires: [vulkan],
  parts: [
    rules("VkImageViewSlicedCreateInfoEXT", {
      "sliceOffset-07867": ({ sliceOffset }, c) =>
        sliceOffset >= depthOf(c) &&
        c.fail("sliceOffset", `is not one of the ${counted(depthOf(c), "slice")} of the mip level`),
      "sliceCount-07868": ({ sliceOffset, sliceCount }, c) => {
        if (sliceCount === 0) c.fail("sliceCount", "must be greater than 0");
        else if (sliceCount !== vk.VK_REMAINING_3D_SLICES_EXT && sliceOffset + sliceCount > depthOf(c)) {
          c.fail("sliceCount", `from ${sliceOffset} ends past the ${counted(depthOf(c), "slice")} of the mip level`);
        }
      },
      "image-07869": onEnclosing<VkImageViewCreateInfo>(given(sliced, ofImage(is3D))),
      "viewType-07909": onEnclosing<VkImageViewCreateInfo>(given(sliced, view.type.is(vk.VK_IMAGE_VIEW_TYPE_3D))),
      "None-07870": onEnclosing<VkImageViewCreateInfo>(given(sliced, view.levels.is(1))),
      "None-07871": commandNeeds("imageSlicedViewOf3D"),
    }),
  ],
};
