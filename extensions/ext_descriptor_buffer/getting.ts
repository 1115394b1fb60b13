// vkGetDescriptorEXT, and what it is given.
import {
  add,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  isMultiple,
  type NumericLimit,
  type Parts,
  positive,
  type RuleContext,
  ruleGroup,
  rules,
  type U64,
  vk,
  type VkDescriptorAddressInfoEXT,
  type VkDescriptorGetInfoEXT,
  type VulkanObject,
} from "@vklint/core";
import { conversionOf } from "../vulkan/descriptors/set_layouts.ts";
import * as T from "../vulkan/descriptors/types.ts";
import { foreignProblem, nullProblem, type Problem } from "../vulkan/descriptors/writes.ts";
import { viewUsageProblem } from "../vulkan/descriptors/written_resources.ts";
import { blockSize, texelsPerBlock } from "../vulkan/formats/facts.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { texelBufferAlignment } from "../vulkan/resources/buffer_views.ts";
import { needs444Feature } from "../vulkan/resources/members.ts";
import { addressUsageProblem } from "./addresses.ts";

type Info = VkDescriptorGetInfoEXT;

/** The member of the union that each type uses. */
const IMAGES = {
  pCombinedImageSampler: T.COMBINED,
  pInputAttachmentImage: T.INPUT_ATTACHMENT,
  pSampledImage: T.SAMPLED_IMAGE,
  pStorageImage: T.STORAGE_IMAGE,
};
const BUFFERS = {
  pUniformTexelBuffer: T.UNIFORM_TEXELS,
  pStorageTexelBuffer: T.STORAGE_TEXELS,
  pUniformBuffer: T.UNIFORM,
  pStorageBuffer: T.STORAGE,
};
type ImageMember = keyof typeof IMAGES;
type BufferMember = keyof typeof BUFFERS;

const SIZES: Readonly<Record<number, readonly [plain: NumericLimit, robust?: NumericLimit]>> = {
  [T.SAMPLER]: ["VkPhysicalDeviceDescriptorBufferPropertiesEXT.samplerDescriptorSize"],
  [T.COMBINED]: ["combinedImageSamplerDescriptorSize"],
  [T.SAMPLED_IMAGE]: ["sampledImageDescriptorSize"],
  [T.STORAGE_IMAGE]: ["storageImageDescriptorSize"],
  [T.UNIFORM_TEXELS]: ["uniformTexelBufferDescriptorSize", "robustUniformTexelBufferDescriptorSize"],
  [T.STORAGE_TEXELS]: ["storageTexelBufferDescriptorSize", "robustStorageTexelBufferDescriptorSize"],
  [T.UNIFORM]: ["uniformBufferDescriptorSize", "robustUniformBufferDescriptorSize"],
  [T.STORAGE]: ["storageBufferDescriptorSize", "robustStorageBufferDescriptorSize"],
  [T.INPUT_ATTACHMENT]: ["inputAttachmentDescriptorSize"],
  [T.ACCELERATION]: ["accelerationStructureDescriptorSize"],
  [T.ACCELERATION_NV]: ["accelerationStructureDescriptorSize"],
};

function combinedOf({ type, data }: Info): Info["data"]["pCombinedImageSampler"] {
  return type === T.COMBINED ? data.pCombinedImageSampler : undefined;
}

function convertsYcbcr(info: Info): boolean {
  const view = combinedOf(info)?.imageView;
  return !!view?.alive && conversionOf(view) !== null;
}

function checkSize({ pDescriptorInfo: info, dataSize }: Commands["vkGetDescriptorEXT"], c: RuleContext): void {
  const [plain, robust] = SIZES[info.type] ?? [];
  const sampler = combinedOf(info)?.sampler;
  const limit = sampler?.alive && sampler.info.flags & vk.VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
    ? "combinedImageSamplerDensityMapDescriptorSize"
    : robust && c.gpu.feature("robustBufferAccess")
    ? robust
    : plain;
  if (limit && dataSize !== c.gpu.limit(limit)) {
    c.fail("dataSize", `is not ${limit.split(".").at(-1)} (${c.gpu.limit(limit)})`);
  }
}

function handleProblem(object: VulkanObject | null, type: string, c: RuleContext): Problem {
  return object?.alive ? foreignProblem(object, c) : T.invalidHandle(object, type);
}

function viewRule(
  member: ImageMember,
  problemOf: (view: NonNullable<Info["data"][ImageMember]>["imageView"], c: RuleContext) => Problem,
): Check<Info> {
  return ({ type, data }, c) => {
    const image = type === IMAGES[member] && data[member];
    const problem = image && problemOf(image.imageView, c);
    if (problem) c.fail(`data.${member}.imageView`, problem);
  };
}

function viewIsNullOrValid(member: ImageMember): Check<Info> {
  return viewRule(member, (view, c) => view && handleProblem(view, "VkImageView", c));
}

function viewHasUsage(member: ImageMember, usage: number): Check<Info> {
  return viewRule(member, (view) => view?.alive && viewUsageProblem(view, usage));
}

function bufferRule(
  member: BufferMember,
  field: "address" | "range",
  problemOf: (info: VkDescriptorAddressInfoEXT, c: RuleContext) => Problem,
): Check<Info> {
  return ({ type, data }, c) => {
    const buffer = type === BUFFERS[member] && data[member];
    const problem = buffer && buffer.address !== 0 && problemOf(buffer, c);
    if (problem) c.fail(`data.${member}.${field}`, problem);
  };
}

function bufferHasUsage(member: BufferMember, usage: bigint): Check<Info> {
  return bufferRule(member, "address", ({ address }, c) => addressUsageProblem(address, usage, c));
}

function addressAligned(member: BufferMember, unitOf: (format: number, c: RuleContext) => U64): Check<Info> {
  return bufferRule(
    member,
    "address",
    ({ address, format }, c) =>
      !isMultiple(address, unitOf(format, c)) &&
      `is not a multiple of ${unitOf(format, c)}, the device's alignment for this descriptor`,
  );
}

function texelsWithinLimit(member: BufferMember): Check<Info> {
  return bufferRule(member, "range", ({ range, format }, c) => {
    if (format === vk.VK_FORMAT_UNDEFINED || range === vk.VK_WHOLE_SIZE) return;
    const texels = Math.floor(Number(range) / blockSize(format)) * texelsPerBlock(format);
    const most = c.gpu.limit("maxTexelBufferElements");
    return texels > most && `has ${texels} texels, more than maxTexelBufferElements (${most})`;
  });
}

/** The union has no rules that run by themselves, as which member counts is up to the struct around it. */
function notNull(key: string, type: number, member: ImageMember | BufferMember | "accelerationStructure"): Parts {
  return [ruleGroup("VkDescriptorGetInfoEXT", [`VUID-VkDescriptorDataEXT-${key}`], (info, c) => {
    if (info.type !== type) return;
    const given = info.data[member];
    const image = typeof given === "object" && given && "imageView" in given ? given : null;
    const problem = nullProblem(image ? image.imageView : given, c);
    if (problem) c.fail(`data.${member}${image ? ".imageView" : ""}`, problem);
  })];
}

export const getting: Parts = [
  rules("vkGetDescriptorEXT", {
    "None-08015": commandNeeds("descriptorBuffer"),
    "dataSize-08125": (args, c) => !convertsYcbcr(args.pDescriptorInfo) && checkSize(args, c),
    // How many descriptors the conversion takes is seldom recorded, but it is a whole number.
    "descriptorType-09469": ({ pDescriptorInfo, dataSize }, c) => {
      const size = convertsYcbcr(pDescriptorInfo) && c.gpu.limit("combinedImageSamplerDescriptorSize");
      if (size && !isMultiple(dataSize, size)) {
        c.fail("dataSize", `is not a multiple of combinedImageSamplerDescriptorSize (${size})`);
      }
    },
    "pDescriptorInfo-09507": ({ pDescriptorInfo, dataSize }, c) => {
      const size = combinedOf(pDescriptorInfo)?.imageView === null && c.gpu.limit("combinedImageSamplerDescriptorSize");
      if (size && dataSize !== size) {
        c.fail("dataSize", `must be combinedImageSamplerDescriptorSize (${size}) for a null view`);
      }
    },
  }),
  rules("VkDescriptorGetInfoEXT", {
    "type-08018": ({ type }, c) =>
      (T.DYNAMIC_TYPES.includes(type) || type === T.INLINE_BLOCK) &&
      c.fail("type", "has no descriptor that could be stored in a buffer"),
    "type-08019": (info, c) => {
      const combined = combinedOf(info);
      const problem = combined && handleProblem(combined.sampler, "VkSampler", c);
      if (problem) c.fail("data.pCombinedImageSampler.sampler", problem);
    },
    "type-08020": viewIsNullOrValid("pCombinedImageSampler"),
    "type-08021": viewRule("pInputAttachmentImage", (view, c) => handleProblem(view, "VkImageView", c)),
    "type-08022": viewIsNullOrValid("pSampledImage"),
    "type-08023": viewIsNullOrValid("pStorageImage"),
    "type-09427": texelsWithinLimit("pUniformTexelBuffer"),
    "type-09428": texelsWithinLimit("pStorageTexelBuffer"),
    "type-09701": (info, c) =>
      info.type === T.TENSOR && !chained(info, "VkDescriptorGetTensorInfoARM") &&
      c.fail("type", "needs a VkDescriptorGetTensorInfoARM in the pNext chain"),
    "type-12216": viewHasUsage("pCombinedImageSampler", vk.VK_IMAGE_USAGE_SAMPLED_BIT),
    "type-12217": viewHasUsage("pSampledImage", vk.VK_IMAGE_USAGE_SAMPLED_BIT),
    "type-12218": viewHasUsage("pStorageImage", vk.VK_IMAGE_USAGE_STORAGE_BIT),
    "type-12219": viewHasUsage("pInputAttachmentImage", vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT),
    "type-12220": bufferHasUsage("pUniformBuffer", vk.VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT),
    "type-12221": bufferHasUsage("pStorageBuffer", vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT),
    "type-12222": bufferHasUsage("pUniformTexelBuffer", vk.VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT),
    "type-12223": bufferHasUsage("pStorageTexelBuffer", vk.VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT),
    "type-12265": addressAligned("pUniformBuffer", (_, c) => c.gpu.limit("minUniformBufferOffsetAlignment")),
    "type-12266": addressAligned("pStorageBuffer", (_, c) => c.gpu.limit("minStorageBufferOffsetAlignment")),
    "type-12269": addressAligned("pUniformTexelBuffer", (format, c) => texelBufferAlignment(c, format, "uniform")),
    "type-12270": addressAligned("pStorageTexelBuffer", (format, c) => texelBufferAlignment(c, format, "storage")),
  }),
  notNull("type-08034", T.COMBINED, "pCombinedImageSampler"),
  notNull("type-08035", T.SAMPLED_IMAGE, "pSampledImage"),
  notNull("type-08036", T.STORAGE_IMAGE, "pStorageImage"),
  notNull("type-08037", T.UNIFORM_TEXELS, "pUniformTexelBuffer"),
  notNull("type-08038", T.STORAGE_TEXELS, "pStorageTexelBuffer"),
  notNull("type-08039", T.UNIFORM, "pUniformBuffer"),
  notNull("type-08040", T.STORAGE, "pStorageBuffer"),
  notNull("type-08041", T.ACCELERATION, "accelerationStructure"),
  notNull("type-08042", T.ACCELERATION_NV, "accelerationStructure"),
  rules("VkDescriptorAddressInfoEXT", {
    "None-09508": ({ address, format }, c) =>
      address !== 0 && format === vk.VK_FORMAT_UNDEFINED &&
      T.TEXEL_TYPES.includes(c.argsOf("vkGetDescriptorEXT")?.pDescriptorInfo.type ?? -1) &&
      c.fail("format", "must be the format of the texels"),
    "address-08043": ({ address }, c) =>
      address === 0 && !c.gpu.feature("nullDescriptor") &&
      c.fail("address", "needs the nullDescriptor feature, which is not enabled"),
    "nullDescriptor-08938": ({ address, range }, c) =>
      address === 0 && range !== vk.VK_WHOLE_SIZE && c.gpu.feature("nullDescriptor") &&
      c.fail("range", "must be VK_WHOLE_SIZE in a null descriptor"),
    "nullDescriptor-08939": ({ address, range }, c) =>
      address !== 0 && range === vk.VK_WHOLE_SIZE && c.fail("range", "is allowed only in a null descriptor"),
    "range-08045": ({ address, range }, c) => {
      const buffers = address === 0 ? [] : buffersAt(c.device, address);
      if (buffers.length === 0 || buffers.some(({ end }) => add(address, range) <= end)) return;
      c.fail("range", `ends past ${buffers[0]!.buffer}, which has ${buffers[0]!.buffer.info.size} bytes`);
    },
    "range-08940": positive("range"),
    "None-12271": needs444Feature,
  }),
];
