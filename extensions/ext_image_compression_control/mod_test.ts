import { assertCases, extensions, image, TWO_PLANES } from "../vulkan/resources/_case_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { extImageCompressionControl } from "./mod.ts";

Deno.test("explicit compression gives one rate for each plane", () =>
  assertCases({
    plugins: [extImageCompressionControl],
    device: { extensions: ["VK_EXT_image_compression_control"] },
    valid: [createImage("image", { pNext: link("VkImageCompressionControlEXT", { flags: 2, pFixedRateFlags: [1] }) })],
    cases: [
      [
        "VkImageCreateInfo-pNext-06743 pCreateInfo->pNext<VkImageCompressionControlEXT>.compressionControlPlaneCount",
        image({ format: TWO_PLANES }),
      ],
      [
        "VkImageCreateInfo-pNext-06744 pCreateInfo->pNext<VkImageCompressionControlEXT>.compressionControlPlaneCount",
        image({ "pNext.pFixedRateFlags": [1, 1] }),
      ],
      [
        "VkImageCreateInfo-pNext-06746 pCreateInfo->pNext",
        image({ "pNext.pNext": link("VkImageDrmFormatModifierExplicitCreateInfoEXT", { pPlaneLayouts: [{}] }) }),
        extensions("VK_EXT_image_drm_format_modifier"),
      ],
      [
        "VkImageCompressionControlEXT-flags-06747 pCreateInfo->pNext<VkImageCompressionControlEXT>.flags",
        image({ "pNext.flags": 3 }),
      ],
      [
        "VkImageCompressionControlEXT-flags-06748 pCreateInfo->pNext<VkImageCompressionControlEXT>.pFixedRateFlags",
        image({ "pNext.compressionControlPlaneCount": 1, "pNext.pFixedRateFlags": null }),
      ],
    ],
  }));
