// Barriers on ranges of device addresses.
import { type Check, type Parts, rules, vk, type VkMemoryRangeBarrierKHR } from "@vklint/core";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { accessRules } from "../vulkan/synchronization/access_rules.ts";
import { changesFamily, FAMILY, isOutsideFamily, type Side } from "../vulkan/synchronization/barrier_command.ts";
import { externalIsEnabled, foreignIsEnabled, noHostTransfer } from "../vulkan/synchronization/queue_families.ts";
import { stageFeatureRules } from "../vulkan/synchronization/stage_rules.ts";

const BARRIER = "VkMemoryRangeBarrierKHR";

function exists(side: Side): Check<VkMemoryRangeBarrierKHR> {
  return (barrier, c) => {
    const family = barrier[FAMILY[side]];
    if (!changesFamily(barrier) || isOutsideFamily(family) || family < c.gpu.queueFamilyCount) return;
    // Several buffers may share an address, and any of them may be the one that was asked for it.
    const buffers = buffersAt(c.device, barrier.addressRange.address).map(({ buffer }) => buffer);
    if (buffers.length === 0 || buffers.some(({ info }) => info.sharingMode !== vk.VK_SHARING_MODE_EXCLUSIVE)) return;
    c.fail(FAMILY[side], `is not a queue family of the device, so it cannot own ${buffers[0]}`);
  };
}

export const synchronization: Parts = [
  stageFeatureRules(BARRIER, "srcStageMask", "second"),
  stageFeatureRules(BARRIER, "dstStageMask", "second"),
  accessRules([BARRIER]),
  rules(BARRIER, {
    "address-13087": exists("src"),
    "address-13088": exists("dst"),
    "srcStageMask-13089": noHostTransfer,
    "None-09097": externalIsEnabled("src"),
    "None-09098": externalIsEnabled("dst"),
    "srcQueueFamilyIndex-09099": foreignIsEnabled("src"),
    "dstQueueFamilyIndex-09100": foreignIsEnabled("dst"),
  }),
];
