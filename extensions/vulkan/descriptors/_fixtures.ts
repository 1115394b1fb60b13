// Valid call sequences for tests. Descriptor types are named without `VK_DESCRIPTOR_TYPE_`.
import type { ScriptCall } from "@vklint/core";

type Members = Record<string, unknown>;

/** One binding for all stages. `more` overrides members. */
export function binding(number: number, type: string, descriptorCount = 1, more: Members = {}): Members {
  const stageFlags = type === "INPUT_ATTACHMENT" ? "VK_SHADER_STAGE_FRAGMENT_BIT" : "VK_SHADER_STAGE_ALL";
  return { binding: number, descriptorType: `VK_DESCRIPTOR_TYPE_${type}`, descriptorCount, stageFlags, ...more };
}

export function setLayout(name: string, pBindings: readonly Members[] = [], more: Members = {}): ScriptCall {
  return { vkCreateDescriptorSetLayout: { pCreateInfo: { pBindings, ...more }, pSetLayout: name } };
}

export function pipelineLayout(
  name: string,
  pSetLayouts: readonly (string | null)[] = [],
  pPushConstantRanges: readonly Members[] = [],
): ScriptCall {
  return { vkCreatePipelineLayout: { pCreateInfo: { pSetLayouts, pPushConstantRanges }, pPipelineLayout: name } };
}

/** A pool whose sets can be freed, with room for 16 sets and for 64 descriptors of each type of Vulkan 1.0. */
export function descriptorPool(name = "descriptor pool", more: Members = {}): ScriptCall {
  const pPoolSizes = Array.from({ length: 11 }, (_, type) => ({ type, descriptorCount: 64 }));
  const flags = "VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT";
  return {
    vkCreateDescriptorPool: { pCreateInfo: { flags, maxSets: 16, pPoolSizes, ...more }, pDescriptorPool: name },
  };
}

export function descriptorSet(name: string, layout: string, descriptorPool = "descriptor pool"): ScriptCall {
  return {
    vkAllocateDescriptorSets: { pAllocateInfo: { descriptorPool, pSetLayouts: [layout] }, pDescriptorSets: [name] },
  };
}

/** A `VkWriteDescriptorSet`. Each descriptor is an image info, a buffer info or a buffer view, as the type asks. */
export function write(dstSet: string | null, dstBinding: number, type: string, ...descriptors: unknown[]): Members {
  const member = /TEXEL/.test(type) ? "pTexelBufferView" : /BUFFER/.test(type) ? "pBufferInfo" : "pImageInfo";
  const descriptorType = `VK_DESCRIPTOR_TYPE_${type}`;
  return { dstSet, dstBinding, descriptorType, descriptorCount: descriptors.length, [member]: descriptors };
}

export function update(...pDescriptorWrites: Members[]): ScriptCall {
  return { vkUpdateDescriptorSets: { pDescriptorWrites } };
}

/** Binds sets from set 0 for graphics. `more` overrides arguments. */
export function bindSets(layout: string, pDescriptorSets: readonly (string | null)[], more: Members = {}): ScriptCall {
  return { vkCmdBindDescriptorSets: { layout, pDescriptorSets, ...more } };
}
