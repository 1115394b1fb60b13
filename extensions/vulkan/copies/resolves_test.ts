import { vk } from "@vklint/core";
import { replace, withDevice } from "@vklint/core/testing";
import {
  aspects,
  assertBothForms,
  assertTransfers,
  both,
  create,
  DEPTH,
  editsOf,
  enabling,
  EXTENT,
  IMAGES,
  kind,
  lacking,
  PAIR,
  PLANE_0,
  protect,
  protectedCommands,
  READ_ONLY,
  REMAINING,
  STENCIL,
  transferObjects,
  unbound,
} from "./_fixtures.ts";

const { args, region } = editsOf("vkCmdResolveImage");
const RESOLVE = { ...IMAGES, pRegions: [{ ...PAIR, extent: EXTENT }] };
const objects = create("src", { samples: 4 }).calls(transferObjects());
const assertResolves = (cases) => assertBothForms("vkCmdResolveImage", objects, RESOLVE, cases);
const maintenance10 = withDevice({ extensions: ["VK_KHR_maintenance10"], features: ["maintenance10"] });
const notMultisampled = "vkCmdResolveImage-srcImage-00257 srcImage";

Deno.test("a resolve goes from a multisampled image to a single-sampled one of its format", () =>
  assertResolves([
    ["vkCmdResolveImage-commandBuffer-01837 srcImage", protect("src")],
    ["vkCmdResolveImage-commandBuffer-01838 dstImage", protect("dst")],
    ["vkCmdResolveImage-commandBuffer-01839 dstImage", protectedCommands],
    [["vkCmdResolveImage-pRegions-00255 pRegions[0]", notMultisampled], args({ srcImage: "dst" })],
    ["vkCmdResolveImage-srcImage-00256 srcImage", unbound("src")],
    ["vkCmdResolveImage-dstImage-00258 dstImage", unbound("dst")],
    ["vkCmdResolveImage-dstImage-00259 dstImage", create("dst", { samples: 4 })],
    ["vkCmdResolveImage-srcImageLayout-01400 srcImageLayout", args({ srcImageLayout: READ_ONLY })],
    ["vkCmdResolveImage-dstImageLayout-01401 dstImageLayout", args({ dstImageLayout: READ_ONLY })],
    ["vkCmdResolveImage-srcImage-06762 srcImage", create("src", { usage: 2 })],
    ["vkCmdResolveImage-dstImage-06764 dstImage", create("dst", { usage: 1 })],
    ["vkCmdResolveImage-srcImage-06763 srcImage", lacking(vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT)],
    ["vkCmdResolveImage-dstImage-06765 dstImage", lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT)],
    ["vkCmdResolveImage-dstImage-02003 dstImage", lacking(vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)],
    [
      "vkCmdResolveImage-maintenance10-11799 dstImage",
      maintenance10,
      lacking(vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT),
    ],
    [
      "vkCmdResolveImage-linearColorAttachment-06519 dstImage",
      withDevice({ extensions: ["VK_NV_linear_color_attachment"], features: ["linearColorAttachment"] }),
      create("dst", { tiling: "VK_IMAGE_TILING_LINEAR" }),
      lacking(vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV),
    ],
    ["vkCmdResolveImage-srcImage-01386 dstImage", create("dst", { format: "VK_FORMAT_B8G8R8A8_UNORM" })],
    ["vkCmdResolveImage-dstImage-02546 dstImage", create("dst", kind.subsampled)],
  ]));

Deno.test("the regions of a resolve lie inside both images", () =>
  assertResolves([
    [
      "vkCmdResolveImage-srcSubresource-01709 pRegions[0].srcSubresource.mipLevel",
      region({ "srcSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdResolveImage-dstSubresource-01710 pRegions[0].dstSubresource.mipLevel",
      region({ "dstSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdResolveImage-srcSubresource-01711 pRegions[0].srcSubresource.layerCount",
      region({ "srcSubresource.baseArrayLayer": 1 }),
    ],
    [
      "vkCmdResolveImage-dstSubresource-01712 pRegions[0].dstSubresource.layerCount",
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    [[
      "vkCmdResolveImage-srcSubresource-11800 pRegions[0].srcSubresource.aspectMask",
      "vkCmdResolveImage-dstSubresource-11801 pRegions[0].dstSubresource.aspectMask",
    ], both(kind.depth)],
    [
      "VkImageResolve-layerCount-08803 pRegions[0].dstSubresource.layerCount",
      both({ arrayLayers: 2 }),
      region({ "srcSubresource.layerCount": 2 }),
    ],
    [
      "VkImageResolve-layerCount-08804 pRegions[0].dstSubresource.layerCount",
      enabling("maintenance5"),
      both({ arrayLayers: 2 }),
      region({ "srcSubresource.layerCount": REMAINING }),
    ],
    [
      [
        "vkCmdResolveImage-srcImage-04446 pRegions[0].srcSubresource.layerCount",
        "VkImageResolve-layerCount-08803 pRegions[0].dstSubresource.layerCount",
      ],
      create("src", { arrayLayers: 2 }),
      create("dst", kind.solid),
      region({ "srcSubresource.layerCount": 2 }),
    ],
    [
      [
        "vkCmdResolveImage-srcImage-04447 pRegions[0].dstSubresource.baseArrayLayer",
        "vkCmdResolveImage-dstSubresource-01712 pRegions[0].dstSubresource.layerCount",
      ],
      create("dst", kind.solid),
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    ["vkCmdResolveImage-srcOffset-00269 pRegions[0].extent.width", region({ "srcOffset.x": 49 })],
    ["vkCmdResolveImage-srcOffset-00270 pRegions[0].extent.height", region({ "srcOffset.y": 49 })],
    [[
      "vkCmdResolveImage-srcOffset-00272 pRegions[0].extent.depth",
      "vkCmdResolveImage-srcImage-00273 pRegions[0].srcOffset.z",
    ], region({ "srcOffset.z": 1 })],
    [[
      "vkCmdResolveImage-srcImage-00271 pRegions[0].extent.height",
      "vkCmdResolveImage-srcOffset-00270 pRegions[0].extent.height",
      notMultisampled,
    ], create("src", kind.line, { samples: 1 })],
    ["vkCmdResolveImage-dstOffset-00274 pRegions[0].extent.width", region({ "dstOffset.x": 49 })],
    [[
      "vkCmdResolveImage-dstImage-00276 pRegions[0].extent.height",
      "vkCmdResolveImage-dstOffset-00275 pRegions[0].extent.height",
    ], create("dst", kind.line)],
    [[
      "vkCmdResolveImage-dstOffset-00277 pRegions[0].extent.depth",
      "vkCmdResolveImage-dstImage-00278 pRegions[0].dstOffset.z",
    ], region({ "dstOffset.z": 1 })],
  ]));

Deno.test("only the second form resolves depth and stencil", () => {
  const second = editsOf("vkCmdResolveImage2", "pResolveImageInfo").region;
  const secondForm = replace("vkCmdResolveImage", { vkCmdResolveImage2: { pResolveImageInfo: RESOLVE } });
  assertTransfers([objects, { vkCmdResolveImage: RESOLVE }], [
    ["VkImageResolve-aspectMask-10981 pRegions[0].srcSubresource.aspectMask", both(kind.depth), region(aspects(DEPTH))],
    [
      "VkImageResolve2-maintenance10-10994 pResolveImageInfo->pRegions[0].srcSubresource.aspectMask",
      secondForm,
      both(kind.depth),
      second(aspects(DEPTH)),
    ],
    [
      "VkResolveImageInfo2-srcSubresource-11802 pResolveImageInfo->pRegions[0].dstSubresource.aspectMask",
      secondForm,
      maintenance10,
      both(kind.depthStencil),
      second(aspects(DEPTH, STENCIL)),
    ],
    [
      [
        "VkImageResolve2-aspectMask-10993 pResolveImageInfo->pRegions[0].srcSubresource.aspectMask",
        "VkResolveImageInfo2-srcImage-00257 pResolveImageInfo->srcImage",
      ],
      secondForm,
      both(kind.planar, { samples: 1 }),
      second(aspects(PLANE_0)),
    ],
  ]);
});
