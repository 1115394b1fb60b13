/**
 * `VK_NV_framebuffer_mixed_samples`: rasterizing with more samples than the color attachments have.
 *
 * @module
 */
import { chained, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawnAttachments, failSamples } from "../vulkan/pipelines/attachments.ts";
import { graphicsRules, ifStatic, linkOf, staticSamples } from "../vulkan/pipelines/checks.ts";
import { type GraphicsPipeline, subpassOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT } from "../vulkan/pipelines/subsets.ts";
import { isDynamic, stateWith } from "../vulkan/pipelines/used_state.ts";
import type { Reference } from "../vulkan/render_pass/description.ts";
import { combinationState, unsupportedCombination } from "./combinations.ts";
import { drawingRules } from "./drawing.ts";

function colorsOf(own: GraphicsPipeline): Reference[] {
  return drawnAttachments(own).filter(({ role }) => role === "color");
}

function testsDepthOrStencil(own: GraphicsPipeline): boolean {
  const state = own.depthStencil;
  return !!state && (!!state.depthTestEnable && !isDynamic(own, "DEPTH_TEST_ENABLE") ||
    !!state.stencilTestEnable && !isDynamic(own, "STENCIL_TEST_ENABLE") ||
    !!state.depthBoundsTestEnable && !isDynamic(own, "DEPTH_BOUNDS_TEST_ENABLE"));
}

const pipelines: Parts = [
  graphicsRules(FRAGMENT_OUTPUT, {
    "subpass-01411": (own, c) => {
      const depth = subpassOf(own)!.depthStencil;
      if (depth && depth.description.samples !== staticSamples(own) && testsDepthOrStencil(own)) {
        failSamples(c, "differs from", depth);
      }
    },
    "coverageReductionMode-02722": (own, c) => {
      if (!c.gpu.feature("coverageReductionMode") || isDynamic(own, "COVERAGE_REDUCTION_MODE_NV")) return;
      const mode = linkOf(own.multisample, "VkPipelineCoverageReductionStateCreateInfoNV")?.coverageReductionMode ??
        vk.VK_COVERAGE_REDUCTION_MODE_MERGE_NV;
      const [color, depth] = [colorsOf(own)[0], subpassOf(own)!.depthStencil].map((each) => each?.description.samples);
      const problem = unsupportedCombination(c, mode, staticSamples(own), color, depth);
      if (problem) c.fail("pMultisampleState", `asks for ${problem}, which the device does not support`);
    },
    "subpass-01412": (own, c) => {
      const color = colorsOf(own).find(({ description }) => description.samples > staticSamples(own));
      if (color) failSamples(c, "is below", color);
    },
  }, (own, c) => own.renderPass && staticSamples(own) && c.gpu.enabled("VK_NV_framebuffer_mixed_samples")),
  rules("VkPipelineMultisampleStateCreateInfo", {
    "rasterizationSamples-01415": (state, c) => {
      if (!state.sampleShadingEnable || !c.gpu.enabled("VK_NV_framebuffer_mixed_samples")) return;
      const own = stateWith(state, c);
      const mode = chained(state, "VkPipelineCoverageReductionStateCreateInfoNV")?.coverageReductionMode;
      const truncates = mode === vk.VK_COVERAGE_REDUCTION_MODE_TRUNCATE_NV ||
        isDynamic(own, "COVERAGE_REDUCTION_MODE_NV");
      if (truncates && c.gpu.feature("coverageReductionMode")) return;
      if (!colorsOf(own).some(({ description }) => description.samples < staticSamples(own))) return;
      c.fail("sampleShadingEnable", "must be off, as the color attachments have fewer samples than are rasterized");
    },
  }),
  rules("VkPipelineCoverageModulationStateCreateInfoNV", {
    "coverageModulationTableEnable-01405": ifStatic(
      ["COVERAGE_MODULATION_TABLE_ENABLE_NV", "COVERAGE_MODULATION_TABLE_NV", "RASTERIZATION_SAMPLES_EXT"],
      (state, c) => {
        const own = stateWith(state, c);
        const [color] = state.coverageModulationTableEnable ? colorsOf(own) : [];
        const count = color && staticSamples(own) / color.description.samples;
        if (!count || count < 1 || state.coverageModulationTableCount === count) return;
        c.fail("coverageModulationTableCount", `differs from the rasterized samples for each color sample (${count})`);
      },
    ),
  }),
];

/** The plugin for `VK_NV_framebuffer_mixed_samples`. */
export const nvFramebufferMixedSamples: Plugin<"VK_NV_framebuffer_mixed_samples"> = {
  name: "VK_NV_framebuffer_mixed_samples",
  requires: [vulkan],
  parts: [combinationState, pipelines, drawingRules],
};
