import { vk } from "@vklint/core";
import { withDevice } from "@vklint/core/testing";
import { onQueueFamily, together } from "../_fixtures.ts";
import {
  assertBothForms,
  assertTransfers,
  both,
  COLOR,
  create,
  DEPTH,
  editsOf,
  enabling,
  EXTENT,
  FIRST_LAYER,
  GENERAL,
  kind,
  lacking,
  PLANE_1,
  protect,
  protectedCommands,
  READ_ONLY,
  STENCIL,
  transferObjects,
  unbound,
  withGranularity,
} from "./_fixtures.ts";

const REGION = { imageSubresource: FIRST_LAYER, imageExtent: EXTENT };
const UPLOAD = { srcBuffer: "from", dstImage: "dst", dstImageLayout: GENERAL, pRegions: [REGION] };
const DOWNLOAD = { srcImage: "src", srcImageLayout: GENERAL, dstBuffer: "to", pRegions: [REGION] };
const { args, region } = editsOf("vkCmdCopyBufferToImage");
const assertUploads = (cases) => assertBothForms("vkCmdCopyBufferToImage", transferObjects(), UPLOAD, cases);

const aspect = (mask) => ({ "imageSubresource.aspectMask": mask });
const blocks = create("dst", kind.compressed);
const solidBlocks = together(create("dst", kind.solidBlocks), region({ "imageExtent.depth": 4 }));
const plane = together(create("dst", kind.planar), region(aspect(PLANE_1)));
const depth = together(both(kind.depthStencil), region(aspect(DEPTH)));
const holding = (size) => create("from", { size });

function withoutQueueFeature(edits, mask, family, feature) {
  return together(
    both(kind.depthStencil),
    edits(aspect(mask)),
    onQueueFamily(family),
    enabling("maintenance10"),
    withDevice({ extensions: ["VK_KHR_maintenance10"] }),
    lacking(vk[`VK_FORMAT_FEATURE_2_${feature}_QUEUE_BIT_KHR`], kind.depthStencil.format),
  );
}

Deno.test("a copy to an image needs a usable buffer, image and queue", () =>
  assertUploads([
    ["vkCmdCopyBufferToImage-commandBuffer-01828 srcBuffer", protect("from")],
    ["vkCmdCopyBufferToImage-commandBuffer-01829 dstImage", protect("dst")],
    ["vkCmdCopyBufferToImage-commandBuffer-01830 dstImage", protectedCommands],
    [
      "vkCmdCopyBufferToImage-commandBuffer-07737 pRegions[0].bufferOffset",
      onQueueFamily(2),
      create("dst", { format: "VK_FORMAT_R8_UNORM" }),
      region({ bufferOffset: 1 }),
    ],
    [[], onQueueFamily(1), create("dst", { format: "VK_FORMAT_R8_UNORM" }), region({ bufferOffset: 1 })],
    [
      "vkCmdCopyBufferToImage-imageOffset-07738 pRegions[0].imageOffset.x",
      withGranularity(8),
      region({ "imageOffset.x": 4 }),
    ],
    ["vkCmdCopyBufferToImage-commandBuffer-07739 pRegions[0].imageSubresource.aspectMask", onQueueFamily(1), depth],
    [
      "vkCmdCopyBufferToImage-commandBuffer-11778 dstImage",
      withoutQueueFeature(region, DEPTH, 1, "DEPTH_COPY_ON_COMPUTE"),
    ],
    [
      "vkCmdCopyBufferToImage-commandBuffer-11779 dstImage",
      withoutQueueFeature(region, DEPTH, 2, "DEPTH_COPY_ON_TRANSFER"),
    ],
    [
      "vkCmdCopyBufferToImage-commandBuffer-11780 dstImage",
      withoutQueueFeature(region, STENCIL, 1, "STENCIL_COPY_ON_COMPUTE"),
    ],
    [
      "vkCmdCopyBufferToImage-commandBuffer-11781 dstImage",
      withoutQueueFeature(region, STENCIL, 2, "STENCIL_COPY_ON_TRANSFER"),
    ],
    ["vkCmdCopyBufferToImage-srcBuffer-00174 srcBuffer", create("from", { usage: 2 })],
    ["vkCmdCopyBufferToImage-srcBuffer-00176 srcBuffer", unbound("from")],
    ["vkCmdCopyBufferToImage-dstImage-00177 dstImage", create("dst", { usage: 1 })],
    ["vkCmdCopyBufferToImage-dstImage-01997 dstImage", lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT)],
    ["vkCmdCopyBufferToImage-dstImageLayout-01396 dstImageLayout", args({ dstImageLayout: READ_ONLY })],
    ["vkCmdCopyBufferToImage-dstImage-07966 dstImage", unbound("dst")],
    ["vkCmdCopyBufferToImage-dstImage-07969 dstImage", create("dst", kind.subsampled)],
    ["vkCmdCopyBufferToImage-dstImage-07973 dstImage", create("dst", { samples: 4 })],
  ]));

Deno.test("a copy to an image finds its texels inside the buffer", () =>
  assertUploads([
    [[], holding(1024)],
    ["vkCmdCopyBufferToImage-pRegions-00171 pRegions[0]", holding(1023)],
    [[], holding(15 * 128 + 64), region({ bufferRowLength: 32, bufferImageHeight: 99 })],
    ["vkCmdCopyBufferToImage-pRegions-00171 pRegions[0]", holding(15 * 128 + 63), region({ bufferRowLength: 32 })],
    [
      "vkCmdCopyBufferToImage-pRegions-00171 pRegions[0]",
      holding(3071),
      create("dst", { arrayLayers: 2 }),
      region({ bufferImageHeight: 32, "imageSubresource.layerCount": 2 }),
    ],
    [[], holding(128), blocks],
    [[], holding(256), depth, region(aspect(STENCIL))],
    ["vkCmdCopyBufferToImage-pRegions-00171 pRegions[0]", holding(1023), depth],
    ["vkCmdCopyBufferToImage-pRegions-00171 pRegions[0]", region({ bufferOffset: 2n ** 64n - 4n })],
    ["VkBufferImageCopy-bufferRowLength-09101 pRegions[0].bufferRowLength", region({ bufferRowLength: 8 })],
    ["VkBufferImageCopy-bufferImageHeight-09102 pRegions[0].bufferImageHeight", region({ bufferImageHeight: 8 })],
    [
      "vkCmdCopyBufferToImage-bufferRowLength-09106 pRegions[0].bufferRowLength",
      blocks,
      region({ bufferRowLength: 17 }),
    ],
    [
      "vkCmdCopyBufferToImage-bufferImageHeight-09107 pRegions[0].bufferImageHeight",
      blocks,
      region({ bufferImageHeight: 17 }),
    ],
    [
      "vkCmdCopyBufferToImage-bufferRowLength-09108 pRegions[0].bufferRowLength",
      region({ bufferRowLength: 2 ** 29, "imageExtent.height": 1 }),
    ],
    ["vkCmdCopyBufferToImage-dstImage-07975 pRegions[0].bufferOffset", blocks, region({ bufferOffset: 4 })],
    ["vkCmdCopyBufferToImage-dstImage-07976 pRegions[0].bufferOffset", plane, region({ bufferOffset: 1 })],
    [[], plane, region({ bufferOffset: 2 })],
    ["vkCmdCopyBufferToImage-dstImage-07978 pRegions[0].bufferOffset", depth, region({ bufferOffset: 2 })],
  ]));

Deno.test("a copy to an image names texels that the image has", () =>
  assertUploads([
    [
      "VkBufferImageCopy-aspectMask-09103 pRegions[0].imageSubresource.aspectMask",
      depth,
      region(aspect(DEPTH | STENCIL)),
    ],
    ["VkBufferImageCopy-imageExtent-06659 pRegions[0].imageExtent.width", region({ "imageExtent.width": 0 })],
    ["VkBufferImageCopy-imageExtent-06660 pRegions[0].imageExtent.height", region({ "imageExtent.height": 0 })],
    [
      "VkBufferImageCopy-imageExtent-06661 pRegions[0].imageExtent.depth",
      create("dst", kind.solid),
      region({ "imageExtent.depth": 0 }),
    ],
    [
      "vkCmdCopyBufferToImage-imageSubresource-07967 pRegions[0].imageSubresource.mipLevel",
      region({ "imageSubresource.mipLevel": 1 }),
    ],
    [
      "vkCmdCopyBufferToImage-imageSubresource-07968 pRegions[0].imageSubresource.layerCount",
      region({ "imageSubresource.layerCount": 2 }),
    ],
    ["vkCmdCopyBufferToImage-imageSubresource-07971 pRegions[0].imageExtent.width", region({ "imageOffset.x": 49 })],
    ["vkCmdCopyBufferToImage-imageSubresource-07972 pRegions[0].imageOffset.y", region({ "imageOffset.y": -1 })],
    [
      "vkCmdCopyBufferToImage-imageOffset-09104 pRegions[0].imageExtent.depth",
      create("dst", kind.solid),
      region({ "imageOffset.z": 8 }),
    ],
    [[
      "vkCmdCopyBufferToImage-dstImage-07979 pRegions[0].imageExtent.height",
      "vkCmdCopyBufferToImage-imageSubresource-07972 pRegions[0].imageExtent.height",
    ], create("dst", kind.line)],
    [[
      "vkCmdCopyBufferToImage-dstImage-07980 pRegions[0].imageOffset.z",
      "vkCmdCopyBufferToImage-imageOffset-09104 pRegions[0].imageExtent.depth",
    ], region({ "imageOffset.z": 1 })],
    ["vkCmdCopyBufferToImage-dstImage-07274 pRegions[0].imageOffset.x", blocks, region({ "imageOffset.x": 2 })],
    ["vkCmdCopyBufferToImage-dstImage-07275 pRegions[0].imageOffset.y", blocks, region({ "imageOffset.y": 2 })],
    ["vkCmdCopyBufferToImage-dstImage-07276 pRegions[0].imageOffset.z", solidBlocks, region({ "imageOffset.z": 2 })],
    [
      "vkCmdCopyBufferToImage-dstImage-00207 pRegions[0].imageExtent.width",
      blocks,
      region({ "imageExtent.width": 15 }),
    ],
    [
      "vkCmdCopyBufferToImage-dstImage-00208 pRegions[0].imageExtent.height",
      blocks,
      region({ "imageExtent.height": 15 }),
    ],
    [
      "vkCmdCopyBufferToImage-dstImage-00209 pRegions[0].imageExtent.depth",
      solidBlocks,
      region({ "imageExtent.depth": 3 }),
    ],
    [
      [],
      blocks,
      create("dst", { mipLevels: 7 }),
      region({ "imageSubresource.mipLevel": 6, imageExtent: { width: 1, height: 1, depth: 1 } }),
    ],
    ["vkCmdCopyBufferToImage-imageSubresource-09105 pRegions[0].imageSubresource.aspectMask", region(aspect(DEPTH))],
    ["vkCmdCopyBufferToImage-dstImage-07981 pRegions[0].imageSubresource.aspectMask", create("dst", kind.planar)],
    [
      [
        "vkCmdCopyBufferToImage-dstImage-07983 pRegions[0].imageSubresource.layerCount",
        "vkCmdCopyBufferToImage-imageSubresource-07968 pRegions[0].imageSubresource.layerCount",
      ],
      create("dst", kind.solid),
      region({ "imageSubresource.layerCount": 2 }),
    ],
    [[
      "VkImageSubresourceLayers-aspectMask-00167 pRegions[0].imageSubresource.aspectMask",
      "VkBufferImageCopy-aspectMask-09103 pRegions[0].imageSubresource.aspectMask",
      "vkCmdCopyBufferToImage-imageSubresource-09105 pRegions[0].imageSubresource.aspectMask",
    ], region(aspect(COLOR | DEPTH))],
    [[
      "VkImageSubresourceLayers-aspectMask-00168 pRegions[0].imageSubresource.aspectMask",
      "vkCmdCopyBufferToImage-imageSubresource-09105 pRegions[0].imageSubresource.aspectMask",
    ], region(aspect(8))],
    [
      [
        "VkImageSubresourceLayers-aspectMask-02247 pRegions[0].imageSubresource.aspectMask",
        "vkCmdCopyBufferToImage-imageSubresource-09105 pRegions[0].imageSubresource.aspectMask",
      ],
      withDevice({ extensions: ["VK_EXT_image_drm_format_modifier"] }),
      region(aspect(0x80)),
    ],
  ]));

Deno.test("a copy to a buffer has the same rules in the other direction", () => {
  const { args, region } = editsOf("vkCmdCopyImageToBuffer");
  assertBothForms("vkCmdCopyImageToBuffer", transferObjects(), DOWNLOAD, [
    ["vkCmdCopyImageToBuffer-commandBuffer-01831 srcImage", protect("src")],
    ["vkCmdCopyImageToBuffer-commandBuffer-01832 dstBuffer", protect("to")],
    ["vkCmdCopyImageToBuffer-commandBuffer-01833 dstBuffer", protectedCommands],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-07746 pRegions[0].bufferOffset",
      onQueueFamily(2),
      create("src", { format: "VK_FORMAT_R8_UNORM" }),
      region({ bufferOffset: 1 }),
    ],
    [
      "vkCmdCopyImageToBuffer-imageOffset-07747 pRegions[0].imageOffset.x",
      withGranularity(8),
      region({ "imageOffset.x": 4 }),
    ],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-10216 pRegions[0].imageSubresource.aspectMask",
      onQueueFamily(1),
      both(kind.depth),
      region(aspect(DEPTH)),
    ],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-11790 srcImage",
      withoutQueueFeature(region, DEPTH, 1, "DEPTH_COPY_ON_COMPUTE"),
    ],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-11791 srcImage",
      withoutQueueFeature(region, DEPTH, 2, "DEPTH_COPY_ON_TRANSFER"),
    ],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-11792 srcImage",
      withoutQueueFeature(region, STENCIL, 1, "STENCIL_COPY_ON_COMPUTE"),
    ],
    [
      "vkCmdCopyImageToBuffer-commandBuffer-11793 srcImage",
      withoutQueueFeature(region, STENCIL, 2, "STENCIL_COPY_ON_TRANSFER"),
    ],
    ["vkCmdCopyImageToBuffer-pRegions-00183 pRegions[0]", create("to", { size: 1023 })],
    ["vkCmdCopyImageToBuffer-dstBuffer-00191 dstBuffer", create("to", { usage: 1 })],
    ["vkCmdCopyImageToBuffer-dstBuffer-00192 dstBuffer", unbound("to")],
    ["vkCmdCopyImageToBuffer-srcImage-00186 srcImage", create("src", { usage: 2 })],
    ["vkCmdCopyImageToBuffer-srcImage-01998 srcImage", lacking(vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT)],
    ["vkCmdCopyImageToBuffer-srcImageLayout-01397 srcImageLayout", args({ srcImageLayout: READ_ONLY })],
    ["vkCmdCopyImageToBuffer-imageSubresource-07971 pRegions[0].imageExtent.width", region({ "imageOffset.x": 49 })],
    ["vkCmdCopyImageToBuffer-imageSubresource-07972 pRegions[0].imageExtent.height", region({ "imageOffset.y": 49 })],
    [
      "vkCmdCopyImageToBuffer-srcImage-07274 pRegions[0].imageOffset.x",
      create("src", kind.compressed),
      region({ "imageOffset.x": 2 }),
    ],
  ]);
});

Deno.test("the second forms number the bounds of a region differently", () =>
  assertTransfers([transferObjects(), { vkCmdCopyBufferToImage2: { pCopyBufferToImageInfo: UPLOAD } }, {
    vkCmdCopyImageToBuffer2: { pCopyImageToBufferInfo: DOWNLOAD },
  }], [
    [
      "VkCopyBufferToImageInfo2-pRegions-06223 pCopyBufferToImageInfo->pRegions[0].imageExtent.width",
      create("dst", { "extent.width": 8 }),
    ],
    [
      "VkCopyBufferToImageInfo2-pRegions-06224 pCopyBufferToImageInfo->pRegions[0].imageExtent.height",
      create("dst", { "extent.height": 8 }),
    ],
    [
      "VkCopyImageToBufferInfo2-imageOffset-00197 pCopyImageToBufferInfo->pRegions[0].imageExtent.width",
      create("src", { "extent.width": 8 }),
    ],
    [
      "VkCopyImageToBufferInfo2-imageOffset-00198 pCopyImageToBufferInfo->pRegions[0].imageExtent.height",
      create("src", { "extent.height": 8 }),
    ],
  ]));
