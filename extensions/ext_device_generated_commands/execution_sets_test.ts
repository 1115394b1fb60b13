import { before, replace, without } from "@vklint/core/testing";
import { RAY_PIPELINE } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import { binding, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { computePipeline, dynamic, graphicsPipeline, info, limits, pipelineObjects, stage } from "../vulkan/pipelines/_fixtures.ts";
import { createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { BINDABLE, COMPUTE, device, FRAGMENT, HEAP_PIPELINE, HEAP_SHADER, pipelineSet, shaderObject, shaderSet, VERTEX } from "./_fixtures.ts";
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
  [UPDATE_PIPELINES]: { indirectExecutionSet: "set", pExecutionSetWrites: indices.map((index) => ({ index, pipeline: "second" })) },
});
const shaderWrites = (...indices) => ({
  [UPDATE_SHADERS]: { indirectExecutionSet: "set", pExecutionSetWrites: indices.map((index) => ({ index, shader: "other" })) },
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
      ["#11013", without(FEATURE)],
      ["#11015", binds(0x11), ...startsWith(computePipeline("third", BINDABLE))],
      ["#11016", binds(0x20), replace(UPDATE_PIPELINES)],
      ["#11017", binds(0x11), ...startsWith({ vkCreateRayTracingPipelinesKHR: { pCreateInfos: [{ ...RAY_PIPELINE, ...BINDABLE }], pPipelines: ["third"] } })],
      ["#11018", created({ maxPipelineCount: 0 })],
      ["#11018", created({ maxPipelineCount: 9 })],
      ["#11019", first({ layout: "dynamic layout" })],
      ["#11153", first({ pNext: null })],
      ["#11026", replace(UPDATE_PIPELINES, pipelineWrites(2))],
      ["#11027", info({ pNext: null })],
      ["#11030", binds(0x10)],
      ["#11041", replace(UPDATE_PIPELINES, shaderWrites(1))],
      [["#11037", "#11042"], replace(UPDATE_PIPELINES, pipelineWrites(0, 1, 1))],
      ["#11324", info(HEAP_PIPELINE)],
      ["#11325", first(HEAP_PIPELINE)],
      ["#11039", info({ layout: "pushing layout" })],
      ["#11040", info(dynamic("LINE_WIDTH"))],
      ["#11040", info({ "pRasterizationState.cullMode": 1 })],
      [[], first(dynamic("CULL_MODE")), info({ ...dynamic("CULL_MODE"), "pRasterizationState.cullMode": 1 })],
      ["#11152", info({ pStages: [stage("VERTEX")] })],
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
      [["#11014", "#11022"], limits({ maxIndirectShaderObjectCount: 0 })],
      ["#11020", limits({ supportedIndirectCommandsShaderStagesShaderBinding: FRAGMENT })],
      ["#11021", created({ maxShaderCount: 0 })],
      ["#11036", created({ maxShaderCount: 1 })],
      ["#11023", created({ pInitialShaders: ["fragment", "other"] })],
      ["#11154", shader("vertex", { flags: 0 })],
      [[], shader("vertex", { pSetLayouts: ["plain"] }), layouts("plain")],
      ["#10929", shader("vertex", { pSetLayouts: ["dynamic"] }), layouts("plain")],
      ["#11024", layouts("dynamic")],
      ["#11321", ...heap("vertex")],
      ["#11322", ...heap("fragment")],
      ["#11323", ...heap("vertex", "fragment"), layouts()],
      ["#11031", replace(UPDATE_SHADERS, shaderWrites(4))],
      ["#11032", shader("other", { flags: 0 })],
      ["#11033", shader("other", { stage: COMPUTE })],
      ["#11035", replace(UPDATE_SHADERS, pipelineWrites(1))],
      ["#11043", replace(UPDATE_SHADERS, shaderWrites(2, 2))],
      ["#11326", ...heap("other")],
      ["#11327", ...heap("vertex", "fragment")],
      ["#11140", shader("other", { pPushConstantRanges: [{ stageFlags: FRAGMENT, size: 4 }] })],
    ],
  });
});
