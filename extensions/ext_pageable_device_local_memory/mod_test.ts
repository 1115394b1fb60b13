import { set } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { extPageableDeviceLocalMemory } from "./mod.ts";

Deno.test("a changed priority is from 0 to 1", () =>
  assertCases({
    plugins: [extPageableDeviceLocalMemory],
    device: { extensions: ["VK_EXT_pageable_device_local_memory", "VK_EXT_memory_priority"] },
    valid: [allocateMemory("memory"), { vkSetDeviceMemoryPriorityEXT: { memory: "memory" } }],
    cases: [
      ["vkSetDeviceMemoryPriorityEXT-priority-06258 priority", set("vkSetDeviceMemoryPriorityEXT", { priority: -1 })],
    ],
  }));
