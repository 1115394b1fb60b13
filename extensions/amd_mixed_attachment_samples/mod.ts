/**
 * `VK_AMD_mixed_attachment_samples`: attachments with different sample counts.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_AMD_mixed_attachment_samples`. */
export const amdMixedAttachmentSamples: Plugin<"VK_AMD_mixed_attachment_samples"> = {
  name: "VK_AMD_mixed_attachment_samples",
  requires: [vulkan],
  parts: [pipelines, renderPassRules, drawingRules],
};
