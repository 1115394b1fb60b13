// An execution may skip preprocessing only if an earlier command did it, with the same arguments. When that command
// is in another command buffer, the order is known at submit.
import {
  type CallContext,
  chained,
  commandNeeds,
  ifKnown,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingOf,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  type U64,
  unknown,
  vk,
  type VkBuffer,
  type VkGeneratedCommandsInfoNV,
} from "@vklint/core";
import { submitted } from "../vulkan/command_buffers/facts.ts";
import { FEATURE } from "./facts.ts";

type Info = VkGeneratedCommandsInfoNV;

interface Step {
  /** Whether it writes the preprocess buffer, or reads what another recording must have written. */
  readonly writes: boolean;
  readonly info: Info;
  readonly site: Site;
}

const NOT_PREPROCESSED = "VUID-vkCmdExecuteGeneratedCommandsNV-isPreprocessed-02908";
const OTHER_PIPELINE = "VUID-VkGeneratedCommandsInfoNV-pipeline-02912";
const SUBMITS = ["vkQueueSubmit", "vkQueueSubmit2"] as const;
const COMPARED = [
  "pipelineBindPoint",
  "indirectCommandsLayout",
  "streamCount",
  "sequencesCount",
  "preprocessSize",
  "sequencesCountBuffer",
  "sequencesCountOffset",
  "sequencesIndexBuffer",
  "sequencesIndexOffset",
] as const;

/** Steps in the order that they run. */
class Steps {
  readonly all: Step[] = [];
  readonly #writes = new Map<VkBuffer, Map<U64, Step>>();

  add(step: Step): void {
    const { preprocessBuffer: buffer, preprocessOffset: offset } = step.info;
    this.all.push(step);
    if (step.writes) this.#writes.set(buffer, (this.#writes.get(buffer) ?? new Map()).set(offset, step));
  }

  lastWrite({ preprocessBuffer, preprocessOffset }: Info): Step | undefined {
    return this.#writes.get(preprocessBuffer)?.get(preprocessOffset);
  }
}

/** The steps of the few recordings that have any. Every submit looks here, so the others cost no allocation. */
const steps = new WeakMap<Recording, Steps>();
const NO_STEPS: readonly Step[] = [];

/** Of a preprocess buffer: the last submitted preprocessing at each offset. */
const submittedWrites = objectState("VkBuffer", () => new Map<U64, Step>());

function stepsOf(recording: Recording | null): readonly Step[] {
  return recording && steps.get(recording)?.all || NO_STEPS;
}

function addStep(recording: Recording, step: Step): void {
  const list = steps.get(recording) ?? new Steps();
  steps.set(recording, list);
  list.add(step);
}

function isExplicit({ indirectCommandsLayout }: Info): boolean {
  return (indirectCommandsLayout.info.flags & vk.VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV) !== 0;
}

function notExplicit({ indirectCommandsLayout }: Info): string {
  return `needs VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV, which ${indirectCommandsLayout} lacks`;
}

/** The first argument that an execution does not share with its preprocessing. */
function difference(a: Info, b: Info): string | undefined {
  const member = COMPARED.find((name) => a[name] !== b[name]);
  if (member) return member;
  const i = a.pStreams.findIndex(({ buffer, offset }, i) =>
    buffer !== b.pStreams[i]!.buffer || offset !== b.pStreams[i]!.offset
  );
  return i >= 0 ? `pStreams[${i}]` : a.pipeline !== b.pipeline ? "pipeline" : undefined;
}

function vuidFor(member: string): string {
  return member === "pipeline" ? OTHER_PIPELINE : NOT_PREPROCESSED;
}

function checkRecorded(info: Info, c: RuleContext): void {
  if (!isExplicit(info)) return c.fail("isPreprocessed", notExplicit(info), { vuid: NOT_PREPROCESSED });
  const write = steps.get(c.recording)?.lastWrite(info);
  const member = write && difference(info, write.info);
  if (!member) return;
  if (!c.recording.complete) unknown("state after calls that are missing or faulty");
  c.fail(member, "is not what was preprocessed", {
    vuid: vuidFor(member),
    at: info,
    related: [[write.site, "preprocessed here"]],
  });
}

/** Such a submit may wait for work that has yet to be submitted. */
function waitsForTimeline(c: CallContext): boolean {
  const semaphores = [
    ...c.argsOf("vkQueueSubmit")?.pSubmits.flatMap((info) => info.pWaitSemaphores) ?? [],
    ...c.argsOf("vkQueueSubmit2")?.pSubmits.flatMap((info) => info.pWaitSemaphoreInfos).map((info) => info.semaphore) ??
      [],
  ];
  return semaphores.some(({ info }) =>
    chained(info, "VkSemaphoreTypeCreateInfo")?.semaphoreType === vk.VK_SEMAPHORE_TYPE_TIMELINE
  );
}

function writeOfEarlierSubmit(buffer: VkBuffer, offset: U64, c: CallContext): Step | undefined {
  if (buffer.predatesRecording || !c.sawEverything || waitsForTimeline(c)) unknown("work outside of the submit order");
  return submittedWrites.of(buffer).get(offset);
}

function checkSubmitted(_args: unknown, c: RuleContext): void {
  const earlier = new Steps();
  let complete = true;
  for (const { recording, path } of submitted(c)) {
    complete &&= recording?.complete ?? true;
    for (const step of stepsOf(recording)) {
      if (step.writes) {
        earlier.add(step);
        continue;
      }
      if (!complete) unknown("state after calls that are missing or faulty");
      const { preprocessBuffer, preprocessOffset } = step.info;
      const write = earlier.lastWrite(step.info) ?? writeOfEarlierSubmit(preprocessBuffer, preprocessOffset, c);
      const member = write && difference(step.info, write.info);
      if (write && !member) continue;
      const cause = member ? `were preprocessed with another ${member}` : "no submitted work has preprocessed";
      c.fail(path, `executes commands at offset ${preprocessOffset} of ${preprocessBuffer} that ${cause}`, {
        vuid: member ? vuidFor(member) : NOT_PREPROCESSED,
        related: [[step.site, "recorded with isPreprocessed"], [write?.site, "preprocessed here"]],
      });
    }
  }
}

export const preprocessing: Parts = [
  rules("vkCmdPreprocessGeneratedCommandsNV", {
    "pGeneratedCommandsInfo-02927": ({ pGeneratedCommandsInfo: info }, c) =>
      !isExplicit(info) && c.fail("pGeneratedCommandsInfo", notExplicit(info)),
    "deviceGeneratedCommands-02928": commandNeeds(FEATURE),
  }),
  ruleGroup(
    "vkCmdExecuteGeneratedCommandsNV",
    [NOT_PREPROCESSED, OTHER_PIPELINE],
    (args, c) => args.isPreprocessed && checkRecorded(args.pGeneratedCommandsInfo, c),
  ),
  ruleGroup(SUBMITS, [NOT_PREPROCESSED, OTHER_PIPELINE], checkSubmitted),
  on("vkCmdPreprocessGeneratedCommandsNV", ({ pGeneratedCommandsInfo: info }, { recording, site }) => {
    addStep(recording, { writes: true, info, site });
  }),
  on("vkCmdExecuteGeneratedCommandsNV", ({ isPreprocessed, pGeneratedCommandsInfo: info }, { recording, site }) => {
    // A read of what the recording wrote itself has been judged already.
    if (!isPreprocessed || !ifKnown(() => isExplicit(info)) || steps.get(recording)?.lastWrite(info)) return;
    addStep(recording, { writes: false, info, site });
  }),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, c) => {
    for (const buffer of pCommandBuffers) {
      const secondary = recordingOf(buffer);
      if (secondary !== c.recording) { for (const step of stepsOf(secondary)) addStep(c.recording, step); }
    }
  }),
  on(SUBMITS, (_, c) => {
    for (const { recording } of submitted(c)) {
      for (const step of stepsOf(recording)) {
        const { preprocessBuffer, preprocessOffset } = step.info;
        if (step.writes) ifKnown(() => submittedWrites.edit(preprocessBuffer).set(preprocessOffset, step));
      }
    }
  }),
];
