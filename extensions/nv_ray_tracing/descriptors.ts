import { type Parts, rules, vk, type VkAccelerationStructureNV } from "@vklint/core";
import { withinLimit } from "../vulkan/descriptors/pipeline_layouts.ts";
import { ACCELERATION_NV } from "../vulkan/descriptors/types.ts";
import { needsChained } from "../vulkan/descriptors/updates.ts";
import { eachHandle, foreignProblem, nullProblem, writeRules } from "../vulkan/descriptors/writes.ts";

export const descriptors: Parts = [
  rules("VkPipelineLayoutCreateInfo", {
    "descriptorType-02381": withinLimit(
      "VkPhysicalDeviceRayTracingPropertiesNV.maxDescriptorSetAccelerationStructures",
      [ACCELERATION_NV],
    ),
  }),
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-03817": needsChained(
      ACCELERATION_NV,
      "VkWriteDescriptorSetAccelerationStructureNV",
      "accelerationStructureCount",
    ),
  }),
  writeRules("vkUpdateDescriptorSets", { "pDescriptorWrites-06241": [[ACCELERATION_NV], eachHandle(foreignProblem)] }, [
    "vkUpdateDescriptorSets",
  ]),
  writeRules("VkWriteDescriptorSetAccelerationStructureNV", {
    "pAccelerationStructures-03748": [
      [ACCELERATION_NV],
      eachHandle<VkAccelerationStructureNV>((structure) =>
        structure && structure.info.info.type !== vk.VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR &&
        "is not of the top level"
      ),
    ],
    "pAccelerationStructures-03749": [[ACCELERATION_NV], eachHandle(nullProblem)],
  }),
];
