import { vk } from "@vklint/core";
import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createImage, DEPTH_IMAGE } from "../vulkan/resources/_fixtures.ts";
import { nvCornerSampledImage } from "./mod.ts";

const CORNER_SAMPLED = vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;

Deno.test("a corner-sampled image has two texels along each side", () =>
  assertCases({
    plugins: [nvCornerSampledImage],
    device: { extensions: ["VK_NV_corner_sampled_image"] },
    valid: [createImage("image", { flags: CORNER_SAMPLED })],
    cases: [
      ["VkImageCreateInfo-flags-02050 pCreateInfo->imageType", image({ imageType: 0, "extent.height": 1 })],
      ["VkImageCreateInfo-flags-02051 pCreateInfo->format", image(DEPTH_IMAGE)],
      ["VkImageCreateInfo-flags-02052 pCreateInfo->extent.height", image({ "extent.height": 1 })],
      ["VkImageCreateInfo-flags-02053 pCreateInfo->extent.depth", image({ imageType: 2 })],
      ["VkImageCreateInfo-mipLevels-00958 pCreateInfo->mipLevels", image({ mipLevels: 7 })],
    ],
  }));
