/**
 * `VK_AMD_buffer_marker`: writing a marker to a buffer once a pipeline stage is done.
 *
 * @module
 */
import { add, alignedTo, commandNeeds, type Plugin, type RuleContext, rules, type Subjects, vk } from "@vklint/core";
import { needsBoundMemory } from "../vulkan/memory/binding.ts";
import { vulkan } from "../vulkan/mod.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";
import { queueHasStages, stageFeatureRules } from "../vulkan/synchronization/stage_rules.ts";

const MARKER_BYTES = 4;

function fits(
  { dstBuffer, dstOffset }: Pick<Subjects["vkCmdWriteBufferMarkerAMD"], "dstBuffer" | "dstOffset">,
  c: RuleContext,
): void {
  if (add(dstOffset, MARKER_BYTES) <= dstBuffer.info.size) return;
  c.fail("dstOffset", `leaves no room for a marker in the ${dstBuffer.info.size} bytes of ${dstBuffer}`);
}

/** The plugin for `VK_AMD_buffer_marker`. */
export const amdBufferMarker: Plugin<"VK_AMD_buffer_marker"> = {
  name: "VK_AMD_buffer_marker",
  requires: [vulkan],
  parts: [
    stageFeatureRules("vkCmdWriteBufferMarkerAMD", "pipelineStage", "single"),
    stageFeatureRules("vkCmdWriteBufferMarker2AMD", "stage", "second"),
    rules("vkCmdWriteBufferMarkerAMD", {
      "pipelineStage-04074": queueHasStages("pipelineStage"),
      "dstOffset-01798": fits,
      "dstBuffer-01799": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
      "dstBuffer-01800": needsBoundMemory("dstBuffer"),
      "dstOffset-01801": alignedTo("dstOffset", MARKER_BYTES),
    }),
    rules("vkCmdWriteBufferMarker2AMD", {
      "synchronization2-03893": commandNeeds("synchronization2"),
      "stage-03894": ({ stage }, c) => stage & stage - 1n && c.fail("stage", "must be a single stage"),
      "stage-03895": queueHasStages("stage"),
      "dstOffset-03896": fits,
      "dstBuffer-03897": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
      "dstBuffer-03898": needsBoundMemory("dstBuffer"),
      "dstOffset-03899": alignedTo("dstOffset", MARKER_BYTES),
    }),
  ],
};
