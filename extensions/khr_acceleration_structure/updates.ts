// An update must describe what its source was built from.
import { type Check, type EnumName, enumName, ifKnown, on, type Parts, rules, vk } from "@vklint/core";
import { type Build, checkBuilds, checkBuiltWith, construct } from "../vulkan/acceleration_structures/construction.ts";
import { type BuildInfo, BUILDS, buildsOf, eachBuild, type Geometry, trianglesOf } from "./build_command.ts";
import { addressOf } from "./storage.ts";

const ALLOW_UPDATE = "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR";

function difference(
  now: number | undefined,
  then: number | undefined,
  info: BuildInfo,
  type?: EnumName,
): string | false {
  return now !== undefined && then !== undefined && now !== then &&
    `differs from when ${info.srcAccelerationStructure} was built (${type ? enumName(type, then) : then})`;
}

function sameInBuild(
  member: "geometryCount" | "flags" | "type",
  read: (build: Build) => number,
  type?: EnumName,
): Check<unknown> {
  return eachBuild(({ info, isUpdate }, c) =>
    isUpdate &&
    checkBuilds(c, member, info.srcAccelerationStructure, (build) => difference(info[member], read(build), info, type))
  );
}

/** Compares each geometry of an update with the one that was built in its place. `path` starts from the geometry. */
export function eachUpdated(
  path: string,
  problem: (now: Geometry, then: Geometry, info: BuildInfo, build: Build) => string | false | null | undefined,
): Check<unknown> {
  return eachBuild(({ info, isUpdate, geometries }, c) =>
    isUpdate &&
    geometries.forEach(({ geometry }, i) =>
      c.within(geometry, () =>
        checkBuilds(c, path, info.srcAccelerationStructure, (build) =>
          build.geometries[i] && problem(geometry, build.geometries[i].geometry, info, build)))
    )
  );
}

function sameInTriangles(member: "vertexFormat" | "maxVertex" | "indexType", type?: EnumName): Check<unknown> {
  return eachUpdated(
    `geometry.triangles.${member}`,
    (now, then, info) => difference(trianglesOf(now)?.[member], trianglesOf(then)?.[member], info, type),
  );
}

function keepsTransform(had: boolean): Check<unknown> {
  const has = (geometry: Geometry) => trianglesOf(geometry) && addressOf(trianglesOf(geometry)!.transformData) !== 0;
  return eachUpdated("geometry.triangles.transformData", (now, then, info) =>
    has(then) === had && has(now) === !had &&
    `must ${had ? "not " : ""}be null, as when ${info.srcAccelerationStructure} was built`);
}

export const updates: Parts = [
  rules(BUILDS, {
    "pInfos-03667": eachBuild(({ info, isUpdate }, c) =>
      isUpdate &&
      checkBuiltWith(c, "srcAccelerationStructure", info.srcAccelerationStructure, vk[ALLOW_UPDATE], ALLOW_UPDATE)
    ),
    "pInfos-03758": sameInBuild("geometryCount", ({ geometries }) => geometries.length),
    "pInfos-03759": sameInBuild("flags", ({ flags }) => flags),
    "pInfos-03760": sameInBuild("type", ({ type }) => type, "VkAccelerationStructureTypeKHR"),
    "pInfos-03761": eachUpdated(
      "geometryType",
      (now, then, info) => difference(now.geometryType, then.geometryType, info, "VkGeometryTypeKHR"),
    ),
    "pInfos-03762": eachUpdated("flags", (now, then, info) => difference(now.flags, then.flags, info)),
    "pInfos-03763": sameInTriangles("vertexFormat", "VkFormat"),
    "pInfos-03764": sameInTriangles("maxVertex"),
    "pInfos-03765": sameInTriangles("indexType", "VkIndexType"),
    "pInfos-03766": keepsTransform(false),
    "pInfos-03767": keepsTransform(true),
    "primitiveCount-03769": eachBuild(({ info, isUpdate, geometries }, c) =>
      isUpdate &&
      geometries.forEach(({ range }, i) =>
        range && c.within(range, () =>
          checkBuilds(c, "primitiveCount", info.srcAccelerationStructure, (build) =>
            difference(range.primitiveCount, build.geometries[i]?.count, info)))
      )
    ),
  }),
  on(BUILDS, ({ pInfos }, c) => {
    const builds = ifKnown(() => buildsOf(c));
    // Old logs leave out the arrays of pointers, but the destinations were built all the same.
    if (!builds) return pInfos.forEach((info) => construct(c, info.dstAccelerationStructure, null));
    for (const { info, isUpdate, geometries } of builds) {
      const { type, flags, srcAccelerationStructure: src, dstAccelerationStructure: dst } = info;
      if (isUpdate && src !== dst) construct(c, dst, src);
      if (isUpdate) continue;
      const built = geometries.map(({ geometry, range }) => ({ geometry, count: range?.primitiveCount }));
      construct(c, dst, built.length === info.geometryCount ? { site: c.site, type, flags, geometries: built } : null);
    }
  }),
];
