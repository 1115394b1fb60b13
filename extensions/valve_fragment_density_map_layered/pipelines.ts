import { atMost, type Parts, rules } from "@vklint/core";

export const pipelines: Parts = [
  rules("VkPipelineFragmentDensityMapLayeredCreateInfoVALVE", {
    "maxFragmentDensityMapLayers-10825": atMost("maxFragmentDensityMapLayers", "maxFragmentDensityMapLayers"),
  }),
];
