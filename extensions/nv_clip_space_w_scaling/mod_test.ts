import assert from "node:assert/strict";
import { chain, failing, states, unless, viewports } from "../vulkan/pipelines/_fixtures.ts";
import { nvClipSpaceWScaling } from "./mod.ts";

const scaling = (members) =>
  chain("pViewportState", "VkPipelineViewportWScalingStateCreateInfoNV", { viewportWScalingEnable: true, ...members });

Deno.test("W scaling has factors for each viewport", () => {
  assert.deepEqual(
    failing(nvClipSpaceWScaling, { extensions: ["VK_NV_clip_space_w_scaling"], features: ["multiViewport"] }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-01715 .pViewportState->pNext<VkPipelineViewportWScalingStateCreateInfoNV>.pViewportWScalings",
        states("VIEWPORT_W_SCALING_NV"),
        scaling({ viewportCount: 1 }),
      ),
      ...unless(
        "VkPipelineViewportStateCreateInfo-viewportWScalingEnable-01726 .pViewportState->pNext<VkPipelineViewportWScalingStateCreateInfoNV>.viewportCount",
        viewports(1),
        viewports(2),
        scaling({ pViewportWScalings: [{}] }),
      ),
    ]),
    [],
  );
});
