import { type Parts, rules } from "@vklint/core";
import {
  allOf,
  isOn,
  mustSet,
  setForEachViewport,
  staticForEachViewport,
  takesFromCommands,
  withExtension,
} from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { rangeWithin } from "../vulkan/dynamic_state/checks.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

const STATE = "VIEWPORT_W_SCALING_NV";

export const drawingRules: Parts = [
  rules("vkCmdSetViewportWScalingNV", {
    "firstViewport-01324": rangeWithin("firstViewport", "viewportCount", "maxViewports"),
  }),
  drawRules({
    "viewportCount-04137": staticForEachViewport(
      STATE,
      ({ viewport }) => linkOf(viewport, "VkPipelineViewportWScalingStateCreateInfoNV")?.viewportCount,
    ),
    "viewportCount-04138": mustSet(STATE, takesFromCommands("VIEWPORT_WITH_COUNT")),
    "None-08636": setForEachViewport(STATE),
  }, allOf(withExtension("VK_NV_clip_space_w_scaling"), isOn("VIEWPORT_W_SCALING_ENABLE_NV"))),
];
