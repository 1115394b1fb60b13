import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { failing, info, rendering, unless, viewports, withViews } from "../vulkan/pipelines/_fixtures.ts";
import { qcomMultiviewPerViewViewports } from "./mod.ts";

Deno.test("each view has a viewport and a scissor", () => {
  assert.deepEqual(
    failing(qcomMultiviewPerViewViewports, {
      extensions: ["VK_QCOM_multiview_per_view_viewports"],
      features: ["multiviewPerViewViewports", "multiview", "multiViewport", "dynamicRendering"],
    }, [
      ...unless(
        [
          "VkGraphicsPipelineCreateInfo-pDynamicStates-07730 .pViewportState->viewportCount",
          "VkGraphicsPipelineCreateInfo-pDynamicStates-07731 .pViewportState->scissorCount",
        ],
        viewports(2),
        withViews(2),
      ),
      ...unless(
        [
          "VkGraphicsPipelineCreateInfo-multiviewPerViewViewports-12249 .pViewportState->viewportCount",
          "VkGraphicsPipelineCreateInfo-multiviewPerViewViewports-12250 .pViewportState->scissorCount",
        ],
        without("multiviewPerViewViewports"),
        info(rendering({ viewMask: 3 })),
      ),
    ]),
    [],
  );
});
