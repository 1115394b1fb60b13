// What other folders ask about a device, its queues and its group.
import {
  type CallContext,
  chained,
  objectState,
  on,
  type Parts,
  type RuleContext,
  unknown,
  type VkQueue,
} from "@vklint/core";

const queueCreateFlags = objectState("VkQueue", (): number => unknown("queues whose retrieval is missing"));

/** The `VkDeviceQueueCreateFlags` of a queue. */
export function flagsOfQueue(queue: VkQueue): number {
  return queueCreateFlags.of(queue);
}

export function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** How many physical devices make up the device of the call. */
export function physicalDeviceCount(c: CallContext): number {
  return chained(c.device.info, "VkDeviceGroupDeviceCreateInfo")?.physicalDeviceCount || 1;
}

function groupSize(c: CallContext): string {
  const count = physicalDeviceCount(c);
  return `${c.device} has only ${count} physical device${count === 1 ? "" : "s"}`;
}

export function checkDeviceMask(c: RuleContext, path: string, mask: number): void {
  if (mask > 1 && mask >= 2 ** physicalDeviceCount(c)) c.fail(path, `is not a valid device mask: ${groupSize(c)}`);
}

export function checkDeviceIndex(c: RuleContext, path: string, index: number): void {
  if (index > 0 && index >= physicalDeviceCount(c)) c.fail(path, `is not a valid device index: ${groupSize(c)}`);
}

/** Fails unless the physical device has a queue family with this index. */
export function checkQueueFamily(c: RuleContext, path: string, index: number): void {
  if (index > 0 && index >= c.gpu.queueFamilyCount) {
    c.fail(path, `is not below the number of queue families (${c.gpu.queueFamilyCount})`);
  }
}

/** Fails unless the device was created with queues of this family. */
export function checkFamilyOfDevice(c: RuleContext, path: string, index: number): void {
  const families = c.device.info.pQueueCreateInfos.map(({ queueFamilyIndex }) => queueFamilyIndex);
  if (!families.includes(index)) {
    c.fail(
      path,
      `is not among the queue families that ${c.device} was created with (${families.join(", ") || "none"})`,
    );
  }
}

/** Fails unless a count matches the one that it repeats. */
export function checkSameCount(c: RuleContext, path: string, count: number, other: string, expected: number): void {
  if (count !== expected) c.fail(path, `differs from ${other} (${expected})`);
}

/** Fails at each element that equals an earlier one. */
export function checkUnique(c: RuleContext, member: string, elements: readonly unknown[]): void {
  if (elements.length < 2) return;
  const seen = new Map<unknown, number>();
  elements.forEach((element, i) => {
    if (seen.has(element)) c.fail(`${member}[${i}]`, `repeats element ${seen.get(element)}`);
    else seen.set(element, i);
  });
}

export const queueTracking: Parts = [
  on("vkGetDeviceQueue", ({ pQueue }) => pQueue && queueCreateFlags.set(pQueue, 0)),
  on("vkGetDeviceQueue2", ({ pQueue, pQueueInfo }) => pQueue && queueCreateFlags.set(pQueue, pQueueInfo.flags)),
];
