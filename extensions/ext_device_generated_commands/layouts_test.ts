import { without } from "@vklint/core/testing";
import { pipelineLayout } from "../vulkan/descriptors/_fixtures.ts";
import { limits } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import {
  ALL,
  commandLayout,
  COMPUTE,
  device,
  FRAGMENT,
  MESH,
  push,
  RAYGEN,
  setToken,
  token,
  tokens,
  VERTEX,
  vertexToken,
} from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { extDeviceGeneratedCommands } from "./mod.ts";

const layout = editor("vkCreateIndirectCommandsLayoutEXT", "pCreateInfo");
const stages = (shaderStages) => layout({ shaderStages });
const indices = (mode = 1) => token("INDEX_BUFFER", { pIndexBuffer: { mode } });
const [draw, dispatch, rays] = ["DRAW", "DISPATCH", "TRACE_RAYS2"].map((type) => token(type));
const constants = push("PUSH_CONSTANT", VERTEX);
const ranges = [{ stageFlags: VERTEX, size: 16 }];
const inChain = layout({
  pipelineLayout: null,
  pNext: { sType: "VkPipelineLayoutCreateInfo", pPushConstantRanges: ranges },
});
const noCounts = limits({ deviceGeneratedCommandsMultiDrawIndirectCount: false });

Deno.test("a command layout has tokens that go together", () =>
  assertCases({
    plugins: [extDeviceGeneratedCommands],
    device,
    valid: [
      pipelineLayout("layout", [], ranges),
      commandLayout(VERTEX | FRAGMENT, [draw], { pipelineLayout: "layout" }),
    ],
    cases: [
      ["vkCreateIndirectCommandsLayoutEXT-deviceGeneratedCommands-11089", without(FEATURE)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-indirectStride-11090 pCreateInfo->indirectStride",
        layout({ indirectStride: 132 }),
      ],
      ["VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11091 pCreateInfo->shaderStages", stages(VERTEX | 0x8)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-tokenCount-11092 pCreateInfo->tokenCount",
        tokens(...[0, 1, 2, 3].map(vertexToken), draw),
      ],
      [[], tokens(setToken(VERTEX), vertexToken(), indices(), token("DRAW_INDEXED"))],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11093 pCreateInfo->pTokens[1].type",
        tokens(setToken(VERTEX), setToken(VERTEX), draw),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11145 pCreateInfo->pTokens[1].type",
        tokens(push("SEQUENCE_INDEX", VERTEX), push("SEQUENCE_INDEX", VERTEX, 4), draw),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11094 pCreateInfo->pTokens[1].type",
        tokens(push("SEQUENCE_INDEX", VERTEX), push("PUSH_DATA_SEQUENCE_INDEX", ALL, 4), draw),
      ],
      ["VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11095 pCreateInfo->pTokens[0].type", tokens(indices(), draw)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11096 pCreateInfo->pTokens[0].type",
        stages(MESH),
        tokens(vertexToken(), token("DRAW_MESH_TASKS")),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11097 pCreateInfo->pTokens[1].data.pVertexBuffer->vertexBindingUnit",
        tokens(vertexToken(), vertexToken(), draw),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11099 pCreateInfo->pTokens[1].data.pPushConstant->updateRange",
        tokens(push("PUSH_CONSTANT", VERTEX, 0, 8), push("SEQUENCE_INDEX", VERTEX, 4), draw),
      ],
      ["VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11100 pCreateInfo->pTokens[0].type", tokens(constants)],
      ["VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11100 pCreateInfo->pTokens[0].type", tokens(draw, constants)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11139 pCreateInfo->pTokens[1].type",
        tokens(constants, setToken(VERTEX), draw),
      ],
      [[], tokens(constants, draw), inChain],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11101 pCreateInfo->pipelineLayout",
        tokens(constants, draw),
        inChain,
        without("dynamicGeneratedPipelineLayout"),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11102 pCreateInfo->pNext",
        tokens(constants, draw),
        layout({ pipelineLayout: null }),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11103 pCreateInfo->pTokens[1].offset",
        tokens({ ...constants, offset: 8 }, draw),
      ],
      [[
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11104 pCreateInfo->shaderStages",
        "VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11110 pCreateInfo->pTokens[0].type",
      ], stages(COMPUTE)],
      [[
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11105 pCreateInfo->shaderStages",
        "VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11109 pCreateInfo->pTokens[0].type",
      ], tokens(dispatch)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11106 pCreateInfo->shaderStages",
        tokens(token("DRAW_MESH_TASKS")),
      ],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11107 pCreateInfo->shaderStages",
        tokens(token("DRAW_MESH_TASKS_NV")),
      ],
      [
        [
          "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11108 pCreateInfo->shaderStages",
          "VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11110 pCreateInfo->pTokens[0].type",
        ],
        stages(COMPUTE),
        tokens(rays),
      ],
      [
        [
          "VkIndirectCommandsLayoutCreateInfoEXT-pTokens-11105 pCreateInfo->shaderStages",
          "VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11111 pCreateInfo->pTokens[0].type",
        ],
        stages(RAYGEN),
        tokens(dispatch),
      ],
      ["VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11112 pCreateInfo->shaderStages", stages(VERTEX | MESH)],
      [[], stages(ALL), tokens(dispatch)],
      [
        "VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11112 pCreateInfo->shaderStages",
        stages(ALL),
        without("descriptorHeap"),
      ],
      ["VkIndirectCommandsLayoutCreateInfoEXT-shaderStages-11113 pCreateInfo->shaderStages", stages(FRAGMENT)],
      ["VkIndirectCommandsLayoutTokenEXT-offset-11124 pCreateInfo->pTokens[0].offset", tokens({ ...draw, offset: 68 })],
      ["VkIndirectCommandsLayoutTokenEXT-offset-11125 pCreateInfo->pTokens[0].offset", tokens({ ...draw, offset: 2 })],
      [
        "VkIndirectCommandsLayoutTokenEXT-meshShader-11126 pCreateInfo->pTokens[0].type",
        stages(MESH),
        tokens(token("DRAW_MESH_TASKS")),
        without("VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader"),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-rayTracingMaintenance1-11128 pCreateInfo->pTokens[0].type",
        stages(RAYGEN),
        tokens(rays),
        without("rayTracingMaintenance1"),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-deviceGeneratedCommandsMultiDrawIndirectCount-11129 pCreateInfo->pTokens[0].type",
        noCounts,
        tokens(token("DRAW_COUNT")),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-deviceGeneratedCommandsMultiDrawIndirectCount-11130 pCreateInfo->pTokens[0].type",
        noCounts,
        stages(MESH),
        tokens(token("DRAW_MESH_TASKS_COUNT")),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-deviceGeneratedCommandsMultiDrawIndirectCount-11131 pCreateInfo->pTokens[0].type",
        noCounts,
        stages(MESH),
        tokens(token("DRAW_MESH_TASKS_COUNT_NV")),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-descriptorHeap-11332 pCreateInfo->pTokens[0].type",
        tokens(push("PUSH_DATA", ALL), draw),
        without("descriptorHeap"),
      ],
      [
        "VkIndirectCommandsLayoutTokenEXT-type-11333 pCreateInfo->pTokens[0].data.pPushConstant->updateRange.stageFlags",
        tokens(push("PUSH_DATA", VERTEX), draw),
      ],
      [
        "VkIndirectCommandsPushConstantTokenEXT-updateRange-11132 pCreateInfo->pTokens[0].data.pPushConstant->updateRange",
        tokens(push("PUSH_CONSTANT", VERTEX, 12, 8), draw),
      ],
      [
        "VkIndirectCommandsPushConstantTokenEXT-updateRange-11132 pCreateInfo->pTokens[0].data.pPushConstant->updateRange",
        tokens(push("PUSH_CONSTANT", FRAGMENT), draw),
        inChain,
      ],
      [
        "VkIndirectCommandsPushConstantTokenEXT-size-11133 pCreateInfo->pTokens[0].data.pPushConstant->updateRange.size",
        tokens(push("SEQUENCE_INDEX", VERTEX, 0, 8), draw),
      ],
      [
        "VkIndirectCommandsIndexBufferTokenEXT-mode-parameter pCreateInfo->pTokens[0].data.pIndexBuffer->mode",
        tokens(indices(0), token("DRAW_INDEXED")),
      ],
      [
        "VkIndirectCommandsIndexBufferTokenEXT-mode-11136 pCreateInfo->pTokens[0].data.pIndexBuffer->mode",
        tokens(indices(2), token("DRAW_INDEXED")),
      ],
      [
        "VkIndirectCommandsExecutionSetTokenEXT-shaderStages-11137 pCreateInfo->pTokens[0].data.pExecutionSet->shaderStages",
        tokens(setToken(VERTEX | 0x2), draw),
      ],
    ],
  }));
