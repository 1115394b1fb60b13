import assert from "node:assert/strict";
import { set } from "@vklint/core/testing";
import { chain, dynamic, failing, graphicsPipeline, states, unless, VIEWPORT } from "../vulkan/pipelines/_fixtures.ts";
import { AREA, beginInheriting } from "../vulkan/render_pass/_fixtures.ts";
import { nvInheritedViewportScissor } from "./mod.ts";

const pNext = {
  sType: "VkCommandBufferInheritanceViewportScissorInfoNV",
  viewportScissor2D: true,
  viewportDepthCount: 1,
  pViewportDepths: VIEWPORT,
};
const rectangles = chain("", "VkPipelineDiscardRectangleStateCreateInfoEXT", { pDiscardRectangles: [AREA] });

Deno.test("a pipeline leaves inherited viewport state dynamic", () => {
  assert.deepEqual(
    failing(nvInheritedViewportScissor, {
      extensions: ["VK_NV_inherited_viewport_scissor", "VK_EXT_discard_rectangles"],
      features: ["inheritedViewportScissor2D"],
    }, [
      ...unless(
        "vkCmdBindPipeline-commandBuffer-04808 pipeline",
        set("vkBeginCommandBuffer", { "pBeginInfo.pInheritanceInfo.pNext": null }),
        states("VIEWPORT"),
      ),
      ...unless(
        "vkCmdBindPipeline-commandBuffer-04809 pipeline",
        states("VIEWPORT", "SCISSOR", "DISCARD_RECTANGLE_EXT"),
        rectangles,
      ),
    ], [
      graphicsPipeline("pipeline", dynamic("VIEWPORT", "SCISSOR")),
      beginInheriting({ renderPass: "render pass", pNext }),
      { vkCmdBindPipeline: { commandBuffer: "secondary", pipeline: "pipeline" } },
    ]),
    [],
  );
});
