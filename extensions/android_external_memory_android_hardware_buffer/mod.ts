/**
 * `VK_ANDROID_external_memory_android_hardware_buffer`: memory and formats that come from Android hardware buffers.
 *
 * @module
 */
import {
  chained,
  type Check,
  on,
  type Plugin,
  rules,
  type U64,
  undecidable,
  vk,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { checkImportType, onBind } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS, IMAGE_BINDS } from "../vulkan/memory/bind_rules.ts";
import { checkBoundMemory, type Resource } from "../vulkan/memory/binding.ts";
import { PayloadAnswers } from "../vulkan/memory/external.ts";
import { ANDROID_BUFFER, dedicationOf, exportTypesOf, importsOf, importTypeOf } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { image } from "../vulkan/resources/members.ts";
import { nativeBufferChecks } from "../vulkan/resources/native_buffers.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

const ATTACHMENTS = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const DESCRIPTION = "only Android knows the description of a hardware buffer";
const images = nativeBufferChecks("VkExternalFormatANDROID", ANDROID_BUFFER, "hardware buffers");
const payloads = new PayloadAnswers();
const importedAsDeclared = onBind((bind, c) =>
  importTypeOf(bind.memory.info) === ANDROID_BUFFER && checkImportType(bind, c)
);

function importedBy(info: VkMemoryAllocateInfo): U64 {
  return chained(info, "VkImportAndroidHardwareBufferInfoANDROID")?.buffer ?? 0;
}

function exportSize(dedicatedTo: Resource["type"] | undefined, isZero: boolean): Check<VkMemoryAllocateInfo> {
  return (info, c) =>
    dedicationOf(info)?.type === dedicatedTo && (info.allocationSize === 0) !== isZero &&
    c.fail("allocationSize", isZero ? "must be 0 to export an image as a hardware buffer" : "must be greater than 0");
}

/** The plugin for `VK_ANDROID_external_memory_android_hardware_buffer`. */
export const androidExternalMemoryAndroidHardwareBuffer: Plugin<"VK_ANDROID_external_memory_android_hardware_buffer"> =
  {
    name: "VK_ANDROID_external_memory_android_hardware_buffer",
    requires: [vulkan],
    parts: [
      on("vkGetAndroidHardwareBufferPropertiesANDROID", (args, c) =>
        payloads.keep(c, args.buffer, () => {
          const { allocationSize, memoryTypeBits } = args.pProperties;
          const link = chained(args.pProperties, "VkAndroidHardwareBufferFormatPropertiesANDROID") ??
            chained(args.pProperties, "VkAndroidHardwareBufferFormatProperties2ANDROID");
          return { allocationSize, memoryTypeBits, format: link?.format };
        })),
      on("vkAllocateMemory", ({ pAllocateInfo }, c) => payloads.drop(c, importedBy(pAllocateInfo))),
      rules("VkImageCreateInfo", {
        "pNext-01974": images.hasNoFormat,
        "pNext-02393": images.is2D,
        "pNext-02394": images.hasWholeChain,
        "pNext-02396": images.isImmutable,
        "pNext-02397": images.hasOnlyUsage(ATTACHMENTS | vk.VK_IMAGE_USAGE_SAMPLED_BIT),
        "pNext-09457": given([images.external, image.usage.has(ATTACHMENTS)], feature("externalFormatResolve")),
        "pNext-02398": images.isOptimal,
      }, { when: (info) => info.pNext }),
      rules("VkImageViewCreateInfo", {
        "image-02399": images.viewHasNoFormat,
        "image-02400": images.viewConverts,
        "image-02401": images.viewKeepsChannels,
      }, { when: images.viewsExternal }),
      rules("VkMemoryAllocateInfo", {
        "allocationSize-02383": (info, c) => payloads.checkSize(c, importedBy(info), info),
        "memoryTypeIndex-02385": (info, c) => payloads.checkType(c, importedBy(info), info),
        "pNext-02387": (info, c) => payloads.checkFormat(c, importedBy(info), info),
      }, { when: importedBy }),
      rules("VkMemoryAllocateInfo", {
        "pNext-01874": exportSize("VkImage", true),
        "pNext-07900": exportSize(undefined, false),
        "pNext-07901": exportSize("VkBuffer", false),
      }, { when: (info) => exportTypesOf(info) & ANDROID_BUFFER && importsOf(info).length === 0 }),
      rules("VkMemoryGetAndroidHardwareBufferInfoANDROID", {
        "handleTypes-01882": ({ memory }, c) =>
          !(exportTypesOf(memory.info) & ANDROID_BUFFER) &&
          c.fail("memory", "was not allocated for export as a hardware buffer"),
        "pNext-01883": ({ memory }, c) => {
          const owner = dedicationOf(memory.info);
          if (owner?.type === "VkImage") checkBoundMemory(c, "memory", owner);
        },
      }),
      rules(BUFFER_BINDS, { "memory-02986": importedAsDeclared }),
      rules(IMAGE_BINDS, { "memory-02990": importedAsDeclared }),
      rules("vkGetImageMemoryRequirements", { "image-04004": images.isBoundFirst }),
      rules("VkImageMemoryRequirementsInfo2", { "image-01897": images.isBoundFirst }),
      rules("vkGetImageSubresourceLayout", { "image-09432": images.isBoundFirst }),
      rules("vkGetImageSubresourceLayout2", { "image-09434": images.isBoundFirst }),
      rules("VkDeviceImageMemoryRequirements", { "pNext-06996": images.isNotPlanned }),
      rules("vkGetPhysicalDeviceImageFormatProperties2", {
        "pNext-01868": ({ pImageFormatInfo, pImageFormatProperties }, c) =>
          chained(pImageFormatProperties, "VkAndroidHardwareBufferUsageANDROID") &&
          chained(pImageFormatInfo, "VkPhysicalDeviceExternalImageFormatInfo")?.handleType !== ANDROID_BUFFER &&
          c.fail(
            "pImageFormatInfo.pNext",
            "must name the hardware buffer handle type to ask for a hardware buffer's usage",
          ),
      }),
      undecidable("VkMemoryAllocateInfo", {
        "pNext-02384": DESCRIPTION,
        "pNext-02386": DESCRIPTION,
        "pNext-02388": DESCRIPTION,
        "pNext-02389": DESCRIPTION,
        "pNext-02390": DESCRIPTION,
        "pNext-02586": DESCRIPTION,
      }),
      undecidable("VkImportAndroidHardwareBufferInfoANDROID", { "buffer-01881": DESCRIPTION }),
      undecidable("vkGetAndroidHardwareBufferPropertiesANDROID", { "buffer-01884": DESCRIPTION }),
    ],
  };
