// Shading rates that are given by name, in a pipeline or by a command.
import { type Check, commandNeeds, isOneOf, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { combinerChecks, staticRateRules } from "../khr_fragment_shading_rate/rates.ts";
import { FRAGMENT_SHADER } from "../vulkan/pipelines/subsets.ts";

const ONE_PER_PIXEL = vk.VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_PIXEL_NV;
const NO_INVOCATIONS = vk.VK_FRAGMENT_SHADING_RATE_NO_INVOCATIONS_NV;

interface Rate {
  readonly shadingRate: number;
}

function isSupersampled(rate: number): boolean {
  return rate >= vk.VK_FRAGMENT_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV &&
    rate <= vk.VK_FRAGMENT_SHADING_RATE_16_INVOCATIONS_PER_PIXEL_NV;
}

const needsPipelineRate: Check<Rate> = needsFeature(
  "shadingRate",
  "pipelineFragmentShadingRate",
  (rate) => rate !== ONE_PER_PIXEL,
);
const needsSupersampling: Check<Rate> = needsFeature("shadingRate", "supersampleFragmentShadingRates", isSupersampled);
const needsNoInvocations: Check<Rate> = needsFeature(
  "shadingRate",
  "noInvocationFragmentShadingRates",
  isOneOf(NO_INVOCATIONS),
);

export const rates: Parts = [
  rules("vkCmdSetFragmentShadingRateEnumNV", {
    "pipelineFragmentShadingRate-04576": needsPipelineRate,
    "supersampleFragmentShadingRates-04577": needsSupersampling,
    "noInvocationFragmentShadingRates-04578": needsNoInvocations,
    "fragmentShadingRateEnums-04579": commandNeeds("fragmentShadingRateEnums"),
    "pipelineFragmentShadingRate-04580": commandNeeds(
      "pipelineFragmentShadingRate",
      "primitiveFragmentShadingRate",
      "attachmentFragmentShadingRate",
    ),
    "primitiveFragmentShadingRate-04581": combinerChecks.primitiveRate,
    "attachmentFragmentShadingRate-04582": combinerChecks.attachmentRate,
    "fragmentSizeNonTrivialCombinerOps-04583": combinerChecks.areSupported,
  }),
  staticRateRules("VkPipelineFragmentShadingRateEnumStateCreateInfoNV", FRAGMENT_SHADER, {
    "None-06569": ({ shadingRateType }, c) =>
      !c.gpu.accepts("VkFragmentShadingRateTypeNV", shadingRateType) &&
      c.fail("shadingRateType", "is not a VkFragmentShadingRateTypeNV"),
    "pDynamicState-06570": ({ shadingRate }, c) =>
      !c.gpu.accepts("VkFragmentShadingRateNV", shadingRate) &&
      c.fail("shadingRate", "is not a VkFragmentShadingRateNV"),
    "pDynamicState-06571": combinerChecks.firstIsValid,
    "pDynamicState-06572": combinerChecks.secondIsValid,
    "pDynamicState-04569": needsFeature("shadingRateType", "fragmentShadingRateEnums"),
    "pDynamicState-04570": needsPipelineRate,
    "pDynamicState-04571": combinerChecks.primitiveRate,
    "pDynamicState-04572": combinerChecks.attachmentRate,
    "fragmentShadingRateNonTrivialCombinerOps-04573": combinerChecks.areSupported,
    "None-04574": needsSupersampling,
    "None-04575": needsNoInvocations,
  }),
];
