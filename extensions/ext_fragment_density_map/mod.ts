/**
 * `VK_EXT_fragment_density_map`: an attachment that says how densely each region is shaded.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { resourceRules } from "./resources.ts";

/** The plugin for `VK_EXT_fragment_density_map`. */
export const extFragmentDensityMap: Plugin<"VK_EXT_fragment_density_map"> = {
  name: "VK_EXT_fragment_density_map",
  requires: [vulkan],
  parts: [resourceRules, renderPassRules, drawingRules],
};
