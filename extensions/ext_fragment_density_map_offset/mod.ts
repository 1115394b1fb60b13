/**
 * `VK_EXT_fragment_density_map_offset`: shifting a fragment density map as an instance ends.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_EXT_fragment_density_map_offset`. */
export const extFragmentDensityMapOffset: Plugin<"VK_EXT_fragment_density_map_offset"> = {
  name: "VK_EXT_fragment_density_map_offset",
  requires: [vulkan],
  parts: [renderPassRules],
};
