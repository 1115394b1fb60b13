/**
 * `VK_KHR_pipeline_executable_properties`: statistics and internal representations of compiled pipelines.
 *
 * @module
 */
import {
  type Check,
  commandNeeds,
  objectState,
  on,
  type Parts,
  type Plugin,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkPipeline,
  type VkPipelineExecutableInfoKHR,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { pipelineFlagNames } from "../vulkan/pipelines/checks.ts";
import { createFlags } from "../vulkan/pipelines/description.ts";

/** What the program was told; -1 before it asked. */
const executableCount = objectState("VkPipeline", () => -1);

type Query = { readonly pExecutableInfo: VkPipelineExecutableInfoKHR };

function checkDevice(pipeline: VkPipeline, path: string, c: RuleContext): void {
  if (c.isForeign(pipeline)) c.fail(`${path}.pipeline`, `comes from ${pipeline.device}, not from ${c.device}`);
}

function ownPipeline({ pExecutableInfo }: Query, c: RuleContext): void {
  checkDevice(pExecutableInfo.pipeline, "pExecutableInfo", c);
}

function captured(flag: bigint): Check<Query> {
  return ({ pExecutableInfo: { pipeline } }, c) =>
    !c.isForeign(pipeline) && !(createFlags(pipeline.info) & flag) &&
    c.fail("pExecutableInfo.pipeline", `was created without ${pipelineFlagNames(flag)}`);
}

const pipelines: Parts = [
  rules("vkGetPipelineExecutablePropertiesKHR", {
    "pipelineExecutableInfo-03270": commandNeeds("pipelineExecutableInfo"),
    "pipeline-03271": ({ pPipelineInfo }, c) => checkDevice(pPipelineInfo.pipeline, "pPipelineInfo", c),
  }),
  rules("vkGetPipelineExecutableStatisticsKHR", {
    "pipelineExecutableInfo-03272": commandNeeds("pipelineExecutableInfo"),
    "pipeline-03273": ownPipeline,
    "pipeline-03274": captured(vk.VK_PIPELINE_CREATE_2_CAPTURE_STATISTICS_BIT_KHR),
  }),
  rules("vkGetPipelineExecutableInternalRepresentationsKHR", {
    "pipelineExecutableInfo-03276": commandNeeds("pipelineExecutableInfo"),
    "pipeline-03277": ownPipeline,
    "pipeline-03278": captured(vk.VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR),
  }),
  rules("VkPipelineExecutableInfoKHR", {
    "executableIndex-03275": ({ pipeline, executableIndex }, c) => {
      const count = executableCount.of(pipeline);
      if (count < 0) unknown("executable counts");
      if (executableIndex >= count) {
        c.fail("executableIndex", `is not below the executable count of ${pipeline} (${count})`);
      }
    },
  }),
  on("vkGetPipelineExecutablePropertiesKHR", ({ pPipelineInfo, pExecutableCount }, c) => {
    if (c.result === vk.VK_SUCCESS) executableCount.set(pPipelineInfo.pipeline, pExecutableCount);
  }),
];

/** The plugin for `VK_KHR_pipeline_executable_properties`. */
export const khrPipelineExecutableProperties: Plugin<"VK_KHR_pipeline_executable_properties"> = {
  name: "VK_KHR_pipeline_executable_properties",
  requires: [vulkan],
  parts: [pipelines],
};
