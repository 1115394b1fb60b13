import { type Parts, rules, vk, type VkAccelerationStructureKHR } from "@vklint/core";
import { withinLimit } from "../vulkan/descriptors/pipeline_layouts.ts";
import { afterBindNeeds } from "../vulkan/descriptors/set_layouts.ts";
import { ACCELERATION, ACCELERATION_NV } from "../vulkan/descriptors/types.ts";
import { needsChained } from "../vulkan/descriptors/updates.ts";
import { eachHandle, foreignProblem, nullProblem, writeRules } from "../vulkan/descriptors/writes.ts";

export const descriptors: Parts = [
  rules("VkDescriptorSetLayoutBindingFlagsCreateInfo", {
    "descriptorBindingAccelerationStructureUpdateAfterBind-03570": afterBindNeeds(
      "descriptorBindingAccelerationStructureUpdateAfterBind",
      ACCELERATION,
      ACCELERATION_NV,
    ),
  }),
  rules("VkPipelineLayoutCreateInfo", {
    "descriptorType-03571": withinLimit("maxPerStageDescriptorAccelerationStructures", [ACCELERATION]),
    "descriptorType-03572": withinLimit("maxPerStageDescriptorUpdateAfterBindAccelerationStructures", [ACCELERATION]),
    "descriptorType-03573": withinLimit(
      "VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxDescriptorSetAccelerationStructures",
      [ACCELERATION],
    ),
    "descriptorType-03574": withinLimit("maxDescriptorSetUpdateAfterBindAccelerationStructures", [ACCELERATION]),
  }),
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-02382": needsChained(
      ACCELERATION,
      "VkWriteDescriptorSetAccelerationStructureKHR",
      "accelerationStructureCount",
    ),
  }),
  writeRules("vkUpdateDescriptorSets", { "pDescriptorWrites-06240": [[ACCELERATION], eachHandle(foreignProblem)] }, [
    "vkUpdateDescriptorSets",
  ]),
  writeRules("VkWriteDescriptorSetAccelerationStructureKHR", {
    "pAccelerationStructures-03579": [
      [ACCELERATION],
      eachHandle<VkAccelerationStructureKHR>((structure) =>
        structure?.info.type === vk.VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR &&
        "is of the bottom level, which a descriptor cannot refer to"
      ),
    ],
    "pAccelerationStructures-03580": [[ACCELERATION], eachHandle(nullProblem)],
  }),
];
