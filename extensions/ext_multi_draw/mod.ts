/**
 * `VK_EXT_multi_draw`: several draws in one command.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_multi_draw`. */
export const extMultiDraw: Plugin<"VK_EXT_multi_draw"> = {
  name: "VK_EXT_multi_draw",
  requires: [vulkan],
  parts: [drawingRules],
};
