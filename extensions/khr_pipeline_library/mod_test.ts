import assert from "node:assert/strict";
import { append, before, replace } from "@vklint/core/testing";
import { beginCommands, bindPipeline, failing, graphicsPipeline } from "../vulkan/pipelines/_fixtures.ts";
import { khrPipelineLibrary } from "./mod.ts";

const library = graphicsPipeline("library", { flags: "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR", pStages: [] });
const linked = graphicsPipeline("pipeline", {
  pStages: [],
  pNext: { sType: "VkPipelineLibraryCreateInfoKHR", pLibraries: ["library"] },
});
const destroy = { vkDestroyPipeline: { pipeline: "library" } };
const submit = [{ vkEndCommandBuffer: {} }, { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } }];

Deno.test("only libraries are linked, and they are in use with their pipeline", () => {
  assert.deepEqual(
    failing(khrPipelineLibrary, { extensions: ["VK_KHR_pipeline_library"] }, [
      [
        "VkPipelineLibraryCreateInfoKHR-pLibraries-03381 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        replace("vkCreateGraphicsPipelines#0", graphicsPipeline("library")),
      ],
      ["vkDestroyPipeline-pipeline-00765 pipeline", append(submit, destroy)],
      ["vkCmdBindPipeline-pipeline-parameter pipeline", before("vkBeginCommandBuffer", destroy)],
    ], [library, linked, beginCommands, bindPipeline()]),
    [],
  );
});
