/**
 * `VK_EXT_custom_resolve`: resolving attachments with shaders.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_EXT_custom_resolve`. */
export const extCustomResolve: Plugin<"VK_EXT_custom_resolve"> = {
  name: "VK_EXT_custom_resolve",
  requires: [vulkan],
  parts: [pipelines, renderPassRules, drawingRules],
};
