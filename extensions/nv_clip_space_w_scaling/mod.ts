/**
 * `VK_NV_clip_space_w_scaling`: scaling the W coordinate for each viewport.
 *
 * @module
 */
import { chained, type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { checkPresent, graphicsRules, linkOf } from "../vulkan/pipelines/checks.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const STATE = "VkPipelineViewportWScalingStateCreateInfoNV";

const pipelines: Parts = [
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-01715": (own, c) => {
      const state = linkOf(own.viewport, STATE);
      if (!state?.viewportWScalingEnable || isDynamic(own, "VIEWPORT_W_SCALING_NV")) return;
      checkPresent(c, state, "pViewportWScalings", state.pViewportWScalings, state.viewportCount);
    },
  }),
  rules("VkPipelineViewportStateCreateInfo", {
    "viewportWScalingEnable-01726": (viewport, c) => {
      const at = chained(viewport, STATE);
      if (!at?.viewportWScalingEnable || at.viewportCount >= viewport.viewportCount) return;
      c.fail("viewportCount", `is below the number of viewports (${viewport.viewportCount})`, { at });
    },
  }),
];

/** The plugin for `VK_NV_clip_space_w_scaling`. */
export const nvClipSpaceWScaling: Plugin<"VK_NV_clip_space_w_scaling"> = {
  name: "VK_NV_clip_space_w_scaling",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
