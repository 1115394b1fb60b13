import { commandNeeds, type Parts, rules } from "@vklint/core";

export const synchronization: Parts = [
  rules("vkCreateEvent", { "events-04468": commandNeeds("events") }, {
    when: (_, c) => c.gpu.enabled("VK_KHR_portability_subset"),
  }),
];
