// Shader groups, whose rules the KHR and NV extensions share under different numbers.
import {
  type Check,
  enumName,
  flagNames,
  type RuleContext,
  vk,
  type VkRayTracingPipelineCreateInfoKHR,
  type VkRayTracingPipelineCreateInfoNV,
  type VkRayTracingShaderGroupCreateInfoKHR,
  type VkRayTracingShaderGroupCreateInfoNV,
} from "@vklint/core";
import { isLibrary, pipelineFlagNames } from "../vulkan/pipelines/checks.ts";
import { createFlags, describePipeline } from "../vulkan/pipelines/description.ts";

type Group = VkRayTracingShaderGroupCreateInfoKHR | VkRayTracingShaderGroupCreateInfoNV;
type Shader = "generalShader" | "closestHitShader" | "anyHitShader" | "intersectionShader";
type Info = VkRayTracingPipelineCreateInfoKHR | VkRayTracingPipelineCreateInfoNV;

const NO_SHADER = vk.VK_SHADER_UNUSED_KHR;
const GENERAL = vk.VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR;
const GENERAL_STAGES = vk.VK_SHADER_STAGE_RAYGEN_BIT_KHR | vk.VK_SHADER_STAGE_MISS_BIT_KHR |
  vk.VK_SHADER_STAGE_CALLABLE_BIT_KHR;
const RAY_STAGES = GENERAL_STAGES | vk.VK_SHADER_STAGE_ANY_HIT_BIT_KHR | vk.VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR |
  vk.VK_SHADER_STAGE_INTERSECTION_BIT_KHR;

function names(member: Shader, stages: number, applies: (group: Group) => boolean): Check<Group> {
  return (group, c) => {
    if (!applies(group)) return;
    const all = describePipeline(c.enclosing as Info).stages;
    const stage = all[group[member]]?.stage;
    if (all.length === 0) return;
    if (stage === undefined) c.fail(member, `is not below the number of stages (${all.length})`);
    else if (!(stage & stages)) {
      const wanted = flagNames("VkShaderStageFlagBits", stages).replaceAll("|", " or ");
      c.fail(member, `is a stage of ${enumName("VkShaderStageFlagBits", stage)}, not of ${wanted}`);
    }
  };
}

function leavesUnused(type: number, ...members: readonly Shader[]): Check<Group> {
  return (group, c) => {
    const member = group.type === type && members.find((name) => group[name] !== NO_SHADER);
    if (member) {
      c.fail(member, `must be VK_SHADER_UNUSED_KHR in a group of ${enumName("VkRayTracingShaderGroupTypeKHR", type)}`);
    }
  };
}

/** The six rules of a group, in the order of their numbers. */
export function groupChecks(
  keys: readonly [string, string, string, string, string, string],
): Record<string, Check<Group>> {
  const ifUsed = (member: Shader, stage: number) =>
    names(member, stage, (group) => group.type !== GENERAL && group[member] !== NO_SHADER);
  return {
    [keys[0]]: names("generalShader", GENERAL_STAGES, ({ type }) => type === GENERAL),
    [keys[1]]: leavesUnused(GENERAL, "closestHitShader", "anyHitShader", "intersectionShader"),
    [keys[2]]: names(
      "intersectionShader",
      vk.VK_SHADER_STAGE_INTERSECTION_BIT_KHR,
      ({ type }) => type === vk.VK_RAY_TRACING_SHADER_GROUP_TYPE_PROCEDURAL_HIT_GROUP_KHR,
    ),
    [keys[3]]: leavesUnused(vk.VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR, "intersectionShader"),
    [keys[4]]: ifUsed("closestHitShader", vk.VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR),
    [keys[5]]: ifUsed("anyHitShader", vk.VK_SHADER_STAGE_ANY_HIT_BIT_KHR),
  };
}

/** With this flag, every hit group must have the shader. */
export function hitGroupsHave(flag: bigint, member: Shader): Check<Info> {
  return (info, c) =>
    createFlags(info) & flag &&
    info.pGroups.forEach((group, i) =>
      group.type !== GENERAL && group[member] === NO_SHADER &&
      c.fail(`pGroups[${i}].${member}`, `must name a shader, as the pipeline has ${pipelineFlagNames(flag)}`)
    );
}

export function onlyRayStages({ pStages }: Info, c: RuleContext): void {
  pStages.forEach(({ stage }, i) => stage & ~RAY_STAGES && c.fail(`pStages[${i}].stage`, "is not a ray tracing stage"));
}

export function generatesRays(info: Info, c: RuleContext): void {
  if (isLibrary(info) || describePipeline(info).stageMask & vk.VK_SHADER_STAGE_RAYGEN_BIT_KHR) return;
  c.fail("pStages", "has no ray generation shader, and no library gives one");
}
