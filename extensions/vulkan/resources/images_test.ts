import { vk } from "@vklint/core";
import { append, withDevice, without } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import { assertCases, extensions, GROUP, image, queuesWith, TWO_PLANES } from "./_case_fixtures.ts";
import { allocateMemory, createImage, DEPTH_IMAGE, imageView } from "./_fixtures.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const TRANSIENT_ATTACHMENT = vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
const COLOR_ATTACHMENT = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;
const HOST_TRANSFER = vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
const MUTABLE_FORMAT = vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
const BLOCK_TEXEL_VIEW_COMPATIBLE = vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
const SPARSE_BINDING = vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT;
const SPARSE_RESIDENCY = vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT;
const CUBE_COMPATIBLE = vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
const AS_2D_ARRAY_COMPATIBLE = vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
const SPARSE_ALIASED = vk.VK_IMAGE_CREATE_SPARSE_ALIASED_BIT;
const PROTECTED = vk.VK_IMAGE_CREATE_PROTECTED_BIT;
const SPLIT_INSTANCE_BIND_REGIONS = vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT;
const DISJOINT = vk.VK_IMAGE_CREATE_DISJOINT_BIT;
const DEPTH_STENCIL_ATTACHMENT = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
const INPUT_ATTACHMENT = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;

const valid = createImage("image", { usage: SAMPLED });
const formats = (...pViewFormats) => image({ pNext: link("VkImageFormatListCreateInfo", { pViewFormats }) });
const BC1 = "VK_FORMAT_BC1_RGB_UNORM_BLOCK";

Deno.test("an image's shape, usage, format and sharing must agree", () =>
  assertCases({
    device: { limits: { maxFramebufferWidth: 64, maxFramebufferHeight: 64 } },
    valid: [valid],
    cases: [
      ["vkCreateImage-device-09666 device", queuesWith(0x10)],
      ["VkImageCreateInfo-pNext-01975 pCreateInfo->format", image({ format: 0 })],
      ["VkImageCreateInfo-extent-00944 pCreateInfo->extent.width", image({ "extent.width": 0 })],
      ["VkImageCreateInfo-extent-00945 pCreateInfo->extent.height", image({ "extent.height": 0 })],
      ["VkImageCreateInfo-extent-00946 pCreateInfo->extent.depth", image({ imageType: 2, "extent.depth": 0 })],
      ["VkImageCreateInfo-mipLevels-00947 pCreateInfo->mipLevels", image({ mipLevels: 0 })],
      ["VkImageCreateInfo-arrayLayers-00948 pCreateInfo->arrayLayers", image({ arrayLayers: 0 })],
      ["VkImageCreateInfo-imageType-00956 pCreateInfo->extent.height", image({ imageType: 0 })],
      ["VkImageCreateInfo-imageType-00957 pCreateInfo->extent.depth", image({ "extent.depth": 2 })],
      ["VkImageCreateInfo-imageType-00961 pCreateInfo->arrayLayers", image({ imageType: 2, arrayLayers: 2 })],
      ["VkImageCreateInfo-mipLevels-00958 pCreateInfo->mipLevels", image({ mipLevels: 8 })],
      [[], image({ mipLevels: 7 })],
      ["VkImageCreateInfo-samples-02257 pCreateInfo->mipLevels", image({ samples: 4, mipLevels: 2 })],
      ["VkImageCreateInfo-samples-02257 pCreateInfo->tiling", image({ samples: 4, tiling: 1 })],
      [
        "VkImageCreateInfo-usage-00963 pCreateInfo->usage",
        image({ usage: TRANSIENT_ATTACHMENT | COLOR_ATTACHMENT | SAMPLED }),
      ],
      ["VkImageCreateInfo-usage-00966 pCreateInfo->usage", image({ usage: TRANSIENT_ATTACHMENT })],
      [
        "VkImageCreateInfo-usage-00964 pCreateInfo->extent.width",
        image({ usage: COLOR_ATTACHMENT, "extent.width": 65 }),
      ],
      [
        "VkImageCreateInfo-usage-00965 pCreateInfo->extent.height",
        image({ usage: COLOR_ATTACHMENT, "extent.height": 65 }),
      ],
      ["VkImageCreateInfo-usage-00968 pCreateInfo->samples", image({ usage: STORAGE, samples: 2 })],
      ["VkImageCreateInfo-initialLayout-00993 pCreateInfo->initialLayout", image({ initialLayout: 1 })],
      [
        "VkImageCreateInfo-pNext-01443 pCreateInfo->initialLayout",
        image({ initialLayout: 8, pNext: link("VkExternalMemoryImageCreateInfo", { handleTypes: 1 }) }),
      ],
      ["VkImageCreateInfo-format-06410 pCreateInfo->mipLevels", image({ format: TWO_PLANES, mipLevels: 2 })],
      ["VkImageCreateInfo-format-06411 pCreateInfo->samples", image({ format: TWO_PLANES, samples: 2 })],
      ["VkImageCreateInfo-format-06412 pCreateInfo->imageType", image({ format: TWO_PLANES, imageType: 2 })],
      ["VkImageCreateInfo-format-04712 pCreateInfo->extent.width", image({ format: TWO_PLANES, "extent.width": 63 })],
      ["VkImageCreateInfo-format-04713 pCreateInfo->extent.height", image({ format: TWO_PLANES, "extent.height": 63 })],
      [
        "VkImageCreateInfo-None-12279 pCreateInfo->format",
        image({ format: "VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" }),
        withDevice({ version: 2, extensions: ["VK_EXT_ycbcr_2plane_444_formats"] }),
      ],
      ["VkImageCreateInfo-usage-10245 pCreateInfo->usage", image({ usage: HOST_TRANSFER })],
      [
        "VkImageCreateInfo-imageCreateFormatFeatures-09048 pCreateInfo->format",
        image({ usage: HOST_TRANSFER }),
        features("hostImageCopy"),
        withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: 1 } }),
      ],
      [
        "VkImageCreateInfo-pNext-06722 pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0]",
        formats("VK_FORMAT_R8_UNORM"),
      ],
      [
        [],
        formats("VK_FORMAT_R32G32_UINT"),
        image({ format: BC1, flags: MUTABLE_FORMAT | BLOCK_TEXEL_VIEW_COMPATIBLE }),
      ],
      [
        "VkImageCreateInfo-pNext-10062 pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[1]",
        formats("VK_FORMAT_R8_UINT", "VK_FORMAT_R32_UINT"),
        image({ format: TWO_PLANES, flags: MUTABLE_FORMAT }),
      ],
      ["VkImageCreateInfo-flags-04738 pCreateInfo->flags", formats("VK_FORMAT_R32_UINT", "VK_FORMAT_R32_SINT")],
      [
        "VkImageFormatListCreateInfo-viewFormatCount-09540 pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0]",
        formats(0),
      ],
      [
        "VkImageCreateInfo-sharingMode-00941 pCreateInfo->pQueueFamilyIndices",
        image({ sharingMode: 1, queueFamilyIndexCount: 2, pQueueFamilyIndices: null }),
      ],
      [
        "VkImageCreateInfo-maintenance11-13354 pCreateInfo->queueFamilyIndexCount",
        image({ sharingMode: 1 }),
        features("maintenance11"),
        extensions("VK_KHR_maintenance11"),
      ],
      [
        "VkImageCreateInfo-sharingMode-00942 pCreateInfo->queueFamilyIndexCount",
        image({ sharingMode: 1, pQueueFamilyIndices: [0] }),
      ],
      [
        "VkImageCreateInfo-sharingMode-01420 pCreateInfo->pQueueFamilyIndices[1]",
        image({ sharingMode: 1, pQueueFamilyIndices: [1, 1] }),
      ],
      [
        "VkImageCreateInfo-sharingMode-01420 pCreateInfo->pQueueFamilyIndices[1]",
        image({ sharingMode: 1, pQueueFamilyIndices: [0, 3] }),
      ],
      [[], image({ sharingMode: 1, pQueueFamilyIndices: [0, 2] })],
      [[], image({ pQueueFamilyIndices: [7, 7] })],
    ],
  }));

const RESIDENT = SPARSE_BINDING | SPARSE_RESIDENCY;

Deno.test("an image's flags must suit its shape and the device", () =>
  assertCases({
    device: { features: ["sparseBinding", "sparseResidencyImage2D"] },
    valid: [valid],
    cases: [
      [
        "VkImageCreateInfo-flags-00949 pCreateInfo->imageType",
        image({ flags: CUBE_COMPATIBLE, arrayLayers: 6, imageType: 0, "extent.width": 1, "extent.height": 1 }),
      ],
      [
        "VkImageCreateInfo-flags-08865 pCreateInfo->extent.height",
        image({ flags: CUBE_COMPATIBLE, arrayLayers: 6, "extent.width": 32 }),
      ],
      ["VkImageCreateInfo-flags-08866 pCreateInfo->arrayLayers", image({ flags: CUBE_COMPATIBLE })],
      [
        "VkImageCreateInfo-flags-08866 pCreateInfo->arrayLayers",
        image({ pNext: link("VkImageCreateFlags2CreateInfoKHR", { flags: CUBE_COMPATIBLE }) }),
        extensions("VK_KHR_extended_flags"),
      ],
      ["VkImageCreateInfo-flags-00950 pCreateInfo->imageType", image({ flags: AS_2D_ARRAY_COMPATIBLE })],
      [
        "VkImageCreateInfo-flags-09403 pCreateInfo->flags",
        image({ flags: AS_2D_ARRAY_COMPATIBLE | SPARSE_BINDING, imageType: 2 }),
      ],
      ["VkImageCreateInfo-flags-00969 pCreateInfo->flags", image({ flags: SPARSE_BINDING }), without("sparseBinding")],
      ["VkImageCreateInfo-flags-01924 pCreateInfo->flags", image({ flags: SPARSE_BINDING | SPARSE_ALIASED })],
      ["VkImageCreateInfo-tiling-04121 pCreateInfo->tiling", image({ flags: RESIDENT, tiling: 1 })],
      [
        "VkImageCreateInfo-imageType-00970 pCreateInfo->imageType",
        image({ flags: RESIDENT, imageType: 0, "extent.height": 1 }),
      ],
      [
        "VkImageCreateInfo-imageType-00971 pCreateInfo->flags",
        image({ flags: RESIDENT }),
        without("sparseResidencyImage2D"),
      ],
      ["VkImageCreateInfo-imageType-00972 pCreateInfo->flags", image({ flags: RESIDENT, imageType: 2 })],
      ["VkImageCreateInfo-imageType-00973 pCreateInfo->flags", image({ flags: RESIDENT, samples: 2 })],
      ["VkImageCreateInfo-imageType-00974 pCreateInfo->flags", image({ flags: RESIDENT, samples: 4 })],
      ["VkImageCreateInfo-imageType-00975 pCreateInfo->flags", image({ flags: RESIDENT, samples: 8 })],
      ["VkImageCreateInfo-imageType-00976 pCreateInfo->flags", image({ flags: RESIDENT, samples: 16 })],
      ["VkImageCreateInfo-flags-00987 pCreateInfo->flags", image({ flags: SPARSE_RESIDENCY })],
      [
        "VkImageCreateInfo-None-01925 pCreateInfo->usage",
        image({ flags: RESIDENT, usage: TRANSIENT_ATTACHMENT | COLOR_ATTACHMENT }),
      ],
      ["VkImageCreateInfo-flags-01890 pCreateInfo->flags", image({ flags: PROTECTED })],
      [
        "VkImageCreateInfo-None-01891 pCreateInfo->flags",
        image({ flags: PROTECTED | RESIDENT }),
        features("protectedMemory"),
      ],
      ["VkImageCreateInfo-physicalDeviceCount-01421 pCreateInfo->flags", image({ flags: SPLIT_INSTANCE_BIND_REGIONS })],
      [
        "VkImageCreateInfo-flags-02259 pCreateInfo->mipLevels",
        image({ flags: SPLIT_INSTANCE_BIND_REGIONS, mipLevels: 2 }),
        GROUP,
      ],
      [
        "VkImageCreateInfo-flags-01572 pCreateInfo->format",
        image({ flags: BLOCK_TEXEL_VIEW_COMPATIBLE | MUTABLE_FORMAT }),
      ],
      ["VkImageCreateInfo-flags-01573 pCreateInfo->flags", image({ flags: BLOCK_TEXEL_VIEW_COMPATIBLE, format: BC1 })],
      [
        "VkImageCreateInfo-imageCreateFormatFeatures-02260 pCreateInfo->format",
        image({ flags: DISJOINT, format: TWO_PLANES }),
        withDevice({ formats: { [TWO_PLANES]: 1 } }),
      ],
      ["VkImageCreateInfo-format-01577 pCreateInfo->format", image({ flags: DISJOINT })],
    ],
  }));

const DEPTH = DEPTH_STENCIL_ATTACHMENT;
const TRANSIENT = DEPTH | TRANSIENT_ATTACHMENT;
const usages = (usage, stencilUsage) => image({ usage, "pNext.stencilUsage": stencilUsage });
const wideStencil = (stencilUsage) => link("VkImageStencilUsage2CreateInfoKHR", { stencilUsage });

Deno.test("a separate stencil usage must agree with the main one", () =>
  assertCases({
    device: { extensions: ["VK_KHR_extended_flags"], limits: { maxFramebufferWidth: 64, maxFramebufferHeight: 64 } },
    valid: [
      createImage("image", { ...DEPTH_IMAGE, pNext: link("VkImageStencilUsageCreateInfo", { stencilUsage: DEPTH }) }),
    ],
    cases: [
      [
        "VkImageCreateInfo-format-02795 pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage",
        usages(DEPTH, SAMPLED),
      ],
      [
        "VkImageCreateInfo-format-02796 pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage",
        usages(SAMPLED, DEPTH),
      ],
      [
        "VkImageCreateInfo-format-02797 pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage",
        usages(TRANSIENT, DEPTH),
      ],
      [
        "VkImageCreateInfo-format-02798 pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage",
        usages(DEPTH, TRANSIENT),
      ],
      [
        "VkImageCreateInfo-Format-02536 pCreateInfo->extent.width",
        usages(SAMPLED, INPUT_ATTACHMENT),
        image({ "extent.width": 65 }),
      ],
      [
        "VkImageCreateInfo-format-02537 pCreateInfo->extent.height",
        usages(SAMPLED, INPUT_ATTACHMENT),
        image({ "extent.height": 65 }),
      ],
      ["VkImageCreateInfo-format-02538 pCreateInfo->samples", usages(SAMPLED, STORAGE), image({ samples: 2 })],
      [
        "VkImageStencilUsageCreateInfo-stencilUsage-02539 pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage",
        usages(TRANSIENT, TRANSIENT | SAMPLED),
      ],
      [
        "VkImageStencilUsage2CreateInfoKHR-stencilUsage-12443 pCreateInfo->pNext<VkImageStencilUsage2CreateInfoKHR>.stencilUsage",
        image({ usage: TRANSIENT, pNext: wideStencil(TRANSIENT | SAMPLED) }),
      ],
      ["VkImageCreateInfo-pNext-12442 pCreateInfo->pNext", image({ "pNext.pNext": wideStencil(DEPTH) })],
    ],
  }));

const aliasOfSwapchain = createImage("alias", {
  usage: COLOR_ATTACHMENT,
  pNext: link("VkImageSwapchainCreateInfoKHR", { swapchain: "swapchain" }),
});
const toSwapchain = link("VkBindImageMemorySwapchainInfoKHR", { swapchain: "swapchain" });
const bindAlias = (info) => ({ vkBindImageMemory2: { pBindInfos: [{ image: "alias", ...info }] } });

Deno.test("a swapchain's image is not the program's to destroy or bind", () =>
  assertCases({
    device: { extensions: ["VK_KHR_surface", "VK_EXT_headless_surface", "VK_KHR_swapchain"] },
    valid: [
      { vkCreateHeadlessSurfaceEXT: { pCreateInfo: {}, pSurface: "surface" } },
      {
        vkCreateSwapchainKHR: {
          pCreateInfo: {
            surface: "surface",
            minImageCount: 1,
            imageFormat: 37,
            imageExtent: { width: 64, height: 64 },
            imageArrayLayers: 1,
            imageUsage: COLOR_ATTACHMENT,
            preTransform: 1,
            compositeAlpha: 1,
          },
          pSwapchain: "swapchain",
        },
      },
      { vkGetSwapchainImagesKHR: { swapchain: "swapchain", pSwapchainImages: ["image"] } },
      imageView("view", "image"),
      allocateMemory("memory"),
    ],
    cases: [
      ["vkDestroyImage-image-04882 image", append({ vkDestroyImage: { image: "image" } })],
      ["vkBindImageMemory-image-07460 image", append({ vkBindImageMemory: { image: "image", memory: "memory" } })],
      [
        "VkBindImageMemoryInfo-image-01630 pBindInfos[0].pNext",
        append(aliasOfSwapchain, bindAlias({ memory: "memory" })),
      ],
      [
        "VkBindImageMemoryInfo-pNext-01631 pBindInfos[0].memory",
        append(aliasOfSwapchain, bindAlias({ memory: "memory", pNext: toSwapchain })),
      ],
      [[], append(aliasOfSwapchain, bindAlias({ pNext: toSwapchain }), imageView("alias view", "alias"))],
    ],
  }));
