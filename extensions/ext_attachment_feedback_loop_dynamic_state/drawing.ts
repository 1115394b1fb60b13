import { commandNeeds, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { mustSet, shadesFragments, withFeature } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { DEPTH_STENCIL_ASPECTS } from "../vulkan/formats/facts.ts";

export const drawingRules: Parts = [
  rules("vkCmdSetAttachmentFeedbackLoopEnableEXT", {
    "attachmentFeedbackLoopDynamicState-08862": commandNeeds("attachmentFeedbackLoopDynamicState"),
    "aspectMask-08863": ({ aspectMask }, c) =>
      aspectMask & ~(vk.VK_IMAGE_ASPECT_COLOR_BIT | DEPTH_STENCIL_ASPECTS) &&
      c.fail("aspectMask", "may have only the color, depth and stencil aspects"),
    "attachmentFeedbackLoopLayout-08864": needsFeature("aspectMask", "attachmentFeedbackLoopLayout"),
  }),
  drawRules({
    "None-08877": mustSet(
      "ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT",
      withFeature("attachmentFeedbackLoopDynamicState"),
      shadesFragments,
    ),
  }),
];
