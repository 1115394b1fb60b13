/**
 * `VK_EXT_metal_objects`: the Metal objects behind events and semaphores.
 *
 * @module
 */
import {
  type Chain,
  chained,
  type Check,
  flagNames,
  type Plugin,
  type RuleContext,
  rules,
  type Structs,
  unknown,
  vk,
  type VkImageCreateInfo,
  type VkImportMetalTextureInfoEXT,
  type VkInstance,
} from "@vklint/core";
import { formatName, PLANE_ASPECTS, planeCount, planeOf } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

type Head = { readonly pNext: Chain | null };
type Texture = Pick<VkImportMetalTextureInfoEXT, "plane">;

const IMPORTED = "VkImportMetalTextureInfoEXT";
const DEVICE = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT;
const QUEUE = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT;
const BUFFER = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT;
const TEXTURE = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT;
const SURFACE = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT;
const EVENT = vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT;

/** The structs of this extension may occur many times in one chain. */
function linksOf<Name extends keyof Structs>(head: Head, name: Name): Structs[Name][] {
  const link = chained(head, name);
  return link ? [link, ...linksOf(link as Head, name)] : [];
}

function eachLink<Name extends keyof Structs, Subject extends Head>(
  name: Name,
  check: (link: Structs[Name], c: RuleContext, head: Subject) => unknown,
): Check<Subject> {
  return (head, c) => linksOf(head, name).forEach((link) => c.within(link, () => check(link, c, head)));
}

function typeNames(types: number): string {
  return flagNames("VkExportMetalObjectTypeFlagBitsEXT", types).replaceAll("|", " or ");
}

function exportsOnly(types: number): Check<Head> {
  return eachLink(
    "VkExportMetalObjectCreateInfoEXT",
    ({ exportObjectType }, c) =>
      !(exportObjectType & types) && c.fail("exportObjectType", `must be ${typeNames(types)} for this kind of object`),
  );
}

function instanceExports(
  name: "VkExportMetalDeviceInfoEXT" | "VkExportMetalCommandQueueInfoEXT",
  type: number,
): Check<Head> {
  return eachLink(name, (_, c) => {
    const instance = c.physicalDevice.parent as VkInstance | null ?? unknown("the instance");
    if (
      linksOf(instance.info, "VkExportMetalObjectCreateInfoEXT").some(({ exportObjectType }) => exportObjectType & type)
    ) return;
    c.fail("", `needs ${instance} to have been created with ${typeNames(type)}`);
  });
}

function isPlane({ plane }: Texture): boolean {
  return (plane & PLANE_ASPECTS) === plane && plane !== 0 && (plane & plane - 1) === 0;
}

function checkIsPlane(link: Texture, c: RuleContext): void {
  if (!isPlane(link)) c.fail("plane", "must be one of the three planes");
}

/** If the format has so many planes, the texture is one of them. */
function checkPlaneOf(link: Texture, c: RuleContext, format: number, count: number): void {
  if (
    planeCount(format) !== count || !isPlane(link) ||
    link.plane === vk.VK_IMAGE_ASPECT_PLANE_0_BIT || planeOf(format, link.plane)
  ) return;
  c.fail("plane", `is not a plane of ${formatName(format)}`);
}

/** The plugin for `VK_EXT_metal_objects`. */
export const extMetalObjects: Plugin<"VK_EXT_metal_objects"> = {
  name: "VK_EXT_metal_objects",
  requires: [vulkan],
  parts: [
    rules("VkEventCreateInfo", { "pNext-06790": exportsOnly(EVENT) }),
    rules("VkSemaphoreCreateInfo", { "pNext-06789": exportsOnly(EVENT) }),
    rules("VkMemoryAllocateInfo", { "pNext-06780": exportsOnly(BUFFER) }),
    rules("VkBufferViewCreateInfo", { "pNext-06782": exportsOnly(TEXTURE) }),
    rules("VkImageViewCreateInfo", { "pNext-06787": exportsOnly(TEXTURE) }),
    rules("VkImageCreateInfo", {
      "pNext-06783": exportsOnly(TEXTURE | SURFACE),
      "pNext-06784": eachLink(IMPORTED, checkIsPlane),
      "pNext-06785": eachLink(IMPORTED, (link, c, info: VkImageCreateInfo) => checkPlaneOf(link, c, info.format, 1)),
      "pNext-06786": eachLink(IMPORTED, (link, c, info: VkImageCreateInfo) => checkPlaneOf(link, c, info.format, 2)),
    }, { when: (info) => info.pNext }),
    rules("VkExportMetalObjectsInfoEXT", {
      "pNext-06791": instanceExports("VkExportMetalDeviceInfoEXT", DEVICE),
      "pNext-06792": instanceExports("VkExportMetalCommandQueueInfoEXT", QUEUE),
    }),
  ],
};
