import { vk } from "@vklint/core";
import { replace } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { assertCases, editor, image, only, range, sampling, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, createImage, imageView, sampler } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const SUBSAMPLED = vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;
const FRAGMENT_DENSITY_MAP = vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
const SUBSAMPLED_SAMPLER = vk.VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT;
const CUBE_COMPATIBLE = vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;

const target = editor("vkCreateImage:target", "pCreateInfo");

Deno.test("density maps and subsampled images are plain 2D, as are their samplers", () =>
  assertCases({
    plugins: only(resourceRules),
    device: {
      extensions: ["VK_EXT_fragment_density_map"],
      limits: {
        maxFramebufferWidth: 1024,
        maxFramebufferHeight: 1024,
        minFragmentDensityTexelSize: { width: 16, height: 16 },
      },
    },
    valid: [
      createImage("target", { flags: SUBSAMPLED }),
      boundImage("image", { usage: FRAGMENT_DENSITY_MAP }),
      imageView("view", "image"),
      sampler("sampler", { flags: SUBSAMPLED_SAMPLER, addressModeU: 2, addressModeV: 2 }),
    ],
    cases: [
      ["VkImageCreateInfo-flags-02557 pCreateInfo->imageType", image({ imageType: 2 })],
      ["VkImageCreateInfo-samples-02558 pCreateInfo->samples", image({ samples: 2 })],
      ["VkImageCreateInfo-fragmentDensityMapOffset-06514 pCreateInfo->extent.width", image({ "extent.width": 65 })],
      ["VkImageCreateInfo-fragmentDensityMapOffset-06515 pCreateInfo->extent.height", image({ "extent.height": 65 })],
      ["VkImageCreateInfo-flags-02565 pCreateInfo->tiling", target({ tiling: 1 })],
      ["VkImageCreateInfo-flags-02566 pCreateInfo->imageType", target({ imageType: 2 })],
      [
        "VkImageCreateInfo-flags-02567 pCreateInfo->flags",
        target({ flags: SUBSAMPLED | CUBE_COMPATIBLE, arrayLayers: 6 }),
      ],
      ["VkImageCreateInfo-flags-02568 pCreateInfo->mipLevels", target({ mipLevels: 2 })],
      ["VkImageViewCreateInfo-flags-02572 pCreateInfo->flags", view({ flags: 1 })],
      [
        "VkImageViewCreateInfo-image-02571 pCreateInfo->subresourceRange.levelCount",
        image({ mipLevels: 2 }),
        range({ levelCount: 2 }),
      ],
      [
        "VkImageViewCreateInfo-flags-04116 pCreateInfo->image",
        image({ flags: 1 }),
        replace("vkBindImageMemory"),
        features("sparseBinding"),
      ],
      ["VkSamplerCreateInfo-flags-02574 pCreateInfo->minFilter", sampling({ minFilter: 1 })],
      ["VkSamplerCreateInfo-flags-02575 pCreateInfo->mipmapMode", sampling({ mipmapMode: 1 })],
      ["VkSamplerCreateInfo-flags-02576 pCreateInfo->maxLod", sampling({ maxLod: 1 })],
      ["VkSamplerCreateInfo-flags-02577 pCreateInfo->addressModeU", sampling({ addressModeU: 0 })],
      [
        "VkSamplerCreateInfo-flags-02578 pCreateInfo->anisotropyEnable",
        sampling({ anisotropyEnable: true, maxAnisotropy: 1 }),
        features("samplerAnisotropy"),
      ],
      ["VkSamplerCreateInfo-flags-02579 pCreateInfo->compareEnable", sampling({ compareEnable: true })],
      [
        "VkSamplerCreateInfo-flags-02580 pCreateInfo->unnormalizedCoordinates",
        sampling({ unnormalizedCoordinates: true }),
      ],
    ],
  }));
