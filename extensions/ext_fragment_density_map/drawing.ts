import { type Parts, vk } from "@vklint/core";
import { attachmentNeedsFlag } from "../vulkan/drawing/attachments.ts";
import { withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";

export const drawingRules: Parts = drawRules({
  "imageView-06184": attachmentNeedsFlag(
    "VkRenderingFragmentDensityMapAttachmentInfoEXT",
    vk.VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT,
  ),
}, withExtension("VK_EXT_fragment_density_map"));
