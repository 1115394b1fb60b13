// Command layouts and their tokens.
import {
  alignedTo,
  atMost,
  chained,
  type Check,
  commandNeeds,
  enumName,
  isOneOf,
  needsFeature,
  type Parts,
  ruleGroup,
  rules,
  vk,
  type VkPushConstantRange,
} from "@vklint/core";
import type { PipelineLayout } from "../vulkan/descriptors/layouts.ts";
import { uncoveredStages } from "../vulkan/descriptors/push_constants.ts";
import { shaderStageNames } from "../vulkan/pipelines/subsets.ts";
import {
  checkStagesSupported,
  DISPATCH,
  DRAW_COUNT,
  DRAWS,
  EXECUTION_SET,
  FEATURE,
  INDEXED_COUNT,
  INDEXED_DRAWS,
  type LayoutInfo,
  MESH_COUNT,
  MESH_COUNT_NV,
  MESH_DRAWS,
  MESH_DRAWS_NV,
  pipelineLayoutIn,
  PUSH_CONSTANT,
  PUSH_DATA,
  PUSH_DATA_INDEX,
  RAY_STAGES,
  SEQUENCE_INDEX,
  type Token,
  TRACE_RAYS,
  VERTEX_BUFFER,
  VERTEX_DRAWS,
} from "./facts.ts";

const INDEX_BUFFER = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_EXT;
const ACTIONS = [...DRAWS, DISPATCH, TRACE_RAYS];
const CONSTANTS = [PUSH_CONSTANT, SEQUENCE_INDEX];
const PUSHES = [...CONSTANTS, ...PUSH_DATA];
const ALL_STAGES = vk.VK_SHADER_STAGE_ALL;
const COMPUTE_STAGE = vk.VK_SHADER_STAGE_COMPUTE_BIT;
const FRAGMENT_STAGE = vk.VK_SHADER_STAGE_FRAGMENT_BIT;
const MESH_STAGE = vk.VK_SHADER_STAGE_MESH_BIT_EXT;
const MESH_STAGES = MESH_STAGE | vk.VK_SHADER_STAGE_TASK_BIT_EXT | FRAGMENT_STAGE;
const GRAPHICS_STAGES = vk.VK_SHADER_STAGE_ALL_GRAPHICS | MESH_STAGES;
const MESH_FEATURES = [
  "VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader",
  "VkPhysicalDeviceMeshShaderFeaturesNV.meshShader",
] as const;

function typeName({ type }: Token): string {
  return enumName("VkIndirectCommandsTokenTypeEXT", type);
}

function rangeOf(token: Token, types: readonly number[]): VkPushConstantRange | undefined {
  return types.includes(token.type) ? token.data.pPushConstant?.updateRange : undefined;
}

/** Whether a layout has room for a token's range: in some of its stages, and in each of them that has constants. */
export function holdsRange({ pushConstantRanges: ranges }: PipelineLayout, range: VkPushConstantRange): boolean {
  const stageFlags = ranges.reduce((all, each) => all | each.stageFlags, 0) & range.stageFlags;
  return stageFlags !== 0 && uncoveredStages({ ...range, stageFlags }, ranges) === 0;
}

/** Reports, at `member`, each token that has a problem. */
function eachToken(
  member: string,
  problem: (token: Token, earlier: readonly Token[], info: LayoutInfo) => string | false | null | undefined,
): Check<LayoutInfo> {
  return (info, c) =>
    info.pTokens.forEach((token, i) => {
      const found = problem(token, info.pTokens.slice(0, i), info);
      if (found) c.fail(`pTokens[${i}].${member}`, found);
    });
}

/** A token must not follow one that it `clashes` with. */
function noClash(member: string, how: string, clashes: (token: Token, other: Token) => unknown): Check<LayoutInfo> {
  return eachToken(member, (token, earlier) => {
    const index = earlier.findIndex((other) => clashes(token, other));
    return index >= 0 && `${how} pTokens[${index}]`;
  });
}

function atMostOne(type: number): Check<LayoutInfo> {
  return noClash("type", "may occur once, and is already that of", (a, b) => a.type === type && b.type === type);
}

function onlyBefore(type: number, actions: readonly number[]): Check<LayoutInfo> {
  return eachToken("type", (token, _, { pTokens }) => {
    const action = token.type === type && pTokens.findLast((each) => ACTIONS.includes(each.type));
    return action && !actions.includes(action.type) && `is of no use to the action ${typeName(action)}`;
  });
}

function needsStages(types: readonly number[], wanted: string, fits: (stages: number) => unknown): Check<LayoutInfo> {
  return ({ pTokens, shaderStages }, c) => {
    const token = shaderStages !== ALL_STAGES && !fits(shaderStages) && pTokens.find((t) => types.includes(t.type));
    if (token) c.fail("shaderStages", `must ${wanted}, as there is a ${typeName(token)}`);
  };
}

function stagesAllowOnly(applies: (stages: number) => unknown, types: readonly number[]): Check<LayoutInfo> {
  return eachToken(
    "type",
    ({ type }, _, { shaderStages }) =>
      shaderStages !== ALL_STAGES && !!applies(shaderStages) && !types.includes(type) && type !== EXECUTION_SET &&
      !PUSHES.includes(type) && `cannot be used with the stages ${shaderStageNames(shaderStages)}`,
  );
}

function needsMultiDraw(...types: readonly number[]): Check<Token> {
  return ({ type }, c) =>
    types.includes(type) && !c.gpu.limit("deviceGeneratedCommandsMultiDrawIndirectCount") &&
    c.fail("type", "needs deviceGeneratedCommandsMultiDrawIndirectCount, which the device lacks");
}

function pushesWithoutLayout({ pipelineLayout, pTokens }: LayoutInfo): boolean {
  return !pipelineLayout && pTokens.some(({ type }) => CONSTANTS.includes(type));
}

export const layouts: Parts = [
  rules("vkCreateIndirectCommandsLayoutEXT", { "deviceGeneratedCommands-11089": commandNeeds(FEATURE) }),
  rules("VkIndirectCommandsLayoutCreateInfoEXT", {
    "indirectStride-11090": atMost("indirectStride", "maxIndirectCommandsIndirectStride"),
    "shaderStages-11091": ({ shaderStages }, c) => checkStagesSupported(c, "shaderStages", shaderStages, ""),
    "tokenCount-11092": atMost(
      "tokenCount",
      "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenCount",
    ),
    "pTokens-11093": atMostOne(EXECUTION_SET),
    "pTokens-11145": atMostOne(SEQUENCE_INDEX),
    "pTokens-11094": noClash(
      "type",
      "gives the sequence index again, after",
      (a, b) =>
        [a, b].every(({ type }) => type === SEQUENCE_INDEX || type === PUSH_DATA_INDEX) &&
        [a, b].some(({ type }) => type === PUSH_DATA_INDEX),
    ),
    "pTokens-11095": onlyBefore(INDEX_BUFFER, INDEXED_DRAWS),
    "pTokens-11096": onlyBefore(VERTEX_BUFFER, VERTEX_DRAWS),
    "pTokens-11097": noClash(
      "data.pVertexBuffer.vertexBindingUnit",
      "repeats that of",
      (a, b) =>
        a.type === VERTEX_BUFFER && b.type === VERTEX_BUFFER &&
        a.data.pVertexBuffer?.vertexBindingUnit === b.data.pVertexBuffer?.vertexBindingUnit,
    ),
    "pTokens-11099": noClash("data.pPushConstant.updateRange", "overlaps that of", (token, other) => {
      const [a, b] = [rangeOf(token, PUSHES), rangeOf(other, PUSHES)];
      return a && b && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
    }),
    "pTokens-11100": eachToken("type", ({ type }, earlier, { pTokens }) => {
      const isLast = earlier.length === pTokens.length - 1;
      if (ACTIONS.includes(type)) {
        return !isLast && "is an action, which only the last token may be";
      }
      return isLast && !earlier.some((each) => ACTIONS.includes(each.type)) && "must be an action, as it is the last";
    }),
    "pTokens-11139": eachToken(
      "type",
      ({ type }, earlier) =>
        type === EXECUTION_SET && earlier.length > 0 && earlier[0]!.type !== type && "must come first",
    ),
    "pTokens-11101": (info, c) =>
      pushesWithoutLayout(info) && !c.gpu.feature("dynamicGeneratedPipelineLayout") &&
      c.fail("pipelineLayout", "is needed for push constants, as dynamicGeneratedPipelineLayout is not enabled"),
    "pTokens-11102": (info, c) =>
      pushesWithoutLayout(info) && !chained(info, "VkPipelineLayoutCreateInfo") &&
      c.fail("pNext", "needs a VkPipelineLayoutCreateInfo for push constants, as there is no pipelineLayout"),
    "pTokens-11103": eachToken(
      "offset",
      ({ offset }, earlier) =>
        offset < (earlier.at(-1)?.offset ?? 0) && `is below that of the token before (${earlier.at(-1)!.offset})`,
    ),
    "pTokens-11104": needsStages(
      [INDEX_BUFFER, VERTEX_BUFFER, ...DRAWS],
      "have a graphics stage",
      (stages) => stages & GRAPHICS_STAGES,
    ),
    "pTokens-11105": needsStages([DISPATCH], "be the compute stage alone", isOneOf(COMPUTE_STAGE)),
    "pTokens-11106": needsStages(MESH_DRAWS, "have the mesh stage", (stages) => stages & MESH_STAGE),
    "pTokens-11107": needsStages(MESH_DRAWS_NV, "have the mesh stage", (stages) => stages & MESH_STAGE),
    "pTokens-11108": needsStages([TRACE_RAYS], "have a ray tracing stage", (stages) => stages & RAY_STAGES),
    "shaderStages-11109": stagesAllowOnly((stages) => stages & GRAPHICS_STAGES, [
      INDEX_BUFFER,
      VERTEX_BUFFER,
      ...DRAWS,
    ]),
    "shaderStages-11110": stagesAllowOnly(isOneOf(COMPUTE_STAGE), [DISPATCH]),
    "shaderStages-11111": stagesAllowOnly((stages) => stages & RAY_STAGES, [TRACE_RAYS]),
    "shaderStages-11112": ({ shaderStages }, c) =>
      [vk.VK_SHADER_STAGE_ALL_GRAPHICS, COMPUTE_STAGE, MESH_STAGES, RAY_STAGES].every((kind) => shaderStages & ~kind) &&
      !(shaderStages === ALL_STAGES && c.gpu.feature("descriptorHeap")) &&
      c.fail("shaderStages", "mixes the stages of different kinds of pipeline"),
    "shaderStages-11113": ({ shaderStages }, c) =>
      shaderStages & FRAGMENT_STAGE && !(shaderStages & (vk.VK_SHADER_STAGE_VERTEX_BIT | MESH_STAGE)) &&
      c.fail("shaderStages", "has the fragment stage, but neither the vertex nor the mesh stage"),
  }),
  rules("VkIndirectCommandsLayoutTokenEXT", {
    "offset-11124": atMost(
      "offset",
      "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenOffset",
    ),
    "offset-11125": alignedTo("offset", 4),
    "meshShader-11126": needsFeature("type", MESH_FEATURES, isOneOf(...MESH_DRAWS, ...MESH_DRAWS_NV)),
    "rayTracingMaintenance1-11128": needsFeature("type", "rayTracingMaintenance1", isOneOf(TRACE_RAYS)),
    "deviceGeneratedCommandsMultiDrawIndirectCount-11129": needsMultiDraw(DRAW_COUNT, INDEXED_COUNT),
    "deviceGeneratedCommandsMultiDrawIndirectCount-11130": needsMultiDraw(MESH_COUNT),
    "deviceGeneratedCommandsMultiDrawIndirectCount-11131": needsMultiDraw(MESH_COUNT_NV),
    "descriptorHeap-11332": needsFeature("type", "descriptorHeap", isOneOf(...PUSH_DATA)),
    "type-11333": (token, c) =>
      (rangeOf(token, PUSH_DATA)?.stageFlags ?? ALL_STAGES) !== ALL_STAGES &&
      c.fail("data.pPushConstant.updateRange.stageFlags", "must be VK_SHADER_STAGE_ALL for push data"),
  }),
  // These two are rules of the token's data, which knows neither its token nor its layout.
  ruleGroup(
    "VkIndirectCommandsLayoutCreateInfoEXT",
    ["VUID-VkIndirectCommandsPushConstantTokenEXT-updateRange-11132"],
    eachToken("data.pPushConstant.updateRange", (token, _, info) => {
      const range = rangeOf(token, CONSTANTS);
      const layout = range && pipelineLayoutIn(info);
      return layout && !holdsRange(layout, range) &&
        `(${range.size} bytes from ${range.offset}) is outside the push constant ranges of the pipeline layout`;
    }),
  ),
  ruleGroup(
    "VkIndirectCommandsLayoutTokenEXT",
    ["VUID-VkIndirectCommandsPushConstantTokenEXT-size-11133"],
    (token, c) =>
      (rangeOf(token, [SEQUENCE_INDEX, PUSH_DATA_INDEX])?.size ?? 4) !== 4 &&
      c.fail("data.pPushConstant.updateRange.size", "must be 4 for a sequence index"),
  ),
  rules("VkIndirectCommandsIndexBufferTokenEXT", {
    "mode-11136": ({ mode }, c) =>
      mode & ~c.gpu.limit("supportedIndirectCommandsInputModes") &&
      c.fail("mode", "is not in supportedIndirectCommandsInputModes"),
  }),
  rules("VkIndirectCommandsExecutionSetTokenEXT", {
    "shaderStages-11137": ({ shaderStages }, c) =>
      checkStagesSupported(c, "shaderStages", shaderStages, "PipelineBinding", "ShaderBinding"),
  }),
];
