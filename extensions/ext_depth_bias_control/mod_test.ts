import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { chain, failing, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extDepthBiasControl } from "./mod.ts";

const bias = (members) => chain("pRasterizationState", "VkDepthBiasRepresentationInfoEXT", members);

Deno.test("each other kind of depth bias needs its feature", () => {
  assert.deepEqual(
    failing(extDepthBiasControl, { extensions: ["VK_EXT_depth_bias_control"], features: ["depthBiasControl"] }, [
      [
        "VkDepthBiasRepresentationInfoEXT-leastRepresentableValueForceUnormRepresentation-08947 .pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasRepresentation",
        bias({ depthBiasRepresentation: "VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORCE_UNORM_EXT" }),
      ],
      ...unless(
        "VkDepthBiasRepresentationInfoEXT-floatRepresentation-08948 .pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasRepresentation",
        features("floatRepresentation"),
        bias({ depthBiasRepresentation: "VK_DEPTH_BIAS_REPRESENTATION_FLOAT_EXT" }),
      ),
      [
        "VkDepthBiasRepresentationInfoEXT-depthBiasExact-08949 .pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasExact",
        bias({ depthBiasExact: true }),
      ],
    ]),
    [],
  );
});
