import { type Parts, rules, vk } from "@vklint/core";

export const descriptors: Parts = [
  rules("VkPipelineLayoutCreateInfo", {
    "flags-13352": ({ flags }, c) =>
      flags & vk.VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR &&
      !(flags & vk.VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT) &&
      c.fail("flags", "must also have VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT"),
  }),
];
