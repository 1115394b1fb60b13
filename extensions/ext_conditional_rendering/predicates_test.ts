import assert from "node:assert/strict";
import { append, mismatches, repeat, replace, set, without } from "@vklint/core/testing";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { extConditionalRendering } from "./mod.ts";

const AT = "pConditionalRenderingBegin";
const offset = (value) => set("vkCmdBeginConditionalRenderingEXT", { [`${AT}.offset`]: value });
const range = (values) =>
  set("vkCmdBeginConditionalRendering2EXT", { [`${AT}.addressRange`]: { address: 0x10000, size: 4, ...values } });
const usage = "VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT|VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT";
const INHERITANCE = "VkCommandBufferInheritanceConditionalRenderingInfoEXT";
const suite = {
  plugins: [extConditionalRendering],
  device: {
    extensions: ["VK_EXT_conditional_rendering", "VK_KHR_device_address_commands"],
    features: ["conditionalRendering", "inheritedConditionalRendering", "bufferDeviceAddress", "deviceAddressCommands"],
  },
};
const start = [addressableBuffer("visible", { usage }), { vkBeginCommandBuffer: { pBeginInfo: {} } }];

Deno.test("the predicate is an aligned word of a bound buffer made for it", () => {
  const pInheritanceInfo = { pNext: { sType: INHERITANCE, conditionalRenderingEnable: true } };
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        start,
        { vkCmdBeginConditionalRenderingEXT: { [AT]: { buffer: "visible", offset: 1020 } } },
        { vkBeginCommandBuffer: { commandBuffer: "secondary", pBeginInfo: { pInheritanceInfo } } },
      ],
      cases: [
        [`VkConditionalRenderingBeginInfoEXT-buffer-01981 ${AT}->buffer`, replace("vkBindBufferMemory")],
        [
          `VkConditionalRenderingBeginInfoEXT-buffer-01982 ${AT}->buffer`,
          set("vkCreateBuffer", { "pCreateInfo.usage": 1 }),
        ],
        [`VkConditionalRenderingBeginInfoEXT-offset-01983 ${AT}->offset`, offset(1024)],
        [`VkConditionalRenderingBeginInfoEXT-offset-01984 ${AT}->offset`, offset(2)],
        [
          `${INHERITANCE}-conditionalRenderingEnable-01977 pBeginInfo->pInheritanceInfo->pNext<${INHERITANCE}>.conditionalRenderingEnable`,
          without("inheritedConditionalRendering"),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a predicate given by address is an aligned word too", () => {
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        start,
        { vkGetBufferDeviceAddress: { pInfo: { buffer: "visible" } }, return: 0x10000 },
        { vkCmdBeginConditionalRendering2EXT: { [AT]: { addressRange: { address: 0x10000, size: 4 } } } },
      ],
      cases: [
        [
          `VkConditionalRenderingBeginInfo2EXT-addressRange-13064 ${AT}->addressRange.address`,
          set("vkCreateBuffer", { "pCreateInfo.usage": 0x20000 }),
        ],
        [
          `VkConditionalRenderingBeginInfo2EXT-addressRange-13065 ${AT}->addressRange.address`,
          range({ address: 0x10002 }),
        ],
        [`VkConditionalRenderingBeginInfo2EXT-addressRange-13066 ${AT}->addressRange.size`, range({ size: 2 })],
        [
          "vkQueueSubmit-pCommandBuffers-00070 pSubmits[0].pCommandBuffers[0]",
          append({ vkCmdEndConditionalRenderingEXT: {} }, { vkEndCommandBuffer: {} }),
          append({ vkDestroyBuffer: { buffer: "visible" } }, {
            vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] },
          }),
        ],
        ["vkCmdBeginConditionalRendering2EXT-None-13063 commandBuffer", repeat("vkCmdBeginConditionalRendering2EXT")],
      ],
    }),
    [],
  );
});
