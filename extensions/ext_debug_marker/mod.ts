/**
 * `VK_EXT_debug_marker`: the older way to name objects and regions. Findings show them like those of debug utils.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { markers } from "./markers.ts";

/** The plugin for `VK_EXT_debug_marker`. */
export const extDebugMarker: Plugin<"VK_EXT_debug_marker"> = {
  name: "VK_EXT_debug_marker",
  requires: [vulkan],
  parts: markers,
};
