/**
 * `VK_KHR_fragment_shading_rate`: shading several pixels at once, at a rate from the pipeline, the primitive or an
 * attachment.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { rates } from "./rates.ts";
import { renderPassRules } from "./render_pass.ts";
import { resourceRules } from "./resources.ts";

/** The plugin for `VK_KHR_fragment_shading_rate`. */
export const khrFragmentShadingRate: Plugin<"VK_KHR_fragment_shading_rate"> = {
  name: "VK_KHR_fragment_shading_rate",
  requires: [vulkan],
  parts: [resourceRules, renderPassRules, rates, drawingRules],
};
