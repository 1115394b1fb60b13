import { commandNeeds, type Commands, type Parts, rules } from "@vklint/core";
import { mustSet, staticForEachViewport, withFeature } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { rectangleChecks, viewportRangeChecks } from "../vulkan/dynamic_state/checks.ts";
import { dynamicSetting } from "../vulkan/dynamic_state/current.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

export const drawingRules: Parts = [
  rules("vkCmdSetExclusiveScissorNV", {
    "None-02031": commandNeeds("exclusiveScissor"),
    ...viewportRangeChecks<Commands["vkCmdSetExclusiveScissorNV"]>("firstExclusiveScissor", "exclusiveScissorCount", [
      "firstExclusiveScissor-02034",
      "firstExclusiveScissor-02035",
      "exclusiveScissorCount-02036",
    ]),
    ...rectangleChecks("pExclusiveScissors", ["x-02037", "offset-02038", "offset-02039"]),
  }),
  rules("vkCmdSetExclusiveScissorEnableNV", { "exclusiveScissor-07853": commandNeeds("exclusiveScissor") }),
  drawRules({
    "None-07878": mustSet("EXCLUSIVE_SCISSOR_ENABLE_NV"),
    "None-07879": mustSet(
      "EXCLUSIVE_SCISSOR_NV",
      (c) => dynamicSetting(c, "EXCLUSIVE_SCISSOR_ENABLE_NV")?.summaries.some(Boolean),
    ),
    "VkPipelineVieportCreateInfo-04142": staticForEachViewport(
      "EXCLUSIVE_SCISSOR_NV",
      ({ viewport }) => linkOf(viewport, "VkPipelineViewportExclusiveScissorStateCreateInfoNV")?.exclusiveScissorCount,
    ),
  }, withFeature("exclusiveScissor")),
];
