// The data that a pipeline keeps for making binaries, from its creation until its release.
import {
  type Check,
  type Commands,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  vk,
  type VkPipeline,
} from "@vklint/core";
import { createFlags, type PipelineInfo } from "../vulkan/pipelines/description.ts";

const released = objectState("VkPipeline", (): Site | null => null);

export function capturesData(info: PipelineInfo): boolean {
  return (createFlags(info) & vk.VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR) !== 0n;
}

function checkCaptured({ pipeline }: { readonly pipeline: VkPipeline | null }, c: RuleContext): void {
  if (pipeline && !capturesData(pipeline.info)) {
    c.fail("pipeline", "was created without VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR");
  }
}

function checkNotReleased({ pipeline }: { readonly pipeline: VkPipeline | null }, c: RuleContext): void {
  const site = pipeline && released.of(pipeline);
  if (site) c.fail("pipeline", "no longer has its captured data", { related: [[site, "released it"]] });
}

function allocatorRule(createdWithOne: boolean, problem: string): Check<Commands["vkReleaseCapturedPipelineDataKHR"]> {
  return ({ pInfo: { pipeline }, pAllocator }, c) =>
    pipeline.hasAllocator === createdWithOne && (pAllocator === null) === createdWithOne &&
    c.fail(
      "pAllocator",
      `${problem}, as ${pipeline} was created with${createdWithOne ? "" : "out"} allocation callbacks`,
    );
}

export const capturedData: Parts = [
  rules("VkPipelineBinaryCreateInfoKHR", { "pipeline-09607": checkCaptured, "pipeline-09608": checkNotReleased }),
  rules("VkReleaseCapturedPipelineDataInfoKHR", {
    "pipeline-09613": checkCaptured,
    "pipeline-09618": checkNotReleased,
  }),
  rules("vkReleaseCapturedPipelineDataKHR", {
    "pipeline-09611": allocatorRule(true, "must be given"),
    "pipeline-09612": allocatorRule(false, "must be NULL"),
  }),
  on("vkReleaseCapturedPipelineDataKHR", ({ pInfo: { pipeline } }, c) => {
    if (ifKnown(() => capturesData(pipeline.info)) ?? true) released.set(pipeline, c.site);
  }),
];
