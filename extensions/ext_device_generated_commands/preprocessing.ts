// A preprocessed execution must match the command that filled its preprocess buffer. Within one recording that
// command is known at once. Otherwise it is looked for at submit, among all that were recorded for the address.
import {
  type Commands,
  ifKnown,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  type Site,
  type U64,
  unknown,
  type VkCommandBuffer,
  type VkDescriptorSet,
  type VkGeneratedCommandsInfoEXT,
} from "@vklint/core";
import { atSubmit } from "../vulkan/command_buffers/at_submit.ts";
import { familyOf } from "../vulkan/command_buffers/facts.ts";
import { boundSets } from "../vulkan/descriptors/bound.ts";
import { bindPointOf, boundShaders, COMPUTE, countsDraws, GRAPHICS, sameShaders, type Shaders } from "./facts.ts";
import { requirementsOf } from "./memory_requirements.ts";

/** A preprocessing or an execution, with what was bound for it. */
interface Step {
  readonly info: VkGeneratedCommandsInfoEXT;
  readonly site: Site;
  readonly state:
    | { readonly family: number; readonly shaders: Shaders; readonly sets: readonly (VkDescriptorSet | null)[] }
    | undefined;
}

type Fault = readonly [vuid: string, problem: string];

const PREFIX = "VUID-vkCmdExecuteGeneratedCommandsEXT";
const ARGUMENTS = `${PREFIX}-isPreprocessed-11046`;
const SETS = `${PREFIX}-isPreprocessed-11048`;
const FAMILY = `${PREFIX}-isPreprocessed-11149`;
const GRAPHICS_STATE = `${PREFIX}-isPreprocessed-11049`;
const COMPUTE_STATE = `${PREFIX}-isPreprocessed-11051`;
const RAY_STATE = `${PREFIX}-isPreprocessed-11052`;
const USED_UP = `${PREFIX}-preprocessAddress-11142`;
const MISMATCHES = [ARGUMENTS, SETS, FAMILY, GRAPHICS_STATE, COMPUTE_STATE, RAY_STATE];
const COMPARED = [
  "shaderStages",
  "indirectExecutionSet",
  "indirectCommandsLayout",
  "indirectAddress",
  "indirectAddressSize",
  "preprocessSize",
  "maxSequenceCount",
  "sequenceCountAddress",
  "maxDrawCount",
] as const;
const MOST_CANDIDATES = 16;
const MOST_ADDRESSES = 4096;

/** By address: the last preprocessing in the recording, and the preprocessed execution since. */
const local = recordingState(() => new Map<U64, { readonly filled?: Step | undefined; readonly used?: Site }>());
const recorded = objectState("VkDevice", () => new Map<U64, Step[]>());

function stepOf(info: VkGeneratedCommandsInfoEXT, commandBuffer: VkCommandBuffer, site: Site): Step {
  const state = ifKnown(() => {
    const recording: Recording = recordingOf(commandBuffer) ?? unknown("command buffers that are not being recorded");
    const bindPoint = bindPointOf(info.indirectCommandsLayout);
    const sets = Array.from(boundSets(recording, bindPoint), (bound) => bound?.set ?? null);
    return { family: familyOf(commandBuffer), shaders: boundShaders(recording, bindPoint), sets };
  });
  return { info, site, state };
}

function mismatch({ info, state }: Step, filled: Step): Fault | null {
  const layout = info.indirectCommandsLayout;
  const member = COMPARED.find((name) =>
    info[name] !== filled.info[name] && (name !== "maxDrawCount" || countsDraws(layout))
  );
  if (member) return [ARGUMENTS, `was preprocessed with another ${member} (${filled.info[member]})`];
  if (!state || !filled.state) return null;
  const { family, shaders, sets } = filled.state;
  if (family !== state.family) return [FAMILY, `was preprocessed for queue family ${family}, not ${state.family}`];
  if (!sameShaders(shaders, state.shaders)) {
    const bindPoint = bindPointOf(layout);
    const vuid = bindPoint === GRAPHICS ? GRAPHICS_STATE : bindPoint === COMPUTE ? COMPUTE_STATE : RAY_STATE;
    return [
      vuid,
      `was preprocessed with ${shaders.pipeline ?? (shaders.shaders.join(", ") || "no shader")} bound, unlike now`,
    ];
  }
  const index = sets.findIndex((set, i) => set && state.sets[i] && set !== state.sets[i]);
  return index < 0 ? null : [SETS, `was preprocessed with ${sets[index]} as set ${index}, not ${state.sets[index]}`];
}

/** Without a preprocess buffer, nothing ties an execution to one preprocessing. */
function readsBuffer(args: Commands["vkCmdExecuteGeneratedCommandsEXT"]): boolean {
  const info = args.pGeneratedCommandsInfo;
  return !!args.isPreprocessed && info.preprocessAddress !== 0 && info.preprocessSize !== 0 &&
    ifKnown(() => requirementsOf(info).size) !== 0;
}

function checkAtSubmit(execution: Step, path: string, c: RuleContext): void {
  const candidates = recorded.of(c.device).get(execution.info.preprocessAddress) ?? [];
  const faults = candidates.map((filled) => mismatch(execution, filled));
  if (faults.includes(null)) return;
  if (!c.sawEverything || candidates.length === MOST_CANDIDATES) unknown("preprocessing that is out of sight");
  const [vuid, problem] = faults.at(-1) ?? [ARGUMENTS, "was never preprocessed"];
  c.fail(path, `executes generated commands whose buffer ${problem}`, {
    vuid,
    related: [[candidates.at(-1)?.site, "preprocessed here"], [execution.site, "recorded here"]],
  });
}

const executions = atSubmit(MISMATCHES, checkAtSubmit);

export const preprocessing: Parts = [
  executions.part,
  ruleGroup("vkCmdExecuteGeneratedCommandsEXT", [...MISMATCHES, USED_UP], (args, c) => {
    if (!readsBuffer(args)) return;
    const info = args.pGeneratedCommandsInfo;
    const { filled, used } = local.of(c.recording).get(info.preprocessAddress) ?? {};
    const [vuid, problem] = used
      ? [USED_UP, "was used up by an earlier execution, and not preprocessed again"]
      : filled && mismatch(stepOf(info, args.commandBuffer, c.site), filled) || [];
    if (!vuid) return;
    c.fail("pGeneratedCommandsInfo.preprocessAddress", problem!, {
      vuid,
      related: [[filled?.site, "preprocessed here"], [used, "executed here"]],
    });
  }),
  on("vkCmdPreprocessGeneratedCommandsEXT", ({ pGeneratedCommandsInfo: info, stateCommandBuffer }, c) => {
    const filled = stepOf(info, stateCommandBuffer, c.site);
    const address = info.preprocessAddress;
    ifKnown(() => local.edit(c.recording).set(address, { filled }));
    const all = ifKnown(() => recorded.edit(c.device));
    all?.set(address, [...all.get(address) ?? [], filled].slice(-MOST_CANDIDATES));
    // A program that keeps moving to new addresses must not make this grow without end.
    if (all && all.size > MOST_ADDRESSES) recorded.forget(c.device);
  }),
  on("vkCmdExecuteGeneratedCommandsEXT", (args, c) => {
    const steps = readsBuffer(args) && ifKnown(() => local.edit(c.recording));
    if (!steps) return;
    const info = args.pGeneratedCommandsInfo;
    const earlier = steps.get(info.preprocessAddress);
    if (!earlier) executions.note(c.recording, stepOf(info, args.commandBuffer, c.site));
    steps.set(info.preprocessAddress, { filled: earlier?.filled, used: c.site });
  }),
  // A secondary command buffer may fill any buffer anew.
  on("vkCmdExecuteCommands", (_, { recording }) => ifKnown(() => local.edit(recording).clear())),
];
