import assert from "node:assert/strict";
import { append, deviceSetup, findingsOf } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { assertCases } from "../resources/_case_fixtures.ts";
import { enqueue, recorded, stage, submit, timelineSemaphore } from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const { ALL, BOTTOM, COMPUTE, FRAGMENT, HOST, TOP, TRANSFER, VERTEX } = stage;
const ASYMMETRIC = "VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR";
const SUBMITTED = "pSubmits[0].pCommandBuffers[0]";
const device = { features: ["synchronization2", "timelineSemaphore"], extensions: ["VK_KHR_maintenance9"] };
const valid = [
  ["a", "b"].map((pEvent) => ({ vkCreateEvent: { pCreateInfo: {}, pEvent } })),
  timelineSemaphore("timeline"),
];

const dependency = (srcStageMask, dstStageMask = 0, dependencyFlags = 0) => ({
  dependencyFlags,
  pMemoryBarriers: [{ srcStageMask, dstStageMask }],
});
const signal = (stageMask, event = "a") => ({ vkCmdSetEvent: { event, stageMask } });
const signal2 = (...masks) => ({ vkCmdSetEvent2: { event: "a", pDependencyInfo: dependency(...masks) } });
const reset = (stageMask = ALL) => ({ vkCmdResetEvent: { event: "a", stageMask } });
const reset2 = (stageMask) => ({ vkCmdResetEvent2: { event: "a", stageMask } });
const wait = (srcStageMask, dstStageMask = ALL, pEvents = ["a"]) => ({
  vkCmdWaitEvents: { pEvents, srcStageMask, dstStageMask },
});
const wait2 = (...masks) => ({ vkCmdWaitEvents2: { pEvents: ["a"], pDependencyInfos: [dependency(...masks)] } });
const barrier = (...pairs) => ({
  vkCmdPipelineBarrier2: {
    pDependencyInfo: { pMemoryBarriers: pairs.map(([srcStageMask, dstStageMask]) => ({ srcStageMask, dstStageMask })) },
  },
});
const execute = { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } };
const [hostSet, hostReset] = [{ vkSetEvent: { event: "a" } }, { vkResetEvent: { event: "a" } }];
const idle = { vkDeviceWaitIdle: {} };
const run = (...commands) => [recorded("cb", ...commands), submit()];
const runLater = (...commands) => [recorded("cb2", ...commands), submit(["cb2"])];

/** A fault is reported once, at the first place where all that leads to it is known. */
function everywhere(rule, path, setUp, faulty) {
  return [
    [`${rule} ${path}`, append(run(...setUp, faulty))],
    [`${rule} ${path}`, append(recorded("secondary", ...setUp), run(execute, faulty))],
    [`${rule} ${path}`, append(recorded("secondary", ...setUp, faulty), run(execute))],
    [`${rule} pCommandBuffers[0]`, append(recorded("secondary", faulty), run(...setUp, execute))],
    [
      `${rule} pSubmits[0].pCommandBuffers[1]`,
      append(recorded("cb", ...setUp), recorded("cb2", faulty), submit(["cb", "cb2"])),
    ],
    [
      `${rule} pSubmits[0].pCommandBufferInfos[1].commandBuffer`,
      append(
        recorded("cb", ...setUp),
        recorded("secondary", faulty),
        recorded("cb2", execute),
        enqueue([{ commandBuffers: ["cb", "cb2"] }], { command: "vkQueueSubmit2" }),
      ),
    ],
  ];
}

Deno.test("vkCmdWaitEvents names exactly the stages that signaled its events", () => {
  const STAGES = "vkCmdWaitEvents-srcStageMask-01158";
  holds({
    device,
    valid,
    cases: [
      [[], append(run(signal(COMPUTE), wait(COMPUTE)))],
      [[], append(run(signal(COMPUTE), signal(TRANSFER), wait(COMPUTE)))],
      [[], append(hostSet, run(signal(TRANSFER, "b"), wait(HOST | TRANSFER, ALL, ["a", "b"])))],
      [[], append(hostSet, run(signal2(VERTEX), wait(HOST)))],
      [[], append(run(signal(COMPUTE)), idle, hostReset, runLater(signal(TRANSFER), wait(TRANSFER)))],
      // The event may be signaled already when this is submitted.
      [[], append(recorded("cb", signal(COMPUTE), wait(TRANSFER)))],
      // The host's reset races with the device's set.
      [[], append(run(signal(COMPUTE)), hostReset, runLater(wait(COMPUTE)))],
      ...everywhere(STAGES, "srcStageMask", [reset(), signal(COMPUTE)], wait(TRANSFER)),
      [`${STAGES} srcStageMask`, append(run(reset(), wait(COMPUTE)))],
      [`${STAGES} ${SUBMITTED}`, append(run(signal(COMPUTE), wait(TRANSFER)))],
      [`${STAGES} ${SUBMITTED}`, append(run(wait(HOST)))],
      [`${STAGES} ${SUBMITTED}`, append(hostSet, run(wait(HOST | COMPUTE)))],
      [`${STAGES} ${SUBMITTED}`, append(hostSet, hostReset, run(wait(HOST)))],
      [`${STAGES} ${SUBMITTED}`, append(run(signal(COMPUTE)), runLater(signal(TRANSFER), wait(TRANSFER)))],
      ...everywhere("vkCmdWaitEvents-pEvents-03847", "pEvents[0]", [reset(), signal2(COMPUTE)], wait(COMPUTE)),
    ],
  });
});

Deno.test("vkCmdWaitEvents2 has the dependency of the signal that it waits for", () => {
  const elsewhere = [recorded("cb2", signal2(COMPUTE)), submit(["cb2"], { queue: "queue2" })];
  holds({
    device,
    valid,
    cases: [
      [[], append(run(signal2(COMPUTE, TRANSFER), wait2(COMPUTE, TRANSFER)))],
      [[], append(run(signal2(COMPUTE)), runLater(signal(ALL), wait2(COMPUTE)))],
      [[], append(hostSet, run(signal(ALL), wait2(HOST)))],
      [[], append(run(signal2(COMPUTE, 0, ASYMMETRIC), wait2(COMPUTE, TRANSFER, ASYMMETRIC)))],
      ...everywhere("vkCmdWaitEvents2-pEvents-03837", "pEvents[0]", [reset(), signal(COMPUTE)], wait2(COMPUTE)),
      ...everywhere("vkCmdWaitEvents2-pEvents-03840", "pEvents[0]", [reset()], wait2(HOST)),
      ...everywhere("vkCmdWaitEvents2-pEvents-03841", "pEvents[0]", [reset()], wait2(COMPUTE)),
      [`vkCmdWaitEvents2-pEvents-03839 ${SUBMITTED}`, append(hostSet, run(wait2(HOST | COMPUTE)))],
      [`vkCmdWaitEvents2-pEvents-03841 ${SUBMITTED}`, append(elsewhere, run(wait2(COMPUTE)))],
      [[], append(elsewhere, idle, hostReset, run(signal2(VERTEX), wait2(VERTEX)))],
      [`vkCmdWaitEvents2-pEvents-10788 ${SUBMITTED}`, append(run(signal2(COMPUTE), wait2(COMPUTE, TRANSFER)))],
      [`vkCmdWaitEvents2-pEvents-10788 ${SUBMITTED}`, append(run(signal2(COMPUTE, 0, ASYMMETRIC), wait2(COMPUTE)))],
      [`vkCmdWaitEvents2-pEvents-10789 ${SUBMITTED}`, append(run(signal2(COMPUTE), wait2(COMPUTE, 0, ASYMMETRIC)))],
      [
        `vkCmdWaitEvents2-pEvents-10790 ${SUBMITTED}`,
        append(run(signal2(COMPUTE, 0, ASYMMETRIC), wait2(VERTEX, 0, ASYMMETRIC))),
      ],
    ],
  });
});

Deno.test("a reset is ordered after the wait before it", () => {
  const [first, second] = [[signal(ALL), wait(ALL, COMPUTE)], [signal2(ALL, COMPUTE), wait2(ALL, COMPUTE)]];
  const RACE = "vkCmdResetEvent-event-03834 event";
  holds({
    device,
    valid,
    cases: [
      ...everywhere("vkCmdResetEvent-event-03834", "event", first, reset(TRANSFER)),
      ...everywhere("vkCmdResetEvent-event-03835", "event", second, reset(TRANSFER)),
      ...everywhere("vkCmdResetEvent2-event-03831", "event", first, reset2(TRANSFER)),
      ...everywhere("vkCmdResetEvent2-event-03832", "event", second, reset2(TRANSFER)),
      ...[COMPUTE, ALL, BOTTOM].map((stages) => [[], append(run(...first, reset(stages)))]),
      [[], append(run(signal(ALL), wait(ALL, VERTEX), reset(FRAGMENT)))],
      [[], append(run(signal(ALL), wait(ALL, TOP), reset(TRANSFER)))],
      [RACE, append(run(signal(ALL), wait(ALL, FRAGMENT), reset(VERTEX)))],
      [[], append(run(...first, barrier([COMPUTE, VERTEX]), barrier([VERTEX, TRANSFER]), reset(TRANSFER)))],
      [RACE, append(run(...first, barrier([COMPUTE, VERTEX], [VERTEX, TRANSFER]), reset(TRANSFER)))],
      [[], append(recorded("secondary", barrier([COMPUTE, TRANSFER])), run(...first, execute, reset(TRANSFER)))],
      [[], append(run(...first, signal(COMPUTE, "b"), wait(COMPUTE, TRANSFER, ["b"]), reset(TRANSFER)))],
      [[], append(run(...first), idle, runLater(reset(TRANSFER)))],
    ],
  });
});

Deno.test("the host leaves an event alone while pending work waits for it", () => {
  const waiting = run(signal(ALL), wait(ALL), signal(ALL, "b"));
  const poll = (result) => ({ vkGetEventStatus: { event: "b" }, return: result });
  holds({
    device,
    valid,
    cases: [
      ["vkSetEvent-event-09543 event", append(waiting, hostSet)],
      ["vkResetEvent-event-03821 event", append(waiting, hostReset)],
      ["vkResetEvent-event-03822 event", append(run(signal2(ALL), wait2(ALL)), hostReset)],
      [
        "vkResetEvent-event-03821 event",
        append(recorded("secondary", signal(ALL), wait(ALL)), run(execute), hostReset),
      ],
      ["vkResetEvent-event-03821 event", append(waiting, poll("VK_EVENT_RESET"), hostReset)],
      [[], append(waiting, poll("VK_EVENT_SET"), hostReset)],
      [[], append(waiting, idle, hostReset, hostSet)],
      [[], append(run(reset()), hostSet)],
      [
        [],
        append(
          recorded("cb", signal(ALL), wait(ALL)),
          enqueue([{ waits: [["timeline", 1]], commandBuffers: ["cb"] }]),
          hostReset,
        ),
      ],
    ],
  });
});

Deno.test("a fault that is found at a submit points back to the signal and the wait", () => {
  const [{ related }] = findingsOf([vulkan], [deviceSetup(device), valid, run(signal(COMPUTE), wait(TRANSFER))]);
  assert.deepEqual(related.map(({ command }) => command).filter((name) => name.startsWith("vkCmd")), [
    "vkCmdSetEvent",
    "vkCmdWaitEvents",
  ]);
});

Deno.test("two queues do not use one event at a time", () => {
  const both = [run(signal(ALL)), recorded("cb2", reset())];
  const elsewhere = (members = {}) => ({
    vkQueueSubmit: { queue: "queue2", pSubmits: [{ pCommandBuffers: ["cb2"], ...members }] },
  });
  const elsewhere2 = {
    vkQueueSubmit2: { queue: "queue2", pSubmits: [{ pCommandBufferInfos: [{ commandBuffer: "cb2" }] }] },
  };
  const afterTimeline = {
    pNext: { sType: "VkTimelineSemaphoreSubmitInfo", pWaitSemaphoreValues: [1] },
    pWaitSemaphores: ["timeline"],
    pWaitDstStageMask: [ALL],
  };
  assertCases({
    device,
    valid,
    cases: [
      [`vkQueueSubmit-pCommandBuffers-00065 ${SUBMITTED}`, append(both, elsewhere())],
      ["vkQueueSubmit2-commandBuffer-03867 pSubmits[0].pCommandBufferInfos[0].commandBuffer", append(both, elsewhere2)],
      [[], append(both, idle, elsewhere())],
      [[], append(both, elsewhere(afterTimeline))],
    ],
  });
});
