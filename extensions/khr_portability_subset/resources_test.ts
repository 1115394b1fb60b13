import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { assertCases, image, only, sampling, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView, sampler } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const MUTABLE_FORMAT = vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
const AS_2D_ARRAY_COMPATIBLE = vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;

Deno.test("portable images, views and samplers need a feature for each liberty", () =>
  assertCases({
    plugins: only(resourceRules),
    device: { extensions: ["VK_KHR_portability_subset"] },
    valid: [
      boundImage("image", { usage: SAMPLED, flags: MUTABLE_FORMAT }),
      imageView("view", "image"),
      sampler("sampler"),
    ],
    cases: [
      [
        "VkImageCreateInfo-imageView2DOn3DImage-04459 pCreateInfo->flags",
        image({ imageType: 2, flags: AS_2D_ARRAY_COMPATIBLE }),
      ],
      ["VkImageCreateInfo-multisampleArrayImage-04460 pCreateInfo->samples", image({ samples: 2, arrayLayers: 2 })],
      ["VkImageViewCreateInfo-imageViewFormatSwizzle-04465 pCreateInfo->components", view({ "components.r": 1 })],
      [
        "VkImageViewCreateInfo-imageViewFormatReinterpretation-04466 pCreateInfo->format",
        view({ format: "VK_FORMAT_R32_UINT" }),
      ],
      [[], view({ format: "VK_FORMAT_R8G8B8A8_SRGB" })],
      ["VkSamplerCreateInfo-samplerMipLodBias-04467 pCreateInfo->mipLodBias", sampling({ mipLodBias: 1 })],
      [[], sampling({ mipLodBias: 1 }), without("VK_KHR_portability_subset")],
    ],
  }));
