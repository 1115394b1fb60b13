/**
 * `VK_NV_fill_rectangle`: filling the bounding box of a triangle.
 *
 * @module
 */
import { isOneOf, needsApi, type Parts, type Plugin, rules, usedWhen, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

const FILL_RECTANGLE = vk.VK_POLYGON_MODE_FILL_RECTANGLE_NV;

const pipelines: Parts = [
  // This value has a rule of its own, which the implicit rule of the enum would otherwise stop from running.
  usedWhen(
    "VkPipelineRasterizationStateCreateInfo",
    "polygonMode",
    ({ polygonMode }) => polygonMode !== FILL_RECTANGLE,
  ),
  rules("VkPipelineRasterizationStateCreateInfo", {
    "polygonMode-01414": needsApi("polygonMode", "VK_NV_fill_rectangle", isOneOf(FILL_RECTANGLE)),
  }),
];

/** The plugin for `VK_NV_fill_rectangle`. */
export const nvFillRectangle: Plugin<"VK_NV_fill_rectangle"> = {
  name: "VK_NV_fill_rectangle",
  requires: [vulkan],
  parts: [pipelines],
};
