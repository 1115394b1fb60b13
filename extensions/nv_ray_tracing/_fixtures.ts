// Structures of one triangle, each bound to its own part of `memory`.
import type { ScriptCall } from "@vklint/core";
import type { Calls, TestDevice } from "@vklint/core/testing";
import { allocateMemory, boundBuffer } from "../vulkan/resources/_fixtures.ts";

type Members = Record<string, unknown>;

const LIMITS = "VkPhysicalDeviceRayTracingPropertiesNV";
export const MAKE = "vkCreateAccelerationStructureNV";
export const BIND = "vkBindAccelerationStructureMemoryNV";

export const nvDevice: TestDevice = {
  extensions: ["VK_NV_ray_tracing"],
  limits: {
    [`${LIMITS}.maxGeometryCount`]: 2,
    [`${LIMITS}.maxInstanceCount`]: 4,
    [`${LIMITS}.shaderGroupBaseAlignment`]: 64,
    [`${LIMITS}.shaderGroupHandleSize`]: 16,
    [`${LIMITS}.maxShaderGroupStride`]: 64,
    maxTriangleCount: 8,
    maxComputeWorkGroupCount: [8, 4, 2],
  },
};

export const TRIANGLE: Members = {
  geometry: {
    triangles: {
      vertexData: "data",
      vertexCount: 3,
      vertexStride: 12,
      vertexFormat: "VK_FORMAT_R32G32B32_SFLOAT",
      indexData: "data",
      indexCount: 3,
      indexType: "VK_INDEX_TYPE_UINT32",
      transformData: "data",
    },
  },
};

/** Of the bottom level; it allows updates and compaction. */
export const INFO: Members = { type: 1, flags: 0x3, pGeometries: [TRIANGLE] };

/** `data` is for ray tracing, and `plain` is not. */
export const resources: Calls = [
  boundBuffer("data", { usage: 0x400 }),
  boundBuffer("plain"),
  allocateMemory("memory", { allocationSize: 4096 }),
];

/** Reports a size for the structure itself (0), or for the scratch memory of a build (1) or an update (2). */
export function requirements(accelerationStructure: string, type: number, size: number): ScriptCall {
  const pMemoryRequirements = { memoryRequirements: { size, alignment: 256, memoryTypeBits: 0b01 } };
  return {
    vkGetAccelerationStructureMemoryRequirementsNV: { pInfo: { type, accelerationStructure }, pMemoryRequirements },
  };
}

export function boundStructure(name: string, memoryOffset: number): Calls {
  return [
    { [MAKE]: { pCreateInfo: { info: INFO }, pAccelerationStructure: name } },
    requirements(name, 0, 1024),
    { [BIND]: { pBindInfos: [{ accelerationStructure: name, memory: "memory", memoryOffset }] } },
  ];
}
