import {
  type Chain,
  chained,
  each,
  ifKnown,
  on,
  type Parts,
  type RuleContext,
  rules,
  type VulkanObject,
} from "@vklint/core";
import { checkTyped, checkTypeStated, NULL_PROBLEM, rename, UNKNOWN_TYPE } from "../vulkan/debugging/typed_handles.ts";

type Level = "instance" | "physical device" | "device";

function levelOf({ type }: VulkanObject): Level {
  if (/^Vk(Instance|SurfaceKHR|DebugUtilsMessengerEXT|DebugReportCallbackEXT)$/.test(type)) return "instance";
  return /^Vk(PhysicalDevice|DisplayKHR|DisplayModeKHR)$/.test(type) ? "physical device" : "device";
}

/** A device made of a group descends from each of its physical devices. */
function comesFromGroup(object: VulkanObject, c: RuleContext): boolean {
  let source: VulkanObject | null = object;
  while (source && source.type !== "VkPhysicalDevice") source = source.parent;
  return chained(c.device.info, "VkDeviceGroupDeviceCreateInfo")?.pPhysicalDevices.some((gpu) => gpu === source) ??
    false;
}

function checkKinship(object: VulkanObject | null, level: Level, path: string, c: RuleContext): void {
  if (!object?.alive || !c.isForeign(object) || levelOf(object) !== level) return;
  if (level === "physical device" && comesFromGroup(object, c)) return;
  c.fail(path, level === "device" ? `does not belong to ${c.device}` : `and ${c.device} do not share one ${level}`);
}

/** A descriptor is no object, so the name that labels it has no type. */
function checkDescriptorLabel(head: { readonly pNext: Chain | null } | null, c: RuleContext): void {
  const label = head && chained(head, "VkDebugUtilsObjectNameInfoEXT");
  if (label && label.objectType !== UNKNOWN_TYPE) {
    c.fail("objectType", "must be VK_OBJECT_TYPE_UNKNOWN, as it labels a descriptor", { at: label });
  }
}

const NAMED = "pNameInfo.objectHandle";
const TAGGED = "pTagInfo.objectHandle";

export const names: Parts = [
  rules("vkSetDebugUtilsObjectNameEXT", {
    "pNameInfo-02587": ({ pNameInfo }, c) => checkTypeStated(pNameInfo.objectType, "pNameInfo.objectType", c),
    "pNameInfo-02588": ({ pNameInfo }, c) => !pNameInfo.objectHandle && c.fail(NAMED, NULL_PROBLEM),
    "pNameInfo-07872": ({ pNameInfo }, c) => checkKinship(pNameInfo.objectHandle, "instance", NAMED, c),
    "pNameInfo-07873": ({ pNameInfo }, c) => checkKinship(pNameInfo.objectHandle, "physical device", NAMED, c),
    "pNameInfo-07874": ({ pNameInfo }, c) => checkKinship(pNameInfo.objectHandle, "device", NAMED, c),
  }),
  rules("VkDebugUtilsObjectNameInfoEXT", {
    "objectType-02589": ({ objectType, objectHandle }, c) =>
      objectType === UNKNOWN_TYPE && !objectHandle &&
      c.fail("objectHandle", "must not be null when objectType is VK_OBJECT_TYPE_UNKNOWN"),
    "objectType-02590": ({ objectType, objectHandle }, c) =>
      objectHandle && checkTyped(objectHandle, "VkObjectType", objectType, "objectHandle", c),
  }),
  rules("vkSetDebugUtilsObjectTagEXT", {
    "pNameInfo-07875": ({ pTagInfo }, c) => checkKinship(pTagInfo.objectHandle, "instance", TAGGED, c),
    "pNameInfo-07876": ({ pTagInfo }, c) => checkKinship(pTagInfo.objectHandle, "physical device", TAGGED, c),
    "pNameInfo-07877": ({ pTagInfo }, c) => checkKinship(pTagInfo.objectHandle, "device", TAGGED, c),
  }),
  rules("VkDebugUtilsObjectTagInfoEXT", {
    "objectType-01908": ({ objectType }, c) => checkTypeStated(objectType, "objectType", c),
    "objectHandle-01910": ({ objectType, objectHandle }, c) =>
      checkTyped(objectHandle, "VkObjectType", objectType, "objectHandle", c),
  }),
  rules("vkWriteSamplerDescriptorsEXT", { "pNext-11400": each("pSamplers", checkDescriptorLabel) }),
  rules("VkResourceDescriptorInfoEXT", { "pNext-11401": checkDescriptorLabel }),
  rules([
    "VkDescriptorMappingSourceConstantOffsetEXT",
    "VkDescriptorMappingSourcePushIndexEXT",
    "VkDescriptorMappingSourceIndirectIndexEXT",
    "VkDescriptorMappingSourceIndirectIndexArrayEXT",
    "VkDescriptorMappingSourceShaderRecordIndexEXT",
  ], { "pEmbeddedSampler-11415": ({ pEmbeddedSampler }, c) => checkDescriptorLabel(pEmbeddedSampler, c) }),
  on(
    "vkSetDebugUtilsObjectNameEXT",
    ({ pNameInfo: info }) =>
      ifKnown(() => rename(info.objectHandle, "VkObjectType", info.objectType, info.pObjectName)),
  ),
];
