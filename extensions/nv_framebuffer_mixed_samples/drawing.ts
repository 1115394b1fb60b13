import { type Parts, type RuleContext, vk } from "@vklint/core";
import { drawTargets, samplesMatch } from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { current, drawPipeline, isDynamicNow, rasterizes } from "../vulkan/dynamic_state/current.ts";
import { unsupportedCombination } from "./combinations.ts";

const SAMPLES = "RASTERIZATION_SAMPLES_EXT";
const REDUCTION = "COVERAGE_REDUCTION_MODE_NV";
const TESTS = ["DEPTH_TEST_ENABLE", "STENCIL_TEST_ENABLE", "DEPTH_BOUNDS_TEST_ENABLE"] as const;
const [depthMatches, stencilMatches] = [samplesMatch("depth"), samplesMatch("stencil")];

function checkCombination(c: RuleContext): void {
  if (!c.gpu.feature("coverageReductionMode") || !isDynamicNow(c, REDUCTION) && !isDynamicNow(c, SAMPLES)) return;
  const [mode, samples, targets] = [current(c, REDUCTION), current(c, SAMPLES), drawTargets(c)];
  if (mode === undefined || !samples || !targets) return;
  const color = targets.colors.find(Boolean)?.samples;
  const depth = (targets.depth ?? targets.stencil)?.samples;
  const problem = unsupportedCombination(c, mode, samples, color, depth);
  if (problem) failDraw(c, `the device does not support ${problem}`, REDUCTION, SAMPLES);
}

export const drawingRules: Parts = drawRules({
  "coverageReductionMode-07491": checkCombination,
  "rasterizationSamples-07489": (c) => TESTS.some((test) => current(c, test)) && (depthMatches(c) || stencilMatches(c)),
  "rasterizationSamples-07494": (c) => {
    const color = drawPipeline(c)?.multisample?.sampleShadingEnable && drawTargets(c)?.colors.find(Boolean);
    if (!color || (current(c, SAMPLES) ?? 0) <= color.samples) return;
    if (
      c.gpu.feature("coverageReductionMode") &&
      current(c, REDUCTION) !== vk.VK_COVERAGE_REDUCTION_MODE_MERGE_NV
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
