// The combinations of sample counts that the device can reduce coverage for.
import {
  type CallContext,
  enumName,
  objectState,
  on,
  type Parts,
  unknown,
  vk,
  type VkFramebufferMixedSamplesCombinationNV,
} from "@vklint/core";

/** What the program was told that the device supports, once it has seen the whole list. */
const combinations = objectState(
  "VkPhysicalDevice",
  (): readonly VkFramebufferMixedSamplesCombinationNV[] | null => null,
);

/** The words for a combination that is not supported. A count is undefined without such an attachment. */
export function unsupportedCombination(
  c: CallContext,
  mode: number,
  samples: number,
  color?: number,
  depth?: number,
): string | false {
  // Counts that all agree reduce no coverage.
  if ((color ?? samples) === samples && (depth ?? samples) === samples) return false;
  const supported = (combinations.of(c.physicalDevice) ?? unknown("combinations of mixed samples")).some((listed) =>
    listed.coverageReductionMode === mode && listed.rasterizationSamples === samples &&
    (!color || listed.colorSamples & color) && (!depth || listed.depthStencilSamples & depth)
  );
  if (supported) return false;
  const counts = `${samples} rasterization, ${color ?? "no"} color and ${depth ?? "no"} depth or stencil samples`;
  return `${enumName("VkCoverageReductionModeNV", mode)} with ${counts}`;
}

export const combinationState: Parts = [
  on("vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV", ({ physicalDevice, pCombinations }, c) => {
    if (pCombinations && c.result === vk.VK_SUCCESS) combinations.set(physicalDevice, pCombinations);
  }),
];
