import { after, append, before, repeat, replace, set, withDevice, without } from "@vklint/core/testing";
import { binarySemaphore, enqueue, stage, timelineSemaphore } from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const FAR = 2 ** 32;
const device = {
  features: ["timelineSemaphore", "synchronization2"],
  limits: { maxTimelineSemaphoreValueDifference: 2 ** 31 },
};
const created = [binarySemaphore("binary"), timelineSemaphore("other"), timelineSemaphore("timeline", 5)];
const at = (value) => ["timeline", value];
const hostSignal = (value, semaphore = "timeline") => ({ vkSignalSemaphore: { pSignalInfo: { semaphore, value } } });
const hostWait = (value) => ({ vkWaitSemaphores: { pWaitInfo: { pSemaphores: ["timeline"], pValues: [value] } } });

const COMMANDS = {
  vkQueueSubmit: {
    signaledFence: "vkQueueSubmit-fence-00063",
    pendingFence: "vkQueueSubmit-fence-00064",
    signaledTwice: "vkQueueSubmit-pSignalSemaphores-00067",
    twoWaiters: "vkQueueSubmit-pWaitSemaphores-00068",
    noSignal: "vkQueueSubmit-pWaitSemaphores-03238",
    falls: "VkSubmitInfo-pSignalSemaphores-03242",
    belowWait: "VkSubmitInfo-pSignalSemaphores-03242",
    farWait: "VkSubmitInfo-pWaitSemaphores-03243",
    farSignal: "VkSubmitInfo-pSignalSemaphores-03244",
    path: (kind, batch, i) => `pSubmits[${batch}].p${kind}Semaphores[${i}]`,
  },
  vkQueueSubmit2: {
    signaledFence: "vkQueueSubmit2-fence-04894",
    pendingFence: "vkQueueSubmit2-fence-04895",
    signaledTwice: "vkQueueSubmit2-semaphore-03868",
    twoWaiters: "vkQueueSubmit2-semaphore-03871",
    noSignal: "vkQueueSubmit2-semaphore-03873",
    falls: "VkSubmitInfo2-semaphore-03882",
    belowWait: "VkSubmitInfo2-semaphore-03881",
    farWait: "VkSubmitInfo2-semaphore-03884",
    farSignal: "VkSubmitInfo2-semaphore-03883",
    path: (kind, batch, i) => `pSubmits[${batch}].p${kind}SemaphoreInfos[${i}].semaphore`,
  },
  vkQueueBindSparse: {
    signaledFence: "vkQueueBindSparse-fence-01113",
    pendingFence: "vkQueueBindSparse-fence-01114",
    signaledTwice: "vkQueueBindSparse-pSignalSemaphores-01115",
    twoWaiters: "vkQueueBindSparse-pWaitSemaphores-01116",
    noSignal: "vkQueueBindSparse-pWaitSemaphores-03245",
    falls: "VkBindSparseInfo-pSignalSemaphores-03249",
    belowWait: "VkBindSparseInfo-pSignalSemaphores-03249",
    farWait: "VkBindSparseInfo-pWaitSemaphores-03250",
    farSignal: "VkBindSparseInfo-pSignalSemaphores-03251",
    path: (kind, batch, i) => `pBindInfo[${batch}].p${kind}Semaphores[${i}]`,
  },
};

for (const [command, rules] of Object.entries(COMMANDS)) {
  const here = (...batches) => enqueue(batches, { command });
  const there = (...batches) => enqueue(batches, { command, queue: "queue2" });
  const atWait = (rule, batch = 0) => `${rules[rule]} ${rules.path("Wait", batch, 0)}`;
  const atSignal = (rule, batch = 0, i = 0) => `${rules[rule]} ${rules.path("Signal", batch, i)}`;
  const [signal, wait] = [{ signals: ["binary"] }, { waits: ["binary"] }];
  const held = { waits: [["other", 1]] };

  Deno.test(`${command} takes a fence that is unsignaled and free`, () => {
    const fenced = enqueue([], { command, fence: "fence" });
    holds({
      device,
      valid: [fenced, { vkWaitForFences: { pFences: ["fence"] } }, { vkResetFences: { pFences: ["fence"] } }, fenced],
      cases: [
        [`${rules.signaledFence} fence`, replace("vkResetFences")],
        [`${rules.signaledFence} fence`, set("vkCreateFence", { "pCreateInfo.flags": 1 })],
        [`${rules.pendingFence} fence`, repeat(command)],
        ["vkResetFences-pFences-01123 pFences[0]", set("vkWaitForFences", { return: "VK_TIMEOUT" })],
        [[], replace("vkWaitForFences", { vkQueueWaitIdle: {} })],
      ],
    });
  });

  Deno.test(`${command} pairs each wait of a binary semaphore with one signal that can run`, () => {
    holds({
      device,
      valid: created,
      cases: [
        [[], append(here(signal), there(wait), here(signal, { ...wait, ...signal }, wait))],
        [atSignal("signaledTwice"), append(here(signal), there(signal))],
        [atSignal("signaledTwice", 1), append(here(signal, signal))],
        [atWait("noSignal"), append(here(wait))],
        [atWait("noSignal", 2), append(here(signal, wait, wait))],
        [atWait("noSignal"), append(here(signal, wait), here(wait))],
        [atWait("twoWaiters"), append(here(signal, wait), there(wait))],
        [atWait("noSignal"), append(here({ ...held, ...signal }), there(wait))],
        [atWait("noSignal"), append(here(held), here(signal), there(wait))],
        [[], append(here(held), here(signal), hostSignal(1, "other"), there(wait))],
        [[], append(here(held), here(signal), there({ signals: [["other", 2]] }), there(wait))],
      ],
    });
  });

  Deno.test(`${command} only raises a timeline semaphore, and not by too much`, () => {
    const to = (...values) => ({ signals: values.map(at) });
    holds({
      device,
      valid: created,
      cases: [
        [[], append(here(to(7, 6), to(8)), there({ waits: [at(8)], ...to(9) }))],
        [[], append(here({ waits: [at(6)], ...to(7) }), there(to(6)))],
        [atSignal("falls"), append(here(to(5)))],
        [atSignal("falls", 1), append(here(to(7), to(6)))],
        [atSignal("falls", 0, 1), append(here(to(6, 6)))],
        [atSignal("falls"), append(here(to(7)), here(to(6)))],
        [atSignal("falls"), append(here(to(6)), there(to(6)))],
        [atSignal("falls"), append(here({ ...held, ...to(6) }), there(to(7)))],
        [[], append(here({ ...held, ...to(6) }), there({ waits: [at(6)] }), there(to(7)))],
        [atSignal("belowWait"), append(here({ waits: [at(7)], ...to(7) }))],
        [atWait("farWait"), append(here({ waits: [at(FAR)] }))],
        [atSignal("farSignal"), append(here(to(FAR)))],
        [[], withDevice({ limits: { maxTimelineSemaphoreValueDifference: FAR } }), append(here(to(FAR)))],
        // The wait of one thread was written before the submit of another.
        [[], append({ ...hostWait(6), thread: 1 }, { ...here(to(6)), thread: 2 })],
      ],
    });
  });
}

Deno.test("a batch gives a value and fitting stages for its semaphores", () => {
  const batch = { waits: [at(5)], signals: [at(6)] };
  const VALUES = "pNext<VkTimelineSemaphoreSubmitInfo>";
  const first = (values) => [append(enqueue([batch])), set("vkQueueSubmit", values)];
  const second = (values) => [append(enqueue([batch], { command: "vkQueueSubmit2" })), set("vkQueueSubmit2", values)];
  const sparse = (
    values,
  ) => [append(enqueue([batch], { command: "vkQueueBindSparse" })), set("vkQueueBindSparse", values)];
  const group = [
    set("vkEnumeratePhysicalDevices", { pPhysicalDevices: ["gpu", "gpu2"] }),
    set("vkCreateDevice", {
      "pCreateInfo.pNext[2]": { sType: "VkDeviceGroupDeviceCreateInfo", pPhysicalDevices: ["gpu", "gpu2"] },
    }),
  ];
  const [WAIT, SIGNAL] = ["pSubmits[0].pWaitSemaphoreInfos[0]", "pSubmits[0].pSignalSemaphoreInfos[0]"];
  const STAGES = "pSubmits[0].pWaitDstStageMask[0]";
  const queue = "compute queue";
  holds({
    device,
    valid: created,
    cases: [
      ["VkSubmitInfo-pWaitSemaphores-03239 pSubmits[0].pNext", ...first({ "pSubmits[0].pNext": null })],
      [
        `VkSubmitInfo-pNext-03240 pSubmits[0].${VALUES}.waitSemaphoreValueCount`,
        ...first({ "pSubmits[0].pNext.pWaitSemaphoreValues": [] }),
      ],
      [
        `VkSubmitInfo-pNext-03241 pSubmits[0].${VALUES}.signalSemaphoreValueCount`,
        ...first({ "pSubmits[0].pNext.pSignalSemaphoreValues": [] }),
      ],
      ["VkBindSparseInfo-pWaitSemaphores-03246 pBindInfo[0].pNext", ...sparse({ "pBindInfo[0].pNext": null })],
      [
        `VkBindSparseInfo-pNext-03247 pBindInfo[0].${VALUES}.waitSemaphoreValueCount`,
        ...sparse({ "pBindInfo[0].pNext.pWaitSemaphoreValues": [] }),
      ],
      [
        `VkBindSparseInfo-pNext-03248 pBindInfo[0].${VALUES}.signalSemaphoreValueCount`,
        ...sparse({ "pBindInfo[0].pNext.pSignalSemaphoreValues": [] }),
      ],
      [`VkSubmitInfo-pWaitDstStageMask-00078 ${STAGES}`, ...first({ [STAGES]: stage.HOST })],
      [`VkSubmitInfo-pWaitDstStageMask-04090 ${STAGES}`, ...first({ [STAGES]: stage.GEOMETRY })],
      [`vkQueueSubmit-pWaitDstStageMask-00066 ${STAGES}`, ...first({ queue, [STAGES]: stage.VERTEX })],
      [
        `vkQueueSubmit2-stageMask-03869 ${SIGNAL}.stageMask`,
        ...second({ queue, [`${SIGNAL}.stageMask`]: stage.VERTEX }),
      ],
      [`vkQueueSubmit2-stageMask-03870 ${WAIT}.stageMask`, ...second({ queue, [`${WAIT}.stageMask`]: stage.VERTEX })],
      [`VkSemaphoreSubmitInfo-stageMask-03929 ${WAIT}.stageMask`, ...second({ [`${WAIT}.stageMask`]: stage.GEOMETRY })],
      [`VkSemaphoreSubmitInfo-device-03888 ${WAIT}.deviceIndex`, ...second({ [`${WAIT}.deviceIndex`]: 1 })],
      [[], ...group, ...second({ [`${WAIT}.deviceIndex`]: 1 })],
      [`VkSemaphoreSubmitInfo-device-03889 ${WAIT}.deviceIndex`, ...group, ...second({ [`${WAIT}.deviceIndex`]: 2 })],
    ],
  });
});

Deno.test("the host reads, waits for and raises timeline semaphores only", () => {
  const TYPE = "pCreateInfo->pNext<VkSemaphoreTypeCreateInfo>";
  const value = (number) => set("vkSignalSemaphore", { "pSignalInfo.value": number });
  holds({
    device,
    valid: [binarySemaphore("binary"), timelineSemaphore("timeline", 5), hostSignal(6), hostWait(6), {
      vkGetSemaphoreCounterValue: { semaphore: "timeline", pValue: 6 },
    }],
    cases: [
      [`VkSemaphoreTypeCreateInfo-timelineSemaphore-03252 ${TYPE}.semaphoreType`, without("timelineSemaphore")],
      [
        `VkSemaphoreTypeCreateInfo-semaphoreType-03279 ${TYPE}.initialValue`,
        set("vkCreateSemaphore", { "pCreateInfo.pNext.semaphoreType": 0 }),
      ],
      [
        "vkGetSemaphoreCounterValue-semaphore-03255 semaphore",
        set("vkGetSemaphoreCounterValue", { semaphore: "binary" }),
      ],
      [
        "VkSemaphoreWaitInfo-pSemaphores-03256 pWaitInfo->pSemaphores[0]",
        set("vkWaitSemaphores", { "pWaitInfo.pSemaphores": ["binary"] }),
      ],
      [
        "VkSemaphoreSignalInfo-semaphore-03257 pSignalInfo->semaphore",
        after("vkSignalSemaphore", hostSignal(1, "binary")),
      ],
      ["VkSemaphoreSignalInfo-value-03258 pSignalInfo->value", repeat("vkSignalSemaphore")],
      [
        "VkSemaphoreSignalInfo-value-03259 pSignalInfo->value",
        before("vkSignalSemaphore", enqueue([{ signals: [at(6)] }])),
      ],
      [[], before("vkSignalSemaphore", enqueue([{ waits: [at(6)], signals: [at(7)] }]))],
      ["VkSemaphoreSignalInfo-value-03260 pSignalInfo->value", value(FAR)],
      [[], before("vkSignalSemaphore", { ...hostWait(6), thread: 7 })],
    ],
  });
});
