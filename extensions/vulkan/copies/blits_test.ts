import { vk } from "@vklint/core";
import { together } from "../_fixtures.ts";
import {
  aspects,
  assertBothForms,
  both,
  create,
  DEPTH,
  editsOf,
  enabling,
  IMAGES,
  kind,
  lacking,
  PAIR,
  protect,
  protectedCommands,
  READ_ONLY,
  REMAINING,
  STENCIL,
  transferObjects,
  unbound,
} from "./_fixtures.ts";

const CORNERS = [{}, { x: 16, y: 16, z: 1 }];
const { args, region } = editsOf("vkCmdBlitImage");
const assertBlits = (cases) =>
  assertBothForms(
    "vkCmdBlitImage",
    transferObjects(),
    { ...IMAGES, pRegions: [{ ...PAIR, srcOffsets: CORNERS, dstOffsets: CORNERS }] },
    cases,
    { extensions: ["VK_EXT_filter_cubic"] },
  );

const inPlace = args({ dstImage: "src" });
const format = (name, format) => create(name, { format: `VK_FORMAT_${format}` });
const depth = together(both(kind.depth), region(aspects(DEPTH)));
const cubic = args({ filter: "VK_FILTER_CUBIC_EXT" });
const maintenance8 = enabling("maintenance8");

Deno.test("a blit needs images and a filter that can be blitted", () =>
  assertBlits([
    ["vkCmdBlitImage-commandBuffer-01834 srcImage", protect("src")],
    ["vkCmdBlitImage-commandBuffer-01835 dstImage", protect("dst")],
    ["vkCmdBlitImage-commandBuffer-01836 dstImage", protectedCommands],
    ["vkCmdBlitImage-srcImage-01999 srcImage", lacking(vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT)],
    ["vkCmdBlitImage-dstImage-02000 dstImage", lacking(vk.VK_FORMAT_FEATURE_BLIT_DST_BIT)],
    ["vkCmdBlitImage-srcImage-06421 srcImage", create("src", kind.planar)],
    ["vkCmdBlitImage-dstImage-06422 dstImage", create("dst", kind.planar)],
    ["vkCmdBlitImage-srcImage-00219 srcImage", create("src", { usage: 2 })],
    ["vkCmdBlitImage-dstImage-00224 dstImage", create("dst", { usage: 1 })],
    ["vkCmdBlitImage-srcImage-00220 srcImage", unbound("src")],
    ["vkCmdBlitImage-dstImage-00225 dstImage", unbound("dst")],
    ["vkCmdBlitImage-srcImageLayout-01398 srcImageLayout", args({ srcImageLayout: READ_ONLY })],
    ["vkCmdBlitImage-dstImageLayout-01399 dstImageLayout", args({ dstImageLayout: READ_ONLY })],
    ["vkCmdBlitImage-srcImage-00233 srcImage", create("src", { samples: 4 })],
    ["vkCmdBlitImage-dstImage-00234 dstImage", create("dst", { samples: 4 })],
    ["vkCmdBlitImage-dstImage-02545 srcImage", create("src", kind.subsampled)],
    ["vkCmdBlitImage-srcImage-00229 dstImage", format("src", "R8_SINT")],
    ["vkCmdBlitImage-srcImage-00230 dstImage", format("dst", "R8_UINT")],
    [[], format("dst", "R16_SFLOAT")],
    ["vkCmdBlitImage-srcImage-00231 dstImage", depth, format("dst", "D16_UNORM")],
    ["vkCmdBlitImage-srcImage-00232 filter", depth, args({ filter: "VK_FILTER_LINEAR" })],
    [
      "vkCmdBlitImage-filter-02001 srcImage",
      args({ filter: "VK_FILTER_LINEAR" }),
      lacking(vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
    ],
    ["vkCmdBlitImage-filter-02002 srcImage", cubic, lacking(vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT)],
    ["vkCmdBlitImage-filter-00237 srcImage", cubic, create("src", kind.solid)],
  ]));

Deno.test("the regions of a blit lie inside both images, and apart", () =>
  assertBlits([
    [
      "vkCmdBlitImage-pRegions-00217 pRegions[0]",
      inPlace,
      region({ dstOffsets: [{ x: 32, y: 32, z: 0 }, { x: 15, y: 15, z: 1 }] }),
    ],
    [[], inPlace, region({ dstOffsets: [{ x: 32, y: 32, z: 0 }, { x: 16, y: 0, z: 1 }] })],
    [
      [],
      inPlace,
      create("src", { mipLevels: 2 }),
      region({ "dstSubresource.mipLevel": 1 }),
      args({ dstImageLayout: "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL" }),
    ],
    [
      ["vkCmdBlitImage-srcImage-09459 dstImageLayout", "vkCmdBlitImage-dstImageLayout-00226 dstImageLayout"],
      inPlace,
      region({ "dstOffsets[0].x": 32 }),
      args({ dstImageLayout: "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL" }),
    ],
    [
      "vkCmdBlitImage-srcSubresource-01705 pRegions[0].srcSubresource.mipLevel",
      region({ "srcSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdBlitImage-dstSubresource-01706 pRegions[0].dstSubresource.mipLevel",
      region({ "dstSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdBlitImage-srcSubresource-01707 pRegions[0].srcSubresource.layerCount",
      region({ "srcSubresource.baseArrayLayer": 1 }),
    ],
    [
      "vkCmdBlitImage-dstSubresource-01708 pRegions[0].dstSubresource.layerCount",
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    [[
      "vkCmdBlitImage-aspectMask-00241 pRegions[0].srcSubresource.aspectMask",
      "vkCmdBlitImage-aspectMask-00242 pRegions[0].dstSubresource.aspectMask",
    ], region(aspects(DEPTH))],
    [
      "VkImageBlit-aspectMask-00238 pRegions[0].dstSubresource.aspectMask",
      both(kind.depthStencil),
      region(aspects(DEPTH, STENCIL)),
    ],
    [
      "VkImageBlit-layerCount-08800 pRegions[0].dstSubresource.layerCount",
      both({ arrayLayers: 2 }),
      region({ "srcSubresource.layerCount": 2 }),
    ],
    [
      "VkImageBlit-layerCount-08801 pRegions[0].dstSubresource.layerCount",
      enabling("maintenance5"),
      both({ arrayLayers: 2 }),
      region({ "srcSubresource.layerCount": REMAINING }),
    ],
    ["vkCmdBlitImage-srcOffset-00243 pRegions[0].srcOffsets[0].x", region({ "srcOffsets[0].x": -1 })],
    ["vkCmdBlitImage-srcOffset-00244 pRegions[0].srcOffsets[1].y", region({ "srcOffsets[1].y": 65 })],
    ["vkCmdBlitImage-srcOffset-00246 pRegions[0].srcOffsets[1].z", both(kind.solid), region({ "srcOffsets[1].z": 9 })],
    [
      "vkCmdBlitImage-srcImage-00245 pRegions[0].srcOffsets[1].y",
      create("src", kind.line),
      region({ "srcOffsets[1].y": 0 }),
    ],
    ["vkCmdBlitImage-srcImage-00247 pRegions[0].srcOffsets[1].z", region({ "srcOffsets[1].z": 0 })],
    ["vkCmdBlitImage-dstOffset-00248 pRegions[0].dstOffsets[0].x", region({ "dstOffsets[0].x": 65 })],
    ["vkCmdBlitImage-dstOffset-00249 pRegions[0].dstOffsets[1].y", region({ "dstOffsets[1].y": -1 })],
    ["vkCmdBlitImage-dstOffset-00251 pRegions[0].dstOffsets[1].z", both(kind.solid), region({ "dstOffsets[1].z": 9 })],
    [
      "vkCmdBlitImage-dstImage-00250 pRegions[0].dstOffsets[1].y",
      create("dst", kind.line),
      region({ "dstOffsets[1].y": 0 }),
    ],
    ["vkCmdBlitImage-dstImage-00252 pRegions[0].dstOffsets[0].z", region({ "dstOffsets[0].z": 1 })],
    [
      "vkCmdBlitImage-srcImage-00240 pRegions[0].dstSubresource.baseArrayLayer",
      create("src", kind.solid),
      create("dst", { arrayLayers: 2 }),
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    [
      [],
      maintenance8,
      create("src", kind.solid),
      create("dst", { arrayLayers: 2 }),
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    [
      [
        "vkCmdBlitImage-maintenance8-10207 pRegions[0].srcSubresource.baseArrayLayer",
        "vkCmdBlitImage-srcSubresource-01707 pRegions[0].srcSubresource.layerCount",
      ],
      maintenance8,
      create("src", kind.solid),
      region({ "srcSubresource.baseArrayLayer": 1 }),
    ],
    [
      [
        "vkCmdBlitImage-maintenance8-10208 pRegions[0].dstSubresource.baseArrayLayer",
        "vkCmdBlitImage-dstSubresource-01708 pRegions[0].dstSubresource.layerCount",
      ],
      maintenance8,
      create("dst", kind.solid),
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    [
      "vkCmdBlitImage-maintenance8-10579 pRegions[0].srcSubresource.layerCount",
      maintenance8,
      create("dst", kind.solid),
      region({ "dstOffsets[1].z": 2 }),
    ],
    [
      "vkCmdBlitImage-maintenance8-10580 pRegions[0].dstSubresource.layerCount",
      maintenance8,
      create("src", kind.solid),
      region({ "srcOffsets[1].z": 2 }),
    ],
  ]));
