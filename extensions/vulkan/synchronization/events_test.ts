import { after, append, before, repeat, replace, set, without } from "@vklint/core/testing";
import { boundBuffer, boundImage } from "../resources/_fixtures.ts";
import {
  begin,
  binarySemaphore,
  bufferBarrier,
  enqueue,
  imageBarrier,
  onComputeQueue,
  recorded,
  stage,
  submit,
  timelineSemaphore,
} from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const event = "event";
const create = { vkCreateEvent: { pCreateInfo: {}, pEvent: event } };
const device = {
  features: ["synchronization2", "timelineSemaphore", "maintenance8"],
  extensions: ["VK_KHR_maintenance8"],
};
const group = [
  set("vkEnumeratePhysicalDevices", { pPhysicalDevices: ["gpu", "gpu2"] }),
  set("vkCreateDevice", {
    "pCreateInfo.pNext[3]": { sType: "VkDeviceGroupDeviceCreateInfo", pPhysicalDevices: ["gpu", "gpu2"] },
  }),
];

Deno.test("an event is destroyed once, by its device, with its allocator, after all work that refers to it", () => {
  const IN_USE = "vkDestroyEvent-event-01145 event";
  const pAllocator = { pfnAllocation: 1, pfnReallocation: 2, pfnFree: 3 };
  const noWait = replace("vkWaitForFences");
  const otherDevice = {
    vkCreateDevice: { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] }, pDevice: "other" },
  };
  const uses = [
    { vkCmdResetEvent: { event, stageMask: stage.ALL } },
    { vkCmdSetEvent2: { event, pDependencyInfo: {} } },
    { vkCmdResetEvent2: { event } },
    { vkCmdWaitEvents: { pEvents: [event], srcStageMask: stage.HOST } },
    { vkCmdWaitEvents2: { pEvents: [event], pDependencyInfos: [{ pMemoryBarriers: [{ srcStageMask: stage.HOST }] }] } },
  ];
  const chain = replace(
    "vkQueueSubmit",
    enqueue([{ commandBuffers: ["cb"], signals: ["binary"] }]),
    enqueue([{ waits: ["binary"] }], { queue: "queue2", fence: "fence" }),
  );
  const timed = replace(
    "vkQueueSubmit",
    enqueue([{ signals: [["timeline", 1]] }, { commandBuffers: ["cb"], signals: [["timeline", 2]] }]),
  );
  const waitFor = (value) =>
    replace("vkWaitForFences", { vkWaitSemaphores: { pWaitInfo: { pSemaphores: ["timeline"], pValues: [value] } } });
  holds({
    device,
    valid: [
      create,
      binarySemaphore("binary"),
      timelineSemaphore("timeline"),
      { vkSetEvent: { event } },
      recorded("cb", { vkCmdSetEvent: { event, stageMask: stage.ALL } }),
      submit(["cb"], { fence: "fence" }),
      { vkWaitForFences: { pFences: ["fence"], waitAll: true } },
      { vkDestroyEvent: { event } },
    ],
    cases: [
      [IN_USE, noWait],
      ...uses.map((use) => [IN_USE, noWait, replace("vkCmdSetEvent", use)]),
      [
        IN_USE,
        noWait,
        before("vkBeginCommandBuffer", recorded("secondary", uses[0])),
        replace("vkCmdSetEvent", { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }),
      ],
      [IN_USE, set("vkWaitForFences", { return: "VK_TIMEOUT" })],
      [IN_USE, replace("vkWaitForFences", { vkGetFenceStatus: { fence: "fence" }, return: "VK_NOT_READY" })],
      [IN_USE, replace("vkWaitForFences", { vkQueueWaitIdle: { queue: "queue2" } })],
      [IN_USE, after("vkWaitForFences", submit())],
      [IN_USE, timed, waitFor(1)],
      [[], timed, waitFor(2)],
      [[], chain],
      [[], replace("vkWaitForFences", { vkGetFenceStatus: { fence: "fence" } })],
      [[], replace("vkWaitForFences", { vkQueueWaitIdle: {} })],
      [[], replace("vkWaitForFences", { vkDeviceWaitIdle: {} })],
      [[], set("vkWaitForFences", { return: "VK_ERROR_DEVICE_LOST" })],
      [[], noWait, replace("vkQueueSubmit")],
      [[], noWait, replace("vkCmdSetEvent")],
      [[], noWait, set("vkDestroyEvent", { event: null })],
      ["vkQueueSubmit-pCommandBuffers-00070 pSubmits[0].pCommandBuffers[0]", append(submit())],
      ["vkDestroyEvent-event-parameter event", repeat("vkDestroyEvent")],
      ["vkDestroyEvent-event-parameter event", set("vkDestroyEvent", { event: "never made" })],
      ["vkDestroyEvent-device-parameter device", set("vkDestroyEvent", { device: "never made", event: null })],
      [
        "vkDestroyEvent-event-parent event",
        before("vkDestroyEvent", otherDevice),
        set("vkDestroyEvent", { device: "other" }),
      ],
      ["vkDestroyEvent-event-01146 pAllocator", set("vkCreateEvent", { pAllocator })],
      ["vkDestroyEvent-event-01147 pAllocator", set("vkDestroyEvent", { pAllocator })],
      [
        [],
        set("vkCreateEvent", { pAllocator }),
        set("vkDestroyEvent", { pAllocator: { ...pAllocator, pUserData: 7 } }),
      ],
    ],
  });
});

Deno.test("the host uses only events that are not for the device alone", () => {
  holds({
    device,
    valid: [create, { vkSetEvent: { event } }, { vkGetEventStatus: { event }, return: "VK_EVENT_SET" }, {
      vkResetEvent: { event },
    }],
    cases: [
      [
        ["vkSetEvent-event-03941 event", "vkGetEventStatus-event-03940 event", "vkResetEvent-event-03823 event"],
        set("vkCreateEvent", { "pCreateInfo.flags": "VK_EVENT_CREATE_DEVICE_ONLY_BIT" }),
      ],
      [
        "vkCreateEvent-device-09672 device",
        set("vkGetPhysicalDeviceQueueFamilyProperties", {
          "pQueueFamilyProperties[0].queueFlags": 4,
          "pQueueFamilyProperties[1].queueFlags": 4,
        }),
      ],
    ],
  });
});

Deno.test("the first form of event commands takes device stages of the queue, on one device", () => {
  const all = [
    "vkCmdSetEvent-commandBuffer-01152",
    "vkCmdWaitEvents-commandBuffer-01167",
    "vkCmdResetEvent-commandBuffer-01157",
  ];
  holds({
    device,
    valid: [
      create,
      boundBuffer("buffer"),
      begin(),
      { vkCmdSetEvent: { event, stageMask: stage.VERTEX } },
      {
        vkCmdWaitEvents: {
          pEvents: [event],
          srcStageMask: stage.VERTEX,
          dstStageMask: stage.FRAGMENT,
          pBufferMemoryBarriers: [bufferBarrier()],
        },
      },
      { vkCmdResetEvent: { event, stageMask: stage.COLOR_OUTPUT } },
    ],
    cases: [
      ["vkCmdSetEvent-stageMask-01149 stageMask", set("vkCmdSetEvent", { stageMask: stage.HOST })],
      ["vkCmdResetEvent-stageMask-01153 stageMask", set("vkCmdResetEvent", { stageMask: stage.HOST | stage.ALL })],
      [[
        "vkCmdSetEvent-stageMask-06457 stageMask",
        "vkCmdWaitEvents-srcStageMask-06459 srcStageMask",
        "vkCmdWaitEvents-dstStageMask-06460 dstStageMask",
        "vkCmdResetEvent-stageMask-06458 stageMask",
      ], onComputeQueue],
      [
        "vkCmdWaitEvents-srcQueueFamilyIndex-02803 pBufferMemoryBarriers[0].srcQueueFamilyIndex",
        set("vkCmdWaitEvents", {
          pBufferMemoryBarriers: [bufferBarrier({ srcQueueFamilyIndex: 0, dstQueueFamilyIndex: 1 })],
        }),
      ],
      [all.map((rule) => `${rule} commandBuffer`), ...group],
      [[], ...group, after("vkBeginCommandBuffer", { vkCmdSetDeviceMask: { deviceMask: 2 } })],
      [
        [],
        ...group,
        set("vkBeginCommandBuffer", {
          "pBeginInfo.pNext": { sType: "VkDeviceGroupCommandBufferBeginInfo", deviceMask: 1 },
        }),
      ],
    ],
  });
});

Deno.test("the second form of event commands takes fitting dependencies", () => {
  const info = { pMemoryBarriers: [{ srcStageMask: stage.VERTEX, dstStageMask: stage.FRAGMENT }] };
  const BARRIER = "pDependencyInfo->pMemoryBarriers[0]";
  const signal = (members) => set("vkCmdSetEvent2", { pDependencyInfo: { ...info, ...members } });
  const asymmetric = (members) =>
    signal({
      dependencyFlags: "VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR",
      pMemoryBarriers: [{ srcStageMask: stage.VERTEX }],
      ...members,
    });
  const waitFlags = (flags) => set("vkCmdWaitEvents2", { "pDependencyInfos[0].dependencyFlags": flags });
  const allStages = waitFlags("VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR");
  holds({
    device: { ...device, extensions: ["VK_KHR_maintenance8", "VK_KHR_maintenance9"] },
    valid: [
      create,
      boundImage("image"),
      begin(),
      { vkCmdSetEvent2: { event, pDependencyInfo: info } },
      { vkCmdWaitEvents2: { pEvents: [event], pDependencyInfos: [info] } },
      { vkCmdResetEvent2: { event, stageMask: stage.ALL } },
    ],
    cases: [
      [[
        "vkCmdSetEvent2-synchronization2-03824",
        "vkCmdWaitEvents2-synchronization2-03836",
        "vkCmdResetEvent2-synchronization2-03829",
      ], without("synchronization2")],
      ["vkCmdSetEvent2-dependencyFlags-03825 pDependencyInfo->dependencyFlags", signal({ dependencyFlags: 1 })],
      [
        `vkCmdSetEvent2-srcStageMask-09391 ${BARRIER}.srcStageMask`,
        signal({ pMemoryBarriers: [{ srcStageMask: stage.HOST }] }),
      ],
      [
        `vkCmdSetEvent2-dstStageMask-09392 ${BARRIER}.dstStageMask`,
        signal({ pMemoryBarriers: [{ dstStageMask: stage.HOST }] }),
      ],
      ["vkCmdResetEvent2-stageMask-03830 stageMask", set("vkCmdResetEvent2", { stageMask: stage.HOST | stage.ALL })],
      [[], asymmetric({})],
      ["vkCmdSetEvent2-dependencyFlags-10785 pDependencyInfo", asymmetric({ pImageMemoryBarriers: [imageBarrier()] })],
      ["vkCmdSetEvent2-dependencyFlags-10786 pDependencyInfo->memoryBarrierCount", asymmetric({ pMemoryBarriers: [] })],
      [`vkCmdSetEvent2-dependencyFlags-10787 ${BARRIER}.dstStageMask`, asymmetric(info)],
      ["vkCmdWaitEvents2-dependencyFlags-10394 pDependencyInfos[0].dependencyFlags", waitFlags(1)],
      [[], allStages],
      ["vkCmdWaitEvents2-maintenance8-10205 pDependencyInfos[0].dependencyFlags", allStages, without("maintenance8")],
      [[
        `vkCmdSetEvent2-srcStageMask-03827 ${BARRIER}.srcStageMask`,
        `vkCmdSetEvent2-dstStageMask-03828 ${BARRIER}.dstStageMask`,
        "vkCmdWaitEvents2-srcStageMask-03842 pDependencyInfos[0].pMemoryBarriers[0].srcStageMask",
        "vkCmdWaitEvents2-dstStageMask-03843 pDependencyInfos[0].pMemoryBarriers[0].dstStageMask",
      ], onComputeQueue],
      [
        [
          "vkCmdSetEvent2-commandBuffer-03826",
          "vkCmdWaitEvents2-commandBuffer-03846",
          "vkCmdResetEvent2-commandBuffer-03833",
        ].map((rule) => `${rule} commandBuffer`),
        ...group,
      ],
    ],
  });
});
