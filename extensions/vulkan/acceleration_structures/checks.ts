// What the KHR and NV acceleration structures share: their kinds of geometry, and the checks on them.
import { type Check, isMultiple, type RuleContext, type U64, vk } from "@vklint/core";
import { describedFormat } from "../formats/facts.ts";

export const TOP_LEVEL: number = vk.VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR;
export const BOTTOM_LEVEL: number = vk.VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR;
export const GENERIC: number = vk.VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR;
export const MICROMAP: number = vk.VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR;
export const TRIANGLES: number = vk.VK_GEOMETRY_TYPE_TRIANGLES_KHR;
export const AABBS: number = vk.VK_GEOMETRY_TYPE_AABBS_KHR;
export const INSTANCES: number = vk.VK_GEOMETRY_TYPE_INSTANCES_KHR;
export const NO_INDICES: number = vk.VK_INDEX_TYPE_NONE_KHR;
export const INDEX_TYPES: readonly number[] = [vk.VK_INDEX_TYPE_UINT16, vk.VK_INDEX_TYPE_UINT32, NO_INDICES];

export function isIndexed({ indexType }: { readonly indexType: number }): boolean {
  return indexType !== NO_INDICES;
}

export function checkAligned(c: RuleContext, path: string, value: U64, unit: number): void {
  if (!isMultiple(value, unit)) c.fail(path, `is not a multiple of ${unit}`);
}

/** The bytes of an index; 0 for a type that has none. */
export function indexSize(type: number): number {
  return type === vk.VK_INDEX_TYPE_UINT32
    ? 4
    : type === vk.VK_INDEX_TYPE_UINT16
    ? 2
    : type === vk.VK_INDEX_TYPE_UINT8
    ? 1
    : 0;
}

/** The bytes that vertices of a format are aligned to. */
export function vertexAlignment(format: number): number {
  if (format === vk.VK_FORMAT_UNDEFINED) return 0;
  const { packed, blockSize, components } = describedFormat(format);
  return packed ? blockSize : Math.ceil(Math.min(...components.map(({ bits }) => bits)) / 8);
}

export function fitsIn32Bits<Key extends string>(...members: readonly Key[]): Check<Readonly<Record<Key, U64>>> {
  return (subject, c) =>
    members.forEach((member) => subject[member] >= 2 ** 32 && c.fail(member, "does not fit in 32 bits"));
}

export const knownIndexType: Check<{ readonly indexType: number }> = ({ indexType }, c) =>
  !INDEX_TYPES.includes(indexType) && c.fail("indexType", "must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR");

export const notBothPreferences: Check<{ readonly flags: number }> = ({ flags }, c) =>
  flags & vk.VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR &&
  flags & vk.VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR &&
  c.fail("flags", "prefers both a fast trace and a fast build");

export function modeIn(...modes: readonly number[]): Check<{ readonly mode: number }> {
  return ({ mode }, c) => !modes.includes(mode) && c.fail("mode", `is not one that ${c.command} takes`);
}
