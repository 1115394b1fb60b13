/**
 * `VK_EXT_transform_feedback`: capturing vertices in buffers, and vertex streams.
 *
 * @module
 */
import { below, commandNeeds, type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { ifStatic } from "../vulkan/pipelines/checks.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkPipelineRasterizationStateStreamCreateInfoEXT", {
    "geometryStreams-02324": commandNeeds("geometryStreams"),
    "rasterizationStream-02325": ifStatic(
      "RASTERIZATION_STREAM_EXT",
      below("rasterizationStream", "maxTransformFeedbackStreams"),
    ),
    "rasterizationStream-02326": ifStatic(
      "RASTERIZATION_STREAM_EXT",
      ({ rasterizationStream }, c) =>
        rasterizationStream !== 0 && !c.gpu.limit("transformFeedbackRasterizationStreamSelect") &&
        c.fail("rasterizationStream", "must be 0, as the device lacks transformFeedbackRasterizationStreamSelect"),
    ),
  }),
];

/** The plugin for `VK_EXT_transform_feedback`. */
export const extTransformFeedback: Plugin<"VK_EXT_transform_feedback"> = {
  name: "VK_EXT_transform_feedback",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
