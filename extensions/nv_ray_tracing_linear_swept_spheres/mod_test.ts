import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import {
  at,
  buffers,
  BUILD,
  build,
  deviceWith,
  INPUT,
  NONE,
  onHost,
  structure,
  VERTEX_FORMAT,
} from "../khr_acceleration_structure/_fixtures.ts";
import { beginCommands, RAY_TRACING_EXTENSIONS } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { nvRayTracingLinearSweptSpheres } from "./mod.ts";

const RADIUS_FORMAT = "VK_FORMAT_R32_SFLOAT";
const suite = {
  plugins: [nvRayTracingLinearSweptSpheres],
  device: deviceWith({
    extensions: [...RAY_TRACING_EXTENSIONS, "VK_NV_ray_tracing_linear_swept_spheres"],
    features: ["spheres", "linearSweptSpheres"],
    formats: { [RADIUS_FORMAT]: 1n << 51n },
  }),
};
const DATA = {
  vertexFormat: VERTEX_FORMAT,
  vertexData: at(INPUT),
  vertexStride: 12,
  radiusFormat: RADIUS_FORMAT,
  radiusData: at(INPUT + 256),
  radiusStride: 4,
  indexType: "VK_INDEX_TYPE_UINT32",
  indexData: at(INPUT + 512),
  indexStride: 4,
};
const buildOf = (
  type,
  sType,
) => [
  buffers,
  structure("structure"),
  beginCommands,
  build({ pGeometries: [{ geometryType: `VK_GEOMETRY_TYPE_${type}_NV`, pNext: link(sType, DATA) }] }),
];
const data = editor(BUILD, "pInfos[0].pGeometries[0].pNext");

Deno.test("spheres have vertices, radii and indices that the device can read", () =>
  assertCases({
    ...suite,
    valid: buildOf("SPHERES", "VkAccelerationStructureGeometrySpheresDataNV"),
    cases: [
      [
        "VkAccelerationStructureGeometrySpheresDataNV-None-10429 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>",
        without("spheres"),
      ],
      [
        "VkAccelerationStructureGeometrySpheresDataNV-vertexStride-10431 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexStride",
        data({ vertexStride: 14 }),
      ],
      [
        "VkAccelerationStructureGeometrySpheresDataNV-vertexStride-10432 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusStride",
        data({ radiusStride: 2 ** 32 }),
      ],
      [
        "VkAccelerationStructureGeometrySpheresDataNV-vertexFormat-10434 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexFormat",
        data({ vertexFormat: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkAccelerationStructureGeometrySpheresDataNV-radiusFormat-10435 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusFormat",
        data({ radiusFormat: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkAccelerationStructureGeometrySpheresDataNV-indexData-10437 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexType",
        data({ indexType: "VK_INDEX_TYPE_UINT8" }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11846 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData",
        data({ indexType: NONE }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11847 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData",
        data({ indexData: at(0) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11848 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexData",
        data({ vertexData: at(0) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11849 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusData",
        data({ radiusData: at(0) }),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11822 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData",
        data({ indexType: NONE }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11823 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData",
        data({ indexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11824 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexData",
        data({ vertexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11825 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusData",
        data({ radiusData: at(0) }),
        ...onHost,
      ],
    ],
  }));

Deno.test("swept spheres have vertices, radii and indices that the device can read", () =>
  assertCases({
    ...suite,
    valid: buildOf("LINEAR_SWEPT_SPHERES", "VkAccelerationStructureGeometryLinearSweptSpheresDataNV"),
    cases: [
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-None-10419 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>",
        without("linearSweptSpheres"),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-vertexStride-10421 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexStride",
        data({ vertexStride: 14 }),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-vertexStride-10422 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexStride",
        data({ vertexStride: 2 ** 32 }),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-vertexFormat-10423 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexFormat",
        data({ vertexFormat: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-radiusFormat-10424 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusFormat",
        data({ radiusFormat: "VK_FORMAT_R8_UINT" }),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-indexData-10428 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexType",
        data({ indexType: "VK_INDEX_TYPE_UINT8" }),
      ],
      [
        "VkAccelerationStructureGeometryLinearSweptSpheresDataNV-indexingMode-10427 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData",
        data({ indexType: NONE, indexData: at(0), indexingMode: 1 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11850 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData",
        data({ indexType: NONE }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11851 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData",
        data({ indexData: at(0) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11852 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexData",
        data({ vertexData: at(0) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11853 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusData",
        data({ radiusData: at(0) }),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11826 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData",
        data({ indexType: NONE }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11827 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData",
        data({ indexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11828 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexData",
        data({ vertexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11829 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusData",
        data({ radiusData: at(0) }),
        ...onHost,
      ],
    ],
  }));
