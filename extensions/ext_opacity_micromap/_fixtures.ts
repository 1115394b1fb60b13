// A valid build of four opacity triangles into `micromap`.
import type { ScriptCall } from "@vklint/core";
import type { Calls, TestDevice } from "@vklint/core/testing";
import { at, buffers, deviceWith, INPUT, SCRATCH } from "../khr_acceleration_structure/_fixtures.ts";
import { beginCommands } from "../vulkan/pipelines/_fixtures.ts";

type Members = Record<string, unknown>;

export const BUILD_MICROMAPS = "vkCmdBuildMicromapsEXT";
export const FEATURE = "VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap";
export const USAGE: Members = { count: 4, subdivisionLevel: 2, format: 1 };

export const micromapDevice: TestDevice = deviceWith({
  extensions: ["VK_NV_displacement_micromap"],
  features: [FEATURE, "micromapHostCommands"],
  limits: {
    "VkPhysicalDeviceOpacityMicromapPropertiesEXT.maxOpacity2StateSubdivisionLevel": 4,
    "VkPhysicalDeviceOpacityMicromapPropertiesEXT.maxOpacity4StateSubdivisionLevel": 3,
    maxDisplacementMicromapSubdivisionLevel: 2,
  },
});

function micromap(name: string, offset: number): ScriptCall {
  return { vkCreateMicromapEXT: { pCreateInfo: { buffer: "storage", offset, size: 512 }, pMicromap: name } };
}

export function micromapInfo(more: Members = {}): Members {
  const data = { data: at(INPUT), triangleArray: at(INPUT + 256), triangleArrayStride: 8, scratchData: at(SCRATCH) };
  return {
    flags: "VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT",
    dstMicromap: "micromap",
    pUsageCounts: [USAGE],
    ...data,
    ...more,
  };
}

/** Creates `spare` and `micromap`, which lie apart in `storage`, and builds the second. */
export const oneMicromap: Calls = [
  buffers,
  micromap("spare", 3072),
  micromap("micromap", 2048),
  beginCommands,
  { [BUILD_MICROMAPS]: { pInfos: [micromapInfo()] } },
];
