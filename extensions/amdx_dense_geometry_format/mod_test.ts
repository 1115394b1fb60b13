import { append, set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import {
  at,
  buffers,
  BUILD,
  buildInfo,
  built,
  deviceWith,
  INPUT,
  onHost,
  structure,
  UPDATE,
} from "../khr_acceleration_structure/_fixtures.ts";
import { beginCommands } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { amdxDenseGeometryFormat } from "./mod.ts";

const DENSE = 0x50000;
const DATA = link("VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX", {
  compressedData: at(DENSE),
  dataSize: 256,
  numTriangles: 2,
  numVertices: 4,
  maxPrimitiveIndex: 1,
});
const geometry = (members) => ({
  geometryType: "VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX",
  pNext: { ...DATA, ...members },
});
const building = (members, more) => ({
  [BUILD]: { pInfos: [buildInfo({ pGeometries: [geometry(members)], ...more })], ppBuildRangeInfos: [null] },
});
const data = editor(BUILD, "pInfos[0].pGeometries[0].pNext");
const updated = (members) => append(building(members, UPDATE));
const usage = link("VkBufferUsageFlags2CreateInfo", {
  usage: ["VK_BUFFER_USAGE_2_COMPRESSED_DATA_DGF1_BIT_AMDX", "VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT"],
});

Deno.test("dense geometry is whole blocks, alone in its build, and the same in updates", () =>
  assertCases({
    plugins: [amdxDenseGeometryFormat],
    device: deviceWith({
      extensions: ["VK_AMDX_dense_geometry_format"],
      features: ["denseGeometryFormat", "maintenance5"],
    }),
    valid: [
      buffers,
      addressableBuffer("dense", { pNext: usage }),
      { vkGetBufferDeviceAddress: { pInfo: { buffer: "dense" } }, return: DENSE },
      structure("structure"),
      beginCommands,
      building(),
    ],
    cases: [
      [
        "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX-compressedData-10885 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.compressedData",
        data({ compressedData: at(INPUT) }),
      ],
      [
        "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX-denseGeometryFormat-10886 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>",
        without("denseGeometryFormat"),
      ],
      [
        "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX-format-10887 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.compressedData",
        data({ compressedData: at(DENSE + 64) }),
      ],
      [
        "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX-format-10888 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.dataSize",
        data({ dataSize: 64 }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-10884 pInfos[0].geometryCount",
        built({ "pGeometries[1]": geometry() }),
      ],
      ["vkBuildAccelerationStructuresKHR-pInfos-10893 pInfos[0].pGeometries[0].geometryType", ...onHost],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10906 ppBuildRangeInfos[0]",
        set(BUILD, { ppBuildRangeInfos: [[{}]] }),
      ],
      [[], updated()],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-10898 pInfos[0].pGeometries[0].pNext", updated({ numTriangles: 3 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-10899 pInfos[0].pGeometries[0].pNext", updated({ numVertices: 3 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10900 pInfos[0].pGeometries[0].pNext",
        updated({ maxPrimitiveIndex: 3 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10901 pInfos[0].pGeometries[0].pNext",
        updated({ maxGeometryIndex: 3 }),
      ],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-10903 pInfos[0].pGeometries[0].pNext", updated({ dataSize: 128 })],
    ],
  }));
