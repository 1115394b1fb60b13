/**
 * `VK_EXT_attachment_feedback_loop_dynamic_state`: feedback loops as dynamic state.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_attachment_feedback_loop_dynamic_state`. */
export const extAttachmentFeedbackLoopDynamicState: Plugin<"VK_EXT_attachment_feedback_loop_dynamic_state"> = {
  name: "VK_EXT_attachment_feedback_loop_dynamic_state",
  requires: [vulkan],
  parts: [drawingRules],
};
