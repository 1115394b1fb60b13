/**
 * `VK_EXT_depth_clip_control`: clip space depth from -1 to 1.
 *
 * @module
 */
import { needsFeature, type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { ifStatic } from "../vulkan/pipelines/checks.ts";

const pipelines: Parts = [
  rules("VkPipelineViewportDepthClipControlCreateInfoEXT", {
    "negativeOneToOne-06470": ifStatic(
      "DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT",
      needsFeature("negativeOneToOne", "depthClipControl"),
    ),
  }),
];

/** The plugin for `VK_EXT_depth_clip_control`. */
export const extDepthClipControl: Plugin<"VK_EXT_depth_clip_control"> = {
  name: "VK_EXT_depth_clip_control",
  requires: [vulkan],
  parts: [pipelines],
};
