// The pipelines that a recording has bound.
import {
  on,
  type Parts,
  type Recording,
  recordingState,
  type Site,
  type State,
  vk,
  type VkPipeline,
} from "@vklint/core";
import { onStateLoss } from "../render_pass/state_loss.ts";

/** What one bind point has. */
export interface Binding {
  /** Null if none is bound, or if shader objects took its place. */
  readonly pipeline: VkPipeline | null;
  /** Shader objects were bound after the last pipeline. */
  readonly shaderObjects: boolean;
  /** The call that made it so: a bind, or the call that left nothing bound. */
  readonly site: Site | null;
  /** No earlier call of the recording had bound anything there. */
  readonly isFirst: boolean;
}

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const COMPUTE = vk.VK_PIPELINE_BIND_POINT_COMPUTE;

function unbound(site: Site | null = null): Binding {
  return { pipeline: null, shaderObjects: false, site, isFirst: false };
}

// Each bind point has its own slot, so that a compute bind does not make the rules of draws run again.
const graphics = recordingState(() => unbound());
const compute = recordingState(() => unbound());
const others = recordingState(() => new Map<number, Binding>());
const NOTHING: Binding = unbound();

function slotOf(bindPoint: number): State<Recording, Binding> | null {
  return bindPoint === GRAPHICS ? graphics : bindPoint === COMPUTE ? compute : null;
}

export function pipelineBinding(recording: Recording, bindPoint: number): Binding {
  return slotOf(bindPoint)?.of(recording) ?? others.of(recording).get(bindPoint) ?? NOTHING;
}

export function boundPipeline(recording: Recording, bindPoint: number): VkPipeline | null {
  return pipelineBinding(recording, bindPoint).pipeline;
}

function bind(recording: Recording, bindPoint: number, pipeline: VkPipeline | null, site: Site): void {
  const slot = slotOf(bindPoint);
  const old = slot ? slot.known(recording) : pipelineBinding(recording, bindPoint);
  const isFirst = old?.site === null || old?.site === site && old.isFirst;
  const binding = { pipeline, shaderObjects: !pipeline, site, isFirst };
  if (slot) slot.set(recording, binding);
  else others.edit(recording).set(bindPoint, binding);
}

export const bindTracking: Parts = [
  on(
    ["vkCmdBindPipeline", "vkCmdBindPipelineShaderGroupNV"],
    ({ pipelineBindPoint, pipeline }, c) => bind(c.recording, pipelineBindPoint, pipeline, c.site),
  ),
  on("vkCmdBindShadersEXT", ({ pStages }, { recording, site }) => {
    for (const stage of pStages) {
      const bindPoint = stage === vk.VK_SHADER_STAGE_COMPUTE_BIT ? COMPUTE : GRAPHICS;
      bind(recording, bindPoint, null, site);
    }
  }),
  onStateLoss(({ recording, site }) => graphics.set(recording, unbound(site))),
  on("vkCmdExecuteCommands", (_, { recording, site }) => {
    compute.set(recording, unbound(site));
    others.set(recording, new Map());
  }),
];
