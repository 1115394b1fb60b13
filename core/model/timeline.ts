// Work is pending until the program saw it finish. Seeing one batch finish also finishes the earlier batches of
// its queue and all that it waited for, so no result depends on how fast a GPU was.
import { vk } from "../registry/constants.ts";
import type { VkFence, VkQueue, VkSemaphore } from "../registry/generated/types.ts";
import { Fifo } from "./fifo.ts";
import type { Batch, Recording, VulkanObject } from "./object.ts";
import type { TrackedRecording } from "./recording.ts";
import { semaphores, trackedFence, type TrackedSemaphore } from "./sync_objects.ts";
import type { Tracked } from "./tracked.ts";
import { ifKnown } from "./unknown.ts";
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
}

export class TrackedBatch implements Batch {
  readonly queue: VkQueue | null;
  readonly site: Site;
  recordings: readonly Recording[];
  fence: VkFence | null;
  finished = false;
  after: Batch[];
  timelineWaits: [TrackedSemaphore, U64][] = [];
  timelineSignals: [TrackedSemaphore, U64][] = [];
  /** It waited for a semaphore whose signal cannot be traced. */
  waitsBlindly = false;
  /** The pending sets of the objects and recordings that it is in. */
  memberships: Set<Batch>[] = [];

  constructor(work: Work, site: Site) {
    this.queue = work.queue;
    this.site = site;
    this.recordings = work.recordings ?? [];
    this.fence = work.fence ?? null;
    this.after = [...work.after ?? []];
  }

  join(pending: Set<Batch>): void {
    pending.add(this);
    this.memberships.push(pending);
  }
}

export class Timeline {
  readonly #queues = new Map<VkQueue, Fifo<TrackedBatch>>();
  readonly #lostDevices = new WeakSet<Tracked>();
  readonly #onFinish: (batch: Batch) => void;

  constructor(onFinish: (batch: Batch) => void) {
    this.#onFinish = onFinish;
  }

  submit(work: Work, site: Site, thread: number, device: Tracked | null): Batch {
    const batch = new TrackedBatch(work, site);
    const { waits = [], signals = [], uses = [], fence } = work;
    let seenFinishing = device !== null && this.#lostDevices.has(device);
    for (const recording of batch.recordings) execute(batch, recording as TrackedRecording);
    // The rules against destroying a fence or semaphore speak of submitted work only.
    const named = work.queue ? [...[...waits, ...signals].map(({ semaphore }) => semaphore), fence] : [];
    for (const object of [...uses, ...named]) if (object) batch.join((object as Tracked).batches ??= new Set());
    for (const wait of waits) addWait(batch, wait);
    for (const signal of signals) seenFinishing = addSignal(batch, signal, thread) || seenFinishing;
    if (fence) {
      const state = trackedFence(fence);
      seenFinishing ||= state.seenEarlyBy !== null && state.seenEarlyBy !== thread;
      Object.assign(state, { status: state.external ? "unknown" : "pending", batch, seenEarlyBy: null });
    }
    if (work.queue) {
      this.#queues.set(work.queue, this.#queues.get(work.queue) ?? new Fifo()).get(work.queue)!.push(batch);
    }
    if (seenFinishing) this.finish(batch);
    return batch;
  }

  /** Finishes a batch after everything that it implies, without recursion: chains can be very long. */
  finish(target: Batch): void {
    const stack = [target as TrackedBatch];
    const open = new Set(stack);
    while (stack.length > 0) {
      const batch = stack.at(-1)!;
      const needed = batch.finished ? undefined : this.#prerequisite(batch, open);
      if (needed) open.add(stack[stack.length] = needed);
      else this.#retire(stack.pop()!);
    }
  }

  #prerequisite(batch: TrackedBatch, open: Set<Batch>): TrackedBatch | undefined {
    const isDue = (other: Batch | undefined): other is TrackedBatch => !!other && !other.finished && !open.has(other);
    const oldest = batch.queue ? this.#oldestOn(batch.queue) : undefined;
    if (isDue(oldest)) return oldest;
    const awaited = batch.after.find(isDue);
    if (awaited) return awaited;
    for (const [semaphore, value] of batch.timelineWaits) {
      const signal = nextSignalTowards(semaphore, value);
      if (isDue(signal)) return signal;
    }
    if (!batch.waitsBlindly) return undefined;
    return [...this.#queues.keys()].map((queue) => this.#oldestOn(queue)).filter(isDue)
      .find((other) => other.site.index < batch.site.index);
  }

  #oldestOn(queue: VkQueue): TrackedBatch | undefined {
    const pending = this.#queues.get(queue);
    while (pending?.first?.finished) pending.shift();
    return pending?.first;
  }

  #retire(batch: TrackedBatch): void {
    if (batch.finished) return;
    batch.finished = true;
    for (const pending of batch.memberships) pending.delete(batch);
    for (const [semaphore, value] of [...batch.timelineWaits, ...batch.timelineSignals]) {
      if (value > semaphore.reached) semaphore.reached = value;
      while (semaphore.signals.first?.batch.finished) semaphore.signals.shift();
    }
    const fence = batch.fence && trackedFence(batch.fence);
    if (fence?.batch === batch && fence.status === "pending") fence.status = "signaled";
    for (const recording of batch.recordings) expire(recording as TrackedRecording, batch.site);
    if (batch.queue) this.#oldestOn(batch.queue);
    this.#onFinish(batch);
    // A finished batch must not keep the whole past alive.
    batch.after =
      batch.memberships =
      batch.timelineWaits =
      batch.timelineSignals =
      batch.recordings =
        [];
  }

  /** The program saw a timeline semaphore at this value or above. */
  reach(semaphore: TrackedSemaphore, value: U64): void {
    for (let next; (next = nextSignalTowards(semaphore, value));) this.finish(next);
    if (value > semaphore.reached) semaphore.reached = value;
  }

  finishQueue(queue: VkQueue): void {
    const last = this.#queues.get(queue)?.last;
    if (last) this.finish(last);
  }

  /** Finishes all queued work of a device, or of every device. */
  finishDevice(device: Tracked | null): void {
    for (const queue of this.#queues.keys()) {
      if (!device || !queue.device || queue.device === device) this.finishQueue(queue);
      if (!this.#oldestOn(queue)) this.#queues.delete(queue);
    }
  }

  loseDevice(device: Tracked | null): void {
    if (device) this.#lostDevices.add(device);
    this.finishDevice(device);
    for (const child of device?.children ?? []) if (/^Vk(Fence|Semaphore|Event)$/.test(child.type)) child.doubt();
  }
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
  const state = ifKnown(() => semaphores.of(semaphore));
  if (!state || state.timeline && value === undefined || state.external) batch.waitsBlindly = true;
  if (state?.timeline) {
    if (value !== undefined) batch.timelineWaits.push([state, value]);
  } else if (state) {
    if (state.signal) batch.after.push(state.signal);
    state.signaled = state.external ? undefined : false;
    state.wait = batch;
  }
}

/** Returns whether another thread has already seen the signal happen. */
function addSignal(batch: TrackedBatch, { semaphore, value }: SemaphoreOperation, thread: number): boolean {
  const state = ifKnown(() => semaphores.of(semaphore));
  if (!state) return false;
  if (!state.timeline) {
    state.signaled = state.external ? undefined : true;
    state.signal = batch;
  } else if (value === undefined) semaphores.forget(semaphore);
  else {
    state.signals.push({ value, batch }, (other) => other.value > value);
    batch.timelineSignals.push([state, value]);
    return state.seenEarly !== null && state.seenEarly.thread !== thread && value <= state.seenEarly.value;
  }
  return false;
}

/** The next unfinished signal that must have run if the semaphore is at `value`. */
function nextSignalTowards(semaphore: TrackedSemaphore, value: U64): Batch | undefined {
  while (semaphore.signals.first?.batch.finished) semaphore.signals.shift();
  const next = semaphore.signals.first;
  return next && (next.value <= value || semaphore.reached < value) ? next.batch : undefined;
}
