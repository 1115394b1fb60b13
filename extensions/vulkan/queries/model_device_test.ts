import assert from "node:assert/strict";
import { DeadlockError, modelDevice } from "@vklint/core/device";
import { vulkan } from "../mod.ts";

const [WAIT, AVAILABILITY] = [2, 4];

/** Submits work that resets two timestamps and writes the first. */
function submitted() {
  const gpu = modelDevice([vulkan], { pollsUntilDone: 3 });
  const { device, queue } = gpu.open();
  const queryPool =
    gpu.vkCreateQueryPool({ device, pCreateInfo: { queryType: "VK_QUERY_TYPE_TIMESTAMP", queryCount: 2 } }).pQueryPool;
  const commandPool = gpu.vkCreateCommandPool({ device, pCreateInfo: {} }).pCommandPool;
  const { pCommandBuffers } = gpu.vkAllocateCommandBuffers({
    device,
    pAllocateInfo: { commandPool, commandBufferCount: 1 },
  });
  const [commandBuffer] = pCommandBuffers;
  gpu.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
  gpu.vkCmdResetQueryPool({ commandBuffer, queryPool, queryCount: 2 });
  gpu.vkCmdWriteTimestamp({ commandBuffer, queryPool, pipelineStage: 1 });
  gpu.vkEndCommandBuffer({ commandBuffer });
  gpu.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers }] });
  const read = (queryCount, flags = 0) =>
    gpu.vkGetQueryPoolResults({ device, queryPool, queryCount, flags, stride: 8, dataSize: 16 });
  return { gpu, queue, read };
}

Deno.test("a result is not ready until its work is waited for, or polled long enough", () => {
  const { read } = submitted();
  assert.deepEqual([1, 2, 3, 4].map(() => read(1).result), [
    "VK_NOT_READY",
    "VK_NOT_READY",
    "VK_SUCCESS",
    "VK_SUCCESS",
  ]);
  assert.equal(submitted().read(1, WAIT).result, "VK_SUCCESS");
});

Deno.test("a query that nothing writes is never available", () => {
  const { gpu, queue, read } = submitted();
  gpu.vkQueueWaitIdle({ queue });
  const { result, pData } = read(2, AVAILABILITY);
  assert.deepEqual([result, [...new Uint32Array(pData.buffer)]], ["VK_NOT_READY", [0, 1, 0, 0]]);
  assert.throws(() => read(2, WAIT), DeadlockError);
});
