// The waits and signals of a queue call, each judged after those of the call's earlier batches.
import {
  type Batch,
  type Details,
  ifKnown,
  type Parts,
  pendingStory,
  type RuleContext,
  ruleGroup,
  type SemaphoreState,
  type U64,
  unknown,
  type VkQueue,
  type VkSemaphore,
} from "@vklint/core";
import { tooFar, wasSeenEarly } from "./semaphores.ts";
import {
  batchesOf,
  type BatchInfo,
  knownState,
  type Operation,
  operationsOf,
  type QueueCall,
  waiterOn,
} from "./submissions.ts";

const RULES = {
  vkQueueSubmit: {
    stillSignaled: "VUID-vkQueueSubmit-pSignalSemaphores-00067",
    secondWaiter: "VUID-vkQueueSubmit-pWaitSemaphores-00068",
    noSignal: "VUID-vkQueueSubmit-pWaitSemaphores-03238",
    notRising: "VUID-VkSubmitInfo-pSignalSemaphores-03242",
    belowOwnWait: "VUID-VkSubmitInfo-pSignalSemaphores-03242",
    farWait: "VUID-VkSubmitInfo-pWaitSemaphores-03243",
    farSignal: "VUID-VkSubmitInfo-pSignalSemaphores-03244",
  },
  vkQueueSubmit2: {
    stillSignaled: "VUID-vkQueueSubmit2-semaphore-03868",
    secondWaiter: "VUID-vkQueueSubmit2-semaphore-03871",
    noSignal: "VUID-vkQueueSubmit2-semaphore-03873",
    notRising: "VUID-VkSubmitInfo2-semaphore-03882",
    belowOwnWait: "VUID-VkSubmitInfo2-semaphore-03881",
    farWait: "VUID-VkSubmitInfo2-semaphore-03884",
    farSignal: "VUID-VkSubmitInfo2-semaphore-03883",
  },
  vkQueueBindSparse: {
    stillSignaled: "VUID-vkQueueBindSparse-pSignalSemaphores-01115",
    secondWaiter: "VUID-vkQueueBindSparse-pWaitSemaphores-01116",
    noSignal: "VUID-vkQueueBindSparse-pWaitSemaphores-03245",
    notRising: "VUID-VkBindSparseInfo-pSignalSemaphores-03249",
    belowOwnWait: "VUID-VkBindSparseInfo-pSignalSemaphores-03249",
    farWait: "VUID-VkBindSparseInfo-pWaitSemaphores-03250",
    farSignal: "VUID-VkBindSparseInfo-pSignalSemaphores-03251",
  },
} as const;

type Command = keyof typeof RULES;
type Fault = readonly [rule: keyof typeof RULES[Command], problem: string, details?: Details] | null;

/** The problem of a signal that cannot run, as the end of a sentence, and its story. */
export function heldBack({ site, unmetWait }: Batch): [problem: string, details: Details] | null {
  return unmetWait && [
    `has a signal that is held back until ${unmetWait.semaphore} reaches ${unmetWait.value}, which nothing submitted so far brings about`,
    { related: [[unmetWait.site, `waits for ${unmetWait.value}`], [site, "will signal it"]] },
  ];
}

class Walk {
  /** What the earlier batches of the call leave behind: whether a binary semaphore is signaled, if known. */
  readonly #signaled = new Map<VkSemaphore, boolean | undefined>();
  /** The highest value that they give a timeline semaphore. */
  readonly #values = new Map<VkSemaphore, U64>();
  readonly #restored = new Set<VkSemaphore>();
  #hasWaited = false;
  undecided = false;

  constructor(readonly queue: VkQueue, readonly c: RuleContext) {}

  visit(info: BatchInfo): void {
    const waits = operationsOf(info, "Wait");
    const signals = operationsOf(info, "Signal");
    this.#hasWaited ||= waits.length > 0;
    for (const wait of waits) {
      this.#judge(
        info,
        wait,
        (state) => state.timeline ? this.#far("farWait", wait, state) : this.#binaryWait(wait, state),
      );
    }
    for (const [i, signal] of signals.entries()) {
      const isTwin = signals.findIndex(({ semaphore, value }) =>
        semaphore === signal.semaphore && value === signal.value
      ) < i;
      this.#judge(
        info,
        signal,
        (state) =>
          state.timeline
            ? this.#timelineSignal(signal, state, waits, isTwin) ?? this.#far("farSignal", signal, state)
            : this.#binarySignal(signal, state),
      );
    }
    // The signals of one batch are in no order among themselves.
    for (const { semaphore, value = 0 } of signals) {
      if (value > (this.#values.get(semaphore) ?? 0)) this.#values.set(semaphore, value);
    }
  }

  #judge(at: BatchInfo, { semaphore, path }: Operation, test: (state: SemaphoreState) => Fault): void {
    const state = knownState(semaphore);
    const fault = state && ifKnown(() => test(state));
    if (fault === undefined) this.undecided = true;
    else if (fault) this.c.fail(path, fault[1], { ...fault[2], at, vuid: RULES[this.c.command as Command][fault[0]] });
  }

  /** Whether a binary semaphore is signaled at this point. The operation at hand then makes it `next`. */
  #exchange(semaphore: VkSemaphore, state: SemaphoreState, next: boolean): boolean {
    const signaled = this.#signaled.has(semaphore) ? this.#signaled.get(semaphore) : state.signaled;
    // A wait ends a temporary import, and brings back the payload that it had put aside.
    const restored = this.#restored.has(semaphore) ? state.permanent : null;
    if (state.permanent && !restored && !next) {
      this.#restored.add(semaphore);
      this.#signaled.set(semaphore, state.permanent.signaled);
    } else this.#signaled.set(semaphore, (restored ?? state).external ? undefined : next);
    return signaled ?? unknown("semaphores");
  }

  #binaryWait({ semaphore }: Operation, state: SemaphoreState): Fault {
    const { signal, wait } = state;
    const isFirstUse = !this.#signaled.has(semaphore);
    if (this.#exchange(semaphore, state, false)) {
      const held = isFirstUse && signal && heldBack(signal);
      return held ? ["noSignal", ...held] : null;
    }
    if (!isFirstUse) return ["noSignal", "has no signal left: an earlier wait of this call takes it"];
    if (wait && !wait.finished && wait.queue !== this.queue) {
      return ["secondWaiter", `is already awaited on ${wait.queue}, and has no second signal`, pendingStory(wait)];
    }
    return ["noSignal", "has no signal to wait for", {
      related: [[wait?.site, "took its last signal"]],
      help: "submit the work that signals it first",
    }];
  }

  #binarySignal({ semaphore }: Operation, state: SemaphoreState): Fault {
    const site = this.#signaled.has(semaphore) ? null : state.signal?.site;
    if (!this.#exchange(semaphore, state, true)) return null;
    return ["stillSignaled", "is signaled again, though nothing has waited for its last signal", {
      related: [[site, "signaled it"]],
    }];
  }

  #timelineSignal(
    { semaphore, value }: Operation,
    state: SemaphoreState,
    waits: readonly Operation[],
    isTwin: boolean,
  ): Fault {
    if (value === undefined || wasSeenEarly(state, value, this.c)) return null;
    const awaited = waits.find((wait) => wait.semaphore === semaphore && (wait.value ?? -1) >= value);
    if (awaited) return ["belowOwnWait", `is set to ${value} by a batch that first waits for ${awaited.value}`];
    if (value <= state.reached) return ["notRising", `is set to ${value}, but has already reached ${state.reached}`];
    if (isTwin) return ["notRising", `is set to ${value} twice by one batch`];
    const earlier = this.#values.get(semaphore) ?? 0;
    if (value <= earlier) return ["notRising", `is set to ${value} after an earlier batch sets it to ${earlier}`];
    const last = state.signals.lastOn(this.queue);
    const rival = last && last.value >= value ? last : state.signals.withValue(value);
    if (rival) {
      return ["notRising", `is set to ${value}, but pending work sets it to ${rival.value}`, pendingStory(rival.batch)];
    }
    const { first } = state.signals;
    if (!first || first.value > value || first.batch.queue === this.queue || this.#hasWaited) return null;
    if (!first.batch.unmetWait || waiterOn(this.queue)) return null;
    const problem = `is set to ${value} at once, so work that is still held back would lower it to ${first.value}`;
    return ["notRising", problem, { related: [[first.batch.site, `will set it to ${first.value}`]] }];
  }

  #far(rule: "farWait" | "farSignal", { value }: Operation, state: SemaphoreState): Fault {
    const problem = value === undefined ? null : tooFar(state, value, this.c);
    return problem ? [rule, `is given the value ${value}, which is ${problem}`] : null;
  }
}

function checkOrder(args: QueueCall, c: RuleContext): void {
  const walk = new Walk(args.queue, c);
  for (const info of batchesOf(args)) walk.visit(info);
  if (walk.undecided) unknown("semaphores that are shared or were not followed");
}

export const semaphoreOrder: Parts = Object.entries(RULES).map(([command, vuids]) =>
  ruleGroup(command as Command, [...new Set(Object.values(vuids))], checkOrder)
);
