import assert from "node:assert/strict";
import { chain, failing, unless } from "../vulkan/pipelines/_fixtures.ts";
import { valveFragmentDensityMapLayered } from "./mod.ts";

const layers = (maxFragmentDensityMapLayers) =>
  chain("", "VkPipelineFragmentDensityMapLayeredCreateInfoVALVE", { maxFragmentDensityMapLayers });

Deno.test("a pipeline has no more density map layers than the device", () => {
  assert.deepEqual(
    failing(
      valveFragmentDensityMapLayered,
      {
        extensions: ["VK_EXT_fragment_density_map", "VK_VALVE_fragment_density_map_layered"],
        limits: { maxFragmentDensityMapLayers: 2 },
      },
      unless(
        "VkPipelineFragmentDensityMapLayeredCreateInfoVALVE-maxFragmentDensityMapLayers-10825 .pNext<VkPipelineFragmentDensityMapLayeredCreateInfoVALVE>.maxFragmentDensityMapLayers",
        layers(2),
        layers(3),
      ),
    ),
    [],
  );
});
