/**
 * `VK_NV_fill_rectangle`: filling the bounding box of a triangle.
 *
 * @module
 */
import { isOneOf, needsApi, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

const pipelines: Parts = [
  rules("VkPipelineRasterizationStateCreateInfo", {
    "polygonMode-01414": needsApi("polygonMode", "VK_NV_fill_rectangle", isOneOf(vk.VK_POLYGON_MODE_FILL_RECTANGLE_NV)),
  }),
];

/** The plugin for `VK_NV_fill_rectangle`. */
export const nvFillRectangle: Plugin<"VK_NV_fill_rectangle"> = {
  name: "VK_NV_fill_rectangle",
  requires: [vulkan],
  parts: [pipelines],
};
