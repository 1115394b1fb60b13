import { type Commands, type Parts, rules, usedWhen, vk } from "@vklint/core";
import { isOn, mustSet, withFeature } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";

function isUserDefined({ depthClampMode }: Commands["vkCmdSetDepthClampRangeEXT"]): boolean {
  return depthClampMode === vk.VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT;
}

export const drawingRules: Parts = [
  usedWhen("vkCmdSetDepthClampRangeEXT", "pDepthClampRange", isUserDefined),
  rules("vkCmdSetDepthClampRangeEXT", {
    "pDepthClampRange-09647": (args, c) =>
      isUserDefined(args) && !args.pDepthClampRange && c.fail("pDepthClampRange", "is needed for a user-defined range"),
  }),
  drawRules({
    "None-09650": mustSet("DEPTH_CLAMP_RANGE_EXT", withFeature("depthClampControl"), isOn("DEPTH_CLAMP_ENABLE_EXT")),
  }),
];
