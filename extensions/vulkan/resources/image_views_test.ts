import { vk } from "@vklint/core";
import { before, replace, set, withDevice, without } from "@vklint/core/testing";
import { link } from "../_fixtures.ts";
import {
  assertCases,
  editor,
  extensions,
  image,
  queuesWith,
  range,
  REMAINING,
  TWO_PLANES,
  view,
} from "./_case_fixtures.ts";
import { boundImage, DEPTH_IMAGE, DEPTH_VIEW, imageView } from "./_fixtures.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const CUBE_COMPATIBLE = vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
const AS_2D_ARRAY_COMPATIBLE = vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
const DEPTH_ASPECT = vk.VK_IMAGE_ASPECT_DEPTH_BIT;
const MEMORY_PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT;
const MUTABLE_FORMAT = vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
const BLOCK_TEXEL_VIEW_COMPATIBLE = vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
const BLIT_SRC_FEATURE = vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;
const COLOR_ATTACHMENT = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const DEPTH_STENCIL_ATTACHMENT = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
const INPUT_ATTACHMENT = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
const SAMPLED_IMAGE_FEATURE = vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
const COLOR_ASPECT = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const PLANE_1_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_1_BIT;
const PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_0_BIT;

const valid = [boundImage("image", { usage: SAMPLED }), imageView("view", "image")];
const [CUBE, ARRAY, CUBE_ARRAY] = [3, 5, 6];
const cubes = image({ flags: CUBE_COMPATIBLE, arrayLayers: 12 });
const volume = (flags) => image({ flags, imageType: 2, "extent.depth": 8, mipLevels: 2 });
const otherDevice = {
  vkCreateDevice: { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] }, pDevice: "other" },
};

Deno.test("a view's type and range must fit its image", () =>
  assertCases({
    device: { features: ["imageCubeArray"] },
    valid: [valid],
    cases: [
      ["vkCreateImageView-device-09667 device", queuesWith(0x4)],
      [
        "vkCreateImageView-image-09179 pCreateInfo->image",
        before("vkCreateImageView", otherDevice),
        set("vkCreateImageView", { device: "other" }),
      ],
      ["VkImageViewCreateInfo-image-01020 pCreateInfo->image", replace("vkBindImageMemory")],
      [
        "VkImageViewCreateInfo-image-01003 pCreateInfo->image",
        image({ arrayLayers: 6 }),
        view({ viewType: CUBE }),
        range({ layerCount: 6 }),
      ],
      [
        "VkImageViewCreateInfo-viewType-01004 pCreateInfo->viewType",
        cubes,
        view({ viewType: CUBE_ARRAY }),
        range({ layerCount: 6 }),
        without("imageCubeArray"),
      ],
      ["VkImageViewCreateInfo-image-06723 pCreateInfo->image", volume(0), view({ viewType: ARRAY })],
      ["VkImageViewCreateInfo-image-06728 pCreateInfo->image", volume(0)],
      [
        "VkImageViewCreateInfo-image-04970 pCreateInfo->subresourceRange.levelCount",
        volume(AS_2D_ARRAY_COMPATIBLE),
        range({ levelCount: 2 }),
      ],
      [
        [
          "VkImageViewCreateInfo-image-04972 pCreateInfo->viewType",
          "VkImageViewCreateInfo-subResourceRange-01021 pCreateInfo->viewType",
        ],
        image({ samples: 2 }),
        view({ viewType: 0 }),
      ],
      ["VkImageViewCreateInfo-subResourceRange-01021 pCreateInfo->viewType", view({ viewType: 2 })],
      ["VkImageViewCreateInfo-image-04441 pCreateInfo->image", image({ usage: 3 })],
      [
        "VkImageViewCreateInfo-subresourceRange-01478 pCreateInfo->subresourceRange.baseMipLevel",
        range({ baseMipLevel: 1, levelCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-subresourceRange-01718 pCreateInfo->subresourceRange.levelCount",
        range({ levelCount: 2 }),
      ],
      [
        "VkImageViewCreateInfo-image-06724 pCreateInfo->subresourceRange.baseArrayLayer",
        range({ baseArrayLayer: 1, layerCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-subresourceRange-06725 pCreateInfo->subresourceRange.layerCount",
        view({ viewType: ARRAY }),
        range({ layerCount: 2 }),
      ],
      [
        "VkImageViewCreateInfo-image-02724 pCreateInfo->subresourceRange.baseArrayLayer",
        volume(AS_2D_ARRAY_COMPATIBLE),
        range({ baseMipLevel: 1, baseArrayLayer: 4, layerCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-subresourceRange-02725 pCreateInfo->subresourceRange.layerCount",
        volume(AS_2D_ARRAY_COMPATIBLE),
        view({ viewType: ARRAY }),
        range({ layerCount: 9 }),
      ],
      [[], volume(AS_2D_ARRAY_COMPATIBLE), range({ baseArrayLayer: 7, layerCount: REMAINING })],
      [
        "VkImageViewCreateInfo-imageViewType-04973 pCreateInfo->subresourceRange.layerCount",
        cubes,
        range({ layerCount: 2 }),
      ],
      [
        "VkImageViewCreateInfo-imageViewType-04974 pCreateInfo->subresourceRange.layerCount",
        cubes,
        range({ layerCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-viewType-02960 pCreateInfo->subresourceRange.layerCount",
        cubes,
        view({ viewType: CUBE }),
      ],
      [
        "VkImageViewCreateInfo-viewType-02961 pCreateInfo->subresourceRange.layerCount",
        cubes,
        view({ viewType: CUBE_ARRAY }),
      ],
      [
        "VkImageViewCreateInfo-viewType-02962 pCreateInfo->subresourceRange.layerCount",
        cubes,
        view({ viewType: CUBE }),
        range({ layerCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-viewType-02963 pCreateInfo->subresourceRange.layerCount",
        cubes,
        view({ viewType: CUBE_ARRAY }),
        range({ baseArrayLayer: 1, layerCount: REMAINING }),
      ],
      [
        "VkImageViewCreateInfo-subresourceRange-09594 pCreateInfo->subresourceRange.aspectMask",
        range({ aspectMask: DEPTH_ASPECT }),
      ],
      ["VkImageSubresourceRange-levelCount-01720 pCreateInfo->subresourceRange.levelCount", range({ levelCount: 0 })],
      [
        "VkImageSubresourceRange-layerCount-01721 pCreateInfo->subresourceRange.layerCount",
        view({ viewType: ARRAY }),
        range({ layerCount: 0 }),
      ],
      [
        [
          "VkImageSubresourceRange-aspectMask-02278 pCreateInfo->subresourceRange.aspectMask",
          "VkImageViewCreateInfo-subresourceRange-09594 pCreateInfo->subresourceRange.aspectMask",
        ],
        range({ aspectMask: MEMORY_PLANE_0_ASPECT }),
        extensions("VK_EXT_image_drm_format_modifier"),
      ],
    ],
  }));

const formatHas = (flags) => withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: flags } });
const ownUsage = (usage) => view({ pNext: link("VkImageViewUsageCreateInfo", { usage }) });
const blocks = image({
  format: "VK_FORMAT_BC1_RGB_UNORM_BLOCK",
  flags: MUTABLE_FORMAT | BLOCK_TEXEL_VIEW_COMPATIBLE,
  mipLevels: 2,
  arrayLayers: 2,
});
const asBlocks = view({ format: "VK_FORMAT_R32G32_UINT", viewType: ARRAY });
const stencil = (usage, stencilUsage) =>
  image({ ...DEPTH_IMAGE, usage, pNext: link("VkImageStencilUsageCreateInfo", { stencilUsage }) });

Deno.test("a view's format and usage must be ones that its image allows", () =>
  assertCases({
    valid: [valid],
    cases: [
      [[
        "VkImageViewCreateInfo-None-02273 pCreateInfo->format",
        "VkImageViewCreateInfo-usage-02274 pCreateInfo->format",
      ], formatHas(0)],
      ["VkImageViewCreateInfo-usage-02274 pCreateInfo->format", formatHas(BLIT_SRC_FEATURE)],
      ["VkImageViewCreateInfo-usage-02275 pCreateInfo->format", formatHas(BLIT_SRC_FEATURE), image({ usage: STORAGE })],
      [
        "VkImageViewCreateInfo-usage-08931 pCreateInfo->format",
        formatHas(BLIT_SRC_FEATURE),
        image({ usage: COLOR_ATTACHMENT }),
      ],
      [
        "VkImageViewCreateInfo-usage-02277 pCreateInfo->format",
        formatHas(BLIT_SRC_FEATURE),
        image({ usage: DEPTH_STENCIL_ATTACHMENT }),
      ],
      [
        "VkImageViewCreateInfo-usage-08932 pCreateInfo->format",
        formatHas(BLIT_SRC_FEATURE),
        image({ usage: INPUT_ATTACHMENT }),
      ],
      [[], formatHas(SAMPLED_IMAGE_FEATURE), image({ usage: SAMPLED | STORAGE }), ownUsage(SAMPLED)],
      ["VkImageViewCreateInfo-image-12397 pCreateInfo->format", view({ format: "VK_FORMAT_R32_UINT" })],
      [
        "VkImageViewCreateInfo-image-01761 pCreateInfo->format",
        image({ flags: MUTABLE_FORMAT }),
        view({ format: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkImageViewCreateInfo-pNext-01585 pCreateInfo->format",
        image({ pNext: link("VkImageFormatListCreateInfo", { pViewFormats: ["VK_FORMAT_R32_UINT"] }) }),
      ],
      [[], blocks, asBlocks],
      ["VkImageViewCreateInfo-image-01583 pCreateInfo->format", blocks],
      [
        "VkImageViewCreateInfo-image-07072 pCreateInfo->subresourceRange.levelCount",
        blocks,
        asBlocks,
        range({ levelCount: 2 }),
      ],
      [
        "VkImageViewCreateInfo-image-09487 pCreateInfo->subresourceRange.layerCount",
        blocks,
        asBlocks,
        range({ layerCount: 2 }),
        withDevice({ version: 3 }),
      ],
      ["VkImageViewCreateInfo-pNext-02662 pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage", ownUsage(STORAGE)],
      [
        "VkImageViewCreateInfo-pNext-02663 pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage",
        stencil(SAMPLED, 1),
        view(DEPTH_VIEW),
        ownUsage(SAMPLED),
      ],
      [
        "VkImageViewCreateInfo-pNext-02664 pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage",
        stencil(1, SAMPLED),
        view(DEPTH_VIEW),
        ownUsage(SAMPLED),
      ],
      [
        "vkCreateImageView-pNext-12444 pCreateInfo->pNext",
        ownUsage(SAMPLED),
        view({ "pNext.pNext": link("VkImageViewUsage2CreateInfoKHR", { usage: SAMPLED }) }),
        extensions("VK_KHR_extended_flags"),
      ],
    ],
  }));

const conversion = editor("vkCreateSamplerYcbcrConversion", "pCreateInfo");
const plane = (format, aspectMask) => view({ format, pNext: null, "subresourceRange.aspectMask": aspectMask });

Deno.test("a view of a multi-planar image is of one plane, or converts them all", () =>
  assertCases({
    device: { features: ["samplerYcbcrConversion"] },
    valid: [
      boundImage("image", { format: TWO_PLANES, usage: SAMPLED, flags: MUTABLE_FORMAT }),
      { vkCreateSamplerYcbcrConversion: { pCreateInfo: { format: TWO_PLANES }, pYcbcrConversion: "conversion" } },
      imageView("view", "image", {
        format: TWO_PLANES,
        pNext: link("VkSamplerYcbcrConversionInfo", { conversion: "conversion" }),
      }),
    ],
    cases: [
      ["VkImageViewCreateInfo-format-06415 pCreateInfo->pNext", view({ pNext: null })],
      ["VkImageViewCreateInfo-pNext-01970 pCreateInfo->components", view({ "components.r": "VK_COMPONENT_SWIZZLE_G" })],
      [[], view({ "components.r": "VK_COMPONENT_SWIZZLE_R" })],
      [
        "VkImageViewCreateInfo-pNext-06658 pCreateInfo->format",
        conversion({ format: "VK_FORMAT_G8_B8R8_2PLANE_422_UNORM" }),
      ],
      ["VkImageViewCreateInfo-format-12398 pCreateInfo->format", plane("VK_FORMAT_R8_UNORM", COLOR_ASPECT)],
      [[], plane("VK_FORMAT_R16_UINT", PLANE_1_ASPECT)],
      ["VkImageViewCreateInfo-image-01586 pCreateInfo->format", plane("VK_FORMAT_R8_UNORM", PLANE_1_ASPECT)],
      [
        "VkImageViewCreateInfo-subresourceRange-07818 pCreateInfo->subresourceRange.aspectMask",
        plane("VK_FORMAT_R8_UNORM", PLANE_0_ASPECT | PLANE_1_ASPECT),
      ],
      [
        "VkImageSubresourceRange-aspectMask-01670 pCreateInfo->subresourceRange.aspectMask",
        range({ aspectMask: PLANE_0_ASPECT | COLOR_ASPECT }),
      ],
      [
        [
          "VkImageViewCreateInfo-format-04714 pCreateInfo->image",
          "VkImageViewCreateInfo-image-01586 pCreateInfo->format",
        ],
        image({ format: "VK_FORMAT_G8_B8R8_2PLANE_444_UNORM", "extent.width": 63 }),
        range({ aspectMask: PLANE_0_ASPECT }),
      ],
      [
        [
          "VkImageViewCreateInfo-format-04715 pCreateInfo->image",
          "VkImageViewCreateInfo-image-01586 pCreateInfo->format",
        ],
        image({ format: "VK_FORMAT_G8_B8R8_2PLANE_422_UNORM", "extent.height": 63 }),
        range({ aspectMask: PLANE_0_ASPECT }),
      ],
      [
        [
          "VkImageViewCreateInfo-None-12280 pCreateInfo->format",
          "VkImageViewCreateInfo-format-12398 pCreateInfo->format",
        ],
        plane("VK_FORMAT_G8_B8R8_2PLANE_444_UNORM", COLOR_ASPECT),
        image({ usage: STORAGE }),
        withDevice({ version: 2, extensions: ["VK_EXT_ycbcr_2plane_444_formats"] }),
      ],
    ],
  }));
