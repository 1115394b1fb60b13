import assert from "node:assert/strict";
import { after, append, before, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import { pipelineLayout } from "../vulkan/descriptors/_fixtures.ts";
import { bindPipeline, graphicsPipeline, pipelineObjects, stage } from "../vulkan/pipelines/_fixtures.ts";
import { beginRenderPass, endRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer, createBuffer } from "../vulkan/resources/_fixtures.ts";
import {
  begin,
  beginTransformFeedback,
  BINDABLE,
  CREATE_LAYOUT,
  createLayout,
  device,
  EXECUTE,
  generationInfo,
  QUERY,
  querySize,
  spirv,
  token,
  withMeshShaders,
  withTransformFeedback,
} from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { nvDeviceGeneratedCommands } from "./mod.ts";

const PREPROCESS = "vkCmdPreprocessGeneratedCommandsNV";
const PIPELINES = "vkCreateGraphicsPipelines";
const info = (member, value, command = EXECUTE) => set(command, { [`pGeneratedCommandsInfo.${member}`]: value });
const layout = (member, value) => set(CREATE_LAYOUT, { [`pCreateInfo.${member}`]: value });
const pipeline = (members) => replace(PIPELINES, graphicsPipeline("pipeline", members));
const at = (key, member) => `VkGeneratedCommandsInfoNV-${key} pGeneratedCommandsInfo->${member}`;
const suite = { plugins: [nvDeviceGeneratedCommands], device };
const objects = [
  [renderPassObjects, pipelineObjects, graphicsPipeline("other"), graphicsPipeline()],
  [boundBuffer("stream"), boundBuffer("scratch"), boundBuffer("plain", { usage: 1 }), createBuffer("unbound")],
];
const execute = (
  isPreprocessed,
) => [beginRenderPass(), bindPipeline(), { [EXECUTE]: { isPreprocessed, pGeneratedCommandsInfo: generationInfo() } }];
const valid = [objects, createLayout([token("DRAW")]), querySize(8, 512), begin, execute(false)];

Deno.test("generation reads aligned, bound indirect buffers, as many as its layout has", () => {
  const indexed = layout("flags", "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV");
  const stream = (key, member) => `VkIndirectCommandsStreamNV-${key} pGeneratedCommandsInfo->pStreams[0].${member}`;
  const [counts, indices] = ["sequencesCountBuffer", "sequencesIndexBuffer"];
  assert.deepEqual(
    mismatches({
      ...suite,
      valid,
      cases: [
        [[], info("sequencesCountOffset", 1), info("sequencesIndexOffset", 1)],
        [[], indexed, info(counts, "stream"), info("sequencesCountOffset", 4), info(indices, "stream")],
        [stream("buffer-02942", "buffer"), info("pStreams[0].buffer", "plain")],
        [stream("offset-02943", "offset"), info("pStreams[0].offset", 8)],
        [stream("buffer-02975", "buffer"), info("pStreams[0].buffer", "unbound")],
        [at("streamCount-02916", "streamCount"), info("pStreams[1]", { buffer: "stream" })],
        [at("preprocessBuffer-02918", "preprocessBuffer"), info("preprocessBuffer", "plain")],
        [at("preprocessOffset-02919", "preprocessOffset"), info("preprocessOffset", 8)],
        [at("preprocessBuffer-02971", "preprocessBuffer"), info("preprocessBuffer", "unbound")],
        [at(`${counts}-02922`, counts), info(counts, "plain")],
        [at(`${counts}-02923`, "sequencesCountOffset"), info(counts, "stream"), info("sequencesCountOffset", 2)],
        [at(`${counts}-02972`, counts), info(counts, "unbound")],
        [at(`${indices}-02924`, indices), indexed],
        [at(`${indices}-02924`, indices), info(indices, "stream")],
        [at(`${indices}-02925`, indices), indexed, info(indices, "plain")],
        [
          at(`${indices}-02926`, "sequencesIndexOffset"),
          indexed,
          info(indices, "stream"),
          info("sequencesIndexOffset", 4),
        ],
        [at(`${indices}-02973`, indices), indexed, info(indices, "unbound")],
      ],
    }),
    [],
  );
});

Deno.test("the preprocess memory is as large as the driver asked for", () => {
  const QUERY_INFO = "VkGeneratedCommandsMemoryRequirementsInfoNV";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid,
      cases: [
        [[], after(QUERY, querySize(64, 1024)), info("sequencesCount", 4)],
        [[], replace(QUERY), info("sequencesCount", 9), info("preprocessSize", 16)],
        [[], set(QUERY, { "pInfo.pipeline": "other" }), info("preprocessSize", 16)],
        [[], set(QUERY, { pMemoryRequirements: {} }), info("preprocessSize", 16)],
        [`${QUERY_INFO}-maxSequencesCount-02907 pInfo->maxSequencesCount`, after(QUERY, querySize(1025, 4096))],
        [`${QUERY_INFO}-pipelineBindPoint-09075 pInfo->pipeline`, set(QUERY, { "pInfo.pipeline": null })],
        [at("sequencesCount-02917", "sequencesCount"), info("sequencesCount", 9)],
        [at("sequencesCount-02917", "sequencesCount"), info("sequencesCount", 1025), replace(QUERY)],
        [at("preprocessSize-02920", "preprocessSize"), info("preprocessSize", 511)],
        [at("preprocessSize-02920", "preprocessSize"), after(QUERY, querySize(64, 1024)), info("sequencesCount", 9)],
      ],
    }),
    [],
  );
});

Deno.test("the pipeline is the bound one, and has what the tokens use", () => {
  const first = (type, more) => layout("pTokens", [token(type, more), token("DRAW", { offset: 16 })]);
  const groups = (pPipelines = []) => ({
    sType: "VkGraphicsPipelineShaderGroupsCreateInfoNV",
    pGroups: [{ pStages: [stage("VERTEX"), stage("FRAGMENT")], pVertexInputState: {} }],
    pPipelines,
  });
  const ranges = [{ stageFlags: 1, size: 16 }];
  const pushes = [
    before(PIPELINES, pipelineLayout("pushed", [], ranges), pipelineLayout("twin", [], ranges)),
    first("PUSH_CONSTANT", {
      pushconstantPipelineLayout: "pushed",
      pushconstantShaderStageFlags: 1,
      pushconstantSize: 16,
    }),
  ];
  const meshCode = (model) =>
    before(PIPELINES, { vkCreateShaderModule: { pCreateInfo: spirv(model), pShaderModule: "mesh" } });
  const mesh = (
    model,
  ) => [
    withMeshShaders,
    meshCode(model),
    pipeline({ pStages: [stage("MESH", { module: "mesh" }), stage("FRAGMENT")] }),
  ];
  const bothMeshExtensions = withDevice({ extensions: ["VK_NV_mesh_shader"] });
  const draws = (type) => layout("pTokens", [token(type)]);
  assert.deepEqual(
    mismatches({
      ...suite,
      valid,
      cases: [
        [[], first("SHADER_GROUP"), pipeline({ flags: BINDABLE, pNext: groups() })],
        [[], ...pushes, pipeline({ layout: "twin" })],
        [[], draws("DRAW_MESH_TASKS"), ...mesh(5365)],
        [[], draws("DRAW_TASKS"), ...mesh(5268), bothMeshExtensions],
        [`${EXECUTE}-pipeline-02909 pGeneratedCommandsInfo->pipeline`, set("vkCmdBindPipeline", { pipeline: "other" })],
        [at("indirectCommandsLayout-02913", "pipeline"), first("SHADER_GROUP"), pipeline({ flags: BINDABLE })],
        [at("indirectCommandsLayout-02914", "pipeline"), first("SHADER_GROUP"), pipeline({ pNext: groups() })],
        [
          "VkBindShaderGroupIndirectCommandNV-None-02944 pGeneratedCommandsInfo->pipeline",
          first("SHADER_GROUP"),
          pipeline({ flags: BINDABLE, pNext: groups(["other"]) }),
        ],
        [at("indirectCommandsLayout-02915", "pipeline"), ...pushes],
        [at("indirectCommandsLayout-07078", "pipeline"), draws("DRAW_TASKS")],
        [at("indirectCommandsLayout-07078", "pipeline"), draws("DRAW_TASKS"), ...mesh(5365)],
        [at("indirectCommandsLayout-07079", "pipeline"), draws("DRAW_MESH_TASKS"), ...mesh(5268), bothMeshExtensions],
        [`${EXECUTE}-None-02910 commandBuffer`, withTransformFeedback, before(EXECUTE, beginTransformFeedback)],
        [[], withTransformFeedback, before(EXECUTE, beginTransformFeedback, { vkCmdEndTransformFeedbackEXT: {} })],
      ],
    }),
    [],
  );
});

Deno.test("an execution skips preprocessing only after the same preprocessing was done", () => {
  const preprocess = (commandBuffer) => ({ [PREPROCESS]: { commandBuffer, pGeneratedCommandsInfo: generationInfo() } });
  const recorded = (commandBuffer) => [
    { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: { pInheritanceInfo: {} } } },
    preprocess(commandBuffer),
    { vkEndCommandBuffer: { commandBuffer } },
  ];
  const submit = (...pCommandBuffers) => ({ vkQueueSubmit: { pSubmits: [{ pCommandBuffers }] } });
  const elsewhere = (...submits) => [replace(PREPROCESS), replace("vkQueueSubmit", recorded("cb2"), submits)];
  const timeline = [
    withDevice({ features: ["timelineSemaphore"] }),
    before("vkQueueSubmit#0", {
      vkCreateSemaphore: {
        pCreateInfo: { pNext: { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1 } },
        pSemaphore: "ready",
      },
    }),
    set("vkQueueSubmit#0", {
      "pSubmits[0].pNext": { sType: "VkTimelineSemaphoreSubmitInfo", pWaitSemaphoreValues: [1] },
      "pSubmits[0].pWaitSemaphores": ["ready"],
      "pSubmits[0].pWaitDstStageMask": ["VK_PIPELINE_STAGE_ALL_COMMANDS_BIT"],
    }),
  ];
  const protectedPool = [
    withDevice({ features: ["protectedMemory"] }),
    set("vkCreateCommandPool", { "pCreateInfo.flags": "VK_COMMAND_POOL_CREATE_PROTECTED_BIT" }),
    replace("vkQueueSubmit"),
  ];
  const SKIPS = `${EXECUTE}-isPreprocessed-02908`;
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        [
          objects,
          createLayout([token("DRAW")], { flags: "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV" }),
        ],
        [
          querySize(8, 512),
          begin,
          preprocess("cb"),
          execute(true),
          endRenderPass,
          { vkEndCommandBuffer: {} },
          submit("cb"),
        ],
      ],
      cases: [
        [[], ...elsewhere(submit("cb2", "cb"))],
        [[], ...elsewhere(submit("cb2"), submit("cb"))],
        [[], ...elsewhere(submit("cb")), ...timeline],
        [[], replace(PREPROCESS, recorded("secondary"), { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } })],
        [
          [],
          after(PREPROCESS, preprocess("cb")),
          info("preprocessOffset", 512, PREPROCESS),
          info("sequencesCount", 1, PREPROCESS),
        ],
        [
          `${PREPROCESS}-pGeneratedCommandsInfo-02927 pGeneratedCommandsInfo`,
          layout("flags", 0),
          set(EXECUTE, { isPreprocessed: false }),
        ],
        [`${SKIPS} isPreprocessed`, layout("flags", 0), replace(PREPROCESS)],
        [`${SKIPS} pGeneratedCommandsInfo->sequencesCount`, info("sequencesCount", 4)],
        [`${SKIPS} pGeneratedCommandsInfo->pStreams[0]`, info("pStreams[0].offset", 64)],
        [`${SKIPS} pSubmits[0].pCommandBuffers[0]`, replace(PREPROCESS)],
        [`${SKIPS} pSubmits[0].pCommandBuffers[0]`, ...elsewhere(submit("cb", "cb2"))],
        [`${SKIPS} pSubmits[0].pCommandBuffers[1]`, ...elsewhere(submit("cb2", "cb")), info("sequencesCount", 4)],
        [at("pipeline-02912", "pipeline"), info("pipeline", "other", PREPROCESS)],
        [
          "VkGeneratedCommandsInfoNV-pipeline-02912 pSubmits[0].pCommandBuffers[0]",
          ...elsewhere(submit("cb2"), submit("cb")),
          info("pipeline", "other", PREPROCESS),
        ],
        [
          [`${EXECUTE}-commandBuffer-02970 commandBuffer`, `${PREPROCESS}-commandBuffer-02974 commandBuffer`],
          ...protectedPool,
        ],
        [[
          `${CREATE_LAYOUT}-deviceGeneratedCommands-02929`,
          `${QUERY}-deviceGeneratedCommands-02906`,
          `${PREPROCESS}-deviceGeneratedCommands-02928`,
          `${EXECUTE}-deviceGeneratedCommands-02911`,
        ], without(FEATURE)],
        [
          "vkDestroyIndirectCommandsLayoutNV-indirectCommandsLayout-02938 indirectCommandsLayout",
          append({ vkDestroyIndirectCommandsLayoutNV: { indirectCommandsLayout: "sequence" } }),
        ],
      ],
    }),
    [],
  );
});
