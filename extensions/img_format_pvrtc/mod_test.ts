import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { imgFormatPvrtc } from "./mod.ts";

Deno.test("the sides of a PVRTC1 image are powers of two", () =>
  assertCases({
    plugins: [imgFormatPvrtc],
    device: { extensions: ["VK_IMG_format_pvrtc"] },
    valid: [createImage("image", { format: "VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG" })],
    cases: [
      ["VkImageCreateInfo-format-09583 pCreateInfo->extent.width", image({ "extent.width": 48 })],
      ["VkImageCreateInfo-format-09584 pCreateInfo->extent.height", image({ "extent.height": 48 })],
    ],
  }));
