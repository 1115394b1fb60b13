import type { Case } from "@vklint/core/testing";
import { flags2, info, stage } from "../vulkan/pipelines/_fixtures.ts";

type Members = Record<string, unknown>;

const UNUSED = "VK_SHADER_UNUSED_KHR";

export function rayStage(name: string): Members {
  return stage("", { stage: `VK_SHADER_STAGE_${name}_BIT_KHR` });
}

function group(type: string, shaders: Members): Members {
  const none = { generalShader: UNUSED, closestHitShader: UNUSED, anyHitShader: UNUSED, intersectionShader: UNUSED };
  return { type: `VK_RAY_TRACING_SHADER_GROUP_TYPE_${type}_KHR`, ...none, ...shaders };
}

/** What the KHR and NV create infos share: a general group, one for triangles, and a procedural one. */
export const RAY_PIPELINE: Members = {
  pStages: ["RAYGEN", "CLOSEST_HIT", "ANY_HIT", "INTERSECTION"].map(rayStage),
  pGroups: [
    group("GENERAL", { generalShader: 0 }),
    group("TRIANGLES_HIT_GROUP", { closestHitShader: 1, anyHitShader: 2 }),
    group("PROCEDURAL_HIT_GROUP", { closestHitShader: 1, anyHitShader: 2, intersectionShader: 3 }),
  ],
  layout: "layout",
};

/** The flags that only KHR ray tracing pipelines may have, without their prefix. */
export const RAY_FLAGS: readonly string[] = [
  "NO_NULL_ANY_HIT_SHADERS_BIT_KHR",
  "NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR",
  "NO_NULL_MISS_SHADERS_BIT_KHR",
  "NO_NULL_INTERSECTION_SHADERS_BIT_KHR",
  "SKIP_TRIANGLES_BIT_KHR",
  "SKIP_AABBS_BIT_KHR",
  "SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR",
  "ALLOW_MOTION_BIT_NV",
  "OPACITY_MICROMAP_BIT_KHR",
  "DISPLACEMENT_MICROMAP_BIT_NV",
].map((name) => `RAY_TRACING_${name}`);

/** For each of `RAY_FLAGS`, a case in which the pipeline of `command` has it and breaks the rule in the same place. */
export function rayFlagCases(command: string, vuids: readonly string[]): Case[] {
  return vuids.map((
    vuid,
    i,
  ) => [`${vuid} .pNext<VkPipelineCreateFlags2CreateInfo>.flags`, info({ pNext: flags2(RAY_FLAGS[i]!) }, command)]);
}
