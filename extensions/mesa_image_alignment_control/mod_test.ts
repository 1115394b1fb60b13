import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { mesaImageAlignmentControl } from "./mod.ts";

Deno.test("a requested alignment is a supported power of two", () =>
  assertCases({
    plugins: [mesaImageAlignmentControl],
    device: {
      extensions: ["VK_MESA_image_alignment_control"],
      features: ["imageAlignmentControl"],
      limits: { supportedImageAlignmentMask: 64 },
    },
    valid: [
      createImage("image", { pNext: link("VkImageAlignmentControlCreateInfoMESA", { maximumRequestedAlignment: 64 }) }),
    ],
    cases: [
      ["VkImageCreateInfo-pNext-09653 pCreateInfo->tiling", image({ tiling: 1 })],
      [
        "VkImageCreateInfo-pNext-09654 pCreateInfo->pNext",
        image({ "pNext.pNext": link("VkExternalMemoryImageCreateInfo") }),
      ],
      [
        "VkImageAlignmentControlCreateInfoMESA-maximumRequestedAlignment-09655 pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA>.maximumRequestedAlignment",
        image({ "pNext.maximumRequestedAlignment": 65 }),
      ],
      [
        "VkImageAlignmentControlCreateInfoMESA-maximumRequestedAlignment-09656 pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA>.maximumRequestedAlignment",
        image({ "pNext.maximumRequestedAlignment": 32 }),
      ],
      [
        "VkImageAlignmentControlCreateInfoMESA-imageAlignmentControl-09657 pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA>",
        without("imageAlignmentControl"),
      ],
    ],
  }));
