import { type Parts, rules } from "@vklint/core";
import { storageBuffers, uniformBuffers, withinLimit } from "../vulkan/descriptors/pipeline_layouts.ts";
import { DYNAMIC_TYPES, STORAGE_DYNAMIC, UNIFORM_DYNAMIC } from "../vulkan/descriptors/types.ts";

const enabled: typeof uniformBuffers = (c) => c.gpu.feature("maintenance7");
const available: typeof uniformBuffers = (c) => c.gpu.enabled("VK_KHR_maintenance7");

export const descriptors: Parts = [
  rules("VkPipelineLayoutCreateInfo", {
    "maintenance7-10003": withinLimit("maxDescriptorSetTotalUniformBuffersDynamic", [UNIFORM_DYNAMIC], enabled),
    "maintenance7-10004": withinLimit("maxDescriptorSetTotalStorageBuffersDynamic", [STORAGE_DYNAMIC], enabled),
    "None-10005": withinLimit("maxDescriptorSetTotalBuffersDynamic", DYNAMIC_TYPES, available),
    "pSetLayouts-10006": withinLimit(
      "maxDescriptorSetUpdateAfterBindTotalBuffersDynamic",
      DYNAMIC_TYPES,
      (c, info) => available(c, info) && (storageBuffers(c, info) || uniformBuffers(c, info)),
    ),
    "maintenance7-10007": withinLimit(
      "maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic",
      [UNIFORM_DYNAMIC],
      (c, info) => enabled(c, info) && uniformBuffers(c, info),
    ),
    "maintenance7-10008": withinLimit(
      "maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic",
      [STORAGE_DYNAMIC],
      (c, info) => enabled(c, info) && storageBuffers(c, info),
    ),
  }),
];
