import { type Parts, vk } from "@vklint/core";
import { BLOCK_MATCH_IMAGE, WEIGHT_IMAGE } from "../vulkan/descriptors/types.ts";
import { writeRules } from "../vulkan/descriptors/writes.ts";
import { viewNeedsUsage } from "../vulkan/descriptors/written_resources.ts";

export const descriptors: Parts = [
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-06942": viewNeedsUsage([WEIGHT_IMAGE], vk.VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM),
    "descriptorType-06943": viewNeedsUsage([BLOCK_MATCH_IMAGE], vk.VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM),
  }),
];
