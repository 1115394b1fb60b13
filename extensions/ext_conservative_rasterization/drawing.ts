import type { Parts } from "@vklint/core";
import { failDraw, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { current, rasterizedClass, rasterizes } from "../vulkan/dynamic_state/current.ts";

export const drawingRules: Parts = drawRules({
  "conservativePointAndLineRasterization-07499": (c) => {
    const shape = current(c, "CONSERVATIVE_RASTERIZATION_MODE_EXT") && rasterizes(c) && rasterizedClass(c);
    if (shape !== "points" && shape !== "lines" || c.gpu.limit("conservativePointAndLineRasterization")) return;
    failDraw(
      c,
      `${shape} are drawn conservatively, but the device lacks conservativePointAndLineRasterization`,
      "CONSERVATIVE_RASTERIZATION_MODE_EXT",
    );
  },
}, withExtension("VK_EXT_conservative_rasterization"));
