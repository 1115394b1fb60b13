/**
 * `VK_QCOM_tile_shading`: running commands for each tile of a render pass instance.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { perTileRules } from "./per_tile.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_QCOM_tile_shading`. */
export const qcomTileShading: Plugin<"VK_QCOM_tile_shading"> = {
  name: "VK_QCOM_tile_shading",
  requires: [vulkan],
  parts: [
    perTileRules,
    renderPassRules,
    drawingRules,
  ],
};
