import assert from "node:assert/strict";
import { after, append, before, deviceSetup, set, without } from "@vklint/core/testing";
import { begin, firstFamily, membersOf, suite, vuidsOn } from "../command_buffers/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { beginRenderPass, renderPassObjects } from "../render_pass/_fixtures.ts";

const plugins = [vulkan];
const link = (sType, members = {}) => ({ sType, ...members });
const CHAIN = "pCreateInfo->pNext";
const chain = (...pNext) => set("vkCreateDevice", { "pCreateInfo.pNext": pNext });
const SECOND = "pCreateInfo->pQueueCreateInfos[1]";
const FIRST = "pCreateInfo->pQueueCreateInfos[0]";
const created = membersOf("vkCreateDevice:other", "pCreateInfo");
const first = membersOf("vkCreateDevice:other", "pCreateInfo.pQueueCreateInfos[0]");
const second = membersOf("vkCreateDevice:other", "pCreateInfo.pQueueCreateInfos[1]");
const cores = (shaderCoreCount) => link("VkDeviceQueueShaderCoreControlCreateInfoARM", { shaderCoreCount });
const fetch2 = membersOf("vkGetDeviceQueue2", "pQueueInfo");

suite("queues must exist on the physical device, and be fetched as they were created", {
  plugins,
  valid: [
    {
      vkGetPhysicalDeviceQueueFamilyProperties: {
        pQueueFamilyProperties: [0x1f, 6, 4].map((queueFlags) => ({ queueFlags, queueCount: 2 })),
      },
    },
    {
      vkGetPhysicalDeviceFeatures2: {
        pFeatures: { pNext: link("VkPhysicalDeviceMaintenance9FeaturesKHR", { maintenance9: false }) },
      },
    },
    {
      vkCreateDevice: {
        pCreateInfo: {
          pNext: [link("VkPhysicalDeviceProtectedMemoryFeatures", { protectedMemory: true })],
          pQueueCreateInfos: [{ pQueuePriorities: [0] }, { flags: 1, pQueuePriorities: [1] }],
        },
        pDevice: "other",
      },
    },
    { vkGetDeviceQueue: { device: "other", pQueue: "plain" } },
    { vkGetDeviceQueue2: { device: "other", pQueueInfo: { flags: 1 }, pQueue: "protected" } },
  ],
  cases: [
    [
      `VkDeviceCreateInfo-queueFamilyIndex-02802 ${SECOND}.queueFamilyIndex`,
      second({ flags: 0 }),
      fetch2({ flags: 0 }),
    ],
    [`VkDeviceCreateInfo-pQueueCreateInfos-06755 ${SECOND}.queueCount`, second({ pQueuePriorities: [1, 1] })],
    [
      `VkDeviceCreateInfo-pQueueCreateInfos-06654 ${SECOND}`,
      second({ pNext: link("VkDeviceQueueGlobalPriorityCreateInfo", { globalPriority: 512 }) }),
    ],
    [[], second({ pNext: link("VkDeviceQueueGlobalPriorityCreateInfo", { globalPriority: 256 }) })],
    [
      "VkDeviceQueueCreateInfo-queueFamilyIndex-00381 pCreateInfo->pQueueCreateInfos[2].queueFamilyIndex",
      created({ "pQueueCreateInfos[2]": { queueFamilyIndex: 3, pQueuePriorities: [1] } }),
    ],
    [
      "VkDeviceQueueCreateInfo-queueCount-00382 pCreateInfo->pQueueCreateInfos[2].queueCount",
      created({ "pQueueCreateInfos[2]": { queueFamilyIndex: 1, pQueuePriorities: [1, 1, 1] } }),
    ],
    [
      `VkDeviceQueueCreateInfo-pQueuePriorities-00383 ${FIRST}.pQueuePriorities[0]`,
      first({ pQueuePriorities: ["NaN"] }),
    ],
    [`VkDeviceQueueCreateInfo-flags-02861 ${SECOND}.flags`, created({ pNext: null })],
    [`VkDeviceQueueCreateInfo-flags-06449 ${SECOND}.flags`, firstFamily({ queueFlags: 0xf })],
    [
      `VkDeviceQueueCreateInfo-internallySynchronizedQueues-12348 ${SECOND}.flags`,
      second({ flags: 4 }),
      fetch2({ flags: 0 }),
    ],
    [`VkDeviceCreateInfo-pNext-09396 ${CHAIN}`, created({ "pNext[1]": cores(1) }), first({ pNext: cores(1) })],
    [
      `VkDeviceQueueShaderCoreControlCreateInfoARM-shaderCoreCount-09399 ${FIRST}.pNext<VkDeviceQueueShaderCoreControlCreateInfoARM>.shaderCoreCount`,
      first({ pNext: cores(0) }),
    ],
    ["vkGetDeviceQueue-queueFamilyIndex-00384 queueFamilyIndex", set("vkGetDeviceQueue", { queueFamilyIndex: 1 })],
    ["vkGetDeviceQueue-queueIndex-00385 queueIndex", set("vkGetDeviceQueue", { queueIndex: 1 })],
    ["vkGetDeviceQueue-flags-01841", first({ queueFamilyIndex: 1 })],
    ["VkDeviceQueueInfo2-queueFamilyIndex-01842 pQueueInfo->queueFamilyIndex", fetch2({ queueFamilyIndex: 1 })],
    [
      "VkDeviceQueueInfo2-flags-06225 pQueueInfo->flags",
      first({ queueFamilyIndex: 1 }),
      set("vkGetDeviceQueue", { queueFamilyIndex: 1 }),
      fetch2({ flags: 0 }),
    ],
    ["VkDeviceQueueInfo2-queueIndex-01843 pQueueInfo->queueIndex", fetch2({ queueIndex: 1 })],
  ],
});

Deno.test("what a described device cannot do with queues is refused at its creation", () => {
  const queue = { pQueuePriorities: [1] };
  for (
    const [vuid, pCreateInfo] of [
      ["VUID-VkDeviceCreateInfo-None-10778", {}],
      ["VUID-VkDeviceCreateInfo-pNext-09397", { pNext: cores(1), pQueueCreateInfos: [queue] }],
      ["VUID-VkDeviceQueueCreateInfo-pNext-09398", { pQueueCreateInfos: [{ ...queue, pNext: cores(1) }] }],
    ]
  ) {
    const description = { features: { maintenance9: false }, limits: { schedulingControlsFlags: 0n } };
    const calls = [...deviceSetup(), { vkCreateDevice: { physicalDevice: "gpu", pCreateInfo, pDevice: "other" } }];
    assert.deepEqual(vuidsOn(description, vulkan, calls), [vuid]);
  }
});

const GROUP = `${CHAIN}<VkDeviceGroupDeviceCreateInfo>.pPhysicalDevices`;
const group = (...pPhysicalDevices) => chain(link("VkDeviceGroupDeviceCreateInfo", { pPhysicalDevices }));
const enumerate = before("vkCreateDevice", {
  vkEnumeratePhysicalDeviceGroups: {
    pPhysicalDeviceGroupProperties: [{ physicalDevices: ["gpu", "twin"] }, { physicalDevices: ["stranger"] }],
  },
});
const pair = [enumerate, group("gpu", "twin")];
const peers = (members) => append({ vkGetDeviceGroupPeerMemoryFeatures: { remoteDeviceIndex: 1, ...members } });
const masked = (deviceMask) =>
  append(begin("cb", { pNext: link("VkDeviceGroupCommandBufferBeginInfo", { deviceMask }) }));
const setMask = (deviceMask) => append({ vkCmdSetDeviceMask: { deviceMask } });
const pass = (deviceMask) => [
  append(renderPassObjects, beginRenderPass()),
  set("vkCmdBeginRenderPass", { "pRenderPassBegin.pNext": link("VkDeviceGroupRenderPassBeginInfo", { deviceMask }) }),
];
const groupSubmit = (members, info = {}) =>
  append({ vkQueueSubmit: { pSubmits: [{ ...info, pNext: link("VkDeviceGroupSubmitInfo", members) }] } });
const SUBMIT = "pSubmits[0].pNext<VkDeviceGroupSubmitInfo>";
const recorded = append(begin(), { vkEndCommandBuffer: {} });

suite("a device group's members, masks and indexes must exist", {
  plugins,
  device: { features: ["synchronization2"] },
  valid: [],
  cases: [
    [[], ...pair, peers({}), masked(3), ...pass(2), setMask(2)],
    [`VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00375 ${GROUP}[1]`, group("gpu", "gpu")],
    [`VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00376 ${GROUP}[1]`, enumerate, group("gpu", "stranger")],
    [`VkDeviceGroupDeviceCreateInfo-physicalDeviceCount-00377 ${GROUP}`, enumerate, group("twin")],
    ["vkGetDeviceGroupPeerMemoryFeatures-heapIndex-00691 heapIndex", ...pair, peers({ heapIndex: 1 })],
    [
      "vkGetDeviceGroupPeerMemoryFeatures-localDeviceIndex-00692 localDeviceIndex",
      ...pair,
      peers({ localDeviceIndex: 2 }),
    ],
    ["vkGetDeviceGroupPeerMemoryFeatures-remoteDeviceIndex-00693 remoteDeviceIndex", peers({})],
    ["vkGetDeviceGroupPeerMemoryFeatures-localDeviceIndex-00694 remoteDeviceIndex", peers({ remoteDeviceIndex: 0 })],
    [
      "VkDeviceGroupCommandBufferBeginInfo-deviceMask-00106 pBeginInfo->pNext<VkDeviceGroupCommandBufferBeginInfo>.deviceMask",
      masked(2),
    ],
    [
      "VkDeviceGroupCommandBufferBeginInfo-deviceMask-00107 pBeginInfo->pNext<VkDeviceGroupCommandBufferBeginInfo>.deviceMask",
      masked(0),
    ],
    ["vkCmdSetDeviceMask-deviceMask-00108 deviceMask", append(begin()), setMask(2)],
    ["vkCmdSetDeviceMask-deviceMask-00109 deviceMask", append(begin()), setMask(0)],
    ["vkCmdSetDeviceMask-deviceMask-00110 deviceMask", ...pair, masked(1), setMask(2)],
    ["vkCmdSetDeviceMask-deviceMask-00111 deviceMask", ...pair, masked(3), ...pass(1), setMask(2)],
    [
      "VkDeviceGroupRenderPassBeginInfo-deviceMask-00907 pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.deviceMask",
      ...pair,
      masked(1),
      ...pass(2),
    ],
    [
      "VkCommandBufferSubmitInfo-deviceMask-03891 pSubmits[0].pCommandBufferInfos[0].deviceMask",
      recorded,
      append({ vkQueueSubmit2: { pSubmits: [{ pCommandBufferInfos: [{ commandBuffer: "cb", deviceMask: 2 }] }] } }),
    ],
    [
      `VkDeviceGroupSubmitInfo-waitSemaphoreCount-00082 ${SUBMIT}.waitSemaphoreCount`,
      groupSubmit({ pWaitSemaphoreDeviceIndices: [0] }),
    ],
    [
      `VkDeviceGroupSubmitInfo-commandBufferCount-00083 ${SUBMIT}.commandBufferCount`,
      groupSubmit({ pCommandBufferDeviceMasks: [1] }),
    ],
    [
      `VkDeviceGroupSubmitInfo-signalSemaphoreCount-00084 ${SUBMIT}.signalSemaphoreCount`,
      groupSubmit({ pSignalSemaphoreDeviceIndices: [0] }),
    ],
    [
      `VkDeviceGroupSubmitInfo-pWaitSemaphoreDeviceIndices-00085 ${SUBMIT}.pSignalSemaphoreDeviceIndices[0]`,
      append({ vkCreateSemaphore: { pCreateInfo: {}, pSemaphore: "done" } }),
      groupSubmit({ pSignalSemaphoreDeviceIndices: [1] }, { pSignalSemaphores: ["done"] }),
    ],
    [
      `VkDeviceGroupSubmitInfo-pCommandBufferDeviceMasks-00086 ${SUBMIT}.pCommandBufferDeviceMasks[0]`,
      recorded,
      groupSubmit({ pCommandBufferDeviceMasks: [2] }, { pCommandBuffers: ["cb"] }),
    ],
  ],
});

const data = { objectType: "VK_OBJECT_TYPE_FENCE", objectHandle: "fence", privateDataSlot: "slot" };
const ofInstance = { objectType: "VK_OBJECT_TYPE_INSTANCE", objectHandle: "instance" };

suite("private data belongs on a live object of the device", {
  plugins,
  device: { features: ["privateData"] },
  valid: [
    { vkCreatePrivateDataSlot: { pCreateInfo: {}, pPrivateDataSlot: "slot" } },
    { vkSetPrivateData: data },
    { vkGetPrivateData: data },
  ],
  cases: [
    ["vkCreatePrivateDataSlot-privateData-04564", without("privateData")],
    [[], set("vkSetPrivateData", { objectType: "VK_OBJECT_TYPE_DEVICE", objectHandle: "device" })],
    ["vkSetPrivateData-objectHandle-04016 objectHandle", set("vkSetPrivateData", ofInstance)],
    ["vkSetPrivateData-objectHandle-04017 objectHandle", set("vkSetPrivateData", { objectHandle: "pool" })],
    ["vkGetPrivateData-objectType-04018 objectType", set("vkGetPrivateData", { objectType: 0 })],
    [
      "vkGetPrivateData-objectHandle-09498 objectHandle",
      after("vkSetPrivateData", { vkDestroyFence: { fence: "fence" } }),
    ],
  ],
});
