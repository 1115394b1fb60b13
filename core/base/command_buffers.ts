// Follows the states of command buffers, and the scopes that implicit rules refer to.
import type { TrackerContext } from "../engine/context.ts";
import { on, type Parts } from "../engine/plugin.ts";
import { recordingOf, TrackedRecording } from "../model/recording.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown } from "../model/unknown.ts";
import { resetCommandBuffer } from "../model/usage.ts";
import { vk } from "../registry/constants.ts";

function current(c: TrackerContext): TrackedRecording {
  return c.recording as TrackedRecording;
}

export const commandBuffers: Parts = [
  on("vkAllocateCommandBuffers", ({ pAllocateInfo, pCommandBuffers }) => {
    const family = ifKnown(() => pAllocateInfo.commandPool.info.queueFamilyIndex);
    for (const buffer of pCommandBuffers) if (buffer) (buffer as Tracked).queueFamily = family;
  }),
  on("vkBeginCommandBuffer", ({ commandBuffer, pBeginInfo }, c) => {
    const buffer = commandBuffer as Tracked;
    resetCommandBuffer(buffer, c.site);
    const recording = buffer.recording = new TrackedRecording(buffer, c.site);
    const flags = recording.knownFlags = ifKnown(() => pBeginInfo.flags);
    if (flags === undefined || flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) {
      recording.inRenderPass = ifKnown(() => commandBuffer.info.level === vk.VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    }
  }),
  on("vkEndCommandBuffer", ({ commandBuffer }, c) => {
    const recording = recordingOf(commandBuffer) as TrackedRecording | null;
    // A driver's error leaves it invalid, and a layer's leaves it recording.
    if (recording && recording.knownState !== "invalid") recording.knownState = c.result < 0 ? undefined : "executable";
  }, { evenOnError: true }),
  on("vkResetCommandBuffer", ({ commandBuffer }, c) => resetCommandBuffer(commandBuffer as Tracked, c.site)),
  on("vkResetCommandPool", ({ commandPool }, c) => {
    for (const buffer of commandPool.children) resetCommandBuffer(buffer as Tracked, c.site);
  }),
  on(["vkCmdBeginRenderPass", "vkCmdBeginRenderPass2"], (_, c) => current(c).inRenderPass = true),
  on(["vkCmdEndRenderPass", "vkCmdEndRenderPass2"], (_, c) => current(c).inRenderPass = false),
  on("vkCmdBeginRendering", ({ pRenderingInfo }, c) => {
    const recording = current(c);
    recording.inRenderPass = true;
    recording.suspended = false;
    recording.suspending = (pRenderingInfo.flags & vk.VK_RENDERING_SUSPENDING_BIT) !== 0;
  }),
  on(["vkCmdEndRendering", "vkCmdEndRendering2KHR"], (_, c) => {
    const recording = current(c);
    recording.inRenderPass = false;
    recording.suspended = recording.suspending;
  }),
  on("vkCmdBeginVideoCodingKHR", (_, c) => current(c).inVideoCoding = true),
  on("vkCmdEndVideoCodingKHR", (_, c) => current(c).inVideoCoding = false),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, c) => {
    const primary = current(c);
    for (const buffer of pCommandBuffers) {
      const secondary = recordingOf(buffer) as TrackedRecording | null;
      // One that is still recording could come to execute this one in turn.
      if (!secondary || secondary === primary || secondary.knownState === "recording") continue;
      primary.secondaries.push(secondary);
      if (secondary.suspended !== null) primary.suspended = secondary.suspended;
      if (secondary.uncertain) primary.doubt();
      primary.lostCalls ||= secondary.lostCalls;
    }
  }),
];
