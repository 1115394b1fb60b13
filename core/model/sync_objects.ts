import { vk } from "../registry/constants.ts";
import type { VkFence, VkSemaphore } from "../registry/generated/types.ts";
import type { Batch } from "./object.ts";
import { PendingSignals, type TimelineSignal } from "./pending_signals.ts";
import { objectState } from "./state.ts";
import type { Tracked } from "./tracked.ts";
import { chained, type U64 } from "./values.ts";

export type { TimelineSignal };

/** What the program has seen of a fence. */
export interface FenceState {
  /** `unknown` if its payload is shared with the outside, or the device was lost. */
  readonly status: "unsignaled" | "pending" | "signaled" | "unknown";
  /** The work that last signaled it or will. */
  readonly batch: Batch | null;
  /** It has an imported payload until its next reset. */
  readonly temporary: boolean;
}

/** What the program has seen of a semaphore. */
export interface SemaphoreState {
  /** Whether it is a timeline semaphore. */
  readonly timeline: boolean;
  /** Binary: whether a signal was submitted that no wait has taken yet; `undefined` if unknown. */
  readonly signaled: boolean | undefined;
  /** Binary: the work that last signaled it or will. */
  readonly signal: Batch | null;
  /** The work that last waited for it. */
  readonly wait: Batch | null;
  /** Timeline: the highest value that it is known to have reached. */
  readonly reached: U64;
  /** Timeline: the highest value that the host set, or that it was created with. */
  readonly hostValue: U64;
  /** Timeline: the highest value that queued work has waited for, or still does. */
  readonly awaited: U64;
  /**
   * Timeline: the highest value that was seen before any call that signals it. Threads are written in no exact order,
   * so that call may yet follow, on another thread than the one that saw it, if that is known.
   */
  readonly seenEarly: { readonly value: U64; readonly thread: number | null } | null;
  /** Timeline: unfinished signals, by rising value. */
  readonly signals: Iterable<TimelineSignal> & {
    readonly first: TimelineSignal | undefined;
    readonly last: TimelineSignal | undefined;
    lastOn(queue: Batch["queue"]): TimelineSignal | undefined;
    withValue(value: U64): TimelineSignal | undefined;
  };
  /** Its payload is shared with the outside, which may signal it or wait for it unseen. */
  readonly external: boolean;
  /** It has an imported payload until its next wait. */
  readonly temporary: boolean;
  /** What that import has put aside. */
  readonly permanent: Pick<SemaphoreState, "signaled" | "signal" | "external"> | null;
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export interface TrackedFence extends Mutable<FenceState> {
  /** Its permanent payload is shared with the outside. */
  external: boolean;
  /** Calls out of sight may have given another fence the same payload, through which it is signaled and reset. */
  mayHaveTwin: boolean;
  /** The thread whose wait succeeded before any submit was recorded: threads are written in no exact order. */
  seenEarlyBy: number | null;
}

export interface TrackedSemaphore extends Mutable<SemaphoreState> {
  signals: PendingSignals;
  /** The highest value that work which nothing holds back will signal. */
  promised: U64;
}

export const fences = objectState("VkFence", (fence): TrackedFence => {
  const state = unknownFence(fence.predatesRecording && canShare(fence));
  settleFence(state, fence.info.flags & vk.VK_FENCE_CREATE_SIGNALED_BIT ? "signaled" : "unsignaled");
  return state;
});

export const semaphores = objectState("VkSemaphore", ({ info, predatesRecording }): TrackedSemaphore => {
  const type = chained(info, "VkSemaphoreTypeCreateInfo");
  return {
    timeline: type?.semaphoreType === vk.VK_SEMAPHORE_TYPE_TIMELINE,
    // A trimmed capture does not show the acquire that may have signaled it.
    signaled: predatesRecording ? undefined : false,
    signal: null,
    wait: null,
    reached: type?.initialValue ?? 0,
    hostValue: type?.initialValue ?? 0,
    awaited: 0,
    promised: 0,
    seenEarly: null,
    signals: new PendingSignals(),
    external: false,
    temporary: false,
    permanent: null,
  };
});

function unknownFence(mayHaveTwin: boolean): TrackedFence {
  return { status: "unknown", batch: null, temporary: false, external: false, mayHaveTwin, seenEarlyBy: null };
}

function canShare({ device }: VkFence): boolean {
  const extensions = (device as Tracked | null)?.capabilities?.asked.deviceExtensions;
  return !extensions || extensions.has("VK_KHR_external_fence_fd") || extensions.has("VK_KHR_external_fence_win32");
}

/** Gives a fence the status that it keeps until the next call on it, unless something else can change it. */
export function settleFence(state: TrackedFence, status: "signaled" | "unsignaled"): void {
  state.status = state.external || state.temporary || state.mayHaveTwin ? "unknown" : status;
}

/** The state to change, even for a fence whose past is unknown. */
export function trackedFence(fence: VkFence): TrackedFence {
  const state = fences.known(fence) ?? unknownFence(canShare(fence));
  fences.set(fence, state);
  return state;
}

export function resetFence(state: TrackedFence): void {
  state.batch = state.seenEarlyBy = null;
  state.temporary = false;
  settleFence(state, "unsignaled");
}

/** The state to change, unless the semaphore's past is unknown. */
export function trackedSemaphore(semaphore: VkSemaphore): TrackedSemaphore | undefined {
  return semaphores.known(semaphore);
}

/** Takes the signal of a binary semaphore, as a wait does. That also ends a temporary import. */
export function takeSignal(state: TrackedSemaphore): void {
  if (state.permanent) Object.assign(state, state.permanent, { permanent: null, temporary: false });
  else state.signaled = state.external ? undefined : false;
}

/** What the program has seen of a fence. */
export function fenceState(fence: VkFence): FenceState {
  return fences.of(fence);
}

/** What the program has seen of a semaphore. */
export function semaphoreState(semaphore: VkSemaphore): SemaphoreState {
  return semaphores.of(semaphore);
}
