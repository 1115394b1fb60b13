// Kinds of attachment that extensions add, and that the rules of other extensions ask about.
import { chained, vk, type VkImageView, type VkRenderingAttachmentInfo, type VkRenderingInfo } from "@vklint/core";
import type { Reference } from "./description.ts";

/** The fragment density map of a render pass instance. */
export function densityViewOf(info: VkRenderingInfo): VkImageView | null {
  return chained(info, "VkRenderingFragmentDensityMapAttachmentInfoEXT")?.imageView ?? null;
}

/** The shading rate attachment of a render pass instance. */
export function rateViewOf(info: VkRenderingInfo): VkImageView | null {
  return chained(info, "VkRenderingFragmentShadingRateAttachmentInfoKHR")?.imageView ?? null;
}

/** Whether a subpass resolves to an image of an external format. */
export function isExternalResolve({ role, description }: Reference): boolean {
  return role === "resolve" && description.format === vk.VK_FORMAT_UNDEFINED;
}

/** The same, in dynamic rendering. */
export function isDownsampled({ resolveMode }: VkRenderingAttachmentInfo): boolean {
  return resolveMode === vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID;
}
