import {
  type RuleContext,
  vk,
  type VkIndirectCommandsLayoutNV,
  type VkPipeline,
  type VkPipelineLayout,
} from "@vklint/core";
import { compatibleForPushConstants, incompatibilityForSet, pipelineLayoutOf } from "../vulkan/descriptors/layouts.ts";
import { createFlags } from "../vulkan/pipelines/description.ts";

// The EXT extension has a feature and limits of the same names.
export const FEATURE = "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands";
export const MAX_TOKEN_COUNT = "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectCommandsTokenCount";
export const MAX_TOKEN_OFFSET = "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectCommandsTokenOffset";
export const MAX_SEQUENCE_COUNT = "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectSequenceCount";

export const GRAPHICS: number = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
export const COMPUTE: number = vk.VK_PIPELINE_BIND_POINT_COMPUTE;

export function hasToken(layout: VkIndirectCommandsLayoutNV, type: number): boolean {
  return layout.info.pTokens.some(({ tokenType }) => tokenType === type);
}

export function isIndirectBindable(info: VkPipeline["info"]): boolean {
  return (createFlags(info) & vk.VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_NV) !== 0n;
}

export function checkIndirectBindable({ pipeline }: { readonly pipeline: VkPipeline | null }, c: RuleContext): void {
  if (pipeline && !isIndirectBindable(pipeline.info)) {
    c.fail("pipeline", "was created without VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV");
  }
}

/** A clause that says how two pipeline layouts differ; null if they define the same. */
export function layoutDifference(first: VkPipelineLayout, second: VkPipelineLayout): string | null {
  if (first === second) return null;
  const [a, b] = [pipelineLayoutOf(first), pipelineLayoutOf(second)];
  if (!compatibleForPushConstants(a, b)) return "their push constant ranges differ";
  return incompatibilityForSet(a, b, Math.max(a.sets.length, b.sets.length) - 1);
}
