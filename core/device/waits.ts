// Work stays pending until the program waits for it. A wait succeeds if a trial run shows that the work can finish.
import type { Answer, Answers, Behavior, Driver } from "../engine/simulation.ts";
import type { Batch } from "../model/object.ts";
import { fenceState, type SemaphoreState, semaphoreState } from "../model/sync_objects.ts";
import type { TrackedBatch } from "../model/timeline.ts";
import type { U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type { VkFence, VkSemaphore } from "../registry/generated/types.ts";

const FOREVER = 2n ** 64n - 1n;

/** A wait without a timeout that nothing can end, where a real program would hang. */
export class DeadlockError extends Error {
  /** The name of the class. */
  override name = "DeadlockError";
}

/** Something that a program can wait for. `obstacle` says why it can never happen. */
interface Goal {
  readonly subject: object;
  readonly isMet: boolean;
  readonly batch: Batch | null;
  readonly obstacle: string | null;
}

export class Waits {
  readonly #unfinished: () => readonly TrackedBatch[];
  readonly #trialRuns: readonly NonNullable<Behavior["trialRun"]>[];
  /** Work that ended a wait for any of several things. The rules cannot tell which it was, but later answers must agree. */
  readonly #over = new WeakSet<Batch>();

  constructor(unfinished: () => readonly TrackedBatch[], behaviors: readonly Behavior[]) {
    this.#unfinished = unfinished;
    this.#trialRuns = behaviors.flatMap(({ trialRun }) => trialRun ?? []);
  }

  /** The pending batches that can never finish, each with the reason. */
  stalled(): Map<Batch, string> {
    const runs = this.#trialRuns.map((start) => start());
    const values = new Map<SemaphoreState, U64>();
    const left = new Map<Batch, string>(this.#unfinished().map((batch) => [batch, ""]));
    for (let before = Infinity; left.size < before;) {
      before = left.size;
      const blockedQueues = new Map<unknown, string>();
      for (const batch of left.keys() as Iterable<TrackedBatch>) {
        const unmet = batch.timelineWaits.find(({ state, value }) =>
          value > state.reached && value > (values.get(state) ?? 0)
        );
        const earlier = batch.after.find((other) => left.has(other));
        const own = unmet
          ? `${unmet.semaphore} to reach ${unmet.value}, which nothing signals`
          : earlier
          ? "work that cannot finish"
          : null;
        const cause = blockedQueues.has(batch.queue) ? null : own ?? runs.map((run) => run(batch)).find(Boolean);
        const reason = blockedQueues.get(batch.queue) ??
          (cause && `the work of call ${batch.site.index} waits for ${cause}`);
        if (reason) {
          left.set(batch, reason);
          blockedQueues.set(batch.queue, reason);
        } else {
          left.delete(batch);
          for (const { state, value } of batch.timelineSignals) {
            if (value > (values.get(state) ?? 0)) values.set(state, value);
          }
        }
      }
    }
    return left;
  }

  awaitWork(isAwaited: (batch: Batch) => boolean, { command }: Driver): void {
    const reason = [...this.stalled()].find(([batch]) => isAwaited(batch))?.[1];
    if (reason) throw new DeadlockError(`${command} would never return: ${reason}`);
  }

  #fence(fence: VkFence, stalled: Map<Batch, string>): Goal {
    const { status, batch } = fenceState(fence);
    const obstacle = status === "unsignaled"
      ? `${fence} is unsignaled, and no work will signal it`
      : batch && stalled.get(batch);
    return {
      subject: fence,
      isMet: status === "signaled" || status === "unknown" || this.#over.has(batch!),
      batch,
      obstacle: obstacle ?? null,
    };
  }

  #value(semaphore: VkSemaphore, value: U64, stalled: Map<Batch, string>): Goal {
    const { reached, signals } = semaphoreState(semaphore);
    const enough = [...signals].filter((signal) => signal.value >= value);
    const batch = (enough.find((signal) => !stalled.has(signal.batch)) ?? enough[0])?.batch ?? null;
    const obstacle = batch
      ? stalled.get(batch) ?? null
      : `${semaphore} is at ${reached}, and no work will signal ${value}`;
    return { subject: semaphore, isMet: reached >= value || this.#over.has(batch!), batch, obstacle };
  }

  #wait(goals: readonly Goal[], needsAll: boolean, timeout: U64, driver: Driver): Answer {
    const open = goals.filter(({ isMet }) => !isMet);
    if (open.length === 0 || !needsAll && open.length < goals.length) return {};
    const possible = open.filter(({ obstacle }) => obstacle === null);
    const canEnd = needsAll ? possible.length === open.length : possible.length > 0;
    if (!canEnd && timeout === FOREVER) {
      throw new DeadlockError(
        `${driver.command} would never return: ${open.find(({ obstacle }) => obstacle)!.obstacle}`,
      );
    }
    if (!canEnd || timeout === 0 && !driver.poll(possible[0]!.subject)) return { return: "VK_TIMEOUT" };
    this.#over.add(possible[0]!.batch!);
    return {};
  }

  readonly answers: Answers = {
    vkWaitForFences: ({ pFences, waitAll, timeout }, driver) => {
      const stalled = this.stalled();
      return this.#wait(pFences.map((fence) => this.#fence(fence, stalled)), waitAll !== 0, timeout, driver);
    },
    vkGetFenceStatus: ({ fence }, driver) =>
      this.#wait([this.#fence(fence, this.stalled())], true, 0, driver).return ? { return: "VK_NOT_READY" } : {},
    vkWaitSemaphores: ({ pWaitInfo: { flags, pSemaphores, pValues }, timeout }, driver) => {
      const stalled = this.stalled();
      const goals = pSemaphores.map((semaphore, i) => this.#value(semaphore, pValues[i]!, stalled));
      return this.#wait(goals, !(flags & vk.VK_SEMAPHORE_WAIT_ANY_BIT), timeout, driver);
    },
    vkGetSemaphoreCounterValue: ({ semaphore }, driver) => {
      const { reached, signals } = semaphoreState(semaphore);
      const over = [...signals].findLast(({ batch }) => this.#over.has(batch));
      const next = over ??
        (signals.first && !this.stalled().has(signals.first.batch) && driver.poll(semaphore)
          ? signals.first
          : undefined);
      return { pValue: next && next.value > reached ? next.value : reached };
    },
    vkQueueWaitIdle: ({ queue }, driver) => this.awaitWork((batch) => batch.queue === queue, driver),
    vkDeviceWaitIdle: ({ device }, driver) => this.awaitWork((batch) => batch.queue?.device === device, driver),
  };
}
