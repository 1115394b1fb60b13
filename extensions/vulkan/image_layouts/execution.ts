// Layouts as work runs: submits, presents and host operations are played against what each image is in by then.
import {
  type CallContext,
  type Commands,
  ifKnown,
  memoized,
  on,
  type Part,
  type Parts,
  type VkDevice,
} from "@vklint/core";
import { physicalDeviceCount } from "../devices/facts.ts";
import { batchesOf, operationsOf, type QueueCall, submittedIn } from "../synchronization/submissions.ts";
import { Effects, layoutRules, ledgerOf } from "./effects.ts";
import { Ledger } from "./ledger.ts";
import { Runs, UNKNOWN_LAYOUT } from "./runs.ts";
import { commitSchedule, type Job, type Schedule, schedule } from "./schedule.ts";

interface Outcome {
  readonly device: VkDevice;
  readonly plan: Schedule;
  readonly ledger: Ledger;
}

const UNTOLD = { layout: UNKNOWN_LAYOUT, site: null, moved: true };

/** The index of the last call that may have changed the layout of any image of the device. */
const lastLossOf = memoized((_: VkDevice) => ({ index: -1 }));

function run(jobs: readonly Job[], c: CallContext): Outcome {
  const { device } = c;
  const plan = schedule(device, jobs);
  const lost = lastLossOf(device).index;
  const ledger = new Ledger((image) => image.keptSince >= lost ? image.layouts : undefined);
  for (const job of plan.ready) job.describe(new Effects(ledger, job.site), c);
  for (const { claim } of ledger.needs) ledger.leaveUndecided(claim.vuid);
  // In a device group, each physical device has layouts of its own.
  if (plan.certain && ifKnown(() => physicalDeviceCount(c) > 1) !== true) return { device, plan, ledger };
  for (const { need } of ledger.mismatches.splice(0)) ledger.leaveUndecided(need.claim.vuid);
  return { device, plan: { ...plan, certain: false }, ledger };
}

function commit({ device, plan, ledger }: Outcome, now: number): void {
  commitSchedule(device, plan);
  const lastLoss = lastLossOf(device);
  if (ledger.lostTrack) lastLoss.index = now;
  for (const [image, { list }] of ledger.images) {
    if (image.keptSince < lastLoss.index) [image.layouts, image.keptSince] = [new Runs(), now];
    for (const { start, end, entry } of list) {
      if (entry.moved) image.layouts.set(start, end, plan.certain ? entry : UNTOLD);
    }
  }
}

function follow<Name extends keyof Commands>(
  commands: readonly Name[],
  jobsOf: (args: Commands[Name], c: CallContext) => readonly Job[],
) {
  const compute = (c: CallContext) => run(jobsOf(c.argsOf(c.command as Name)!, c), c);
  return {
    ledgerOfCall: (c: CallContext) => c.once(compute).ledger,
    tracker: on(commands, (_, c) => commit(c.once(compute), c.site.index)),
  };
}

function batchJobs(args: QueueCall, { site }: CallContext): Job[] {
  const submitted = "pSubmits" in args ? Map.groupBy(submittedIn(args), ({ batch }) => batch) : null;
  return batchesOf(args).map((info, batch): Job => {
    const recorded = submitted?.get(batch)?.map(({ recording, path }) => ({ path, ledger: ledgerOf(recording) })) ?? [];
    const named = "commandBufferCount" in info
      ? info.commandBufferCount
      : "commandBufferInfoCount" in info
      ? info.commandBufferInfoCount
      : 0;
    return {
      queue: args.queue,
      site,
      waits: operationsOf(info, "Wait"),
      signals: operationsOf(info, "Signal"),
      describe({ ledger }, c) {
        if (recorded.length < named) return ledger.loseTrack();
        for (const each of recorded) {
          if (each.ledger) ledger.play(each.ledger, c.site.index === site.index ? each.path : "");
          else ledger.loseTrack();
        }
      },
    };
  });
}

const QUEUE_COMMANDS = ["vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse", "vkSignalSemaphore"] as const;

const queued = follow(
  QUEUE_COMMANDS,
  (args, c) =>
    "pSignalInfo" in args
      ? [{ queue: null, site: c.site, waits: [], signals: [args.pSignalInfo], describe() {} }]
      : batchJobs(args, c),
);

/** Declares rules at the calls that let queued work run. */
export function deferredRules(vuids: readonly string[]): Part {
  return layoutRules(QUEUE_COMMANDS, vuids, queued.ledgerOfCall);
}

/** Follows the layouts of commands that are not recorded, and declares the rules that their claims name. */
export function immediateLayouts<Name extends keyof Commands>(
  commands: readonly Name[],
  vuids: readonly string[],
  jobOf: (args: Commands[Name]) => Pick<Job, "describe"> & Partial<Job>,
): Parts {
  const { ledgerOfCall, tracker } = follow(
    commands,
    (args, { site }) => [{ queue: null, site, waits: [], signals: [], ...jobOf(args) }],
  );
  return [tracker, layoutRules(commands, vuids, ledgerOfCall)];
}

export const queuedLayouts: Parts = [queued.tracker];
