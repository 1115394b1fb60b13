import { drawSuite, first, having, inRendering, setTopology } from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import { chain, limits, states, topology, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extConservativeRasterization } from "./mod.ts";

const conservative = chain("pRasterizationState", "VkPipelineRasterizationConservativeStateCreateInfoEXT", {
  conservativeRasterizationMode: "VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE_EXT",
});
const anyTopology = together(
  having("VK_EXT_extended_dynamic_state3"),
  limits({ dynamicPrimitiveTopologyUnrestricted: true }),
  states("PRIMITIVE_TOPOLOGY"),
);

drawSuite("points and lines are drawn conservatively only where the device can", {
  plugin: extConservativeRasterization,
  device: {
    extensions: ["VK_EXT_conservative_rasterization"],
    limits: { conservativePointAndLineRasterization: false },
  },
  valid: inRendering,
}, [
  [[], conservative],
  [[], topology("LINE_LIST")],
  ...unless(
    "conservativePointAndLineRasterization-07499",
    limits({ conservativePointAndLineRasterization: true }),
    together(conservative, anyTopology, first(setTopology("LINE_LIST"))),
  ),
]);
