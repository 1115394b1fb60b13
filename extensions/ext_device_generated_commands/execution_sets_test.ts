import { before, replace, without } from "@vklint/core/testing";
import { RAY_PIPELINE } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import { binding, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  computePipeline,
  dynamic,
  graphicsPipeline,
  info,
  limits,
  pipelineObjects,
  stage,
} from "../vulkan/pipelines/_fixtures.ts";
import { createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import {
  BINDABLE,
  COMPUTE,
  device,
  FRAGMENT,
  HEAP_PIPELINE,
  HEAP_SHADER,
  pipelineSet,
  shaderObject,
  shaderSet,
  VERTEX,
} from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { extDeviceGeneratedCommands } from "./mod.ts";

const CREATE = "vkCreateIndirectExecutionSetEXT";
const UPDATE_PIPELINES = "vkUpdateIndirectExecutionSetPipelineEXT";
const UPDATE_SHADERS = "vkUpdateIndirectExecutionSetShaderEXT";
const plugins = [extDeviceGeneratedCommands];
const objects = [
  pipelineObjects,
  createRenderPass(),
  setLayout("plain", [binding(0, "UNIFORM_BUFFER")]),
  setLayout("dynamic", [binding(0, "UNIFORM_BUFFER_DYNAMIC")]),
  pipelineLayout("dynamic layout", ["dynamic"]),
  pipelineLayout("pushing layout", [], [{ stageFlags: VERTEX, size: 4 }]),
  graphicsPipeline("first", BINDABLE),
  graphicsPipeline("second", BINDABLE),
  shaderObject("vertex", VERTEX),
  shaderObject("fragment", FRAGMENT),
  shaderObject("other", FRAGMENT),
];
const pipelineWrites = (...indices) => ({
  [UPDATE_PIPELINES]: {
    indirectExecutionSet: "set",
    pExecutionSetWrites: indices.map((index) => ({ index, pipeline: "second" })),
  },
});
const shaderWrites = (...indices) => ({
  [UPDATE_SHADERS]: {
    indirectExecutionSet: "set",
    pExecutionSetWrites: indices.map((index) => ({ index, shader: "other" })),
  },
});

Deno.test("the pipelines of an execution set are like its initial one", () => {
  const first = (members) => info(members, "vkCreateGraphicsPipelines:first");
  const created = editor(CREATE, "pCreateInfo.info.pPipelineInfo");
  const binds = (stages) => limits({ supportedIndirectCommandsShaderStagesPipelineBinding: stages });
  const startsWith = (call) => [before(CREATE, call), created({ initialPipeline: "third" }), replace(UPDATE_PIPELINES)];
  assertCases({
    plugins,
    device,
    valid: [objects, pipelineSet("first"), pipelineWrites(1)],
    cases: [
      [[
        "VkGraphicsPipelineCreateInfo-flags-11000 pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        "VkGraphicsPipelineCreateInfo-flags-11000 pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        "vkCreateIndirectExecutionSetEXT-deviceGeneratedCommands-11013",
      ], without(FEATURE)],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-supportedIndirectCommandsShaderStagesPipelineBinding-11015 pCreateInfo->info.pPipelineInfo->initialPipeline",
        binds(0x11),
        ...startsWith(computePipeline("third", BINDABLE)),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-supportedIndirectCommandsShaderStagesPipelineBinding-11016 pCreateInfo->info.pPipelineInfo->initialPipeline",
        binds(0x20),
        replace(UPDATE_PIPELINES),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-supportedIndirectCommandsShaderStagesPipelineBinding-11017 pCreateInfo->info.pPipelineInfo->initialPipeline",
        binds(0x11),
        ...startsWith({
          vkCreateRayTracingPipelinesKHR: { pCreateInfos: [{ ...RAY_PIPELINE, ...BINDABLE }], pPipelines: ["third"] },
        }),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-maxPipelineCount-11018 pCreateInfo->info.pPipelineInfo->maxPipelineCount",
        created({ maxPipelineCount: 0 }),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-maxPipelineCount-11018 pCreateInfo->info.pPipelineInfo->maxPipelineCount",
        created({ maxPipelineCount: 9 }),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-initialPipeline-11019 pCreateInfo->info.pPipelineInfo->initialPipeline",
        first({ layout: "dynamic layout" }),
      ],
      [
        "VkIndirectExecutionSetPipelineInfoEXT-initialPipeline-11153 pCreateInfo->info.pPipelineInfo->initialPipeline",
        first({ pNext: null }),
      ],
      [
        "VkWriteIndirectExecutionSetPipelineEXT-index-11026 pExecutionSetWrites[0].index",
        replace(UPDATE_PIPELINES, pipelineWrites(2)),
      ],
      ["VkWriteIndirectExecutionSetPipelineEXT-pipeline-11027 pExecutionSetWrites[0].pipeline", info({ pNext: null })],
      ["VkWriteIndirectExecutionSetPipelineEXT-pipeline-11030 pExecutionSetWrites[0].pipeline", binds(0x10)],
      [
        "vkUpdateIndirectExecutionSetShaderEXT-indirectExecutionSet-11041 indirectExecutionSet",
        replace(UPDATE_PIPELINES, shaderWrites(1)),
      ],
      [[
        "vkUpdateIndirectExecutionSetPipelineEXT-executionSetWriteCount-11037 executionSetWriteCount",
        "vkUpdateIndirectExecutionSetPipelineEXT-pExecutionSetWrites-11042 pExecutionSetWrites[2].index",
      ], replace(UPDATE_PIPELINES, pipelineWrites(0, 1, 1))],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-initialPipeline-11324 pExecutionSetWrites[0].pipeline",
        info(HEAP_PIPELINE),
      ],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-initialPipeline-11325 pExecutionSetWrites[0].pipeline",
        first(HEAP_PIPELINE),
      ],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-None-11039 pExecutionSetWrites[0].pipeline",
        info({ layout: "pushing layout" }),
      ],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-None-11040 pExecutionSetWrites[0].pipeline",
        info(dynamic("LINE_WIDTH")),
      ],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-None-11040 pExecutionSetWrites[0].pipeline",
        info({ "pRasterizationState.cullMode": 1 }),
      ],
      [[], first(dynamic("CULL_MODE")), info({ ...dynamic("CULL_MODE"), "pRasterizationState.cullMode": 1 })],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-initialPipeline-11152 pExecutionSetWrites[0].pipeline",
        info({ pStages: [stage("VERTEX")] }),
      ],
    ],
  });
});

Deno.test("the shaders of an execution set are like its initial ones", () => {
  const shader = (name, members) => info(members, `vkCreateShadersEXT:${name}`);
  const heap = (...names) => names.map((name) => shader(name, { flags: HEAP_SHADER }));
  const created = editor(CREATE, "pCreateInfo.info.pShaderInfo");
  const layouts = (...pSetLayouts) => created({ pSetLayoutInfos: [{ pSetLayouts }, {}] });
  assertCases({
    plugins,
    device,
    valid: [objects, shaderSet("vertex", "fragment"), shaderWrites(2)],
    cases: [
      [[
        "VkIndirectExecutionSetCreateInfoEXT-maxIndirectShaderObjectCount-11014 pCreateInfo->type",
        "VkIndirectExecutionSetShaderInfoEXT-maxShaderCount-11022 pCreateInfo->info.pShaderInfo->maxShaderCount",
      ], limits({ maxIndirectShaderObjectCount: 0 })],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pInitialShaders-11020 pCreateInfo->info.pShaderInfo->pInitialShaders[0]",
        limits({ supportedIndirectCommandsShaderStagesShaderBinding: FRAGMENT }),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-maxShaderCount-11021 pCreateInfo->info.pShaderInfo->maxShaderCount",
        created({ maxShaderCount: 0 }),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-maxShaderCount-11036 pCreateInfo->info.pShaderInfo->maxShaderCount",
        created({ maxShaderCount: 1 }),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-stage-11023 pCreateInfo->info.pShaderInfo->pInitialShaders[1]",
        created({ pInitialShaders: ["fragment", "other"] }),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pInitialShaders-11154 pCreateInfo->info.pShaderInfo->pInitialShaders[0]",
        shader("vertex", { flags: 0 }),
      ],
      [[], shader("vertex", { pSetLayouts: ["plain"] }), layouts("plain")],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pSetLayoutInfos-10929 pCreateInfo->info.pShaderInfo->pSetLayoutInfos[0].pSetLayouts[0]",
        shader("vertex", { pSetLayouts: ["dynamic"] }),
        layouts("plain"),
      ],
      [
        "VkIndirectExecutionSetShaderLayoutInfoEXT-pSetLayouts-11024 pCreateInfo->info.pShaderInfo->pSetLayoutInfos[0].pSetLayouts[0]",
        layouts("dynamic"),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pInitialShaders-11321 pCreateInfo->info.pShaderInfo->pInitialShaders[1]",
        ...heap("vertex"),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pInitialShaders-11322 pCreateInfo->info.pShaderInfo->pInitialShaders[1]",
        ...heap("fragment"),
      ],
      [
        "VkIndirectExecutionSetShaderInfoEXT-pInitialShaders-11323 pCreateInfo->info.pShaderInfo->pSetLayoutInfos",
        ...heap("vertex", "fragment"),
        layouts(),
      ],
      [
        "VkWriteIndirectExecutionSetShaderEXT-index-11031 pExecutionSetWrites[0].index",
        replace(UPDATE_SHADERS, shaderWrites(4)),
      ],
      [
        "VkWriteIndirectExecutionSetShaderEXT-shader-11032 pExecutionSetWrites[0].shader",
        shader("other", { flags: 0 }),
      ],
      [
        "VkWriteIndirectExecutionSetShaderEXT-pInitialShaders-11033 pExecutionSetWrites[0].shader",
        shader("other", { stage: COMPUTE }),
      ],
      [
        "vkUpdateIndirectExecutionSetPipelineEXT-indirectExecutionSet-11035 indirectExecutionSet",
        replace(UPDATE_SHADERS, pipelineWrites(1)),
      ],
      [
        "vkUpdateIndirectExecutionSetShaderEXT-pExecutionSetWrites-11043 pExecutionSetWrites[1].index",
        replace(UPDATE_SHADERS, shaderWrites(2, 2)),
      ],
      ["vkUpdateIndirectExecutionSetShaderEXT-pInitialShaders-11326 pExecutionSetWrites[0].shader", ...heap("other")],
      [
        "vkUpdateIndirectExecutionSetShaderEXT-pInitialShaders-11327 pExecutionSetWrites[0].shader",
        ...heap("vertex", "fragment"),
      ],
      [
        "vkUpdateIndirectExecutionSetShaderEXT-pExecutionSetWrites-11140 pExecutionSetWrites[0].shader",
        shader("other", { pPushConstantRanges: [{ stageFlags: FRAGMENT, size: 4 }] }),
      ],
    ],
  });
});
