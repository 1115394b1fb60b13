/**
 * `VK_NV_shading_rate_image`: shading rates from an image and palettes, and the order of coarse samples.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { commands } from "./commands.ts";
import { drawingRules } from "./drawing.ts";
import { resourceRules } from "./resources.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_NV_shading_rate_image`. */
export const nvShadingRateImage: Plugin<"VK_NV_shading_rate_image"> = {
  name: "VK_NV_shading_rate_image",
  requires: [vulkan],
  parts: [commands, pipelines, resourceRules, drawingRules],
};
