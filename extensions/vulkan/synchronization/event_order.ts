// Follows events through command buffers, submits and the host, for the rules that depend on what came before.
import {
  type CallContext,
  type Check,
  ifKnown,
  objectState,
  on,
  type Parts,
  pendingStory,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  type Subjects,
  type TrackerContext,
  unknown,
  vk,
  type VkDependencyInfo,
  type VkEvent,
  type VkQueue,
} from "@vklint/core";
import { stagedIn } from "./barrier_command.ts";
import { faultsOf, RECORDED_RULES, SUBMITTED_RULES } from "./event_faults.ts";
import { EventRun, type Status, type Step, type Wait } from "./event_run.ts";
import { ALL_COMMANDS, HOST, widen } from "./stages.ts";
import { operationsOf, type Submit, submittedIn, waiterOn } from "./submissions.ts";

/** The event commands and barriers of a recording, with those of its secondaries. */
interface Log {
  /** A step that is `reported` is not judged again further out. */
  readonly entries: { readonly step: Step; readonly reported: boolean }[];
  readonly run: EventRun;
  hasEvents: boolean;
}

/** Where a command was last submitted. */
interface Use {
  readonly recording: Recording;
  readonly queue: VkQueue;
  readonly submit: Site;
}

interface EventState {
  /** Once all submitted work has run. */
  status: Status;
  /** The last command to set or reset it. */
  changed: Use | null;
  /** For each queue and form of the command, the last wait. */
  waits: (Use & { readonly wait: Wait })[];
}

type Recorded = keyof typeof RECORDED_RULES | "vkCmdSetEvent" | "vkCmdSetEvent2";

const UNSEEN = "the state of events";
/** Stands for a render pass or chained barriers, which order work in ways of their own. It can only hide a race. */
const FULL_BARRIER: Step = { kind: "barrier", masks: [{ srcStageMask: ALL_COMMANDS, dstStageMask: ALL_COMMANDS }] };
const REPLAYED_RULES = Object.values(RECORDED_RULES).flat();

const logs = recordingState((): Log => ({ entries: [], run: new EventRun(), hasEvents: false }));
const states = objectState("VkEvent", (event): EventState => (
  { status: event.predatesRecording ? undefined : null, changed: null, waits: [] }
));
/** The index of the last submit to a queue whose progress the host has seen through an event. */
const glimpsed = objectState("VkQueue", () => -1);

function stateOf(event: VkEvent): EventState {
  const state = states.known(event) ?? { status: undefined, changed: null, waits: [] };
  states.set(event, state);
  return state;
}

function isPending({ recording, submit }: Use): boolean {
  return recording.pending !== null && recording.pending.site.index <= submit.index;
}

function stepOf(args: Subjects[Recorded], { site, command }: CallContext): Step {
  if ("pDependencyInfos" in args) {
    const infos = args.pDependencyInfos;
    return { kind: "wait", site, events: args.pEvents, infos, masks: infos.map(stagedIn) };
  }
  if ("pEvents" in args) {
    const masks = [{ srcStageMask: args.srcStageMask, dstStageMask: args.dstStageMask }];
    return { kind: "wait", site, events: args.pEvents, infos: null, masks: args.pEvents.map(() => masks) };
  }
  const { event } = args;
  if ("pDependencyInfo" in args) {
    return { kind: "set", event, signal: { by: "vkCmdSetEvent2", site, stages: 0n, info: args.pDependencyInfo } };
  }
  const stages = widen(args.stageMask);
  if (command === "vkCmdSetEvent") return { kind: "set", event, signal: { by: command, site, stages, info: null } };
  return { kind: "reset", site, event, stages, second: command === "vkCmdResetEvent2" };
}

function record({ recording }: TrackerContext, step: Step, reported = false): void {
  if (!recording.complete) return;
  const log = logs.edit(recording);
  if (step.kind !== "barrier") {
    log.hasEvents = true;
    reported ||= faultsOf(step, log.run).length > 0;
  }
  log.entries.push({ step, reported });
  log.run.apply(step);
}

function hasChain(info: VkDependencyInfo): boolean {
  return ifKnown(() => info.pNext) !== null;
}

function recordEventCommand(args: Subjects[Recorded], c: TrackerContext): void {
  record(c, stepOf(args, c));
  if ("pDependencyInfos" in args && args.pDependencyInfos.some(hasChain)) record(c, FULL_BARRIER);
}

function checkRecorded(args: Subjects[Recorded], c: RuleContext): void {
  for (const { path, problem, ...details } of faultsOf(stepOf(args, c), logs.of(c.recording).run)) {
    c.fail(path, `is wrong here: the command ${problem}`, details);
  }
}

function checkReplayed(c: RuleContext, path: string, recording: Recording, run: EventRun, queue: VkQueue | null): void {
  for (const { step, reported } of logs.of(recording).entries) {
    if (!reported && (step.kind === "wait" || step.kind === "reset")) {
      for (const { problem, related, path: _, ...details } of faultsOf(step, run, queue)) {
        c.fail(path, `has a ${step.site.command} that ${problem}`, {
          ...details,
          related: [...related, [step.site, "recorded here"]],
        });
      }
    }
    run.apply(step);
  }
}

function usesEvents(recording: Recording | null): boolean {
  return !!recording?.complete && logs.of(recording).hasEvents;
}

function runOn(queue: VkQueue, onUnknown?: () => void): EventRun {
  return new EventRun((event, isSet) => {
    const { status, changed } = states.known(event) ?? {};
    const races = changed && changed.queue !== queue && isPending(changed);
    // Whichever queue comes first, a wait that has no signal on its own queue is wrong.
    const known = races && (isSet || status?.by !== "vkCmdSetEvent2") ? undefined : status;
    if (known === undefined) onUnknown?.();
    return known;
  });
}

function checkSubmit(args: Submit, c: RuleContext): void {
  const submitted = submittedIn(args);
  if (!submitted.some(({ recording }) => usesEvents(recording))) return;
  let undecided = false;
  const run = runOn(args.queue, () => undecided = true);
  submitted.forEach(({ recording, batch, path }, i) => {
    // A semaphore may order the batches.
    if (batch !== submitted[i - 1]?.batch) run.aftermaths.clear();
    checkReplayed(c, path, recording, run, args.queue);
  });
  if (undecided) unknown(UNSEEN);
}

/** Work that waits for a semaphore may come after the other queue's, which is how programs hand an event over. */
function checkOneQueue(args: Submit, c: RuleContext): void {
  for (const { recording, path } of submittedIn(args)) {
    if (!usesEvents(recording)) continue;
    if (waiterOn(args.queue) || args.pSubmits.some((info) => operationsOf(info, "Wait").length > 0)) return;
    // A second-form wait for the signal of another queue has a rule of its own.
    const events = logs.of(recording).entries.flatMap(({ step }) =>
      step.kind === "barrier" ? [] : step.kind !== "wait" ? step.event : step.infos ? [] : step.events
    );
    for (const event of new Set(events)) {
      const { changed, waits } = states.of(event);
      const other = [changed, ...waits].find((use) =>
        use && use.queue !== args.queue && isPending(use) && !wasGlimpsed(use)
      );
      if (!other) continue;
      c.fail(path, `uses ${event}, and so does work on ${other.queue} that nobody waited for`, {
        related: [[other.submit, "submitted to the other queue", "pending"]],
      });
    }
  }
}

function trackSubmit(args: Submit, { site: submit }: TrackerContext): void {
  const { queue } = args;
  const recordings = submittedIn(args).map(({ recording }) => recording);
  const followed = recordings.every(({ complete }) => complete);
  for (const recording of recordings.filter(usesEvents)) {
    const { entries, run: { changes } } = logs.of(recording);
    for (const [event, { wasReset, signal }] of changes) {
      const state = stateOf(event);
      const races = state.changed && state.changed.queue !== queue && isPending(state.changed);
      if (!followed || races) state.status = undefined;
      else if (wasReset || state.status === null) state.status = signal && { ...signal, queue };
      state.changed = { recording, queue, submit };
    }
    for (const { step: wait } of entries) {
      if (wait.kind !== "wait") continue;
      for (const state of wait.events.map(stateOf)) {
        state.waits = state.waits.filter((other) => other.queue !== queue || !other.wait.infos !== !wait.infos);
        state.waits.push({ recording, queue, submit, wait });
      }
    }
  }
}

function trackHost(event: VkEvent, change: (status: Status) => Status): void {
  const state = stateOf(event);
  const races = state.changed && isPending(state.changed) && !wasGlimpsed(state.changed);
  state.status = races ? undefined : change(state.status);
  if (!races) state.changed = null;
}

function wasGlimpsed({ queue, submit }: Use): boolean {
  return (glimpsed.known(queue) ?? Infinity) >= submit.index;
}

function notAwaited(problem: string, counts: (use: Use, wait: Wait) => boolean): Check<{ readonly event: VkEvent }> {
  return ({ event }, c) => {
    const use = states.of(event).waits.find((use) => isPending(use) && counts(use, use.wait));
    if (!use) return;
    const { recording, wait } = use;
    c.fail("event", problem, pendingStory({ batch: recording.pending!, recording, recorded: wait.site, through: [] }));
  };
}

/** The host's reset is in order if the wait cannot have begun, or if another event has shown that it is over. */
function racesWithReset(second: boolean): Check<{ readonly event: VkEvent }> {
  return notAwaited(
    "is reset while work that nobody waited for may still be waiting for it",
    (use, { infos }) => (infos !== null) === second && !wasGlimpsed(use) && !use.recording.pending!.unmetWait,
  );
}

export const eventOrder: Parts = [
  Object.entries(RECORDED_RULES).map(([command, vuids]) => ruleGroup(command as Recorded, vuids, checkRecorded)),
  ruleGroup("vkCmdExecuteCommands", REPLAYED_RULES, ({ pCommandBuffers }, c) => {
    const secondaries = pCommandBuffers.map(recordingOf);
    if (!secondaries.some(usesEvents)) return;
    const run = logs.of(c.recording).run.branch();
    secondaries.forEach((secondary, i) => secondary && checkReplayed(c, `pCommandBuffers[${i}]`, secondary, run, null));
  }),
  ruleGroup(["vkQueueSubmit", "vkQueueSubmit2"], [...REPLAYED_RULES, ...SUBMITTED_RULES], checkSubmit),
  rules(["vkQueueSubmit", "vkQueueSubmit2"], {
    "pCommandBuffers-00065": checkOneQueue,
    "commandBuffer-03867": checkOneQueue,
  }),
  rules("vkSetEvent", {
    "event-09543": notAwaited("is set while pending work waits for it; set it before the submit", () => true),
  }),
  rules("vkResetEvent", { "event-03821": racesWithReset(false), "event-03822": racesWithReset(true) }),
  on(
    ["vkCmdSetEvent", "vkCmdSetEvent2", "vkCmdResetEvent", "vkCmdResetEvent2", "vkCmdWaitEvents", "vkCmdWaitEvents2"],
    recordEventCommand,
  ),
  on(
    "vkCmdPipelineBarrier",
    ({ srcStageMask, dstStageMask }, c) => record(c, { kind: "barrier", masks: [{ srcStageMask, dstStageMask }] }),
  ),
  on("vkCmdPipelineBarrier2", ({ pDependencyInfo }, c) => {
    const masks = stagedIn(pDependencyInfo).map(({ srcStageMask, dstStageMask }) => ({ srcStageMask, dstStageMask }));
    record(c, hasChain(pDependencyInfo) ? FULL_BARRIER : { kind: "barrier", masks });
  }),
  on(["vkCmdEndRenderPass", "vkCmdEndRenderPass2"], (_, c) => record(c, FULL_BARRIER)),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, c) => {
    for (const secondary of pCommandBuffers.map(recordingOf)) {
      if (!secondary?.complete || secondary.state === "recording") continue;
      for (const { step, reported } of logs.of(secondary).entries) record(c, step, reported);
    }
  }),
  on(["vkQueueSubmit", "vkQueueSubmit2"], trackSubmit),
  on(
    "vkSetEvent",
    ({ event }, { site }) =>
      trackHost(event, (status) => status === null ? { by: "vkSetEvent", site, stages: HOST, info: null } : status),
  ),
  on("vkResetEvent", ({ event }) => trackHost(event, () => null)),
  on("vkGetEventStatus", ({ event }, { result }) => {
    const { changed, status } = stateOf(event);
    const showsChange = status === undefined || (result === vk.VK_EVENT_SET) === (status !== null);
    if (changed && showsChange && !wasGlimpsed(changed)) glimpsed.set(changed.queue, changed.submit.index);
  }),
];
