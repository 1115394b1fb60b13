import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { append, before, deviceSetup, set, withDevice } from "@vklint/core/testing";
import { together } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { executeSecondary } from "../render_pass/_fixtures.ts";
import { createImage } from "../resources/_fixtures.ts";
import {
  binarySemaphore,
  enqueue,
  EXTERNAL,
  recorded,
  submit,
  timelineSemaphore,
} from "../synchronization/_fixtures.ts";
import { assertLayouts, clear, image, move } from "./_fixtures.ts";

const CLEAR = "vkCmdClearColorImage-imageLayout-00004";
const BARRIER = "VkImageMemoryBarrier-oldLayout-01197";
const FIRST = "pSubmits[0].pCommandBuffers[0]";
const AT_SUBMIT = `${CLEAR} ${FIRST}`;
const idle = { vkDeviceWaitIdle: {} };
const valid = [image, recorded("cb", move("UNDEFINED", "GENERAL")), recorded("cb2", clear("GENERAL"))];
const created = (members) =>
  set(
    "vkCreateImage:image",
    Object.fromEntries(Object.entries(members).map(([key, value]) => [`pCreateInfo.${key}`, value])),
  );

Deno.test("what a recording cannot settle is judged where it is submitted", () =>
  assertLayouts(valid, [
    [[], append(submit(["cb", "cb2"]))],
    [[], append(submit(["cb"]), submit(["cb2"]), idle, submit(["cb2"]))],
    [AT_SUBMIT, append(submit(["cb2", "cb"]))],
    [
      `${CLEAR} pSubmits[1].pCommandBufferInfos[0].commandBuffer`,
      withDevice({ features: ["synchronization2"] }),
      append(
        recorded("cb", move("UNDEFINED", "TRANSFER_DST")),
        enqueue([{ commandBuffers: ["cb"] }, { commandBuffers: ["cb2"] }], { command: "vkQueueSubmit2" }),
      ),
    ],
    [AT_SUBMIT, append({ ...submit(["cb"]), return: "VK_ERROR_OUT_OF_HOST_MEMORY" }, submit(["cb2"]))],
    [
      `${BARRIER} ${FIRST}`,
      append(submit(["cb"]), recorded("cb2", move("GENERAL", "TRANSFER_SRC")), submit(["cb2"]), idle, submit(["cb2"])),
    ],
    [
      AT_SUBMIT,
      append(recorded("cb", move("UNDEFINED", "GENERAL", { layerCount: 3 })), submit(["cb"]), submit(["cb2"])),
    ],
  ]));

Deno.test("a secondary command buffer's layouts are judged where it is executed, or else submitted", () =>
  assertLayouts([image, recorded("secondary", clear("GENERAL"), move("GENERAL", "TRANSFER_DST"))], [
    [[], append(recorded("cb", move("UNDEFINED", "GENERAL"), executeSecondary, clear("TRANSFER_DST")), submit())],
    [
      `${CLEAR} pCommandBuffers[0]`,
      append(recorded("cb", move("UNDEFINED", "TRANSFER_SRC"), executeSecondary), submit()),
    ],
    [`${CLEAR} imageLayout`, append(recorded("cb", executeSecondary, clear("GENERAL")))],
    [AT_SUBMIT, append(recorded("cb", executeSecondary), submit())],
  ]));

Deno.test("work that waits for a later signal is judged in the order that it runs in", () => {
  const on = (queue, commandBuffer, members) =>
    enqueue([{ commandBuffers: commandBuffer ? [commandBuffer] : [], ...members }], { queue });
  const [waits, signals] = [{ waits: [["timeline", 1]] }, { signals: [["timeline", 1]] }];
  const hostSignal = { vkSignalSemaphore: { pSignalInfo: { semaphore: "timeline", value: 1 } } };
  const exported = together(
    set("vkCreateSemaphore:timeline", {
      "pCreateInfo.pNext.pNext": { sType: "VkExportSemaphoreCreateInfo", handleTypes: 1 },
    }),
    withDevice({ extensions: ["VK_KHR_external_semaphore_fd"] }),
    append({ vkGetSemaphoreFdKHR: { pGetFdInfo: { semaphore: "timeline", handleType: 1 }, pFd: 3 } }),
  );
  const onThread = (thread, call) => ({ ...call, thread });
  assertLayouts([timelineSemaphore("timeline"), binarySemaphore("binary"), valid], [
    [[], append(on("queue", "cb2", waits), on("queue2", "cb", signals))],
    [AT_SUBMIT, append(on("queue", "cb", waits), on("queue2", "cb2", signals))],
    [CLEAR, append(on("queue", "cb2", waits), on("queue2", null, signals))],
    [CLEAR, append(on("queue", "cb2", waits), hostSignal)],
    [[], append(on("queue", "cb2", waits), on("queue2", "cb"), { vkQueueWaitIdle: { queue: "queue2" } }, hostSignal)],
    [[], append(on("queue", null, waits), on("queue", "cb2"), on("queue2", "cb", signals))],
    [
      [],
      append(
        on("compute queue", null, { ...waits, signals: [["timeline", 2]] }),
        on("queue", "cb2", { waits: [["timeline", 2]] }),
        on("queue2", "cb", signals),
      ),
    ],
    [[], exported, append(on("queue", "cb", waits), on("queue2", "cb2"))],
    // A thread's submit is written when it returns, which can be after another thread saw it finish.
    [
      [],
      append(
        onThread(2, { vkWaitForFences: { pFences: ["fence"], waitAll: true } }),
        onThread(2, on("queue2", "cb2")),
        submit(["cb"], { fence: "fence" }),
      ),
    ],
    [
      [],
      append(
        onThread(2, { vkWaitSemaphores: { pWaitInfo: { pSemaphores: ["timeline"], pValues: [1] } } }),
        onThread(2, on("queue2", "cb2")),
        on("queue", "cb", signals),
      ),
    ],
    [
      AT_SUBMIT,
      append(
        onThread(2, { vkWaitForFences: { pFences: ["fence"], waitAll: true } }),
        submit([], { fence: "fence" }),
        submit(["cb2"]),
      ),
    ],
  ], ["timelineSemaphore"]);
});

Deno.test("both halves of an ownership transfer name one transition", () => {
  const transfer = (from, srcQueueFamilyIndex, dstQueueFamilyIndex) =>
    move(from, "TRANSFER_DST", {}, { srcQueueFamilyIndex, dstQueueFamilyIndex });
  const computeBuffer = [
    { vkCreateCommandPool: { pCreateInfo: { queueFamilyIndex: 1 }, pCommandPool: "compute pool" } },
    { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "compute pool" }, pCommandBuffers: ["compute"] } },
  ];
  const handOver = (from, ...commands) =>
    append(
      recorded("cb2", transfer("GENERAL", 0, 1)),
      submit(["cb2"]),
      idle,
      recorded("compute", transfer(from, 0, 1), ...commands),
      submit(["compute"], { queue: "compute queue" }),
    );
  assertLayouts([valid, computeBuffer, submit(["cb"])], [
    [[], handOver("GENERAL", clear("TRANSFER_DST"))],
    [`${CLEAR} imageLayout`, handOver("GENERAL", clear("GENERAL"))],
    [`${BARRIER} ${FIRST}`, append(recorded("cb2", transfer("TRANSFER_SRC", 0, 1)), submit(["cb2"]))],
    [
      [],
      append(
        recorded("cb2", transfer("GENERAL", 0, EXTERNAL), transfer("TRANSFER_SRC", EXTERNAL, 0), clear("TRANSFER_DST")),
        submit(["cb2"]),
      ),
    ],
  ]);
});

Deno.test("an image whose memory others can transition is not judged", () => {
  const flags = "VK_IMAGE_CREATE_ALIAS_BIT";
  const alias = (memoryOffset) =>
    before("vkQueueSubmit", createImage("alias", { mipLevels: 3, arrayLayers: 4, flags }), {
      vkBindImageMemory: { image: "alias", memory: "image memory", memoryOffset },
    });
  const unprepared = append(submit(["cb2"]));
  assertLayouts(valid, [
    [[], unprepared, created({ pNext: { sType: "VkExternalMemoryImageCreateInfo", handleTypes: 1 } })],
    [[], unprepared, created({ flags }), alias(0)],
    [AT_SUBMIT, unprepared, created({ flags }), alias(2 ** 20)],
    [AT_SUBMIT, unprepared, created({ flags })],
  ]);
});

/** The rules broken by calls, among which a function stands for something that is done to the checker. */
function brokenBy(...steps) {
  const found = [];
  const checker = new Checker({ plugins: [vulkan], onFinding: ({ vuid }) => found.push(vuid.replace("VUID-", "")) });
  steps.flat(Infinity).forEach((step, index) => {
    if (typeof step === "function") return step(checker, index);
    const [[command, args]] = Object.entries(step);
    const on = /^vkQueue/.test(command)
      ? { queue: "queue" }
      : /Image|Memory$/.test(command) && !/^vkCmd/.test(command)
      ? { device: "device" }
      : {};
    checker.call(parseScriptCall({ [command]: { ...on, ...args } }, { index, line: null }));
  });
  return found;
}

Deno.test("layouts from before a trimmed capture, or after a lost call, are unknown until a transition", () => {
  const trimmed = [
    (checker, index) => checker.beginSetup(index),
    deviceSetup(),
    valid,
    (checker) => checker.endSetup(),
  ];
  assert.deepEqual(brokenBy(trimmed, submit(["cb2"])), []);
  assert.deepEqual(brokenBy(trimmed, recorded("cb", move("GENERAL", "TRANSFER_SRC")), submit(["cb", "cb2"])), [CLEAR]);
  const [begin, end] = recorded("cb");
  const lost = (checker, index) => checker.undecoded("vkCmdPipelineBarrier", index, "cb");
  assert.deepEqual(brokenBy(deviceSetup(), valid, begin, lost, end, submit(["cb", "cb2"])), []);
  assert.deepEqual(brokenBy(deviceSetup(), valid, begin, lost, end, submit(["cb"]), submit(["cb2"])), []);
  assert.deepEqual(brokenBy(deviceSetup(), valid, begin, end, submit(["cb"]), submit(["cb2"])), [CLEAR]);
});
