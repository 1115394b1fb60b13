/**
 * `VK_EXT_multisampled_render_to_single_sampled`: multisampled rendering without multisampled attachments.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { resourceRules } from "./resources.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_EXT_multisampled_render_to_single_sampled`. */
export const extMultisampledRenderToSingleSampled: Plugin<"VK_EXT_multisampled_render_to_single_sampled"> = {
  name: "VK_EXT_multisampled_render_to_single_sampled",
  requires: [vulkan],
  parts: [pipelines, resourceRules, renderPassRules, drawingRules],
};
