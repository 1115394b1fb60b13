/**
 * `VK_EXT_attachment_feedback_loop_layout`: a layout for images that are drawn to and sampled at once.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_EXT_attachment_feedback_loop_layout`. */
export const extAttachmentFeedbackLoopLayout: Plugin<"VK_EXT_attachment_feedback_loop_layout"> = {
  name: "VK_EXT_attachment_feedback_loop_layout",
  requires: [vulkan],
  parts: [renderPassRules],
};
