import assert from "node:assert/strict";
import { replace, without } from "@vklint/core/testing";
import {
  beginCommands,
  bindPipeline,
  chain,
  failing,
  graphicsPipeline,
  limits,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, beginRenderPass, createFramebuffer } from "../vulkan/render_pass/_fixtures.ts";
import { extProvokingVertex } from "./mod.ts";

const last = chain("pRasterizationState", "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT", {
  provokingVertexMode: "VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT",
});

Deno.test("the last vertex provokes only with the feature, and alike in a whole render pass instance", () => {
  assert.deepEqual(
    failing(extProvokingVertex, {
      extensions: ["VK_EXT_provoking_vertex"],
      features: ["provokingVertexLast"],
      limits: { provokingVertexModePerPipeline: false },
    }, [
      [
        "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT-provokingVertexMode-04883 .pRasterizationState->pNext<VkPipelineRasterizationProvokingVertexStateCreateInfoEXT>.provokingVertexMode",
        last,
        without("provokingVertexLast"),
      ],
      ...unless(
        "vkCmdBindPipeline-pipelineBindPoint-04881 pipeline",
        limits({ provokingVertexModePerPipeline: true }),
        last,
      ),
      [[], last, replace("vkCmdBeginRenderPass")],
    ], [
      graphicsPipeline("first"),
      graphicsPipeline(),
      attachmentView("color"),
      createFramebuffer(),
      beginCommands,
      bindPipeline("first"),
      beginRenderPass(),
      bindPipeline(),
    ]),
    [],
  );
});
