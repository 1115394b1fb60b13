// A shader group is a pipeline that differs from its parent in stages, vertex input and tessellation state alone.
import {
  type RuleContext,
  unknown,
  vk,
  type VkGraphicsShaderGroupCreateInfoNV,
  type VkPipelineShaderStageCreateInfo,
} from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import type { GraphicsPipeline } from "../vulkan/pipelines/description.ts";
import { shaderStageNames } from "../vulkan/pipelines/subsets.ts";
import { incompatibility } from "../vulkan/render_pass/compatibility.ts";
import { layoutDifference } from "./facts.ts";

type Group = VkGraphicsShaderGroupCreateInfoNV;
type Stage = VkPipelineShaderStageCreateInfo;

const VERTEX = vk.VK_SHADER_STAGE_VERTEX_BIT;
const MESH = vk.VK_SHADER_STAGE_MESH_BIT_EXT;
export const TASK: number = vk.VK_SHADER_STAGE_TASK_BIT_EXT;
const TESSELLATION = vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT | vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
const PRIMITIVE_STAGES = VERTEX | TESSELLATION | vk.VK_SHADER_STAGE_GEOMETRY_BIT;
const GRAPHICS_STAGES = vk.VK_SHADER_STAGE_ALL_GRAPHICS | TASK | MESH | vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI;

const SHARED_STATE = [
  "inputAssembly",
  "viewport",
  "rasterization",
  "multisample",
  "depthStencil",
  "colorBlend",
] as const;
const VIEWPORT_STATES: readonly number[] = [
  vk.VK_DYNAMIC_STATE_VIEWPORT,
  vk.VK_DYNAMIC_STATE_SCISSOR,
  vk.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
  vk.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT,
];

export function stagesOf({ pStages }: Group): number {
  return pStages.reduce((mask, { stage }) => mask | stage, 0);
}

export function isMeshGroup(group: Group): boolean {
  return (stagesOf(group) & (TASK | MESH)) !== 0;
}

export function readsVertexInput(group: Group, { dynamic }: GraphicsPipeline): boolean {
  return (stagesOf(group) & VERTEX) !== 0 && !dynamic.has(vk.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT);
}

export function readsTessellation(group: Group, { dynamic }: GraphicsPipeline): boolean {
  return (stagesOf(group) & TESSELLATION) === TESSELLATION &&
    !dynamic.has(vk.VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT);
}

/** What a pipeline could not have about this list of stages. */
export function stagesProblem(group: Group): string | null {
  const stages = stagesOf(group);
  const repeated = group.pStages.find(({ stage }, i, all) => all.findIndex((other) => other.stage === stage) < i);
  if (repeated) return `has ${shaderStageNames(repeated.stage)} twice`;
  if (stages & ~GRAPHICS_STAGES) {
    return `has ${shaderStageNames(stages & ~GRAPHICS_STAGES)}, which is no graphics stage`;
  }
  if (stages && !(stages & (VERTEX | MESH))) return "has neither a vertex nor a mesh stage";
  if (stages & PRIMITIVE_STAGES && isMeshGroup(group)) return "mixes mesh shading with primitive shading";
  return stages & TESSELLATION && ~stages & TESSELLATION ? "has only one of the two tessellation stages" : null;
}

/** Fails unless the parent's static topology is a patch list exactly if the group tessellates. */
export function checkTopology(group: Group, c: RuleContext, { inputAssembly, dynamic }: GraphicsPipeline): void {
  if (!inputAssembly || dynamic.has(vk.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY)) return;
  if (isMeshGroup(group) || group.stageCount === 0 || stagesProblem(group)) return;
  const patches = inputAssembly.topology === vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST;
  if (patches === ((stagesOf(group) & TESSELLATION) !== 0)) return;
  c.fail(
    "pStages",
    `has ${patches ? "no " : ""}tessellation stages, but the topology is ${patches ? "" : "not "}a patch list`,
  );
}

/** Chains are left out, as the same links may stand in any order. */
function sameMembers(a: object | null, b: object | null): boolean {
  return identicallyDefined(a && { ...a, pNext: null }, b && { ...b, pNext: null });
}

function sameStages(a: readonly Stage[], b: readonly Stage[]): boolean {
  return a.length === b.length && a.every((stage) => {
    const other = b.find((each) => each.stage === stage.stage);
    if (!other || !sameMembers({ ...stage, module: null }, { ...other, module: null })) return false;
    if (stage.module === other.module || !stage.module || !other.module) return true;
    const [first, second] = [stage.module.info, other.module.info];
    return first.codeSize === second.codeSize && identicallyDefined(first.pCode, second.pCode);
  });
}

/** The first member in which a group departs from its parent's own state. */
export function overriddenMember(group: Group, parent: GraphicsPipeline): keyof Group | null {
  if (!sameStages(group.pStages, parent.stages)) return "pStages";
  const { pVertexInputState: input, pTessellationState: patches } = group;
  if (readsVertexInput(group, parent) && input && !sameMembers(input, parent.vertexInput)) return "pVertexInputState";
  const differs = readsTessellation(group, parent) && patches && !sameMembers(patches, parent.tessellation);
  return differs ? "pTessellationState" : null;
}

/** The first state that groups cannot override and that two pipelines do not share. */
export function sharedStateDifference(a: GraphicsPipeline, b: GraphicsPipeline): string | null {
  if (a.dynamic.size !== b.dynamic.size || !a.dynamic.isSubsetOf(b.dynamic)) return "dynamic states";
  if (a.layout && b.layout && layoutDifference(a.layout, b.layout)) return "layout";
  if (a.renderPass && b.renderPass ? incompatibility(a.renderPass, b.renderPass) : a.renderPass !== b.renderPass) {
    return "render pass";
  }
  if (a.renderPass && a.subpass !== b.subpass) return "subpass";
  if (a.viewMask !== b.viewMask || !identicallyDefined(a.formats, b.formats)) return "attachments";
  const state = SHARED_STATE.find((name) => !(name === "viewport" && a.dynamic.size) && !sameMembers(a[name], b[name]));
  if (!state) return null;
  // The difference may be in a member that a dynamic state makes the driver ignore.
  return [...a.dynamic].every((each) => VIEWPORT_STATES.includes(each))
    ? `${state} state`
    : unknown("ignored pipeline state");
}
