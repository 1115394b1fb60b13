// A valid program stays without findings, whichever of its calls the recording loses.
import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import { deviceSetup } from "@vklint/core/testing";
import { allPlugins } from "@vklint/extensions";
import { readRecording } from "../cli/readers/detect.ts";
import { readInput } from "../cli/input.ts";
import { acquire, present, render, semaphore, swapchain, windowed } from "../extensions/khr_swapchain/_fixtures.ts";
import { begin, end, submit, waitIdle } from "../extensions/vulkan/command_buffers/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, resetQueries } from "../extensions/vulkan/queries/_fixtures.ts";
import * as passes from "../extensions/vulkan/render_pass/_fixtures.ts";

const DISPATCHERS = {
  instance: "instance",
  physicalDevice: "gpu",
  device: "device",
  queue: "queue",
  commandBuffer: "cb",
};

/** Gives fresh calls each time, as a checker takes their arguments over. */
function script(device, ...calls) {
  return () =>
    [...deviceSetup(device), ...calls.flat()].map((call, index) => {
      const [[command, args]] = Object.entries(call);
      const first = commandNamed(command).members[0].name;
      const dispatcher = first in DISPATCHERS ? { [first]: DISPATCHERS[first] } : {};
      return parseScriptCall({ [command]: { ...dispatcher, ...args } }, { index, line: null });
    });
}

/** The recorded upload, with its one fault mended: the wait goes ahead of the event's destruction. */
async function upload() {
  const calls = [];
  const sink = { call: (call) => calls.push(call), describeHardware() {}, note() {} };
  const bytes = Deno.readFileSync(new URL("fixtures/upload.gfxr", import.meta.url));
  await readRecording(readInput(bytes), sink, { onFormat() {} });
  const at = calls.findIndex(({ command }) => command === "vkDestroyEvent");
  const [destroy, wait] = calls.slice(at);
  return calls.toSpliced(at, 2, { ...wait, index: destroy.index }, { ...destroy, index: wait.index });
}

const fence = (pFence, pNext = null) => ({ vkCreateFence: { pCreateInfo: { pNext }, pFence } });
const waitAndReset = (fence) => [
  { vkWaitForFences: { pFences: [fence], waitAll: true } },
  { vkResetFences: { pFences: [fence] } },
];
const signal = (fence) => ({ vkQueueSubmit: { fence } });
const timelineSubmit = (queue, members, values) => ({
  vkQueueSubmit: { queue, pSubmits: [{ ...members, pNext: { sType: "VkTimelineSemaphoreSubmitInfo", ...values } }] },
});
const rerecord = [{ vkResetCommandBuffer: { commandBuffer: "frame 0" } }];
const presentId = { pNext: { sType: "VkPresentIdKHR", pPresentIds: [1] } };
const query = [beginQuery(), endQuery()];

const PROGRAMS = {
  "an upload": upload,
  "frames paced by the fence of an acquire": script(
    windowed(),
    swapchain,
    [acquire(), render(), present(), acquire(0, { semaphore: null, fence: "fence" })],
    waitAndReset("fence"),
    rerecord,
  ),
  "frames paced by present ids": script(
    windowed(["VK_KHR_present_id", "VK_KHR_present_wait"], ["presentId", "presentWait"]),
    swapchain,
    [acquire(), render(), present(0, presentId), { vkWaitForPresentKHR: { swapchain: "swapchain", presentId: 1 } }],
    rerecord,
  ),
  "two fences with one payload": script(
    { extensions: ["VK_KHR_external_fence_fd"] },
    [fence("a", { sType: "VkExportFenceCreateInfo", handleTypes: 1 }), fence("b")],
    { vkGetFenceFdKHR: { pGetFdInfo: { fence: "a", handleType: 1 }, pFd: 3 } },
    { vkImportFenceFdKHR: { pImportFenceFdInfo: { fence: "b", handleType: 1, fd: 3 } } },
    ...["ab", "ab", "ba", "ba"].map(([signaled, awaited]) => [signal(signaled), ...waitAndReset(awaited)]),
  ),
  "a wait that is submitted before its signal": script(
    { features: ["timelineSemaphore"] },
    { vkGetDeviceQueue: { queueIndex: 1, pQueue: "second" } },
    semaphore("clock", { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1 }),
    timelineSubmit("queue", { pWaitSemaphores: ["clock"], pWaitDstStageMask: [1] }, { pWaitSemaphoreValues: [1] }),
    timelineSubmit("second", { pSignalSemaphores: ["clock"] }, { pSignalSemaphoreValues: [2] }),
    [{ vkQueueWaitIdle: {} }, { vkDestroySemaphore: { semaphore: "clock" } }],
  ),
  "queries that an older command buffer resets": script(
    {},
    createQueryPool(),
    { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool" }, pCommandBuffers: ["resets"] } },
    { vkBeginCommandBuffer: { commandBuffer: "resets", pBeginInfo: {} } },
    { vkCmdResetQueryPool: { ...resetQueries.vkCmdResetQueryPool, commandBuffer: "resets" } },
    { vkEndCommandBuffer: { commandBuffer: "resets" } },
    [begin(), ...query, end()],
    ...[1, 2].map(() => [{ vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["resets"] }] } }, submit(), waitIdle]),
  ),
};

/** The findings and crashes when the calls from `first` to `last` are missing, or could not be decoded. */
function complaints(calls, { first = -1, last = first, undecoded = false } = {}) {
  const found = [];
  const checker = new Checker({ plugins: allPlugins, onFinding: ({ vuid }) => found.push(vuid) });
  calls.forEach((call, i) => {
    if (i < first || i > last) checker.call(call);
    else if (undecoded) checker.undecoded(call.command, call.index, Object.values(call.args)[0]);
    else if (i === last) checker.gap(call.index + 1);
  });
  return [...found, ...checker.crashes];
}

for (const [name, callsOf] of Object.entries(PROGRAMS)) {
  Deno.test(`lost calls cause no finding in ${name}`, async () => {
    const whole = await callsOf();
    assert.deepEqual(complaints(whole), []);
    let seed = 1;
    const stretch = () => (seed = seed * 48271 % 0x7fffffff) % 8;
    const start = whole.findIndex(({ command }) => command === "vkCreateDevice");
    for (let i = start; i < whole.length; i++) {
      const losses = [{ first: 0, last: i }, { first: i - stretch(), last: i }, { first: i, undecoded: true }];
      for (const loss of losses) assert.deepEqual(complaints(await callsOf(), loss), [], JSON.stringify(loss));
    }
  });
}

Deno.test("work after a gap is still pending until the program waits for it", () => {
  const calls = script({}, fence("own"), begin(), end(), submit(), { vkResetCommandBuffer: {} })();
  const last = calls.findLastIndex(({ command }) => command === "vkCreateFence");
  assert.deepEqual(complaints(calls, { first: 0, last }), ["VUID-vkResetCommandBuffer-commandBuffer-00045"]);
});

Deno.test("queue families without queues, which a recorder invented, say nothing of the hardware", () => {
  const invented = {
    vkGetPhysicalDeviceQueueFamilyProperties: {
      pQueueFamilyProperties: [0, 1, 2].map(() => ({ queueFlags: 0, queueCount: 0 })),
    },
  };
  assert.deepEqual(complaints(script({}, invented, createQueryPool(), begin(), resetQueries)()), []);
});

Deno.test("a render pass that the setup of a trimmed capture created faultily crashes no rule", () => {
  for (const role of ["pColorAttachments", "pInputAttachments"]) {
    const faulty = passes.createRenderPass("faulty", { pSubpasses: [{ [role]: [passes.reference(7)] }] });
    const use = passes.beginRenderPass(undefined, { renderPass: "faulty" });
    const calls = script({}, passes.renderPassObjects, faulty, begin(), use)();
    const found = [];
    const checker = new Checker({ plugins: allPlugins, onFinding: ({ vuid }) => found.push(vuid) });
    checker.beginSetup(0);
    for (const call of calls.slice(0, -1)) checker.call(call);
    checker.endSetup();
    checker.call(calls.at(-1));
    assert.deepEqual([...found, ...checker.crashes], []);
  }
});
