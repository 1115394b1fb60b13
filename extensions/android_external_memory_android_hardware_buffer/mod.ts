/**
 * `VK_ANDROID_external_memory_android_hardware_buffer`: memory and formats that come from Android hardware buffers.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  type RuleContext,
  rules,
  vk,
  type VkImage,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { checkImportType, onBind } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS, IMAGE_BINDS } from "../vulkan/memory/bind_rules.ts";
import { bindingsOf, checkBoundMemory, type Resource } from "../vulkan/memory/binding.ts";
import { ANDROID_BUFFER, dedicationOf, exportTypesOf, importsOf, importTypeOf } from "../vulkan/memory/facts.ts";
import { planned } from "../vulkan/memory/requirements.ts";
import { vulkan } from "../vulkan/mod.ts";
import { externalFormatOf } from "../vulkan/resources/facts.ts";
import { fullMipChain } from "../vulkan/resources/images.ts";
import { format, identitySwizzle, image, is2D, isOptimal, ofImage } from "../vulkan/resources/members.ts";
import { always, chains, feature, given, not } from "../vulkan/resources/terms.ts";

const ATTACHMENTS = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const external = chains("VkExternalFormatANDROID", "with a format", (link) => link.externalFormat);
const shared = chains(
  "VkExternalMemoryImageCreateInfo",
  "for hardware buffers",
  (link) => link.handleTypes & ANDROID_BUFFER,
);
const undefinedFormat = format.is(vk.VK_FORMAT_UNDEFINED);
const importedAsDeclared = onBind((bind, c) =>
  importTypeOf(bind.memory.info) === ANDROID_BUFFER && checkImportType(bind, c)
);

/** The layout of such an image is not known until it has its buffer. */
function checkBoundFirst({ image }: { readonly image: VkImage }, c: RuleContext): void {
  if (shared.holds(image.info, c) && bindingsOf(image).length === 0) checkBoundMemory(c, "image", image);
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
      rules("VkImageCreateInfo", {
        "pNext-01974": given(external, undefinedFormat),
        "pNext-02393": given(shared, is2D),
        "pNext-02394": given(
          shared,
          image.levels.isSuch(
            "1 or the full mip chain",
            (levels, info) => levels === 1 || levels === fullMipChain(info),
          ),
        ),
        "pNext-02396": given(external, image.flags.lacks(vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)),
        "pNext-02397": given(external, image.usage.hasOnly(ATTACHMENTS | vk.VK_IMAGE_USAGE_SAMPLED_BIT)),
        "pNext-09457": given([external, image.usage.has(ATTACHMENTS)], feature("externalFormatResolve")),
        "pNext-02398": given(external, isOptimal),
      }, { when: (info) => info.pNext }),
      rules("VkImageViewCreateInfo", {
        "image-02399": given(ofImage(external), undefinedFormat),
        "image-02400": (info, c) => {
          const conversion = chained(info, "VkSamplerYcbcrConversionInfo")?.conversion;
          const wanted = externalFormatOf(info.image.info);
          if (conversion && externalFormatOf(conversion.info) === wanted) return;
          c.fail("pNext", `must give a Y'CbCr conversion with the external format of ${info.image} (${wanted})`);
        },
        "image-02401": given(ofImage(external), identitySwizzle),
      }, { when: ({ image }, c) => external.holds(image.info, c) }),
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
      rules("vkGetImageMemoryRequirements", { "image-04004": checkBoundFirst }),
      rules("VkImageMemoryRequirementsInfo2", { "image-01897": checkBoundFirst }),
      rules("vkGetImageSubresourceLayout", { "image-09432": checkBoundFirst }),
      rules("vkGetImageSubresourceLayout2", { "image-09434": checkBoundFirst }),
      rules("VkDeviceImageMemoryRequirements", { "pNext-06996": always(not(planned(external))) }),
      rules("vkGetPhysicalDeviceImageFormatProperties2", {
        "pNext-01868": ({ pImageFormatInfo, pImageFormatProperties }, c) =>
          chained(pImageFormatProperties, "VkAndroidHardwareBufferUsageANDROID") &&
          chained(pImageFormatInfo, "VkPhysicalDeviceExternalImageFormatInfo")?.handleType !== ANDROID_BUFFER &&
          c.fail(
            "pImageFormatInfo.pNext",
            "must name the hardware buffer handle type to ask for a hardware buffer's usage",
          ),
      }),
    ],
  };
