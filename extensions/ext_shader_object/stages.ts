// The stages that shader objects can have, and their order.
import { vk } from "@vklint/core";
import {
  FRAGMENT_STAGE,
  GEOMETRY_STAGE,
  MESH_STAGE,
  PRIMITIVE_STAGES,
  TASK_STAGE,
  VERTEX_STAGE,
} from "../vulkan/pipelines/subsets.ts";

export const COMPUTE_STAGE: number = vk.VK_SHADER_STAGE_COMPUTE_BIT;
export const MESH_STAGES: number = TASK_STAGE | MESH_STAGE;
export const GRAPHICS_STAGES: number = PRIMITIVE_STAGES | MESH_STAGES | FRAGMENT_STAGE;
export const NO_TASK: number = vk.VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT;
export const NO_SHADER_STAGE = "is not a stage that a shader object can have";

/** The stages of the two kinds of draw, each in the order that they run. */
const ORDERS: readonly (readonly number[])[] = [
  [
    VERTEX_STAGE,
    vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
    vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
    GEOMETRY_STAGE,
    FRAGMENT_STAGE,
  ],
  [TASK_STAGE, MESH_STAGE, FRAGMENT_STAGE],
];

/** The first of `stages` that runs after `stage`; 0 if none does. */
export function stageAfter(stage: number, stages: number): number {
  const order = ORDERS.find((each) => each.includes(stage)) ?? [];
  return order.slice(order.indexOf(stage) + 1).find((later) => later & stages) ?? 0;
}

export function isOneStage(stage: number): boolean {
  return (stage & stage - 1) === 0;
}

export function isStageGroup(stage: number): boolean {
  return stage === vk.VK_SHADER_STAGE_ALL_GRAPHICS || stage === vk.VK_SHADER_STAGE_ALL;
}

export function isRayStage(stage: number): boolean {
  return stage >= vk.VK_SHADER_STAGE_RAYGEN_BIT_KHR && stage <= vk.VK_SHADER_STAGE_CALLABLE_BIT_KHR;
}
