// Runs event commands in order, as far as can be told. The same run serves a command buffer as it is recorded, with
// the events' earlier state unknown, and a submit, where it is known. So each fault is found as early as it is certain.
import type { Site, VkDependencyInfo, VkEvent, VkQueue } from "@vklint/core";
import type { Staged } from "./barrier_command.ts";
import { firstScope, secondScope, widen } from "./stages.ts";

/** What signaled an event. */
export interface Signal {
  readonly by: "vkSetEvent" | "vkCmdSetEvent" | "vkCmdSetEvent2";
  readonly site: Site;
  readonly stages: bigint;
  readonly info: VkDependencyInfo | null;
  /** The queue that it ran on, if it ran before the commands at hand. */
  readonly queue?: VkQueue;
}

/** An event is signaled, is not (null), or is in a state that cannot be told (undefined). */
export type Status = Signal | null | undefined;

export interface Wait {
  readonly kind: "wait";
  readonly site: Site;
  readonly events: readonly VkEvent[];
  /** One for each event; null for vkCmdWaitEvents. */
  readonly infos: readonly VkDependencyInfo[] | null;
  /** The stage masks that go with each event. */
  readonly masks: readonly (readonly Staged[])[];
}

export interface Reset {
  readonly kind: "reset";
  readonly site: Site;
  readonly event: VkEvent;
  readonly stages: bigint;
  readonly second: boolean;
}

export type Step =
  | Wait
  | Reset
  | { readonly kind: "set"; readonly event: VkEvent; readonly signal: Signal }
  | { readonly kind: "barrier"; readonly masks: readonly Staged[] };

/** What a run did to an event. */
interface Change {
  /** Without a reset, an earlier signal would still stand, as setting a signaled event does nothing. */
  readonly wasReset: boolean;
  readonly signal: Signal | null;
  readonly site: Site;
}

/** The last wait for an event, and the stages that are certain to run after it. */
export interface Aftermath {
  readonly wait: Wait;
  readonly stages: bigint;
}

export class EventRun {
  readonly changes = new Map<VkEvent, Change>();
  readonly aftermaths = new Map<VkEvent, Aftermath>();
  readonly #before: (event: VkEvent, isSet: boolean) => Status;

  /** `before` gives the status that an event starts with, knowing whether the run goes on to set it. */
  constructor(before: (event: VkEvent, isSet: boolean) => Status = () => undefined) {
    this.#before = before;
  }

  /** A run that goes on from this one and leaves it as it is. */
  branch(): EventRun {
    const run = new EventRun((event) => this.status(event));
    for (const [event, aftermath] of this.aftermaths) run.aftermaths.set(event, aftermath);
    return run;
  }

  status(event: VkEvent): Status {
    const change = this.changes.get(event);
    if (change?.wasReset) return change.signal;
    const before = this.#before(event, change !== undefined);
    return before === null ? change?.signal ?? null : before;
  }

  apply(step: Step): void {
    if (step.kind === "set") {
      const { wasReset = false, signal } = this.changes.get(step.event) ?? {};
      if (!signal) this.changes.set(step.event, { wasReset, signal: step.signal, site: step.signal.site });
    } else if (step.kind === "reset") {
      this.changes.set(step.event, { wasReset: true, signal: null, site: step.site });
      this.aftermaths.delete(step.event);
    } else if (step.kind === "barrier") this.#chain(step.masks);
    else {
      this.#chain(step.masks.flat());
      step.events.forEach((event, i) => {
        const stages = step.masks[i]!.reduce((all, { dstStageMask }) => all | widen(dstStageMask), 0n);
        this.aftermaths.set(event, { wait: step, stages: secondScope(stages) });
      });
    }
  }

  /** The barriers of one command do not chain with each other. */
  #chain(masks: readonly Staged[]): void {
    for (const [event, { wait, stages }] of this.aftermaths) {
      let more = stages;
      for (const { srcStageMask, dstStageMask } of masks) {
        if (firstScope(widen(srcStageMask)) & stages) more |= secondScope(widen(dstStageMask));
      }
      // Once every stage follows the wait, no reset can race with it.
      if (more & firstScope(0n)) this.aftermaths.delete(event);
      else if (more !== stages) this.aftermaths.set(event, { wait, stages: more });
    }
  }
}
