// Valid call sequences for tests. Descriptor types are named without `VK_DESCRIPTOR_TYPE_`.
import type { ScriptCall } from "@vklint/core";
import { type Case, type Edit, set, withDevice } from "@vklint/core/testing";
import { boundImage, imageView, sampler } from "../resources/_fixtures.ts";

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

/** The members that give a set layout these `VkDescriptorBindingFlags`, and the flag that update-after-bind needs. */
export function bindingFlags(...pBindingFlags: number[]): Members {
  return {
    flags: pBindingFlags.some((flags) => flags & 1) ? 2 : 0,
    pNext: { sType: "VkDescriptorSetLayoutBindingFlagsCreateInfo", pBindingFlags },
  };
}

/** A sampler, an image and a view of it, all called `ycbcr …`, that share a conversion. Needs `samplerYcbcrConversion`. */
export function ycbcrObjects(): ScriptCall[] {
  const format = "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM";
  const pNext = { sType: "VkSamplerYcbcrConversionInfo", conversion: "conversion" };
  const clamp = "VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE";
  return [
    { vkCreateSamplerYcbcrConversion: { pCreateInfo: { format }, pYcbcrConversion: "conversion" } },
    sampler("ycbcr sampler", { pNext, addressModeU: clamp, addressModeV: clamp, addressModeW: clamp }),
    ...boundImage("ycbcr image", { format, usage: "VK_IMAGE_USAGE_SAMPLED_BIT" }),
    imageView("ycbcr view", "ycbcr image", { format, pNext }),
  ];
}

/** A second device, `other device`. */
export function otherDeviceWith(...ppEnabledExtensionNames: string[]): ScriptCall {
  const pCreateInfo = { pQueueCreateInfos: [{ pQueuePriorities: [1] }], ppEnabledExtensionNames };
  return { vkCreateDevice: { pCreateInfo, pDevice: "other device" } };
}

export const OTHER_DEVICE: ScriptCall = otherDeviceWith();

/** The same calls, made on `other device`. */
export function onOtherDevice(...calls: ScriptCall[]): ScriptCall[] {
  return calls.map((call) =>
    Object.fromEntries(
      Object.entries(call).map(([name, args]) => [name, { ...args as Members, device: "other device" }]),
    )
  );
}

export const WHOLE_SIZE: bigint = 2n ** 64n - 1n;
export const BEGIN: ScriptCall = { vkBeginCommandBuffer: { pBeginInfo: {} } };
export const PUSH_LAYOUT: Members = { flags: "VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT" };

/** Edits of the members of a call's `pCreateInfo`, or of the struct at another path. */
export function editing(target: string, path = "pCreateInfo"): (members: Members) => Edit {
  return (members) =>
    set(target, Object.fromEntries(Object.entries(members).map(([key, value]) => [`${path}.${key}`, value])));
}

/**
 * For a suite whose valid sequence makes the set layout `layout` and a pipeline layout of it, twice over: the cases
 * in which the two sets together just keep within a limit, and just exceed it.
 */
export function limitCases(key: string, limit: string, type: string, ...edits: Edit[]): Case[] {
  const counted = /(Blocks|Structures)$/.test(limit) ? 2 : 8;
  const filled = set("vkCreateDescriptorSetLayout", { "pCreateInfo.pBindings": [binding(0, type, 4)] });
  const withLimit = (most: number) => [filled, withDevice({ limits: { [limit]: most } }), ...edits];
  return [[[], ...withLimit(counted)], [
    `VkPipelineLayoutCreateInfo-${key} pCreateInfo->pSetLayouts`,
    ...withLimit(counted - 1),
  ]];
}

/** A set with one binding of this type, and an update that writes it. `more` adds members to the write. */
export function writtenSet(type: string, descriptor: unknown, more: Members = {}): ScriptCall[] {
  return [
    setLayout("layout", [binding(0, type)]),
    descriptorPool(),
    descriptorSet("set", "layout"),
    update({ ...write("set", 0, type, descriptor), ...more }),
  ];
}

export const NULL_DESCRIPTORS: Edit = withDevice({ features: ["nullDescriptor"], extensions: ["VK_EXT_robustness2"] });
export const PIPELINE_LIBRARIES: Edit = withDevice({
  features: ["graphicsPipelineLibrary"],
  extensions: ["VK_KHR_pipeline_library", "VK_EXT_graphics_pipeline_library"],
});
