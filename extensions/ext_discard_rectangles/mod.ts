/**
 * `VK_EXT_discard_rectangles`: rectangles that keep or discard fragments.
 *
 * @module
 */
import { atMost, chained, type Parts, type Plugin, rules, undecidable } from "@vklint/core";
import { REVISION } from "../vulkan/beyond_recordings/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { checkPresent, graphicsRules } from "../vulkan/pipelines/checks.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic, stateWith } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const STATE = "VkPipelineDiscardRectangleStateCreateInfoEXT";

const pipelines: Parts = [
  undecidable("VkGraphicsPipelineCreateInfo", { "pDynamicStates-07855": REVISION, "pDynamicStates-07856": REVISION }),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-04058": (own, c) => {
      const state = chained(own.source, STATE);
      if (!state || isDynamic(own, "DISCARD_RECTANGLE_EXT")) return;
      checkPresent(c, state, "pDiscardRectangles", state.pDiscardRectangles, state.discardRectangleCount);
    },
  }),
  rules(STATE, { "discardRectangleCount-00582": atMost("discardRectangleCount", "maxDiscardRectangles") }, {
    when: (state, c) => stateWith(state, c).subsets & PRE_RASTERIZATION,
  }),
];

/** The plugin for `VK_EXT_discard_rectangles`. */
export const extDiscardRectangles: Plugin<"VK_EXT_discard_rectangles"> = {
  name: "VK_EXT_discard_rectangles",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
