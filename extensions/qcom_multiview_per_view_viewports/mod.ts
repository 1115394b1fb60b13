/**
 * `VK_QCOM_multiview_per_view_viewports`: a viewport and a scissor for each view.
 *
 * @module
 */
import type { Parts, Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { graphicsRules, highestView, type PipelineCheck } from "../vulkan/pipelines/checks.ts";
import { type DynamicName, PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { passOf } from "../vulkan/render_pass/description.ts";
import { drawingRules } from "./drawing.ts";

function oneForEachView(
  member: "viewportCount" | "scissorCount",
  withCount: DynamicName,
  usesPass: boolean,
): PipelineCheck {
  return (own, c) => {
    if (!!own.renderPass !== usesPass || isDynamic(own, withCount)) return;
    const view = highestView(own.renderPass ? passOf(own.renderPass).viewMask : own.viewMask);
    if (view >= own.viewport![member]) c.fail(`pViewportState.${member}`, `leaves none for view ${view}`);
  };
}

const pipelines: Parts = [
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-07730": oneForEachView("viewportCount", "VIEWPORT_WITH_COUNT", true),
    "pDynamicStates-07731": oneForEachView("scissorCount", "SCISSOR_WITH_COUNT", true),
    "multiviewPerViewViewports-12249": oneForEachView("viewportCount", "VIEWPORT_WITH_COUNT", false),
    "multiviewPerViewViewports-12250": oneForEachView("scissorCount", "SCISSOR_WITH_COUNT", false),
  }, (own, c) => own.viewport && own.viewMask !== 0 && c.gpu.feature("multiviewPerViewViewports")),
];

/** The plugin for `VK_QCOM_multiview_per_view_viewports`. */
export const qcomMultiviewPerViewViewports: Plugin<"VK_QCOM_multiview_per_view_viewports"> = {
  name: "VK_QCOM_multiview_per_view_viewports",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
