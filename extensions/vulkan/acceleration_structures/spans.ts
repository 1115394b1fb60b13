import type { U64, VkDeviceMemory } from "@vklint/core";

/** Bytes of one allocation, from `start` up to but not including `end`. */
export interface Span {
  readonly memory: VkDeviceMemory;
  readonly start: U64;
  readonly end: U64;
}

export function overlap(a: Span | null, b: Span | null): boolean {
  return !!a && a.memory === b?.memory && a.start < b.end && b.start < a.end && a.start < a.end && b.start < b.end;
}
