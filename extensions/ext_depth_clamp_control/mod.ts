/**
 * `VK_EXT_depth_clamp_control`: clamping depth to a range other than that of the viewport.
 *
 * @module
 */
import {
  type CallContext,
  needsApi,
  type Parts,
  type Plugin,
  rules,
  usedWhen,
  vk,
  type VkPipelineViewportDepthClampControlCreateInfoEXT,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { isDynamic, stateWith } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const STATE = "VkPipelineViewportDepthClampControlCreateInfoEXT";
const UNRESTRICTED = "VK_EXT_depth_range_unrestricted";

function usesRange(state: VkPipelineViewportDepthClampControlCreateInfoEXT, c: CallContext): boolean {
  return state.depthClampMode === vk.VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT &&
    !isDynamic(stateWith(state, c), "DEPTH_CLAMP_RANGE_EXT");
}

const pipelines: Parts = [
  usedWhen(STATE, "pDepthClampRange", usesRange),
  rules(STATE, {
    "pDepthClampRange-09646": (state, c) =>
      !state.pDepthClampRange && usesRange(state, c) &&
      c.fail("pDepthClampRange", "is needed for a user-defined range"),
  }),
  rules("VkDepthClampRangeEXT", {
    "pDepthClampRange-00999": ({ minDepthClamp, maxDepthClamp }, c) =>
      minDepthClamp > maxDepthClamp && c.fail("minDepthClamp", `is above maxDepthClamp (${maxDepthClamp})`),
    "pDepthClampRange-09648": needsApi("minDepthClamp", UNRESTRICTED, (depth) => depth < 0),
    "pDepthClampRange-09649": needsApi("maxDepthClamp", UNRESTRICTED, (depth) => depth > 1),
  }),
];

/** The plugin for `VK_EXT_depth_clamp_control`. */
export const extDepthClampControl: Plugin<"VK_EXT_depth_clamp_control"> = {
  name: "VK_EXT_depth_clamp_control",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
