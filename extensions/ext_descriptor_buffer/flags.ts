import { enumName, vk } from "@vklint/core";
import type { SetLayout } from "../vulkan/descriptors/layouts.ts";

export const SAMPLER_USAGE: bigint = vk.VK_BUFFER_USAGE_2_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT;
export const RESOURCE_USAGE: bigint = vk.VK_BUFFER_USAGE_2_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT;
export const PUSH_USAGE: bigint = vk.VK_BUFFER_USAGE_2_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT;
export const ANY_USAGE: bigint = SAMPLER_USAGE | RESOURCE_USAGE | PUSH_USAGE;
export const FOR_BUFFERS: number = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT;
export const EMBEDDED: number = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT;
export const PUSH_LAYOUT: number = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT;

/** The problem with a set layout that must have a flag, or must not, if there is one. */
export function layoutFlagProblem(layout: SetLayout, flag: number, wanted: boolean): string | false {
  return ((layout.flags & flag) !== 0) !== wanted &&
    `was created ${wanted ? "without" : "with"} ${enumName("VkDescriptorSetLayoutCreateFlagBits", flag)}`;
}
