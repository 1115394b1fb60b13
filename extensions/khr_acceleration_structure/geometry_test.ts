import { append, before, set } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import {
  askSizes,
  at,
  boxes,
  BUILD,
  buildInfo,
  built,
  device,
  GENERIC,
  geometries,
  INPUT,
  instances,
  NONE,
  NOWHERE,
  oneBuild,
  PLAIN,
  ranged,
  SIZES,
  submit,
  TOP,
  topLevel,
  TRIANGLES,
  triangles,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const suite = { plugins: [khrAccelerationStructure], device, valid: oneBuild };
const unindexed = triangles({ indexType: NONE });

Deno.test("a build describes its geometry and ranges well", () =>
  assertCases({
    ...suite,
    cases: [
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03654 pInfos[0].type", built({ type: GENERIC })],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-pGeometries-03788 pInfos[0].geometryCount",
        built({ ppGeometries: [[TRIANGLES]] }),
      ],
      [[], built({ pGeometries: null, ppGeometries: [[TRIANGLES]] })],
      [
        "VkAccelerationStructureGeometryTrianglesDataKHR-vertexStride-03735 pInfos[0].ppGeometries[0][0].geometry.triangles.vertexStride",
        built({ pGeometries: null, ppGeometries: [[TRIANGLES]] }),
        built({ "ppGeometries[0][0].geometry.triangles.vertexStride": 14 }),
      ],
      [[], ...topLevel],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03789 pInfos[0].pGeometries[0].geometryType",
        ...topLevel,
        geometries(TRIANGLES),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03790 pInfos[0].geometryCount",
        ...topLevel,
        geometries(instances(), instances()),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03791 pInfos[0].pGeometries[0].geometryType",
        geometries(instances()),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03792 pInfos[0].pGeometries[1].geometryType",
        geometries(TRIANGLES, boxes()),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03793 pInfos[0].geometryCount",
        geometries(boxes(), boxes(), boxes()),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-03794 pInfos[0]",
        geometries(boxes(), boxes()),
        ranged({ primitiveCount: 7 }),
      ],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03795 pInfos[0]", ranged({ primitiveCount: 9 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03801 ppBuildRangeInfos[0][0].primitiveCount",
        ...topLevel,
        ranged({ primitiveCount: 9 }),
      ],
      ["VkAccelerationStructureBuildGeometryInfoKHR-flags-03796 pInfos[0].flags", built({ flags: 0xc })],
      [
        "VkAccelerationStructureGeometryTrianglesDataKHR-vertexStride-03819 pInfos[0].pGeometries[0].geometry.triangles.vertexStride",
        triangles({ vertexStride: 2 ** 32 }),
      ],
      [
        "VkAccelerationStructureGeometryTrianglesDataKHR-vertexFormat-03797 pInfos[0].pGeometries[0].geometry.triangles.vertexFormat",
        triangles({ vertexFormat: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkAccelerationStructureGeometryTrianglesDataKHR-indexType-03798 pInfos[0].pGeometries[0].geometry.triangles.indexType",
        triangles({ indexType: "VK_INDEX_TYPE_UINT8" }),
      ],
      [
        "VkAccelerationStructureGeometryAabbsDataKHR-stride-03545 pInfos[0].pGeometries[0].geometry.aabbs.stride",
        geometries(boxes(INPUT, 28)),
      ],
      [
        "VkAccelerationStructureGeometryAabbsDataKHR-stride-03820 pInfos[0].pGeometries[0].geometry.aabbs.stride",
        geometries(boxes(INPUT, 2 ** 32)),
      ],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03656 ppBuildRangeInfos[0][0].primitiveOffset",
        ranged({ primitiveOffset: 2 }),
      ],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03657 ppBuildRangeInfos[0][0].primitiveOffset",
        unindexed,
        ranged({ primitiveOffset: 2 }),
      ],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-transformOffset-03658 ppBuildRangeInfos[0][0].transformOffset",
        ranged({ transformOffset: 8 }),
      ],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03659 ppBuildRangeInfos[0][0].primitiveOffset",
        geometries(boxes()),
        ranged({ primitiveOffset: 4 }),
      ],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03660 ppBuildRangeInfos[0][0].primitiveOffset",
        ...topLevel,
        ranged({ primitiveOffset: 8 }),
      ],
      [[], unindexed],
      [
        "VkAccelerationStructureBuildRangeInfoKHR-None-10775 ppBuildRangeInfos[0][0].primitiveCount",
        unindexed,
        ranged({ firstVertex: 1 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-ppBuildRangeInfos-11543 ppBuildRangeInfos[0]",
        set(BUILD, { ppBuildRangeInfos: [null] }),
      ],
      [
        "vkGetAccelerationStructureBuildSizesKHR-pMaxPrimitiveCounts-11612 pMaxPrimitiveCounts",
        askSizes,
        set(SIZES, { pMaxPrimitiveCounts: null }),
      ],
      [
        "vkGetAccelerationStructureBuildSizesKHR-pBuildInfo-03785 pMaxPrimitiveCounts[0]",
        askSizes,
        set(SIZES, { pBuildInfo: buildInfo({ type: TOP, pGeometries: [instances()] }), pMaxPrimitiveCounts: [9] }),
      ],
    ],
  }));

Deno.test("a build reads data at good addresses", () =>
  assertCases({
    ...suite,
    cases: [
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03804 pInfos[0].pGeometries[0].geometry.triangles.vertexData",
        triangles({ vertexData: at(0) }),
      ],
      [[], triangles({ vertexData: at(0) }), ranged({ primitiveCount: 0 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03806 pInfos[0].pGeometries[0].geometry.triangles.indexData",
        triangles({ indexData: at(0) }),
      ],
      [[], unindexed, triangles({ indexData: at(NOWHERE) })],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03811 pInfos[0].pGeometries[0].geometry.aabbs.data",
        geometries(boxes(0)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03813 pInfos[0].pGeometries[0].geometry.instances.data",
        ...topLevel,
        geometries(instances(0)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03711 pInfos[0].pGeometries[0].geometry.triangles.vertexData",
        triangles({ vertexData: at(INPUT + 2) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03712 pInfos[0].pGeometries[0].geometry.triangles.indexData",
        triangles({ indexData: at(INPUT + 2) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03810 pInfos[0].pGeometries[0].geometry.triangles.transformData",
        triangles({ transformData: at(INPUT + 8) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03714 pInfos[0].pGeometries[0].geometry.aabbs.data",
        geometries(boxes(INPUT + 4)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03715 pInfos[0].pGeometries[0].geometry.instances.data",
        ...topLevel,
        geometries(instances(INPUT + 8)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03716 pInfos[0].pGeometries[0].geometry.instances.data",
        ...topLevel,
        geometries(instances(INPUT + 4, true)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-geometry-03673 pInfos[0].pGeometries[0].geometry.triangles.transformData",
        triangles({ transformData: at(PLAIN) }),
      ],
      [[
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03808 pInfos[0].pGeometries[0].geometry.triangles.transformData",
        "VkDeviceAddress-size-11364 pInfos[0].pGeometries[0].geometry.triangles.transformData",
      ], triangles({ transformData: at(NOWHERE) })],
      [
        "VkDeviceAddress-None-10894 pInfos[0].pGeometries[0].geometry.aabbs.data",
        geometries(boxes()),
        before(BUILD, { vkFreeMemory: { memory: "input memory" } }),
      ],
      ["vkDestroyBuffer-buffer-00922 buffer", append(submit, { vkDestroyBuffer: { buffer: "input" } })],
    ],
  }));
