import { vk } from "@vklint/core";
import { withDevice, without } from "@vklint/core/testing";
import { assertCases, image, only, range, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const FRAGMENT_SHADING_RATE_ATTACHMENT = vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;

Deno.test("shading rates are held in single-sampled 2D images", () =>
  assertCases({
    plugins: only(resourceRules),
    device: {
      extensions: ["VK_KHR_fragment_shading_rate"],
      features: ["attachmentFragmentShadingRate"],
      limits: { layeredShadingRateAttachments: false },
    },
    valid: [
      boundImage("image", { format: "VK_FORMAT_R8_UINT", usage: FRAGMENT_SHADING_RATE_ATTACHMENT }),
      imageView("view", "image", { format: "VK_FORMAT_R8_UINT" }),
    ],
    cases: [
      ["VkImageCreateInfo-imageType-02082 pCreateInfo->imageType", image({ imageType: 2 })],
      ["VkImageCreateInfo-samples-02083 pCreateInfo->samples", image({ samples: 2 })],
      [[
        "VkImageViewCreateInfo-image-02086 pCreateInfo->viewType",
        "VkImageViewCreateInfo-subResourceRange-01021 pCreateInfo->viewType",
      ], view({ viewType: 0 })],
      [
        "VkImageViewCreateInfo-attachmentFragmentShadingRate-12386 pCreateInfo->image",
        without("attachmentFragmentShadingRate"),
      ],
      ["VkImageViewCreateInfo-usage-04550 pCreateInfo->format", withDevice({ formats: { VK_FORMAT_R8_UINT: 1 } })],
      [
        "VkImageViewCreateInfo-usage-04551 pCreateInfo->image",
        image({ arrayLayers: 2 }),
        view({ viewType: 5 }),
        range({ layerCount: 2 }),
      ],
    ],
  }));
