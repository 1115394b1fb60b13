import { set } from "@vklint/core/testing";
import { vulkan } from "../vulkan/mod.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { begin, FOREIGN, stage } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { synchronization } from "./synchronization.ts";

const AT = "pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0]";
const changing = (rule, member, value, reported = member) => [
  `VkMemoryRangeBarrierKHR-${rule} ${AT}.${reported}`,
  set("vkCmdPipelineBarrier2", { [`pDependencyInfo.pNext.pMemoryRangeBarriers[0].${member}`]: value }),
];

Deno.test("a barrier on an address range has the stages, accesses and families that a buffer's may have", () => {
  const barrier = {
    dstQueueFamilyIndex: 1,
    addressRange: { address: 0x1000, size: 64 },
    addressFlags: "VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR",
  };
  holds({
    plugins: [{ name: "VK_KHR_device_address_commands", requires: [vulkan], parts: synchronization }],
    device: {
      extensions: ["VK_KHR_device_address_commands"],
      features: ["synchronization2", "bufferDeviceAddress", "deviceAddressCommands"],
    },
    valid: [
      addressableBuffer("buffer"),
      { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } }, return: 0x1000 },
      begin(),
      {
        vkCmdPipelineBarrier2: {
          pDependencyInfo: { pNext: { sType: "VkMemoryRangeBarriersInfoKHR", pMemoryRangeBarriers: [barrier] } },
        },
      },
    ],
    cases: [
      changing("srcStageMask-03929", "srcStageMask", stage.GEOMETRY),
      changing("srcAccessMask-03916", "srcAccessMask", "VK_ACCESS_2_HOST_READ_BIT"),
      changing("address-13087", "srcQueueFamilyIndex", 3),
      changing("address-13088", "dstQueueFamilyIndex", 3),
      changing("dstQueueFamilyIndex-09100", "dstQueueFamilyIndex", FOREIGN),
      changing("srcStageMask-13089", "srcStageMask", stage.HOST, "srcQueueFamilyIndex"),
    ],
  });
});
