import { vk } from "@vklint/core";
import { features } from "../vulkan/_fixtures.ts";
import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { extImage2dViewOf3d } from "./mod.ts";

const AS_2D_VIEW_COMPATIBLE = vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;

Deno.test("only 3D images have slices to view", () =>
  assertCases({
    plugins: [extImage2dViewOf3d],
    device: { extensions: ["VK_EXT_image_2d_view_of_3d"] },
    valid: [createImage("image", { imageType: 2, flags: AS_2D_VIEW_COMPATIBLE })],
    cases: [
      ["VkImageCreateInfo-flags-07755 pCreateInfo->imageType", image({ imageType: 1 })],
      [
        "VkImageCreateInfo-imageType-10197 pCreateInfo->flags",
        image({ flags: AS_2D_VIEW_COMPATIBLE | 1 }),
        features("sparseBinding"),
      ],
    ],
  }));
