/**
 * `VK_NVX_multiview_per_view_attributes`: shaders that write the positions of all views at once.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_NVX_multiview_per_view_attributes`. */
export const nvxMultiviewPerViewAttributes: Plugin<"VK_NVX_multiview_per_view_attributes"> = {
  name: "VK_NVX_multiview_per_view_attributes",
  requires: [vulkan],
  parts: [pipelines, renderPassRules],
};
