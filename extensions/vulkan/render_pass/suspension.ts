// Dynamic render pass instances that are suspended and resumed, within a command buffer and from one to the next.
import {
  type Details,
  ifKnown,
  on,
  type Part,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  type Site,
  type Subjects,
  type TrackerContext,
  vk,
  type VkCommandBuffer,
} from "@vklint/core";
import { BEGIN_COMMANDS } from "./instances.ts";

/** What a recording, with the secondaries that it executes, means to the instances of its neighbors. */
interface Flow {
  /** Its first instance. `index` is that of the call that brought it into this recording. */
  first: { readonly site: Site; readonly index: number; readonly resumes: boolean } | null;
  /** An action or synchronization command that a secondary runs ahead of the first instance. */
  earlyAction: Site | null;
  /** The begin of its last instance, if that is suspended. */
  suspended: Site | null;
  /** The first fault between two of its own instances. The spec makes it a fault of the submit. */
  fault: Fault | null;
}

const flows = recordingState((): Flow => ({ first: null, earlyAction: null, suspended: null, fault: null }));

const SUSPENDED_HERE = "began the instance that is suspended";

/** What is wrong with an instance, given the one that is suspended before it. */
function faultOf(site: Site, resumes: boolean, suspended: Site | null): Fault | null {
  if (suspended && !resumes) {
    return {
      kind: "instance",
      problem: "begins another render pass instance while one is suspended",
      related: [[suspended, SUSPENDED_HERE], [site, "began the other"]],
    };
  }
  if (suspended || !resumes) return null;
  return {
    kind: "not suspended",
    problem: "resumes a render pass instance that nothing before it in the batch suspended",
    related: [[site, "resumed here"]],
  };
}

function noteInstance({ recording, site }: TrackerContext, flags: number): void {
  const flow = ifKnown(() => flows.edit(recording));
  if (!flow) return;
  const resumes = (flags & vk.VK_RENDERING_RESUMING_BIT) !== 0;
  if (!flow.first) flow.first = { site, index: site.index, resumes };
  // For a render pass object, an implicit rule has already reported this.
  else if (site.command.startsWith("vkCmdBeginRendering")) flow.fault ??= faultOf(site, resumes, flow.suspended);
  flow.suspended = flags & vk.VK_RENDERING_SUSPENDING_BIT ? site : null;
}

/** The first action or synchronization command ahead of any instance. */
function earlyActionOf(recording: Recording): Site | null {
  const { first, earlyAction } = flows.of(recording);
  const own = recording.firstAction;
  return own && own.index < (first?.index ?? Infinity) ? own : earlyAction;
}

function withSecondaries(own: Flow, buffers: readonly VkCommandBuffer[], site: Site): Flow {
  const flow = { ...own };
  for (const secondary of buffers.map(recordingOf)) {
    if (!secondary) continue;
    const { first, suspended, fault } = flows.of(secondary);
    if (!flow.first) flow.earlyAction ??= earlyActionOf(secondary);
    if (!first) continue;
    // The other faults are those of vkCmdExecuteCommands.
    if (flow.first && first.resumes) flow.fault ??= faultOf(first.site, true, flow.suspended);
    flow.fault ??= fault;
    flow.first ??= { ...first, index: site.index };
    flow.suspended = suspended;
  }
  return flow;
}

type FaultKind = "action" | "instance" | "not suspended" | "not resumed";

interface Fault {
  readonly kind: FaultKind;

  readonly problem: string;
  readonly related: Details["related"] & object;
}

type Found = readonly [position: number, fault: Fault] | null;

/** The first fault in a run of command buffers, which starts with this instance suspended and may be a whole batch. */
function firstFault(buffers: readonly VkCommandBuffer[], suspended: Site | null, isBatch: boolean): Found {
  let suspender = 0;
  for (const [position, buffer] of buffers.entries()) {
    const recording = recordingOf(buffer);
    if (!recording) return null;
    const flow = flows.of(recording);
    const action = suspended && earlyActionOf(recording);
    if (action) {
      const problem = `runs ${action.command} while a render pass instance is suspended`;
      return [position, { kind: "action", problem, related: [[suspended, SUSPENDED_HERE], [action, "recorded here"]] }];
    }
    if (!flow.first) continue;
    const fault = (suspended || isBatch) && faultOf(flow.first.site, flow.first.resumes, suspended) ||
      isBatch && flow.fault;
    if (fault) return [position, fault];
    [suspended, suspender] = [flow.suspended, position];
  }
  if (!suspended || !isBatch) return null;
  const problem = "suspends a render pass instance that nothing after it in the batch resumes";
  return [suspender, { kind: "not resumed", problem, related: [[suspended, SUSPENDED_HERE]] }];
}

function faultRules<Owner extends keyof Subjects>(
  owner: Owner,
  keys: Partial<Record<FaultKind, string>>,
  find: (subject: Subjects[Owner], c: RuleContext) => Found,
  pathOf = (position: number) => `pCommandBuffers[${position}]`,
): Part {
  return ruleGroup(owner, Object.values(keys).map((key) => `VUID-${owner}-${key}`), (subject, c) => {
    const [position = 0, fault] = find(subject, c) ?? [];
    if (fault) {
      c.fail(pathOf(position), fault.problem, {
        related: fault.related,
        vuid: `VUID-${owner}-${keys[fault.kind]}`,
      });
    }
  });
}

/** The instance that is suspended at this point of the recording. */
function suspendedIn(recording: Recording): Site | null {
  return recording.insideRenderPass ? null : flows.of(recording).suspended;
}

export const suspension: Parts = [
  on(BEGIN_COMMANDS, (_, c) => noteInstance(c, 0)),
  on("vkCmdBeginRendering", ({ pRenderingInfo }, c) => noteInstance(c, pRenderingInfo.flags)),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, { recording, site }) => {
    const flow = ifKnown(() => withSecondaries(flows.of(recording), pCommandBuffers, site));
    if (flow) flows.set(recording, flow);
    else flows.forget(recording);
  }),
  faultRules(
    "vkCmdExecuteCommands",
    { action: "pCommandBuffers-06021", instance: "pCommandBuffers-06022" },
    ({ pCommandBuffers }, c) => firstFault(pCommandBuffers, suspendedIn(c.recording), false),
  ),
  faultRules(
    "VkSubmitInfo",
    {
      action: "pCommandBuffers-06015",
      instance: "pCommandBuffers-06016",
      "not suspended": "pCommandBuffers-06193",
      "not resumed": "pCommandBuffers-06014",
    },
    ({ pCommandBuffers }) => firstFault(pCommandBuffers, null, true),
  ),
  faultRules(
    "VkSubmitInfo2",
    {
      action: "commandBuffer-06011",
      instance: "commandBuffer-06012",
      "not suspended": "commandBuffer-06192",
      "not resumed": "commandBuffer-06010",
    },
    ({ pCommandBufferInfos }) => firstFault(pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer), null, true),
    (position) => `pCommandBufferInfos[${position}].commandBuffer`,
  ),
];
