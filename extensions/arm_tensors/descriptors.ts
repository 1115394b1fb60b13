import { type Parts, rules } from "@vklint/core";
import { withinLimit } from "../vulkan/descriptors/pipeline_layouts.ts";
import { afterBindNeeds } from "../vulkan/descriptors/set_layouts.ts";
import { TENSOR } from "../vulkan/descriptors/types.ts";
import { needsChained } from "../vulkan/descriptors/updates.ts";
import { eachHandle, foreignProblem, nullProblem, writeRules } from "../vulkan/descriptors/writes.ts";

export const descriptors: Parts = [
  rules("VkDescriptorSetLayoutBindingFlagsCreateInfo", {
    "descriptorBindingStorageTensorUpdateAfterBind-09697": afterBindNeeds(
      "descriptorBindingStorageTensorUpdateAfterBind",
      TENSOR,
    ),
  }),
  rules("VkPipelineLayoutCreateInfo", {
    "pSetLayouts-09698": withinLimit("maxPerStageDescriptorSetStorageTensors", [TENSOR]),
    "pSetLayouts-09699": withinLimit("maxDescriptorSetStorageTensors", [TENSOR]),
    "pSetLayouts-09878": withinLimit("maxDescriptorSetUpdateAfterBindStorageTensors", [TENSOR]),
    "descriptorType-09879": withinLimit("maxPerStageDescriptorUpdateAfterBindStorageTensors", [TENSOR]),
  }),
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-09945": needsChained(TENSOR, "VkWriteDescriptorSetTensorARM", "tensorViewCount"),
  }),
  writeRules("vkUpdateDescriptorSets", { "pDescriptorWrites-12324": [[TENSOR], eachHandle(foreignProblem)] }, [
    "vkUpdateDescriptorSets",
  ]),
  writeRules("VkWriteDescriptorSetTensorARM", { "nullDescriptor-09898": [[TENSOR], eachHandle(nullProblem)] }),
];
