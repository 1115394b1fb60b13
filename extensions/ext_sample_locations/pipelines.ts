import {
  chained,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  unknown,
  usedWhen,
  type VkExtent2D,
  type VkSampleLocationsInfoEXT,
} from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { graphicsRules, isPowerOfTwo, linkOf, type PipelineCheck, staticSamples } from "../vulkan/pipelines/checks.ts";
import { type GraphicsPipeline, isGraphics, pipelineOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_SUBSETS } from "../vulkan/pipelines/subsets.ts";
import { isDynamic, stateWith } from "../vulkan/pipelines/used_state.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";

/** The largest grid that the program was told of, by sample count. */
const largestGrids = objectState("VkPhysicalDevice", () => new Map<number, VkExtent2D>());

/** The locations of a pipeline that has them statically and may use them. */
export function staticLocations(pipeline: GraphicsPipeline): VkSampleLocationsInfoEXT | null {
  const state = linkOf(pipeline.multisample, "VkPipelineSampleLocationsStateCreateInfoEXT");
  if (!state || isDynamic(pipeline, "SAMPLE_LOCATIONS_EXT")) return null;
  return state.sampleLocationsEnable || isDynamic(pipeline, "SAMPLE_LOCATIONS_ENABLE_EXT")
    ? state.sampleLocationsInfo
    : null;
}

function gridDivides(side: "width" | "height"): PipelineCheck {
  return (own, c) => {
    const at = staticLocations(own)!;
    const size = at.sampleLocationGridSize[side];
    if (size === 1) return;
    const largest = largestGrids.of(c.physicalDevice).get(staticSamples(own)) ?? unknown("multisample properties");
    if (largest[side] % size === 0) return;
    c.fail(`sampleLocationGridSize.${side}`, `does not divide that of maxSampleLocationGridSize (${largest[side]})`, {
      at,
    });
  };
}

function matchesSubpass({ pipeline }: Subjects["vkCmdBindPipeline"], c: RuleContext): void {
  const description = pipelineOf(pipeline);
  if (!isGraphics(description) || !description.renderPass || isDynamic(description, "SAMPLE_LOCATIONS_ENABLE_EXT")) {
    return;
  }
  const locations = staticLocations(description);
  const instance = locations && currentInstance(c.recording);
  if (instance?.kind !== "pass" || !instance.begin || c.gpu.limit("variableSampleLocations")) return;
  const stated = chained(instance.begin, "VkRenderPassSampleLocationsBeginInfoEXT")?.pPostSubpassSampleLocations
    .find(({ subpassIndex }) => subpassIndex === instance.subpass);
  if (identicallyDefined(stated?.sampleLocationsInfo, locations)) return;
  const problem = `has sample locations that the render pass instance did not give for subpass ${instance.subpass}, ` +
    "and the device lacks variableSampleLocations";
  c.fail("pipeline", problem, { related: [[instance.site, "the instance began here"]] });
}

export const pipelines: Parts = [
  on("vkGetPhysicalDeviceMultisamplePropertiesEXT", ({ physicalDevice, samples, pMultisampleProperties }) => {
    largestGrids.edit(physicalDevice).set(samples, pMultisampleProperties.maxSampleLocationGridSize);
  }),
  usedWhen(
    "VkPipelineSampleLocationsStateCreateInfoEXT",
    "sampleLocationsInfo",
    (state, c) => staticLocations(stateWith(state, c)),
  ),
  rules("VkSampleLocationsInfoEXT", {
    "sampleLocationsPerPixel-01526": ({ sampleLocationsPerPixel: samples }, c) =>
      !(isPowerOfTwo(samples) && samples & c.gpu.limit("sampleLocationSampleCounts")) &&
      c.fail("sampleLocationsPerPixel", "is not one of sampleLocationSampleCounts"),
    "sampleLocationsCount-01527": (
      { sampleLocationsPerPixel: samples, sampleLocationGridSize, sampleLocationsCount },
      c,
    ) => {
      const { width, height } = sampleLocationGridSize;
      if (sampleLocationsCount === samples * width * height) return;
      c.fail(
        "sampleLocationsCount",
        `must be ${samples * width * height}: ${samples} for each of ${width} by ${height} pixels`,
      );
    },
  }),
  graphicsRules(FRAGMENT_SUBSETS, {
    "pDynamicStates-07610": gridDivides("width"),
    "pDynamicStates-07611": gridDivides("height"),
    "pDynamicStates-07612": (own, c) => {
      const at = staticLocations(own)!;
      if (at.sampleLocationsPerPixel === staticSamples(own)) return;
      c.fail("sampleLocationsPerPixel", `differs from rasterizationSamples (${staticSamples(own)})`, { at });
    },
  }, (own) => staticLocations(own) && staticSamples(own)),
  rules("vkCmdBindPipeline", { "variableSampleLocations-01525": matchesSubpass }, {
    when: (_, c) => c.gpu.enabled("VK_EXT_sample_locations"),
  }),
];
