// What descriptor buffers ask of layouts and resources, and the data for capture and replay.
import {
  add,
  type Chain,
  chained,
  type Check,
  commandNeeds,
  hasAny,
  ifKnown,
  needsApi,
  needsFeature,
  type NumericLimit,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  undecidable,
  vk,
  type VkBuffer,
  type VkBufferCreateInfo,
  type VkDescriptorSetLayout,
  type VulkanObject,
} from "@vklint/core";
import { describePipelineLayout, isDescriptorBufferLayout, setLayoutOf } from "../vulkan/descriptors/layouts.ts";
import { eachAllocated } from "../vulkan/descriptors/pools.ts";
import { enclosingLayout, excludesFlag, excludesTypes } from "../vulkan/descriptors/set_layouts.ts";
import { DYNAMIC_TYPES, SAMPLER } from "../vulkan/descriptors/types.ts";
import { physicalDeviceCount } from "../vulkan/devices/facts.ts";
import { needsAllocateFlag } from "../vulkan/memory/bind_checks.ts";
import { bufferUsage, bufferUsageOf, imageFlags, imageFlagsOf } from "../vulkan/resources/facts.ts";
import {
  ANY_USAGE,
  EMBEDDED,
  FOR_BUFFERS,
  layoutFlagProblem,
  PUSH_LAYOUT,
  PUSH_USAGE,
  RESOURCE_USAGE,
  SAMPLER_USAGE,
} from "./flags.ts";

const BUFFER_REPLAY = vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
const IMAGE_REPLAY = vk.VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT;
const VIEW_REPLAY = vk.VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
const SAMPLER_REPLAY = vk.VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
const STRUCTURE_REPLAY = vk.VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
const UNSEEN_SIZE = "a recording does not show how much room is behind a pointer";

const descriptorBuffers = objectState("VkDevice", () => new Set<VkBuffer>());
const needsReplay = commandNeeds("descriptorBufferCaptureReplay");

function fitsAddressSpace(usage: bigint, limit: NumericLimit): Check<VkBufferCreateInfo> {
  return (info, c) => {
    if (!(bufferUsageOf(info) & usage)) return;
    const total = [...descriptorBuffers.of(c.device)]
      .reduce(
        (sum: U64, buffer) => ifKnown(() => bufferUsage(buffer) & usage ? add(sum, buffer.info.size) : sum) ?? sum,
        info.size,
      );
    const exceeded = [limit, "descriptorBufferAddressSpaceSize" as const].find((name) => total > c.gpu.limit(name));
    if (exceeded) {
      c.fail("size", `brings such buffers to ${total} bytes, more than ${exceeded} (${c.gpu.limit(exceeded)})`);
    }
  };
}

function forPushes(problemOf: (usage: bigint, c: RuleContext) => string | false | 0): Check<VkBufferCreateInfo> {
  return (info, c) => {
    const problem = bufferUsageOf(info) & PUSH_USAGE && problemOf(bufferUsageOf(info), c);
    if (problem) c.fail("usage", `is for push descriptors, ${problem}`);
  };
}

function checkReplayFlag(info: { readonly pNext: Chain | null }, member: string, isSet: unknown, c: RuleContext): void {
  if (isSet || !chained(info, "VkOpaqueCaptureDescriptorDataCreateInfoEXT")) return;
  c.fail(member, "lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs");
}

function checkCapturable(object: VulkanObject | null, member: string, isSet: unknown, c: RuleContext): void {
  if (object && !isSet) c.fail(member, "was created without the flag for capture and replay of descriptor buffers");
}

function replayNeeds(flag: number): ReturnType<typeof needsAllocateFlag> {
  return needsAllocateFlag(
    flag,
    "is for capture and replay of descriptors",
    (resource) =>
      resource.type === "VkBuffer" ? resource.info.flags & BUFFER_REPLAY : imageFlags(resource) & IMAGE_REPLAY,
  );
}

const onOneGpu: Check<unknown> = (_, c) =>
  physicalDeviceCount(c) > 1 && !c.gpu.feature("bufferDeviceAddressMultiDevice") &&
  c.fail("device", "has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled");

function layoutFlag(flag: number, wanted: boolean): Check<{ layout: VkDescriptorSetLayout }> {
  return ({ layout }, c) => {
    const problem = layoutFlagProblem(setLayoutOf(layout), flag, wanted);
    if (problem) c.fail("layout", problem);
  };
}

export const creation: Parts = [
  rules("VkDescriptorSetLayoutCreateInfo", {
    "flags-08000": excludesTypes(FOR_BUFFERS, "a layout for descriptor buffers", DYNAMIC_TYPES),
    "flags-08001": ({ flags }, c) =>
      flags & EMBEDDED && !(flags & FOR_BUFFERS) &&
      c.fail("flags", "embeds samplers, which only a layout for descriptor buffers can"),
    "flags-08002": excludesFlag(FOR_BUFFERS, vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT),
    "flags-08003": excludesFlag(FOR_BUFFERS, vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT),
  }),
  rules("VkDescriptorSetLayoutBinding", {
    "flags-08005": ({ descriptorType }, c) =>
      descriptorType !== SAMPLER &&
      c.fail("descriptorType", "must be VK_DESCRIPTOR_TYPE_SAMPLER in a layout of embedded samplers"),
    "flags-08006": ({ descriptorCount }, c) =>
      descriptorCount > 1 && c.fail("descriptorCount", "must be 0 or 1 in a layout of embedded samplers"),
    "flags-08007": ({ descriptorCount, pImmutableSamplers }, c) =>
      descriptorCount === 1 && !pImmutableSamplers &&
      c.fail("pImmutableSamplers", "must point to the sampler to embed"),
  }, { when: (_, c) => enclosingLayout(c).flags & EMBEDDED }),
  rules("VkPipelineLayoutCreateInfo", {
    "pSetLayouts-08008": (info, c) => {
      const { sets } = describePipelineLayout(info);
      const forBuffers = sets.findIndex(isDescriptorBufferLayout);
      const other = sets.findIndex((set) => set && !isDescriptorBufferLayout(set));
      if (forBuffers >= 0 && other >= 0) {
        c.fail(`pSetLayouts[${other}]`, `is not for descriptor buffers, but pSetLayouts[${forBuffers}] is`);
      }
    },
  }),
  rules("VkDescriptorSetAllocateInfo", {
    "pSetLayouts-08009": eachAllocated((layout) =>
      isDescriptorBufferLayout(layout) && "is for descriptor buffers, not for sets"
    ),
  }),
  rules(["vkGetDescriptorSetLayoutSizeEXT", "vkGetDescriptorSetLayoutBindingOffsetEXT"], {
    "None-08011": commandNeeds("descriptorBuffer"),
    "None-08013": commandNeeds("descriptorBuffer"),
    "layout-08012": layoutFlag(FOR_BUFFERS, true),
    "layout-08014": layoutFlag(FOR_BUFFERS, true),
    "layout-11811": layoutFlag(PUSH_LAYOUT, false),
    "layout-11813": layoutFlag(PUSH_LAYOUT, false),
    "layout-11812": layoutFlag(EMBEDDED, false),
    "layout-11814": layoutFlag(EMBEDDED, false),
  }),

  on("vkCreateBuffer", ({ device, pCreateInfo, pBuffer }) => {
    ifKnown(() => bufferUsageOf(pCreateInfo) & ANY_USAGE && descriptorBuffers.edit(device).add(pBuffer));
  }),
  on("vkDestroyBuffer", ({ device, buffer }) => buffer && ifKnown(() => descriptorBuffers.edit(device).delete(buffer))),
  rules("VkBufferCreateInfo", {
    "usage-08097": fitsAddressSpace(SAMPLER_USAGE, "samplerDescriptorBufferAddressSpaceSize"),
    "usage-08098": fitsAddressSpace(RESOURCE_USAGE, "resourceDescriptorBufferAddressSpaceSize"),
    "flags-08099": needsFeature("flags", "descriptorBufferCaptureReplay", hasAny(BUFFER_REPLAY)),
    "pNext-08100": (info, c) => checkReplayFlag(info, "flags", info.flags & BUFFER_REPLAY, c),
    "usage-08101": forPushes((_, c) =>
      !c.gpu.feature("descriptorBufferPushDescriptors") &&
      "but the descriptorBufferPushDescriptors feature is not enabled"
    ),
    "usage-08102": forPushes((_, c) =>
      !!c.gpu.limit("bufferlessPushDescriptors") && "which need no buffer on this device"
    ),
    "usage-08103": forPushes((usage) =>
      !(usage & (SAMPLER_USAGE | RESOURCE_USAGE)) && "but for neither sampler nor resource descriptors"
    ),
  }),
  rules("VkImageCreateInfo", {
    "flags-08104": needsFeature(
      "flags",
      ["descriptorBufferCaptureReplay", "descriptorHeapCaptureReplay"],
      (_, info) => imageFlagsOf(info) & IMAGE_REPLAY,
    ),
    "pNext-08105": (info, c) => checkReplayFlag(info, "flags", imageFlagsOf(info) & IMAGE_REPLAY, c),
  }),
  rules("VkImageViewCreateInfo", {
    "flags-08106": needsFeature("flags", "descriptorBufferCaptureReplay", hasAny(VIEW_REPLAY)),
    "pNext-08107": (info, c) => checkReplayFlag(info, "flags", info.flags & VIEW_REPLAY, c),
  }),
  rules(["VkAccelerationStructureCreateInfoKHR", "VkAccelerationStructureCreateInfo2KHR"], {
    "createFlags-08108": needsFeature("createFlags", "descriptorBufferCaptureReplay", hasAny(STRUCTURE_REPLAY)),
    "pNext-08109": (info, c) => checkReplayFlag(info, "createFlags", info.createFlags & STRUCTURE_REPLAY, c),
  }),
  rules("VkSamplerCreateInfo", {
    "flags-08110": needsFeature("flags", "descriptorBufferCaptureReplay", hasAny(SAMPLER_REPLAY)),
    "pNext-08111": (info, c) => checkReplayFlag(info, "flags", info.flags & SAMPLER_REPLAY, c),
  }),

  rules(["vkBindBufferMemory", "VkBindBufferMemoryInfo", "vkBindImageMemory", "VkBindImageMemoryInfo"], {
    "descriptorBufferCaptureReplay-08112": replayNeeds(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT),
    "buffer-09201": replayNeeds(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT),
    "image-08113": replayNeeds(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT),
    "image-09202": replayNeeds(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT),
  }),
  rules("vkGetBufferOpaqueCaptureDescriptorDataEXT", { "None-08072": needsReplay, "device-08074": onOneGpu }),
  rules("vkGetImageOpaqueCaptureDescriptorDataEXT", { "None-08076": needsReplay, "device-08078": onOneGpu }),
  rules("vkGetImageViewOpaqueCaptureDescriptorDataEXT", { "None-08080": needsReplay, "device-08082": onOneGpu }),
  rules("vkGetSamplerOpaqueCaptureDescriptorDataEXT", { "None-08084": needsReplay, "device-08086": onOneGpu }),
  rules("vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT", {
    "None-08088": needsReplay,
    "device-08090": onOneGpu,
  }),
  undecidable("vkGetBufferOpaqueCaptureDescriptorDataEXT", { "pData-08073": UNSEEN_SIZE }),
  undecidable("vkGetImageOpaqueCaptureDescriptorDataEXT", { "pData-08077": UNSEEN_SIZE }),
  undecidable("vkGetImageViewOpaqueCaptureDescriptorDataEXT", { "pData-08081": UNSEEN_SIZE }),
  undecidable("vkGetSamplerOpaqueCaptureDescriptorDataEXT", { "pData-08085": UNSEEN_SIZE }),
  undecidable("vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT", { "pData-08089": UNSEEN_SIZE }),
  rules("VkBufferCaptureDescriptorDataInfoEXT", {
    "buffer-08075": ({ buffer }, c) => checkCapturable(buffer, "buffer", buffer.info.flags & BUFFER_REPLAY, c),
  }),
  rules("VkImageCaptureDescriptorDataInfoEXT", {
    "image-08079": ({ image }, c) => checkCapturable(image, "image", imageFlags(image) & IMAGE_REPLAY, c),
  }),
  rules("VkImageViewCaptureDescriptorDataInfoEXT", {
    "imageView-08083": ({ imageView }, c) =>
      checkCapturable(imageView, "imageView", imageView.info.flags & VIEW_REPLAY, c),
  }),
  rules("VkSamplerCaptureDescriptorDataInfoEXT", {
    "sampler-08087": ({ sampler }, c) => checkCapturable(sampler, "sampler", sampler.info.flags & SAMPLER_REPLAY, c),
  }),
  rules("VkAccelerationStructureCaptureDescriptorDataInfoEXT", {
    "accelerationStructure-08091": ({ accelerationStructure: structure }, c) =>
      checkCapturable(
        structure,
        "accelerationStructure",
        structure && structure.info.createFlags & STRUCTURE_REPLAY,
        c,
      ),
    "accelerationStructureNV-08092": ({ accelerationStructureNV: structure }, c) =>
      checkCapturable(
        structure,
        "accelerationStructureNV",
        structure && structure.info.info.flags & STRUCTURE_REPLAY,
        c,
      ),
    "accelerationStructure-08093": (info, c) =>
      info.accelerationStructure && info.accelerationStructureNV &&
      c.fail("accelerationStructureNV", "must be null, as accelerationStructure is not"),
    "accelerationStructureNV-08094": (info, c) =>
      info.accelerationStructure && info.accelerationStructureNV &&
      c.fail("accelerationStructure", "must be null, as accelerationStructureNV is not"),
    "None-12430": needsFeature("accelerationStructure", "accelerationStructure"),
    "accelerationStructureNV-12431": needsApi("accelerationStructureNV", "VK_NV_ray_tracing"),
  }),
];
