/**
 * `VK_EXT_vertex_input_dynamic_state`: vertex bindings and attributes as dynamic state.
 *
 * @module
 */
import { type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { stateNeeds } from "../vulkan/pipelines/checks.ts";
import { ownState } from "../vulkan/pipelines/description.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkGraphicsPipelineCreateInfo", {
    "pDynamicStates-04807": stateNeeds("VERTEX_INPUT_EXT", "vertexInputDynamicState"),
  }, {
    when: (info) => ownState(info).subsets & PRE_RASTERIZATION,
  }),
];

/** The plugin for `VK_EXT_vertex_input_dynamic_state`. */
export const extVertexInputDynamicState: Plugin<"VK_EXT_vertex_input_dynamic_state"> = {
  name: "VK_EXT_vertex_input_dynamic_state",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
