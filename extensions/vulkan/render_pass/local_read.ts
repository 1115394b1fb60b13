// Dynamic rendering local read: which output location and input index each attachment has.
import {
  atMost,
  chained,
  type Check,
  commandNeeds,
  ifKnown,
  needsFeature,
  type NumericLimit,
  on,
  type Parts,
  type Recording,
  recordingState,
  type RuleContext,
  rules,
  type VkRenderingAttachmentLocationInfo,
  type VkRenderingInputAttachmentIndexInfo,
  type VkRenderPass,
} from "@vklint/core";
import { counted } from "./checks.ts";
import { continuesRenderPass, currentInstance } from "./current.ts";
import { UNUSED } from "./description.ts";
import { BEGIN_COMMANDS, begunHere, needsOwnDynamicInstance } from "./instances.ts";

const locations = recordingState<VkRenderingAttachmentLocationInfo | null>(() => null);
const indices = recordingState<VkRenderingInputAttachmentIndexInfo | null>(() => null);

/** The output locations of the open dynamic instance; null while each attachment has its own index. */
export function attachmentLocations(recording: Recording): VkRenderingAttachmentLocationInfo | null {
  return locations.of(recording);
}

/** The input attachment indices of the open dynamic instance; null while each attachment has its own index. */
export function inputAttachmentIndices(recording: Recording): VkRenderingInputAttachmentIndexInfo | null {
  return indices.of(recording);
}

function valueText(value: number | null | undefined): string {
  return value === UNUSED ? "VK_ATTACHMENT_UNUSED" : `${value ?? "none"}`;
}

function mapDifference(
  a: readonly number[] | null | undefined,
  b: readonly number[] | null | undefined,
  noun: string,
): string | null {
  for (let i = 0; i < Math.max(a?.length ?? 0, b?.length ?? 0); i++) {
    const [one, other] = [a?.[i] ?? i, b?.[i] ?? i];
    if (one !== other) {
      return `color attachment ${i} has the ${noun} ${valueText(one)} in one and ${valueText(other)} in the other`;
    }
  }
  return null;
}

/** Null if two sets of output locations mean the same; otherwise their first difference. */
export function locationDifference(
  a: VkRenderingAttachmentLocationInfo | null,
  b: VkRenderingAttachmentLocationInfo | null,
): string | null {
  return mapDifference(a?.pColorAttachmentLocations, b?.pColorAttachmentLocations, "location");
}

/** Null if two sets of input attachment indices mean the same; otherwise their first difference. */
export function inputIndexDifference(
  a: VkRenderingInputAttachmentIndexInfo | null,
  b: VkRenderingInputAttachmentIndexInfo | null,
): string | null {
  for (const aspect of ["Depth", "Stencil"] as const) {
    const [one, other] = [a, b].map((info) => valueText(info?.[`p${aspect}InputAttachmentIndex`]));
    if (one !== other) {
      return `the ${aspect.toLowerCase()} attachment has the index ${one} in one and ${other} in the other`;
    }
  }
  return mapDifference(a?.pColorAttachmentInputIndices, b?.pColorAttachmentInputIndices, "index");
}

/** In the chain of a pipeline or of a secondary command buffer, the structs count only with dynamic rendering. */
export function isForDynamicRendering(_subject: unknown, c: RuleContext): boolean {
  const begin = c.argsOf("vkBeginCommandBuffer");
  if (begin && !continuesRenderPass(begin.commandBuffer, begin.pBeginInfo)) return false;
  return !(c.enclosing as { readonly renderPass?: VkRenderPass | null }).renderPass;
}

function sameColorCount<Member extends string>(
  member: Member,
): Check<Record<Member, { readonly colorAttachmentCount: number }>> {
  return (args, c) => {
    const instance = currentInstance(c.recording);
    if (
      instance?.kind !== "rendering" || !instance.info ||
      instance.info.colorAttachmentCount === args[member].colorAttachmentCount
    ) return;
    c.fail(
      `${member}.colorAttachmentCount`,
      `is not the ${counted(instance.info.colorAttachmentCount, "color attachment")} of the instance`,
      begunHere(instance),
    );
  };
}

const LOCATIONS = "pColorAttachmentLocations";
const INDICES = "pColorAttachmentInputIndices";
const NEEDS_FEATURE = "needs the dynamicRenderingLocalRead feature, which is not enabled";

/** Applies a check, which gives a problem or nothing, to each element that is not `VK_ATTACHMENT_UNUSED`. */
function ofUsed<Member extends string, Subject extends Record<Member, readonly number[] | null>>(
  member: Member,
  problemOf: (value: number, c: RuleContext, subject: Subject, index: number) => string | false,
): Check<Subject> {
  return (subject, c) =>
    subject[member]?.forEach((value, i) => {
      const problem = value !== UNUSED && problemOf(value, c, subject, i);
      if (problem) c.fail(`${member}[${i}]`, problem);
    });
}

function repetition(values: readonly number[], index: number): string | false {
  const first = values.indexOf(values[index]!);
  return first < index && `repeats element ${first}`;
}

function beyond(value: number, limit: NumericLimit, c: RuleContext): string | false {
  return value >= c.gpu.limit(limit) && `is not below ${limit} (${c.gpu.limit(limit)})`;
}

function isUsedIndex(index: number | null): index is number {
  return index !== null && index !== UNUSED;
}

const checkColorIndexLimit = ofUsed(INDICES, (value, c) => beyond(value, "maxPerStageDescriptorInputAttachments", c));

export const localRead: Parts = [
  on("vkBeginCommandBuffer", ({ commandBuffer, pBeginInfo }, { recording }) => {
    const inheritance = ifKnown(() => continuesRenderPass(commandBuffer, pBeginInfo)) && pBeginInfo.pInheritanceInfo;
    if (!inheritance || inheritance.renderPass) return;
    locations.set(recording, chained(inheritance, "VkRenderingAttachmentLocationInfo"));
    indices.set(recording, chained(inheritance, "VkRenderingInputAttachmentIndexInfo"));
  }),
  on(["vkCmdBeginRendering", ...BEGIN_COMMANDS], (_, { recording }) => {
    locations.set(recording, null);
    indices.set(recording, null);
  }),
  on("vkCmdSetRenderingAttachmentLocations", (args, c) => locations.set(c.recording, args.pLocationInfo)),
  on("vkCmdSetRenderingInputAttachmentIndices", (args, c) => indices.set(c.recording, args.pInputAttachmentIndexInfo)),
  rules("vkCmdSetRenderingAttachmentLocations", {
    "dynamicRenderingLocalRead-09509": commandNeeds("dynamicRenderingLocalRead"),
    "pLocationInfo-09510": sameColorCount("pLocationInfo"),
    "commandBuffer-09511": needsOwnDynamicInstance,
  }),
  rules("vkCmdSetRenderingInputAttachmentIndices", {
    "dynamicRenderingLocalRead-09516": commandNeeds("dynamicRenderingLocalRead"),
    "pInputAttachmentIndexInfo-09517": sameColorCount("pInputAttachmentIndexInfo"),
    "commandBuffer-09518": needsOwnDynamicInstance,
  }),
  rules("VkRenderingAttachmentLocationInfo", {
    "dynamicRenderingLocalRead-09512": (info, c) =>
      info[LOCATIONS]?.forEach((value, i) =>
        value !== i && !c.gpu.feature("dynamicRenderingLocalRead") && c.fail(`${LOCATIONS}[${i}]`, NEEDS_FEATURE)
      ),
    "pColorAttachmentLocations-09513": ofUsed(LOCATIONS, (_value, _c, info, i) => repetition(info[LOCATIONS]!, i)),
    "colorAttachmentCount-09514": atMost("colorAttachmentCount", "maxColorAttachments"),
    "pColorAttachmentLocations-09515": ofUsed(LOCATIONS, (value, c) => beyond(value, "maxColorAttachments", c)),
  }, { when: isForDynamicRendering }),
  rules("VkRenderingInputAttachmentIndexInfo", {
    "dynamicRenderingLocalRead-09519": ofUsed(
      INDICES,
      (_, c) => !c.gpu.feature("dynamicRenderingLocalRead") && NEEDS_FEATURE,
    ),
    "dynamicRenderingLocalRead-09520": needsFeature(
      "pDepthInputAttachmentIndex",
      "dynamicRenderingLocalRead",
      isUsedIndex,
    ),
    "dynamicRenderingLocalRead-09521": needsFeature(
      "pStencilInputAttachmentIndex",
      "dynamicRenderingLocalRead",
      isUsedIndex,
    ),
    "pColorAttachmentInputIndices-09522": ofUsed(INDICES, (_value, _c, info, i) => repetition(info[INDICES]!, i)),
    "pColorAttachmentInputIndices-09523": ofUsed(
      INDICES,
      (value, _, info) => value === info.pDepthInputAttachmentIndex && "is also the index of the depth attachment",
    ),
    "pColorAttachmentInputIndices-09524": ofUsed(
      INDICES,
      (value, _, info) => value === info.pStencilInputAttachmentIndex && "is also the index of the stencil attachment",
    ),
    "colorAttachmentCount-09525": atMost("colorAttachmentCount", "maxColorAttachments"),
    "pDepthInputAttachmentIndex-12274": (info, c) => {
      checkColorIndexLimit(info, c);
      for (const member of ["pDepthInputAttachmentIndex", "pStencilInputAttachmentIndex"] as const) {
        const problem = isUsedIndex(info[member]) && beyond(info[member], "maxPerStageDescriptorInputAttachments", c);
        if (problem) c.fail(member, problem);
      }
    },
  }, { when: isForDynamicRendering }),
];
