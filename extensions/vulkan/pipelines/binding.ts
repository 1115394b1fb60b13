// The rules of vkCmdBindPipeline. It is among the most frequent calls, so each table is skipped at the first chance.
import {
  type Check,
  enumName,
  flagNames,
  memoized,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Subjects,
  vk,
  type VkPipeline,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../command_buffers/facts.ts";
import { currentInstance } from "../render_pass/current.ts";
import { drawnAttachments } from "./attachments.ts";
import { boundPipeline, pipelineBinding } from "./bound.ts";
import { isLibrary, pipelineFlagNames, staticSamples } from "./checks.ts";
import { bindPointOf, createFlags, graphicsPipelineOf, librariesOf } from "./description.ts";

type Args = Subjects["vkCmdBindPipeline"];

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const COMPUTE = vk.VK_PIPELINE_BIND_POINT_COMPUTE;
const RAY_TRACING = vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;
const SUBPASS_SHADING = vk.VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI;
const DATA_GRAPH = vk.VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM;
const NO_PROTECTED = vk.VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT;
const ONLY_PROTECTED = vk.VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT;

/** The index of the call that last moved to a next subpass. */
const subpassStart = recordingState(() => -1);

/** The bind point of a pipeline that has no flags which restrict binding it; -1 for any other. */
const plainBindPoint = memoized(({ info }: VkPipeline) =>
  isLibrary(info) || createFlags(info) & (NO_PROTECTED | ONLY_PROTECTED) ? -1 : bindPointOf(info)
);

function queueFlagFor(bindPoint: number): number {
  if (bindPoint === GRAPHICS) return vk.VK_QUEUE_GRAPHICS_BIT;
  return bindPoint === DATA_GRAPH ? vk.VK_QUEUE_DATA_GRAPH_BIT_ARM : vk.VK_QUEUE_COMPUTE_BIT;
}

function queueLacks(bindPoint: number): Check<Args> {
  return ({ pipelineBindPoint, commandBuffer }, c) => {
    if (pipelineBindPoint !== bindPoint) return;
    const flag = flagNames("VkQueueFlagBits", queueFlagFor(bindPoint));
    c.fail("pipelineBindPoint", `needs ${flag}, which queue family ${c.queueFamily} of ${commandBuffer} lacks`);
  };
}

function needsKind(bindPoint: number): Check<Args> {
  return ({ pipelineBindPoint, pipeline: { info } }, c) =>
    pipelineBindPoint === bindPoint && bindPointOf(info) !== bindPoint &&
    c.fail(
      "pipeline",
      `is for ${enumName("VkPipelineBindPoint", bindPointOf(info))}, not ${enumName("VkPipelineBindPoint", bindPoint)}`,
    );
}

function forbiddenAccess(flag: bigint, isProtected: boolean): Check<Args> {
  return ({ pipeline, commandBuffer }, c) =>
    createFlags(pipeline.info) & flag && isProtectedCommandBuffer(commandBuffer) === isProtected &&
    c.fail("pipeline", `has ${pipelineFlagNames(flag)}, but ${commandBuffer} is ${isProtected ? "" : "not "}protected`);
}

/** Whether a call binds for graphics inside a render pass instance, where another pipeline is bound. */
export function replacesGraphicsPipeline({ pipelineBindPoint, pipeline }: Args, { recording }: RuleContext): boolean {
  if (pipelineBindPoint !== GRAPHICS || !recording.insideRenderPass) return false;
  const previous = boundPipeline(recording, GRAPHICS);
  return previous !== null && previous !== pipeline;
}

const samplesOf = memoized((pipeline: VkPipeline) => staticSamples(graphicsPipelineOf(pipeline)));

function keepsSampleCount({ pipeline }: Args, c: RuleContext): void {
  const { pipeline: previous, site } = pipelineBinding(c.recording, GRAPHICS);
  const before = samplesOf(previous!);
  const now = samplesOf(pipeline);
  if (before === now || before === 0 || now === 0) return;
  const instance = currentInstance(c.recording);
  if (instance?.kind !== "pass" || site!.index < Math.max(instance.site.index, subpassStart.of(c.recording))) return;
  if (drawnAttachments(instance).length > 0 || c.gpu.feature("variableMultisampleRate")) return;
  const problem = `has a sample count of ${now} after ${previous} with ${before} in a subpass without attachments, ` +
    "which needs the variableMultisampleRate feature";
  c.fail("pipeline", problem, { related: [[site, `${previous} bound here`]] });
}

/** The libraries of a pipeline, and theirs. */
const linked: (pipeline: VkPipeline) => readonly VkPipeline[] = memoized(({ info }: VkPipeline) =>
  librariesOf(info).flatMap((library) => [library, ...linked(library)])
);

/** A pipeline is only valid as long as its libraries live. */
export function checkLibrariesLive(pipeline: VkPipeline, c: RuleContext): void {
  for (const library of linked(pipeline)) {
    if (library.destroyed) return c.fail("pipeline", `was linked from ${library}, which has been destroyed`);
  }
}

export const binding: Parts = [
  on(["vkCmdNextSubpass", "vkCmdNextSubpass2"], (_, c) => subpassStart.set(c.recording, c.site.index)),
  rules("vkCmdBindPipeline", {
    "pipelineBindPoint-00777": queueLacks(COMPUTE),
    "pipelineBindPoint-00778": queueLacks(GRAPHICS),
    "pipelineBindPoint-02391": queueLacks(RAY_TRACING),
    "pipelineBindPoint-04949": queueLacks(SUBPASS_SHADING),
    "pipelineBindPoint-09910": queueLacks(DATA_GRAPH),
  }, { when: ({ pipelineBindPoint }, c) => !(c.queueFlags & queueFlagFor(pipelineBindPoint)) }),
  rules("vkCmdBindPipeline", {
    "pipelineBindPoint-00779": needsKind(COMPUTE),
    "pipelineBindPoint-00780": needsKind(GRAPHICS),
    "pipelineBindPoint-02392": needsKind(RAY_TRACING),
    "pipelineBindPoint-04950": needsKind(SUBPASS_SHADING),
    "pipelineBindPoint-09911": needsKind(DATA_GRAPH),
    "pipelineProtectedAccess-07408": forbiddenAccess(NO_PROTECTED, true),
    "pipelineProtectedAccess-07409": forbiddenAccess(ONLY_PROTECTED, false),
    "pipeline-03382": ({ pipeline }, c) =>
      isLibrary(pipeline.info) && c.fail("pipeline", "is a library, which can only be linked into another pipeline"),
  }, { when: ({ pipeline, pipelineBindPoint }) => plainBindPoint(pipeline) !== pipelineBindPoint }),
  rules("vkCmdBindPipeline", { "pipeline-00781": keepsSampleCount }, { when: replacesGraphicsPipeline }),
];
