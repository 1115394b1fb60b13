import { after, repeat, replace, set } from "@vklint/core/testing";
import { assertCases, editor, extensions } from "../vulkan/resources/_case_fixtures.ts";
import { BIND, boundStructure, MAKE, nvDevice, resources, TRIANGLE } from "./_fixtures.ts";
import { nvRayTracing } from "./mod.ts";

const HANDLE = "vkGetAccelerationStructureHandleNV";
const suite = {
  plugins: [nvRayTracing],
  device: nvDevice,
  valid: [resources, boundStructure("structure", 0), { [HANDLE]: { accelerationStructure: "structure", dataSize: 8 } }],
};

Deno.test("an NV structure describes its geometry well", () => {
  const described = editor(MAKE, "pCreateInfo.info");
  const triangles = editor(MAKE, "pCreateInfo.info.pGeometries[0].geometry.triangles");
  const box = (members) => ({
    geometryType: 1,
    geometry: { aabbs: { aabbData: "data", numAABBs: 1, stride: 24, ...members } },
  });
  const boxes = (members) => described({ pGeometries: [box(members)] });
  const NONE = "VK_INDEX_TYPE_NONE_KHR";
  const withKhr = extensions("VK_KHR_deferred_host_operations", "VK_KHR_acceleration_structure");
  assertCases({
    ...suite,
    cases: [
      [
        "VkAccelerationStructureCreateInfoNV-compactedSize-02421 pCreateInfo->compactedSize",
        set(MAKE, { "pCreateInfo.compactedSize": 512 }),
      ],
      [
        "VkAccelerationStructureInfoNV-geometryCount-02422 pCreateInfo->info.geometryCount",
        described({ pGeometries: [TRIANGLE, TRIANGLE, TRIANGLE] }),
      ],
      [
        "VkAccelerationStructureInfoNV-instanceCount-02423 pCreateInfo->info.instanceCount",
        described({ type: 0, pGeometries: [], instanceCount: 5 }),
      ],
      [
        "VkAccelerationStructureInfoNV-maxTriangleCount-02424 pCreateInfo->info.pGeometries",
        triangles({ indexCount: 27 }),
      ],
      ["VkAccelerationStructureInfoNV-type-02425 pCreateInfo->info.geometryCount", described({ type: 0 })],
      ["VkAccelerationStructureInfoNV-type-02426 pCreateInfo->info.instanceCount", described({ instanceCount: 1 })],
      [
        "VkAccelerationStructureInfoNV-type-02786 pCreateInfo->info.pGeometries[1].geometryType",
        described({ "pGeometries[1]": box() }),
      ],
      ["VkAccelerationStructureInfoNV-type-04623 pCreateInfo->info.type", described({ type: 2 }), withKhr],
      ["VkAccelerationStructureInfoNV-flags-02592 pCreateInfo->info.flags", described({ flags: 0xc })],
      [
        "VkGeometryNV-geometryType-03503 pCreateInfo->info.pGeometries[0].geometryType",
        described({ "pGeometries[0].geometryType": 2 }),
        withKhr,
      ],
      [
        "VkGeometryTrianglesNV-vertexOffset-02428 pCreateInfo->info.pGeometries[0].geometry.triangles.vertexOffset",
        triangles({ vertexOffset: 1024 }),
      ],
      [
        "VkGeometryTrianglesNV-vertexOffset-02429 pCreateInfo->info.pGeometries[0].geometry.triangles.vertexOffset",
        triangles({ vertexOffset: 2 }),
      ],
      [
        "VkGeometryTrianglesNV-vertexFormat-02430 pCreateInfo->info.pGeometries[0].geometry.triangles.vertexFormat",
        triangles({ vertexFormat: "VK_FORMAT_R8G8B8A8_UNORM" }),
      ],
      [
        "VkGeometryTrianglesNV-vertexStride-03818 pCreateInfo->info.pGeometries[0].geometry.triangles.vertexStride",
        triangles({ vertexStride: 2 ** 32 }),
      ],
      [
        "VkGeometryTrianglesNV-indexOffset-02431 pCreateInfo->info.pGeometries[0].geometry.triangles.indexOffset",
        triangles({ indexOffset: 1024 }),
      ],
      [
        "VkGeometryTrianglesNV-indexOffset-02432 pCreateInfo->info.pGeometries[0].geometry.triangles.indexOffset",
        triangles({ indexOffset: 2 }),
      ],
      [
        "VkGeometryTrianglesNV-indexType-02433 pCreateInfo->info.pGeometries[0].geometry.triangles.indexType",
        triangles({ indexType: "VK_INDEX_TYPE_UINT8" }),
      ],
      [
        "VkGeometryTrianglesNV-indexData-02434 pCreateInfo->info.pGeometries[0].geometry.triangles.indexData",
        triangles({ indexType: NONE, indexCount: 0 }),
      ],
      [
        "VkGeometryTrianglesNV-indexCount-02436 pCreateInfo->info.pGeometries[0].geometry.triangles.indexCount",
        triangles({ indexType: NONE, indexData: null }),
      ],
      [[], triangles({ vertexData: null, indexData: null })],
      [
        "VkGeometryTrianglesNV-transformOffset-02437 pCreateInfo->info.pGeometries[0].geometry.triangles.transformOffset",
        triangles({ transformOffset: 1024 }),
      ],
      [
        "VkGeometryTrianglesNV-transformOffset-02438 pCreateInfo->info.pGeometries[0].geometry.triangles.transformOffset",
        triangles({ transformOffset: 8 }),
      ],
      [[], boxes()],
      [[], described({ "pGeometries[0].geometry.aabbs": { stride: 3 } })],
      ["VkGeometryAABBNV-offset-02439 pCreateInfo->info.pGeometries[0].geometry.aabbs.offset", boxes({ offset: 1024 })],
      ["VkGeometryAABBNV-offset-02440 pCreateInfo->info.pGeometries[0].geometry.aabbs.offset", boxes({ offset: 4 })],
      ["VkGeometryAABBNV-stride-02441 pCreateInfo->info.pGeometries[0].geometry.aabbs.stride", boxes({ stride: 28 })],
    ],
  });
});

Deno.test("an NV structure is bound once, to memory that meets its requirements", () => {
  const bound = editor(BIND, "pBindInfos[0]");
  assertCases({
    ...suite,
    cases: [
      [
        "VkBindAccelerationStructureMemoryInfoNV-accelerationStructure-03620 pBindInfos[0].accelerationStructure",
        repeat(BIND),
      ],
      [
        "VkBindAccelerationStructureMemoryInfoNV-memoryOffset-03621 pBindInfos[0].memoryOffset",
        bound({ memoryOffset: 4096 }),
      ],
      [
        "VkBindAccelerationStructureMemoryInfoNV-memory-03622 pBindInfos[0].memory",
        set("vkAllocateMemory:memory", { "pAllocateInfo.memoryTypeIndex": 1 }),
      ],
      [
        "VkBindAccelerationStructureMemoryInfoNV-memoryOffset-03623 pBindInfos[0].memoryOffset",
        bound({ memoryOffset: 128 }),
      ],
      ["VkBindAccelerationStructureMemoryInfoNV-size-03624 pBindInfos[0].memoryOffset", bound({ memoryOffset: 3328 })],
      [[], bound({ memoryOffset: 3328 }), replace("vkGetAccelerationStructureMemoryRequirementsNV")],
      ["vkGetAccelerationStructureHandleNV-dataSize-02240 dataSize", set(HANDLE, { dataSize: 4 })],
      ["vkGetAccelerationStructureHandleNV-accelerationStructure-02787 accelerationStructure", replace(BIND)],
      [
        "vkGetAccelerationStructureHandleNV-accelerationStructure-02787 accelerationStructure",
        after(BIND, { vkFreeMemory: { memory: "memory" } }),
      ],
    ],
  });
});
