// One view of the batches of vkQueueSubmit, vkQueueSubmit2 and vkQueueBindSparse.
import {
  type Batch,
  chained,
  ifKnown,
  memoized,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingOf,
  type SemaphoreState,
  semaphoreState,
  type Subjects,
  type U64,
  type VkBindSparseInfo,
  type VkQueue,
  type VkSemaphore,
  type VkSubmitInfo,
  type VkSubmitInfo2,
} from "@vklint/core";

export type Submit = Subjects["vkQueueSubmit" | "vkQueueSubmit2"];
export type QueueCall = Submit | Subjects["vkQueueBindSparse"];
export type BatchInfo = VkSubmitInfo | VkSubmitInfo2 | VkBindSparseInfo;

/** A command buffer of a submit. */
export interface Submitted {
  readonly recording: Recording;
  /** The index of its batch. */
  readonly batch: number;
  readonly path: string;
}

/** A wait or a signal. */
export interface Operation {
  readonly semaphore: VkSemaphore;
  /** Undefined if the batch gives none. */
  readonly value: U64 | undefined;
  /** Where the semaphore is named, from the batch. */
  readonly path: string;
}

export function batchesOf(args: QueueCall): readonly BatchInfo[] {
  return "pSubmits" in args ? args.pSubmits : args.pBindInfo;
}

export const submittedIn: (args: Submit) => readonly Submitted[] = memoized(({ pSubmits }: Submit) =>
  pSubmits.flatMap((info, batch) => {
    const [buffers, list, member] = "pCommandBuffers" in info
      ? [info.pCommandBuffers, "pCommandBuffers", ""]
      : [info.pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer), "pCommandBufferInfos", ".commandBuffer"];
    return buffers.flatMap((buffer, i) => {
      const recording = recordingOf(buffer);
      return recording ? { recording, batch, path: `pSubmits[${batch}].${list}[${i}]${member}` } : [];
    });
  })
);

export function operationsOf(info: BatchInfo, kind: "Wait" | "Signal"): Operation[] {
  if ("pWaitSemaphoreInfos" in info) {
    return info[`p${kind}SemaphoreInfos`].map(({ semaphore, value }, i) => (
      { semaphore, value, path: `p${kind}SemaphoreInfos[${i}].semaphore` }
    ));
  }
  const values = ifKnown(() => chained(info, "VkTimelineSemaphoreSubmitInfo")?.[`p${kind}SemaphoreValues`]);
  return info[`p${kind}Semaphores`].map((semaphore, i) => (
    { semaphore, value: values?.[i], path: `p${kind}Semaphores[${i}]` }
  ));
}

export function knownState(semaphore: VkSemaphore): SemaphoreState | undefined {
  return ifKnown(() => semaphoreState(semaphore));
}

const lastWaiter = objectState("VkQueue", (): Batch | null => null);

/** The last unfinished batch of a queue that waits for a semaphore. Whatever holds it back holds back all new work. */
export function waiterOn(queue: VkQueue): Batch | null {
  const batch = lastWaiter.of(queue);
  return batch?.finished ? null : batch;
}

/** Whether the call's work may have to wait for work that is submitted after it. */
export function mayRunLater(args: QueueCall): boolean {
  return !!waiterOn(args.queue)?.unmetWait ||
    batchesOf(args).flatMap((info) => operationsOf(info, "Wait")).some(({ semaphore, value = 0 }) => {
      const { timeline, reached, signals, signal } = semaphoreState(semaphore);
      if (!timeline) return signal?.unmetWait;
      if (value <= reached) return false;
      const awaited = signals.withValue(value) ?? signals.last;
      return !awaited || awaited.value < value || awaited.batch.unmetWait;
    });
}

export const submissions: Parts = [
  on(["vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse"], (args) => {
    const last = batchesOf(args).flatMap((info) => operationsOf(info, "Wait")).at(-1);
    if (!last) return;
    const batch = knownState(last.semaphore)?.wait;
    if (batch) lastWaiter.set(args.queue, batch);
    else lastWaiter.forget(args.queue);
  }),
  on("vkQueueWaitIdle", ({ queue }) => lastWaiter.set(queue, null)),
];
