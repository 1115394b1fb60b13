import { needsFeature, type Parts, rules, vk } from "@vklint/core";
import { enclosingLayout } from "../vulkan/descriptors/set_layouts.ts";

const PER_STAGE = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV;
const STAGES = vk.VK_SHADER_STAGE_ALL_GRAPHICS | vk.VK_SHADER_STAGE_COMPUTE_BIT;

export const descriptors: Parts = [
  rules("VkDescriptorSetLayoutCreateInfo", {
    "flags-09463": needsFeature("flags", "perStageDescriptorSet"),
    "flags-09464": ({ pBindings }, c) =>
      pBindings.forEach(({ binding, stageFlags }, i) => {
        const first = pBindings.findIndex((other) => other.binding === binding && other.stageFlags & stageFlags);
        if (first >= 0 && first < i) {
          c.fail(`pBindings[${i}].stageFlags`, `shares a stage with pBindings[${first}], which has the same number`);
        }
      }),
  }, { when: ({ flags }) => flags & PER_STAGE }),
  rules("VkDescriptorSetLayoutBinding", {
    "flags-09466": ({ descriptorCount, stageFlags }, c) =>
      enclosingLayout(c).flags & PER_STAGE && descriptorCount > 0 && stageFlags & ~STAGES &&
      c.fail("stageFlags", "may have only the stages of Vulkan 1.0 in a per-stage layout"),
  }),
];
