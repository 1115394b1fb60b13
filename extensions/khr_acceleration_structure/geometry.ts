// The structs that describe a build, wherever they occur, and the ranges that go with them.
import {
  alignedTo,
  atMost,
  type Check,
  enumName,
  type Part,
  type Parts,
  ruleGroup,
  rules,
  undecidable,
  type VkAccelerationStructureBuildRangeInfoKHR,
} from "@vklint/core";
import {
  AABBS,
  BOTTOM_LEVEL,
  checkAligned,
  fitsIn32Bits,
  GENERIC,
  indexSize,
  INSTANCES,
  isIndexed,
  knownIndexType,
  notBothPreferences,
  TOP_LEVEL,
  TRIANGLES,
  vertexAlignment,
} from "../vulkan/acceleration_structures/checks.ts";
import { describedFormat } from "../vulkan/formats/facts.ts";
import {
  type BuildInfo,
  BUILDS,
  eachBuild,
  eachGeometry,
  geometriesOf,
  type Geometry,
  isBuild,
  trianglesOf,
  vertexFormatSupported,
} from "./build_command.ts";

const RANGED_BUILDS = ["vkCmdBuildAccelerationStructuresKHR", "vkBuildAccelerationStructuresKHR"] as const;

/** Reports the type of the first geometry that has a problem in a build of a type that `applies`. */
export function geometryTypes(
  applies: (type: number) => boolean,
  problem: (geometryType: number, first: number) => string | false,
): Check<BuildInfo> {
  return (info, c) => {
    const all = applies(info.type) ? geometriesOf(info) : [];
    const at = all.find(({ geometryType }) => problem(geometryType, all[0]!.geometryType));
    if (at) c.fail("geometryType", problem(at.geometryType, all[0]!.geometryType) as string, { at });
  };
}

export function oneGeometry(type: number): Check<BuildInfo> {
  return (info, c) =>
    info.type === type && info.geometryCount !== 1 &&
    c.fail("geometryCount", `must be 1 for ${enumName("VkAccelerationStructureTypeKHR", type)}`);
}

function primitiveLimit(key: string, type: number): Part {
  return ruleGroup(
    BUILDS,
    [`VUID-VkAccelerationStructureBuildGeometryInfoKHR-${key}`],
    eachBuild(({ info, geometries }, c) => {
      const total = geometries.reduce(
        (sum, { geometry, range }) => sum + (geometry.geometryType === type && range?.primitiveCount || 0),
        0,
      );
      if (info.type !== BOTTOM_LEVEL || total === 0 || total <= c.gpu.limit("maxPrimitiveCount")) return;
      c.fail("", `has ${total} primitives, which is above maxPrimitiveCount (${c.gpu.limit("maxPrimitiveCount")})`);
    }),
  );
}

/** A member of the range must be a multiple of what `unit` gives for its geometry, unless that is 0. */
function rangeAligned(
  key: string,
  member: keyof VkAccelerationStructureBuildRangeInfoKHR,
  unit: (geometry: Geometry) => number | false | undefined,
): Part {
  return ruleGroup(
    RANGED_BUILDS,
    [`VUID-VkAccelerationStructureBuildRangeInfoKHR-${member}-${key}`],
    eachGeometry(({ geometry, range }, c) =>
      range?.[member] && c.within(range, () => checkAligned(c, member, range[member], unit(geometry) || 0))
    ),
  );
}

export const geometry: Parts = [
  rules("VkAccelerationStructureBuildGeometryInfoKHR", {
    "type-03654": ({ type }, c) => type === GENERIC && c.fail("type", "is only for creating, not for building"),
    "pGeometries-03788": ({ geometryCount, pGeometries, ppGeometries }, c) =>
      geometryCount > 0 && !pGeometries === !ppGeometries &&
      c.fail("geometryCount", "needs exactly one of pGeometries and ppGeometries"),
    "type-03789": geometryTypes(
      (type) => type === TOP_LEVEL,
      (type) => type !== INSTANCES && "must be instances at the top level",
    ),
    "type-03790": oneGeometry(TOP_LEVEL),
    "type-03791": geometryTypes(
      (type) => type === BOTTOM_LEVEL,
      (type) => type === INSTANCES && "is only for the top level",
    ),
    "type-03792": geometryTypes(
      (type) => type === BOTTOM_LEVEL,
      (type, first) =>
        type !== first && `differs from that of the first geometry (${enumName("VkGeometryTypeKHR", first)})`,
    ),
    "type-03793": (info, c) =>
      info.type === BOTTOM_LEVEL &&
      atMost<BuildInfo>("geometryCount", "VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxGeometryCount")(
        info,
        c,
      ),
    "flags-03796": notBothPreferences,
  }),
  primitiveLimit("type-03794", AABBS),
  primitiveLimit("type-03795", TRIANGLES),
  rules("VkAccelerationStructureGeometryTrianglesDataKHR", {
    "vertexStride-03735": ({ vertexFormat, vertexStride }, c) => {
      const bits = vertexFormat && isBuild(null, c)
        ? describedFormat(vertexFormat).components.map(({ bits }) => bits)
        : [0];
      checkAligned(c, "vertexStride", vertexStride, Math.floor(Math.min(...bits) / 8));
    },
    "vertexStride-03819": fitsIn32Bits("vertexStride"),
    "vertexFormat-03797": vertexFormatSupported,
    "indexType-03798": knownIndexType,
  }),
  rules("VkAccelerationStructureGeometryAabbsDataKHR", {
    "stride-03545": alignedTo("stride", 8),
    "stride-03820": fitsIn32Bits("stride"),
  }),
  rangeAligned(
    "03656",
    "primitiveOffset",
    (geometry) => trianglesOf(geometry) && indexSize(trianglesOf(geometry)!.indexType),
  ),
  rangeAligned("03657", "primitiveOffset", (geometry) => {
    const triangles = trianglesOf(geometry);
    return triangles && !isIndexed(triangles) && vertexAlignment(triangles.vertexFormat);
  }),
  rangeAligned("03658", "transformOffset", ({ geometryType }) => geometryType === TRIANGLES && 16),
  rangeAligned("03659", "primitiveOffset", ({ geometryType }) => geometryType === AABBS && 8),
  rangeAligned("03660", "primitiveOffset", ({ geometryType }) => geometryType === INSTANCES && 16),
  ruleGroup(
    RANGED_BUILDS,
    ["VUID-VkAccelerationStructureBuildRangeInfoKHR-None-10775"],
    eachGeometry(({ geometry, range }, c) => {
      const triangles = trianglesOf(geometry);
      if (!triangles || isIndexed(triangles) || !range?.primitiveCount) return;
      const last = range.firstVertex + range.primitiveCount * 3 - 1;
      if (last <= triangles.maxVertex) return;
      c.fail("primitiveCount", `reaches vertex ${last}, which is above maxVertex (${triangles.maxVertex})`, {
        at: range,
      });
    }),
  ),
  undecidable("VkAccelerationStructureBuildRangeInfoKHR", { "maxVertex-10774": "the indices are in memory" }),
  undecidable("VkAabbPositionsKHR", {
    "minX-03546": "the boxes are in memory",
    "minY-03547": "the boxes are in memory",
    "minZ-03548": "the boxes are in memory",
  }),
  undecidable("VkTransformMatrixKHR", { "matrix-03799": "the matrices are in memory" }),
];
