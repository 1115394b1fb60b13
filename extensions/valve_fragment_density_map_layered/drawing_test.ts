import { DRAW, drawSuite } from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  flags2,
  graphicsPipeline,
  info,
  pipelineObjects,
  rendering,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands, beginRendering } from "../vulkan/render_pass/_fixtures.ts";
import { valveFragmentDensityMapLayered } from "./mod.ts";

const layered = (maxFragmentDensityMapLayers) =>
  info({
    "pNext[1]": flags2("PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE"),
    "pNext[2]": { sType: "VkPipelineFragmentDensityMapLayeredCreateInfoVALVE", maxFragmentDensityMapLayers },
  });

drawSuite("an instance has no more layers of density than its pipeline expects", {
  plugin: valveFragmentDensityMapLayered,
  device: {
    extensions: ["VK_EXT_fragment_density_map", "VK_VALVE_fragment_density_map_layered"],
    features: ["fragmentDensityMap", "fragmentDensityMapLayered", "maintenance5"],
  },
  valid: [
    [pipelineObjects, graphicsPipeline("pipeline", rendering({ pColorAttachmentFormats: [] })), beginCommands],
    [
      beginRendering([], { flags: "VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE", layerCount: 2 }),
      bindPipeline(),
      DRAW,
    ],
  ],
}, unless("layers-10831", layered(2), layered(1)));
