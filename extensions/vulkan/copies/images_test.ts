import { vk } from "@vklint/core";
import { withDevice, without } from "@vklint/core/testing";
import { onQueueFamily, together } from "../_fixtures.ts";
import {
  aspects,
  assertBothForms,
  both,
  COLOR,
  create,
  DEPTH,
  editsOf,
  enabling,
  EXTENT,
  IMAGES,
  kind,
  lacking,
  onVulkan10,
  PAIR,
  PLANE_0,
  PLANE_1,
  protect,
  protectedCommands,
  READ_ONLY,
  REMAINING,
  STENCIL,
  transferObjects,
  unbound,
  withGranularity,
} from "./_fixtures.ts";

const { args, region } = editsOf("vkCmdCopyImage");
const assertCopies = (cases) =>
  assertBothForms("vkCmdCopyImage", transferObjects(), { ...IMAGES, pRegions: [{ ...PAIR, extent: EXTENT }] }, cases);

const inPlace = args({ dstImage: "src" });
const oneRow = region({ "extent.height": 1 });
const depthCopy = together(both(kind.depth), region(aspects(DEPTH)));
const format = (name, format) => create(name, { format: `VK_FORMAT_${format}` });
const stencilUsage = (name, stencilUsage) =>
  create(name, { pNext: { sType: "VkImageStencilUsageCreateInfo", stencilUsage } });
const stencilCopy = together(both(kind.depthStencil), region(aspects(STENCIL)));

/** A copy between color on one side and this aspect on the other. */
function converting(side, aspect) {
  const other = side === "src" ? "dst" : "src";
  const masks = side === "src" ? aspects(aspect, COLOR) : aspects(COLOR, aspect);
  return together(
    enabling("maintenance8"),
    create(side, kind.depthStencil),
    format(other, aspect === STENCIL ? "R8_UINT" : "R32_UINT"),
    region(masks),
  );
}

function withoutQueueFeature(side, aspect, family, feature) {
  return together(
    converting(side, aspect),
    onQueueFamily(family),
    enabling("maintenance10"),
    withDevice({ extensions: ["VK_KHR_maintenance10"] }),
    lacking(vk[`VK_FORMAT_FEATURE_2_${feature}_QUEUE_BIT_KHR`], kind.depthStencil.format),
  );
}

Deno.test("an image copy needs usable images in transfer layouts", () =>
  assertCopies([
    ["vkCmdCopyImage-commandBuffer-01825 srcImage", protect("src")],
    ["vkCmdCopyImage-commandBuffer-01826 dstImage", protect("dst")],
    ["vkCmdCopyImage-commandBuffer-01827 dstImage", protectedCommands],
    ["vkCmdCopyImage-srcImageLayout-01917 srcImageLayout", args({ srcImageLayout: READ_ONLY })],
    ["vkCmdCopyImage-dstImageLayout-01395 dstImageLayout", args({ dstImageLayout: READ_ONLY })],
    [
      "vkCmdCopyImage-srcImage-01995 srcImage",
      format("src", "R32_UINT"),
      lacking(vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT, "VK_FORMAT_R32_UINT"),
    ],
    [
      "vkCmdCopyImage-dstImage-01996 dstImage",
      format("dst", "R32_UINT"),
      lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT, "VK_FORMAT_R32_UINT"),
    ],
    [[], onVulkan10, withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: 1 } })],
    ["vkCmdCopyImage-srcImage-07966 srcImage", unbound("src")],
    ["vkCmdCopyImage-dstImage-07969 dstImage", create("dst", kind.subsampled)],
    ["vkCmdCopyImage-aspect-06662 srcImage", create("src", { usage: 2 })],
    ["vkCmdCopyImage-aspect-06663 dstImage", create("dst", { usage: 1 })],
    ["vkCmdCopyImage-aspect-06664 srcImage", stencilCopy, stencilUsage("src", 2)],
    ["vkCmdCopyImage-aspect-06665 dstImage", stencilCopy, stencilUsage("dst", 1)],
    [[], stencilCopy, stencilUsage("dst", 2), create("dst", { usage: 1 })],
    ["vkCmdCopyImage-srcImage-00136 dstImage", create("dst", { samples: 4 })],
    ["vkCmdCopyImage-pRegions-00124 pRegions[0]", inPlace, region({ "dstOffset.x": 15 })],
    [[], inPlace, region({ "dstOffset.x": 16 })],
    [[], inPlace, create("src", { arrayLayers: 2 }), region({ "dstSubresource.baseArrayLayer": 1 })],
    [
      ["vkCmdCopyImage-srcImage-09460 dstImageLayout", "vkCmdCopyImage-dstImageLayout-00133 dstImageLayout"],
      inPlace,
      region({ "dstOffset.x": 16 }),
      args({ dstImageLayout: "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL" }),
    ],
  ]));

Deno.test("an image copy suits its queue family", () =>
  assertCopies([
    ["vkCmdCopyImage-srcOffset-01783 pRegions[0].srcOffset.x", withGranularity(8), region({ "srcOffset.x": 4 })],
    ["vkCmdCopyImage-dstOffset-01784 pRegions[0].dstOffset.y", withGranularity(8), region({ "dstOffset.y": 4 })],
    [[], withGranularity(8), both({ "extent.width": 13 }), region({ "extent.width": 13 })],
    [[
      "vkCmdCopyImage-srcOffset-01783 pRegions[0].extent.width",
      "vkCmdCopyImage-dstOffset-01784 pRegions[0].extent.width",
    ], withGranularity(0)],
    [[], withGranularity(0), both({ extent: EXTENT })],
    [
      [
        "vkCmdCopyImage-srcOffset-01783 pRegions[0].extent.width",
        "vkCmdCopyImage-dstOffset-01784 pRegions[0].extent.width",
      ],
      withGranularity(8),
      both(kind.compressed),
    ],
    [[], onQueueFamily(2), depthCopy],
    [["vkCmdCopyImage-commandBuffer-12449 srcImage"], onQueueFamily(1), depthCopy, both({ samples: 4 })],
    [
      "vkCmdCopyImage-commandBuffer-10217 pRegions[0].dstSubresource.aspectMask",
      converting("dst", DEPTH),
      onQueueFamily(1),
    ],
    [
      "vkCmdCopyImage-commandBuffer-10218 pRegions[0].srcSubresource.aspectMask",
      converting("src", DEPTH),
      onQueueFamily(1),
    ],
    ["vkCmdCopyImage-commandBuffer-11782 dstImage", withoutQueueFeature("dst", DEPTH, 1, "DEPTH_COPY_ON_COMPUTE")],
    ["vkCmdCopyImage-commandBuffer-11783 dstImage", withoutQueueFeature("dst", DEPTH, 2, "DEPTH_COPY_ON_TRANSFER")],
    ["vkCmdCopyImage-commandBuffer-11784 dstImage", withoutQueueFeature("dst", STENCIL, 1, "STENCIL_COPY_ON_COMPUTE")],
    ["vkCmdCopyImage-commandBuffer-11785 dstImage", withoutQueueFeature("dst", STENCIL, 2, "STENCIL_COPY_ON_TRANSFER")],
    ["vkCmdCopyImage-commandBuffer-11786 srcImage", withoutQueueFeature("src", DEPTH, 1, "DEPTH_COPY_ON_COMPUTE")],
    ["vkCmdCopyImage-commandBuffer-11787 srcImage", withoutQueueFeature("src", DEPTH, 2, "DEPTH_COPY_ON_TRANSFER")],
    ["vkCmdCopyImage-commandBuffer-11788 srcImage", withoutQueueFeature("src", STENCIL, 1, "STENCIL_COPY_ON_COMPUTE")],
    ["vkCmdCopyImage-commandBuffer-11789 srcImage", withoutQueueFeature("src", STENCIL, 2, "STENCIL_COPY_ON_TRANSFER")],
    [[], withoutQueueFeature("src", STENCIL, 1, "STENCIL_COPY_ON_TRANSFER")],
  ]));

Deno.test("the formats and aspects of an image copy suit each other", () =>
  assertCopies([
    ["vkCmdCopyImage-srcImage-01548 dstImage", format("dst", "R8_UNORM")],
    [[], format("dst", "R32_SFLOAT")],
    ["vkCmdCopyImage-None-01549 pRegions[0].dstSubresource", both(kind.planar), region(aspects(PLANE_0, PLANE_1))],
    [[], create("src", kind.planar), format("dst", "R16_UINT"), region(aspects(PLANE_1, COLOR))],
    ["vkCmdCopyImage-srcImage-09247 dstImage", format("src", "BC7_UNORM_BLOCK"), format("dst", "ASTC_8x8_UNORM_BLOCK")],
    [[], converting("dst", DEPTH)],
    [
      [
        "vkCmdCopyImage-srcSubresource-10211 pRegions[0].dstSubresource.aspectMask",
        "vkCmdCopyImage-srcImage-01548 dstImage",
      ],
      converting("dst", DEPTH),
      format("src", "R8G8B8A8_UNORM"),
    ],
    [
      [
        "vkCmdCopyImage-srcSubresource-10212 pRegions[0].srcSubresource.aspectMask",
        "vkCmdCopyImage-srcImage-01548 dstImage",
      ],
      converting("src", STENCIL),
      format("dst", "R8_SRGB"),
    ],
    [
      ["vkCmdCopyImage-srcImage-01551 pRegions[0].dstSubresource.aspectMask", "vkCmdCopyImage-srcImage-01548 dstImage"],
      converting("dst", DEPTH),
      without("maintenance8"),
    ],
    [
      "vkCmdCopyImage-pRegions-12201 pRegions[0].dstSubresource.aspectMask",
      enabling("maintenance8"),
      both(kind.depthStencil),
      region(aspects(DEPTH, STENCIL)),
    ],
    [[
      "vkCmdCopyImage-srcSubresource-10214 pRegions[0].dstSubresource.aspectMask",
      "vkCmdCopyImage-srcImage-01548 dstImage",
    ], converting("dst", DEPTH | STENCIL)],
    [[
      "vkCmdCopyImage-dstSubresource-10215 pRegions[0].srcSubresource.aspectMask",
      "vkCmdCopyImage-srcImage-01548 dstImage",
    ], converting("src", DEPTH | STENCIL)],
    [[
      "vkCmdCopyImage-aspectMask-00142 pRegions[0].srcSubresource.aspectMask",
      "vkCmdCopyImage-aspectMask-00143 pRegions[0].dstSubresource.aspectMask",
    ], region(aspects(DEPTH))],
    ["vkCmdCopyImage-srcImage-08713 pRegions[0].srcSubresource.aspectMask", create("src", kind.planar)],
    ["vkCmdCopyImage-dstImage-08714 pRegions[0].dstSubresource.aspectMask", create("dst", kind.planar)],
    [
      "vkCmdCopyImage-srcImage-01556 pRegions[0].dstSubresource.aspectMask",
      create("src", kind.planar),
      format("dst", "D16_UNORM"),
      region(aspects(PLANE_1, DEPTH)),
    ],
    [
      "vkCmdCopyImage-dstImage-01557 pRegions[0].srcSubresource.aspectMask",
      create("dst", kind.planar),
      format("src", "D16_UNORM"),
      region(aspects(DEPTH, PLANE_1)),
    ],
    [
      [
        "VkImageCopy-apiVersion-07940 pRegions[0].dstSubresource.aspectMask",
        "vkCmdCopyImage-srcImage-01551 pRegions[0].dstSubresource.aspectMask",
        "vkCmdCopyImage-pRegions-12201 pRegions[0].dstSubresource.aspectMask",
      ],
      onVulkan10,
      both(kind.depthStencil),
      region(aspects(DEPTH, STENCIL)),
    ],
  ]));

const layers = (src, dst) =>
  together(both({ arrayLayers: 4 }), region({ "srcSubresource.layerCount": src, "dstSubresource.layerCount": dst }));

Deno.test("the layers and slices of an image copy exist and match", () =>
  assertCopies([
    [
      "vkCmdCopyImage-srcSubresource-07967 pRegions[0].srcSubresource.mipLevel",
      region({ "srcSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdCopyImage-dstSubresource-07968 pRegions[0].dstSubresource.layerCount",
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    ["vkCmdCopyImage-srcImage-08793 pRegions[0].dstSubresource.layerCount", layers(1, 2)],
    [
      "vkCmdCopyImage-srcImage-08794 pRegions[0].dstSubresource.layerCount",
      enabling("maintenance5"),
      layers(REMAINING, 2),
    ],
    [[], enabling("maintenance5"), layers(REMAINING, 4)],
    ["VkImageSubresourceLayers-layerCount-09243 pRegions[0].srcSubresource.layerCount", layers(REMAINING, 4)],
    [[
      "VkImageSubresourceLayers-layerCount-01700 pRegions[0].srcSubresource.layerCount",
      "VkImageSubresourceLayers-layerCount-01700 pRegions[0].dstSubresource.layerCount",
    ], layers(0, 0)],
    [
      [
        "vkCmdCopyImage-srcImage-04443 pRegions[0].srcSubresource.baseArrayLayer",
        "vkCmdCopyImage-srcSubresource-07968 pRegions[0].srcSubresource.layerCount",
      ],
      both(kind.solid),
      region({ "srcSubresource.baseArrayLayer": 1 }),
    ],
    [
      [
        "vkCmdCopyImage-dstImage-04444 pRegions[0].dstSubresource.baseArrayLayer",
        "vkCmdCopyImage-dstSubresource-07968 pRegions[0].dstSubresource.layerCount",
      ],
      both(kind.solid),
      region({ "dstSubresource.baseArrayLayer": 1 }),
    ],
    ["vkCmdCopyImage-srcImage-01790 pRegions[0].extent.depth", region({ "extent.depth": 2 })],
    [
      "vkCmdCopyImage-srcImage-01791 pRegions[0].extent.depth",
      create("dst", kind.solid),
      region({ "extent.depth": 2 }),
    ],
    [
      "vkCmdCopyImage-dstImage-01792 pRegions[0].extent.depth",
      create("src", kind.solid),
      region({ "extent.depth": 2 }),
    ],
    [
      [],
      create("src", { arrayLayers: 2 }),
      create("dst", kind.solid),
      region({ "extent.depth": 2, "srcSubresource.layerCount": 2 }),
    ],
    ["vkCmdCopyImage-srcImage-07743 dstImage", create("dst", kind.line), oneRow],
    [[], create("dst", kind.line), oneRow, enabling("maintenance5")],
    ["vkCmdCopyImage-apiVersion-07933 dstImage", onVulkan10, create("dst", kind.solid)],
    [
      [
        "vkCmdCopyImage-apiVersion-07932 pRegions[0].srcSubresource.layerCount",
        "vkCmdCopyImage-apiVersion-07933 dstImage",
        "vkCmdCopyImage-apiVersion-08969 pRegions[0].extent.depth",
        "VkImageCopy-apiVersion-07941 pRegions[0].dstSubresource.layerCount",
      ],
      onVulkan10,
      create("src", { arrayLayers: 2 }),
      create("dst", kind.solid),
      region({ "extent.depth": 2, "srcSubresource.layerCount": 2 }),
    ],
  ]));

const blocks = both(kind.compressed);
const solidBlocks = together(both(kind.solidBlocks), region({ "extent.depth": 4 }));
const lines = together(both(kind.line), oneRow);
const toBlocks = together(format("src", "R32G32_UINT"), create("dst", kind.compressed));

Deno.test("the regions of an image copy lie inside both images, in whole blocks", () =>
  assertCopies([
    ["VkImageCopy-extent-06668 pRegions[0].extent.width", region({ "extent.width": 0 })],
    ["VkImageCopy-extent-06669 pRegions[0].extent.height", region({ "extent.height": 0 })],
    ["VkImageCopy-extent-06670 pRegions[0].extent.depth", both(kind.solid), region({ "extent.depth": 0 })],
    ["vkCmdCopyImage-srcOffset-00144 pRegions[0].srcOffset.x", region({ "srcOffset.x": -1 })],
    ["vkCmdCopyImage-srcOffset-00145 pRegions[0].extent.height", region({ "srcOffset.y": 49 })],
    ["vkCmdCopyImage-srcOffset-00147 pRegions[0].extent.depth", both(kind.solid), region({ "srcOffset.z": 8 })],
    [
      "vkCmdCopyImage-dstOffset-00150 pRegions[0].extent.width",
      create("dst", { mipLevels: 4 }),
      region({ "dstSubresource.mipLevel": 3, "extent.height": 8 }),
    ],
    [
      "vkCmdCopyImage-dstOffset-00151 pRegions[0].extent.height",
      both(kind.planar),
      region({ ...aspects(PLANE_1), "dstOffset.y": 17 }),
    ],
    ["vkCmdCopyImage-dstOffset-00153 pRegions[0].extent.depth", both(kind.solid), region({ "dstOffset.z": 8 })],
    [[], toBlocks],
    ["vkCmdCopyImage-dstOffset-00150 pRegions[0].extent.width", toBlocks, region({ "extent.width": 17 })],
    [[], toBlocks, create("dst", { "extent.width": 61 })],
    [[], blocks, create("dst", { "extent.width": 15 })],
    ["vkCmdCopyImage-dstOffset-00150 pRegions[0].extent.width", blocks, create("dst", { "extent.width": 12 })],
    [[], create("src", kind.compressed), format("dst", "R32G32_UINT"), create("dst", { "extent.width": 4 })],
    [
      [
        "vkCmdCopyImage-srcImage-00146 pRegions[0].srcOffset.y",
        "vkCmdCopyImage-srcOffset-00145 pRegions[0].extent.height",
      ],
      lines,
      region({ "srcOffset.y": 1 }),
    ],
    [
      [
        "vkCmdCopyImage-dstImage-00152 pRegions[0].dstOffset.y",
        "vkCmdCopyImage-dstOffset-00151 pRegions[0].extent.height",
      ],
      lines,
      region({ "dstOffset.y": 1 }),
    ],
    ["vkCmdCopyImage-srcImage-01785 pRegions[0].srcOffset.z", lines, region({ "srcOffset.z": 1 })],
    ["vkCmdCopyImage-dstImage-01786 pRegions[0].dstOffset.z", lines, region({ "dstOffset.z": 1 })],
    ["vkCmdCopyImage-srcImage-01787 pRegions[0].srcOffset.z", region({ "srcOffset.z": 1 })],
    ["vkCmdCopyImage-dstImage-01788 pRegions[0].dstOffset.z", region({ "dstOffset.z": 1 })],
    [
      "vkCmdCopyImage-srcImage-10907 pRegions[0].extent.depth",
      enabling("maintenance5"),
      create("src", kind.solid),
      create("dst", kind.line),
      oneRow,
      region({ "extent.depth": 2 }),
    ],
    [
      [
        "vkCmdCopyImage-srcImage-10908 pRegions[0].extent.height",
        "vkCmdCopyImage-dstOffset-00151 pRegions[0].extent.height",
      ],
      enabling("maintenance5"),
      create("dst", kind.line),
    ],
    ["vkCmdCopyImage-pRegions-07278 pRegions[0].srcOffset.x", blocks, region({ "srcOffset.x": 2 })],
    ["vkCmdCopyImage-pRegions-07279 pRegions[0].srcOffset.y", blocks, region({ "srcOffset.y": 2 })],
    ["vkCmdCopyImage-pRegions-07280 pRegions[0].srcOffset.z", solidBlocks, region({ "srcOffset.z": 2 })],
    ["vkCmdCopyImage-pRegions-07281 pRegions[0].dstOffset.x", blocks, region({ "dstOffset.x": 2 })],
    ["vkCmdCopyImage-pRegions-07282 pRegions[0].dstOffset.y", blocks, region({ "dstOffset.y": 2 })],
    ["vkCmdCopyImage-pRegions-07283 pRegions[0].dstOffset.z", solidBlocks, region({ "dstOffset.z": 2 })],
    ["vkCmdCopyImage-srcImage-01728 pRegions[0].extent.width", blocks, region({ "extent.width": 15 })],
    [[], blocks, create("src", { "extent.width": 15 }), region({ "extent.width": 15 })],
    ["vkCmdCopyImage-srcImage-01729 pRegions[0].extent.height", blocks, region({ "extent.height": 15 })],
    ["vkCmdCopyImage-srcImage-01730 pRegions[0].extent.depth", solidBlocks, region({ "extent.depth": 3 })],
  ]));
