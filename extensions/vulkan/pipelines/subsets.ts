// The four parts of a graphics pipeline's state, and which of them each shader stage and dynamic state is in.
import { enumName, flagNames, vk } from "@vklint/core";

export const VERTEX_INPUT = vk.VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT;
export const PRE_RASTERIZATION = vk.VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT;
export const FRAGMENT_SHADER = vk.VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT;
export const FRAGMENT_OUTPUT = vk.VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT;
export const SHADER_SUBSETS = PRE_RASTERIZATION | FRAGMENT_SHADER;
export const FRAGMENT_SUBSETS = FRAGMENT_SHADER | FRAGMENT_OUTPUT;
/** The subsets that depend on the render pass. */
export const PASS_SUBSETS = SHADER_SUBSETS | FRAGMENT_OUTPUT;
export const ALL_SUBSETS = VERTEX_INPUT | PASS_SUBSETS;

export const VERTEX_STAGE = vk.VK_SHADER_STAGE_VERTEX_BIT;
export const GEOMETRY_STAGE = vk.VK_SHADER_STAGE_GEOMETRY_BIT;
export const FRAGMENT_STAGE = vk.VK_SHADER_STAGE_FRAGMENT_BIT;
export const MESH_STAGE = vk.VK_SHADER_STAGE_MESH_BIT_EXT;
export const TASK_STAGE = vk.VK_SHADER_STAGE_TASK_BIT_EXT;
export const TESSELLATION_STAGES = vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
  vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
export const PRIMITIVE_STAGES = VERTEX_STAGE | TESSELLATION_STAGES | GEOMETRY_STAGE;
export const PRE_RASTERIZATION_STAGES = PRIMITIVE_STAGES | TASK_STAGE | MESH_STAGE |
  vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI;

type Suffixes<Key> = Key extends `VK_DYNAMIC_STATE_${infer Name}` ? Name : never;

/** A `VkDynamicState` without its `VK_DYNAMIC_STATE_`. */
export type DynamicName = Suffixes<keyof typeof vk>;

/** Saves building the constant's name, for the hundreds of lookups that each pipeline takes. */
const dynamicStates = new Map<DynamicName, number>();

export function dynamicState(name: DynamicName): number {
  return dynamicStates.get(name) ?? dynamicStates.getOrInsert(name, vk[`VK_DYNAMIC_STATE_${name}`]);
}

/** Where the static counterpart of a dynamic state is. */
export interface Home {
  readonly subsets: number;
  /** The state struct that holds it, if a pipeline with those subsets can still be without that struct. */
  readonly struct?: "vertexInput" | "tessellation" | "viewport" | "depthStencil" | "colorBlend";
}

/** The first match decides. All other states are rasterization state. */
const HOMES: readonly (readonly [RegExp, Home])[] = [
  [/^RAY_TRACING/, { subsets: 0 }],
  [/^VERTEX_INPUT/, { subsets: VERTEX_INPUT, struct: "vertexInput" }],
  [/^PRIMITIVE_/, { subsets: VERTEX_INPUT }],
  [/^(PATCH_|TESSELLATION_)/, { subsets: PRE_RASTERIZATION, struct: "tessellation" }],
  [/^(VIEWPORT|SCISSOR|EXCLUSIVE_|SHADING_RATE_IMAGE)/, { subsets: PRE_RASTERIZATION, struct: "viewport" }],
  [/^DEPTH_(CLIP_NEGATIVE|CLAMP_RANGE)/, { subsets: PRE_RASTERIZATION, struct: "viewport" }],
  [/^(DEPTH_(BOUNDS|TEST|WRITE|COMPARE)|STENCIL_)/, { subsets: FRAGMENT_SHADER, struct: "depthStencil" }],
  [/^REPRESENTATIVE_/, { subsets: FRAGMENT_SHADER }],
  [/^(BLEND_|COLOR_|LOGIC_OP)/, { subsets: FRAGMENT_OUTPUT, struct: "colorBlend" }],
  [/^ATTACHMENT_FEEDBACK/, { subsets: FRAGMENT_OUTPUT }],
  [/^(RASTERIZATION_SAMPLES|SAMPLE_|ALPHA_TO_|COVERAGE_)/, { subsets: FRAGMENT_SUBSETS }],
  [/^FRAGMENT_SHADING_RATE/, { subsets: SHADER_SUBSETS }],
];
const homes = new Map<number, Home>();

export function homeOf(state: number): Home {
  let home = homes.get(state);
  if (!home) {
    const name = enumName("VkDynamicState", state).replace("VK_DYNAMIC_STATE_", "");
    homes.set(state, home = HOMES.find(([pattern]) => pattern.test(name))?.[1] ?? { subsets: PRE_RASTERIZATION });
  }
  return home;
}

export function shaderStageNames(stages: number): string {
  return flagNames("VkShaderStageFlagBits", stages);
}
