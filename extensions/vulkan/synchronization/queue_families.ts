// The queue families that a barrier names.
import {
  chained,
  type Check,
  enumName,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkBuffer,
  type VkImage,
} from "@vklint/core";
import {
  type BarrierCommand,
  changesFamily,
  type Families,
  FAMILY,
  type ImageBarrier,
  isOutsideFamily,
  type ResourceBarrier,
  resourceBarriersOf,
  type Side,
  type Staged,
} from "./barrier_command.ts";
import { HOST, widen } from "./stages.ts";

const IGNORED = vk.VK_QUEUE_FAMILY_IGNORED;
const EXTERNAL = vk.VK_QUEUE_FAMILY_EXTERNAL;
const D3D11_TEXTURE = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT |
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT;

export function resourceOf(barrier: ResourceBarrier): VkBuffer | VkImage {
  return "image" in barrier ? barrier.image : barrier.buffer;
}

export function isExclusive(barrier: ResourceBarrier): boolean {
  return resourceOf(barrier).info.sharingMode === vk.VK_SHARING_MODE_EXCLUSIVE;
}

/** Fails unless the barrier has one family on both sides. `why` completes "which is not allowed …". */
export function checkKeepsFamily(c: RuleContext, barrier: Families, why: string): void {
  if (!changesFamily(barrier)) return;
  const problem = `differs from dstQueueFamilyIndex (${barrier.dstQueueFamilyIndex}), which is not allowed ${why}`;
  c.fail("srcQueueFamilyIndex", problem, { at: barrier });
}

function hasHostStage({ srcStageMask, dstStageMask }: Staged): boolean {
  return ((widen(srcStageMask) | widen(dstStageMask)) & HOST) !== 0n;
}

export function noHostTransfer(barrier: Families & Staged, c: RuleContext): void {
  if (hasHostStage(barrier)) checkKeepsFamily(c, barrier, "with the host stage");
}

function exists(side: Side): Check<ResourceBarrier> {
  return (barrier, c) => {
    const family = barrier[FAMILY[side]];
    if (!changesFamily(barrier) || isOutsideFamily(family) || !isExclusive(barrier)) return;
    if (family !== IGNORED && family < c.gpu.queueFamilyCount) return;
    c.fail(FAMILY[side], `is not a queue family of the device, so it cannot own ${resourceOf(barrier)}`);
  };
}

export function externalIsEnabled(side: Side): Check<Families> {
  return (barrier, c) =>
    barrier[FAMILY[side]] === EXTERNAL && !c.gpu.available("VK_KHR_external_memory") &&
    c.fail(FAMILY[side], "is VK_QUEUE_FAMILY_EXTERNAL, which needs Vulkan 1.1 or VK_KHR_external_memory");
}

export function foreignIsEnabled(side: Side): Check<Families> {
  return (barrier, c) =>
    barrier[FAMILY[side]] === vk.VK_QUEUE_FAMILY_FOREIGN_EXT && !c.gpu.enabled("VK_EXT_queue_family_foreign") &&
    c.fail(FAMILY[side], "is VK_QUEUE_FAMILY_FOREIGN_EXT, which needs VK_EXT_queue_family_foreign");
}

function isStrictlyConcurrent(barrier: ResourceBarrier, c: RuleContext): boolean {
  return !isExclusive(barrier) && !c.gpu.feature("synchronization2");
}

function oneIsIgnored(barrier: ResourceBarrier, c: RuleContext): void {
  if (barrier.srcQueueFamilyIndex === IGNORED || barrier.dstQueueFamilyIndex === IGNORED) return;
  if (!isStrictlyConcurrent(barrier, c)) return;
  c.fail("", `must have VK_QUEUE_FAMILY_IGNORED on one side, as ${resourceOf(barrier)} is shared concurrently`);
}

function namesNoFamily(side: Side): Check<ResourceBarrier> {
  return (barrier, c) =>
    barrier[FAMILY[side]] !== IGNORED && !isOutsideFamily(barrier[FAMILY[side]]) && isStrictlyConcurrent(barrier, c) &&
    c.fail(FAMILY[side], `names a queue family, but ${resourceOf(barrier)} is shared concurrently`);
}

function takesPart(args: BarrierCommand, c: RuleContext): void {
  for (const barrier of resourceBarriersOf(args)) {
    if (!changesFamily(barrier)) continue;
    const families = [barrier.srcQueueFamilyIndex, barrier.dstQueueFamilyIndex];
    if (families.includes(IGNORED) || families.includes(c.queueFamily) || !isExclusive(barrier)) continue;
    const transfer = `moves ${resourceOf(barrier)} from queue family ${families.join(" to ")}`;
    c.fail("", `${transfer}, but the command buffer is of family ${c.queueFamily}`, { at: barrier });
  }
}

function direct3dLayout(
  side: Side,
  member: "oldLayout" | "newLayout",
  allowed: readonly number[],
): Check<ImageBarrier> {
  return (barrier, c) => {
    if (barrier[FAMILY[side]] !== EXTERNAL || allowed.includes(barrier[member])) return;
    if (!((chained(barrier.image.info, "VkExternalMemoryImageCreateInfo")?.handleTypes ?? 0) & D3D11_TEXTURE)) return;
    const names = allowed.map((layout) => enumName("VkImageLayout", layout)).join(" or ");
    c.fail(member, `must be ${names}, as ${barrier.image} is exchanged with Direct3D 11`);
  };
}

export const queueFamilies: Parts = [
  rules(["VkBufferMemoryBarrier", "VkBufferMemoryBarrier2", "VkImageMemoryBarrier", "VkImageMemoryBarrier2"], {
    "buffer-09095": exists("src"),
    "buffer-09096": exists("dst"),
    "image-09117": exists("src"),
    "image-09118": exists("dst"),
    "None-09097": externalIsEnabled("src"),
    "None-09098": externalIsEnabled("dst"),
    "srcQueueFamilyIndex-09099": foreignIsEnabled("src"),
    "dstQueueFamilyIndex-09100": foreignIsEnabled("dst"),
    "None-09049": oneIsIgnored,
    "None-09050": namesNoFamily("src"),
    "None-09051": namesNoFamily("dst"),
    "None-09052": oneIsIgnored,
    "None-09053": namesNoFamily("src"),
    "None-09054": namesNoFamily("dst"),
  }, { when: (barrier) => barrier.srcQueueFamilyIndex !== IGNORED || barrier.dstQueueFamilyIndex !== IGNORED }),
  rules(["VkBufferMemoryBarrier2", "VkImageMemoryBarrier2"], {
    "srcStageMask-03851": noHostTransfer,
    "srcStageMask-03854": noHostTransfer,
  }, { when: changesFamily }),
  rules("VkImageMemoryBarrier", {
    "dstQueueFamilyIndex-12331": direct3dLayout("dst", "newLayout", [vk.VK_IMAGE_LAYOUT_GENERAL]),
    "srcQueueFamilyIndex-12332": direct3dLayout("src", "oldLayout", [
      vk.VK_IMAGE_LAYOUT_GENERAL,
      vk.VK_IMAGE_LAYOUT_UNDEFINED,
    ]),
  }, { when: changesFamily }),
  rules("vkCmdPipelineBarrier", {
    "srcStageMask-09633": (args, c) =>
      args.pImageMemoryBarriers.forEach((barrier) => checkKeepsFamily(c, barrier, "with the host stage")),
    "srcStageMask-09634": (args, c) =>
      args.pBufferMemoryBarriers.forEach((barrier) => checkKeepsFamily(c, barrier, "with the host stage")),
  }, { when: hasHostStage }),
  rules(["vkCmdPipelineBarrier", "vkCmdPipelineBarrier2"], {
    "srcQueueFamilyIndex-10387": takesPart,
    "srcQueueFamilyIndex-10388": takesPart,
  }),
  rules("vkCmdWaitEvents", {
    "srcQueueFamilyIndex-02803": (args, c) =>
      resourceBarriersOf(args).forEach((barrier) => checkKeepsFamily(c, barrier, "in this command")),
  }),
];
