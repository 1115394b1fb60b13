// Labels and markers both open regions of a command buffer, and must balance separately. A primary may end a region
// that an earlier one began, so its balance is judged at submit. A secondary must balance by itself.
import {
  type CallContext,
  type Commands,
  ifKnown,
  memoized,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingOf,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  unknown,
  type VkQueue,
} from "@vklint/core";
import { isSecondary, submitted } from "../command_buffers/facts.ts";

type EndCommand = "vkCmdEndDebugUtilsLabelEXT" | "vkCmdDebugMarkerEndEXT" | "vkQueueEndDebugUtilsLabelEXT";
type Holder = Recording | VkQueue;

interface Region {
  readonly endedBy: EndCommand;
  readonly name: string;
  readonly begun: Site;
  /** What findings show while it is the innermost. */
  labels: readonly string[];
}

interface Regions {
  readonly open: Region[];
  /** The calls that ended a region which the holder had not begun. */
  readonly strayEnds: { readonly endedBy: EndCommand; readonly site: Site }[];
}

/** A program that never ends its regions must not make each new one cost more. */
const MOST_LABELS_SHOWN = 64;
const NO_LABELS: readonly string[] = [];

/** Not a state slot, which is lost with a faulty call: the findings after that call still need their labels. */
const regionsOf = memoized((_holder: Holder): Regions => ({ open: [], strayEnds: [] }));

function nested(outer: Region | undefined, name: string): readonly string[] {
  if (!outer) return [name];
  return [...outer.labels.length < MOST_LABELS_SHOWN ? outer.labels : outer.labels.slice(1), name];
}

export function beginRegion(holder: Holder, endedBy: EndCommand, name: string, begun: Site): void {
  const { open } = regionsOf(holder);
  open.push({ endedBy, name, begun, labels: holder.labels = nested(open.at(-1), name) });
}

/** Returns whether there was a region to end. */
export function endRegion(holder: Holder, endedBy: EndCommand): boolean {
  const { open } = regionsOf(holder);
  let index = open.length - 1;
  while (index >= 0 && open[index]!.endedBy !== endedBy) index--;
  if (index < 0) return false;
  for (; index < open.length - 1; index++) {
    const inner = open[index] = open[index + 1]!;
    inner.labels = nested(open[index - 1], inner.name);
  }
  open.pop();
  holder.labels = open.at(-1)?.labels ?? NO_LABELS;
  return true;
}

export function innermostRegion(holder: Holder, endedBy: EndCommand): Region | undefined {
  return regionsOf(holder).open.findLast((region) => region.endedBy === endedBy);
}

function requireComplete(recording: Recording): void {
  if (!recording.complete) unknown("state after calls that are missing or faulty");
}

/** The commands of one kind of region, and the keys of its three rules. */
export interface RegionKind {
  readonly begin: keyof Commands;
  readonly end: "vkCmdEndDebugUtilsLabelEXT" | "vkCmdDebugMarkerEndEXT";
  readonly strayEndOnQueue: string;
  readonly strayEndInSecondary: string;
  readonly leftOpenInSecondary: string;
}

/** The rules of one kind of region, and the trackers for all but its begin command. */
export function balancedRegions(kind: RegionKind): Parts {
  const { begin, end } = kind;
  /** How many regions the command buffers submitted so far have left open. */
  const depthOnQueue = objectState("VkQueue", () => 0);

  const leftOpen = (recording: Recording) => regionsOf(recording).open.filter(({ endedBy }) => endedBy === end).length;

  /** The depth after the current submit. With `rule`, reports each command buffer that ends more than is open. */
  function depthAfterSubmit(queue: VkQueue, c: CallContext, rule?: RuleContext): number {
    let depth = depthOnQueue.of(queue);
    for (const { recording, path } of submitted(c)) {
      if (!recording) continue;
      requireComplete(recording);
      // What a secondary leaves open has been reported, and must not make the primary look wrong too.
      for (const secondary of recording.secondaries) depth += leftOpen(secondary);
      const ends = regionsOf(recording).strayEnds.filter(({ endedBy }) => endedBy === end);
      if (rule && ends.length > depth) {
        if (!c.sawEverything) unknown("regions begun before the recording");
        rule.fail(
          path,
          `ends ${ends.length} region${ends.length > 1 ? "s" : ""} that it did not begin, ` +
            `but earlier work on ${queue} left ${depth} open`,
          { related: [[ends[depth]!.site, `has no ${begin} to match`]] },
        );
      }
      depth = Math.max(depth - ends.length, 0) + leftOpen(recording);
    }
    return depth;
  }

  function endsForeignRegions(c: CallContext): boolean {
    return submitted(c).some(({ recording }) => recording && regionsOf(recording).strayEnds.length > 0);
  }

  return [
    rules(end, {
      [kind.strayEndInSecondary]: ({ commandBuffer }, c) => {
        if (innermostRegion(c.recording, end) || !isSecondary(commandBuffer)) return;
        requireComplete(c.recording);
        c.fail("commandBuffer", `is a secondary command buffer with no open ${begin} of its own`);
      },
    }),
    rules("vkEndCommandBuffer", {
      [kind.leftOpenInSecondary]: ({ commandBuffer }, c) => {
        const recording = recordingOf(commandBuffer);
        const region = recording && innermostRegion(recording, end);
        if (!region || !isSecondary(commandBuffer)) return;
        requireComplete(recording);
        c.fail("commandBuffer", `is a secondary command buffer that leaves ${JSON.stringify(region.name)} open`, {
          related: [[region.begun, "region begun here"]],
          help: `record ${end} first`,
        });
      },
    }),
    ruleGroup(
      ["vkQueueSubmit", "vkQueueSubmit2"],
      [`VUID-${end}-${kind.strayEndOnQueue}`],
      ({ queue }, c) => endsForeignRegions(c) && depthAfterSubmit(queue, c, c),
    ),
    on(end, ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (recording && !endRegion(recording, end)) regionsOf(recording).strayEnds.push({ endedBy: end, site: c.site });
    }),
    on(["vkQueueSubmit", "vkQueueSubmit2"], ({ queue }, c) => {
      const depth = ifKnown(() => depthAfterSubmit(queue, c));
      if (depth === undefined) depthOnQueue.forget(queue);
      else depthOnQueue.set(queue, depth);
    }),
  ];
}
