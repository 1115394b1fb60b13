/**
 * `VK_ANDROID_external_format_resolve`: resolving to images of external formats.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { colorFormatRules } from "./color_formats.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_ANDROID_external_format_resolve`. */
export const androidExternalFormatResolve: Plugin<"VK_ANDROID_external_format_resolve"> = {
  name: "VK_ANDROID_external_format_resolve",
  requires: [vulkan],
  parts: [
    colorFormatRules,
    pipelines,
    renderPassRules,
    drawingRules,
  ],
};
