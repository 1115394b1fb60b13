import { after, append, before, replace, set, withDevice } from "@vklint/core/testing";
import { pipelineLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  dynamic,
  graphicsPipeline,
  info,
  limits,
  withViews,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  attachmentDescription,
  beginRenderPass,
  reference,
  renderPassObjects,
} from "../vulkan/render_pass/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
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
  setToken,
  shaderObject,
  shaderSet,
  token,
  tokens,
  VERTEX,
  vertexToken,
} from "./_fixtures.ts";
import {
  asked,
  bindFirst,
  computing,
  CREATE_SET,
  dispatch,
  EXECUTE,
  execute,
  executed,
  layout,
  naming,
  noQuery,
  objects,
  PLAIN,
  plugins,
  preprocess,
  preprocessed,
  QUERY,
  query,
  STREAM,
} from "./_generation_fixtures.ts";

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
  const update = {
    vkUpdateIndirectExecutionSetPipelineEXT: {
      indirectExecutionSet: "set",
      pExecutionSetWrites: [{ index: 1, pipeline: "second" }],
    },
  };
  assertCases({
    plugins,
    device,
    valid: [
      computing,
      commandLayout(COMPUTE, [setToken(COMPUTE), dispatch]),
      query,
      beginCommands,
      bindFirst,
      execute(COMPUTE),
    ],
    cases: [
      [
        "VkGeneratedCommandsMemoryRequirementsInfoEXT-maxSequencesCount-11009 pInfo->maxSequenceCount",
        asked({ maxSequenceCount: 2 ** 21 }),
      ],
      [
        "VkGeneratedCommandsMemoryRequirementsInfoEXT-indirectCommandsLayout-11010 pInfo->indirectExecutionSet",
        asked(naming("first")),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11083 pGeneratedCommandsInfo->indirectExecutionSet",
        executed(naming("first")),
      ],
      [[
        "VkGeneratedCommandsMemoryRequirementsInfoEXT-indirectCommandsLayout-11011 pInfo->indirectExecutionSet",
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-10241 pGeneratedCommandsInfo->indirectExecutionSet",
      ], tokens(dispatch)],
      [[], tokens(dispatch), asked(naming("first")), executed(naming("first"))],
      [
        [
          "VkGeneratedCommandsMemoryRequirementsInfoEXT-indirectExecutionSet-11012 pInfo->pNext",
          "VkGeneratedCommandsInfoEXT-indirectExecutionSet-11080 pGeneratedCommandsInfo->pNext",
        ],
        tokens(dispatch),
        asked({ indirectExecutionSet: null }),
        executed({ indirectExecutionSet: null }),
      ],
      [[
        "VkGeneratedCommandsMemoryRequirementsInfoEXT-indirectCommandsLayout-11151 pInfo->indirectExecutionSet",
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11002 pGeneratedCommandsInfo->indirectExecutionSet",
      ], tokens(setToken(VERTEX), dispatch)],
      [
        "VkGeneratedCommandsShaderInfoEXT-pShaders-11127 pInfo->pNext<VkGeneratedCommandsShaderInfoEXT>.pShaders[1]",
        ...withShader(),
        asked({ pNext: { sType: "VkGeneratedCommandsShaderInfoEXT", pShaders: ["object", "object"] } }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-preprocessAddress-11063 pGeneratedCommandsInfo->preprocessAddress",
        executed({ preprocessAddress: 0 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-preprocessAddress-11064 pGeneratedCommandsInfo->preprocessAddress",
        set(QUERY, { "pMemoryRequirements.memoryRequirements.memoryTypeBits": 2 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-preprocessSize-11071 pGeneratedCommandsInfo->preprocessSize",
        executed({ preprocessSize: 128 }),
      ],
      [[], executed({ preprocessSize: 128, maxSequenceCount: 8 })],
      [[], executed({ preprocessSize: 128 }), after(QUERY, update)],
      [
        "VkGeneratedCommandsInfoEXT-maxSequenceCount-11067 pGeneratedCommandsInfo->maxSequenceCount",
        executed({ maxSequenceCount: 17 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-maxSequenceCount-11067 pGeneratedCommandsInfo->maxSequenceCount",
        executed({ maxSequenceCount: 2 ** 21 }),
        noQuery,
      ],
      [
        "VkGeneratedCommandsInfoEXT-maxSequenceCount-10246 pGeneratedCommandsInfo->maxSequenceCount",
        executed({ maxSequenceCount: 0 }),
      ],
      [[], executed({ maxDrawCount: 2 ** 24 })],
      [
        "VkGeneratedCommandsInfoEXT-indirectAddress-parameter pGeneratedCommandsInfo->indirectAddress",
        executed({ indirectAddress: 0 }),
      ],
      ["VkDeviceAddress-size-11364 pGeneratedCommandsInfo->indirectAddress", executed({ indirectAddress: 0x9000 })],
      [
        "VkDeviceAddress-None-10894 pGeneratedCommandsInfo->indirectAddress",
        before(EXECUTE, { vkFreeMemory: { memory: "stream memory" } }),
      ],
      [
        "vkEndCommandBuffer-commandBuffer-00059 commandBuffer",
        append({ vkDestroyBuffer: { buffer: "stream" } }, { vkEndCommandBuffer: {} }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectAddress-11074 pGeneratedCommandsInfo->indirectAddress",
        executed({ indirectAddress: STREAM + 2 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectAddress-12407 pGeneratedCommandsInfo->indirectAddress",
        executed({ indirectAddress: PLAIN }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectAddressSize-11077 pGeneratedCommandsInfo->indirectAddressSize",
        executed({ indirectAddressSize: 0 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-sequenceCountAddress-11072 pGeneratedCommandsInfo->sequenceCountAddress",
        executed({ sequenceCountAddress: PLAIN }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-sequenceCountAddress-11073 pGeneratedCommandsInfo->sequenceCountAddress",
        executed({ sequenceCountAddress: STREAM + 2 }),
      ],
      [
        "VkGeneratedCommandsInfoEXT-preprocessAddress-11069 pGeneratedCommandsInfo->preprocessAddress",
        executed({ preprocessAddress: PLAIN }),
      ],
      [
        [
          "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11065 pGeneratedCommandsInfo->indirectExecutionSet",
          "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11144 pGeneratedCommandsInfo->indirectExecutionSet",
        ],
        ...pushing,
        tokens(setToken(COMPUTE), push("PUSH_CONSTANT", COMPUTE), dispatch),
      ],
      [
        [
          "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11066 pGeneratedCommandsInfo->indirectExecutionSet",
          "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11144 pGeneratedCommandsInfo->indirectExecutionSet",
        ],
        ...pushing,
        tokens(setToken(COMPUTE), push("SEQUENCE_INDEX", COMPUTE), dispatch),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11328 pGeneratedCommandsInfo->indirectExecutionSet",
        pushData,
      ],
      [[], pushData, heapPipeline],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11329 pGeneratedCommandsInfo->indirectExecutionSet",
        ...pushing,
        heapPipeline,
      ],
      [[], ...withShader()],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11330 pGeneratedCommandsInfo->indirectExecutionSet",
        ...withShader(),
        pushData,
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11331 pGeneratedCommandsInfo->indirectExecutionSet",
        ...withShader({ flags: HEAP_SHADER }),
        ...pushing,
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-11053 pGeneratedCommandsInfo->indirectExecutionSet",
        replace("vkCmdBindPipeline", bindPipeline("second", "COMPUTE")),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-11053 pGeneratedCommandsInfo->indirectExecutionSet",
        ...withShader(),
        before(EXECUTE, bindFirst),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11047 pGeneratedCommandsInfo->indirectCommandsLayout",
        set(EXECUTE, { isPreprocessed: true }),
      ],
      ["vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-11141 isPreprocessed", layout({ flags: 1 })],
      [
        "vkCmdPreprocessGeneratedCommandsEXT-pGeneratedCommandsInfo-11082 pGeneratedCommandsInfo->indirectCommandsLayout",
        before(EXECUTE, preprocess(COMPUTE)),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-commandBuffer-11143 commandBuffer",
        set("vkBeginCommandBuffer", { "pBeginInfo.flags": 4 }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-supportedIndirectCommandsShaderStages-11061 pGeneratedCommandsInfo->shaderStages",
        executed({ shaderStages: COMPUTE | 0x80000 }),
        withDevice({ extensions: ["VK_HUAWEI_cluster_culling_shader"] }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-12202 pGeneratedCommandsInfo->indirectCommandsLayout",
        before("vkBeginCommandBuffer", renderPassObjects),
        before(EXECUTE, beginRenderPass()),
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
      "pCreateInfo.pNext": {
        sType: "VkRenderPassFragmentDensityMapCreateInfoEXT",
        fragmentDensityMapAttachment: reference(1),
      },
    }),
    before(
      "vkCreateFramebuffer",
      boundImage("map image", { usage: "VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT" }),
      imageView("map", "map image"),
    ),
    set("vkCreateFramebuffer", { "pCreateInfo.pAttachments[1]": "map" }),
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
      [
        [
          "VkGeneratedCommandsMemoryRequirementsInfoEXT-maxDrawCount-11146 pInfo->maxDrawCount",
          "VkGeneratedCommandsInfoEXT-maxDrawCount-11078 pGeneratedCommandsInfo->maxDrawCount",
        ],
        asked({ maxDrawCount: 2 ** 20 }),
        executed({ maxDrawCount: 2 ** 20 }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-10769 pGeneratedCommandsInfo->indirectCommandsLayout",
        replace("vkCmdBeginRenderPass"),
      ],
      [
        "VkGeneratedCommandsInfoEXT-indirectCommandsLayout-11079 pGeneratedCommandsInfo->indirectCommandsLayout",
        ...withVertices(0),
      ],
      [[], ...withVertices(0), strides],
      [
        "VkIndirectCommandsVertexBufferTokenEXT-vertexBindingUnit-11134 pGeneratedCommandsInfo->indirectCommandsLayout",
        ...withVertices(1),
        strides,
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectCommandsLayout-11056 pGeneratedCommandsInfo->indirectCommandsLayout",
        ...densityMap,
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-indirectExecutionSet-11058 pGeneratedCommandsInfo->indirectExecutionSet",
        ...feedback,
      ],
      [[], ...feedback, ...noSet],
      [
        "vkCmdExecuteGeneratedCommandsEXT-deviceGeneratedCommandsTransformFeedback-11057 commandBuffer",
        ...feedback,
        ...noSet,
        limits({ deviceGeneratedCommandsTransformFeedback: false }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-supportedIndirectCommandsShaderStages-11060 commandBuffer",
        layout({ shaderStages: VERTEX }),
        executed({ shaderStages: VERTEX }),
        limits({ supportedIndirectCommandsShaderStages: VERTEX }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-None-11062 pGeneratedCommandsInfo->indirectExecutionSet",
        withDevice({ features: ["multiview"] }),
        withViews(1),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11049 pGeneratedCommandsInfo->preprocessAddress",
        ...noSet,
        layout({ flags: 1 }),
        set(EXECUTE, { isPreprocessed: true }),
        before("vkCmdBeginRenderPass", bindPipeline("second"), preprocess(STAGES)),
        preprocessed(naming("first")),
      ],
    ],
  });
});
