import { hasAny, needsFeature, type Parts, rules, vk } from "@vklint/core";

const OVERALLOCATION = vk.VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV |
  vk.VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV;

export const descriptors: Parts = [
  rules("VkDescriptorPoolCreateInfo", {
    "flags-09228": needsFeature("flags", "descriptorPoolOverallocation", hasAny(OVERALLOCATION)),
  }),
];
