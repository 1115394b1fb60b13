import { vk } from "@vklint/core";
import { before } from "@vklint/core/testing";
import { onQueueFamily } from "../vulkan/_fixtures.ts";
import {
  addressedObjects,
  assertTransfers,
  create,
  DEPTH,
  editsOf,
  EXTENT,
  FIRST_LAYER,
  GENERAL,
  kind,
  PLANE_1,
  protect,
  protectedCommands,
  READ_ONLY,
  withGranularity,
} from "../vulkan/copies/_fixtures.ts";
import { move } from "../vulkan/image_layouts/_fixtures.ts";
import { only } from "../vulkan/resources/_case_fixtures.ts";
import { copyRules } from "./copies.ts";

const PROTECTED = "VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR";
const [FROM, TO] = [4096, 8192].map((address) => ({ address, size: 1024 }));
const REGION = { addressRange: FROM, imageSubresource: FIRST_LAYER, imageLayout: GENERAL, imageExtent: EXTENT };
const withoutTransfers = (name) => create(name, { usage: vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT });
const assertCall = (call, cases) =>
  assertTransfers([addressedObjects(), call], cases, {
    extensions: ["VK_KHR_device_address_commands"],
    features: ["bufferDeviceAddress", "deviceAddressCommands"],
  }, only(copyRules));

Deno.test("fills and updates write whole words of a writable range", () => {
  const [fill, update] = ["vkCmdFillMemoryKHR", "vkCmdUpdateMemoryKHR"].map((command) => editsOf(command).args);
  assertCall([{ vkCmdFillMemoryKHR: { pDstRange: FROM } }, {
    vkCmdUpdateMemoryKHR: { pDstRange: TO, dataSize: 8, pData: "[Binary data]" },
  }], [
    ["vkCmdFillMemoryKHR-dstRange-13000 pDstRange->address", withoutTransfers("from")],
    ["vkCmdFillMemoryKHR-pDstRange-13001 pDstRange->address", fill({ "pDstRange.address": 4098 })],
    ["vkCmdFillMemoryKHR-pDstRange-13002 pDstRange->size", fill({ "pDstRange.size": 6 })],
    ["vkCmdFillMemoryKHR-commandBuffer-13003 dstFlags", fill({ dstFlags: PROTECTED })],
    [
      ["vkCmdFillMemoryKHR-commandBuffer-13004 dstFlags", "vkCmdUpdateMemoryKHR-commandBuffer-13011 dstFlags"],
      protectedCommands,
    ],
    ["vkCmdUpdateMemoryKHR-dstRange-13005 pDstRange->address", withoutTransfers("to")],
    ["vkCmdUpdateMemoryKHR-pDstRange-13006 pDstRange->address", update({ "pDstRange.address": 8194 })],
    ["vkCmdUpdateMemoryKHR-pDstRange-13007 pDstRange->size", update({ "pDstRange.size": 65540 })],
    ["vkCmdUpdateMemoryKHR-dataSize-13008 dataSize", update({ dataSize: 1028 })],
    ["vkCmdUpdateMemoryKHR-dataSize-13009 dataSize", update({ dataSize: 6 })],
    ["vkCmdUpdateMemoryKHR-commandBuffer-13010 dstFlags", update({ dstFlags: PROTECTED })],
  ]);
});

Deno.test("a copy between ranges reads nothing that it writes", () => {
  const { args, region } = editsOf("vkCmdCopyMemoryKHR", "pCopyMemoryInfo");
  assertCall({ vkCmdCopyMemoryKHR: { pCopyMemoryInfo: { pRegions: [{ srcRange: FROM, dstRange: TO }] } } }, [
    ["vkCmdCopyMemoryKHR-commandBuffer-13012 pCopyMemoryInfo->pRegions[0].srcFlags", region({ srcFlags: PROTECTED })],
    ["vkCmdCopyMemoryKHR-commandBuffer-13013 pCopyMemoryInfo->pRegions[0].dstFlags", region({ dstFlags: PROTECTED })],
    ["vkCmdCopyMemoryKHR-commandBuffer-13014 pCopyMemoryInfo->pRegions[0].dstFlags", protectedCommands],
    ["VkCopyDeviceMemoryInfoKHR-srcRange-13015 pCopyMemoryInfo->pRegions[0]", region({ "dstRange.address": 5119 })],
    [[], region({ "dstRange.address": 5120 })],
    ["VkDeviceMemoryCopyKHR-size-13016 pCopyMemoryInfo->pRegions[0].dstRange.size", region({ "dstRange.size": 1023 })],
    ["VkDeviceMemoryCopyKHR-srcRange-13017 pCopyMemoryInfo->pRegions[0].srcRange.address", withoutTransfers("from")],
    ["VkDeviceMemoryCopyKHR-dstRange-13018 pCopyMemoryInfo->pRegions[0].dstRange.address", withoutTransfers("to")],
    [[], args({ "pRegions[1]": { srcRange: { ...FROM, address: 5120 }, dstRange: { ...TO, address: 9216 } } })],
  ]);
});

Deno.test("a copy from a range to an image suits both", () => {
  const { args, region } = editsOf("vkCmdCopyMemoryToImageKHR", "pCopyMemoryInfo");
  const aspect = (mask) => region({ "imageSubresource.aspectMask": mask });
  const odd = region({ "addressRange.address": 4097 });
  assertCall({ vkCmdCopyMemoryToImageKHR: { pCopyMemoryInfo: { image: "dst", pRegions: [REGION] } } }, [
    [
      "vkCmdCopyMemoryToImageKHR-commandBuffer-13102 pCopyMemoryInfo->pRegions[0].addressFlags",
      region({ addressFlags: PROTECTED }),
    ],
    ["vkCmdCopyMemoryToImageKHR-commandBuffer-13103 pCopyMemoryInfo->image", protect("dst")],
    ["vkCmdCopyMemoryToImageKHR-commandBuffer-13021 pCopyMemoryInfo->image", protectedCommands],
    [
      "vkCmdCopyMemoryToImageKHR-commandBuffer-13104 pCopyMemoryInfo->pRegions[0].addressRange.address",
      onQueueFamily(2),
      create("dst", { format: "VK_FORMAT_R8_UNORM" }),
      odd,
    ],
    [
      "vkCmdCopyMemoryToImageKHR-imageOffset-13105 pCopyMemoryInfo->pRegions[0].imageOffset.x",
      withGranularity(8),
      region({ "imageOffset.x": 4 }),
    ],
    [
      "vkCmdCopyMemoryToImageKHR-commandBuffer-13106 pCopyMemoryInfo->pRegions[0].imageSubresource.aspectMask",
      onQueueFamily(1),
      create("dst", kind.depth),
      aspect(DEPTH),
    ],
    [
      "vkCmdCopyMemoryToImageKHR-imageLayout-13019 pCopyMemoryInfo->pRegions[0].imageLayout",
      region({ imageLayout: READ_ONLY }),
    ],
    ["vkCmdCopyMemoryToImageKHR-pCopyMemoryInfo-13020 pCopyMemoryInfo->image", create("dst", { usage: 1 })],
    [
      "vkCmdCopyMemoryToImageKHR-addressRange-13128 pCopyMemoryInfo->pRegions[0].addressRange.address",
      withoutTransfers("from"),
    ],
    ["VkCopyDeviceMemoryImageInfoKHR-image-13029 pCopyMemoryInfo->pRegions[0].addressRange.address", odd],
    [
      "VkCopyDeviceMemoryImageInfoKHR-image-13030 pCopyMemoryInfo->pRegions[0].addressRange.address",
      odd,
      create("dst", kind.planar),
      aspect(PLANE_1),
    ],
    [
      "VkCopyDeviceMemoryImageInfoKHR-image-13031 pCopyMemoryInfo->pRegions[0].addressRange.address",
      odd,
      create("dst", kind.depth),
      aspect(DEPTH),
    ],
    [
      "VkCopyDeviceMemoryImageInfoKHR-pRegions-13032 pCopyMemoryInfo->pRegions[0].imageExtent.height",
      region({ "imageOffset.y": 49 }),
    ],
    [
      "VkCopyDeviceMemoryImageInfoKHR-addressRange-13026 pCopyMemoryInfo->pRegions[1]",
      args({ "pRegions[1]": { ...REGION, imageOffset: { x: 16 } } }),
    ],
    [
      "VkCopyDeviceMemoryImageInfoKHR-imageLayout-13028 pCopyMemoryInfo->pRegions[0].imageLayout",
      before("vkCmdCopyMemoryToImageKHR", move("UNDEFINED", "TRANSFER_DST", {}, { image: "dst" })),
    ],
    [
      "VkDeviceMemoryImageCopyKHR-size-13037 pCopyMemoryInfo->pRegions[0].addressRange.size",
      region({ addressRowLength: 17 }),
    ],
  ]);
});

Deno.test("a copy from an image to a range suits both", () => {
  const { region } = editsOf("vkCmdCopyImageToMemoryKHR", "pCopyMemoryInfo");
  assertCall({ vkCmdCopyImageToMemoryKHR: { pCopyMemoryInfo: { image: "dst", pRegions: [REGION] } } }, [
    [
      "vkCmdCopyImageToMemoryKHR-imageLayout-13023 pCopyMemoryInfo->pRegions[0].imageLayout",
      region({ imageLayout: READ_ONLY }),
    ],
    ["vkCmdCopyImageToMemoryKHR-pCopyMemoryInfo-13024 pCopyMemoryInfo->image", create("dst", { usage: 2 })],
    ["vkCmdCopyImageToMemoryKHR-commandBuffer-13025 pCopyMemoryInfo->pRegions[0].addressFlags", protectedCommands],
    [
      "vkCmdCopyImageToMemoryKHR-addressRange-13129 pCopyMemoryInfo->pRegions[0].addressRange.address",
      withoutTransfers("from"),
    ],
  ]);
});

Deno.test("query results are copied to a writable range", () =>
  assertCall([
    {
      vkCreateQueryPool: {
        pCreateInfo: { queryType: "VK_QUERY_TYPE_OCCLUSION", queryCount: 1 },
        pQueryPool: "queries",
      },
    },
    { vkCmdCopyQueryPoolResultsToMemoryKHR: { queryPool: "queries", queryCount: 1, pDstRange: { ...TO, stride: 4 } } },
  ], [["vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-13080 pDstRange->address", withoutTransfers("to")]]));
