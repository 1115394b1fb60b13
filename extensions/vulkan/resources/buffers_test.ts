import assert from "node:assert/strict";
import { mismatches, set, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";

const info = (values) => set("vkCreateBuffer", values);

Deno.test("a buffer's size, usage and flags must suit the device", () => {
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { features: ["sparseBinding"], limits: { maxBufferSize: 1024 } },
      valid: [{
        vkCreateBuffer: {
          pCreateInfo: { flags: "VK_BUFFER_CREATE_SPARSE_BINDING_BIT", size: 64, usage: 1 },
          pBuffer: "buffer",
        },
      }],
      cases: [
        ["VkBufferCreateInfo-size-00912 pCreateInfo->size", info({ "pCreateInfo.size": 0 })],
        ["VkBufferCreateInfo-size-06409 pCreateInfo->size", info({ "pCreateInfo.size": 1025 })],
        ["VkBufferCreateInfo-flags-00915 pCreateInfo->flags", without("sparseBinding")],
        ["VkBufferCreateInfo-None-09500 pCreateInfo->usage", info({ "pCreateInfo.usage": 0 })],
        [
          [],
          info({ "pCreateInfo.usage": 0, "pCreateInfo.pNext": { sType: "VkBufferUsageFlags2CreateInfo", usage: 1 } }),
        ],
      ],
    }),
    [],
  );
});
