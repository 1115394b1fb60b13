import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image, range, REMAINING, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extImageSlicedViewOf3d } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

Deno.test("a sliced view lies within one level of a 3D image", () =>
  assertCases({
    plugins: [extImageSlicedViewOf3d],
    device: { extensions: ["VK_EXT_image_sliced_view_of_3d"], features: ["imageSlicedViewOf3D"] },
    valid: [
      boundImage("image", { usage: SAMPLED, imageType: 2, mipLevels: 2 }),
      imageView("view", "image", {
        viewType: 2,
        pNext: link("VkImageViewSlicedCreateInfoEXT", { sliceCount: REMAINING }),
      }),
    ],
    cases: [
      [
        "VkImageViewSlicedCreateInfoEXT-sliceOffset-07867 pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>.sliceOffset",
        view({ "pNext.sliceOffset": 1 }),
      ],
      [
        "VkImageViewSlicedCreateInfoEXT-sliceCount-07868 pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>.sliceCount",
        view({ "pNext.sliceCount": 0 }),
      ],
      [
        "VkImageViewSlicedCreateInfoEXT-sliceCount-07868 pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>.sliceCount",
        view({ "pNext.sliceCount": 2 }),
      ],
      [
        [
          "VkImageViewSlicedCreateInfoEXT-image-07869 pCreateInfo->image",
          "VkImageViewSlicedCreateInfoEXT-viewType-07909 pCreateInfo->viewType",
        ],
        image({ imageType: 1 }),
        view({ viewType: 1 }),
      ],
      [
        "VkImageViewSlicedCreateInfoEXT-None-07870 pCreateInfo->subresourceRange.levelCount",
        range({ levelCount: REMAINING }),
      ],
      [
        "VkImageViewSlicedCreateInfoEXT-None-07871 pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>",
        without("imageSlicedViewOf3D"),
      ],
    ],
  }));
