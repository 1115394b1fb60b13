import { vk } from "@vklint/core";
import { append } from "@vklint/core/testing";
import { assertCases, editor, image, TWO_PLANES } from "./_case_fixtures.ts";
import { createImage } from "./_fixtures.ts";

const COLOR_ASPECT = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const DEPTH_ASPECT = vk.VK_IMAGE_ASPECT_DEPTH_BIT;
const STENCIL_ASPECT = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
const PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_0_BIT;

const subresource = editor("vkGetImageSubresourceLayout", "pSubresource");
const outside = { imageSubresource: { aspectMask: COLOR_ASPECT, mipLevel: 1 } };
const { pCreateInfo } = createImage("planned").vkCreateImage;

Deno.test("a layout is asked for one aspect of a subresource that exists", () =>
  assertCases({
    valid: [createImage("image", { tiling: 1, usage: 1 }), {
      vkGetImageSubresourceLayout: { image: "image", pSubresource: { aspectMask: COLOR_ASPECT } },
    }],
    cases: [
      ["vkGetImageSubresourceLayout-image-07790 image", image({ tiling: 0 })],
      [
        "vkGetImageSubresourceLayout-aspectMask-00997 pSubresource->aspectMask",
        image({ format: "VK_FORMAT_D24_UNORM_S8_UINT" }),
        subresource({ aspectMask: DEPTH_ASPECT | STENCIL_ASPECT }),
      ],
      [[], image({ format: "VK_FORMAT_D24_UNORM_S8_UINT" }), subresource({ aspectMask: STENCIL_ASPECT })],
      ["vkGetImageSubresourceLayout-mipLevel-01716 pSubresource->mipLevel", subresource({ mipLevel: 1 })],
      [
        "vkGetImageSubresourceLayout2-mipLevel-01716 pSubresource->imageSubresource.mipLevel",
        append({ vkGetImageSubresourceLayout2: { image: "image", pSubresource: outside } }),
      ],
      [
        "VkDeviceImageSubresourceInfo-mipLevel-01716 pInfo->pSubresource->imageSubresource.mipLevel",
        append({ vkGetDeviceImageSubresourceLayout: { pInfo: { pCreateInfo, pSubresource: outside } } }),
      ],
      ["vkGetImageSubresourceLayout-arrayLayer-01717 pSubresource->arrayLayer", subresource({ arrayLayer: 1 })],
      [
        "vkGetImageSubresourceLayout-format-08886 pSubresource->aspectMask",
        subresource({ aspectMask: PLANE_0_ASPECT }),
      ],
      ["vkGetImageSubresourceLayout-format-04462 pSubresource->aspectMask", image({ format: "VK_FORMAT_D16_UNORM" })],
      ["vkGetImageSubresourceLayout-format-04463 pSubresource->aspectMask", image({ format: "VK_FORMAT_S8_UINT" })],
      [[
        "vkGetImageSubresourceLayout-format-04464 pSubresource->aspectMask",
        "vkGetImageSubresourceLayout-format-08886 pSubresource->aspectMask",
      ], subresource({ aspectMask: DEPTH_ASPECT })],
      ["vkGetImageSubresourceLayout-tiling-08717 pSubresource->aspectMask", image({ format: TWO_PLANES })],
    ],
  }));
