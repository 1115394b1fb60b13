// One view of the commands that carry barriers, in their first and second forms.
import {
  type CallContext,
  type Subjects,
  vk,
  type VkBufferMemoryBarrier,
  type VkBufferMemoryBarrier2,
  type VkDependencyInfo,
  type VkHostImageLayoutTransitionInfo,
  type VkImageMemoryBarrier,
  type VkImageMemoryBarrier2,
  type VkMemoryBarrier,
  type VkMemoryBarrier2,
} from "@vklint/core";
import { widen } from "./stages.ts";

export type ImageBarrier = VkImageMemoryBarrier | VkImageMemoryBarrier2;
/** A change of layout, by a barrier or by the host. */
export type Transition = ImageBarrier | VkHostImageLayoutTransitionInfo;
export type BufferBarrier = VkBufferMemoryBarrier | VkBufferMemoryBarrier2;
export type ResourceBarrier = ImageBarrier | BufferBarrier;
export type Barrier = ResourceBarrier | VkMemoryBarrier | VkMemoryBarrier2;
export type BarrierCommand = Subjects[
  "vkCmdPipelineBarrier" | "vkCmdPipelineBarrier2" | "vkCmdWaitEvents" | "vkCmdWaitEvents2" | "vkCmdSetEvent2"
];

/** What holds the three lists of barriers: a `VkDependencyInfo`, or the arguments of a first-form command. */
export type Dependency = VkDependencyInfo | Subjects["vkCmdPipelineBarrier" | "vkCmdWaitEvents"];

/** What holds a pair of stage masks: a second-form barrier, or the arguments of a first-form command. */
export interface Staged {
  readonly srcStageMask: number | bigint;
  readonly dstStageMask: number | bigint;
}

export interface Families {
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
}

export type Side = "src" | "dst";
export const SIDES: readonly Side[] = ["src", "dst"];
export const STAGE_MASK = { src: "srcStageMask", dst: "dstStageMask" } as const;
export const ACCESS_MASK = { src: "srcAccessMask", dst: "dstAccessMask" } as const;
export const FAMILY = { src: "srcQueueFamilyIndex", dst: "dstQueueFamilyIndex" } as const;

export const TRANSITIONS = [
  "VkImageMemoryBarrier",
  "VkImageMemoryBarrier2",
  "VkHostImageLayoutTransitionInfo",
] as const;

export const LISTS = ["pMemoryBarriers", "pBufferMemoryBarriers", "pImageMemoryBarriers"] as const;

function dependenciesOf(args: BarrierCommand): readonly Dependency[] {
  return "pDependencyInfo" in args
    ? [args.pDependencyInfo]
    : "pDependencyInfos" in args
    ? args.pDependencyInfos
    : [args];
}

export function imageBarriersOf(args: BarrierCommand): readonly ImageBarrier[] {
  return dependenciesOf(args).flatMap((dependency): readonly ImageBarrier[] => dependency.pImageMemoryBarriers);
}

export function resourceBarriersOf(args: BarrierCommand): ResourceBarrier[] {
  const barriers: ResourceBarrier[] = [];
  for (const { pBufferMemoryBarriers, pImageMemoryBarriers } of dependenciesOf(args)) {
    for (const barrier of pBufferMemoryBarriers) barriers.push(barrier);
    for (const barrier of pImageMemoryBarriers) barriers.push(barrier);
  }
  return barriers;
}

function barriersIn({ pMemoryBarriers, pBufferMemoryBarriers, pImageMemoryBarriers }: Dependency): Barrier[] {
  return [...pMemoryBarriers, ...pBufferMemoryBarriers, ...pImageMemoryBarriers];
}

export function barriersOf(args: BarrierCommand): Barrier[] {
  return dependenciesOf(args).flatMap(barriersIn);
}

export function stagedIn(dependency: Dependency): readonly Staged[] {
  return "srcStageMask" in dependency ? [dependency] : barriersIn(dependency) as VkMemoryBarrier2[];
}

export function stagedOf(args: BarrierCommand): readonly Staged[] {
  return dependenciesOf(args).flatMap(stagedIn);
}

/** All the stages on one side of some barriers. */
export function stagesOf(parts: readonly Staged[], side: Side): bigint {
  return parts.reduce((stages, part) => stages | widen(part[STAGE_MASK[side]]), 0n);
}

export function changesFamily({ srcQueueFamilyIndex, dstQueueFamilyIndex }: Families): boolean {
  return srcQueueFamilyIndex !== dstQueueFamilyIndex;
}

export function isOutsideFamily(family: number): boolean {
  return family === vk.VK_QUEUE_FAMILY_EXTERNAL || family === vk.VK_QUEUE_FAMILY_FOREIGN_EXT;
}

/** Whether this side of a barrier is the other queue's half of an ownership transfer, whose masks count for nothing. */
export function isOtherQueuesSide(barrier: object, side: Side, c: CallContext): boolean {
  if (!("srcQueueFamilyIndex" in barrier) || !changesFamily(barrier as Families)) return false;
  const families = barrier as Families;
  return isOutsideFamily(families[FAMILY[side]]) || families[FAMILY[side === "src" ? "dst" : "src"]] === c.queueFamily;
}

/** Whether the barrier neither transitions nor transfers the image, in a form that then disregards its layouts. */
export function layoutsAreIgnored(barrier: Transition, c: CallContext): boolean {
  return "srcAccessMask" in barrier && barrier.oldLayout === barrier.newLayout && !changesFamily(barrier) &&
    ("srcStageMask" in barrier || c.gpu.feature("synchronization2"));
}
