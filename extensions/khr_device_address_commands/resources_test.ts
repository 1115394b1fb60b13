import { vk } from "@vklint/core";
import { after, before, set } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, memoryType, only } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const SHADER_DEVICE_ADDRESS = vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
const TRANSFER_DST = vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
const TRANSFORM_FEEDBACK_BUFFER = vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT;
const PROTECTED = vk.VK_BUFFER_CREATE_PROTECTED_BIT;
const STORAGE_BUFFER = vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;

const PLAIN = SHADER_DEVICE_ADDRESS | TRANSFER_DST;
const FEEDBACK = "TRANSFORM_FEEDBACK_BUFFER_USAGE";
const flag = (name) => `VK_ADDRESS_COMMAND_${name}_BIT_KHR`;
const fill = (args) => set("vkCmdFillMemoryKHR", args);
const feedback = buffer({ usage: PLAIN | TRANSFORM_FEEDBACK_BUFFER });
const destroy = { vkDestroyBuffer: { buffer: "buffer" } };

Deno.test("an address range lies in a live buffer, which its flags describe", () =>
  assertCases({
    plugins: only(resourceRules),
    device: {
      extensions: ["VK_KHR_device_address_commands", "VK_EXT_transform_feedback"],
      features: ["bufferDeviceAddress", "deviceAddressCommands"],
      limits: { protectedNoFault: false },
    },
    valid: [
      addressableBuffer("buffer", { usage: PLAIN }),
      { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } }, return: 4096 },
      { vkBeginCommandBuffer: { pBeginInfo: {} } },
      { vkCmdFillMemoryKHR: { pDstRange: { address: 4096, size: 1024 } } },
      { vkEndCommandBuffer: {} },
      { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } },
    ],
    cases: [
      ["VkDeviceAddressRangeKHR-size-11411 pDstRange->address", fill({ "pDstRange.address": 0 })],
      ["VkDeviceAddress-size-11364 pDstRange->address", fill({ "pDstRange.address": 8192 })],
      [
        [],
        fill({ "pDstRange.address": 8192 }),
        before("vkBeginCommandBuffer", addressableBuffer("other"), {
          vkGetBufferDeviceAddress: { pInfo: { buffer: "other" } },
        }),
      ],
      ["VkDeviceAddressRangeKHR-address-11365 pDstRange->size", fill({ "pDstRange.address": 4100 })],
      [
        "VkDeviceAddress-None-10894 pDstRange->address",
        before("vkCmdFillMemoryKHR", { vkFreeMemory: { memory: "buffer memory" } }),
      ],
      [
        "VkStridedDeviceAddressRangeKHR-stride-10957 pBindingInfos[0].addressRange.stride",
        after("vkCmdFillMemoryKHR", {
          vkCmdBindVertexBuffers3KHR: { pBindingInfos: [{ addressRange: { address: 4096, size: 4, stride: 8 } }] },
        }),
      ],
      ["vkQueueSubmit-pCommandBuffers-00070 pSubmits[0].pCommandBuffers[0]", before("vkQueueSubmit", destroy)],
      [
        [],
        before("vkBeginCommandBuffer", addressableBuffer("alias", { usage: PLAIN }), {
          vkGetBufferDeviceAddress: { pInfo: { buffer: "alias" } },
          return: 4096,
        }),
        before("vkQueueSubmit", destroy),
      ],
      [
        "vkCmdFillMemoryKHR-pDstRange-13098 dstFlags",
        buffer({ flags: PROTECTED }),
        memoryType(0x21),
        features("protectedMemory"),
      ],
      ["vkCmdFillMemoryKHR-pDstRange-13099 dstFlags", fill({ dstFlags: flag("PROTECTED") })],
      [
        "vkCmdFillMemoryKHR-dstFlags-13100 dstFlags",
        buffer({ usage: PLAIN | STORAGE_BUFFER }),
        fill({ dstFlags: [flag("STORAGE_BUFFER_USAGE"), flag("UNKNOWN_STORAGE_BUFFER_USAGE")] }),
      ],
      [
        "vkCmdFillMemoryKHR-dstFlags-13101 dstFlags",
        feedback,
        fill({ dstFlags: [flag(FEEDBACK), flag(`UNKNOWN_${FEEDBACK}`)] }),
      ],
      ["vkCmdFillMemoryKHR-pDstRange-13122 dstFlags", buffer({ usage: PLAIN | STORAGE_BUFFER })],
      ["vkCmdFillMemoryKHR-pDstRange-13123 dstFlags", fill({ dstFlags: flag("STORAGE_BUFFER_USAGE") })],
      ["vkCmdFillMemoryKHR-pDstRange-13124 dstFlags", feedback],
      ["vkCmdFillMemoryKHR-pDstRange-13125 dstFlags", fill({ dstFlags: flag(FEEDBACK) })],
    ],
  }));
