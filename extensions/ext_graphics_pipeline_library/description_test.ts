import assert from "node:assert/strict";
import { on, vk } from "@vklint/core";
import { deviceSetup, findingsOf } from "@vklint/core/testing";
import {
  beginCommands,
  bindPipeline,
  dynamic,
  graphicsPipeline,
  pipelineObjects,
} from "../vulkan/pipelines/_fixtures.ts";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { graphicsPipelineOf, isStatic } from "../vulkan/pipelines/description.ts";
import { COLOR_FORMAT, createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { DEVICE, LINKED, ofLibrary, SUBSETS } from "./_fixtures.ts";
import { extGraphicsPipelineLibrary } from "./mod.ts";

/** The description of the pipeline that the calls bind for graphics. */
function described(...calls) {
  let description;
  const probe = {
    name: "probe",
    requires: [extGraphicsPipelineLibrary],
    parts: [on("vkEndCommandBuffer", (_, c) => description = graphicsPipelineOf(boundPipeline(c.recording, 0)))],
  };
  const findings = findingsOf([probe], [
    deviceSetup(DEVICE),
    pipelineObjects,
    createRenderPass(),
    calls,
    beginCommands,
    bindPipeline(),
    { vkEndCommandBuffer: {} },
  ]);
  assert.deepEqual(findings, []);
  return description;
}

const edited = (calls, ...edits) => edits.reduce((all, edit) => edit.calls(all), calls.flat());

Deno.test("a linked pipeline takes each state from the library of its subset", () => {
  const pipeline = described(
    edited(
      LINKED,
      ofLibrary(0, { "pInputAssemblyState.topology": "VK_PRIMITIVE_TOPOLOGY_LINE_LIST", ...dynamic("LINE_WIDTH") }),
      ofLibrary(1, dynamic("CULL_MODE", "BLEND_CONSTANTS")),
      ofLibrary(3, { "pColorBlendState.pAttachments[0].colorWriteMask": 1 }),
    ),
  );
  assert.equal(pipeline.subsets, 15);
  assert.equal(pipeline.stageMask, vk.VK_SHADER_STAGE_VERTEX_BIT | vk.VK_SHADER_STAGE_FRAGMENT_BIT);
  assert.equal(pipeline.inputAssembly.topology, vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST);
  assert.equal(pipeline.colorBlend.pAttachments[0].colorWriteMask, 1);
  assert.deepEqual(pipeline.formats, { colors: [vk[COLOR_FORMAT]], depth: 0, stencil: 0 });
  assert.deepEqual([...pipeline.dynamic], [vk.VK_DYNAMIC_STATE_CULL_MODE]);
});

Deno.test("a state is static only if the pipeline has it and it is not dynamic", () => {
  const pipeline = described(graphicsPipeline("pipeline", dynamic("SCISSOR")));
  const names = ["VIEWPORT", "SCISSOR", "BLEND_CONSTANTS", "DEPTH_TEST_ENABLE", "PATCH_CONTROL_POINTS_EXT"];
  assert.deepEqual(names.filter((name) => isStatic(pipeline, vk[`VK_DYNAMIC_STATE_${name}`])), [
    "VIEWPORT",
    "BLEND_CONSTANTS",
  ]);
});

Deno.test("rasterizer discard drops the fragment libraries that are linked", () => {
  const pipeline = described(
    edited(
      LINKED,
      ofLibrary(1, { "pRasterizationState.rasterizerDiscardEnable": true }),
      ofLibrary(3, dynamic("BLEND_CONSTANTS")),
    ),
  );
  const { subsets, stageMask, viewport, multisample, colorBlend, formats } = pipeline;
  assert.deepEqual([subsets, stageMask, pipeline.dynamic.size], [
    SUBSETS.input | SUBSETS.shaders,
    vk.VK_SHADER_STAGE_VERTEX_BIT,
    0,
  ]);
  assert.deepEqual([viewport, multisample, colorBlend, formats], [null, null, null, null]);
});
