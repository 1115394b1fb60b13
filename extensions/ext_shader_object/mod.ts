/**
 * `VK_EXT_shader_object`: shaders that are created and bound without pipelines.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { creationRules } from "./creation.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_shader_object`. */
export const extShaderObject: Plugin<"VK_EXT_shader_object"> = {
  name: "VK_EXT_shader_object",
  requires: [vulkan],
  parts: [creationRules, drawingRules],
};
