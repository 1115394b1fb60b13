import { vk, type VulkanObject } from "@vklint/core";

function isVulkanObject(value: object): value is VulkanObject {
  return "handle" in value && "alive" in value;
}

/** A link that gives a sampler the reduction mode that it has without one. */
function isNeutral(value: unknown): value is { readonly pNext: unknown } {
  return typeof value === "object" && value !== null && "reductionMode" in value &&
    value.reductionMode === vk.VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE;
}

/** Whether two create infos, or parts of them, say the same. Objects count as the same if their create infos do. */
export function identicallyDefined(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (isNeutral(a)) return identicallyDefined(a.pNext, b);
  if (isNeutral(b)) return identicallyDefined(a, b.pNext);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (isVulkanObject(a) && isVulkanObject(b)) return identicallyDefined(a.info, b.info);
  const [first, second] = [a, b] as Record<string, unknown>[];
  return [...Object.keys(a), ...Object.keys(b)].every((key) => identicallyDefined(first![key], second![key]));
}
