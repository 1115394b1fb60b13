import { type Parts, vk } from "@vklint/core";
import { attachmentNeedsFlag } from "../vulkan/drawing/attachments.ts";
import { mustSet, withExtension, withFeature } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { rasterizes } from "../vulkan/dynamic_state/current.ts";

export const drawingRules: Parts = drawRules({
  "pipelineFragmentShadingRate-09238": mustSet(
    "FRAGMENT_SHADING_RATE_KHR",
    withFeature("pipelineFragmentShadingRate"),
    rasterizes,
  ),
  "imageView-06183": attachmentNeedsFlag(
    "VkRenderingFragmentShadingRateAttachmentInfoKHR",
    vk.VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
  ),
}, withExtension("VK_KHR_fragment_shading_rate"));
