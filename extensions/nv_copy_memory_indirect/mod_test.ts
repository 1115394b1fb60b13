import { withDevice, without } from "@vklint/core/testing";
import { onQueueFamily } from "../vulkan/_fixtures.ts";
import { nvCopyMemoryIndirect } from "./mod.ts";
import {
  addressedObjects,
  assertTransfers,
  create,
  editsOf,
  FIRST_LAYER,
  GENERAL,
} from "../vulkan/copies/_fixtures.ts";

const queues = (flags) =>
  withDevice({ limits: { "VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR.supportedQueues": flags } });
const [copy, toImage] = ["vkCmdCopyMemoryIndirectNV", "vkCmdCopyMemoryToImageIndirectNV"].map((command) =>
  editsOf(command).args
);

Deno.test("indirect copies need their feature, a queue that has them, and aligned commands", () =>
  assertTransfers(
    [
      addressedObjects(),
      { vkCmdCopyMemoryIndirectNV: { copyBufferAddress: 4096, copyCount: 1, stride: 24 } },
      {
        vkCmdCopyMemoryToImageIndirectNV: {
          copyBufferAddress: 4096,
          stride: 56,
          dstImage: "dst",
          dstImageLayout: GENERAL,
          pImageSubresources: [FIRST_LAYER],
        },
      },
    ],
    [
      [
        ["vkCmdCopyMemoryIndirectNV-None-07653", "vkCmdCopyMemoryToImageIndirectNV-None-07660"],
        without("indirectCopy"),
      ],
      [
        [
          "vkCmdCopyMemoryIndirectNV-commandBuffer-07656 commandBuffer",
          "vkCmdCopyMemoryToImageIndirectNV-commandBuffer-10956 commandBuffer",
        ],
        queues(1),
        onQueueFamily(1),
      ],
      ["vkCmdCopyMemoryIndirectNV-copyBufferAddress-07654 copyBufferAddress", copy({ copyBufferAddress: 4098 })],
      ["vkCmdCopyMemoryIndirectNV-stride-07655 stride", copy({ stride: 20 })],
      ["vkCmdCopyMemoryToImageIndirectNV-offset-07676 copyBufferAddress", toImage({ copyBufferAddress: 4098 })],
      ["vkCmdCopyMemoryToImageIndirectNV-stride-07677 stride", toImage({ stride: 52 })],
      ["vkCmdCopyMemoryToImageIndirectNV-dstImage-07973 dstImage", create("dst", { samples: 4 })],
    ],
    { extensions: ["VK_NV_copy_memory_indirect"], features: ["bufferDeviceAddress", "indirectCopy"] },
    [nvCopyMemoryIndirect],
  ));
