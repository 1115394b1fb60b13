import { chained, type Parts } from "@vklint/core";
import { INPUT_ATTACHMENT } from "../vulkan/descriptors/types.ts";
import { writeRules } from "../vulkan/descriptors/writes.ts";
import { viewRule } from "../vulkan/descriptors/written_resources.ts";

export const descriptors: Parts = [
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-06450": viewRule([INPUT_ATTACHMENT], ({ info }) => {
      const minLod = chained(info, "VkImageViewMinLodCreateInfoEXT")?.minLod;
      return !!minLod && `has a minLod of ${minLod}, but that of an input attachment must be 0`;
    }),
  }),
];
