// Work is pending until the program saw it finish. Seeing one batch finish also finishes the earlier batches of
// its queue and all that it waited for, so no result depends on how fast a GPU was.
import { vk } from "../registry/constants.ts";
import type { VkFence, VkQueue, VkSemaphore } from "../registry/generated/types.ts";
import { Fifo } from "./fifo.ts";
import type { Batch, Recording, UnmetWait, VulkanObject } from "./object.ts";
import type { TrackedRecording } from "./recording.ts";
import {
  semaphores,
  settleFence,
  takeSignal,
  trackedFence,
  type TrackedSemaphore,
  trackedSemaphore,
} from "./sync_objects.ts";
import type { Tracked } from "./tracked.ts";
import { invalidate } from "./usage.ts";
import type { Site, U64 } from "./values.ts";

/** A wait for or signal of a semaphore. */
export interface SemaphoreOperation {
  /** The semaphore. */
  readonly semaphore: VkSemaphore;
  /** The value, for a timeline semaphore. */
  readonly value?: U64 | undefined;
}

/** Work to put on the timeline. */
export interface Work {
  /** Its queue; none for work of the presentation engine. */
  readonly queue: VkQueue | null;
  /** The primary recordings that it executes. */
  readonly recordings?: readonly Recording[];
  /** What it waits for. */
  readonly waits?: readonly SemaphoreOperation[];
  /** What it signals. */
  readonly signals?: readonly SemaphoreOperation[];
  /** The fence that it signals. */
  readonly fence?: VkFence | null;
  /** Further objects that it uses. */
  readonly uses?: readonly VulkanObject[];
  /** Further work that has finished when it has. */
  readonly after?: readonly Batch[];
  /** It follows work that cannot be traced, so any earlier work may have finished when it has. */
  readonly afterUntraced?: boolean;
}

interface TimelineOperation {
  readonly semaphore: VkSemaphore;
  readonly state: TrackedSemaphore;
  readonly value: U64;
}

/** The unfinished work of one queue. */
class Lane {
  readonly pending = new Fifo<TrackedBatch>();
  /** The end of `pending` that is not yet known to have all its waits met. */
  readonly held = new Fifo<TrackedBatch>();
  /** What holds back the first of them. */
  obstacle: UnmetWait | null = null;

  dropFinished(): void {
    while (this.pending.first?.finished) this.pending.shift();
    while (this.held.first?.finished) this.held.shift();
  }
}

export class TrackedBatch implements Batch {
  readonly queue: VkQueue | null;
  readonly site: Site;
  recordings: readonly Recording[];
  fence: VkFence | null;
  finished = false;
  after: TrackedBatch[];
  timelineWaits: TimelineOperation[] = [];
  timelineSignals: TimelineOperation[] = [];
  /** It waited for a semaphore whose signal cannot be traced. */
  waitsBlindly: boolean;
  /** The timeline semaphores among those, whose signal may also be submitted after the wait. */
  blindTimelines: Tracked[] = [];
  /** The pending sets of the objects and recordings that it is in. */
  memberships: Set<Batch>[] = [];
  heldIn: Lane | null = null;

  constructor(work: Work, site: Site, readonly timeline: Timeline, readonly order: number) {
    this.queue = work.queue;
    this.site = site;
    this.recordings = work.recordings ?? [];
    this.fence = work.fence ?? null;
    this.after = [...work.after ?? []] as TrackedBatch[];
    this.waitsBlindly = work.afterUntraced ?? false;
  }

  get unmetWait(): UnmetWait | null {
    if (this.heldIn) this.timeline.release();
    return this.heldIn?.obstacle ?? null;
  }

  join(pending: Set<Batch>): void {
    pending.add(this);
    this.memberships.push(pending);
  }
}

export class Timeline {
  readonly #lanes = new Map<VkQueue, Lane>();
  readonly #lostDevices = new WeakSet<Tracked>();
  readonly #onFinish: (batch: Batch) => void;
  /** Unfinished signals of timeline semaphores whose past is unknown, which work out of sight may be waiting for. */
  readonly #blindSignals = new Set<Batch>();
  /** The queues that can hold no such work any more. */
  readonly #drained = new Set<VkQueue>();
  #submitted = 0;
  /** The call whose fence another thread had already seen signaled. All its batches are over. */
  #overtaken: Site | null = null;

  constructor(onFinish: (batch: Batch) => void) {
    this.#onFinish = onFinish;
  }

  submit(work: Work, site: Site, thread: number, device: Tracked | null): Batch {
    const batch = new TrackedBatch(work, site, this, this.#submitted++);
    const { queue, waits = [], signals = [], uses = [], fence } = work;
    let seenFinishing = device !== null && this.#lostDevices.has(device);
    for (const recording of batch.recordings) execute(batch, recording as TrackedRecording);
    // The rules against destroying a fence or semaphore speak of submitted work only.
    const named = queue ? [...[...waits, ...signals].map(({ semaphore }) => semaphore), fence] : [];
    for (const object of [...uses, ...named]) if (object) batch.join((object as Tracked).batches ??= new Set());
    for (const wait of waits) addWait(batch, wait);
    for (const signal of signals) seenFinishing = addSignal(batch, signal, thread) || seenFinishing;
    if (signals.some(({ semaphore, value }) => value && !trackedSemaphore(semaphore))) batch.join(this.#blindSignals);
    let watchedFromOutside = signals.some(({ semaphore }) => trackedSemaphore(semaphore)?.external);
    if (fence) {
      const state = trackedFence(fence);
      const shared = state.external || state.temporary;
      if (state.seenEarlyBy !== null && state.seenEarlyBy !== thread) this.#overtaken = site;
      watchedFromOutside ||= shared;
      Object.assign(state, { status: shared ? "unknown" : "pending", batch, seenEarlyBy: null });
    }
    if (queue) {
      const lane = batch.heldIn = this.#lanes.get(queue) ?? new Lane();
      this.#lanes.set(queue, lane);
      lane.pending.push(batch);
      lane.held.push(batch);
    }
    if (seenFinishing || this.#overtaken === site) this.finish(batch);
    else if (watchedFromOutside) this.presumeFinished(batch);
    return batch;
  }

  /** The program can wait for this batch in ways that no recording shows. It counts as over, unless it cannot run. */
  presumeFinished(batch: Batch): void {
    if (!(batch as TrackedBatch).unmetWait) this.finish(batch);
  }

  /** Lets go of the held batches whose waits the work submitted so far will meet. */
  release(): void {
    for (let progress = true; progress;) {
      progress = false;
      for (const lane of this.#lanes.values()) {
        for (let batch; (batch = lane.held.first);) {
          const unmet = unmetWaitOf(batch);
          const ahead = batch.after.find((other) => other.heldIn)?.heldIn;
          const obstacle = unmet ?? ahead?.obstacle ?? null;
          if (obstacle && !lane.obstacle) progress = true;
          lane.obstacle = obstacle;
          if (unmet || ahead) break;
          for (const { state, value } of batch.timelineSignals) if (value > state.promised) state.promised = value;
          lane.held.shift()!.heldIn = null;
          progress = true;
        }
      }
    }
  }

  /** Finishes a batch after everything that it implies, without recursion: chains can be very long. */
  finish(target: Batch): void {
    const stack = [target as TrackedBatch];
    const open = new Set(stack);
    const isDue = (other: Batch | undefined): other is TrackedBatch =>
      !!other && !other.finished && !open.has(other as TrackedBatch);
    while (stack.length > 0) {
      const batch = stack.at(-1)!;
      const needed = batch.finished ? undefined : this.#prerequisite(batch, isDue);
      if (needed) open.add(stack[stack.length] = needed);
      else this.#retire(stack.pop()!);
    }
    if (target.queue) this.#drain(target.queue);
  }

  /** Submits may be missing here. All work so far counts as over. */
  forgetPast(): void {
    this.finishDevice(null);
    this.#drained.clear();
  }

  /** The missing submits of this queue are over, and with them the signals that they may have waited for. */
  #drain(queue: VkQueue): void {
    if (this.#drained.has(queue)) return;
    this.#drained.add(queue);
    for (const batch of this.#blindSignals) if (batch.queue !== queue) this.presumeFinished(batch);
  }

  /** The program saw one of these finish, and cannot tell which. So only what they all imply is over. */
  finishAny(candidates: readonly Batch[]): void {
    const [first, ...others] = earliestOfEachQueue(candidates as TrackedBatch[]);
    if (!first) return;
    if (others.length === 0) return this.finish(first);
    const reaches = [first, ...others].map((batch) => this.#latestImplied(batch));
    for (const queue of reaches[0]!.keys()) {
      const latest = reaches.flatMap((reach) => reach.get(queue) ?? []);
      if (latest.length === reaches.length) this.finish(earliestOfEachQueue(latest)[0]!);
    }
  }

  /** For each queue, the last batch that is over once this one is. */
  #latestImplied(target: TrackedBatch): Map<VkQueue, TrackedBatch> {
    const latest = new Map<VkQueue, TrackedBatch>();
    const implied = new Set([target]);
    const unvisited = new Map([...this.#lanes].map(([queue, { pending }]) => [queue, pending[Symbol.iterator]()]));
    for (const batch of implied) {
      if (batch.finished) continue;
      for (const other of batch.after) implied.add(other);
      for (const { state, value } of batch.timelineWaits) {
        const signal = signalReaching(state, value);
        if (signal) implied.add(signal as TrackedBatch);
      }
      while (batch.queue && (latest.get(batch.queue)?.order ?? -1) < batch.order) {
        const earlier: TrackedBatch = unvisited.get(batch.queue)!.next().value;
        latest.set(batch.queue, earlier);
        implied.add(earlier);
      }
    }
    return latest;
  }

  #prerequisite(batch: TrackedBatch, isDue: (other: Batch | undefined) => other is TrackedBatch) {
    const oldest = batch.queue ? this.#lanes.get(batch.queue)?.pending.first : undefined;
    if (isDue(oldest)) return oldest;
    const awaited = batch.after.find(isDue);
    if (awaited) return awaited;
    for (const { state, value } of batch.timelineWaits) {
      // A signal that is queued behind the wait cannot be the one that ended it.
      const signal = signalsTowards(state, value).find((other) => other.queue !== batch.queue && isDue(other));
      if (signal) return signal as TrackedBatch;
    }
    if (!batch.waitsBlindly) return undefined;
    for (const { batches } of batch.blindTimelines) {
      for (const other of batches ?? []) {
        if (other.queue !== batch.queue && isDue(other) && !other.unmetWait) return other;
      }
    }
    return [...this.#lanes.values()].map(({ pending }) => pending.first).filter(isDue)
      .find((other) => other.order < batch.order && !other.unmetWait);
  }

  #retire(batch: TrackedBatch): void {
    if (batch.finished) return;
    batch.finished = true;
    batch.heldIn = null;
    for (const pending of batch.memberships) pending.delete(batch);
    for (const { state, value } of batch.timelineWaits) sawUnexplained(state, value, null);
    for (const { state, value } of batch.timelineSignals) {
      if (value > state.reached) state.reached = value;
      state.signals.dropFinished();
    }
    const fence = batch.fence && trackedFence(batch.fence);
    if (fence?.batch === batch && fence.status === "pending") settleFence(fence, "signaled");
    for (const recording of batch.recordings) expire(recording as TrackedRecording, batch.site);
    if (batch.queue) this.#lanes.get(batch.queue)?.dropFinished();
    this.#onFinish(batch);
    // A finished batch must not keep the whole past alive.
    batch.after =
      batch.memberships =
      batch.timelineWaits =
      batch.timelineSignals =
      batch.recordings =
        [];
  }

  /** A thread saw a timeline semaphore at this value or above. */
  reach(state: TrackedSemaphore, value: U64, thread: number): void {
    for (let next; (next = signalsTowards(state, value)[0]);) this.finish(next);
    sawUnexplained(state, value, thread);
  }

  /** The queued work that is pending, in the order of its submission. */
  unfinished(): TrackedBatch[] {
    return [...this.#lanes.values()].flatMap(({ pending }) => [...pending]).filter(({ finished }) => !finished)
      .sort((a, b) => a.order - b.order);
  }

  finishQueue(queue: VkQueue): void {
    const last = this.#lanes.get(queue)?.pending.last;
    if (last) this.finish(last);
    else this.#drain(queue);
  }

  /** Finishes all queued work of a device, or of every device. */
  finishDevice(device: Tracked | null): void {
    for (const [queue, { pending }] of this.#lanes) {
      if (!device || !queue.device || queue.device === device) this.finishQueue(queue);
      if (pending.length === 0) this.#lanes.delete(queue);
    }
  }

  /** The program saw something finish that cannot be traced. Any work of the device that can run may be over. */
  presumeDeviceFinished(device: Tracked | null): void {
    this.release();
    for (const [queue, { pending }] of this.#lanes) {
      if (device && queue.device && queue.device !== device) continue;
      while (pending.first && !pending.first.heldIn) this.finish(pending.first);
    }
  }

  loseDevice(device: Tracked | null): void {
    if (device) this.#lostDevices.add(device);
    this.finishDevice(device);
    for (const child of device?.children ?? []) if (/^Vk(Fence|Semaphore|Event)$/.test(child.type)) child.doubt();
  }
}

function earliestOfEachQueue(batches: readonly TrackedBatch[]): TrackedBatch[] {
  return [...Map.groupBy(batches, (batch) => batch.queue ?? batch).values()]
    .map((group) => group.reduce((a, b) => a.order <= b.order ? a : b));
}

function execute(batch: TrackedBatch, recording: TrackedRecording): void {
  if (recording.batches.has(batch)) return;
  recording.submitCount++;
  batch.join(recording.batches);
  for (const secondary of recording.secondaries) execute(batch, secondary);
}

function expire(recording: TrackedRecording, site: Site, seen = new Set<TrackedRecording>()): void {
  if (seen.has(recording)) return;
  seen.add(recording);
  for (const secondary of recording.secondaries) expire(secondary, site, seen);
  if ((recording.knownFlags ?? 0) & vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT) {
    const how = "begun for one submit only, which it has had";
    invalidate(recording, { object: recording.owner, how, site, recorded: null });
  }
}

function addWait(batch: TrackedBatch, { semaphore, value }: SemaphoreOperation): void {
  const state = trackedSemaphore(semaphore);
  if (!state || state.timeline && value === undefined || state.external) batch.waitsBlindly = true;
  if (!state && value) batch.blindTimelines.push(semaphore as VulkanObject as Tracked);
  if (!state) return;
  state.wait = batch;
  if (!state.timeline) {
    if (state.signal) batch.after.push(state.signal as TrackedBatch);
    takeSignal(state);
  } else if (value !== undefined) {
    batch.timelineWaits.push({ semaphore, state, value });
    if (value > state.awaited) state.awaited = value;
  }
}

/** Returns whether another thread has already seen the signal happen. */
function addSignal(batch: TrackedBatch, { semaphore, value }: SemaphoreOperation, thread: number): boolean {
  const state = trackedSemaphore(semaphore);
  if (!state) return false;
  if (!state.timeline) {
    state.signaled = state.external ? undefined : true;
    state.signal = batch;
  } else if (value === undefined) semaphores.forget(semaphore);
  else {
    state.signals.add({ value, batch });
    batch.timelineSignals.push({ semaphore, state, value });
    return state.seenEarly !== null && state.seenEarly.thread !== thread && value <= state.seenEarly.value;
  }
  return false;
}

function unmetWaitOf({ timelineWaits, site }: TrackedBatch): UnmetWait | undefined {
  const unmet = timelineWaits.find(({ semaphore, state, value }) =>
    value > state.reached && value > state.promised && !state.external && !semaphore.predatesRecording &&
    trackedSemaphore(semaphore) === state
  );
  return unmet && { semaphore: unmet.semaphore, value: unmet.value, site };
}

/** Notes a value that was seen, in case no signal accounts for it. */
function sawUnexplained(state: TrackedSemaphore, value: U64, thread: number | null): void {
  if (value <= state.reached) return;
  state.reached = value;
  state.seenEarly = { value, thread };
}

/** Unfinished signals of which the first must have run if the semaphore is at `value`. */
function signalsTowards(state: TrackedSemaphore, value: U64): Batch[] {
  const onlyWayThere = state.reached < value && !state.external;
  return state.signals.lowestOfEachQueue().filter((signal) => onlyWayThere || signal.value <= value)
    .map(({ batch }) => batch);
}

/** The unfinished signal that brings the semaphore to `value`, or past it. */
export function signalReaching(state: TrackedSemaphore, value: U64): Batch | undefined {
  if (state.reached >= value) return undefined;
  return (state.signals.withValue(value) ?? [...state.signals].find((signal) => signal.value >= value))?.batch;
}
