// What can be wrong with a wait or a reset, given the event commands that ran before it.
import { type Details, vk, type VkDependencyInfo, type VkEvent, type VkQueue } from "@vklint/core";
import { LISTS, stagesOf } from "./barrier_command.ts";
import { USE_ALL_STAGES } from "./barriers.ts";
import type { EventRun, Reset, Signal, Step, Wait } from "./event_run.ts";
import { firstScope, HOST, stageNames, TOP, union } from "./stages.ts";

export interface Fault {
  readonly vuid: string;
  /** The argument of the faulty command. */
  readonly path: string;
  /** Reads on from the command, as in "waits for …". */
  readonly problem: string;
  readonly related: NonNullable<Details["related"]>;
  readonly help?: string;
}

export const ASYMMETRIC: number = vk.VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR;

const WAIT = { stages: "VUID-vkCmdWaitEvents-srcStageMask-01158", otherForm: "VUID-vkCmdWaitEvents-pEvents-03847" };
const WAIT_2 = {
  otherForm: "VUID-vkCmdWaitEvents2-pEvents-03837",
  notOnlyHost: "VUID-vkCmdWaitEvents2-pEvents-03839",
  noHostSignal: "VUID-vkCmdWaitEvents2-pEvents-03840",
  noDeviceSignal: "VUID-vkCmdWaitEvents2-pEvents-03841",
};
const AS_EXECUTED = {
  unequal: "VUID-vkCmdWaitEvents2-pEvents-10788",
  symmetricSignal: "VUID-vkCmdWaitEvents2-pEvents-10789",
  unequalStages: "VUID-vkCmdWaitEvents2-pEvents-10790",
};
const RESET = ["VUID-vkCmdResetEvent-event-03834", "VUID-vkCmdResetEvent-event-03835"] as const;
const RESET_2 = ["VUID-vkCmdResetEvent2-event-03831", "VUID-vkCmdResetEvent2-event-03832"] as const;

/** The rules that can be broken at each command that records a wait or a reset. */
export const RECORDED_RULES = {
  vkCmdWaitEvents: Object.values(WAIT),
  vkCmdWaitEvents2: Object.values(WAIT_2),
  vkCmdResetEvent: RESET,
  vkCmdResetEvent2: RESET_2,
} as const;

/** The rules on the dependency of a signal, which only exists once the signal is submitted. */
export const SUBMITTED_RULES: readonly string[] = Object.values(AS_EXECUTED);

/** The faults that are certain. `queue` is the one that the step is submitted to, if it is being submitted. */
export function faultsOf(step: Step, run: EventRun, queue: VkQueue | null = null): Fault[] {
  if (step.kind === "reset") return resetFaults(step, run);
  if (step.kind !== "wait") return [];
  if (!step.infos) return firstFormFaults(step, run);
  return step.events.flatMap((event, i) => {
    const found = secondFormFault(step, i, run, queue);
    return found
      ? {
        vuid: found[0],
        path: `pEvents[${i}]`,
        problem: `waits for ${event}${found[1]}`,
        related: storyOf([event], run),
      }
      : [];
  });
}

function storyOf(events: readonly VkEvent[], run: EventRun): Fault["related"] {
  return events.map((event) => {
    const signal = run.status(event);
    return signal ? [signal.site, `signaled ${event}`] : [run.changes.get(event)?.site, `reset ${event}`];
  });
}

function resetFaults({ event, stages, second }: Reset, run: EventRun): Fault[] {
  const aftermath = run.aftermaths.get(event);
  if (!aftermath || firstScope(stages) & aftermath.stages) return [];
  return [{
    vuid: (second ? RESET_2 : RESET)[aftermath.wait.infos ? 1 : 0],
    path: "event",
    problem: `resets ${event} after ${stageNames(stages)}, which may be before an earlier wait has seen it`,
    related: [[aftermath.wait.site, "waits for it"]],
    help: "reset it in a stage that the wait holds back, or put a barrier between the two",
  }];
}

function firstFormFaults({ events, masks }: Wait, run: EventRun): Fault[] {
  const signals = events.map((event) => run.status(event));
  const mixed = events.flatMap((event, i): Fault | [] =>
    signals[i]?.by !== "vkCmdSetEvent2" ? [] : {
      vuid: WAIT.otherForm,
      path: `pEvents[${i}]`,
      problem: `waits for ${event}, which vkCmdSetEvent2 signaled`,
      related: storyOf([event], run),
      help: "wait for it with vkCmdWaitEvents2",
    }
  );
  if (mixed.length > 0 || signals.includes(undefined)) return mixed;
  const [given, signaled] = [stagesOf(masks[0] ?? [], "src"), union(signals.map((signal) => signal?.stages ?? 0n))];
  if (given === signaled) return [];
  const outcome = signals.some(Boolean) ? `what was signaled is ${stageNames(signaled)}` : "nothing was signaled";
  const problem = `waits for ${events.join(" and ")} from ${stageNames(given)}, but ${outcome}`;
  return [{ vuid: WAIT.stages, path: "srcStageMask", problem, related: storyOf(events, run) }];
}

type Found = readonly [vuid: string, problem: string] | null;

function secondFormFault({ events, infos, masks }: Wait, i: number, run: EventRun, queue: VkQueue | null): Found {
  const signal = run.status(events[i]!);
  const stages = stagesOf(masks[i]!, "src");
  if (signal === undefined) return null;
  if (signal === null) {
    if (stages === HOST) return [WAIT_2.noHostSignal, " from the host, but it is not signaled"];
    return stages & HOST ? null : [WAIT_2.noDeviceSignal, ", but no earlier vkCmdSetEvent2 has left it signaled"];
  }
  if (signal.by === "vkCmdSetEvent") return [WAIT_2.otherForm, ", which the first form, vkCmdSetEvent, signaled"];
  if (signal.by === "vkSetEvent" && stages & ~(HOST | TOP)) {
    return [WAIT_2.notOnlyHost, ` from ${stageNames(stages)}, but the host signaled it`];
  }
  if (signal.queue && signal.queue !== queue && !(stages & HOST) && queue) {
    return [WAIT_2.noDeviceSignal, `, which was signaled on another queue, ${signal.queue}`];
  }
  return queue && dependencyFault(infos![i]!, stages, signal);
}

function dependencyFault(info: VkDependencyInfo, stages: bigint, { info: signaled }: Signal): Found {
  if (!(info.dependencyFlags & ASYMMETRIC)) {
    const difference = signaled && dependencyDifference(info, signaled);
    return difference
      ? [AS_EXECUTED.unequal, ` with a dependency whose ${difference} differs from the signal's`]
      : null;
  }
  if (!signaled || !(signaled.dependencyFlags & ASYMMETRIC)) {
    return [AS_EXECUTED.symmetricSignal, " as an asymmetric event, but it was not signaled as one"];
  }
  const expected = signaled.pMemoryBarriers[0]?.srcStageMask ?? stages;
  if (expected === stages) return null;
  return [AS_EXECUTED.unequalStages, ` from ${stageNames(stages)}, but what was signaled is ${stageNames(expected)}`];
}

function dependencyDifference(a: VkDependencyInfo, b: VkDependencyInfo): string | undefined {
  // Only the wait may ask for all stages of an ownership transfer.
  if ((a.dependencyFlags ^ b.dependencyFlags) & ~USE_ALL_STAGES) return "dependencyFlags";
  for (const list of LISTS) {
    if (a[list].length !== b[list].length) return `number of ${list}`;
    for (const [i, barrier] of a[list].entries()) {
      const member = differingMember(barrier, b[list][i]!);
      if (member) return `${list}[${i}].${member}`;
    }
  }
  return undefined;
}

function differingMember(a: object, b: object): string | undefined {
  const others = new Map(Object.entries(b));
  return Object.entries(a).find(([member, value]) => {
    if (member === "pNext" || !others.has(member)) return false;
    return member === "subresourceRange" ? differingMember(value, others.get(member)) : value !== others.get(member);
  })?.[0];
}
