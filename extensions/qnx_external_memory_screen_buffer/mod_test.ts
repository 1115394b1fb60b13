import { vk } from "@vklint/core";
import { append, before, replace, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image, imageRequirements, memory, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, createImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { qnxExternalMemoryScreenBuffer } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const shared = link("VkExternalMemoryImageCreateInfo", {
  handleTypes: vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX,
});
const external = link("VkExternalFormatQNX", { externalFormat: 7 });
const info = { format: 0, usage: SAMPLED, pNext: [shared, external] };
const imported = [
  link("VkImportScreenBufferInfoQNX", { buffer: 64 }),
  link("VkMemoryDedicatedAllocateInfo", { image: "image" }),
];
const pProperties = {
  allocationSize: 2 ** 24,
  memoryTypeBits: 1,
  pNext: link("VkScreenBufferFormatPropertiesQNX", { format: 0 }),
};
const tooEarly = (call) => before("vkBindImageMemory", call);

Deno.test("images and memory from Screen buffers keep to what those allow", () =>
  assertCases({
    plugins: [qnxExternalMemoryScreenBuffer],
    device: {
      extensions: ["VK_QNX_external_memory_screen_buffer", "VK_EXT_queue_family_foreign"],
      features: ["samplerYcbcrConversion", "screenBufferImport"],
    },
    valid: [
      { vkGetScreenBufferPropertiesQNX: { buffer: 64, pProperties } },
      boundImage("image", info, { pNext: imported }),
      { vkCreateSamplerYcbcrConversion: { pCreateInfo: { pNext: external }, pYcbcrConversion: "conversion" } },
      imageView("view", "image", {
        format: 0,
        pNext: link("VkSamplerYcbcrConversionInfo", { conversion: "conversion" }),
      }),
    ],
    cases: [
      ["VkMemoryAllocateInfo-screenBufferImport-08941 pAllocateInfo->pNext", without("screenBufferImport")],
      ["VkMemoryAllocateInfo-allocationSize-08942 pAllocateInfo->allocationSize", memory({ allocationSize: 4096 })],
      ["VkMemoryAllocateInfo-memoryTypeIndex-08943 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      [
        "VkMemoryAllocateInfo-pNext-08945 pAllocateInfo->pNext",
        image({ format: 37, pNext: shared }),
        replace("vkCreateImageView"),
      ],
      ["VkImageCreateInfo-pNext-08951 pCreateInfo->imageType", image({ imageType: 2 })],
      ["VkImageCreateInfo-pNext-08952 pCreateInfo->mipLevels", image({ mipLevels: 2 })],
      ["VkImageCreateInfo-pNext-08953 pCreateInfo->flags", image({ flags: "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT" })],
      ["VkImageCreateInfo-pNext-08954 pCreateInfo->usage", image({ usage: "VK_IMAGE_USAGE_STORAGE_BIT" })],
      ["VkImageCreateInfo-pNext-08955 pCreateInfo->tiling", image({ tiling: 1 })],
      [[
        "VkImageViewCreateInfo-image-08957 pCreateInfo->format",
        "VkImageViewCreateInfo-image-12397 pCreateInfo->format",
        "VkImageViewCreateInfo-pNext-06658 pCreateInfo->format",
      ], view({ format: 37 })],
      ["VkImageViewCreateInfo-image-08958 pCreateInfo->pNext", view({ pNext: null })],
      [[
        "VkImageViewCreateInfo-image-08959 pCreateInfo->components",
        "VkImageViewCreateInfo-pNext-01970 pCreateInfo->components",
      ], view({ "components.r": 1 })],
      [
        "vkGetImageMemoryRequirements-image-08960 image",
        tooEarly({ vkGetImageMemoryRequirements: { image: "image" } }),
      ],
      ["VkImageMemoryRequirementsInfo2-image-08961 pInfo->image", tooEarly(imageRequirements())],
      [
        "VkDeviceImageMemoryRequirements-pNext-08962 pInfo->pCreateInfo->pNext",
        append({
          vkGetDeviceImageMemoryRequirements: {
            pInfo: { pCreateInfo: createImage("planned", info).vkCreateImage.pCreateInfo },
          },
        }),
      ],
    ],
  }));
