import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { chain, failing, states, unless, viewports } from "../vulkan/pipelines/_fixtures.ts";
import { AREA } from "../vulkan/render_pass/_fixtures.ts";
import { nvScissorExclusive } from "./mod.ts";

const exclusive = (exclusiveScissorCount, pExclusiveScissors = Array(exclusiveScissorCount).fill(AREA)) =>
  chain("pViewportState", "VkPipelineViewportExclusiveScissorStateCreateInfoNV", {
    exclusiveScissorCount,
    pExclusiveScissors,
  });

Deno.test("there are no exclusive scissors, or one for each viewport", () => {
  assert.deepEqual(
    failing(nvScissorExclusive, {
      extensions: ["VK_NV_scissor_exclusive"],
      features: ["exclusiveScissor", "multiViewport"],
      limits: { maxViewports: 2 },
    }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04056 .pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.pExclusiveScissors",
        states("EXCLUSIVE_SCISSOR_NV"),
        exclusive(1, null),
      ),
      [
        "VkPipelineViewportExclusiveScissorStateCreateInfoNV-exclusiveScissorCount-02027 .pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount",
        exclusive(2),
        without("multiViewport"),
      ],
      [
        "VkPipelineViewportExclusiveScissorStateCreateInfoNV-exclusiveScissorCount-02028 .pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount",
        exclusive(3),
      ],
      ...unless(
        "VkPipelineViewportExclusiveScissorStateCreateInfoNV-exclusiveScissorCount-02029 .pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount",
        exclusive(0),
        viewports(2),
        exclusive(1),
      ),
    ]),
    [],
  );
});
