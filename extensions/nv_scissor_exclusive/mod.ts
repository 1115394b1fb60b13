/**
 * `VK_NV_scissor_exclusive`: scissors that discard what is inside them.
 *
 * @module
 */
import { atMost, type Parts, type Plugin, rules, undecidable } from "@vklint/core";
import { REVISION } from "../vulkan/beyond_recordings/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { checkPresent, graphicsRules, linkOf } from "../vulkan/pipelines/checks.ts";
import { coversViewports, needsMultiViewport } from "../vulkan/pipelines/rasterization.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const STATE = "VkPipelineViewportExclusiveScissorStateCreateInfoNV";

const pipelines: Parts = [
  undecidable("VkGraphicsPipelineCreateInfo", { "pDynamicStates-07854": REVISION }),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-04056": (own, c) => {
      const state = linkOf(own.viewport, STATE);
      if (!state || isDynamic(own, "EXCLUSIVE_SCISSOR_NV")) return;
      checkPresent(c, state, "pExclusiveScissors", state.pExclusiveScissors, state.exclusiveScissorCount);
    },
  }),
  rules(STATE, {
    "exclusiveScissorCount-02027": needsMultiViewport("exclusiveScissorCount"),
    "exclusiveScissorCount-02028": atMost("exclusiveScissorCount", "maxViewports"),
    "exclusiveScissorCount-02029": coversViewports("exclusiveScissorCount"),
  }, { when: ({ exclusiveScissorCount }) => exclusiveScissorCount > 0 }),
];

/** The plugin for `VK_NV_scissor_exclusive`. */
export const nvScissorExclusive: Plugin<"VK_NV_scissor_exclusive"> = {
  name: "VK_NV_scissor_exclusive",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
