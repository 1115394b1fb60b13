import {
  chained,
  type Check,
  memoized,
  type Recording,
  type RuleContext,
  unknown,
  vk,
  type VkGeneratedCommandsInfoEXT,
  type VkGeneratedCommandsMemoryRequirementsInfoEXT,
  type VkIndirectCommandsLayoutCreateInfoEXT,
  type VkIndirectCommandsLayoutEXT,
  type VkIndirectCommandsLayoutTokenEXT,
  type VkIndirectExecutionSetEXT,
  type VkPipeline,
  type VkShaderEXT,
} from "@vklint/core";
import {
  compatibleForPushConstants,
  describePipelineLayout,
  incompatibilityForSet,
  type PipelineLayout,
  pipelineLayoutOf,
} from "../vulkan/descriptors/layouts.ts";
import { computeShader, graphicsShaders } from "../vulkan/dynamic_state/shaders.ts";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { usesDescriptorHeap } from "../vulkan/pipelines/checks.ts";
import { pipelineOf } from "../vulkan/pipelines/description.ts";
import { shaderStageNames } from "../vulkan/pipelines/subsets.ts";

export type LayoutInfo = VkIndirectCommandsLayoutCreateInfoEXT;
export type Token = VkIndirectCommandsLayoutTokenEXT;
/** What the query of memory requirements and the commands themselves both take. */
export type Inputs = VkGeneratedCommandsInfoEXT | VkGeneratedCommandsMemoryRequirementsInfoEXT;

// The NV extension has a feature and limits of the same names.
export const FEATURE = "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands";
export const MAX_SEQUENCE_COUNT = "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectSequenceCount";

export const EXECUTION_SET: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_EXECUTION_SET_EXT;
export const PUSH_CONSTANT: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_EXT;
export const SEQUENCE_INDEX: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_SEQUENCE_INDEX_EXT;
export const PUSH_DATA_INDEX: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_SEQUENCE_INDEX_EXT;
export const VERTEX_BUFFER: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_EXT;
export const DISPATCH: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT;
export const TRACE_RAYS: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_TRACE_RAYS2_EXT;
export const DRAW_COUNT: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_COUNT_EXT;
export const INDEXED_COUNT: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_COUNT_EXT;
export const MESH_COUNT: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_EXT;
export const MESH_COUNT_NV: number = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_NV_EXT;

type Types = readonly number[];
export const PUSH_DATA: Types = [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_EXT, PUSH_DATA_INDEX];
export const INDEXED_DRAWS: Types = [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_EXT, INDEXED_COUNT];
export const VERTEX_DRAWS: Types = [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT, DRAW_COUNT, ...INDEXED_DRAWS];
export const MESH_DRAWS: Types = [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT, MESH_COUNT];
export const MESH_DRAWS_NV: Types = [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV_EXT, MESH_COUNT_NV];
export const DRAWS: Types = [...VERTEX_DRAWS, ...MESH_DRAWS, ...MESH_DRAWS_NV];

export const RAY_STAGES: number = vk.VK_SHADER_STAGE_RAYGEN_BIT_KHR | vk.VK_SHADER_STAGE_ANY_HIT_BIT_KHR |
  vk.VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR | vk.VK_SHADER_STAGE_MISS_BIT_KHR |
  vk.VK_SHADER_STAGE_INTERSECTION_BIT_KHR | vk.VK_SHADER_STAGE_CALLABLE_BIT_KHR;
export const GRAPHICS: number = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
export const COMPUTE: number = vk.VK_PIPELINE_BIND_POINT_COMPUTE;
export const RAY_TRACING: number = vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;

export function tokenOf(layout: VkIndirectCommandsLayoutEXT, ...types: Types): Token | undefined {
  return layout.info.pTokens.find(({ type }) => types.includes(type));
}

export function bindPointOf(layout: VkIndirectCommandsLayoutEXT): number {
  return tokenOf(layout, DISPATCH) ? COMPUTE : tokenOf(layout, TRACE_RAYS) ? RAY_TRACING : GRAPHICS;
}

/** The pipeline layout that a command layout names, or defines in its chain. */
export function pipelineLayoutIn(info: LayoutInfo): PipelineLayout | null {
  if (info.pipelineLayout) return pipelineLayoutOf(info.pipelineLayout);
  const defined = chained(info, "VkPipelineLayoutCreateInfo");
  return defined && describePipelineLayout(defined);
}

/** A clause that says how two layouts differ in their push constants, or in the sets that both have. */
export function layoutConflict(a: PipelineLayout, b: PipelineLayout): string | null {
  if (!compatibleForPushConstants(a, b)) return "their push constant ranges differ";
  const shared = Math.min(a.sets.length, b.sets.length);
  return shared > 0 ? incompatibilityForSet(a, b, shared - 1) : null;
}

export const shaderLayoutOf: (shader: VkShaderEXT) => PipelineLayout = memoized(({ info }) =>
  describePipelineLayout({
    flags: 0,
    pSetLayouts: info.pSetLayouts ?? [],
    pPushConstantRanges: info.pPushConstantRanges ?? [],
  })
);

export function shaderUsesHeap(shader: VkShaderEXT): boolean {
  return (shader.info.flags & vk.VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT) !== 0;
}

/** Either a pipeline or shader objects. */
export interface Shaders {
  readonly pipeline: VkPipeline | null;
  readonly shaders: readonly VkShaderEXT[];
}

export function initialShaders({ info: { type, info } }: VkIndirectExecutionSetEXT): Shaders {
  const lost = () => unknown("faulty execution sets");
  return type === vk.VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT
    ? { pipeline: info.pPipelineInfo?.initialPipeline ?? lost(), shaders: [] }
    : { pipeline: null, shaders: info.pShaderInfo?.pInitialShaders ?? lost() };
}

/** What the chain names in the place of an execution set. */
export function chainedShaders(info: Inputs): Shaders {
  return {
    pipeline: chained(info, "VkGeneratedCommandsPipelineInfoEXT")?.pipeline ?? null,
    shaders: chained(info, "VkGeneratedCommandsShaderInfoEXT")?.pShaders ?? [],
  };
}

export function boundShaders(recording: Recording, bindPoint: number): Shaders {
  const pipeline = boundPipeline(recording, bindPoint);
  if (pipeline || bindPoint === RAY_TRACING) return { pipeline, shaders: [] };
  const shaders = bindPoint === COMPUTE ? [computeShader(recording)] : [...graphicsShaders(recording).byStage.values()];
  return { pipeline, shaders: shaders.filter((shader) => shader !== null) };
}

export function sameShaders(a: Shaders, b: Shaders): boolean {
  return a.pipeline === b.pipeline && a.shaders.length === b.shaders.length &&
    a.shaders.every((shader) => b.shaders.includes(shader));
}

export function stagesOf({ pipeline, shaders }: Shaders): number {
  return pipeline ? pipelineOf(pipeline).stageMask : shaders.reduce((mask, { info }) => mask | info.stage, 0);
}

export function usesHeap({ pipeline, shaders }: Shaders): boolean {
  return pipeline ? usesDescriptorHeap(pipeline.info) : shaders.some(shaderUsesHeap);
}

/** Fails at `path` if there are stages that none of these properties has. */
export function checkStagesSupported(
  c: RuleContext,
  path: string,
  stages: number,
  ...uses: readonly ("" | "PipelineBinding" | "ShaderBinding")[]
): void {
  if (stages === 0 || stages === vk.VK_SHADER_STAGE_ALL) return;
  const names = uses.map((use) => `supportedIndirectCommandsShaderStages${use}` as const);
  const lacking = names.reduce((rest, name) => rest & ~c.gpu.limit(name), stages);
  if (lacking) c.fail(path, `involves ${shaderStageNames(lacking)}, which is not in ${names.join(" or ")}`);
}

// The rest are rules that the two kinds of `Inputs` have under different numbers.

export const needsExecutionSet: Check<Inputs> = ({ indirectExecutionSet: set, indirectCommandsLayout: layout }, c) =>
  !set && tokenOf(layout, EXECUTION_SET) &&
  c.fail("indirectExecutionSet", `is needed, as ${layout} has an execution set token`);

export const takesNoExecutionSet: Check<Inputs> = ({ indirectExecutionSet: set, indirectCommandsLayout: layout }, c) =>
  set && !tokenOf(layout, EXECUTION_SET) &&
  c.fail("indirectExecutionSet", `must be null, as ${layout} has no execution set token`);

export const stagesMatchToken: Check<Inputs> = ({ indirectExecutionSet: set, indirectCommandsLayout: layout }, c) => {
  const wanted = set && tokenOf(layout, EXECUTION_SET)?.data.pExecutionSet?.shaderStages;
  if (!wanted || wanted === vk.VK_SHADER_STAGE_ALL) return;
  const stages = stagesOf(initialShaders(set!));
  if (stages === wanted) return;
  c.fail(
    "indirectExecutionSet",
    `has ${shaderStageNames(stages)}, but the token of ${layout} binds ${shaderStageNames(wanted)}`,
  );
};

export const namesShaders: Check<Inputs> = (info, c) =>
  !info.indirectExecutionSet && !chained(info, "VkGeneratedCommandsPipelineInfoEXT") &&
  !chained(info, "VkGeneratedCommandsShaderInfoEXT") &&
  c.fail("pNext", "needs a VkGeneratedCommandsPipelineInfoEXT or …ShaderInfoEXT, as there is no execution set");

export function countsDraws(layout: VkIndirectCommandsLayoutEXT): boolean {
  return tokenOf(layout, DRAW_COUNT, INDEXED_COUNT, MESH_COUNT, MESH_COUNT_NV) !== undefined;
}

export const drawsWithinBound: Check<Inputs> = ({ maxDrawCount, maxSequenceCount, indirectCommandsLayout }, c) =>
  maxDrawCount * maxSequenceCount >= 2 ** 24 && countsDraws(indirectCommandsLayout) &&
  c.fail("maxDrawCount", `times maxSequenceCount (${maxSequenceCount}) is not below 2^24`);
