import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import { assertCases, image, range, REMAINING, sampling, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView, sampler } from "../vulkan/resources/_fixtures.ts";
import { qcomImageProcessing } from "./mod.ts";

const IMAGE_PROCESSING = vk.VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM;
const SAMPLE_WEIGHT = vk.VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM;
const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

const line = image({ imageType: 0, "extent.height": 1 });
const separable = view({ viewType: "VK_IMAGE_VIEW_TYPE_1D_ARRAY" });

Deno.test("weights fit their image, and their sampler is plain", () =>
  assertCases({
    plugins: [qcomImageProcessing],
    device: {
      extensions: ["VK_QCOM_image_processing"],
      features: ["textureSampleWeighted"],
      limits: { maxWeightFilterDimension: { width: 8, height: 8 }, maxWeightFilterPhases: 4 },
    },
    valid: [
      sampler("sampler", { flags: IMAGE_PROCESSING, addressModeU: 2, addressModeV: 3 }),
      boundImage("image", { usage: SAMPLE_WEIGHT, arrayLayers: 16, mipLevels: 2 }),
      imageView("view", "image", {
        viewType: 5,
        subresourceRange: { aspectMask: 1, levelCount: 1, layerCount: REMAINING },
        pNext: link("VkImageViewSampleWeightCreateInfoQCOM", { filterSize: { width: 4, height: 4 }, numPhases: 4 }),
      }),
    ],
    cases: [
      ["VkSamplerCreateInfo-flags-06964 pCreateInfo->minFilter", sampling({ minFilter: 1 })],
      ["VkSamplerCreateInfo-flags-06965 pCreateInfo->mipmapMode", sampling({ mipmapMode: 1 })],
      ["VkSamplerCreateInfo-flags-06966 pCreateInfo->maxLod", sampling({ maxLod: 1 })],
      ["VkSamplerCreateInfo-flags-06967 pCreateInfo->addressModeU", sampling({ addressModeU: 0 })],
      [
        "VkSamplerCreateInfo-flags-06969 pCreateInfo->anisotropyEnable",
        sampling({ anisotropyEnable: true, maxAnisotropy: 1 }),
        features("samplerAnisotropy"),
      ],
      ["VkSamplerCreateInfo-flags-06970 pCreateInfo->compareEnable", sampling({ compareEnable: true })],
      ["VkSamplerCreateInfo-flags-06968 pCreateInfo->borderColor", sampling({ borderColor: 2 })],
      ["VkImageViewCreateInfo-pNext-06944 pCreateInfo->pNext", without("textureSampleWeighted")],
      ["VkImageViewCreateInfo-pNext-06945 pCreateInfo->image", image({ usage: SAMPLED })],
      ["VkImageViewCreateInfo-pNext-06946 pCreateInfo->components", view({ "components.r": 1 })],
      [
        "VkImageViewCreateInfo-pNext-06947 pCreateInfo->subresourceRange.aspectMask",
        image({ format: "VK_FORMAT_D16_UNORM" }),
        view({ format: "VK_FORMAT_D16_UNORM" }),
        range({ aspectMask: 2 }),
      ],
      ["VkImageViewCreateInfo-pNext-06948 pCreateInfo->subresourceRange.levelCount", range({ levelCount: 2 })],
      ["VkImageViewCreateInfo-pNext-06949 pCreateInfo->viewType", view({ viewType: 1 }), range({ layerCount: 1 })],
      [
        [
          "VkImageViewCreateInfo-pNext-06950 pCreateInfo->image",
          "VkImageViewCreateInfo-subResourceRange-01021 pCreateInfo->viewType",
        ],
        separable,
        range({ layerCount: 2 }),
      ],
      ["VkImageViewCreateInfo-pNext-06951 pCreateInfo->subresourceRange.layerCount", line, separable],
      [
        "VkImageViewCreateInfo-pNext-06952 pCreateInfo->image",
        line,
        separable,
        range({ layerCount: 2 }),
        image({ "extent.width": 15 }),
      ],
      [
        [
          "VkImageViewCreateInfo-pNext-06953 pCreateInfo->image",
          "VkImageViewCreateInfo-subResourceRange-01021 pCreateInfo->viewType",
        ],
        line,
        view({ "pNext.filterSize.height": 1 }),
      ],
      ["VkImageViewCreateInfo-pNext-06954 pCreateInfo->subresourceRange.layerCount", range({ layerCount: 3 })],
      ["VkImageViewCreateInfo-pNext-06955 pCreateInfo->image", image({ "extent.width": 3 })],
      ["VkImageViewCreateInfo-pNext-06956 pCreateInfo->image", image({ "extent.height": 3 })],
      [[
        "VkImageViewCreateInfo-pNext-06957 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.height",
        "VkImageViewSampleWeightCreateInfoQCOM-filterSize-06959 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.height",
      ], view({ "pNext.filterSize.height": 9 })],
      [
        "VkImageViewSampleWeightCreateInfoQCOM-filterSize-06958 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.width",
        view({ "pNext.filterSize.width": 9 }),
      ],
      [
        "VkImageViewSampleWeightCreateInfoQCOM-filterCenter-06960 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterCenter.x",
        view({ "pNext.filterCenter.x": 4 }),
      ],
      [
        "VkImageViewSampleWeightCreateInfoQCOM-filterCenter-06961 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterCenter.y",
        view({ "pNext.filterCenter.y": 4 }),
      ],
      [
        "VkImageViewSampleWeightCreateInfoQCOM-numPhases-06962 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.numPhases",
        view({ "pNext.numPhases": 2 }),
      ],
      [
        "VkImageViewSampleWeightCreateInfoQCOM-numPhases-06963 pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.numPhases",
        view({ "pNext.numPhases": 16 }),
      ],
    ],
  }));
