// The semaphores that a submit signals, one for each stripe.
import {
  chained,
  each,
  ifKnown,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  rules,
  vk,
  type VkCommandBuffer,
} from "@vklint/core";
import type { HasArea } from "../vulkan/render_pass/areas.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { BEGIN_COMMANDS } from "../vulkan/render_pass/instances.ts";

const stripeCount = recordingState(() => 0);

function addStripes(recording: Recording, count: () => number): void {
  const total = ifKnown(() => stripeCount.of(recording) + count());
  if (total === undefined) stripeCount.forget(recording);
  else stripeCount.set(recording, total);
}

function noteInstance(info: HasArea, recording: Recording): void {
  const stripes = chained(info, "VkRenderPassStripeBeginInfoARM");
  if (stripes) addStripes(recording, () => stripes.stripeInfoCount);
}

function stripesOf(commandBuffer: VkCommandBuffer): number {
  const recording = recordingOf(commandBuffer);
  return recording ? stripeCount.of(recording) : 0;
}

export const semaphores: Parts = [
  on(BEGIN_COMMANDS, (args, c) => noteInstance(args.pRenderPassBegin, c.recording)),
  on(
    "vkCmdBeginRendering",
    ({ pRenderingInfo: info }, c) => !(info.flags & vk.VK_RENDERING_RESUMING_BIT) && noteInstance(info, c.recording),
  ),
  on(
    "vkCmdExecuteCommands",
    ({ pCommandBuffers }, c) =>
      addStripes(c.recording, () => pCommandBuffers.reduce((sum, each) => sum + stripesOf(each), 0)),
  ),
  rules("VkCommandBufferSubmitInfo", {
    "commandBuffer-09445": (info, c) =>
      !chained(info, "VkRenderPassStripeSubmitInfoARM") && stripesOf(info.commandBuffer) > 0 &&
      c.fail("commandBuffer", "renders in stripes, so the pNext chain needs a VkRenderPassStripeSubmitInfoARM"),
    "pNext-09446": (info, c) => {
      const at = chained(info, "VkRenderPassStripeSubmitInfoARM");
      if (!at || at.stripeSemaphoreInfoCount === stripesOf(info.commandBuffer)) return;
      c.fail(
        "stripeSemaphoreInfoCount",
        `is not the ${counted(stripesOf(info.commandBuffer), "stripe")} of ${info.commandBuffer}`,
        { at },
      );
    },
  }, { when: (_, c) => c.gpu.enabled("VK_ARM_render_pass_striped") }),
  rules("VkRenderPassStripeSubmitInfoARM", {
    "semaphore-09447": each(
      "pStripeSemaphoreInfos",
      ({ semaphore }, c) =>
        chained(semaphore.info, "VkSemaphoreTypeCreateInfo")?.semaphoreType === vk.VK_SEMAPHORE_TYPE_TIMELINE &&
        c.fail("semaphore", "must be a binary semaphore"),
    ),
  }),
];
