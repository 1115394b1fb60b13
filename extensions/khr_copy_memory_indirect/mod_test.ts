import { vk } from "@vklint/core";
import { append, withDevice, without } from "@vklint/core/testing";
import { onQueueFamily } from "../vulkan/_fixtures.ts";
import { submit } from "../vulkan/synchronization/_fixtures.ts";
import { khrCopyMemoryIndirect } from "./mod.ts";
import {
  addressedObjects,
  assertTransfers,
  create,
  DEPTH,
  editsOf,
  FIRST_LAYER,
  GENERAL,
  kind,
  lacking,
  protect,
  protectedCommands,
  READ_ONLY,
  STENCIL,
  unbound,
} from "../vulkan/copies/_fixtures.ts";

const queues = (flags) =>
  withDevice({ limits: { "VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR.supportedQueues": flags } });
const copyAddressRange = { address: 4096, size: 112, stride: 56 };
const notIndirect = create("from", { usage: vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT });
const assertCall = (call, cases) =>
  assertTransfers([addressedObjects(), call], cases, {
    extensions: ["VK_KHR_copy_memory_indirect"],
    features: ["bufferDeviceAddress", "indirectMemoryCopy", "indirectMemoryToImageCopy"],
  }, [khrCopyMemoryIndirect]);

Deno.test("an indirect copy of memory reads its commands from an indirect buffer", () => {
  const { args } = editsOf("vkCmdCopyMemoryIndirectKHR", "pCopyMemoryIndirectInfo");
  assertCall({ vkCmdCopyMemoryIndirectKHR: { pCopyMemoryIndirectInfo: { copyCount: 2, copyAddressRange } } }, [
    ["vkCmdCopyMemoryIndirectKHR-indirectMemoryCopy-10935", without("indirectMemoryCopy")],
    ["vkCmdCopyMemoryIndirectKHR-commandBuffer-10936 commandBuffer", queues(1), onQueueFamily(1)],
    ["vkCmdCopyMemoryIndirectKHR-commandBuffer-10937 commandBuffer", protectedCommands],
    [
      "VkCopyMemoryIndirectInfoKHR-srcCopyFlags-10940 pCopyMemoryIndirectInfo->srcCopyFlags",
      args({ srcCopyFlags: "VK_ADDRESS_COPY_PROTECTED_BIT_KHR" }),
    ],
    [
      "VkCopyMemoryIndirectInfoKHR-dstCopyFlags-10941 pCopyMemoryIndirectInfo->dstCopyFlags",
      args({ dstCopyFlags: "VK_ADDRESS_COPY_PROTECTED_BIT_KHR" }),
    ],
    [
      "VkCopyMemoryIndirectInfoKHR-copyAddressRange-10942 pCopyMemoryIndirectInfo->copyAddressRange.address",
      args({ "copyAddressRange.address": 4098 }),
    ],
    [
      "VkCopyMemoryIndirectInfoKHR-copyAddressRange-10943 pCopyMemoryIndirectInfo->copyAddressRange.stride",
      args({ "copyAddressRange.stride": 20 }),
    ],
    ["VkCopyMemoryIndirectInfoKHR-copyCount-10944 pCopyMemoryIndirectInfo->copyCount", args({ copyCount: 3 })],
    [
      "VkCopyMemoryIndirectInfoKHR-copyAddressRange-12210 pCopyMemoryIndirectInfo->copyAddressRange.address",
      notIndirect,
    ],
  ]);
});

Deno.test("an indirect copy to an image names subresources that it can write", () => {
  const { args } = editsOf("vkCmdCopyMemoryToImageIndirectKHR", "pCopyMemoryToImageIndirectInfo");
  const layers = (members) => args({ pImageSubresources: [{ ...FIRST_LAYER, ...members }] });
  const pCopyMemoryToImageIndirectInfo = {
    copyAddressRange,
    dstImage: "dst",
    dstImageLayout: GENERAL,
    pImageSubresources: [FIRST_LAYER],
  };
  assertCall({ vkCmdCopyMemoryToImageIndirectKHR: { pCopyMemoryToImageIndirectInfo } }, [
    ["vkCmdCopyMemoryToImageIndirectKHR-indirectMemoryToImageCopy-10947", without("indirectMemoryToImageCopy")],
    ["vkCmdCopyMemoryToImageIndirectKHR-commandBuffer-10948 commandBuffer", queues(1), onQueueFamily(1)],
    ["vkCmdCopyMemoryToImageIndirectKHR-commandBuffer-10949 commandBuffer", protectedCommands],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-copyCount-10951 pCopyMemoryToImageIndirectInfo->copyCount",
      args({ pImageSubresources: [FIRST_LAYER, FIRST_LAYER, FIRST_LAYER] }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-copyAddressRange-10952 pCopyMemoryToImageIndirectInfo->copyAddressRange.address",
      args({ "copyAddressRange.address": 4098 }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-copyAddressRange-10953 pCopyMemoryToImageIndirectInfo->copyAddressRange.stride",
      args({ "copyAddressRange.stride": 58 }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-copyAddressRange-12213 pCopyMemoryToImageIndirectInfo->copyAddressRange.address",
      notIndirect,
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-10955 pCopyMemoryToImageIndirectInfo->dstImage",
      lacking(vk.VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-10974 pCopyMemoryToImageIndirectInfo->dstImage",
      lacking(vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
    ],
    ["VkCopyMemoryToImageIndirectInfoKHR-dstImage-07661 pCopyMemoryToImageIndirectInfo->dstImage", protect("dst")],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-07664 pCopyMemoryToImageIndirectInfo->dstImage",
      create("dst", { usage: 1 }),
    ],
    ["VkCopyMemoryToImageIndirectInfoKHR-dstImage-07665 pCopyMemoryToImageIndirectInfo->dstImage", unbound("dst")],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-07673 pCopyMemoryToImageIndirectInfo->dstImage",
      create("dst", kind.subsampled),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImageLayout-07669 pCopyMemoryToImageIndirectInfo->dstImageLayout",
      args({ dstImageLayout: READ_ONLY }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImageLayout-07667 pSubmits[0].pCommandBuffers[0]",
      append({ vkEndCommandBuffer: {} }, submit()),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-aspectMask-07662 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask",
      create("dst", kind.depthStencil),
      layers({ aspectMask: DEPTH | STENCIL }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-aspectMask-12287 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask",
      layers({ aspectMask: DEPTH }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-commandBuffer-07674 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask",
      onQueueFamily(1),
      create("dst", kind.depth),
      layers({ aspectMask: DEPTH }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-mipLevel-07670 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].mipLevel",
      layers({ mipLevel: 1 }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-12288 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount",
      layers({ layerCount: 2 }),
    ],
    [[], create("dst", kind.solid), layers({ layerCount: 8 })],
    [
      [
        "VkCopyMemoryToImageIndirectInfoKHR-dstImage-12289 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount",
        "VkCopyMemoryToImageIndirectInfoKHR-dstImage-12292 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].baseArrayLayer",
      ],
      create("dst", kind.solid),
      layers({ baseArrayLayer: 9 }),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-12290 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount",
      create("dst", kind.solidBlocks),
    ],
    [
      "VkCopyMemoryToImageIndirectInfoKHR-dstImage-12291 pCopyMemoryToImageIndirectInfo->pImageSubresources[0].baseArrayLayer",
      create("dst", kind.solidBlocks),
      layers({ baseArrayLayer: 7 }),
    ],
  ]);
});
