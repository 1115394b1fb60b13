import { vk } from "@vklint/core";
import { withDevice } from "@vklint/core/testing";
import { onQueueFamily } from "../_fixtures.ts";
import {
  assertTransfers,
  COLOR,
  create,
  DEPTH,
  editsOf,
  FIRST_LAYER,
  GENERAL,
  kind,
  lacking,
  onVulkan10,
  protect,
  protectedCommands,
  READ_ONLY,
  REMAINING,
  STENCIL,
  transferObjects,
  unbound,
} from "../copies/_fixtures.ts";

const RANGE = { ...FIRST_LAYER, levelCount: 1 };

Deno.test("a color clear names color subresources of a writable image", () => {
  const { args } = editsOf("vkCmdClearColorImage");
  const range = editsOf("vkCmdClearColorImage", "pRanges[0]").args;
  assertTransfers([transferObjects(), {
    vkCmdClearColorImage: { image: "dst", imageLayout: GENERAL, pColor: {}, pRanges: [RANGE] },
  }], [
    ["vkCmdClearColorImage-image-01993 image", lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT)],
    ["vkCmdClearColorImage-image-00002 image", create("dst", { usage: 1 })],
    ["vkCmdClearColorImage-image-01545 image", create("dst", kind.planar)],
    ["vkCmdClearColorImage-image-00003 image", unbound("dst")],
    ["vkCmdClearColorImage-imageLayout-01394 imageLayout", args({ imageLayout: READ_ONLY })],
    ["vkCmdClearColorImage-aspectMask-02498 pRanges[0].aspectMask", range({ aspectMask: DEPTH })],
    [
      "vkCmdClearColorImage-baseMipLevel-01470 pRanges[0].baseMipLevel",
      range({ baseMipLevel: 1, levelCount: REMAINING }),
    ],
    ["vkCmdClearColorImage-pRanges-01692 pRanges[0].levelCount", range({ levelCount: 2 })],
    [
      "vkCmdClearColorImage-baseArrayLayer-01472 pRanges[0].baseArrayLayer",
      range({ baseArrayLayer: 1, layerCount: REMAINING }),
    ],
    ["vkCmdClearColorImage-pRanges-01693 pRanges[0].layerCount", range({ layerCount: 2 })],
    [[], range({ levelCount: REMAINING, layerCount: REMAINING })],
    ["vkCmdClearColorImage-image-00007 image", create("dst", kind.compressed)],
    ["vkCmdClearColorImage-image-09678 image", create("dst", { format: "VK_FORMAT_R64G64B64_UINT" })],
    [[], create("dst", { format: "VK_FORMAT_R64G64_UINT" })],
    ["vkCmdClearColorImage-pColor-04961 pColor", args({ pColor: null })],
    ["vkCmdClearColorImage-commandBuffer-01805 image", protect("dst")],
    ["vkCmdClearColorImage-commandBuffer-01806 image", protectedCommands],
  ]);
});

Deno.test("a depth and stencil clear names aspects that the image has", () => {
  const { args } = editsOf("vkCmdClearDepthStencilImage");
  const range = editsOf("vkCmdClearDepthStencilImage", "pRanges[0]").args;
  const clear = {
    image: "dst",
    imageLayout: GENERAL,
    pDepthStencil: { depth: 1 },
    pRanges: [{ ...RANGE, aspectMask: DEPTH }],
  };
  const stencil = range({ aspectMask: STENCIL });
  assertTransfers([create("dst", kind.depthStencil).calls(transferObjects()), { vkCmdClearDepthStencilImage: clear }], [
    [
      "vkCmdClearDepthStencilImage-image-01994 image",
      lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT, kind.depthStencil.format),
    ],
    [
      "vkCmdClearDepthStencilImage-pRanges-02658 image",
      stencil,
      create("dst", { pNext: { sType: "VkImageStencilUsageCreateInfo", stencilUsage: 1 } }),
    ],
    ["vkCmdClearDepthStencilImage-pRanges-02659 image", stencil, create("dst", { usage: 1 })],
    ["vkCmdClearDepthStencilImage-pRanges-02660 image", create("dst", { usage: 1 })],
    ["vkCmdClearDepthStencilImage-image-00010 image", unbound("dst")],
    ["vkCmdClearDepthStencilImage-imageLayout-00012 imageLayout", args({ imageLayout: READ_ONLY })],
    ["vkCmdClearDepthStencilImage-aspectMask-02824 pRanges[0].aspectMask", range({ aspectMask: COLOR })],
    ["vkCmdClearDepthStencilImage-image-02825 pRanges[0].aspectMask", stencil, create("dst", kind.depth)],
    [
      [
        "vkCmdClearDepthStencilImage-image-02826 pRanges[0].aspectMask",
        "vkCmdClearDepthStencilImage-image-00014 image",
      ],
      args({ image: "src" }),
    ],
    [
      "vkCmdClearDepthStencilImage-baseMipLevel-01474 pRanges[0].baseMipLevel",
      range({ baseMipLevel: 1, levelCount: REMAINING }),
    ],
    ["vkCmdClearDepthStencilImage-pRanges-01694 pRanges[0].levelCount", range({ levelCount: 2 })],
    [
      "vkCmdClearDepthStencilImage-baseArrayLayer-01476 pRanges[0].baseArrayLayer",
      range({ baseArrayLayer: 1, layerCount: REMAINING }),
    ],
    ["vkCmdClearDepthStencilImage-pRanges-01695 pRanges[0].layerCount", range({ layerCount: 2 })],
    ["vkCmdClearDepthStencilImage-commandBuffer-01807 image", protect("dst")],
    ["vkCmdClearDepthStencilImage-commandBuffer-01808 image", protectedCommands],
    ["VkClearDepthStencilValue-depth-00022 pDepthStencil->depth", args({ "pDepthStencil.depth": 1.5 })],
    [[], args({ "pDepthStencil.depth": 1.5 }), withDevice({ extensions: ["VK_EXT_depth_range_unrestricted"] })],
  ]);
});

Deno.test("a fill writes whole words inside a writable buffer", () => {
  const { args } = editsOf("vkCmdFillBuffer");
  assertTransfers([transferObjects(), { vkCmdFillBuffer: { dstBuffer: "to", size: vk.VK_WHOLE_SIZE } }], [
    ["vkCmdFillBuffer-dstOffset-00024 dstOffset", args({ dstOffset: 4096 })],
    ["vkCmdFillBuffer-dstOffset-00025 dstOffset", args({ dstOffset: 2 })],
    ["vkCmdFillBuffer-size-00026 size", args({ size: 0 })],
    ["vkCmdFillBuffer-size-00027 size", args({ dstOffset: 4, size: 4096 })],
    ["vkCmdFillBuffer-size-00028 size", args({ size: 6 })],
    ["vkCmdFillBuffer-dstBuffer-00029 dstBuffer", create("to", { usage: 1 })],
    ["vkCmdFillBuffer-dstBuffer-00031 dstBuffer", unbound("to")],
    ["vkCmdFillBuffer-apiVersion-07894 commandBuffer", onVulkan10, onQueueFamily(2)],
    [[], onQueueFamily(2)],
    ["vkCmdFillBuffer-commandBuffer-01811 dstBuffer", protect("to")],
    ["vkCmdFillBuffer-commandBuffer-01812 dstBuffer", protectedCommands],
  ]);
});

Deno.test("an update writes a few whole words inside a writable buffer", () => {
  const { args } = editsOf("vkCmdUpdateBuffer");
  assertTransfers(
    [transferObjects(), { vkCmdUpdateBuffer: { dstBuffer: "to", dataSize: 8, pData: "[Binary data]" } }],
    [
      [
        ["vkCmdUpdateBuffer-dstOffset-00032 dstOffset", "vkCmdUpdateBuffer-dataSize-00033 dataSize"],
        args({ dstOffset: 4096 }),
      ],
      ["vkCmdUpdateBuffer-dstBuffer-00034 dstBuffer", create("to", { usage: 1 })],
      ["vkCmdUpdateBuffer-dstBuffer-00035 dstBuffer", unbound("to")],
      ["vkCmdUpdateBuffer-dstOffset-00036 dstOffset", args({ dstOffset: 2 })],
      ["vkCmdUpdateBuffer-dataSize-00037 dataSize", create("to", { size: 2 ** 20 }), args({ dataSize: 65540 })],
      ["vkCmdUpdateBuffer-dataSize-00038 dataSize", args({ dataSize: 6 })],
      ["vkCmdUpdateBuffer-commandBuffer-01813 dstBuffer", protect("to")],
      ["vkCmdUpdateBuffer-commandBuffer-01814 dstBuffer", protectedCommands],
    ],
  );
});
