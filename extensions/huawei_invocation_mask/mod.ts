/**
 * `VK_HUAWEI_invocation_mask`: an image that turns the invocations of a ray trace off.
 *
 * @module
 */
import {
  type Check,
  commandNeeds,
  type Plugin,
  rules,
  undecidable,
  vk,
  type VkImageView,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";
import { format, image, ofImage, view } from "../vulkan/resources/members.ts";
import { always, createdWith, feature, given, type Term } from "../vulkan/resources/terms.ts";

const USAGE = vk.VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI;
const isMask = image.usage.has(USAGE);
const holdsBytes = format.is(vk.VK_FORMAT_R8_UINT);

function ofView(term: Term<VkImageViewCreateInfo>): Check<{ readonly imageView: VkImageView | null }> {
  const check = always<{ readonly imageView: VkImageView }>(createdWith("imageView", term));
  return ({ imageView }, c) => imageView && check({ imageView }, c);
}

/** The plugin for `VK_HUAWEI_invocation_mask`. */
export const huaweiInvocationMask: Plugin<"VK_HUAWEI_invocation_mask"> = {
  name: "VK_HUAWEI_invocation_mask",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", { "usage-04992": given(isMask, image.tiling.is(vk.VK_IMAGE_TILING_LINEAR)) }),
    rules("VkImageViewCreateInfo", {
      "invocationMask-04993": given([feature("invocationMask"), ofImage(isMask)], holdsBytes),
    }),
    rules("vkCmdBindInvocationMaskHUAWEI", {
      "None-04976": commandNeeds("invocationMask"),
      "imageView-04977": ofView(view.type.is(vk.VK_IMAGE_VIEW_TYPE_2D)),
      "imageView-04978": ofView(holdsBytes),
      "imageView-04979": needsUsage("imageView", USAGE),
      "imageView-04980": ({ imageView, imageLayout }, c) =>
        imageView && imageLayout !== vk.VK_IMAGE_LAYOUT_GENERAL &&
        c.fail("imageLayout", "must be VK_IMAGE_LAYOUT_GENERAL"),
    }),
    undecidable("vkCmdBindInvocationMaskHUAWEI", { "None-04982": "it depends on the contents of the image" }),
  ],
};
