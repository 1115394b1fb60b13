import { append, repeat, replace, set } from "@vklint/core/testing";
import { assertCases, editor, GROUP, memory, WHOLE_SIZE } from "../resources/_case_fixtures.ts";
import { allocateMemory } from "../resources/_fixtures.ts";

const allocate = allocateMemory("memory", { allocationSize: 1000, memoryTypeIndex: 1 });
const bytes = { memory: "memory", offset: 64, size: 128 };
const mapped = (args) => set("vkMapMemory", args);
const mapped2 = editor("vkMapMemory2", "pMemoryMapInfo");
const flushed = editor("vkFlushMappedMemoryRanges", "pMemoryRanges[0]");

Deno.test("host-visible memory is mapped once, within its size", () =>
  assertCases({
    valid: [allocate, { vkMapMemory: bytes }, { vkUnmapMemory: { memory: "memory" } }],
    cases: [
      ["vkMapMemory-memory-00678 memory", repeat("vkMapMemory")],
      ["vkMapMemory-offset-00679 offset", mapped({ offset: 1000, size: WHOLE_SIZE })],
      ["vkMapMemory-size-00680 size", mapped({ size: 0 })],
      ["vkMapMemory-size-00681 size", mapped({ size: 937 })],
      ["vkMapMemory-memory-00682 memory", memory({ memoryTypeIndex: 0 })],
      ["vkMapMemory-memory-00683 memory", GROUP],
      ["vkUnmapMemory-memory-00689 memory", repeat("vkUnmapMemory")],
      [[], append({ vkMapMemory: bytes })],
    ],
  }));

Deno.test("the second form of mapping has the same rules", () =>
  assertCases({
    valid: [allocate, { vkMapMemory2: { pMemoryMapInfo: bytes } }, {
      vkUnmapMemory2: { pMemoryUnmapInfo: { memory: "memory" } },
    }],
    cases: [
      ["VkMemoryMapInfo-memory-07958 pMemoryMapInfo->memory", repeat("vkMapMemory2")],
      ["VkMemoryMapInfo-offset-07959 pMemoryMapInfo->offset", mapped2({ offset: 1000, size: WHOLE_SIZE })],
      ["VkMemoryMapInfo-size-07960 pMemoryMapInfo->size", mapped2({ size: 0 })],
      ["VkMemoryMapInfo-size-07961 pMemoryMapInfo->size", mapped2({ size: 937 })],
      ["VkMemoryMapInfo-memory-07962 pMemoryMapInfo->memory", memory({ memoryTypeIndex: 0 })],
      ["VkMemoryMapInfo-memory-07963 pMemoryMapInfo->memory", GROUP],
      ["VkMemoryUnmapInfo-memory-07964 pMemoryUnmapInfo->memory", repeat("vkUnmapMemory2")],
      [[], append({ vkMapMemory: bytes })],
    ],
  }));

Deno.test("a flush covers whole atoms of what is mapped", () =>
  assertCases({
    device: { limits: { nonCoherentAtomSize: 64 } },
    valid: [allocate, { vkMapMemory: bytes }, { vkFlushMappedMemoryRanges: { pMemoryRanges: [bytes] } }],
    cases: [
      ["VkMappedMemoryRange-memory-00684 pMemoryRanges[0].memory", replace("vkMapMemory")],
      [
        "VkMappedMemoryRange-memory-00684 pMemoryRanges[0].memory",
        set("vkMapMemory", { return: "VK_ERROR_MEMORY_MAP_FAILED" }),
      ],
      ["VkMappedMemoryRange-size-00685 pMemoryRanges[0].size", flushed({ size: 192 })],
      ["VkMappedMemoryRange-size-00685 pMemoryRanges[0].offset", flushed({ offset: 0 })],
      ["VkMappedMemoryRange-size-00686 pMemoryRanges[0].offset", flushed({ offset: 256, size: WHOLE_SIZE })],
      ["VkMappedMemoryRange-offset-00687 pMemoryRanges[0].offset", flushed({ offset: 65, size: 64 })],
      ["VkMappedMemoryRange-size-01389 pMemoryRanges[0].size", mapped({ size: 100 }), flushed({ size: WHOLE_SIZE })],
      ["VkMappedMemoryRange-size-01390 pMemoryRanges[0].size", flushed({ size: 100 })],
      [[], mapped({ size: WHOLE_SIZE }), flushed({ size: 936 })],
      [[], mapped({ size: WHOLE_SIZE }), flushed({ size: WHOLE_SIZE })],
    ],
  }));
