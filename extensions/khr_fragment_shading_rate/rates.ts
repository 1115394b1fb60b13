// The pipeline shading rate and its combiners, given by a pipeline or by a command.
import {
  chained,
  type Check,
  commandNeeds,
  type Commands,
  type FeatureName,
  type Part,
  type Parts,
  type RuleContext,
  rules,
  type Structs,
  vk,
  type VkExtent2D,
  type VkGraphicsPipelineCreateInfo,
  type VkPipelineFragmentShadingRateStateCreateInfoKHR,
} from "@vklint/core";
import { isPowerOfTwo } from "../vulkan/pipelines/checks.ts";
import { ownState } from "../vulkan/pipelines/description.ts";
import { SHADER_SUBSETS } from "../vulkan/pipelines/subsets.ts";

const KEEP = vk.VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR;
const LARGEST_FRAGMENT = 4;

interface Combiners {
  readonly combinerOps: readonly number[] | null;
}

type Rate = Commands["vkCmdSetFragmentShadingRateKHR"] | VkPipelineFragmentShadingRateStateCreateInfoKHR;

/** Applies a check, which gives a problem or nothing, to sides of the fragment size. */
function ofSides(
  problemOf: (size: number, c: RuleContext) => string | false,
  ...sides: (keyof VkExtent2D)[]
): Check<Rate> {
  return (rate, c) => {
    const [member, size] = "pFragmentSize" in rate
      ? ["pFragmentSize", rate.pFragmentSize]
      : ["fragmentSize", rate.fragmentSize];
    for (const side of sides) {
      const problem = problemOf(size[side], c);
      if (problem) c.fail(`${member}.${side}`, problem);
    }
  };
}

const notZero = (size: number) => size === 0 && "must be at least 1";
const powerOfTwo = (size: number) => size > 0 && !isPowerOfTwo(size) && "must be a power of two";
const notTooLarge = (size: number) => size > LARGEST_FRAGMENT && `must be at most ${LARGEST_FRAGMENT}`;
const oneWithoutFeature = (size: number, c: RuleContext) =>
  size > 1 && !c.gpu.feature("pipelineFragmentShadingRate") &&
  "needs the pipelineFragmentShadingRate feature, which is not enabled";

function isOperation(operation: number): boolean {
  return operation >= KEEP && operation <= vk.VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MUL_KHR;
}

function validCombiner(index: number): Check<Combiners> {
  return ({ combinerOps }, c) =>
    !isOperation(combinerOps![index]!) &&
    c.fail(`combinerOps[${index}]`, "is not a VkFragmentShadingRateCombinerOpKHR");
}

function combinerNeeds(index: number, feature: FeatureName): Check<Combiners> {
  return ({ combinerOps }, c) =>
    combinerOps![index] !== KEEP && isOperation(combinerOps![index]!) && !c.gpu.feature(feature) &&
    c.fail(`combinerOps[${index}]`, `needs the ${feature} feature, which is not enabled`);
}

export const combinerChecks = {
  firstIsValid: validCombiner(0),
  secondIsValid: validCombiner(1),
  primitiveRate: combinerNeeds(0, "primitiveFragmentShadingRate"),
  attachmentRate: combinerNeeds(1, "attachmentFragmentShadingRate"),
  areSupported: ({ combinerOps }, c) =>
    combinerOps!.forEach((operation, i) =>
      isOperation(operation) && operation > vk.VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR &&
      !c.gpu.limit("fragmentShadingRateNonTrivialCombinerOps") &&
      c.fail(`combinerOps[${i}]`, "needs fragmentShadingRateNonTrivialCombinerOps, which the device lacks")
    ),
} satisfies Record<string, Check<Combiners>>;

/** Rules of graphics pipelines on a chained struct, which counts with one of these subsets unless it is dynamic. */
export function staticRateRules<Name extends keyof Structs>(
  name: Name,
  subsets: number,
  checks: Record<string, Check<Structs[Name]>>,
): Part {
  const onLink = (check: Check<Structs[Name]>): Check<VkGraphicsPipelineCreateInfo> => (info, c) => {
    const link = chained(info, name)!;
    c.within(link, () => check(link, c));
  };
  return rules(
    "VkGraphicsPipelineCreateInfo",
    Object.fromEntries(Object.entries(checks).map(([key, check]) => [key, onLink(check)])),
    {
      when: (info) =>
        chained(info, name) && ownState(info).subsets & subsets &&
        !ownState(info).dynamic.has(vk.VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR),
    },
  );
}

export const rates: Parts = [
  rules("vkCmdSetFragmentShadingRateKHR", {
    "pipelineFragmentShadingRate-04509": commandNeeds(
      "pipelineFragmentShadingRate",
      "primitiveFragmentShadingRate",
      "attachmentFragmentShadingRate",
    ),
    "pipelineFragmentShadingRate-04507": ofSides(oneWithoutFeature, "width"),
    "pipelineFragmentShadingRate-04508": ofSides(oneWithoutFeature, "height"),
    "pFragmentSize-04513": ofSides(notZero, "width"),
    "pFragmentSize-04514": ofSides(notZero, "height"),
    "pFragmentSize-04515": ofSides(powerOfTwo, "width"),
    "pFragmentSize-04516": ofSides(powerOfTwo, "height"),
    "pFragmentSize-04517": ofSides(notTooLarge, "width"),
    "pFragmentSize-04518": ofSides(notTooLarge, "height"),
    "primitiveFragmentShadingRate-04510": combinerChecks.primitiveRate,
    "attachmentFragmentShadingRate-04511": combinerChecks.attachmentRate,
    "fragmentSizeNonTrivialCombinerOps-04512": combinerChecks.areSupported,
  }),
  staticRateRules("VkPipelineFragmentShadingRateStateCreateInfoKHR", SHADER_SUBSETS, {
    "pDynamicState-04494": ofSides(notZero, "width"),
    "pDynamicState-04495": ofSides(notZero, "height"),
    "pDynamicState-04496": ofSides(powerOfTwo, "width"),
    "pDynamicState-04497": ofSides(powerOfTwo, "height"),
    "pDynamicState-04498": ofSides(notTooLarge, "width"),
    "pDynamicState-04499": ofSides(notTooLarge, "height"),
    "pDynamicState-04500": ofSides(oneWithoutFeature, "width", "height"),
    "pDynamicState-06567": combinerChecks.firstIsValid,
    "pDynamicState-06568": combinerChecks.secondIsValid,
    "pDynamicState-04501": combinerChecks.primitiveRate,
    "pDynamicState-04502": combinerChecks.attachmentRate,
    "fragmentShadingRateNonTrivialCombinerOps-04506": combinerChecks.areSupported,
  }),
];
