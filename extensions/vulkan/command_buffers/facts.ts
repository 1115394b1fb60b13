// What other folders ask about a command buffer.
import {
  type CallContext,
  ifKnown,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  vk,
  type VkCommandBuffer,
  type VkCommandBufferInheritanceInfo,
} from "@vklint/core";

export function isSecondary(commandBuffer: VkCommandBuffer): boolean {
  return commandBuffer.info.level === vk.VK_COMMAND_BUFFER_LEVEL_SECONDARY;
}

export function isProtectedCommandBuffer(commandBuffer: VkCommandBuffer): boolean {
  return (commandBuffer.info.commandPool.info.flags & vk.VK_COMMAND_POOL_CREATE_PROTECTED_BIT) !== 0;
}

export function familyOf(commandBuffer: VkCommandBuffer): number {
  return commandBuffer.info.commandPool.info.queueFamilyIndex;
}

export const NOT_SIMULTANEOUS = "was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT";

export function isSimultaneous(recording: Recording): boolean {
  return (recording.flags & vk.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT) !== 0;
}

/** The secondary recordings that run as part of this one, at any depth, each once. */
export function allSecondaries(recording: Recording): Iterable<Recording> {
  if (recording.secondaries.length === 0) return recording.secondaries;
  const all = new Set(recording.secondaries);
  for (const each of all) for (const nested of each.secondaries) all.add(nested);
  return all;
}

const inheritance = recordingState((): VkCommandBufferInheritanceInfo | null => null);

/** What a secondary recording was begun with; null for a primary one. */
export function inheritanceOf(recording: Recording): VkCommandBufferInheritanceInfo | null {
  return inheritance.of(recording);
}

/** A command buffer in a call of `vkQueueSubmit` or `vkQueueSubmit2`. */
export interface Submitted {
  readonly commandBuffer: VkCommandBuffer;
  /** None in the initial state. */
  readonly recording: Recording | null;
  readonly path: string;
}

/** The command buffers of a submit, in submission order. */
export function submitted(c: CallContext): readonly Submitted[] {
  return c.once(listSubmitted);
}

function listSubmitted(c: CallContext): Submitted[] {
  const { pSubmits } = c.argsOf("vkQueueSubmit") ?? c.argsOf("vkQueueSubmit2")!;
  return pSubmits.flatMap((info, i) => {
    const entry = (commandBuffer: VkCommandBuffer, path: string): Submitted => (
      { commandBuffer, recording: recordingOf(commandBuffer), path: `pSubmits[${i}].${path}` }
    );
    return "pCommandBuffers" in info
      ? info.pCommandBuffers.map((buffer, j) => entry(buffer, `pCommandBuffers[${j}]`))
      : info.pCommandBufferInfos.map((each, j) => entry(each.commandBuffer, `pCommandBufferInfos[${j}].commandBuffer`));
  });
}

export const inheritanceTracking: Parts = [
  on("vkBeginCommandBuffer", ({ commandBuffer, pBeginInfo }, { recording }) => {
    const info = ifKnown(() => isSecondary(commandBuffer) ? pBeginInfo.pInheritanceInfo : null);
    if (info === undefined) inheritance.forget(recording);
    else if (info) inheritance.set(recording, info);
  }),
];
