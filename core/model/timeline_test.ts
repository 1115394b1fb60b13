import assert from "node:assert/strict";
import { on, onFinish, vk } from "../mod.ts";
import { deviceSetup, findingsOf } from "../testing/mod.ts";
import { Timeline } from "./timeline.ts";

const [A, B, C] = ["queue", "queue2", "compute queue"];
const timelineType = { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: vk.VK_SEMAPHORE_TYPE_TIMELINE };
const setup = [
  deviceSetup({ features: ["timelineSemaphore", "synchronization2"], extensions: ["VK_KHR_external_semaphore_fd"] }),
  ["s", "s2"].map((pSemaphore) => ({ vkCreateSemaphore: { pCreateInfo: {}, pSemaphore } })),
  ["t", "t2"].map((pSemaphore) => ({ vkCreateSemaphore: { pCreateInfo: { pNext: timelineType }, pSemaphore } })),
  ["f", "f2"].map((pFence) => ({ vkCreateFence: { pCreateInfo: {}, pFence } })),
].flat();

/** Semaphores are written as `s` or `t=1`, with spaces between them. */
function batch(waits = "", signals = "") {
  const infos = (text) =>
    text.split(" ").filter(Boolean).map((word) => word.split("="))
      .map(([semaphore, value = 0]) => ({ semaphore, value: Number(value) }));
  return { pWaitSemaphoreInfos: infos(waits), pSignalSemaphoreInfos: infos(signals) };
}

const submit = (queue, { waits, signals, fence } = {}) => ({
  vkQueueSubmit2: { queue, pSubmits: [batch(waits, signals)], fence },
});
const waitFences = (pFences, waitAll = true) => ({ vkWaitForFences: { pFences, waitAll } });
const waitValue = (value) => ({ vkWaitSemaphores: { pWaitInfo: { pSemaphores: ["t"], pValues: [value] } } });
const waitEither = { vkWaitSemaphores: { pWaitInfo: { flags: 1, pSemaphores: ["t", "t2"], pValues: [1, 1] } } };
const idle = (queue) => ({ vkQueueWaitIdle: { queue } });
const onThread = (thread, call) => ({ ...call, thread });

/** The positions of the calls whose batches finish, in the order in which they do. */
function finished(...calls) {
  const order = [];
  const watcher = { name: "watcher", parts: [onFinish(({ site }) => order.push(site.index - setup.length))] };
  assert.deepEqual(findingsOf([watcher], [setup, calls]), []);
  return order;
}

Deno.test("seeing work finish also finishes the earlier work of its queue, and no other", () => {
  const work = [submit(A), submit(B), submit(A, { fence: "f" }), submit(A)];
  assert.deepEqual(finished(...work), []);
  assert.deepEqual(finished(...work, waitFences(["f"])), [0, 2]);
  assert.deepEqual(finished(...work, { ...waitFences(["f"]), return: "VK_TIMEOUT" }), []);
  assert.deepEqual(finished(...work, { vkGetFenceStatus: { fence: "f" } }), [0, 2]);
  assert.deepEqual(finished(...work, idle(B)), [1]);
  assert.deepEqual(finished(...work, { vkDeviceWaitIdle: {} }), [0, 2, 3, 1]);
});

Deno.test("chains of semaphores finish work across queues, backwards only", () => {
  const chain = [
    submit(A),
    submit(A, { signals: "s" }),
    submit(B, { waits: "s", signals: "t=3" }),
    submit(C, { waits: "t=2" }),
    submit(A),
  ];
  assert.deepEqual(finished(...chain, idle(C)), [0, 1, 2, 3]);
  assert.deepEqual(finished(...chain, waitValue(1)), [0, 1, 2]);
  assert.deepEqual(finished(...chain, { vkGetSemaphoreCounterValue: { semaphore: "t", pValue: 0 } }), []);
  assert.deepEqual(finished(...chain, idle(A)), [0, 1, 4]);
});

Deno.test("a wait that is submitted before its signal depends on that signal", () => {
  const early = submit(A, { waits: "t=1", signals: "t=3" });
  assert.deepEqual(finished(early, submit(B, { signals: "t=2" }), submit(B), idle(A)), [1, 0]);
  assert.deepEqual(finished(early, submit(B, { signals: "t=2" }), waitValue(2)), [1]);
  const host = { vkSignalSemaphore: { pSignalInfo: { semaphore: "t", value: 1 } } };
  assert.deepEqual(finished(submit(A, { waits: "t=1" }), host, submit(B, { signals: "t=2" }), idle(A)), [0]);
  // The lower signal is queued behind the wait, so the higher one must have ended it.
  assert.deepEqual(
    finished(submit(A, { waits: "t=1" }), submit(A, { signals: "t=2" }), submit(B, { signals: "t=3" }), idle(A)),
    [2, 0, 1],
  );
});

Deno.test("a wait for any of several finishes what they have in common", () => {
  const any = waitFences(["f", "f2"], false);
  assert.deepEqual(finished(submit(A, { fence: "f2" }), submit(A, { fence: "f" }), any), [0]);
  assert.deepEqual(finished(submit(A, { fence: "f" }), submit(B, { fence: "f2" }), any), []);
  assert.deepEqual(finished(submit(A, { fence: "f" }), any), [0]);
  assert.deepEqual(finished(submit(A, { fence: "f" }), idle(A), submit(A, { fence: "f2" }), any), [0]);
  const fork = [submit(C, { signals: "s" }), submit(C, { signals: "s2" }), submit(A, { waits: "s" })];
  const ends = [submit(A, { signals: "t=1", fence: "f" }), submit(B, { waits: "s2", signals: "t2=1", fence: "f2" })];
  assert.deepEqual(finished(...fork, ...ends, any), [0]);
  assert.deepEqual(finished(...fork, ...ends, waitEither), [0]);
  assert.deepEqual(finished(submit(A, { signals: "t=1" }), submit(A, { signals: "t2=1" }), waitEither), [0]);
});

Deno.test("a lost device has no pending work, then or later", () => {
  const lost = { ...idle(C), return: "VK_ERROR_DEVICE_LOST" };
  assert.deepEqual(finished(submit(A, { waits: "t=1" }), submit(B), lost, submit(A)), [0, 1, 3]);
});

Deno.test("a wait that was written before another thread's submit finishes all of that submit", () => {
  const twoBatches = { vkQueueSubmit2: { queue: A, pSubmits: [batch(), batch()], fence: "f" } };
  assert.deepEqual(finished(onThread(1, waitFences(["f"])), onThread(2, twoBatches)), [1, 1]);
  assert.deepEqual(finished(onThread(1, waitFences(["f"])), onThread(1, twoBatches)), []);
  const signals = [1, 2].map((value) => onThread(2, submit(A, { signals: `t=${value}` })));
  assert.deepEqual(finished(onThread(1, waitValue(1)), ...signals), [1]);
  assert.deepEqual(finished(submit(B, { waits: "t=1" }), onThread(1, idle(B)), ...signals), [0, 2]);
});

Deno.test("work that signals a shared semaphore counts as over, unless it cannot run", () => {
  const share = { vkGetSemaphoreFdKHR: { pGetFdInfo: { semaphore: "s", handleType: 1 } } };
  assert.deepEqual(finished(share, submit(B), submit(A, { signals: "s" })), [2]);
  assert.deepEqual(finished(share, submit(A, { waits: "t=1", signals: "s" })), []);
  assert.deepEqual(finished(share, submit(B), submit(A, { waits: "s" }), idle(A)), [1, 2]);
});

Deno.test("a batch names the wait that holds it back, until a signal for it is submitted", () => {
  const batches = [];
  const probe = { name: "probe", parts: [on("vkQueueSubmit", ({ queue }, c) => batches.push(c.submit({ queue })))] };
  const behind = (...calls) => {
    findingsOf([probe], [setup, submit(A, { waits: "t=2", signals: "s" }), submit(B, { waits: "s" }), {
      vkQueueSubmit: { queue: B },
    }, calls]);
    return batches.pop().unmetWait?.value;
  };
  assert.equal(behind(), 2);
  assert.equal(behind(submit(C, { signals: "t=1" })), 2);
  assert.equal(behind(submit(C, { waits: "t2=1", signals: "t=2" })), 2);
  assert.equal(behind(submit(C, { signals: "t=2" })), undefined);
});

Deno.test("a sparse bind keeps its resource and memory in use", () => {
  const calls = [
    { vkCreateBuffer: { pCreateInfo: { flags: 1, size: 64, usage: 1 }, pBuffer: "buffer" } },
    { vkAllocateMemory: { pAllocateInfo: { allocationSize: 64 }, pMemory: "memory" } },
    {
      vkQueueBindSparse: {
        pBindInfo: [{ pBufferBinds: [{ buffer: "buffer", pBinds: [{ size: 64, memory: "memory" }] }] }],
      },
    },
  ];
  const end = [{ vkDestroyBuffer: { buffer: "buffer" } }, { vkFreeMemory: { memory: "memory" } }];
  const broken = (...between) => findingsOf([], [setup, calls, between, end]).map(({ vuid }) => vuid);
  assert.deepEqual(broken(), ["VUID-vkDestroyBuffer-buffer-00922", "VUID-vkFreeMemory-memory-00677"]);
  assert.deepEqual(broken(idle(A)), []);
});

Deno.test("the steps to finish a chain of pending batches grow in line with its length", () => {
  const steps = (length) => {
    let semaphore;
    const grab = { name: "grab", parts: [on("vkCreateSemaphore", ({ pSemaphore }) => semaphore = pSemaphore)] };
    findingsOf([grab], setup);
    let [looks, done] = [0, 0];
    const timeline = new Timeline(() => done++);
    const queues = [{ device: null }, { device: null }];
    // One queue's whole share is submitted first, so that each of its waits comes before the signal.
    const values = Array.from({ length }, (_, i) => i + 1).sort((a, b) => a % 2 - b % 2 || a - b);
    const batches = values.map((value) => {
      const work = {
        queue: queues[value % 2],
        waits: [{ semaphore, value: value - 1 }],
        signals: [{ semaphore, value }],
      };
      const batch = timeline.submit(work, { index: value, command: "vkQueueSubmit2" }, 0, null);
      let isFinished = false;
      return Object.defineProperty(batch, "finished", {
        get: () => (looks++, isFinished),
        set: (now) => isFinished = now,
      });
    });
    const last = batches[length / 2 - 1];
    assert.equal(last.unmetWait, null);
    timeline.finish(last);
    assert.equal(done, length);
    return looks;
  };
  assert.ok(steps(100_000) < 110 * steps(1000));
});
