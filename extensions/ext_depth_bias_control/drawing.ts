import { needsFeature, type Parts, rules } from "@vklint/core";

export const drawingRules: Parts = [
  rules("VkDepthBiasInfoEXT", { "depthBiasClamp-08950": needsFeature("depthBiasClamp", "depthBiasClamp") }),
];
