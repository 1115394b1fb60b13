/**
 * `VK_EXT_legacy_dithering`: dithering of color attachments.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_legacy_dithering`. */
export const extLegacyDithering: Plugin<"VK_EXT_legacy_dithering"> = {
  name: "VK_EXT_legacy_dithering",
  requires: [vulkan],
  parts: [drawingRules],
};
