// One form for the arguments of the three build commands.
import {
  type CallContext,
  type Check,
  type Commands,
  type RuleContext,
  type U64,
  unknown,
  vk,
  type VkAccelerationStructureBuildGeometryInfoKHR,
  type VkAccelerationStructureBuildRangeInfoKHR,
  type VkAccelerationStructureGeometryKHR,
  type VkAccelerationStructureGeometryTrianglesDataKHR,
  type VkDeviceOrHostAddressKHR,
} from "@vklint/core";
import { TRIANGLES } from "../vulkan/acceleration_structures/checks.ts";
import type { AddressInput } from "../vulkan/memory/address_inputs.ts";
import { addressOf } from "./storage.ts";

export type BuildInfo = VkAccelerationStructureBuildGeometryInfoKHR;
export type Geometry = VkAccelerationStructureGeometryKHR;

export const DEVICE_BUILDS = [
  "vkCmdBuildAccelerationStructuresKHR",
  "vkCmdBuildAccelerationStructuresIndirectKHR",
] as const;
export const BUILDS = [...DEVICE_BUILDS, "vkBuildAccelerationStructuresKHR"] as const;

export interface BuiltGeometry {
  readonly geometry: Geometry;
  readonly range: VkAccelerationStructureBuildRangeInfoKHR | undefined;
  /** Its primitives; for an indirect build, the most that it may have. */
  readonly most: number | undefined;
}

export interface RequestedBuild {
  readonly info: BuildInfo;
  readonly index: number;
  readonly isUpdate: boolean;
  readonly geometries: readonly BuiltGeometry[];
}

export function geometriesOf({ pGeometries, ppGeometries }: BuildInfo): readonly Geometry[] {
  if (pGeometries?.length) return pGeometries;
  const pointed = ppGeometries?.map((row) => row?.[0]) ?? [];
  return pointed.every((each) => each !== undefined) ? pointed : [];
}

export function trianglesOf(
  { geometryType, geometry }: Geometry,
): VkAccelerationStructureGeometryTrianglesDataKHR | undefined {
  return geometryType === TRIANGLES ? geometry.triangles : undefined;
}

function listBuilds(c: CallContext): RequestedBuild[] {
  const args = c.argsOf(c.command) as Commands[typeof BUILDS[number]];
  return args.pInfos.map((info, index) => ({
    info,
    index,
    isUpdate: info.mode === vk.VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR,
    geometries: geometriesOf(info).map((geometry, j) => {
      if ("ppMaxPrimitiveCounts" in args) {
        return { geometry, range: undefined, most: args.ppMaxPrimitiveCounts[index]?.[j] };
      }
      const range = args.ppBuildRangeInfos?.[index]?.[j];
      return { geometry, range, most: range?.primitiveCount };
    }),
  }));
}

export function buildsOf(c: CallContext): readonly RequestedBuild[] {
  return c.once(listBuilds);
}

/** Paths start from the build's info. */
export function eachBuild(check: (build: RequestedBuild, c: RuleContext) => unknown): Check<unknown> {
  return (_, c) => buildsOf(c).forEach((build) => c.within(build.info, () => check(build, c)));
}

/** Paths start from the geometry. */
export function eachGeometry(
  check: (each: BuiltGeometry, c: RuleContext, build: RequestedBuild) => unknown,
): Check<unknown> {
  return eachBuild((build, c) =>
    build.geometries.forEach((each) => c.within(each.geometry, () => check(each, c, build)))
  );
}

/** An address among the data of a geometry. */
export interface Data {
  /** The struct of a geometry that has it, if the address is in use there. */
  readonly holder: (geometry: Geometry) => object | null | undefined | false;
  readonly member: string;
}

/** `isUsed` picks among the structs that `holder` finds. */
export function dataIn<Holder extends object>(
  holder: (geometry: Geometry) => Holder | null | undefined | false,
  member: keyof Holder & string,
  isUsed: (holder: Holder) => unknown = Boolean,
): Data {
  return {
    member,
    holder(geometry) {
      const found = holder(geometry);
      return found && !!isUsed(found) && found;
    },
  };
}

/** Where geometries keep this data. Those without primitives read nothing, and are left out. */
export function inputsOf(c: CallContext, kinds: readonly Data[]): Required<AddressInput>[] {
  const inputs: Required<AddressInput>[] = [];
  for (const { geometries } of buildsOf(c)) {
    for (const { geometry, most } of geometries) {
      if (most === 0) continue;
      for (const { holder, member } of kinds) {
        const found = holder(geometry);
        if (!found) continue;
        const value = (found as Record<string, U64 | VkDeviceOrHostAddressKHR>)[member]!;
        inputs.push([member, typeof value === "object" ? addressOf(value) : value, found]);
      }
    }
  }
  return inputs;
}

/** `check` gets a path from the struct that holds the address. */
export function eachAddress<Holder>(
  kinds: Data | readonly Data[],
  check: (c: RuleContext, path: string, address: U64, holder: Holder) => unknown,
): Check<unknown> {
  const list = [kinds].flat();
  return (_, c) => {
    for (const [path, address, holder] of inputsOf(c, list)) {
      c.within(holder, () => check(c, path, address, holder as Holder));
    }
  };
}

export function checkGiven(c: RuleContext, path: string, address: U64): void {
  if (address === 0) c.fail(path, "must not be a null address");
}

/** An indirect build may turn out to have no primitives. */
export function given(...kinds: readonly Data[]): Check<unknown> {
  return eachAddress(kinds, (c, path, address) => {
    if (address === 0 && c.command === DEVICE_BUILDS[1]) unknown("primitive counts in GPU memory");
    checkGiven(c, path, address);
  });
}

/** A query of sizes reads no vertices and no addresses, so their faults are left to the build. */
export function isBuild(_: unknown, c: CallContext): boolean {
  return c.command !== "vkGetAccelerationStructureBuildSizesKHR";
}

export function notGivenWithoutIndices(kind: Data): Check<unknown> {
  return eachAddress(
    kind,
    (c, path, address) => address !== 0 && c.fail(path, "must be null, as there is no index type"),
  );
}

export const vertexFormatSupported: Check<{ readonly vertexFormat: number }> = ({ vertexFormat }, c) =>
  isBuild(null, c) &&
  !c.gpu.formatHas(vertexFormat, "buffer", vk.VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR) &&
  c.fail("vertexFormat", "lacks VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR");

export function checkInstanceCount(c: RuleContext, path: string, count: number): void {
  const most = count > 0 ? c.gpu.limit("VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxInstanceCount") : 0;
  if (count > most) c.fail(path, `is above maxInstanceCount (${most})`);
}
