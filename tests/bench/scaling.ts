// Call scripts in which one thing grows, to show that time grows no faster.
import type { ScriptCall } from "@vklint/core";
import { deviceSetup } from "@vklint/core/testing";

const device = "device";

function times(count: number, calls: (i: number) => ScriptCall[]): ScriptCall[] {
  return Array.from({ length: count }, (_, i) => calls(i)).flat();
}

function liveObjects(count: number): ScriptCall[] {
  return [
    { vkBeginCommandBuffer: { commandBuffer: "cb", pBeginInfo: {} } },
    ...times(count, (i) => [
      { vkCreateEvent: { device, pCreateInfo: {}, pEvent: i + 1 } },
      { vkCmdSetEvent: { commandBuffer: "cb", event: i + 1, stageMask: 1 } },
    ]),
    { vkEndCommandBuffer: { commandBuffer: "cb" } },
    ...times(count, (i) => [{ vkDestroyEvent: { device, event: i + 1 } }]),
  ];
}

function pendingSubmits(count: number): ScriptCall[] {
  const pNext = { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: "VK_SEMAPHORE_TYPE_TIMELINE" };
  const submit = (value: number) => ({
    pCommandBufferInfos: [{ commandBuffer: "cb" }],
    pSignalSemaphoreInfos: [{ semaphore: "timeline", value }],
  });
  return [
    { vkCreateSemaphore: { device, pCreateInfo: { pNext }, pSemaphore: "timeline" } },
    {
      vkBeginCommandBuffer: {
        commandBuffer: "cb",
        pBeginInfo: { flags: "VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT" },
      },
    },
    { vkEndCommandBuffer: { commandBuffer: "cb" } },
    ...times(count, (i) => [{ vkQueueSubmit2: { queue: "queue", pSubmits: [submit(i + 1)] } }]),
    ...times(
      count,
      (i) => [{ vkWaitSemaphores: { device, pWaitInfo: { pSemaphores: ["timeline"], pValues: [i + 1] } } }],
    ),
  ];
}

function findings(count: number): ScriptCall[] {
  return times(count, (i) => [{ vkDestroyEvent: { device, event: i + 1 } }]);
}

export const WORKLOADS: Record<string, { calls: (count: number) => ScriptCall[]; exitCode: number }> = {
  "live objects": { calls: liveObjects, exitCode: 0 },
  "pending submits": { calls: pendingSubmits, exitCode: 0 },
  "findings": { calls: findings, exitCode: 1 },
};

export function scriptOf(calls: readonly ScriptCall[]): string {
  const setup = deviceSetup({ features: ["timelineSemaphore", "synchronization2"] });
  return [...setup, ...calls].map((call) => `${JSON.stringify(call)}\n`).join("");
}
