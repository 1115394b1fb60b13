// Shading rate images and their views.
import { type Parts, rules, vk } from "@vklint/core";
import { drawnLayoutNotIn, resolveLayoutNotIn } from "../vulkan/render_pass/rendering_attachments.ts";
import { format, image, isOptimal, ofImage } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

const holdsRates = image.usage.has(vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR);

const OPTIMAL = [vk.VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR];

export const resourceRules: Parts = [
  rules("VkRenderingAttachmentInfo", {
    "imageView-06138": drawnLayoutNotIn(OPTIMAL),
    "imageView-06139": resolveLayoutNotIn(OPTIMAL),
  }, { when: (_, c) => c.gpu.enabled("VK_NV_shading_rate_image") }),
  rules("VkImageCreateInfo", { "shadingRateImage-07727": given([holdsRates, feature("shadingRateImage")], isOptimal) }),
  rules("VkImageViewCreateInfo", {
    "image-02087": given([feature("shadingRateImage"), ofImage(holdsRates)], format.is(vk.VK_FORMAT_R8_UINT)),
  }),
];
