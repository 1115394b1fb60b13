import { assertCases, memory } from "../vulkan/resources/_case_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { extMemoryPriority } from "./mod.ts";

Deno.test("an allocation's priority is from 0 to 1", () =>
  assertCases({
    plugins: [extMemoryPriority],
    device: { extensions: ["VK_EXT_memory_priority"] },
    valid: [allocateMemory("memory", { pNext: link("VkMemoryPriorityAllocateInfoEXT", { priority: 1 }) })],
    cases: [
      [
        "VkMemoryPriorityAllocateInfoEXT-priority-02602 pAllocateInfo->pNext<VkMemoryPriorityAllocateInfoEXT>.priority",
        memory({ "pNext.priority": 1.5 }),
      ],
    ],
  }));
