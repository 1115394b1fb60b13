// Transitions by barriers and by the host.
import { type CallContext, ifKnown, type Parts, vk, type VkImageSubresourceRange } from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS } from "../formats/facts.ts";
import {
  changesFamily,
  type ImageBarrier,
  imageBarriersOf,
  isOutsideFamily,
  layoutsAreIgnored,
  type Transition,
} from "../synchronization/barrier_command.ts";
import type { Effects } from "./effects.ts";
import { immediateLayouts } from "./execution.ts";
import { followedImage, namesSlices, withAllLayers } from "./images.ts";
import { recordedLayouts } from "./recording.ts";
import { UNKNOWN_LAYOUT } from "./runs.ts";

const BARRIER = "VUID-VkImageMemoryBarrier-oldLayout-01197";
const BARRIER_2 = "VUID-VkImageMemoryBarrier2-oldLayout-01197";
const HOST = "VUID-VkHostImageLayoutTransitionInfo-oldLayout-09229";

function rangeOf({ image, subresourceRange }: Transition, c: CallContext): VkImageSubresourceRange {
  const range = followedImage(image)?.hasSlices && !namesSlices(c, image)
    ? withAllLayers(subresourceRange)
    : subresourceRange;
  const named = range.aspectMask & DEPTH_STENCIL_ASPECTS;
  const movesBoth = named !== 0 && named !== DEPTH_STENCIL_ASPECTS &&
    ifKnown(() => c.gpu.feature("separateDepthStencilLayouts")) === false;
  return movesBoth ? { ...range, aspectMask: DEPTH_STENCIL_ASPECTS } : range;
}

function expectOld(
  transition: Transition,
  range: VkImageSubresourceRange,
  effects: Effects,
  vuid: string,
  alternative?: number,
): void {
  const { image, oldLayout: layout } = transition;
  if (layout === vk.VK_IMAGE_LAYOUT_UNDEFINED) return;
  effects.expect(image, range, { vuid, layout, alternative, at: transition, path: "oldLayout" });
}

function describeBarrier(barrier: ImageBarrier, effects: Effects, c: CallContext): void {
  if (barrier.oldLayout === barrier.newLayout) {
    // Inside a render pass instance, other rules compare a barrier with the layouts of the attachments.
    if (ifKnown(() => layoutsAreIgnored(barrier, c) || c.recording.insideRenderPass) ?? true) return;
  }
  const { image, newLayout, srcQueueFamilyIndex: from, dstQueueFamilyIndex: to } = barrier;
  const range = rangeOf(barrier, c);
  const transfers = changesFamily(barrier);
  if (!transfers || !isOutsideFamily(from)) {
    // Both halves of an ownership transfer name the one transition, which the release has already made.
    const mayAcquire = transfers && ifKnown(() => c.queueFamily) !== from;
    expectOld(
      barrier,
      range,
      effects,
      "srcStageMask" in barrier ? BARRIER_2 : BARRIER,
      mayAcquire ? newLayout : undefined,
    );
  }
  effects.move(image, range, transfers && isOutsideFamily(to) ? UNKNOWN_LAYOUT : newLayout);
}

export const transitions: Parts = [
  // vkCmdSetEvent2 names the same barriers as the wait, by the end of which they have taken effect.
  recordedLayouts(
    ["vkCmdPipelineBarrier", "vkCmdPipelineBarrier2", "vkCmdWaitEvents", "vkCmdWaitEvents2"],
    [BARRIER, BARRIER_2],
    (args, effects, c) =>
      effects.moving(() => imageBarriersOf(args).forEach((each) => describeBarrier(each, effects, c))),
  ),
  immediateLayouts(["vkTransitionImageLayout"], [HOST], ({ pTransitions }) => ({
    describe: (effects, c) =>
      effects.moving(() => {
        for (const transition of pTransitions) {
          const range = rangeOf(transition, c);
          expectOld(transition, range, effects, HOST);
          effects.move(transition.image, range, transition.newLayout);
        }
      }),
  })),
];
