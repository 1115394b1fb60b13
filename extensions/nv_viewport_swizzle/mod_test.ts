import assert from "node:assert/strict";
import { chain, failing, unless, viewports } from "../vulkan/pipelines/_fixtures.ts";
import { nvViewportSwizzle } from "./mod.ts";

Deno.test("there is a swizzle for each viewport", () => {
  assert.deepEqual(
    failing(
      nvViewportSwizzle,
      { extensions: ["VK_NV_viewport_swizzle"], features: ["multiViewport"] },
      unless(
        "VkPipelineViewportSwizzleStateCreateInfoNV-viewportCount-01215 .pViewportState->pNext<VkPipelineViewportSwizzleStateCreateInfoNV>.viewportCount",
        viewports(1),
        viewports(2),
        chain("pViewportState", "VkPipelineViewportSwizzleStateCreateInfoNV", { pViewportSwizzles: [{}] }),
      ),
    ),
    [],
  );
});
