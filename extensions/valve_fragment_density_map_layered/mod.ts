/**
 * `VK_VALVE_fragment_density_map_layered`: a fragment density map for each layer.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_VALVE_fragment_density_map_layered`. */
export const valveFragmentDensityMapLayered: Plugin<"VK_VALVE_fragment_density_map_layered"> = {
  name: "VK_VALVE_fragment_density_map_layered",
  requires: [vulkan],
  parts: [pipelines, renderPassRules, drawingRules],
};
