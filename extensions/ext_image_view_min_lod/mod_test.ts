import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, range } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extImageViewMinLod } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

Deno.test("a view's least level of detail is one that it has", () =>
  assertCases({
    plugins: [extImageViewMinLod],
    device: { extensions: ["VK_EXT_image_view_min_lod"], features: ["minLod"] },
    valid: [
      boundImage("image", { usage: SAMPLED, mipLevels: 2 }),
      imageView("view", "image", {
        subresourceRange: { aspectMask: 1, levelCount: 2, layerCount: 1 },
        pNext: link("VkImageViewMinLodCreateInfoEXT", { minLod: 1 }),
      }),
    ],
    cases: [
      [
        "VkImageViewMinLodCreateInfoEXT-minLod-06455 pCreateInfo->pNext<VkImageViewMinLodCreateInfoEXT>.minLod",
        without("minLod"),
      ],
      [
        "VkImageViewMinLodCreateInfoEXT-minLod-06456 pCreateInfo->pNext<VkImageViewMinLodCreateInfoEXT>.minLod",
        range({ levelCount: 1 }),
      ],
    ],
  }));
