import { type Parts, vk } from "@vklint/core";
import { drawTargets, samplesMatch } from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { current, drawPipeline, rasterizes } from "../vulkan/dynamic_state/current.ts";

const SAMPLES = "RASTERIZATION_SAMPLES_EXT";
const TESTS = ["DEPTH_TEST_ENABLE", "STENCIL_TEST_ENABLE", "DEPTH_BOUNDS_TEST_ENABLE"] as const;
const [depthMatches, stencilMatches] = [samplesMatch("depth"), samplesMatch("stencil")];

export const drawingRules: Parts = drawRules({
  "rasterizationSamples-07489": (c) => TESTS.some((test) => current(c, test)) && (depthMatches(c) || stencilMatches(c)),
  "rasterizationSamples-07494": (c) => {
    const color = drawPipeline(c)?.multisample?.sampleShadingEnable && drawTargets(c)?.colors.find(Boolean);
    if (!color || (current(c, SAMPLES) ?? 0) <= color.samples) return;
    if (
      c.gpu.feature("coverageReductionMode") &&
      current(c, "COVERAGE_REDUCTION_MODE_NV") !== vk.VK_COVERAGE_REDUCTION_MODE_MERGE_NV
    ) return;
    failDraw(
      c,
      `${whatIsBound(c)} shades each of ${
        current(c, SAMPLES)
      } samples, but the color attachments have ${color.samples}`,
      SAMPLES,
    );
  },
}, allOf(withExtension("VK_NV_framebuffer_mixed_samples"), rasterizes));
