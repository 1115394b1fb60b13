/**
 * `VK_QCOM_render_pass_transform`: rotating the output of a render pass instance.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_QCOM_render_pass_transform`. */
export const qcomRenderPassTransform: Plugin<"VK_QCOM_render_pass_transform"> = {
  name: "VK_QCOM_render_pass_transform",
  requires: [vulkan],
  parts: [renderPassRules],
};
