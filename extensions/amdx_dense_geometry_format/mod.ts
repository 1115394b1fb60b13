/**
 * `VK_AMDX_dense_geometry_format`: acceleration structures that are built from compressed triangles.
 *
 * @module
 */
import {
  alignedTo,
  chained,
  type Check,
  commandNeeds,
  type Plugin,
  rules,
  vk,
  type VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX,
} from "@vklint/core";
import {
  BUILDS,
  buildsOf,
  eachGeometry,
  geometriesOf,
  type Geometry,
  isBuild,
} from "../khr_acceleration_structure/build_command.ts";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { addressOf } from "../khr_acceleration_structure/storage.ts";
import { eachUpdated } from "../khr_acceleration_structure/updates.ts";
import { BOTTOM_LEVEL, checkAligned } from "../vulkan/acceleration_structures/checks.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { vulkan } from "../vulkan/mod.ts";

type Triangles = VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX;

const TRIANGLES = "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX";
const BLOCK_BYTES = 128;

function isDense({ geometryType }: Geometry): boolean {
  return geometryType === vk.VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX;
}

function sameAsBuilt(member: Exclude<keyof Triangles, "sType" | "pNext" | "compressedData">): Check<unknown> {
  return eachUpdated("pNext", (now, then, { srcAccelerationStructure: src }) => {
    const [is, was] = [now, then].map((geometry) =>
      isDense(geometry) ? chained(geometry, TRIANGLES)?.[member] : undefined
    );
    return is !== undefined && was !== undefined && is !== was &&
      `has a ${member} of ${is}, but ${src} was built with ${was}`;
  });
}

/** The plugin for `VK_AMDX_dense_geometry_format`. */
export const amdxDenseGeometryFormat: Plugin<"VK_AMDX_dense_geometry_format"> = {
  name: "VK_AMDX_dense_geometry_format",
  requires: [vulkan, khrAccelerationStructure],
  parts: [
    rules(TRIANGLES, {
      "compressedData-10885": ({ compressedData }, c) =>
        isBuild(null, c) &&
        checkAddressUsage(
          c,
          "compressedData",
          addressOf(compressedData),
          vk.VK_BUFFER_USAGE_2_COMPRESSED_DATA_DGF1_BIT_AMDX,
        ),
      "denseGeometryFormat-10886": commandNeeds("denseGeometryFormat"),
      "format-10887": ({ compressedData }, c) =>
        isBuild(null, c) && checkAligned(c, "compressedData", addressOf(compressedData), BLOCK_BYTES),
      "format-10888": alignedTo("dataSize", BLOCK_BYTES),
    }),
    rules("VkAccelerationStructureBuildGeometryInfoKHR", {
      "type-10884": (info, c) =>
        info.type === BOTTOM_LEVEL && info.geometryCount > 1 && geometriesOf(info).some(isDense) &&
        c.fail("geometryCount", "must be 1 for dense geometry"),
    }),
    rules(BUILDS, {
      "pInfos-10893": eachGeometry(({ geometry }, c) =>
        isDense(geometry) && c.fail("geometryType", "cannot be built on the host")
      ),
      "pInfos-10906": (_, c) =>
        buildsOf(c).forEach(({ geometries, index }) =>
          geometries.some(({ geometry, range }) => isDense(geometry) && range) &&
          c.fail(`ppBuildRangeInfos[${index}]`, "must be null for dense geometry")
        ),
      "pInfos-10898": sameAsBuilt("numTriangles"),
      "pInfos-10899": sameAsBuilt("numVertices"),
      "pInfos-10900": sameAsBuilt("maxPrimitiveIndex"),
      "pInfos-10901": sameAsBuilt("maxGeometryIndex"),
      "pInfos-10903": sameAsBuilt("dataSize"),
    }),
  ],
};
