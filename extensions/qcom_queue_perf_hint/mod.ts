/**
 * `VK_QCOM_queue_perf_hint`: hints on how fast a queue should run.
 *
 * @module
 */
import { commandNeeds, flagNames, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_QCOM_queue_perf_hint`. */
export const qcomQueuePerfHint: Plugin<"VK_QCOM_queue_perf_hint"> = {
  name: "VK_QCOM_queue_perf_hint",
  requires: [vulkan],
  parts: [
    rules("vkQueueSetPerfHintQCOM", {
      "queuePerfHint-12387": commandNeeds("queuePerfHint"),
      "queue-12388": (_, c) => {
        const supported = c.gpu.limit("VkPhysicalDeviceQueuePerfHintPropertiesQCOM.supportedQueues");
        if (!(c.queueFlags & supported)) {
          c.fail("queue", `is of none of the supportedQueues (${flagNames("VkQueueFlagBits", supported)})`);
        }
      },
    }),
    rules("VkPerfHintInfoQCOM", {
      "type-12389": ({ type, scale }, c) =>
        type !== vk.VK_PERF_HINT_TYPE_FREQUENCY_SCALED_QCOM && scale !== 0 &&
        c.fail("scale", "must be 0 unless the hint is a scaled frequency"),
      "scale-12390": ({ scale }, c) => scale > 100 && c.fail("scale", "is above 100"),
    }),
  ],
};
