// Writing descriptors to host memory.
import {
  alignedTo,
  below,
  chained,
  type Check,
  commandNeeds,
  each,
  type FeatureName,
  ifKnown,
  isMultiple,
  needsFeature,
  objectState,
  on,
  type Parts,
  positive,
  type RuleContext,
  rules,
  type U64,
  undecidable,
  unknown,
  vk,
  type VkDeviceAddressRangeKHR,
  type VkHostAddressRangeEXT,
  type VkImageViewCreateInfo,
  type VkResourceDescriptorInfoEXT,
} from "@vklint/core";
import * as T from "../vulkan/descriptors/types.ts";
import { DEPTH_STENCIL_ASPECTS, isDepthAndStencil } from "../vulkan/formats/facts.ts";
import { checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { texelBufferAlignment } from "../vulkan/resources/buffer_views.ts";
import { checkUsage, imageFlags } from "../vulkan/resources/facts.ts";
import { hasCustomColor } from "../vulkan/samplers/members.ts";

type Info = VkResourceDescriptorInfoEXT;

const PARTITIONED = vk.VK_DESCRIPTOR_TYPE_PARTITIONED_ACCELERATION_STRUCTURE_NV;
const STRUCTURES = [T.ACCELERATION, T.ACCELERATION_NV, PARTITIONED];
const BUFFERS = [T.UNIFORM, T.STORAGE];
const PLAIN_IMAGES = [T.SAMPLED_IMAGE, T.STORAGE_IMAGE];
const FLAT_IMAGES = [T.WEIGHT_IMAGE, T.BLOCK_MATCH_IMAGE, T.INPUT_ATTACHMENT];
const RESOURCES = [...BUFFERS, ...PLAIN_IMAGES, ...FLAT_IMAGES, ...T.TEXEL_TYPES, ...STRUCTURES, T.TENSOR];
const DEPTH_LAYOUTS: readonly number[] = [
  vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
];
const LAYOUTS: readonly number[] = [
  ...DEPTH_LAYOUTS,
  vk.VK_IMAGE_LAYOUT_GENERAL,
  vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR,
  vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ,
  vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
];
const COLOR_INDEX = "VkSamplerCustomBorderColorIndexCreateInfoEXT";

/** The bytes of a descriptor, by type. */
const sizes = objectState("VkPhysicalDevice", () => new Map<number, U64>());

function checkRoom(c: RuleContext, { size }: VkHostAddressRangeEXT, index: number, type: number): void {
  const needed = sizes.of(c.physicalDevice).get(type) ?? unknown("sizes of descriptors");
  if (size < needed) c.fail(`pDescriptors[${index}].size`, `is below the ${needed} bytes of a ${T.typeName(type)}`);
}

/** A check of the member of the union that these types use, unless it is null. Paths start there. */
function ofData<Key extends keyof Info["data"]>(
  member: Key,
  types: readonly number[],
  check: (data: NonNullable<Info["data"][Key]>, c: RuleContext, type: number) => unknown,
): Check<Info> {
  return ({ type, data }, c) => {
    const value = types.includes(type) && data[member];
    if (value) c.within(value, () => check(value, c, type));
  };
}

function isGiven(member: keyof Info["data"], types: readonly number[], mayBeNull = true): Check<Info> {
  return ({ type, data }, c) =>
    types.includes(type) && data[member] === null && !(mayBeNull && c.gpu.feature("nullDescriptor")) &&
    c.fail(
      `data.${member}`,
      mayBeNull
        ? "needs the nullDescriptor feature, which is not enabled"
        : `must not be null for a ${T.typeName(type)}`,
    );
}

function is3d({ image }: VkImageViewCreateInfo): boolean {
  return image.info.imageType === vk.VK_IMAGE_TYPE_3D;
}

function sliceNeeds(type: number, feature: FeatureName): Check<Info> {
  return ofData(
    "pImage",
    [type],
    needsFeature("pView", feature, (view) => view.viewType === vk.VK_IMAGE_VIEW_TYPE_2D && is3d(view)),
  );
}

function imageNeeds(type: number, usage: number): Check<Info> {
  return ofData(
    "pImage",
    [type],
    ({ pView }, c) => checkUsage(c, "pView.image", pView.image, usage, pView.subresourceRange.aspectMask),
  );
}

function checkInBuffer({ address, size }: VkDeviceAddressRangeKHR, c: RuleContext, usage: bigint): void {
  checkAddressUsage(c, "address", address, usage);
  checkAddressRange(c, "size", address, size);
}

function bufferNeeds(type: number, usage: bigint): Check<Info> {
  return ofData("pAddressRange", [type], (range, c) => checkInBuffer(range, c, usage));
}

function texelsNeed(type: number, usage: bigint): Check<Info> {
  return ofData(
    "pTexelBuffer",
    [type],
    ({ addressRange }, c) => c.within(addressRange, () => checkInBuffer(addressRange, c, usage)),
  );
}

const indexExists = below<{ readonly index: number }>("index", "maxCustomBorderColorSamplers");

export const descriptors: Parts = [
  on(
    "vkGetPhysicalDeviceDescriptorSizeEXT",
    ({ physicalDevice, descriptorType }, c) =>
      ifKnown(() => sizes.edit(physicalDevice).set(descriptorType, c.returned)),
  ),
  rules("vkGetPhysicalDeviceDescriptorSizeEXT", {
    "type-11362": ({ descriptorType }, c) =>
      descriptorType !== T.SAMPLER && !RESOURCES.includes(descriptorType) &&
      c.fail("descriptorType", "is not a type that a heap holds"),
  }),
  rules("vkWriteSamplerDescriptorsEXT", {
    "descriptorHeap-11202": commandNeeds("descriptorHeap"),
    "size-11203": ({ pDescriptors }, c) => pDescriptors.forEach((room, i) => checkRoom(c, room, i, T.SAMPLER)),
    "pSamplers-11204": each(
      "pSamplers",
      (info, c) =>
        chained(info, "VkSamplerYcbcrConversionInfo") &&
        c.fail("pNext", "has a Y'CbCr conversion, which only an embedded sampler can have"),
    ),
    "borderColor-11444": each(
      "pSamplers",
      (info, c) =>
        hasCustomColor(info) && !chained(info, COLOR_INDEX) &&
        c.fail("borderColor", `needs a ${COLOR_INDEX} in the chain`),
    ),
  }),
  rules(COLOR_INDEX, { "index-11289": indexExists }),
  rules("vkUnregisterCustomBorderColorEXT", { "index-11288": indexExists }),
  undecidable("vkWriteSamplerDescriptorsEXT", {
    "borderColor-11205": `it repeats VUID-${COLOR_INDEX}-index-11289, under which the fault is reported`,
  }),
  rules("vkWriteResourceDescriptorsEXT", {
    "descriptorHeap-11206": commandNeeds("descriptorHeap"),
    "size-11207": ({ pResources, pDescriptors }, c) =>
      pDescriptors.forEach((room, i) => checkRoom(c, room, i, pResources[i]!.type)),
  }),
  rules("VkResourceDescriptorInfoEXT", {
    "type-11210": ({ type }, c) =>
      !RESOURCES.includes(type) && c.fail("type", "is not a type that a resource heap holds"),
    "None-11211": isGiven("pImage", PLAIN_IMAGES),
    "type-11469": isGiven("pImage", FLAT_IMAGES, false),
    "None-11212": isGiven("pTexelBuffer", T.TEXEL_TYPES),
    "None-11213": isGiven("pAddressRange", [...BUFFERS, ...STRUCTURES]),
    "None-11457": isGiven("pTensorARM", [T.TENSOR]),
    "type-12349": ofData("pTexelBuffer", T.TEXEL_TYPES, ({ format, addressRange }, c, type) => {
      const unit = texelBufferAlignment(c, format, type === T.UNIFORM_TEXELS ? "uniform" : "storage");
      if (!isMultiple(addressRange.address, unit)) {
        c.fail("addressRange.address", `is not a multiple of ${unit}, the alignment of such texel buffers`);
      }
    }),
    "type-12350": ofData("pAddressRange", [T.UNIFORM], alignedTo("address", "minUniformBufferOffsetAlignment")),
    "type-12351": ofData("pAddressRange", [T.STORAGE], alignedTo("address", "minStorageBufferOffsetAlignment")),
    "type-11454": ofData("pAddressRange", STRUCTURES, alignedTo("address", 256)),
    "type-11433": ofData("pAddressRange", BUFFERS, positive("size")),
    "type-11468": ofData(
      "pAddressRange",
      [T.ACCELERATION_NV],
      ({ size }, c) => size !== 0 && c.fail("size", "must be 0, as the address is the handle of a structure"),
    ),
    "type-11422": ofData(
      "pImage",
      FLAT_IMAGES,
      ({ pView }, c, type) => is3d(pView) && c.fail("pView.image", `is 3D, which a ${T.typeName(type)} cannot be`),
    ),
    "type-11424": sliceNeeds(T.STORAGE_IMAGE, "image2DViewOf3D"),
    "type-11425": sliceNeeds(T.SAMPLED_IMAGE, "sampler2DViewOf3D"),
    "type-11458": imageNeeds(T.SAMPLED_IMAGE, vk.VK_IMAGE_USAGE_SAMPLED_BIT),
    "type-11459": imageNeeds(T.STORAGE_IMAGE, vk.VK_IMAGE_USAGE_STORAGE_BIT),
    "type-11460": imageNeeds(T.INPUT_ATTACHMENT, vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT),
    "type-11461": bufferNeeds(T.UNIFORM, vk.VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT),
    "type-11462": bufferNeeds(T.STORAGE, vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT),
    "type-11463": texelsNeed(T.UNIFORM_TEXELS, vk.VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT),
    "type-11464": texelsNeed(T.STORAGE_TEXELS, vk.VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT),
  }),
  rules("VkImageDescriptorInfoEXT", {
    "pView-11426": ({ pView }, c) =>
      pView.viewType === vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY && is3d(pView) &&
      c.fail("pView.viewType", `cannot be a descriptor of the 3D ${pView.image}`),
    "pView-11427": ({ pView }, c) =>
      pView.viewType === vk.VK_IMAGE_VIEW_TYPE_2D && is3d(pView) &&
      !(imageFlags(pView.image) & vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT) &&
      c.fail("pView.image", "is 3D, and was created without VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT"),
    "layout-11219": ({ layout }, c) =>
      !LAYOUTS.includes(layout) && c.fail("layout", "is not a layout that shaders can read"),
    "layout-11221": ({ layout, pView }, c) =>
      pView.subresourceRange.aspectMask & vk.VK_IMAGE_ASPECT_COLOR_BIT && DEPTH_LAYOUTS.includes(layout) &&
      c.fail("layout", "is not a layout for the color aspect"),
    "pView-11430": ({ pView }, c) =>
      (pView.subresourceRange.aspectMask & DEPTH_STENCIL_ASPECTS) === DEPTH_STENCIL_ASPECTS &&
      isDepthAndStencil(pView.image.info.format) &&
      c.fail("pView.subresourceRange.aspectMask", "must be either depth or stencil in a descriptor"),
  }),
];
