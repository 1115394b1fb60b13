import { after, append, before, repeat, replace, set, withDevice, without } from "@vklint/core/testing";
import { RAY_PIPELINE } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import { binding, bindSets, descriptorPool, descriptorSet, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  computePipeline,
  dynamic,
  graphicsPipeline,
  info,
  limits,
  pipelineObjects,
  protectedPool,
  withViews,
} from "../vulkan/pipelines/_fixtures.ts";
import { attachmentDescription, beginRenderPass, into, reference, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import {
  ALL,
  BINDABLE,
  commandLayout,
  COMPUTE,
  device,
  FRAGMENT,
  HEAP_PIPELINE,
  HEAP_SHADER,
  pipelineSet,
  push,
  RAYGEN,
  setToken,
  shaderObject,
  shaderSet,
  token,
  tokens,
  VERTEX,
  vertexToken,
} from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { extDeviceGeneratedCommands } from "./mod.ts";

const EXECUTE = "vkCmdExecuteGeneratedCommandsEXT";
const PREPROCESS = "vkCmdPreprocessGeneratedCommandsEXT";
const QUERY = "vkGetGeneratedCommandsMemoryRequirementsEXT";
const CREATE_SET = "vkCreateIndirectExecutionSetEXT";
const [STREAM, SPACE, PLAIN] = [0x1000, 0x2000, 0x3000];
const plugins = [extDeviceGeneratedCommands];
const placed = (name, address, usage) => [
  addressableBuffer(name, { pNext: { sType: "VkBufferUsageFlags2CreateInfo", usage: usage | 0x20000n } }),
  { vkGetBufferDeviceAddress: { pInfo: { buffer: name } }, return: address },
];
const objects = [pipelineObjects, placed("stream", STREAM, 0x100n), placed("space", SPACE, 1n << 31n), placed("plain", PLAIN, 0n)];
const inputs = { indirectExecutionSet: "set", indirectCommandsLayout: "commands", maxSequenceCount: 16, maxDrawCount: 1 };
const generated = (shaderStages) => ({
  ...inputs,
  shaderStages,
  indirectAddress: STREAM,
  indirectAddressSize: 1024,
  preprocessAddress: SPACE,
  preprocessSize: 256,
});
const query = { [QUERY]: { pInfo: inputs, pMemoryRequirements: { memoryRequirements: { size: 256, alignment: 4, memoryTypeBits: 1 } } } };
const execute = (stages, isPreprocessed = false) => ({ [EXECUTE]: { isPreprocessed, pGeneratedCommandsInfo: generated(stages) } });
const preprocess = (stages) => ({ [PREPROCESS]: { pGeneratedCommandsInfo: generated(stages), stateCommandBuffer: "cb" } });
const executed = editor(EXECUTE, "pGeneratedCommandsInfo");
const preprocessed = editor(PREPROCESS, "pGeneratedCommandsInfo");
const asked = editor(QUERY, "pInfo");
const layout = editor("vkCreateIndirectCommandsLayoutEXT", "pCreateInfo");
const dispatch = token("DISPATCH");
const bindFirst = bindPipeline("first", "COMPUTE");
const naming = (pipeline) => ({ indirectExecutionSet: null, pNext: { sType: "VkGeneratedCommandsPipelineInfoEXT", pipeline } });
const computing = [objects, computePipeline("second", BINDABLE), computePipeline("first", BINDABLE), pipelineSet("first")];
const noQuery = replace(QUERY);

Deno.test("generated dispatches fit their layout, set and buffers", () => {
  const pushing = [
    before("vkCreateIndirectCommandsLayoutEXT", pipelineLayout("pushing", [], [{ stageFlags: COMPUTE, size: 4 }])),
    layout({ pipelineLayout: "pushing" }),
  ];
  const heapPipeline = info(HEAP_PIPELINE, "vkCreateComputePipelines");
  const withShader = (more = {}) => [
    replace(CREATE_SET, shaderObject("object", COMPUTE, more), shaderSet("object")),
    tokens(setToken(COMPUTE, 1), dispatch),
    replace("vkCmdBindPipeline", { vkCmdBindShadersEXT: { pStages: [COMPUTE], pShaders: ["object"] } }),
  ];
  const pushData = tokens(setToken(COMPUTE), push("PUSH_DATA", ALL), dispatch);
  const update = { vkUpdateIndirectExecutionSetPipelineEXT: { indirectExecutionSet: "set", pExecutionSetWrites: [{ index: 1, pipeline: "second" }] } };
  assertCases({
    plugins,
    device,
    valid: [computing, commandLayout(COMPUTE, [setToken(COMPUTE), dispatch]), query, beginCommands, bindFirst, execute(COMPUTE)],
    cases: [
      ["#11009", asked({ maxSequenceCount: 2 ** 21 })],
      ["#11010", asked(naming("first"))],
      ["#11083", executed(naming("first"))],
      [["#11011", "#10241"], tokens(dispatch)],
      [[], tokens(dispatch), asked(naming("first")), executed(naming("first"))],
      [["#11012", "#11080"], tokens(dispatch), asked({ indirectExecutionSet: null }), executed({ indirectExecutionSet: null })],
      [["#11151", "#11002"], tokens(setToken(VERTEX), dispatch)],
      ["#11127", ...withShader(), asked({ pNext: { sType: "VkGeneratedCommandsShaderInfoEXT", pShaders: ["object", "object"] } })],
      ["#11063", executed({ preprocessAddress: 0 })],
      ["#11064", set(QUERY, { "pMemoryRequirements.memoryRequirements.memoryTypeBits": 2 })],
      ["#11071", executed({ preprocessSize: 128 })],
      [[], executed({ preprocessSize: 128, maxSequenceCount: 8 })],
      [[], executed({ preprocessSize: 128 }), after(QUERY, update)],
      ["#11067", executed({ maxSequenceCount: 17 })],
      ["#11067", executed({ maxSequenceCount: 2 ** 21 }), noQuery],
      ["#10246", executed({ maxSequenceCount: 0 })],
      [[], executed({ maxDrawCount: 2 ** 24 })],
      ["#parameter", executed({ indirectAddress: 0 })],
      ["#11364", executed({ indirectAddress: 0x9000 })],
      ["#10894", before(EXECUTE, { vkFreeMemory: { memory: "stream memory" } })],
      ["#00059", append({ vkDestroyBuffer: { buffer: "stream" } }, { vkEndCommandBuffer: {} })],
      ["#11074", executed({ indirectAddress: STREAM + 2 })],
      ["#12407", executed({ indirectAddress: PLAIN })],
      ["#11077", executed({ indirectAddressSize: 0 })],
      ["#11072", executed({ sequenceCountAddress: PLAIN })],
      ["#11073", executed({ sequenceCountAddress: STREAM + 2 })],
      ["#11069", executed({ preprocessAddress: PLAIN })],
      [["#11065", "#11144"], ...pushing, tokens(setToken(COMPUTE), push("PUSH_CONSTANT", COMPUTE), dispatch)],
      [["#11066", "#11144"], ...pushing, tokens(setToken(COMPUTE), push("SEQUENCE_INDEX", COMPUTE), dispatch)],
      ["#11328", pushData],
      [[], pushData, heapPipeline],
      ["#11329", ...pushing, heapPipeline],
      [[], ...withShader()],
      ["#11330", ...withShader(), pushData],
      ["#11331", ...withShader({ flags: HEAP_SHADER }), ...pushing],
      ["#11053", replace("vkCmdBindPipeline", bindPipeline("second", "COMPUTE"))],
      ["#11053", ...withShader(), before(EXECUTE, bindFirst)],
      ["#11047", set(EXECUTE, { isPreprocessed: true })],
      ["#11141", layout({ flags: 1 })],
      ["#11082", before(EXECUTE, preprocess(COMPUTE))],
      ["#11143", set("vkBeginCommandBuffer", { "pBeginInfo.flags": 4 })],
      ["#11061", executed({ shaderStages: COMPUTE | 0x80000 }), withDevice({ extensions: ["VK_HUAWEI_cluster_culling_shader"] })],
      ["#12202", before("vkBeginCommandBuffer", renderPassObjects), before(EXECUTE, beginRenderPass())],
    ],
  });
});

Deno.test("a preprocessed execution matches its preprocessing", () => {
  const submit = append({ vkEndCommandBuffer: {} }, { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } });
  const elsewhere = replace(PREPROCESS, into("cb2", beginCommands), into("cb2", preprocess(COMPUTE)));
  const withoutSet = [tokens(dispatch), noQuery, executed(naming("first")), preprocessed(naming("first"))];
  const bind = (name) => bindSets("layout", [name], { pipelineBindPoint: 1 });
  const sets = [
    replace("vkCreatePipelineLayout", setLayout("set layout", [binding(0, "SAMPLER", 0)]), pipelineLayout("layout", ["set layout"])),
    before("vkBeginCommandBuffer", descriptorPool(), descriptorSet("a", "set layout"), descriptorSet("b", "set layout")),
  ];
  const rayPipeline = (name) => ({ vkCreateRayTracingPipelinesKHR: { pCreateInfos: [RAY_PIPELINE], pPipelines: [name] } });
  const computeFamily = [
    { vkCreateCommandPool: { pCreateInfo: { queueFamilyIndex: 1 }, pCommandPool: "pool 1" } },
    { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool 1" }, pCommandBuffers: ["state"] } },
    into("state", beginCommands),
    into("state", bindFirst),
  ];
  assertCases({
    plugins,
    device,
    valid: [
      computing,
      commandLayout(COMPUTE, [setToken(COMPUTE), dispatch], { flags: 1 }),
      query,
      beginCommands,
      bindFirst,
      preprocess(COMPUTE),
      execute(COMPUTE, true),
    ],
    cases: [
      [["#11089", "#11013", "#11087", "#11059"], without(FEATURE)],
      [["#11081", "#11045"], ...protectedPool],
      ["#11138", set(PREPROCESS, { stateCommandBuffer: "cb2" })],
      [["#11084", "#11051"], before(PREPROCESS, bindPipeline("second", "COMPUTE")), before(EXECUTE, bindFirst)],
      ["#11088", preprocessed({ shaderStages: 0x8 }), replace(EXECUTE)],
      ["#11046", executed({ indirectAddress: STREAM + 4 })],
      [[], submit],
      ["#11046", replace(PREPROCESS), submit],
      [[], replace(PREPROCESS), set(QUERY, { "pMemoryRequirements.memoryRequirements.size": 0 }), submit],
      [[], elsewhere, submit],
      ["#11046", elsewhere, executed({ indirectAddressSize: 512 }), submit],
      ["#11142", repeat(EXECUTE)],
      [[], append(preprocess(COMPUTE), execute(COMPUTE, true))],
      ["#11048", ...sets, before(PREPROCESS, bind("a")), before(EXECUTE, bind("b"))],
      ["#11149", before(PREPROCESS, computeFamily), set(PREPROCESS, { stateCommandBuffer: "state" })],
      [
        "#11052",
        ...withoutSet,
        layout({ shaderStages: RAYGEN, pTokens: [token("TRACE_RAYS2")] }),
        ...[executed, preprocessed].map((edit) => edit({ ...naming("rays"), shaderStages: RAYGEN })),
        before(PREPROCESS, rayPipeline("rays"), rayPipeline("other rays"), bindPipeline("other rays", "RAY_TRACING_KHR")),
        before(EXECUTE, bindPipeline("rays", "RAY_TRACING_KHR")),
      ],
    ],
  });
});

Deno.test("generated draws fit the render pass and the bound pipeline", () => {
  const STAGES = VERTEX | FRAGMENT;
  const withVertices = (unit) => [
    tokens(setToken(STAGES), vertexToken(unit), token("DRAW")),
    info({ pVertexInputState: { pVertexBindingDescriptions: [{ stride: 4 }] } }),
  ];
  const strides = info(dynamic("VERTEX_INPUT_BINDING_STRIDE"));
  const feedback = [
    withDevice({ extensions: ["VK_EXT_transform_feedback"], features: ["transformFeedback"] }),
    before(EXECUTE, { vkCmdBeginTransformFeedbackEXT: {} }),
  ];
  const noSet = [tokens(token("DRAW")), noQuery, executed(naming("first"))];
  const densityMap = [
    withDevice({ extensions: ["VK_EXT_fragment_density_map"], features: ["fragmentDensityMap"] }),
    set("vkCreateRenderPass", {
      "pCreateInfo.pAttachments[1]": attachmentDescription(undefined, { loadOp: 2, storeOp: 1 }),
      "pCreateInfo.pNext": { sType: "VkRenderPassFragmentDensityMapCreateInfoEXT", fragmentDensityMapAttachment: reference(1) },
    }),
    set("vkCreateFramebuffer", { "pCreateInfo.pAttachments[1]": "color" }),
  ];
  assertCases({
    plugins,
    device,
    valid: [
      objects,
      renderPassObjects,
      graphicsPipeline("second", BINDABLE),
      graphicsPipeline("first", BINDABLE),
      pipelineSet("first"),
      commandLayout(STAGES, [setToken(STAGES), token("DRAW_COUNT")]),
      query,
      beginCommands,
      beginRenderPass(),
      bindPipeline("first"),
      execute(STAGES),
    ],
    cases: [
      [["#11146", "#11078"], asked({ maxDrawCount: 2 ** 20 }), executed({ maxDrawCount: 2 ** 20 })],
      ["#10769", replace("vkCmdBeginRenderPass")],
      ["#11079", ...withVertices(0)],
      [[], ...withVertices(0), strides],
      ["#11134", ...withVertices(1), strides],
      ["#11056", ...densityMap],
      ["#11058", ...feedback],
      [[], ...feedback, ...noSet],
      ["#11057", ...feedback, ...noSet, limits({ deviceGeneratedCommandsTransformFeedback: false })],
      ["#11060", layout({ shaderStages: VERTEX }), executed({ shaderStages: VERTEX }), limits({ supportedIndirectCommandsShaderStages: VERTEX })],
      ["#11062", withDevice({ features: ["multiview"] }), withViews(1)],
      [
        "#11049",
        ...noSet,
        layout({ flags: 1 }),
        set(EXECUTE, { isPreprocessed: true }),
        before("vkCmdBeginRenderPass", bindPipeline("second"), preprocess(STAGES)),
        preprocessed(naming("first")),
      ],
    ],
  });
});
