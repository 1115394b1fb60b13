// The commands that carry barriers, outside of what render passes and events add, and buffer barriers.
import {
  add,
  type Chain,
  chained,
  type Check,
  commandNeeds,
  hasAny,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkDependencyInfo,
  type VkMemoryBarrier2,
} from "@vklint/core";
import { needsBoundMemory } from "../memory/binding.ts";
import {
  type BarrierCommand,
  isOtherQueuesSide,
  resourceBarriersOf,
  type Side,
  STAGE_MASK,
  stagedOf,
} from "./barrier_command.ts";
import { checkQueueHas } from "./stage_rules.ts";

export const USE_ALL_STAGES: number = vk.VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR;

/** The rule that the queue has the stages on one side of all barriers. */
export function queueHasAll(side: Side): Check<BarrierCommand> {
  return (args, c) =>
    stagedOf(args).forEach((part) => checkQueueHas(c, STAGE_MASK[side], part[STAGE_MASK[side]], part));
}

function queueHasGlobal(side: Side): Check<{ readonly pDependencyInfo: VkDependencyInfo }> {
  return ({ pDependencyInfo }, c) => {
    for (const barrier of pDependencyInfo.pMemoryBarriers) {
      checkQueueHas(c, STAGE_MASK[side], barrier[STAGE_MASK[side]], barrier);
    }
  };
}

function queueHasOwnHalf(side: Side): Check<BarrierCommand & { readonly pDependencyInfo: VkDependencyInfo }> {
  return (args, c) => {
    const usesAllStages = args.pDependencyInfo.dependencyFlags & USE_ALL_STAGES;
    for (const barrier of resourceBarriersOf(args) as VkMemoryBarrier2[]) {
      if (!usesAllStages && isOtherQueuesSide(barrier, side, c)) continue;
      checkQueueHas(c, STAGE_MASK[side], barrier[STAGE_MASK[side]], barrier);
    }
  };
}

/** `VkMemoryBarrier2` is itself a link of other chains, so the registry says nothing of its own. */
function chainsOfGlobalBarriers(problem: string, isWrong: (links: Chain[]) => boolean): Check<VkDependencyInfo> {
  return ({ pMemoryBarriers }, c) =>
    pMemoryBarriers.forEach(({ pNext }, i) => {
      const links = [];
      for (let link = pNext; link; link = link.pNext) links.push(link);
      if (links.length > 0 && isWrong(links)) c.fail(`pMemoryBarriers[${i}].pNext`, problem);
    });
}

export const barriers: Parts = [
  rules("vkCmdPipelineBarrier", {
    "maintenance8-10206": needsFeature("dependencyFlags", "maintenance8", hasAny(USE_ALL_STAGES)),
  }),
  rules("vkCmdPipelineBarrier2", {
    "synchronization2-03848": commandNeeds("synchronization2"),
    "srcStageMask-09673": queueHasGlobal("src"),
    "dstStageMask-09674": queueHasGlobal("dst"),
    "srcStageMask-09675": queueHasOwnHalf("src"),
    "dstStageMask-09676": queueHasOwnHalf("dst"),
  }),
  rules("VkDependencyInfo", {
    "pMemoryBarriers-10605": chainsOfGlobalBarriers(
      "has the same struct twice",
      (links) => new Set(links.map(({ sType }) => sType)).size < links.length,
    ),
    "pMemoryBarriers-10606": chainsOfGlobalBarriers(
      "may hold only VkMemoryBarrierAccessFlags3KHR",
      (links) => links.some((pNext) => chained({ pNext }, "VkMemoryBarrierAccessFlags3KHR") !== pNext),
    ),
  }),
  rules(["VkBufferMemoryBarrier", "VkBufferMemoryBarrier2"], {
    "offset-01187": ({ buffer, offset }, c) =>
      offset >= buffer.info.size && c.fail("offset", `is not within the ${buffer.info.size} bytes of ${buffer}`),
    "size-01188": ({ size }, c) => size === 0 && c.fail("size", "must be greater than 0, or VK_WHOLE_SIZE"),
    "size-01189": ({ buffer, offset, size }, c) =>
      size !== vk.VK_WHOLE_SIZE && offset < buffer.info.size && add(offset, size) > buffer.info.size &&
      c.fail("size", `from offset ${offset} runs past the ${buffer.info.size} bytes of ${buffer}`),
    "buffer-01931": needsBoundMemory("buffer"),
  }),
];
