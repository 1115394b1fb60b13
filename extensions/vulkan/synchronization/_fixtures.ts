// Short forms of the calls that synchronize.
import type { ScriptCall } from "@vklint/core";
import { type Edit, set } from "@vklint/core/testing";

type Members = Readonly<Record<string, unknown>>;

/** Stages that both forms of the flags have. */
export const stage = {
  TOP: 0x1,
  VERTEX: 0x8,
  GEOMETRY: 0x40,
  FRAGMENT: 0x80,
  COLOR_OUTPUT: 0x400,
  COMPUTE: 0x800,
  TRANSFER: 0x1000,
  BOTTOM: 0x2000,
  HOST: 0x4000,
  ALL_GRAPHICS: 0x8000,
  ALL: 0x10000,
} as const;

export const IGNORED = 2 ** 32 - 1;
export const EXTERNAL = 2 ** 32 - 2;
export const FOREIGN = 2 ** 32 - 3;

/** Moves `cb`, `cb2` and `secondary` to the family of a queue. */
export const onComputeQueue: Edit = set("vkCreateCommandPool:pool", { "pCreateInfo.queueFamilyIndex": 1 });
export const onTransferQueue: Edit = set("vkCreateCommandPool:pool", { "pCreateInfo.queueFamilyIndex": 2 });

export function begin(commandBuffer = "cb"): ScriptCall {
  return { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: { pInheritanceInfo: {} } } };
}

/** Records commands into a command buffer, from its begin to its end. */
export function recorded(commandBuffer: string, ...commands: readonly ScriptCall[]): ScriptCall[] {
  const into = (call: ScriptCall) =>
    Object.fromEntries(Object.entries(call).map(([name, args]) => [name, { commandBuffer, ...args as object }]));
  return [begin(commandBuffer), ...[...commands, { vkEndCommandBuffer: {} }].map(into)];
}

export function submit(pCommandBuffers: readonly string[] = ["cb"], members: Members = {}): ScriptCall {
  return { vkQueueSubmit: { pSubmits: [{ pCommandBuffers }], ...members } };
}

/** A binary semaphore's name, or a timeline semaphore's with a value. */
export type Operation = string | readonly [semaphore: string, value: number | bigint];

export interface TestBatch {
  readonly waits?: readonly Operation[];
  readonly signals?: readonly Operation[];
  readonly commandBuffers?: readonly string[];
}

/** Submits batches with any of the three commands that can. */
export function enqueue(
  batches: readonly TestBatch[],
  { command = "vkQueueSubmit", ...members }: Members = {},
): ScriptCall {
  const split = (operations: readonly Operation[]) =>
    operations.map((each) =>
      typeof each === "string" ? { semaphore: each, value: 0 } : { semaphore: each[0], value: each[1] }
    );
  const infos = batches.map(({ waits = [], signals = [], commandBuffers = [] }) => {
    const [waited, signaled] = [split(waits), split(signals)];
    if (command === "vkQueueSubmit2") {
      return {
        pWaitSemaphoreInfos: waited.map((info) => ({ ...info, stageMask: stage.ALL })),
        pCommandBufferInfos: commandBuffers.map((commandBuffer) => ({ commandBuffer })),
        pSignalSemaphoreInfos: signaled.map((info) => ({ ...info, stageMask: stage.ALL })),
      };
    }
    return {
      pNext: {
        sType: "VkTimelineSemaphoreSubmitInfo",
        pWaitSemaphoreValues: waited.map(({ value }) => value),
        pSignalSemaphoreValues: signaled.map(({ value }) => value),
      },
      pWaitSemaphores: waited.map(({ semaphore }) => semaphore),
      pSignalSemaphores: signaled.map(({ semaphore }) => semaphore),
      ...command === "vkQueueSubmit" &&
        { pWaitDstStageMask: waits.map(() => stage.ALL), pCommandBuffers: commandBuffers },
    };
  });
  return { [command as string]: { [command === "vkQueueBindSparse" ? "pBindInfo" : "pSubmits"]: infos, ...members } };
}

export function binarySemaphore(name: string, pNext: Members | null = null): ScriptCall {
  return { vkCreateSemaphore: { pCreateInfo: { pNext }, pSemaphore: name } };
}

/** It needs the `timelineSemaphore` feature. */
export function timelineSemaphore(name: string, initialValue = 0): ScriptCall {
  return binarySemaphore(name, { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1, initialValue });
}

/** A barrier on the first level and layer of `image` that leaves it in the general layout. */
export function imageBarrier(members: Members = {}): Members {
  return {
    newLayout: "VK_IMAGE_LAYOUT_GENERAL",
    srcQueueFamilyIndex: IGNORED,
    dstQueueFamilyIndex: IGNORED,
    image: "image",
    subresourceRange: { aspectMask: 1, levelCount: 1, layerCount: 1 },
    ...members,
  };
}

/** A barrier on all of `buffer`. */
export function bufferBarrier(members: Members = {}): Members {
  return {
    srcQueueFamilyIndex: IGNORED,
    dstQueueFamilyIndex: IGNORED,
    buffer: "buffer",
    size: 2n ** 64n - 1n,
    ...members,
  };
}
