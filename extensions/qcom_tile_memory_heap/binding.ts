// The tile memory that a command buffer has bound.
import {
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  rules,
  vk,
  type VkDeviceMemory,
} from "@vklint/core";
import { inheritanceOf } from "../vulkan/command_buffers/facts.ts";
import { heapOf, memorySize } from "../vulkan/memory/facts.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

function inheritedBy(recording: Recording): VkDeviceMemory | null {
  return linkOf(inheritanceOf(recording), "VkTileMemoryBindInfoQCOM")?.memory ?? null;
}

const bound = recordingState(inheritedBy);

export const bindingRules: Parts = [
  on(
    "vkCmdBindTileMemoryQCOM",
    ({ pTileMemoryBindInfo }, c) => bound.set(c.recording, pTileMemoryBindInfo?.memory ?? null),
  ),
  rules("VkTileMemoryBindInfoQCOM", {
    "memory-10726": ({ memory }, c) =>
      !(heapOf(c, memory.info).flags & vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM) &&
      c.fail("memory", "is not from a heap of tile memory"),
  }),
  rules("vkCmdExecuteCommands", {
    "memory-10724": ({ pCommandBuffers }, c) =>
      pCommandBuffers.map(recordingOf).forEach((secondary, i) => {
        const [inherited, own] = [secondary && inheritedBy(secondary), bound.of(c.recording)];
        if (!inherited || !own || memorySize(inherited) === memorySize(own)) return;
        c.fail(
          `pCommandBuffers[${i}]`,
          `was begun for ${memorySize(inherited)} bytes of tile memory, but the bound ${own} has ${memorySize(own)}`,
        );
      }),
  }, { when: (_, c) => c.gpu.enabled("VK_QCOM_tile_memory_heap") && c.recording.insideRenderPass }),
];
