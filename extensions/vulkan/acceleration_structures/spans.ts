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

/** Whether any two overlap, without comparing every pair. */
export function anyOverlap(spans: readonly (Span | null)[]): boolean {
  const reached = new Map<VkDeviceMemory, U64>();
  const ordered = spans.filter((span): span is Span => span !== null && span.start < span.end)
    .sort((a, b) => a.start < b.start ? -1 : a.start > b.start ? 1 : 0);
  for (const { memory, start, end } of ordered) {
    if (start < (reached.get(memory) ?? 0)) return true;
    reached.set(memory, end);
  }
  return false;
}
