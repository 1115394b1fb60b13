// Puts submitted work on the timeline, and takes it off when the program sees it finish.
import type { RuleContext, TrackerContext } from "../engine/context.ts";
import { forgetWhatItUses } from "../engine/gaps.ts";
import { on, type Parts, rules } from "../engine/plugin.ts";
import type { Scope } from "../engine/scope.ts";
import { recordingOf, type TrackedRecording } from "../model/recording.ts";
import { semaphores, trackedFence } from "../model/sync_objects.ts";
import type { SemaphoreOperation, Work } from "../model/timeline.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown } from "../model/unknown.ts";
import { type Chain, chained, type U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type { VkCommandBuffer, VkFence, VkQueue, VkSemaphore } from "../registry/generated/types.ts";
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

function finishDevice(c: TrackerContext): void {
  (c as Scope).timeline.finishDevice((c as Scope).dispatcher?.owningDevice ?? null);
}

function sawFence(fence: VkFence, c: TrackerContext): void {
  const state = trackedFence(fence);
  if (state.batch) c.finish(state.batch);
  // Whatever signaled it cannot be traced, so any work may be over.
  else if (state.status === "unknown") finishDevice(c);
  if (state.status === "unsignaled") state.seenEarlyBy = c.thread;
  state.status = state.external || state.status === "unsignaled" ? "unknown" : "signaled";
}

/** One of the fences is signaled. Only if they are all on one queue does that tell anything: the earliest is. */
function sawAnyFence(fences: readonly VkFence[], c: TrackerContext): void {
  const states = fences.map(trackedFence);
  if (states.some(({ status }) => status === "signaled")) return;
  if (states.some(({ status }) => status === "unknown")) return finishDevice(c);
  const batches = states.flatMap(({ status, batch }) => status === "pending" ? batch! : []);
  if (batches.length > 0 && batches.every(({ queue }) => queue === batches[0]!.queue)) {
    c.finish(batches.reduce((a, b) => a.site.index <= b.site.index ? a : b));
  }
}

function sawValue(semaphore: VkSemaphore, value: U64, c: TrackerContext): void {
  const state = ifKnown(() => semaphores.of(semaphore));
  if (!state) return finishDevice(c);
  if (value > state.reached && value > (state.signals.last?.value ?? 0)) state.seenEarly = { value, thread: c.thread };
  (c as Scope).timeline.reach(state, value);
}

function shareFence(fence: VkFence, c: TrackerContext): void {
  const state = trackedFence(fence);
  // The program can now wait for it in ways that no recording shows.
  if (state.batch) c.finish(state.batch);
  Object.assign(state, { status: "unknown", external: true });
}

function shareSemaphore(semaphore: VkSemaphore, c: TrackerContext): void {
  const state = semaphores.of(semaphore);
  if (state.signal && c.command.startsWith("vkGet")) c.finish(state.signal);
  Object.assign(state, { signaled: undefined, external: true });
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
  on("vkQueueBindSparse", ({ queue, pBindInfo, fence }, c) => submitAll(queue, pBindInfo.map(semaphoresOf), fence, c)),
  on("vkQueueWaitIdle", ({ queue }, c) => (c as Scope).timeline.finishQueue(queue)),
  on("vkDeviceWaitIdle", ({ device }, c) => (c as Scope).timeline.finishDevice((device as Tracked).owningDevice)),
  on("vkWaitForFences", ({ pFences, waitAll }, c) => {
    if (c.result !== vk.VK_SUCCESS) return;
    if (waitAll || pFences.length === 1) { for (const fence of pFences) sawFence(fence, c); }
    else sawAnyFence(pFences, c);
  }),
  on("vkGetFenceStatus", ({ fence }, c) => c.result === vk.VK_SUCCESS && sawFence(fence, c)),
  on("vkResetFences", ({ pFences }) => {
    for (const state of pFences.map(trackedFence)) {
      Object.assign(state, { status: state.external ? "unknown" : "unsignaled", batch: null, seenEarlyBy: null });
    }
  }),
  on("vkWaitSemaphores", ({ pWaitInfo: { flags, pSemaphores, pValues } }, c) => {
    if (c.result !== vk.VK_SUCCESS || flags & vk.VK_SEMAPHORE_WAIT_ANY_BIT && pSemaphores.length > 1) return;
    pSemaphores.forEach((semaphore, i) => sawValue(semaphore, pValues[i]!, c));
  }),
  on("vkGetSemaphoreCounterValue", (args, c) => {
    const value = ifKnown(() => args.pValue);
    if (value === undefined) finishDevice(c);
    else sawValue(args.semaphore, value, c);
  }),
  on("vkSignalSemaphore", ({ pSignalInfo: { semaphore, value } }) => {
    const state = semaphores.of(semaphore);
    state.hostValue = value;
    if (value > state.reached) state.reached = value;
  }),
  on(["vkRegisterDeviceEventEXT", "vkRegisterDisplayEventEXT"], ({ pFence }, c) => shareFence(pFence, c)),
  on("vkGetFenceFdKHR", (args, c) => shareFence(args.pGetFdInfo.fence, c)),
  on("vkGetFenceWin32HandleKHR", (args, c) => shareFence(args.pGetWin32HandleInfo.fence, c)),
  on("vkImportFenceFdKHR", (args, c) => shareFence(args.pImportFenceFdInfo.fence, c)),
  on("vkImportFenceWin32HandleKHR", (args, c) => shareFence(args.pImportFenceWin32HandleInfo.fence, c)),
  on("vkGetSemaphoreFdKHR", (args, c) => shareSemaphore(args.pGetFdInfo.semaphore, c)),
  on("vkGetSemaphoreWin32HandleKHR", (args, c) => shareSemaphore(args.pGetWin32HandleInfo.semaphore, c)),
  on("vkGetSemaphoreZirconHandleFUCHSIA", (args, c) => shareSemaphore(args.pGetZirconHandleInfo.semaphore, c)),
  on("vkImportSemaphoreFdKHR", (args, c) => shareSemaphore(args.pImportSemaphoreFdInfo.semaphore, c)),
  on("vkImportSemaphoreWin32HandleKHR", (args, c) => shareSemaphore(args.pImportSemaphoreWin32HandleInfo.semaphore, c)),
  on(
    "vkImportSemaphoreZirconHandleFUCHSIA",
    (args, c) => shareSemaphore(args.pImportSemaphoreZirconHandleInfo.semaphore, c),
  ),
];
