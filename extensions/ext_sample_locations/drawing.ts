import {
  chained,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkExtent2D,
  type VkSampleLocationsInfoEXT,
} from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { drawTargets } from "../vulkan/drawing/attachments.ts";
import {
  allOf,
  failDraw,
  isOn,
  mustSet,
  pipelineOrShader,
  takesFromCommands,
  whatIsBound,
  withExtension,
} from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";
import { current, drawPipeline, isDynamicNow, rasterizes } from "../vulkan/dynamic_state/current.ts";
import { settingOf } from "../vulkan/dynamic_state/state.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import { type DynamicName, FRAGMENT_STAGE } from "../vulkan/pipelines/subsets.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";
import { imageFlags } from "../vulkan/resources/facts.ts";

const LOCATIONS = "SAMPLE_LOCATIONS_EXT";
const ENABLE = "SAMPLE_LOCATIONS_ENABLE_EXT";
const SAMPLES = "RASTERIZATION_SAMPLES_EXT";

/** The largest grid that the program was told of, by sample count. */
const largestGrids = objectState("VkPhysicalDevice", () => new Map<number, VkExtent2D>());

function currentLocations(c: RuleContext): VkSampleLocationsInfoEXT | undefined {
  return isDynamicNow(c, LOCATIONS)
    ? settingOf(c.recording, LOCATIONS)?.args.pSampleLocationsInfo as VkSampleLocationsInfoEXT | undefined
    : linkOf(drawPipeline(c)!.multisample, "VkPipelineSampleLocationsStateCreateInfoEXT")?.sampleLocationsInfo;
}

function depthAllowsLocations(c: RuleContext): void {
  const image = drawTargets(c)?.depth?.view?.info.image;
  if (!image || imageFlags(image) & vk.VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT) return;
  failDraw(
    c,
    `sample locations are on, but the depth attachment ${image} lacks VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT`,
    ENABLE,
  );
}

function sameCount(c: RuleContext): void {
  const [count, samples] = [currentLocations(c)?.sampleLocationsPerPixel, current(c, SAMPLES)];
  if (!count || !samples || count === samples || !drawPipeline(c)) return;
  failDraw(
    c,
    `the sample locations are for ${counted(count, "sample")}, but ${whatIsBound(c)} draws with ${samples}`,
    LOCATIONS,
    SAMPLES,
  );
}

function gridDivides(side: "width" | "height"): DrawCheck {
  return (c) => {
    const [size, samples] = [currentLocations(c)?.sampleLocationGridSize[side] ?? 1, current(c, SAMPLES)];
    if (size === 1 || !samples) return;
    const largest = (largestGrids.of(c.physicalDevice).get(samples) ?? unknown("multisample properties"))[side];
    if (largest % size === 0) return;
    failDraw(
      c,
      `the ${side} of the sample location grid (${size}) does not divide that of maxSampleLocationGridSize (${largest})`,
      LOCATIONS,
      SAMPLES,
    );
  };
}

const isStaticNow = (state: DynamicName): DrawCheck => (c) => !isDynamicNow(c, state);
const allDynamicNow = allOf(takesFromCommands(LOCATIONS), takesFromCommands(ENABLE), pipelineOrShader(FRAGMENT_STAGE));
const onlySamplesDynamic = allOf(isStaticNow(LOCATIONS), takesFromCommands(SAMPLES));

export const drawingRules: Parts = [
  on(
    "vkGetPhysicalDeviceMultisamplePropertiesEXT",
    (args) =>
      largestGrids.edit(args.physicalDevice).set(args.samples, args.pMultisampleProperties.maxSampleLocationGridSize),
  ),
  rules("vkCmdSetSampleLocationsEXT", {
    "variableSampleLocations-01530": ({ pSampleLocationsInfo }, c) => {
      const instance = currentInstance(c.recording);
      if (instance?.kind !== "pass" || !instance.begin || c.gpu.limit("variableSampleLocations")) return;
      const begun = chained(instance.begin, "VkRenderPassSampleLocationsBeginInfoEXT")?.pPostSubpassSampleLocations ??
        [];
      if (
        begun.some((each) =>
          each.subpassIndex === instance.subpass && identicallyDefined(each.sampleLocationsInfo, pSampleLocationsInfo)
        )
      ) return;
      c.fail(
        "pSampleLocationsInfo",
        `is not what subpass ${instance.subpass} was begun with, and the device lacks variableSampleLocations`,
        {
          related: [[instance.site, "the render pass instance began here"]],
        },
      );
    },
  }),
  drawRules({
    "None-06666": mustSet(LOCATIONS),
    "sampleLocationsEnable-02689": allOf(isStaticNow(ENABLE), depthAllowsLocations),
    "sampleLocationsEnable-07484": allOf(
      takesFromCommands(ENABLE),
      pipelineOrShader(FRAGMENT_STAGE),
      depthAllowsLocations,
    ),
    "sampleLocationsPerPixel-07482": allOf(takesFromCommands(LOCATIONS), isStaticNow(SAMPLES), sameCount),
    "sampleLocationsPerPixel-07483": allOf(takesFromCommands(LOCATIONS), takesFromCommands(SAMPLES), sameCount),
    "sampleLocationsEnable-07485": allOf(allDynamicNow, gridDivides("width")),
    "sampleLocationsEnable-07486": allOf(allDynamicNow, gridDivides("height")),
    "sampleLocationsEnable-07936": allOf(onlySamplesDynamic, gridDivides("width")),
    "sampleLocationsEnable-07937": allOf(onlySamplesDynamic, gridDivides("height")),
    "sampleLocationsEnable-07938": allOf(onlySamplesDynamic, sameCount),
  }, allOf(withExtension("VK_EXT_sample_locations"), isOn(ENABLE), rasterizes)),
];
