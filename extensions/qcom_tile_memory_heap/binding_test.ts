import { append, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { begin } from "../vulkan/command_buffers/_fixtures.ts";
import {
  beginInheriting,
  beginRenderPass,
  endSecondary,
  executeSecondary,
  renderPassObjects,
} from "../vulkan/render_pass/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { qcomTileMemoryHeap } from "./mod.ts";

const tile = (name, allocationSize) => allocateMemory(name, { allocationSize, memoryTypeIndex: 2 });
const heaps = set("vkGetPhysicalDeviceMemoryProperties", {
  "pMemoryProperties.memoryHeaps[1]": { size: 2 ** 20, flags: "VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM" },
  "pMemoryProperties.memoryTypes[2]": { propertyFlags: 1, heapIndex: 1 },
});
const run = (bound, inherited = bound) =>
  append(
    tile("small", 1024),
    tile("large", 2048),
    beginInheriting({ renderPass: "render pass", pNext: link("VkTileMemoryBindInfoQCOM", { memory: inherited }) }),
    endSecondary,
    begin(),
    { vkCmdBindTileMemoryQCOM: { pTileMemoryBindInfo: { memory: bound } } },
    beginRenderPass("VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS"),
    executeSecondary,
  );

Deno.test("bound tile memory is from its heap, and as large as a secondary expects", () =>
  assertCases({
    plugins: [qcomTileMemoryHeap],
    device: { extensions: ["VK_QCOM_tile_memory_heap"], features: ["tileMemoryHeap"] },
    valid: [renderPassObjects, allocateMemory("plain", { allocationSize: 1024 })],
    cases: [
      [[], heaps, run("small")],
      ["VkTileMemoryBindInfoQCOM-memory-10726 pTileMemoryBindInfo->memory", heaps, run("plain", "small")],
      ["vkCmdExecuteCommands-memory-10724 pCommandBuffers[0]", heaps, run("small", "large")],
    ],
  }));
