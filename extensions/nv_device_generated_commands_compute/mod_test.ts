import assert from "node:assert/strict";
import { append, mismatches, replace, set, without } from "@vklint/core/testing";
import {
  begin,
  BINDABLE,
  CREATE_LAYOUT,
  createLayout,
  device,
  EXECUTE,
  generationInfo,
  QUERY,
  querySize,
  token,
} from "../nv_device_generated_commands/_fixtures.ts";
import { bindPipeline, computePipeline, pipelineObjects, stage } from "../vulkan/pipelines/_fixtures.ts";
import { beginRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { addressableBuffer, boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { nvDeviceGeneratedCommandsCompute } from "./mod.ts";

const CREATE = "vkCreateComputePipelines";
const REQUIREMENTS = "vkGetPipelineIndirectMemoryRequirementsNV";
const ADDRESS = "vkGetPipelineIndirectDeviceAddressNV";
const UPDATE = "vkCmdUpdatePipelineIndirectBufferNV";
const METADATA = "VkComputePipelineIndirectBufferInfoNV";
const PIPELINES = "deviceGeneratedComputePipelines";
const REPLAY = "pipelineDeviceAddressCaptureReplay";
const BASE = 0x10000;
const pipelineBindPoint = "VK_PIPELINE_BIND_POINT_COMPUTE";
const suite = {
  plugins: [nvDeviceGeneratedCommandsCompute],
  device: {
    ...device,
    extensions: [...device.extensions, "VK_NV_device_generated_commands_compute"],
    features: [
      ...device.features,
      "deviceGeneratedCompute",
      PIPELINES,
      "deviceGeneratedComputeCaptureReplay",
      "bufferDeviceAddressCaptureReplay",
    ],
  },
};
const bindable = (name, more = {}) =>
  computePipeline(name, { flags: BINDABLE, pNext: { sType: METADATA, deviceAddress: BASE, size: 256, ...more } });
const objects = [
  [pipelineObjects, addressableBuffer("metadata"), {
    vkGetBufferDeviceAddress: { pInfo: { buffer: "metadata" } },
    return: BASE,
  }],
  {
    [REQUIREMENTS]: {
      pCreateInfo: { flags: BINDABLE, stage: stage("COMPUTE"), layout: "layout" },
      pMemoryRequirements: { memoryRequirements: { size: 256, alignment: 64, memoryTypeBits: 1 } },
    },
  },
  [computePipeline("plain"), bindable("pipeline")],
];
const askAddress = { [ADDRESS]: { pInfo: { pipelineBindPoint, pipeline: "pipeline" } }, return: BASE };
const update = { [UPDATE]: { pipelineBindPoint, pipeline: "pipeline" } };
const created = (member, value) => set(CREATE, { [`pCreateInfos[0].${member}`]: value });
const metadataRule = (key, member) =>
  `${METADATA}-${key} pCreateInfos[0].pNext<${METADATA}>${member ? `.${member}` : ""}`;

Deno.test("a bindable compute pipeline saves its metadata in memory that suits it", () => {
  const INFO = "VkPipelineIndirectDeviceAddressInfoNV";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [objects, askAddress, begin, update],
      cases: [
        [[], created("pNext.size", 8), created("pNext.deviceAddress", BASE + 8), created("stage.pName", "other")],
        ["VkComputePipelineCreateInfo-flags-09008 pCreateInfos[0].pNext", created("pNext", null)],
        [
          "vkDestroyBuffer-buffer-00922 buffer",
          append({ vkEndCommandBuffer: {} }, { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } }),
          append({ vkDestroyBuffer: { buffer: "metadata" } }),
        ],
        [metadataRule("flags-09010"), created("flags", 0)],
        [metadataRule("deviceAddress-09011", "deviceAddress"), created("pNext.deviceAddress", BASE + 32)],
        [metadataRule("deviceAddress-09012", "deviceAddress"), set("vkCreateBuffer", { "pCreateInfo.usage": 0x20100 })],
        [metadataRule("deviceAddress-09012", "deviceAddress"), set("vkCreateBuffer", { "pCreateInfo.usage": 0x20002 })],
        [metadataRule("size-09013", "size"), created("pNext.size", 255)],
        [`${REQUIREMENTS}-pCreateInfo-09083 pCreateInfo`, set(REQUIREMENTS, { "pCreateInfo.flags": 0 })],
        [`${UPDATE}-pipelineBindPoint-09018 pipelineBindPoint`, set(UPDATE, { pipelineBindPoint: 0 })],
        [
          [`${UPDATE}-pipeline-09019 pipeline`, `${UPDATE}-pipeline-09020 pipeline`],
          set(UPDATE, { pipeline: "plain" }),
        ],
        [`${INFO}-pipelineBindPoint-09079 pInfo->pipelineBindPoint`, set(ADDRESS, { "pInfo.pipelineBindPoint": 0 })],
        [
          [`${INFO}-pipeline-09080 pInfo->pipeline`, `${INFO}-pipeline-09081 pInfo->pipeline`],
          set(ADDRESS, { "pInfo.pipeline": "plain" }),
        ],
        [[
          `${REQUIREMENTS}-${PIPELINES}-09082`,
          "VkComputePipelineCreateInfo-flags-09007 pCreateInfos[0]",
          metadataRule(`${PIPELINES}-09009`),
          `${ADDRESS}-${PIPELINES}-09078`,
          `${UPDATE}-${PIPELINES}-09021`,
        ], without(PIPELINES)],
      ],
    }),
    [],
  );
});

Deno.test("a replayed pipeline is the same one again, in memory made for replay", () => {
  const memoryFlags = (flags) => set("vkAllocateMemory", { "pAllocateInfo.pNext.flags": flags });
  const replayRule = (number) => metadataRule(REPLAY + number, REPLAY);
  const pNext = { sType: "VkMemoryAllocateFlagsInfo", flags: 0x6 };
  const replayable = objects.with(0, objects[0].with(1, boundBuffer("metadata", { usage: 0x201ff }, { pNext })));
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [replayable, askAddress, bindable("replayed", { [REPLAY]: BASE })],
      cases: [
        [[], created(`pNext.${REPLAY}`, BASE + 768)],
        [replayRule("-09014"), without("deviceGeneratedComputeCaptureReplay")],
        [replayRule("-09015"), memoryFlags(0x2)],
        [replayRule("-09016"), created("stage.pName", "other")],
        [replayRule("-09017"), created(`pNext.${REPLAY}`, BASE + 32)],
        [replayRule("-09017"), created(`pNext.${REPLAY}`, BASE + 832)],
      ],
    }),
    [],
  );
});

Deno.test("generated dispatches use a saved pipeline, named by the call or by a token but not both", () => {
  const tokens = (...types) => set(CREATE_LAYOUT, { "pCreateInfo.pTokens": types.map((type) => token(type)) });
  const queried = (pipeline) => set(QUERY, { "pInfo.pipeline": pipeline });
  const executed = (pipeline) => set(EXECUTE, { "pGeneratedCommandsInfo.pipeline": pipeline });
  const byToken = tokens("PIPELINE", "DISPATCH");
  const layoutRule = (key, path) => `VkIndirectCommandsLayoutCreateInfoNV-${key} pCreateInfo->${path}`;
  const queryRule = (number) =>
    `VkGeneratedCommandsMemoryRequirementsInfoNV-pipelineBindPoint${number} pInfo->pipeline`;
  const infoRule = (number) => `VkGeneratedCommandsInfoNV-pipelineBindPoint${number} pGeneratedCommandsInfo->pipeline`;
  const onlyLayout = [REQUIREMENTS, CREATE, QUERY, UPDATE, "vkCmdBindPipeline", EXECUTE].map((call) => replace(call));
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        [objects, renderPassObjects, boundBuffer("stream"), boundBuffer("scratch")],
        [createLayout([token("DISPATCH")], { pipelineBindPoint }), querySize(8, 512, { pipelineBindPoint })],
        [begin, update, bindPipeline("pipeline", "COMPUTE"), beginRenderPass()],
        { [EXECUTE]: { pGeneratedCommandsInfo: generationInfo({ pipelineBindPoint }) } },
      ],
      cases: [
        [[], byToken, queried(null), executed(null)],
        [layoutRule("pTokens-09585", "pTokens[1].tokenType"), tokens("PIPELINE", "PIPELINE", "DISPATCH")],
        [layoutRule("pTokens-02935", "pTokens[0].tokenType"), tokens("DRAW")],
        [
          [layoutRule("pipelineBindPoint-09088", "pipelineBindPoint"), `${QUERY}-pInfo-09074 pInfo->pipelineBindPoint`],
          without("deviceGeneratedCompute"),
        ],
        [layoutRule("pipelineBindPoint-09089", "pTokens[0].tokenType"), tokens("INDEX_BUFFER", "DISPATCH")],
        [layoutRule("pipelineBindPoint-09090", "pTokens[0].tokenType"), byToken, without(PIPELINES), ...onlyLayout],
        [queryRule("-09076"), queried(null)],
        [queryRule("-09077"), byToken, executed(null)],
        [[infoRule("-09084"), infoRule("-09085")], executed("plain"), set("vkCmdBindPipeline", { pipeline: "plain" })],
        [infoRule("-09086"), replace(UPDATE)],
        [infoRule("-09087"), byToken, queried(null)],
      ],
    }),
    [],
  );
});
