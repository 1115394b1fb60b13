// The families of descriptor types, and the words that many rules share.
import { enumName, vk, type VulkanObject } from "@vklint/core";

export const SAMPLER: number = vk.VK_DESCRIPTOR_TYPE_SAMPLER;
export const COMBINED: number = vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
export const SAMPLED_IMAGE: number = vk.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
export const STORAGE_IMAGE: number = vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
export const UNIFORM_TEXELS: number = vk.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
export const STORAGE_TEXELS: number = vk.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
export const UNIFORM: number = vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
export const STORAGE: number = vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
export const UNIFORM_DYNAMIC: number = vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
export const STORAGE_DYNAMIC: number = vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
export const INPUT_ATTACHMENT: number = vk.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
export const INLINE_BLOCK: number = vk.VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
export const ACCELERATION: number = vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR;
export const ACCELERATION_NV: number = vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV;
export const WEIGHT_IMAGE: number = vk.VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM;
export const BLOCK_MATCH_IMAGE: number = vk.VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM;
export const TENSOR: number = vk.VK_DESCRIPTOR_TYPE_TENSOR_ARM;
export const MUTABLE: number = vk.VK_DESCRIPTOR_TYPE_MUTABLE_EXT;

export const SAMPLER_TYPES: readonly number[] = [SAMPLER, COMBINED];
export const VIEW_TYPES: readonly number[] = [
  COMBINED,
  SAMPLED_IMAGE,
  STORAGE_IMAGE,
  INPUT_ATTACHMENT,
  WEIGHT_IMAGE,
  BLOCK_MATCH_IMAGE,
];
/** The types that a `VkDescriptorImageInfo` describes. */
export const IMAGE_INFO_TYPES: readonly number[] = [SAMPLER, ...VIEW_TYPES];
export const TEXEL_TYPES: readonly number[] = [UNIFORM_TEXELS, STORAGE_TEXELS];
export const UNIFORM_TYPES: readonly number[] = [UNIFORM, UNIFORM_DYNAMIC];
export const STORAGE_TYPES: readonly number[] = [STORAGE, STORAGE_DYNAMIC];
export const BUFFER_TYPES: readonly number[] = [...UNIFORM_TYPES, ...STORAGE_TYPES];
export const DYNAMIC_TYPES: readonly number[] = [UNIFORM_DYNAMIC, STORAGE_DYNAMIC];

export function typeName(type: number): string {
  return enumName("VkDescriptorType", type);
}

export const NOT_WHOLE_WORDS = "must be a multiple of 4, as it counts bytes of an inline uniform block";

/** Why a handle that is null or not alive is no valid object of this type. */
export function invalidHandle(object: VulkanObject | null, type: string): string {
  if (!object) return `must be a valid ${type} (a capture also shows a destroyed handle as null)`;
  return object.destroyed ? "has been destroyed" : `is not the handle of any ${type}`;
}
