/**
 * `VK_NV_inherited_viewport_scissor`: secondary command buffers that inherit viewports and scissors.
 *
 * @module
 */
import { type Parts, type Plugin, type RuleContext, rules, type Subjects, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import { graphicsPipelineOf, sourceOf } from "../vulkan/pipelines/description.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";
import { drawingRules } from "./drawing.ts";

function inheritsViewports({ pipelineBindPoint }: Subjects["vkCmdBindPipeline"], c: RuleContext): unknown {
  if (pipelineBindPoint !== vk.VK_PIPELINE_BIND_POINT_GRAPHICS || !c.gpu.enabled("VK_NV_inherited_viewport_scissor")) {
    return false;
  }
  const inheritance = currentInstance(c.recording)?.inheritance ?? null;
  return linkOf(inheritance, "VkCommandBufferInheritanceViewportScissorInfoNV")?.viewportScissor2D;
}

const pipelines: Parts = [
  rules("vkCmdBindPipeline", {
    "commandBuffer-04808": ({ pipeline, commandBuffer }, c) => {
      const state = graphicsPipelineOf(pipeline);
      if (isDynamic(state, "VIEWPORT", "VIEWPORT_WITH_COUNT") && isDynamic(state, "SCISSOR", "SCISSOR_WITH_COUNT")) {
        return;
      }
      c.fail("pipeline", `has static viewports or scissors, but ${commandBuffer} inherits them`);
    },
    "commandBuffer-04809": ({ pipeline, commandBuffer }, c) => {
      const state = graphicsPipelineOf(pipeline);
      const rectangles = linkOf(sourceOf(state, PRE_RASTERIZATION), "VkPipelineDiscardRectangleStateCreateInfoEXT");
      if (!rectangles?.discardRectangleCount && !isDynamic(state, "DISCARD_RECTANGLE_ENABLE_EXT")) return;
      if (isDynamic(state, "DISCARD_RECTANGLE_EXT")) return;
      c.fail("pipeline", `has static discard rectangles, but ${commandBuffer} inherits them`);
    },
  }, { when: inheritsViewports }),
];

/** The plugin for `VK_NV_inherited_viewport_scissor`. */
export const nvInheritedViewportScissor: Plugin<"VK_NV_inherited_viewport_scissor"> = {
  name: "VK_NV_inherited_viewport_scissor",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
