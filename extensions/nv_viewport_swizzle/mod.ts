/**
 * `VK_NV_viewport_swizzle`: reordering position components for each viewport.
 *
 * @module
 */
import { type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { ifStatic } from "../vulkan/pipelines/checks.ts";
import { coversViewports } from "../vulkan/pipelines/rasterization.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkPipelineViewportSwizzleStateCreateInfoNV", {
    "viewportCount-01215": ifStatic("VIEWPORT_SWIZZLE_NV", coversViewports("viewportCount")),
  }),
];

/** The plugin for `VK_NV_viewport_swizzle`. */
export const nvViewportSwizzle: Plugin<"VK_NV_viewport_swizzle"> = {
  name: "VK_NV_viewport_swizzle",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
