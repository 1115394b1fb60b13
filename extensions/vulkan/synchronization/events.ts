// The rules of event commands that need only their arguments.
import {
  type Check,
  commandNeeds,
  each,
  hasAny,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkEvent,
} from "@vklint/core";
import { type BarrierCommand, type Side, STAGE_MASK, stagedOf } from "./barrier_command.ts";
import { queueHasAll, USE_ALL_STAGES } from "./barriers.ts";
import { onOneDevice } from "./device_mask.ts";
import { ASYMMETRIC } from "./event_faults.ts";
import { HOST, widen } from "./stages.ts";

const QUEUES_WITH_EVENTS = vk.VK_QUEUE_GRAPHICS_BIT | vk.VK_QUEUE_COMPUTE_BIT | vk.VK_QUEUE_VIDEO_DECODE_BIT_KHR |
  vk.VK_QUEUE_VIDEO_ENCODE_BIT_KHR;
const FOR_PIPELINE_BARRIERS = vk.VK_DEPENDENCY_BY_REGION_BIT | vk.VK_DEPENDENCY_DEVICE_GROUP_BIT |
  vk.VK_DEPENDENCY_VIEW_LOCAL_BIT | vk.VK_DEPENDENCY_FEEDBACK_LOOP_BIT_EXT;
const NO_HOST = "has the host stage, which a command cannot set or reset an event in";

function hostCanUse({ event }: { readonly event: VkEvent }, c: RuleContext): void {
  if (event.info.flags & vk.VK_EVENT_CREATE_DEVICE_ONLY_BIT) c.fail("event", "was created for the device only");
}

function noHostStage({ stageMask }: { readonly stageMask: number | bigint }, c: RuleContext): void {
  if (widen(stageMask) & HOST) c.fail("stageMask", NO_HOST);
}

function noHostOn(side: Side): Check<BarrierCommand> {
  return (args, c) => {
    for (const at of stagedOf(args)) if (widen(at[STAGE_MASK[side]]) & HOST) c.fail(STAGE_MASK[side], NO_HOST, { at });
  };
}

export const events: Parts = [
  rules("vkCreateEvent", {
    "device-09672": (_, c) => {
      for (let i = 0; i < c.gpu.queueFamilyCount; i++) if (c.gpu.queueFamily(i).queueFlags & QUEUES_WITH_EVENTS) return;
      c.fail("device", "has no graphics, compute or video queue family, and so no events");
    },
  }),
  rules(["vkGetEventStatus", "vkSetEvent", "vkResetEvent"], {
    "event-03940": hostCanUse,
    "event-03941": hostCanUse,
    "event-03823": hostCanUse,
  }),
  rules("vkCmdSetEvent", { "stageMask-01149": noHostStage, "commandBuffer-01152": onOneDevice }),
  rules("vkCmdResetEvent", { "stageMask-01153": noHostStage, "commandBuffer-01157": onOneDevice }),
  rules("vkCmdWaitEvents", { "commandBuffer-01167": onOneDevice }),
  rules("vkCmdResetEvent2", {
    "synchronization2-03829": commandNeeds("synchronization2"),
    "stageMask-03830": noHostStage,
    "commandBuffer-03833": onOneDevice,
  }),
  rules("vkCmdSetEvent2", {
    "synchronization2-03824": commandNeeds("synchronization2"),
    "dependencyFlags-03825": ({ pDependencyInfo }, c) =>
      pDependencyInfo.dependencyFlags & ~ASYMMETRIC &&
      c.fail("pDependencyInfo.dependencyFlags", "may have only VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR"),
    "srcStageMask-09391": noHostOn("src"),
    "dstStageMask-09392": noHostOn("dst"),
    "commandBuffer-03826": onOneDevice,
    "srcStageMask-03827": queueHasAll("src"),
    "dstStageMask-03828": queueHasAll("dst"),
  }),
  rules("vkCmdSetEvent2", {
    "dependencyFlags-10785": ({ pDependencyInfo: info }, c) =>
      info.bufferMemoryBarrierCount + info.imageMemoryBarrierCount > 0 &&
      c.fail("pDependencyInfo", "has buffer or image barriers, which an asymmetric event leaves to the wait"),
    "dependencyFlags-10786": ({ pDependencyInfo }, c) =>
      pDependencyInfo.memoryBarrierCount !== 1 &&
      c.fail("pDependencyInfo.memoryBarrierCount", "must be 1 for an asymmetric event"),
    "dependencyFlags-10787": ({ pDependencyInfo: { pMemoryBarriers: [at] } }, c) => {
      const member = (["srcAccessMask", "dstStageMask", "dstAccessMask"] as const).find((member) => at?.[member]);
      if (at && member) c.fail(member, "must be 0 for an asymmetric event", { at });
    },
  }, { when: ({ pDependencyInfo }) => pDependencyInfo.dependencyFlags & ASYMMETRIC }),
  rules("vkCmdWaitEvents2", {
    "synchronization2-03836": commandNeeds("synchronization2"),
    "srcStageMask-03842": queueHasAll("src"),
    "dstStageMask-03843": queueHasAll("dst"),
    "dependencyFlags-10394": each(
      "pDependencyInfos",
      ({ dependencyFlags }, c) =>
        dependencyFlags & FOR_PIPELINE_BARRIERS &&
        c.fail("dependencyFlags", "has flags that only a pipeline barrier takes"),
    ),
    "maintenance8-10205": each(
      "pDependencyInfos",
      needsFeature("dependencyFlags", "maintenance8", hasAny(USE_ALL_STAGES)),
    ),
    "commandBuffer-03846": onOneDevice,
  }),
];
