// Puts submitted work on the timeline, and takes it off when the program sees it finish.
import type { RuleContext, TrackerContext } from "../engine/context.ts";
import { forgetWhatItUses } from "../engine/gaps.ts";
import { on, type Parts, rules } from "../engine/plugin.ts";
import type { Scope } from "../engine/scope.ts";
import type { VulkanObject } from "../model/object.ts";
import { recordingOf, type TrackedRecording } from "../model/recording.ts";
import { resetFence, settleFence, trackedFence, trackedSemaphore } from "../model/sync_objects.ts";
import { type SemaphoreOperation, signalReaching, type Work } from "../model/timeline.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown } from "../model/unknown.ts";
import { type Chain, chained, type U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type {
  VkBindSparseInfo,
  VkCommandBuffer,
  VkFence,
  VkQueue,
  VkSemaphore,
  VkSemaphoreWaitInfo,
} from "../registry/generated/types.ts";
import { sharedPayloads } from "./shared_payloads.ts";
import { stateStory } from "./stories.ts";

interface SemaphoreLists {
  readonly pNext: Chain | null;
  readonly pWaitSemaphores: readonly VkSemaphore[];
  readonly pSignalSemaphores: readonly VkSemaphore[];
}

function semaphoresOf(info: SemaphoreLists): Pick<Work, "waits" | "signals"> {
  const values = ifKnown(() => chained(info, "VkTimelineSemaphoreSubmitInfo"));
  const pair = (list: readonly VkSemaphore[], numbers: readonly U64[] | null | undefined): SemaphoreOperation[] =>
    list.map((semaphore, i) => ({ semaphore, value: numbers?.[i] }));
  return {
    waits: pair(info.pWaitSemaphores, values?.pWaitSemaphoreValues),
    signals: pair(info.pSignalSemaphores, values?.pSignalSemaphoreValues),
  };
}

function recordingsOf(buffers: readonly VkCommandBuffer[], c: TrackerContext): TrackedRecording[] {
  const recordings = buffers.flatMap((buffer) => recordingOf(buffer) as TrackedRecording | null ?? []);
  for (const recording of recordings) if (recording.uncertain) forgetWhatItUses(recording, c as Scope);
  return recordings;
}

function submitAll(queue: VkQueue, works: Omit<Work, "queue">[], fence: VkFence | null, c: TrackerContext): void {
  if (works.length === 0 && fence) works.push({});
  // The fence moves on to each batch in turn, and so signals with the last.
  for (const work of works) c.submit({ ...work, queue, fence });
}

/** The resources and memory that a sparse bind changes. */
function boundBy({ pBufferBinds, pImageOpaqueBinds, pImageBinds }: VkBindSparseInfo): VulkanObject[] {
  const objects = [...pBufferBinds, ...pImageOpaqueBinds, ...pImageBinds].flatMap((info) => [
    "buffer" in info ? info.buffer : info.image,
    ...info.pBinds.flatMap(({ memory }) => memory ?? []),
  ]);
  return [...new Set<VulkanObject>(objects)];
}

/** Whatever ended the wait cannot be traced, so any work may be over. */
function sawSomething(c: TrackerContext): void {
  (c as Scope).timeline.presumeDeviceFinished((c as Scope).dispatcher?.owningDevice ?? null);
}

function sawFence(fence: VkFence, c: TrackerContext): void {
  const state = trackedFence(fence);
  if (state.batch && !(state.batch.finished && state.mayHaveTwin)) c.finish(state.batch);
  else if (state.status === "unknown" && state.seenEarlyBy === null) sawSomething(c);
  if (state.status === "unsignaled") state.seenEarlyBy = c.thread;
  if (state.seenEarlyBy === null) settleFence(state, "signaled");
  else state.status = "unknown";
}

function sawAnyFence(fences: readonly VkFence[], c: TrackerContext): void {
  const states = fences.map(trackedFence);
  if (states.some(({ status }) => status === "signaled")) return;
  if (states.some(({ status }) => status === "unknown")) return sawSomething(c);
  (c as Scope).timeline.finishAny(states.flatMap(({ status, batch }) => status === "pending" ? batch! : []));
}

function sawValue(semaphore: VkSemaphore, value: U64, c: TrackerContext): void {
  const state = trackedSemaphore(semaphore);
  if (state) (c as Scope).timeline.reach(state, value, c.thread);
  if (!state || state.external) sawSomething(c);
}

function sawAnyValue({ pSemaphores, pValues }: VkSemaphoreWaitInfo, c: TrackerContext): void {
  const states = pSemaphores.map(trackedSemaphore);
  if (states.some((state, i) => state && state.reached >= pValues[i]!)) return;
  if (states.some((state) => !state || state.external)) return sawSomething(c);
  (c as Scope).timeline.finishAny(states.flatMap((state, i) => signalReaching(state!, pValues[i]!) ?? []));
}

function checkExecutable(buffer: VkCommandBuffer, path: string, c: RuleContext): void {
  const recording = recordingOf(buffer);
  if (recording?.state !== "executable") c.fail(path, ...stateStory(recording));
}

export const queues: Parts = [
  rules("vkQueueSubmit", {
    "pCommandBuffers-00070": ({ pSubmits }, c) =>
      pSubmits.forEach(({ pCommandBuffers }, i) =>
        pCommandBuffers.forEach((buffer, j) => checkExecutable(buffer, `pSubmits[${i}].pCommandBuffers[${j}]`, c))
      ),
  }),
  rules("vkQueueSubmit2", {
    "commandBuffer-03874": ({ pSubmits }, c) =>
      pSubmits.forEach(({ pCommandBufferInfos }, i) =>
        pCommandBufferInfos.forEach(({ commandBuffer }, j) =>
          checkExecutable(commandBuffer, `pSubmits[${i}].pCommandBufferInfos[${j}].commandBuffer`, c)
        )
      ),
  }),
  on("vkQueueSubmit", ({ queue, pSubmits, fence }, c) => {
    const works = pSubmits.map((info) => ({
      ...semaphoresOf(info),
      recordings: recordingsOf(info.pCommandBuffers, c),
    }));
    submitAll(queue, works, fence, c);
  }),
  on("vkQueueSubmit2", ({ queue, pSubmits, fence }, c) => {
    const works = pSubmits.map((info) => ({
      waits: info.pWaitSemaphoreInfos,
      signals: info.pSignalSemaphoreInfos,
      recordings: recordingsOf(info.pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer), c),
    }));
    submitAll(queue, works, fence, c);
  }),
  on("vkQueueBindSparse", ({ queue, pBindInfo, fence }, c) => {
    submitAll(queue, pBindInfo.map((info) => ({ ...semaphoresOf(info), uses: boundBy(info) })), fence, c);
  }),
  on("vkQueueWaitIdle", ({ queue }, c) => (c as Scope).timeline.finishQueue(queue)),
  on("vkDeviceWaitIdle", ({ device }, c) => (c as Scope).timeline.finishDevice((device as Tracked).owningDevice)),
  on("vkWaitForFences", ({ pFences, waitAll }, c) => {
    if (c.result !== vk.VK_SUCCESS) return;
    if (waitAll || pFences.length === 1) { for (const fence of pFences) sawFence(fence, c); }
    else sawAnyFence(pFences, c);
  }),
  on("vkGetFenceStatus", ({ fence }, c) => c.result === vk.VK_SUCCESS && sawFence(fence, c)),
  on("vkResetFences", ({ pFences }) => pFences.map(trackedFence).forEach(resetFence)),
  on("vkWaitSemaphores", ({ pWaitInfo }, c) => {
    if (c.result !== vk.VK_SUCCESS) return;
    const { flags, pSemaphores, pValues } = pWaitInfo;
    if (flags & vk.VK_SEMAPHORE_WAIT_ANY_BIT && pSemaphores.length > 1) sawAnyValue(pWaitInfo, c);
    else pSemaphores.forEach((semaphore, i) => sawValue(semaphore, pValues[i]!, c));
  }),
  on("vkGetSemaphoreCounterValue", (args, c) => {
    const value = ifKnown(() => args.pValue);
    if (value === undefined) sawSomething(c);
    else sawValue(args.semaphore, value, c);
  }),
  on("vkSignalSemaphore", ({ pSignalInfo: { semaphore, value } }) => {
    const state = trackedSemaphore(semaphore);
    if (state && value > state.hostValue) state.hostValue = value;
    if (state && value > state.reached) state.reached = value;
  }),
  sharedPayloads,
];
