// The shader objects that a recording has bound. Their rules are in the plugin of their extension.
import { memoized, on, type Parts, type Recording, recordingState, vk, type VkShaderEXT } from "@vklint/core";
import { describePipelineLayout, type PipelineLayout } from "../descriptors/layouts.ts";

export interface BoundShaders {
  /** Null for a stage that was bound to no shader; no entry for one that was never bound. */
  readonly byStage: ReadonlyMap<number, VkShaderEXT | null>;
  /** The stages that have a shader. */
  readonly stages: number;
}

const NO_SHADERS: BoundShaders = { byStage: new Map(), stages: 0 };
const graphics = recordingState(() => NO_SHADERS);
const compute = recordingState(() => NO_SHADERS);

export function graphicsShaders(recording: Recording): BoundShaders {
  return graphics.of(recording);
}

export function computeShader(recording: Recording): VkShaderEXT | null {
  return compute.of(recording).byStage.get(vk.VK_SHADER_STAGE_COMPUTE_BIT) ?? null;
}

export function boundShaders(recording: Recording, bindPoint: number): BoundShaders {
  return (bindPoint === vk.VK_PIPELINE_BIND_POINT_COMPUTE ? compute : graphics).of(recording);
}

/** The set layouts and push constant ranges of a shader, in the form of a pipeline layout. */
export const shaderLayoutOf: (shader: VkShaderEXT) => PipelineLayout = memoized(({ info }: VkShaderEXT) =>
  describePipelineLayout({
    flags: 0,
    pSetLayouts: info.pSetLayouts ?? [],
    pPushConstantRanges: info.pPushConstantRanges ?? [],
  })
);

function unbind(slot: typeof graphics, recording: Recording): void {
  if (slot.known(recording) !== NO_SHADERS) slot.set(recording, NO_SHADERS);
}

export const shaderTracking: Parts = [
  on("vkCmdBindShadersEXT", ({ pStages, pShaders }, { recording }) =>
    pStages.forEach((stage, i) => {
      const slot = stage === vk.VK_SHADER_STAGE_COMPUTE_BIT ? compute : graphics;
      const old = slot.known(recording);
      const shader = pShaders?.[i] ?? null;
      if (!old || old.byStage.get(stage) === shader) return;
      const stages = shader ? old.stages | stage : old.stages & ~stage;
      slot.set(recording, { byStage: new Map(old.byStage).set(stage, shader), stages });
    })),
  on(["vkCmdBindPipeline", "vkCmdBindPipelineShaderGroupNV"], ({ pipelineBindPoint }, { recording }) => {
    if (pipelineBindPoint === vk.VK_PIPELINE_BIND_POINT_GRAPHICS) unbind(graphics, recording);
    if (pipelineBindPoint === vk.VK_PIPELINE_BIND_POINT_COMPUTE) unbind(compute, recording);
  }),
  on("vkCmdExecuteCommands", (_, { recording }) => {
    unbind(graphics, recording);
    unbind(compute, recording);
  }),
];
