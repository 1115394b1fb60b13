import assert from "node:assert/strict";
import { chain, failing, limits, topology, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extConservativeRasterization } from "./mod.ts";

const conservative = (extraPrimitiveOverestimationSize) =>
  chain("pRasterizationState", "VkPipelineRasterizationConservativeStateCreateInfoEXT", {
    conservativeRasterizationMode: 1,
    extraPrimitiveOverestimationSize,
  });

Deno.test("conservative rasterization stays within what the device reports", () => {
  assert.deepEqual(
    failing(extConservativeRasterization, {
      extensions: ["VK_EXT_conservative_rasterization"],
      limits: { maxExtraPrimitiveOverestimationSize: 0.5, conservativePointAndLineRasterization: false },
    }, [
      [[], conservative(0.5)],
      [
        "VkPipelineRasterizationConservativeStateCreateInfoEXT-extraPrimitiveOverestimationSize-01769 .pRasterizationState->pNext<VkPipelineRasterizationConservativeStateCreateInfoEXT>.extraPrimitiveOverestimationSize",
        conservative(-0.5),
      ],
      [
        "VkPipelineRasterizationConservativeStateCreateInfoEXT-extraPrimitiveOverestimationSize-01769 .pRasterizationState->pNext<VkPipelineRasterizationConservativeStateCreateInfoEXT>.extraPrimitiveOverestimationSize",
        conservative(0.75),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-conservativePointAndLineRasterization-08892 .pRasterizationState->pNext<VkPipelineRasterizationConservativeStateCreateInfoEXT>.conservativeRasterizationMode",
        limits({ conservativePointAndLineRasterization: true }),
        conservative(0),
        topology("LINE_STRIP"),
      ),
    ]),
    [],
  );
});
