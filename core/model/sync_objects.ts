import { vk } from "../registry/constants.ts";
import type { VkFence, VkSemaphore } from "../registry/generated/types.ts";
import { Fifo } from "./fifo.ts";
import type { Batch } from "./object.ts";
import { objectState } from "./state.ts";
import { ifKnown } from "./unknown.ts";
import { chained, type U64 } from "./values.ts";

/** What the program has seen of a fence. */
export interface FenceState {
  /** `unknown` if its payload is shared with the outside, or the device was lost. */
  readonly status: "unsignaled" | "pending" | "signaled" | "unknown";
  /** The work that last signaled it or will. */
  readonly batch: Batch | null;
}

/** A signal operation of a timeline semaphore. */
export interface TimelineSignal {
  /** The value that it sets. */
  readonly value: U64;
  /** The work that does so. */
  readonly batch: Batch;
}

/** What the program has seen of a semaphore. */
export interface SemaphoreState {
  /** Whether it is a timeline semaphore. */
  readonly timeline: boolean;
  /** Binary: whether a signal was submitted that no wait has taken yet; `undefined` if unknown. */
  readonly signaled: boolean | undefined;
  /** Binary: the work that last signaled it or will. */
  readonly signal: Batch | null;
  /** Binary: the work that last waited for it. */
  readonly wait: Batch | null;
  /** Timeline: the highest value that it is known to have reached. */
  readonly reached: U64;
  /** Timeline: the highest value that the host set, or that it was created with. */
  readonly hostValue: U64;
  /** Timeline: unfinished signals, by rising value. */
  readonly signals: Iterable<TimelineSignal> & {
    readonly first: TimelineSignal | undefined;
    readonly last: TimelineSignal | undefined;
  };
  /** Its payload is shared with the outside, which may signal it or wait for it unseen. */
  readonly external: boolean;
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export interface TrackedFence extends Mutable<FenceState> {
  external: boolean;
  /** The thread whose wait succeeded before any submit was recorded: threads are written in no exact order. */
  seenEarlyBy: number | null;
}

export interface TrackedSemaphore extends Mutable<SemaphoreState> {
  signals: Fifo<TimelineSignal>;
  /** Like a fence's `seenEarlyBy`, for the highest value that a wait has seen. */
  seenEarly: { value: U64; thread: number } | null;
}

export const fences = objectState("VkFence", ({ info }): TrackedFence => ({
  ...unknownFence(),
  status: info.flags & vk.VK_FENCE_CREATE_SIGNALED_BIT ? "signaled" : "unsignaled",
}));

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
    signals: new Fifo(),
    external: false,
    seenEarly: null,
  };
});

function unknownFence(): TrackedFence {
  return { status: "unknown", batch: null, external: false, seenEarlyBy: null };
}

/** The state to change, even for a fence whose past is unknown. */
export function trackedFence(fence: VkFence): TrackedFence {
  const state = ifKnown(() => fences.of(fence)) ?? unknownFence();
  fences.set(fence, state);
  return state;
}

/** What the program has seen of a fence. */
export function fenceState(fence: VkFence): FenceState {
  return fences.of(fence);
}

/** What the program has seen of a semaphore. */
export function semaphoreState(semaphore: VkSemaphore): SemaphoreState {
  return semaphores.of(semaphore);
}
