// What resources ask of the device's queue families.
import { type Check, flagNames, type RuleContext, vk } from "@vklint/core";

interface Shared {
  readonly sharingMode: number;
  readonly queueFamilyIndexCount: number;
  readonly pQueueFamilyIndices: readonly number[] | null;
}

/** The spec repeats four rules of concurrent sharing under different numbers. These are their keys. */
interface SharingKeys {
  readonly pointer: string;
  readonly atLeastOne: string;
  readonly atLeastTwo: string;
  readonly indices: string;
}

export function isConcurrent({ sharingMode }: Shared): boolean {
  return sharingMode === vk.VK_SHARING_MODE_CONCURRENT;
}

/** The checks of concurrent sharing, for a table with `when: isConcurrent`. */
export function sharingRules(
  keys: SharingKeys,
  allowsOne = (c: RuleContext): boolean => c.gpu.feature("maintenance11"),
): Record<string, Check<Shared>> {
  const count = "queueFamilyIndexCount";
  return {
    [keys.pointer]: (info, c) =>
      info.pQueueFamilyIndices === null && info[count] > 0 &&
      c.fail("pQueueFamilyIndices", "must list the families that share the resource"),
    [keys.atLeastOne]: (info, c) =>
      info[count] === 0 && allowsOne(c) && c.fail(count, "must be at least 1 for concurrent sharing"),
    [keys.atLeastTwo]: (info, c) =>
      info[count] < 2 && !allowsOne(c) && c.fail(count, "must be at least 2 for concurrent sharing"),
    [keys.indices]: ({ pQueueFamilyIndices: families }, c) =>
      families?.forEach((family, i) => {
        const path = `pQueueFamilyIndices[${i}]`;
        if (families.indexOf(family) < i) c.fail(path, `repeats element ${families.indexOf(family)}`);
        else if (family >= vk.VK_QUEUE_FAMILY_FOREIGN_EXT) c.fail(path, "is a special value, not a queue family");
        else if (family >= c.gpu.queueFamilyCount) {
          c.fail(path, `is not one of the ${c.gpu.queueFamilyCount} queue families`);
        }
      }),
  };
}

export const SHADER_QUEUES: number = vk.VK_QUEUE_GRAPHICS_BIT | vk.VK_QUEUE_COMPUTE_BIT;
export const VIEW_QUEUES: number = SHADER_QUEUES | vk.VK_QUEUE_VIDEO_DECODE_BIT_KHR | vk.VK_QUEUE_VIDEO_ENCODE_BIT_KHR;
export const RESOURCE_QUEUES: number = VIEW_QUEUES | vk.VK_QUEUE_TRANSFER_BIT | vk.VK_QUEUE_SPARSE_BINDING_BIT;

/** The rule that some queue family has one of these capabilities. */
export function needsQueueFamily(flags: number): Check<unknown> {
  return (_, c) => {
    for (let family = 0; isFamily(family, c); family++) if (c.gpu.queueFamily(family).queueFlags & flags) return;
    c.fail("device", `has no queue family with any of ${flagNames("VkQueueFlagBits", flags)}`);
  };
}

/** There is always a first family, so the count need not be known for it. */
function isFamily(index: number, c: RuleContext): boolean {
  return index === 0 || index < c.gpu.queueFamilyCount;
}
