import { ifKnown, on, type Parts, rules, unknown, type VkDebugUtilsLabelEXT } from "@vklint/core";
import { balancedRegions, beginRegion, endRegion, innermostRegion } from "../vulkan/debugging/regions.ts";

const END = "vkCmdEndDebugUtilsLabelEXT";
const QUEUE_END = "vkQueueEndDebugUtilsLabelEXT";

function nameOf(label: VkDebugUtilsLabelEXT): string {
  return ifKnown(() => label.pLabelName) ?? "?";
}

export const labels: Parts = [
  balancedRegions({
    begin: "vkCmdBeginDebugUtilsLabelEXT",
    end: END,
    strayEndOnQueue: "commandBuffer-01912",
    strayEndInSecondary: "commandBuffer-01913",
    leftOpenInSecondary: "commandBuffer-01815",
  }),
  rules(QUEUE_END, {
    "None-01911": ({ queue }, c) => {
      if (innermostRegion(queue, QUEUE_END)) return;
      if (!c.sawEverything) unknown("regions begun before the recording");
      c.fail("queue", "has no open vkQueueBeginDebugUtilsLabelEXT");
    },
  }),
  on("vkCmdBeginDebugUtilsLabelEXT", (args, c) => beginRegion(c.recording, END, nameOf(args.pLabelInfo), c.site)),
  on(
    "vkQueueBeginDebugUtilsLabelEXT",
    (args, c) => beginRegion(args.queue, QUEUE_END, nameOf(args.pLabelInfo), c.site),
  ),
  on(QUEUE_END, ({ queue }) => endRegion(queue, QUEUE_END)),
];
