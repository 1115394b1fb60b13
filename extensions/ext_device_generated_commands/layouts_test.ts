import { without } from "@vklint/core/testing";
import { pipelineLayout } from "../vulkan/descriptors/_fixtures.ts";
import { limits } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { ALL, commandLayout, COMPUTE, device, FRAGMENT, MESH, push, RAYGEN, setToken, token, tokens, VERTEX, vertexToken } from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { extDeviceGeneratedCommands } from "./mod.ts";

const layout = editor("vkCreateIndirectCommandsLayoutEXT", "pCreateInfo");
const stages = (shaderStages) => layout({ shaderStages });
const indices = (mode = 1) => token("INDEX_BUFFER", { pIndexBuffer: { mode } });
const [draw, dispatch, rays] = ["DRAW", "DISPATCH", "TRACE_RAYS2"].map((type) => token(type));
const constants = push("PUSH_CONSTANT", VERTEX);
const ranges = [{ stageFlags: VERTEX, size: 16 }];
const inChain = layout({ pipelineLayout: null, pNext: { sType: "VkPipelineLayoutCreateInfo", pPushConstantRanges: ranges } });
const noCounts = limits({ deviceGeneratedCommandsMultiDrawIndirectCount: false });

Deno.test("a command layout has tokens that go together", () =>
  assertCases({
    plugins: [extDeviceGeneratedCommands],
    device,
    valid: [pipelineLayout("layout", [], ranges), commandLayout(VERTEX | FRAGMENT, [draw], { pipelineLayout: "layout" })],
    cases: [
      ["#11089", without(FEATURE)],
      ["#11090", layout({ indirectStride: 132 })],
      ["#11091", stages(VERTEX | 0x8)],
      ["#11092", tokens(...[0, 1, 2, 3].map(vertexToken), draw)],
      [[], tokens(setToken(VERTEX), vertexToken(), indices(), token("DRAW_INDEXED"))],
      ["#11093", tokens(setToken(VERTEX), setToken(VERTEX), draw)],
      ["#11145", tokens(push("SEQUENCE_INDEX", VERTEX), push("SEQUENCE_INDEX", VERTEX, 4), draw)],
      ["#11094", tokens(push("SEQUENCE_INDEX", VERTEX), push("PUSH_DATA_SEQUENCE_INDEX", ALL, 4), draw)],
      ["#11095", tokens(indices(), draw)],
      ["#11096", stages(MESH), tokens(vertexToken(), token("DRAW_MESH_TASKS"))],
      ["#11097", tokens(vertexToken(), vertexToken(), draw)],
      ["#11099", tokens(push("PUSH_CONSTANT", VERTEX, 0, 8), push("SEQUENCE_INDEX", VERTEX, 4), draw)],
      ["#11100", tokens(constants)],
      ["#11100", tokens(draw, constants)],
      ["#11139", tokens(constants, setToken(VERTEX), draw)],
      [[], tokens(constants, draw), inChain],
      ["#11101", tokens(constants, draw), inChain, without("dynamicGeneratedPipelineLayout")],
      ["#11102", tokens(constants, draw), layout({ pipelineLayout: null })],
      ["#11103", tokens({ ...constants, offset: 8 }, draw)],
      [["#11104", "#11110"], stages(COMPUTE)],
      [["#11105", "#11109"], tokens(dispatch)],
      ["#11106", tokens(token("DRAW_MESH_TASKS"))],
      ["#11107", tokens(token("DRAW_MESH_TASKS_NV"))],
      [["#11108", "#11110"], stages(COMPUTE), tokens(rays)],
      [["#11105", "#11111"], stages(RAYGEN), tokens(dispatch)],
      ["#11112", stages(VERTEX | MESH)],
      [[], stages(ALL), tokens(dispatch)],
      ["#11112", stages(ALL), without("descriptorHeap")],
      ["#11113", stages(FRAGMENT)],
      ["#11124", tokens({ ...draw, offset: 68 })],
      ["#11125", tokens({ ...draw, offset: 2 })],
      ["#11126", stages(MESH), tokens(token("DRAW_MESH_TASKS")), without("VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader")],
      ["#11128", stages(RAYGEN), tokens(rays), without("rayTracingMaintenance1")],
      ["#11129", noCounts, tokens(token("DRAW_COUNT"))],
      ["#11130", noCounts, stages(MESH), tokens(token("DRAW_MESH_TASKS_COUNT"))],
      ["#11131", noCounts, stages(MESH), tokens(token("DRAW_MESH_TASKS_COUNT_NV"))],
      ["#11332", tokens(push("PUSH_DATA", ALL), draw), without("descriptorHeap")],
      ["#11333", tokens(push("PUSH_DATA", VERTEX), draw)],
      ["#11132", tokens(push("PUSH_CONSTANT", VERTEX, 12, 8), draw)],
      ["#11132", tokens(push("PUSH_CONSTANT", FRAGMENT), draw), inChain],
      ["#11133", tokens(push("SEQUENCE_INDEX", VERTEX, 0, 8), draw)],
      ["#11135", tokens(indices(0), token("DRAW_INDEXED"))],
      ["#11136", tokens(indices(2), token("DRAW_INDEXED"))],
      ["#11137", tokens(setToken(VERTEX | 0x2), draw)],
    ],
  }));
