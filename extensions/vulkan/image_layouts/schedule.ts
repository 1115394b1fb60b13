// The order in which work runs. That is the order of the calls, except that work which waits for a timeline value is
// held back, with all behind it, until something that signals the value was submitted.
import {
  type CallContext,
  fenceState,
  ifKnown,
  memoized,
  on,
  type Parts,
  type SemaphoreOperation,
  type Site,
  type U64,
  vk,
  type VkDevice,
  type VkFence,
  type VkQueue,
  type VkSemaphore,
} from "@vklint/core";
import { knownState } from "../synchronization/submissions.ts";
import type { Effects } from "./effects.ts";

/** One batch, present or host operation. */
export interface Job {
  /** None on the host. */
  readonly queue: VkQueue | null;
  readonly site: Site;
  readonly waits: readonly SemaphoreOperation[];
  readonly signals: readonly SemaphoreOperation[];
  describe(effects: Effects, c: CallContext): unknown;
}

export interface Schedule {
  /** What runs now, in an order that it could run in. */
  readonly ready: readonly Job[];
  readonly held: readonly Job[];
  /** False if work may really run in another order. */
  readonly certain: boolean;
}

interface Backlog {
  held: readonly Job[];
  /** What the host saw signaled before its submit, which another thread is still making; each with a test for that. */
  readonly seenEarly: Map<VkFence | VkSemaphore, () => unknown>;
}

/** More work than this is let go in an uncertain order, which bounds the time and memory that a stuck queue costs. */
const MAX_HELD = 256;

const backlogOf = memoized((_: VkDevice): Backlog => ({ held: [], seenEarly: new Map() }));
/** The highest value that work which has run signals. */
const promiseOf = memoized((_: VkSemaphore): { value: U64 } => ({ value: 0 }));

/** Whether only the program can end the wait, so that the recording shows when it ends. */
function isTraceable({ semaphore, value }: SemaphoreOperation): boolean {
  const state = knownState(semaphore);
  return state ? !state.timeline || !state.external || value! <= promiseOf(semaphore).value : !value;
}

/** Works out what a call lets run. It changes nothing. */
export function schedule(device: VkDevice, fresh: readonly Job[]): Schedule {
  const backlog = backlogOf(device);
  let held = [...backlog.held, ...fresh];
  if (backlog.held.length > MAX_HELD) return { ready: held, held: [], certain: false };
  const ready: Job[] = [];
  const promised = new Map<VkSemaphore, U64>();
  for (let count = Infinity; held.length > 0 && held.length < count;) {
    count = held.length;
    const stalled = new Set<VkQueue | VkSemaphore>();
    const isMet = ({ semaphore, value = 0 }: SemaphoreOperation) => {
      const state = knownState(semaphore);
      if (state ? !state.timeline : value === 0) return !stalled.has(semaphore);
      return value <= (state?.reached ?? 0) || value <= (promised.get(semaphore) ?? 0) ||
        value <= promiseOf(semaphore).value;
    };
    held = held.filter((job) => {
      const runs = !(job.queue && stalled.has(job.queue)) && job.waits.every(isMet);
      if (runs) ready.push(job);
      else if (job.queue) stalled.add(job.queue);
      for (const { semaphore, value = 0 } of job.signals) {
        if (!runs) stalled.add(semaphore);
        else if (value > (promised.get(semaphore) ?? 0)) promised.set(semaphore, value);
      }
      return !runs;
    });
  }
  const certain = backlog.seenEarly.size === 0 && backlog.held.every(({ waits }) => waits.every(isTraceable));
  return { ready, held, certain };
}

export function commitSchedule(device: VkDevice, { ready, held }: Schedule): void {
  const backlog = backlogOf(device);
  backlog.held = held;
  for (const { signals } of ready) {
    for (const { semaphore, value = 0 } of signals) {
      if (value > promiseOf(semaphore).value) promiseOf(semaphore).value = value;
    }
  }
  for (const [object, isUnexplained] of backlog.seenEarly) {
    if (!object.alive || !isUnexplained()) backlog.seenEarly.delete(object);
  }
}

function noteFences(device: VkDevice, fences: readonly VkFence[]): void {
  for (const fence of fences) {
    const isUnexplained = () => ifKnown(() => fenceState(fence).status === "unknown" && !fenceState(fence).batch);
    if (isUnexplained()) backlogOf(device).seenEarly.set(fence, isUnexplained);
  }
}

function noteSemaphores(device: VkDevice, semaphores: readonly VkSemaphore[]): void {
  for (const semaphore of semaphores) {
    const isUnexplained = () => {
      const state = knownState(semaphore);
      return state?.seenEarly && !state.external && state.seenEarly.value > promiseOf(semaphore).value;
    };
    if (isUnexplained()) backlogOf(device).seenEarly.set(semaphore, isUnexplained);
  }
}

export const earlySightings: Parts = [
  on("vkWaitForFences", ({ device, pFences }, c) => c.result === vk.VK_SUCCESS && noteFences(device, pFences)),
  on("vkGetFenceStatus", ({ device, fence }, c) => c.result === vk.VK_SUCCESS && noteFences(device, [fence])),
  on("vkWaitSemaphores", ({ device, pWaitInfo }) => noteSemaphores(device, pWaitInfo.pSemaphores)),
  on("vkGetSemaphoreCounterValue", ({ device, semaphore }) => noteSemaphores(device, [semaphore])),
];
