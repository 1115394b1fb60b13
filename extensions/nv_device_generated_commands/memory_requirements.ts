// How much preprocess memory the driver asked for, and whether generation gives it that much.
import {
  atMost,
  commandNeeds,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type U64,
  unknown,
  type VkGeneratedCommandsInfoNV,
  type VkPipeline,
} from "@vklint/core";
import { FEATURE, GRAPHICS, MAX_SEQUENCE_COUNT } from "./facts.ts";

interface Answer {
  readonly maxSequencesCount: number;
  readonly size: U64 | undefined;
  readonly site: Site;
}

/** Of a layout: the answers by pipeline, then by `maxSequencesCount`. */
const answers = objectState("VkIndirectCommandsLayoutNV", () => new Map<VkPipeline | null, Map<number, Answer>>());

function answersFor({ indirectCommandsLayout: layout, pipeline }: VkGeneratedCommandsInfoNV, c: RuleContext): Answer[] {
  const found = answers.of(layout).get(pipeline);
  if (!found || layout.predatesRecording || !c.sawEverything) unknown("memory requirements");
  return [...found.values()];
}

function checkSequenceCount(info: VkGeneratedCommandsInfoNV, c: RuleContext): void {
  const { sequencesCount } = info;
  const most = ifKnown(() => c.gpu.limit(MAX_SEQUENCE_COUNT)) ?? Infinity;
  if (sequencesCount > most) return c.fail("sequencesCount", `is above maxIndirectSequenceCount (${most})`);
  const largest = answersFor(info, c).reduce((a, b) => a.maxSequencesCount >= b.maxSequencesCount ? a : b);
  if (sequencesCount > largest.maxSequencesCount) {
    c.fail("sequencesCount", `is above the ${largest.maxSequencesCount} that the preprocess memory was sized for`, {
      related: [[largest.site, "asked for the size"]],
    });
  }
}

function checkPreprocessSize(info: VkGeneratedCommandsInfoNV, c: RuleContext): void {
  const fitting = answersFor(info, c).filter(({ maxSequencesCount }) => maxSequencesCount >= info.sequencesCount);
  if (fitting.length === 0) return;
  const sizeOf = ({ size }: Answer) => size ?? unknown("memory requirements");
  const smallest = fitting.reduce((a, b) => sizeOf(a) <= sizeOf(b) ? a : b);
  if (info.preprocessSize < sizeOf(smallest)) {
    c.fail("preprocessSize", `is below the ${smallest.size} bytes that ${smallest.maxSequencesCount} sequences need`, {
      related: [[smallest.site, "returned the size"]],
    });
  }
}

export const memoryRequirements: Parts = [
  rules("vkGetGeneratedCommandsMemoryRequirementsNV", { "deviceGeneratedCommands-02906": commandNeeds(FEATURE) }),
  rules("VkGeneratedCommandsMemoryRequirementsInfoNV", {
    "maxSequencesCount-02907": atMost("maxSequencesCount", MAX_SEQUENCE_COUNT),
    "pipelineBindPoint-09075": ({ pipelineBindPoint, pipeline }, c) =>
      pipelineBindPoint === GRAPHICS && !pipeline && c.fail("pipeline", "must be given for graphics"),
  }),
  rules("VkGeneratedCommandsInfoNV", {
    "sequencesCount-02917": checkSequenceCount,
    "preprocessSize-02920": checkPreprocessSize,
  }),
  on("vkGetGeneratedCommandsMemoryRequirementsNV", (args, { site }) => {
    const { indirectCommandsLayout, pipeline, maxSequencesCount } = args.pInfo;
    const size = ifKnown(() => args.pMemoryRequirements.memoryRequirements.size);
    const byPipeline = answers.edit(indirectCommandsLayout);
    const byCount = byPipeline.get(pipeline) ?? new Map();
    byPipeline.set(pipeline, byCount.set(maxSequencesCount, { maxSequencesCount, size, site }));
  }),
];
