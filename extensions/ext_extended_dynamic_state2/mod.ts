/**
 * `VK_EXT_extended_dynamic_state2`: dynamic logic operations and patch sizes, which Vulkan 1.3 left out.
 *
 * @module
 */
import { type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { stateNeeds } from "../vulkan/pipelines/checks.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkGraphicsPipelineCreateInfo", {
    "pDynamicStates-04869": stateNeeds("LOGIC_OP_EXT", "extendedDynamicState2LogicOp"),
    "pDynamicStates-04870": stateNeeds("PATCH_CONTROL_POINTS_EXT", "extendedDynamicState2PatchControlPoints"),
  }),
];

/** The plugin for `VK_EXT_extended_dynamic_state2`. */
export const extExtendedDynamicState2: Plugin<"VK_EXT_extended_dynamic_state2"> = {
  name: "VK_EXT_extended_dynamic_state2",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
