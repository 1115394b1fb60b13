/**
 * `VK_EXT_primitive_restart_index`: a restart index of the program's choice.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_primitive_restart_index`. */
export const extPrimitiveRestartIndex: Plugin<"VK_EXT_primitive_restart_index"> = {
  name: "VK_EXT_primitive_restart_index",
  requires: [vulkan],
  parts: [drawingRules],
};
