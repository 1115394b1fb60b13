import { Fifo } from "./fifo.ts";
import type { Batch } from "./object.ts";
import type { U64 } from "./values.ts";

/** A signal operation of a timeline semaphore. */
export interface TimelineSignal {
  /** The value that it sets. */
  readonly value: U64;
  /** The work that does so. */
  readonly batch: Batch;
}

/** The unfinished signals of a timeline semaphore. Each queue's values rise, so a list per queue needs no sorting. */
export class PendingSignals {
  readonly #byQueue = new Map<Batch["queue"], Fifo<TimelineSignal>>();
  readonly #byValue = new Map<U64, TimelineSignal>();

  get first(): TimelineSignal | undefined {
    return this.lowestOfEachQueue()[0];
  }

  get last(): TimelineSignal | undefined {
    return [...this.#byQueue.keys()].flatMap((queue) => this.lastOn(queue) ?? []).sort(byValue).at(-1);
  }

  lastOn(queue: Batch["queue"]): TimelineSignal | undefined {
    const last = this.#byQueue.get(queue)?.last;
    return last?.batch.finished ? undefined : last;
  }

  withValue(value: U64): TimelineSignal | undefined {
    const signal = this.#byValue.get(value);
    return signal?.batch.finished ? undefined : signal;
  }

  /** By rising value. */
  lowestOfEachQueue(): TimelineSignal[] {
    return [...this.#byQueue.values()].flatMap(({ first }) => first ?? []).sort(byValue);
  }

  add(signal: TimelineSignal): void {
    const { queue } = signal.batch;
    if (!this.#byQueue.has(queue)) this.#byQueue.set(queue, new Fifo());
    this.#byQueue.get(queue)!.push(signal, (other) => other.batch === signal.batch && other.value > signal.value);
    this.#byValue.set(signal.value, signal);
  }

  dropFinished(): void {
    for (const signals of this.#byQueue.values()) {
      while (signals.first?.batch.finished) this.#byValue.delete(signals.shift()!.value);
    }
  }

  [Symbol.iterator](): Iterator<TimelineSignal> {
    return [...this.#byQueue.values()].flatMap((signals) => [...signals]).sort(byValue).values();
  }
}

function byValue(a: TimelineSignal, b: TimelineSignal): number {
  return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
}
