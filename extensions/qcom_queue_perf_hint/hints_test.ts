import { set, without } from "@vklint/core/testing";
import { suite } from "../vulkan/command_buffers/_fixtures.ts";
import { qcomQueuePerfHint } from "./mod.ts";

const hint = (values) => set("vkQueueSetPerfHintQCOM", values);

suite("a hint goes to a queue that takes hints, with a scale only where it has one", {
  plugins: [qcomQueuePerfHint],
  device: {
    extensions: ["VK_QCOM_queue_perf_hint"],
    features: ["queuePerfHint"],
    limits: { "VkPhysicalDeviceQueuePerfHintPropertiesQCOM.supportedQueues": 1 },
  },
  valid: [{
    vkQueueSetPerfHintQCOM: { pPerfHintInfo: { type: "VK_PERF_HINT_TYPE_FREQUENCY_SCALED_QCOM", scale: 100 } },
  }],
  cases: [
    ["vkQueueSetPerfHintQCOM-queuePerfHint-12387", without("queuePerfHint")],
    ["vkQueueSetPerfHintQCOM-queue-12388 queue", hint({ queue: "compute queue" })],
    ["VkPerfHintInfoQCOM-type-12389 pPerfHintInfo->scale", hint({ "pPerfHintInfo.type": 0 })],
    ["VkPerfHintInfoQCOM-scale-12390 pPerfHintInfo->scale", hint({ "pPerfHintInfo.scale": 101 })],
  ],
});
