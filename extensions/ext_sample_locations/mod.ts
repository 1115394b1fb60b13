/**
 * `VK_EXT_sample_locations`: sample positions that the program chooses.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { renderPassRules } from "./render_pass.ts";
import { pipelines } from "./pipelines.ts";
import { resourceRules } from "./resources.ts";
import { suspension } from "./suspension.ts";

/** The plugin for `VK_EXT_sample_locations`. */
export const extSampleLocations: Plugin<"VK_EXT_sample_locations"> = {
  name: "VK_EXT_sample_locations",
  requires: [vulkan],
  parts: [suspension, pipelines, renderPassRules, resourceRules, drawingRules],
};
