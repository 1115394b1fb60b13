// A valid build of one triangle geometry into `structure`, and the edits that cases make to it.
import type { ScriptCall } from "@vklint/core";
import { before, type Calls, type Edit, replace, set, type TestDevice, withDevice } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { beginCommands } from "../vulkan/pipelines/_fixtures.ts";
import { editor, GROUP } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";

type Members = Record<string, unknown>;

export const BUILD = "vkCmdBuildAccelerationStructuresKHR";
const HOST_BUILD = "vkBuildAccelerationStructuresKHR";
export const SIZES = "vkGetAccelerationStructureBuildSizesKHR";
export const CREATE = "vkCreateAccelerationStructureKHR";
/** The addresses of the buffers. `plain` has no usage, `storage` has all, and `NOWHERE` is in none. */
export const [INPUT, SCRATCH, STORAGE, PLAIN, NOWHERE] = [0x10000, 0x20000, 0x30000, 0x40000, 0x90000];
export const [TOP, BOTTOM, GENERIC] = [0, 1, 2];
export const [ALLOW_UPDATE, ALLOW_COMPACTION] = [1, 2];
export const NONE = "VK_INDEX_TYPE_NONE_KHR";
export const VERTEX_FORMAT = "VK_FORMAT_R32G32B32_SFLOAT";

export const device: TestDevice = {
  extensions: [
    "VK_KHR_deferred_host_operations",
    "VK_KHR_acceleration_structure",
    "VK_KHR_ray_tracing_maintenance1",
    "VK_KHR_device_address_commands",
    "VK_EXT_opacity_micromap",
  ],
  features: [
    "accelerationStructure",
    "accelerationStructureIndirectBuild",
    "bufferDeviceAddress",
    "deviceAddressCommands",
    "rayTracingMaintenance1",
  ],
  limits: {
    "VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxGeometryCount": 2,
    "VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxInstanceCount": 8,
    maxPrimitiveCount: 8,
    minAccelerationStructureScratchOffsetAlignment: 128,
  },
  formats: { [VERTEX_FORMAT]: 0x2000_0000, VK_FORMAT_R16G16_SFLOAT: 0x2000_0000, VK_FORMAT_R8_UINT: 0 },
};

export function at(deviceAddress: number): Members {
  return { deviceAddress };
}

/** 4096 bytes at an address. */
export function placedBuffer(name: string, address: number, usage: number): Calls {
  return [addressableBuffer(name, { size: 4096, usage: usage | 0x20000 }), {
    vkGetBufferDeviceAddress: { pInfo: { buffer: name } },
    return: address,
  }];
}

export const buffers: Calls = [
  placedBuffer("input", INPUT, 0x88_0100),
  placedBuffer("scratch", SCRATCH, 0x20),
  placedBuffer("plain", PLAIN, 0),
  placedBuffer("storage", STORAGE, 0x110_0020),
];

export function structure(name: string, offset = 0, more: Members = {}): ScriptCall {
  return {
    [CREATE]: {
      pCreateInfo: { buffer: "storage", offset, size: 512, type: BOTTOM, ...more },
      pAccelerationStructure: name,
    },
  };
}

export function structureAtAddress(name: string, offset = 0, more: Members = {}): ScriptCall {
  const addressFlags = "VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR";
  const pCreateInfo = { addressRange: { address: STORAGE + offset, size: 512 }, addressFlags, type: BOTTOM, ...more };
  return { vkCreateAccelerationStructure2KHR: { pCreateInfo, pAccelerationStructure: name } };
}

export const TRIANGLES: Members = {
  geometry: {
    triangles: {
      vertexFormat: VERTEX_FORMAT,
      vertexData: at(INPUT),
      vertexStride: 12,
      maxVertex: 5,
      indexType: "VK_INDEX_TYPE_UINT32",
      indexData: at(INPUT + 256),
    },
  },
};

export function boxes(address = INPUT, stride = 24): Members {
  return { geometryType: 1, geometry: { aabbs: { data: at(address), stride } } };
}

export function instances(address = INPUT, arrayOfPointers = false): Members {
  return { geometryType: 2, geometry: { instances: { data: at(address), arrayOfPointers } } };
}

export function buildInfo(more: Members = {}): Members {
  const flags = ALLOW_UPDATE | ALLOW_COMPACTION;
  return {
    type: BOTTOM,
    flags,
    dstAccelerationStructure: "structure",
    pGeometries: [TRIANGLES],
    scratchData: at(SCRATCH),
    ...more,
  };
}

export function build(...infos: readonly Members[]): ScriptCall {
  return { [BUILD]: { pInfos: infos.map(buildInfo), ppBuildRangeInfos: infos.map(() => [{ primitiveCount: 2 }]) } };
}

export const UPDATE: Members = { mode: 1, srcAccelerationStructure: "structure" };

export const sizeQuery: ScriptCall = {
  [SIZES]: {
    buildType: 2,
    pBuildInfo: buildInfo(),
    pMaxPrimitiveCounts: [2],
    pSizeInfo: { accelerationStructureSize: 512, buildScratchSize: 256, updateScratchSize: 128 },
  },
};

/** Creates `other` and `structure`, which lie apart in `storage`, and builds the second. */
export const oneBuild: Calls = [buffers, structure("other", 1024), structure("structure"), beginCommands, build({})];

export const created = editor(CREATE, "pCreateInfo");
export const built = editor(BUILD, "pInfos[0]");
export const triangles = editor(BUILD, "pInfos[0].pGeometries[0].geometry.triangles");
export const ranged = editor(BUILD, "ppBuildRangeInfos[0][0]");
export const askSizes: Edit = before("vkBeginCommandBuffer", sizeQuery);

export function geometries(...list: readonly Members[]): Edit {
  return set(BUILD, { "pInfos[0].pGeometries": list, "ppBuildRangeInfos[0]": list.map(() => ({ primitiveCount: 2 })) });
}

export const topLevel: readonly Edit[] = [created({ type: TOP }), built({ type: TOP }), geometries(instances())];

/** Makes every call of one command a call of another. */
export function renamed(from: string, to: string): Edit {
  return { calls: (calls) => calls.map((call) => call[from] ? { [to]: call[from] } : call) };
}

const storageType = (index: number) =>
  set("vkAllocateMemory:storage memory", { "pAllocateInfo.memoryTypeIndex": index });

/** The same calls, with `storage` in host-visible memory. */
export function inHostMemory(calls: Calls): Calls {
  return storageType(1).calls!((calls as readonly unknown[]).flat(Infinity) as ScriptCall[]);
}

export const inDeviceMemory: Edit = storageType(0);
/** Moves the builds to the host. It comes after the edits that name them. */
export const onHost: readonly Edit[] = [
  features("accelerationStructureHostCommands"),
  storageType(1),
  renamed(BUILD, HOST_BUILD),
];
/** A group of two devices, each with its own instance of all memory. */
export const onGroup: readonly Edit[] = [features("bufferDeviceAddressMultiDevice"), GROUP];

export const freeStorage: ScriptCall = { vkFreeMemory: { memory: "storage memory" } };
export const submit: Calls = [{ vkEndCommandBuffer: {} }, {
  vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] },
}];

export function atAddress(name: string, offset = 0): Edit {
  return replace(`${CREATE}:${name}`, structureAtAddress(name, offset));
}

export function queryPool(queryType: string): Calls {
  return [
    { vkCreateQueryPool: { pCreateInfo: { queryType, queryCount: 2 }, pQueryPool: "queries" } },
    { vkCmdResetQueryPool: { queryPool: "queries", queryCount: 2 } },
  ];
}

/** The device of these fixtures, with more extensions, features and limits. */
export function deviceWith(more: TestDevice): TestDevice {
  return withDevice(more).device!(device);
}
