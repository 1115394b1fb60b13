// The stages, values and device indexes that go with the semaphores of a batch.
import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  rules,
  semaphoreState,
  type Subjects,
  vk,
  type VkBindSparseInfo,
  type VkSemaphore,
  type VkSubmitInfo,
} from "@vklint/core";
import { physicalDeviceCount } from "../devices/facts.ts";
import { counted } from "../render_pass/checks.ts";
import { checkQueueHas } from "./stage_rules.ts";

type FirstForm = VkSubmitInfo | VkBindSparseInfo;

function isTimeline(semaphore: VkSemaphore): boolean {
  return semaphoreState(semaphore).timeline;
}

function hasValues(info: FirstForm, c: RuleContext): void {
  const timeline = info.pWaitSemaphores.find(isTimeline) ?? info.pSignalSemaphores.find(isTimeline);
  if (!timeline || chained(info, "VkTimelineSemaphoreSubmitInfo")) return;
  c.fail("pNext", `needs a VkTimelineSemaphoreSubmitInfo with a value for ${timeline}`);
}

function hasValueForEach(
  list: "pWaitSemaphores" | "pSignalSemaphores",
  count: "waitSemaphoreValueCount" | "signalSemaphoreValueCount",
): Check<FirstForm> {
  return (info, c) => {
    const at = chained(info, "VkTimelineSemaphoreSubmitInfo");
    if (!at || at[count] === info[list].length || !info[list].some(isTimeline)) return;
    c.fail(count, `differs from the ${info[list].length} of ${list}, which has a timeline semaphore`, { at });
  };
}

function queueHasStages(list: "pWaitSemaphoreInfos" | "pSignalSemaphoreInfos"): Check<Subjects["vkQueueSubmit2"]> {
  return ({ pSubmits }, c) => {
    for (const info of pSubmits) for (const at of info[list]) checkQueueHas(c, "stageMask", at.stageMask, at);
  };
}

export const submitInfos: Parts = [
  rules(["VkSubmitInfo", "VkBindSparseInfo"], {
    "pWaitSemaphores-03239": hasValues,
    "pWaitSemaphores-03246": hasValues,
    "pNext-03240": hasValueForEach("pWaitSemaphores", "waitSemaphoreValueCount"),
    "pNext-03247": hasValueForEach("pWaitSemaphores", "waitSemaphoreValueCount"),
    "pNext-03241": hasValueForEach("pSignalSemaphores", "signalSemaphoreValueCount"),
    "pNext-03248": hasValueForEach("pSignalSemaphores", "signalSemaphoreValueCount"),
  }),
  rules("VkSubmitInfo", {
    "pWaitDstStageMask-00078": ({ pWaitDstStageMask }, c) =>
      pWaitDstStageMask?.forEach((stages, i) =>
        stages & vk.VK_PIPELINE_STAGE_HOST_BIT &&
        c.fail(`pWaitDstStageMask[${i}]`, "has the host stage, which a queue cannot hold back")
      ),
  }),
  rules("vkQueueSubmit", {
    "pWaitDstStageMask-00066": ({ pSubmits }, c) => {
      for (const at of pSubmits) {
        at.pWaitDstStageMask?.forEach((stages, i) => checkQueueHas(c, `pWaitDstStageMask[${i}]`, stages, at));
      }
    },
  }),
  rules("vkQueueSubmit2", {
    "stageMask-03869": queueHasStages("pSignalSemaphoreInfos"),
    "stageMask-03870": queueHasStages("pWaitSemaphoreInfos"),
  }),
  rules("VkSemaphoreSubmitInfo", {
    "device-03888": (_, c) =>
      physicalDeviceCount(c) === 1 && c.fail("deviceIndex", "must be 0, as the device is no group"),
    "device-03889": ({ deviceIndex }, c) =>
      physicalDeviceCount(c) > 1 && deviceIndex >= physicalDeviceCount(c) &&
      c.fail("deviceIndex", `is beyond the ${counted(physicalDeviceCount(c), "device")} of the group`),
  }, { when: ({ deviceIndex }) => deviceIndex !== 0 }),
];
