// The preprocess buffer is held to the answer that the program got for the very same inputs.
import {
  atMost,
  type Check,
  type Details,
  ifKnown,
  objectState,
  on,
  type Parts,
  rules,
  type Site,
  unknown,
  type VkGeneratedCommandsInfoEXT,
  type VkIndirectExecutionSetEXT,
  type VkMemoryRequirements,
} from "@vklint/core";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { boundMemory } from "../vulkan/memory/binding.ts";
import {
  chainedShaders,
  countsDraws,
  drawsWithinBound,
  type Inputs,
  MAX_SEQUENCE_COUNT,
  namesShaders,
  needsExecutionSet,
  sameShaders,
  stagesMatchToken,
  takesNoExecutionSet,
} from "./facts.ts";

interface Answer extends Pick<VkMemoryRequirements, "size" | "memoryTypeBits"> {
  readonly inputs: Inputs;
  /** An update of the execution set outdates the answer. */
  readonly updates: number;
  readonly site: Site;
}

const MOST_ANSWERS = 64;
const answers = objectState("VkIndirectCommandsLayoutEXT", () => ({ recent: [] as Answer[], mostSequences: 0 }));
const updateCounts = objectState("VkIndirectExecutionSetEXT", () => 0);

function updatesOf(set: VkIndirectExecutionSetEXT | null): number {
  return set ? updateCounts.of(set) : 0;
}

export function requirementsOf(info: VkGeneratedCommandsInfoEXT): Answer {
  const { indirectCommandsLayout: layout, indirectExecutionSet: set } = info;
  return answers.of(layout).recent.findLast(({ inputs, updates }) =>
    inputs.indirectExecutionSet === set && updates === updatesOf(set) &&
    inputs.maxSequenceCount === info.maxSequenceCount &&
    (inputs.maxDrawCount === info.maxDrawCount || !countsDraws(layout)) &&
    (set || sameShaders(chainedShaders(inputs), chainedShaders(info)))
  ) ?? unknown("memory requirements that were not asked for");
}

function storyOf({ site }: Answer): Details {
  return { related: [[site, "requirements reported here"]] };
}

const withinSequenceLimit: Check<Inputs> = atMost("maxSequenceCount", MAX_SEQUENCE_COUNT);

export const memoryRequirements: Parts = [
  rules("VkGeneratedCommandsMemoryRequirementsInfoEXT", {
    "maxSequencesCount-11009": withinSequenceLimit,
    "indirectCommandsLayout-11010": needsExecutionSet,
    "indirectCommandsLayout-11011": takesNoExecutionSet,
    "indirectCommandsLayout-11151": stagesMatchToken,
    "maxDrawCount-11146": drawsWithinBound,
    "indirectExecutionSet-11012": namesShaders,
  }),
  rules("VkGeneratedCommandsInfoEXT", {
    "preprocessAddress-11063": (info, c) => {
      const answer = info.preprocessAddress === 0 && requirementsOf(info);
      if (answer && answer.size > 0) c.fail("preprocessAddress", `must hold ${answer.size} bytes`, storyOf(answer));
    },
    "preprocessAddress-11064": (info, c) => {
      const answer = info.preprocessAddress !== 0 && requirementsOf(info);
      if (!answer || answer.size === 0) return;
      const memories = buffersAt(c.device, info.preprocessAddress).map(({ buffer }) => boundMemory(buffer));
      if (memories.some((memory) => !memory || answer.memoryTypeBits >>> memory.info.memoryTypeIndex & 1)) return;
      const problem = `is in ${memories[0]}, whose type is not in memoryTypeBits (0x${
        answer.memoryTypeBits.toString(16)
      })`;
      c.fail("preprocessAddress", problem, storyOf(answer));
    },
    "preprocessSize-11071": (info, c) => {
      const answer = requirementsOf(info);
      if (info.preprocessSize >= answer.size) return;
      c.fail("preprocessSize", `is below the required size (${answer.size})`, storyOf(answer));
    },
    "maxSequenceCount-11067": (info, c) => {
      const layout = info.indirectCommandsLayout;
      const most = c.sawEverything && info.preprocessSize > 0 && ifKnown(() => answers.of(layout).mostSequences);
      if (!most || info.maxSequenceCount <= most) return withinSequenceLimit(info, c);
      c.fail("maxSequenceCount", `is above the most that memory requirements of ${layout} were asked for (${most})`);
    },
  }),
  on("vkGetGeneratedCommandsMemoryRequirementsEXT", ({ pInfo: inputs, pMemoryRequirements }, { site }) => {
    const state = answers.edit(inputs.indirectCommandsLayout);
    state.mostSequences = Math.max(state.mostSequences, inputs.maxSequenceCount);
    const { size, memoryTypeBits } = pMemoryRequirements.memoryRequirements;
    const updates = updatesOf(inputs.indirectExecutionSet);
    if (state.recent.push({ inputs, size, memoryTypeBits, updates, site }) > MOST_ANSWERS) state.recent.shift();
  }),
  on(
    ["vkUpdateIndirectExecutionSetPipelineEXT", "vkUpdateIndirectExecutionSetShaderEXT"],
    ({ indirectExecutionSet: set }) => ifKnown(() => updateCounts.set(set, updatesOf(set) + 1)),
  ),
];
