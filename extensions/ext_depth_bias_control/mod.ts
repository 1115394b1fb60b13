/**
 * `VK_EXT_depth_bias_control`: other units for depth bias, and exact bias.
 *
 * @module
 */
import { isOneOf, needsFeature, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkDepthBiasRepresentationInfoEXT", {
    "leastRepresentableValueForceUnormRepresentation-08947": needsFeature(
      "depthBiasRepresentation",
      "leastRepresentableValueForceUnormRepresentation",
      isOneOf(vk.VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORCE_UNORM_EXT),
    ),
    "floatRepresentation-08948": needsFeature(
      "depthBiasRepresentation",
      "floatRepresentation",
      isOneOf(vk.VK_DEPTH_BIAS_REPRESENTATION_FLOAT_EXT),
    ),
    "depthBiasExact-08949": needsFeature("depthBiasExact", "depthBiasExact"),
  }),
];

/** The plugin for `VK_EXT_depth_bias_control`. */
export const extDepthBiasControl: Plugin<"VK_EXT_depth_bias_control"> = {
  name: "VK_EXT_depth_bias_control",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
