import assert from "node:assert/strict";
import { allNames, commandNamed, handleNamed } from "../registry/mod.ts";
import { after, append, before, deviceSetup, findingsOf, mismatches, repeat, replace, set } from "../testing/mod.ts";

const allocator = { pfnAllocation: 1, pfnReallocation: 2, pfnFree: 3 };
const destroyEvent = { vkDestroyEvent: { event: "event" } };
const submit = { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }], fence: "fence" } };
const otherDevice = {
  vkCreateDevice: { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] }, pDevice: "other" },
};
const useEvent = [
  { vkCreateEvent: { pCreateInfo: {}, pEvent: "event" } },
  { vkBeginCommandBuffer: { commandBuffer: "secondary", pBeginInfo: { pInheritanceInfo: {} } } },
  { vkCmdSetEvent: { commandBuffer: "secondary", event: "event", stageMask: 1 } },
  { vkEndCommandBuffer: { commandBuffer: "secondary" } },
  { vkBeginCommandBuffer: { pBeginInfo: {} } },
  { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } },
  { vkEndCommandBuffer: {} },
  submit,
  { vkWaitForFences: { pFences: ["fence"], waitAll: true } },
];

Deno.test("an object may be destroyed once, by its parent, with its allocator, when no work uses it", () => {
  const inUse = "vkDestroyEvent-event-01145 event";
  const cases = [
    [inUse, replace("vkWaitForFences")],
    [inUse, set("vkWaitForFences", { return: "VK_TIMEOUT" })],
    [[], set("vkWaitForFences", { return: "VK_ERROR_DEVICE_LOST" })],
    [[], replace("vkWaitForFences"), set("vkQueueSubmit", { return: "VK_ERROR_OUT_OF_HOST_MEMORY" })],
    [[], set("vkDestroyEvent", { event: null })],
    ["vkDestroyEvent-event-01146 pAllocator", set("vkCreateEvent", { pAllocator: allocator })],
    ["vkDestroyEvent-event-01147 pAllocator", set("vkDestroyEvent", { pAllocator: allocator })],
    ["vkDestroyEvent-event-parameter event", repeat("vkDestroyEvent")],
    [
      "vkDestroyEvent-event-parent event",
      before("vkDestroyEvent", otherDevice),
      set("vkDestroyEvent", { device: "other" }),
    ],
    [
      "vkDestroyFence-fence-01120 fence",
      replace("vkWaitForFences", { vkDestroyFence: { fence: "fence" } }, { vkDeviceWaitIdle: {} }),
    ],
    [
      "vkDestroyCommandPool-commandPool-00041 commandPool",
      after("vkQueueSubmit", { vkDestroyCommandPool: { commandPool: "pool" } }),
    ],
    [
      "vkFreeCommandBuffers-pCommandBuffers-00047 pCommandBuffers[1]",
      after("vkQueueSubmit", { vkFreeCommandBuffers: { commandPool: "pool", pCommandBuffers: ["cb2", "secondary"] } }),
    ],
  ];
  assert.deepEqual(mismatches({ plugins: [], valid: [useEvent, destroyEvent], cases }), []);
});

Deno.test("only an executable command buffer may be submitted", () => {
  const invalid = "vkQueueSubmit-pCommandBuffers-00070 pSubmits[0].pCommandBuffers[0]";
  const submit2 = { vkQueueSubmit2: { pSubmits: [{ pCommandBufferInfos: [{ commandBuffer: "cb2" }] }] } };
  const cases = [
    [invalid, after("vkWaitForFences", destroyEvent)],
    [invalid, after("vkWaitForFences", { vkResetCommandBuffer: { commandBuffer: "secondary" } })],
    [invalid, after("vkWaitForFences", { vkResetCommandPool: { commandPool: "pool" } })],
    [invalid, after("vkWaitForFences", { vkBeginCommandBuffer: { pBeginInfo: {} } })],
    [invalid, set("vkBeginCommandBuffer", { "pBeginInfo.flags": "VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT" })],
    ["vkQueueSubmit2-commandBuffer-03874 pSubmits[0].pCommandBufferInfos[0].commandBuffer", append(submit2)],
  ];
  assert.deepEqual(
    mismatches({ plugins: [], valid: [useEvent, { vkResetFences: { pFences: ["fence"] } }, submit], cases }),
    [],
  );
});

const teardown = [
  { vkDestroyFence: { fence: "fence" } },
  { vkDestroyCommandPool: { commandPool: "pool" } },
  { vkDestroyDevice: {} },
  { vkDestroyInstance: {} },
];

Deno.test("objects left at the end of their device or instance are leaks", () => {
  const cases = [
    ["vkDestroyDevice-device-05137 device", replace("vkDestroyFence")],
    ["vkDestroyInstance-instance-00629 instance", replace("vkDestroyDevice")],
    [
      [],
      before("vkDestroyDevice", {
        vkCreateEvent: { pCreateInfo: {}, pEvent: "event" },
        return: "VK_ERROR_OUT_OF_HOST_MEMORY",
      }),
    ],
  ];
  assert.deepEqual(mismatches({ plugins: [], valid: teardown, cases }), []);
});

Deno.test("one finding counts all the leaks", () => {
  const events = ["a", "b"].map((pEvent) => ({ vkCreateEvent: { pCreateInfo: {}, pEvent } }));
  assert.deepEqual(findingsOf([], [deviceSetup(), events, teardown.slice(1)]).map(({ message }) => message), [
    "device (VkDevice device) still has 3 live objects (1 VkFence, 2 VkEvent): VkFence fence, VkEvent a, VkEvent b",
  ]);
});

Deno.test("the story of an early destroy names the creation, the recording and the submit", () => {
  const [{ related, help }] = findingsOf([], [deviceSetup(), useEvent.slice(0, -1), destroyEvent]);
  assert.deepEqual(related.map(({ command, note }) => `${command}: ${note}`), [
    "vkCreateEvent: VkEvent event created here",
    "vkCmdSetEvent: recorded into VkCommandBuffer secondary",
    "vkQueueSubmit: submitted with VkFence fence, still pending",
  ]);
  assert.equal(help, "wait for VkFence fence first");
});

Deno.test("every kind of object that can be destroyed is refused when its handle is not one", () => {
  const destroyers = allNames("handles").flatMap((type) => commandNamed(handleNamed(type).destroyer ?? "") ?? [])
    .filter(({ name, members }) => name.startsWith("vkDestroy") && members.length === 3);
  assert.ok(destroyers.length > 45);
  const cases = destroyers.map(({ name, destroys: { member } }) => [
    `${name}-${member}-parameter ${member}`,
    append({ [name]: { [member]: "never created" } }),
  ]);
  assert.deepEqual(mismatches({ plugins: [], valid: [], cases }), []);
});
