import { vk } from "@vklint/core";
import { append, before } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image, imageRequirements, memory, view } from "../vulkan/resources/_case_fixtures.ts";
import {
  allocateMemory,
  boundBuffer,
  boundImage,
  createBuffer,
  createImage,
  imageView,
} from "../vulkan/resources/_fixtures.ts";
import { androidExternalMemoryAndroidHardwareBuffer } from "./mod.ts";

const ANDROID_HARDWARE_BUFFER = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const MUTABLE_FORMAT = vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;
const COLOR_ATTACHMENT = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;

const handleTypes = ANDROID_HARDWARE_BUFFER;
const shared = link("VkExternalMemoryImageCreateInfo", { handleTypes });
const external = link("VkExternalFormatANDROID", { externalFormat: 7 });
const imported = link("VkImportAndroidHardwareBufferInfoANDROID", { buffer: 64 });
const exported = (allocationSize, to) =>
  append(
    allocateMemory("own", {
      allocationSize,
      pNext: [link("VkExportMemoryAllocateInfo", { handleTypes }), link("VkMemoryDedicatedAllocateInfo", to)],
    }),
  );
const getBuffer = (name) => ({ vkGetMemoryAndroidHardwareBufferANDROID: { pInfo: { memory: name } } });
const tooEarly = (call) => before("vkBindImageMemory", call);

Deno.test("images and memory from hardware buffers keep to what those allow", () =>
  assertCases({
    plugins: [androidExternalMemoryAndroidHardwareBuffer],
    device: {
      extensions: ["VK_ANDROID_external_memory_android_hardware_buffer", "VK_EXT_queue_family_foreign"],
      features: ["samplerYcbcrConversion"],
    },
    valid: [
      boundImage("image", { format: 0, usage: SAMPLED, pNext: [shared, external] }, { pNext: imported }),
      { vkCreateSamplerYcbcrConversion: { pCreateInfo: { pNext: external }, pYcbcrConversion: "conversion" } },
      imageView("view", "image", {
        format: 0,
        pNext: link("VkSamplerYcbcrConversionInfo", { conversion: "conversion" }),
      }),
    ],
    cases: [
      ["VkImageCreateInfo-pNext-01974 pCreateInfo->format", image({ format: 37 })],
      ["VkImageCreateInfo-pNext-02393 pCreateInfo->imageType", image({ imageType: 2 })],
      ["VkImageCreateInfo-pNext-02394 pCreateInfo->mipLevels", image({ mipLevels: 2 })],
      ["VkImageCreateInfo-pNext-02396 pCreateInfo->flags", image({ flags: MUTABLE_FORMAT })],
      ["VkImageCreateInfo-pNext-02397 pCreateInfo->usage", image({ usage: STORAGE })],
      ["VkImageCreateInfo-pNext-09457 pCreateInfo->pNext", image({ usage: COLOR_ATTACHMENT })],
      ["VkImageCreateInfo-pNext-02398 pCreateInfo->tiling", image({ tiling: 1 })],
      [[
        "VkImageViewCreateInfo-image-02399 pCreateInfo->format",
        "VkImageViewCreateInfo-image-12397 pCreateInfo->format",
        "VkImageViewCreateInfo-pNext-06658 pCreateInfo->format",
      ], view({ format: 37 })],
      ["VkImageViewCreateInfo-image-02400 pCreateInfo->pNext", view({ pNext: null })],
      [[
        "VkImageViewCreateInfo-image-02401 pCreateInfo->components",
        "VkImageViewCreateInfo-pNext-01970 pCreateInfo->components",
      ], view({ "components.r": 1 })],
      ["vkBindImageMemory-memory-02990 memory", image({ pNext: external })],
      ["vkBindBufferMemory-memory-02986 memory", append(boundBuffer("buffer", {}, { pNext: imported }))],
      ["VkMemoryAllocateInfo-pNext-01874 pAllocateInfo->allocationSize", exported(1, { image: "image" })],
      ["VkMemoryAllocateInfo-pNext-07900 pAllocateInfo->allocationSize", exported(0)],
      [
        "VkMemoryAllocateInfo-pNext-07901 pAllocateInfo->allocationSize",
        append(createBuffer("buffer")),
        exported(0, { buffer: "buffer" }),
      ],
      [
        "VkMemoryGetAndroidHardwareBufferInfoANDROID-handleTypes-01882 pInfo->memory",
        append(getBuffer("image memory")),
      ],
      [
        "VkMemoryGetAndroidHardwareBufferInfoANDROID-pNext-01883 pInfo->memory",
        append(createImage("unbound")),
        exported(0, { image: "unbound" }),
        append(getBuffer("own")),
      ],
      [
        "vkGetImageMemoryRequirements-image-04004 image",
        tooEarly({ vkGetImageMemoryRequirements: { image: "image" } }),
      ],
      ["VkImageMemoryRequirementsInfo2-image-01897 pInfo->image", tooEarly(imageRequirements())],
      [
        ["vkGetImageSubresourceLayout-image-07790 image", "vkGetImageSubresourceLayout-image-09432 image"],
        tooEarly({ vkGetImageSubresourceLayout: { image: "image", pSubresource: { aspectMask: 1 } } }),
      ],
      [
        "vkGetImageSubresourceLayout2-image-09434 image",
        tooEarly({
          vkGetImageSubresourceLayout2: { image: "image", pSubresource: { imageSubresource: { aspectMask: 1 } } },
        }),
      ],
      [
        "VkDeviceImageMemoryRequirements-pNext-06996 pInfo->pCreateInfo->pNext",
        append({
          vkGetDeviceImageMemoryRequirements: {
            pInfo: {
              pCreateInfo:
                createImage("planned", { format: 0, usage: SAMPLED, pNext: external }).vkCreateImage.pCreateInfo,
            },
          },
        }),
      ],
      [
        "vkGetPhysicalDeviceImageFormatProperties2-pNext-01868 pImageFormatInfo->pNext",
        append({
          vkGetPhysicalDeviceImageFormatProperties2: {
            pImageFormatInfo: { format: 37, usage: 1 },
            pImageFormatProperties: { pNext: link("VkAndroidHardwareBufferUsageANDROID") },
          },
        }),
      ],
    ],
  }));

Deno.test("an import is held to what the driver said of the hardware buffer", () => {
  const QUERY = "vkGetAndroidHardwareBufferPropertiesANDROID";
  const pNext = link("VkAndroidHardwareBufferFormatPropertiesANDROID", { format: "VK_FORMAT_R8G8B8A8_UNORM" });
  const allocation = {
    allocationSize: 4096,
    pNext: [imported, link("VkMemoryDedicatedAllocateInfo", { image: "image" })],
  };
  assertCases({
    plugins: [androidExternalMemoryAndroidHardwareBuffer],
    device: { extensions: ["VK_ANDROID_external_memory_android_hardware_buffer", "VK_EXT_queue_family_foreign"] },
    valid: [
      { [QUERY]: { buffer: 64, pProperties: { allocationSize: 4096, memoryTypeBits: 1, pNext } } },
      createImage("image", { pNext: shared }),
      allocateMemory("memory", allocation),
    ],
    cases: [
      ["VkMemoryAllocateInfo-allocationSize-02383 pAllocateInfo->allocationSize", memory({ allocationSize: 8192 })],
      ["VkMemoryAllocateInfo-memoryTypeIndex-02385 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      ["VkMemoryAllocateInfo-pNext-02387 pAllocateInfo->pNext", image({ format: "VK_FORMAT_R8_UNORM" })],
      [[], append(allocateMemory("another at the same address", { ...allocation, allocationSize: 8192 }))],
    ],
  });
});
