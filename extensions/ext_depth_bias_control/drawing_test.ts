import { drawSuite, first, inRendering, setter } from "../vulkan/drawing/_fixtures.ts";
import { features, together } from "../vulkan/_fixtures.ts";
import { info, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extDepthBiasControl } from "./mod.ts";

const bias = setter("DepthBias2EXT", { pDepthBiasInfo: { depthBiasClamp: 1 } });
const biased = together(states("DEPTH_BIAS"), info({ "pRasterizationState.depthBiasEnable": true }));

drawSuite("the second form of the command sets the depth bias, and clamps only with the feature", {
  plugin: extDepthBiasControl,
  device: { extensions: ["VK_EXT_depth_bias_control"] },
  valid: inRendering,
}, [
  ...unless(
    "VkDepthBiasInfoEXT-depthBiasClamp-08950 pDepthBiasInfo->depthBiasClamp",
    features("depthBiasClamp"),
    biased,
    first(bias),
  ),
]);
