/**
 * `VK_EXT_graphics_pipeline_library`: compiling the four subsets of a graphics pipeline apart, and linking them.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrPipelineLibrary } from "../khr_pipeline_library/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { layouts } from "./layouts.ts";
import { sharedState } from "./shared_state.ts";
import { subsets } from "./subsets.ts";

/** The plugin for `VK_EXT_graphics_pipeline_library`. */
export const extGraphicsPipelineLibrary: Plugin<"VK_EXT_graphics_pipeline_library"> = {
  name: "VK_EXT_graphics_pipeline_library",
  requires: [vulkan, khrPipelineLibrary],
  parts: [subsets, sharedState, layouts],
};
