import type { Parts } from "@vklint/core";
import { writeRules } from "../vulkan/descriptors/writes.ts";
import { samplerRule } from "../vulkan/descriptors/written_resources.ts";

export const descriptors: Parts = [
  writeRules("VkDescriptorImageInfo", {
    "mutableComparisonSamplers-04450": samplerRule((sampler, c) =>
      sampler?.alive && !!sampler.info.compareEnable && c.gpu.enabled("VK_KHR_portability_subset") &&
      !c.gpu.feature("mutableComparisonSamplers") &&
      "compares, so without the mutableComparisonSamplers feature it must be an immutable sampler"
    ),
  }),
];
