import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { chain, failing, limits, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extTransformFeedback } from "./mod.ts";

const stream = (rasterizationStream) =>
  chain("pRasterizationState", "VkPipelineRasterizationStateStreamCreateInfoEXT", { rasterizationStream });

Deno.test("the rasterized stream is one that the device can select", () => {
  assert.deepEqual(
    failing(extTransformFeedback, {
      extensions: ["VK_EXT_transform_feedback"],
      features: ["geometryStreams"],
      limits: { maxTransformFeedbackStreams: 2, transformFeedbackRasterizationStreamSelect: true },
    }, [
      [
        "VkPipelineRasterizationStateStreamCreateInfoEXT-geometryStreams-02324 .pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT>",
        stream(0),
        without("geometryStreams"),
      ],
      ...unless(
        "VkPipelineRasterizationStateStreamCreateInfoEXT-rasterizationStream-02325 .pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT>.rasterizationStream",
        stream(1),
        stream(2),
      ),
      [
        "VkPipelineRasterizationStateStreamCreateInfoEXT-rasterizationStream-02326 .pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT>.rasterizationStream",
        stream(1),
        limits({ transformFeedbackRasterizationStreamSelect: false }),
      ],
    ]),
    [],
  );
});
