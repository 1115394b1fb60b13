import { assertCases, memoryType } from "../vulkan/resources/_case_fixtures.ts";
import { features } from "../vulkan/_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { amdDeviceCoherentMemory } from "./mod.ts";

Deno.test("device-coherent memory needs its feature", () =>
  assertCases({
    plugins: [amdDeviceCoherentMemory],
    device: { extensions: ["VK_AMD_device_coherent_memory"] },
    valid: [allocateMemory("memory")],
    cases: [
      ["vkAllocateMemory-deviceCoherentMemory-02790 pAllocateInfo->memoryTypeIndex", memoryType(0x41)],
      [[], memoryType(0x41), features("deviceCoherentMemory")],
    ],
  }));
