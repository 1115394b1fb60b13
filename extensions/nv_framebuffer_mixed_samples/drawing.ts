import {
  enumName,
  objectState,
  on,
  type Parts,
  type RuleContext,
  unknown,
  vk,
  type VkFramebufferMixedSamplesCombinationNV,
} from "@vklint/core";
import { drawTargets, samplesMatch } from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { current, drawPipeline, isDynamicNow, rasterizes } from "../vulkan/dynamic_state/current.ts";

const SAMPLES = "RASTERIZATION_SAMPLES_EXT";
const REDUCTION = "COVERAGE_REDUCTION_MODE_NV";
const TESTS = ["DEPTH_TEST_ENABLE", "STENCIL_TEST_ENABLE", "DEPTH_BOUNDS_TEST_ENABLE"] as const;
const [depthMatches, stencilMatches] = [samplesMatch("depth"), samplesMatch("stencil")];

/** What the program was told that the device supports, once it has seen the whole list. */
const combinations = objectState(
  "VkPhysicalDevice",
  (): readonly VkFramebufferMixedSamplesCombinationNV[] | null => null,
);

function checkCombination(c: RuleContext): void {
  if (!c.gpu.feature("coverageReductionMode") || !isDynamicNow(c, REDUCTION) && !isDynamicNow(c, SAMPLES)) return;
  const [mode, samples, targets] = [current(c, REDUCTION), current(c, SAMPLES), drawTargets(c)];
  if (mode === undefined || !samples || !targets) return;
  const color = targets.colors.find(Boolean)?.samples;
  const depth = (targets.depth ?? targets.stencil)?.samples;
  // A draw whose counts all agree reduces no coverage.
  if ((color ?? samples) === samples && (depth ?? samples) === samples) return;
  const supported = (combinations.of(c.physicalDevice) ?? unknown("combinations of mixed samples")).some((each) =>
    each.coverageReductionMode === mode && each.rasterizationSamples === samples &&
    (!color || each.colorSamples & color) && (!depth || each.depthStencilSamples & depth)
  );
  if (supported) return;
  const counts = `${samples} rasterization, ${color ?? "no"} color and ${depth ?? "no"} depth or stencil samples`;
  failDraw(
    c,
    `the device does not support ${enumName("VkCoverageReductionModeNV", mode)} with ${counts}`,
    REDUCTION,
    SAMPLES,
  );
}

const mixedSampleRules = drawRules({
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

export const drawingRules: Parts = [
  on("vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV", ({ physicalDevice, pCombinations }, c) => {
    if (pCombinations && c.result === vk.VK_SUCCESS) combinations.set(physicalDevice, pCombinations);
  }),
  mixedSampleRules,
];
