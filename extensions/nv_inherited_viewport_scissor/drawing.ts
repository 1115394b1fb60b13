// A secondary command buffer that inherits viewports and scissors sets none, and gets those that its draws need.
import {
  chained,
  ifKnown,
  needsFeature,
  on,
  type Parts,
  positive,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  type TrackerContext,
  unknown,
  usedWhen,
  vk,
  type VkViewport,
} from "@vklint/core";
import { inheritanceOf, isSecondary } from "../vulkan/command_buffers/facts.ts";
import { DRAWS } from "../vulkan/drawing/commands.ts";
import {
  current,
  discardRectanglesOf,
  drawPipeline,
  GRAPHICS,
  inheritedViewports,
  isDynamicNow,
  rasterizes,
} from "../vulkan/dynamic_state/current.ts";
import { fixesState, settingOf } from "../vulkan/dynamic_state/state.ts";
import { checkPresent } from "../vulkan/pipelines/checks.ts";
import { graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import type { DynamicName } from "../vulkan/pipelines/subsets.ts";

/** How many elements of a state some draw needs. With a dynamic count, it needs as many as that turns out to be. */
type Needs = Map<DynamicName, { readonly count: number; readonly draw: Site }>;

const INHERITED = [
  "VIEWPORT",
  "SCISSOR",
  "VIEWPORT_WITH_COUNT",
  "SCISSOR_WITH_COUNT",
  "DISCARD_RECTANGLE_EXT",
] as const;
const EXTENSION = "VK_NV_inherited_viewport_scissor";

/** Null unless the recording inherits. */
const needs = recordingState((): Needs | null => null);
/** The inherited states that some pipeline of the recording has statically. */
const replaced = recordingState((): ReadonlySet<DynamicName> => new Set());

function noteNeeds(all: Needs, c: TrackerContext): void {
  const pipeline = drawPipeline(c);
  if (!pipeline || !rasterizes(c)) return;
  for (const state of INHERITED) {
    const count = state === "VIEWPORT"
      ? pipeline.viewport?.viewportCount
      : state === "SCISSOR"
      ? pipeline.viewport?.scissorCount
      : state === "DISCARD_RECTANGLE_EXT"
      ? current(c, "DISCARD_RECTANGLE_ENABLE_EXT") && discardRectanglesOf(pipeline)?.discardRectangleCount
      : 1;
    if (count && isDynamicNow(c, state) && count > (all.get(state)?.count ?? 0)) {
      all.set(state, { count, draw: c.site });
    }
  }
}

/** The element that the next secondary gets, after the primary and then the earlier secondaries have run. */
function elementAfter(recordings: readonly Recording[], state: DynamicName, index: number): unknown {
  const twin = state.endsWith("_WITH_COUNT") ? state.replace("_WITH_COUNT", "") : `${state}_WITH_COUNT`;
  for (const recording of recordings.toReversed()) {
    const [own, other] = [state, twin as DynamicName].map((name) => settingOf(recording, name));
    const [mine, theirs] = [own?.elements[index], other?.elements[index]];
    if (mine && theirs && state.startsWith("VIEWPORT") && !identicalDepths(mine as VkViewport, theirs as VkViewport)) {
      unknown("the order of viewport commands");
    }
    if (mine ?? theirs) return mine ?? theirs;
    if (replaced.of(recording).has(state)) return undefined;
  }
  return undefined;
}

function countAfter(recordings: readonly Recording[], state: DynamicName): number | undefined {
  const last = recordings.findLast((recording) => settingOf(recording, state) || replaced.of(recording).has(state));
  return last && settingOf(last, state)?.value;
}

function identicalDepths(a: VkViewport, b: VkViewport): boolean {
  return a.minDepth === b.minDepth && a.maxDepth === b.maxDepth;
}

function noteNeedsIfKnown(c: TrackerContext): void {
  ifKnown(() => noteNeeds(needs.of(c.recording)!, c));
}

function whyNotInherited(
  before: readonly Recording[],
  secondary: Recording,
  state: DynamicName,
  needed: number,
): string | null {
  const count = state.endsWith("_WITH_COUNT") ? countAfter(before, state) : needed;
  if (count === undefined) return "it is not set";
  const { viewportDepthCount, pViewportDepths } = chained(
    inheritanceOf(secondary)!,
    "VkCommandBufferInheritanceViewportScissorInfoNV",
  )!;
  for (let i = 0; i < count; i++) {
    const element = elementAfter(before, state, i);
    if (!element) return `element ${i} is not set`;
    if (!state.startsWith("VIEWPORT")) continue;
    if (i >= viewportDepthCount) return `viewport ${i} is beyond its viewportDepthCount (${viewportDepthCount})`;
    // Recorders keep only the first of the expected depth ranges.
    if (i === 0 && pViewportDepths && !identicalDepths(element as VkViewport, pViewportDepths)) {
      return `viewport 0 does not have the depth range that it expects (${pViewportDepths.minDepth} to ${pViewportDepths.maxDepth})`;
    }
  }
  return null;
}

function notInheriting(_args: unknown, c: RuleContext): void {
  if (!c.gpu.enabled(EXTENSION) || !inheritedViewports(c)) return;
  c.fail("commandBuffer", "inherits this state, so it must not set it", {
    related: [[c.recording.begun, "it was begun with viewportScissor2D here"]],
  });
}

export const drawingRules: Parts = [
  usedWhen(
    "VkCommandBufferInheritanceViewportScissorInfoNV",
    "pViewportDepths",
    (info) => info.viewportScissor2D && info.viewportDepthCount > 0,
  ),
  rules("VkCommandBufferInheritanceViewportScissorInfoNV", {
    "viewportScissor2D-04782": needsFeature("viewportScissor2D", "inheritedViewportScissor2D"),
    "viewportScissor2D-04783": needsFeature("viewportDepthCount", "multiViewport", (count) => count > 1),
    "viewportScissor2D-04784": positive("viewportDepthCount"),
    "viewportScissor2D-04785": (info, c) =>
      checkPresent(c, info, "pViewportDepths", info.pViewportDepths, info.viewportDepthCount),
    "viewportScissor2D-04786": (_, c) =>
      !(c.argsOf("vkBeginCommandBuffer")!.pBeginInfo.flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) &&
      c.fail("viewportScissor2D", "needs VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT"),
  }, { when: (info) => info.viewportScissor2D }),
  rules([
    "vkCmdSetViewport",
    "vkCmdSetScissor",
    "vkCmdSetViewportWithCount",
    "vkCmdSetScissorWithCount",
    "vkCmdSetDiscardRectangleEXT",
  ], {
    "commandBuffer-04821": notInheriting,
    "viewportScissor2D-04789": notInheriting,
    "commandBuffer-04819": notInheriting,
    "commandBuffer-04820": notInheriting,
    "viewportScissor2D-04788": notInheriting,
  }),
  on("vkCmdBindPipeline", ({ pipelineBindPoint, pipeline }, c) => {
    const { recording } = c;
    if (pipelineBindPoint !== GRAPHICS) return;
    const followed = ifKnown(() => {
      if (!isSecondary(recording.commandBuffer)) return true;
      const old = replaced.of(recording);
      const description = graphicsPipelineOf(pipeline);
      const added = INHERITED.filter((state) => !old.has(state) && fixesState(description, state));
      if (added.length > 0) replaced.set(recording, new Set([...old, ...added]));
      if (!needs.of(recording) && inheritedViewports(c)) needs.set(recording, new Map());
      return true;
    });
    if (!followed) replaced.forget(recording);
  }),
  on(DRAWS, (_, c) => needs.known(c.recording) && noteNeedsIfKnown(c)),
  ruleGroup("vkCmdExecuteCommands", DRAWS.map((command) => `VUID-${command}-None-07850`), ({ pCommandBuffers }, c) => {
    if (!c.gpu.enabled(EXTENSION) || inheritedViewports(c)) return;
    const before = [c.recording];
    pCommandBuffers.forEach((commandBuffer, i) => {
      const secondary = recordingOf(commandBuffer);
      if (!secondary) return;
      for (const [state, { count, draw }] of needs.of(secondary) ?? []) {
        const why = whyNotInherited(before, secondary, state, count);
        if (!why) continue;
        const vuid = `VUID-${
          DRAWS.find((name) => draw.command.replace(/(KHR|AMD)$/, "") === name || draw.command === name)
        }-None-07850`;
        c.fail(`pCommandBuffers[${i}]`, `inherits VK_DYNAMIC_STATE_${state}, but ${why}`, {
          vuid,
          related: [[draw, "this draw needs it"]],
        });
      }
      before.push(secondary);
    });
  }),
];
