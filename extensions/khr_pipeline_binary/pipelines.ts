// The rules that binaries and captured data add to the creation of pipelines.
import {
  type Chain,
  chained,
  type Check,
  type Commands,
  enumName,
  type Fields,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineBinaryInfoKHR,
} from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { createFlags, usesBinaries } from "../vulkan/pipelines/description.ts";
import { origins } from "./binaries.ts";
import { capturesData } from "./captured_data.ts";

const COMMANDS = [
  "vkCreateGraphicsPipelines",
  "vkCreateComputePipelines",
  "vkCreateRayTracingPipelinesKHR",
  "vkCreateRayTracingPipelinesNV",
  "vkCreateExecutionGraphPipelinesAMDX",
] as const;

type Creation = Commands[(typeof COMMANDS)[number]];
type CreateInfo = Creation["pCreateInfos"][number];

function excludesCache(applies: (info: CreateInfo) => boolean, reason: string): Check<Creation> {
  return ({ pipelineCache, pCreateInfos }, c) => {
    const i = pipelineCache ? pCreateInfos.findIndex(applies) : -1;
    if (i >= 0) c.fail("pipelineCache", `must be null, as pCreateInfos[${i}] ${reason}`);
  };
}

/** Feedback is an output. Without the valid bit the driver sets no other, so what is there came from the program. */
function excludesFeedback(bit: number): Check<Creation> {
  return ({ pCreateInfos }, c) => {
    for (const info of pCreateInfos) {
      const feedback = usesBinaries(info) && chained(info, "VkPipelineCreationFeedbackCreateInfo");
      const flags = feedback ? feedback.pPipelineCreationFeedback.flags : 0;
      if (!feedback || !(flags & bit) || flags & vk.VK_PIPELINE_CREATION_FEEDBACK_VALID_BIT) continue;
      const name = enumName("VkPipelineCreationFeedbackFlagBits", bit);
      c.fail("pPipelineCreationFeedback.flags", `must not have ${name} when binaries are given`, { at: feedback });
    }
  };
}

/** A create info without its chains, shader modules and flags, which differ when it is used again with binaries. */
function fixedPart(info: object): Fields {
  const { stage, pStages } = info as { stage?: object; pStages?: readonly object[] | null };
  const stages = (stage ? [stage] : pStages ?? []).map((each) => ({ ...each, pNext: null, module: null }));
  return { ...info, pNext: null, flags: 0, stage: null, pStages: stages };
}

/** Binaries with equal keys may stand in for each other, so only distinct ones from a single call can be judged. */
function checkWholeSet({ pPipelineBinaries }: VkPipelineBinaryInfoKHR, c: RuleContext): void {
  const places = pPipelineBinaries.map((binary) => origins.of(binary));
  const set = places[0]?.set;
  if (!set || places.some((place) => place?.set !== set) || new Set(places).size < places.length) return;
  const details = { related: [[set.site, "returned the binaries"]] } as const;
  const info = c.enclosing as Chain;
  const misplaced = places.findIndex((place, i) => i > 0 && place!.position < places[i - 1]!.position);
  if (info.sType !== set.source.sType) {
    c.fail("pPipelineBinaries", `come from a ${enumName("VkStructureType", set.source.sType)}`, details);
  } else if (misplaced >= 0) {
    c.fail(
      `pPipelineBinaries[${misplaced}]`,
      `is out of order: it was returned at ${places[misplaced]!.position}`,
      details,
    );
  } else if (places.length !== set.count && identicallyDefined(fixedPart(info), fixedPart(set.source))) {
    c.fail("binaryCount", `is not the ${set.count} binaries that were returned for this pipeline`, details);
  }
}

export const pipelines: Parts = [
  rules("VkPipelineBinaryInfoKHR", { "binaryCount-09603": checkWholeSet }),
  rules(COMMANDS, {
    "pNext-09616": excludesCache(usesBinaries, "gives binaries"),
    "pNext-09617": excludesCache(capturesData, "has VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR"),
    "binaryCount-09620": excludesFeedback(vk.VK_PIPELINE_CREATION_FEEDBACK_APPLICATION_PIPELINE_CACHE_HIT_BIT),
    "binaryCount-09621": excludesFeedback(vk.VK_PIPELINE_CREATION_FEEDBACK_BASE_PIPELINE_ACCELERATION_BIT),
    "binaryCount-09622": ({ pCreateInfos }, c) =>
      pCreateInfos.forEach((info, i) =>
        usesBinaries(info) && createFlags(info) & vk.VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT &&
        c.fail(
          `pCreateInfos[${i}]`,
          "gives binaries, so must not have VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT",
        )
      ),
  }),
  rules("vkCreateRayTracingPipelinesNV", {
    "pNext-10150": ({ pCreateInfos }, c) =>
      pCreateInfos.forEach((info, i) =>
        capturesData(info) && c.fail(`pCreateInfos[${i}]`, "must not have VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR")
      ),
  }),
];
