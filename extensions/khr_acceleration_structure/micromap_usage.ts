// What the KHR and EXT micromaps share: their lists of usage counts, and the indices that triangles find them by.
import { type Check, type NumericLimit, type RuleContext, type U64, vk, type VkMicromapUsageEXT } from "@vklint/core";
import { checkAligned, indexSize, isIndexed } from "../vulkan/acceleration_structures/checks.ts";

export interface Counted {
  readonly pUsageCounts: readonly VkMicromapUsageEXT[] | null;
  readonly ppUsageCounts: readonly (readonly VkMicromapUsageEXT[] | null)[] | null;
}

interface Indexed {
  readonly indexType: number;
  readonly indexStride: U64;
}

export const TWO_STATES: number = vk.VK_OPACITY_MICROMAP_FORMAT_2_STATE_KHR;
export const FOUR_STATES: number = vk.VK_OPACITY_MICROMAP_FORMAT_4_STATE_KHR;

export function usagesOf({ pUsageCounts, ppUsageCounts }: Counted): readonly VkMicromapUsageEXT[] {
  return pUsageCounts ?? ppUsageCounts?.flatMap((row) => row ?? []) ?? [];
}

export function triangleCount(counted: Counted): number {
  return usagesOf(counted).reduce((sum, { count }) => sum + count, 0);
}

export const oneUsageList: Check<Counted> = ({ pUsageCounts, ppUsageCounts }, c) =>
  pUsageCounts && ppUsageCounts && c.fail("ppUsageCounts", "must be null, as there is pUsageCounts");

/** Checks the subdivision level of the usages of one format, or of all. */
export function checkLevels(c: RuleContext, counted: Counted, format: number | null, limit: NumericLimit): void {
  for (const at of usagesOf(counted)) {
    if ((format ?? at.format) !== at.format || at.subdivisionLevel <= c.gpu.limit(limit)) continue;
    c.fail("subdivisionLevel", `is above ${limit.split(".").at(-1)} (${c.gpu.limit(limit)})`, { at });
  }
}

export function checkFormats(c: RuleContext, counted: Counted, formats: readonly number[], wanted: string): void {
  for (const at of usagesOf(counted)) if (!formats.includes(at.format)) c.fail("format", `must be ${wanted}`, { at });
}

export const strideOfIndices: Check<Indexed> = ({ indexType, indexStride }, c) =>
  checkAligned(c, "indexStride", indexStride, indexSize(indexType));

export const indexStrideFits: Check<Indexed> = (info, c) =>
  isIndexed(info) && info.indexStride >= 2 ** 32 && c.fail("indexStride", "does not fit in 32 bits");
