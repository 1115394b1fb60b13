import assert from "node:assert/strict";
import { append, before, mismatches, replace, set, withDevice } from "../testing/mod.ts";

const check = (valid, cases, device = {}) => assert.deepEqual(mismatches({ plugins: [], device, valid, cases }), []);
const createBuffer = { vkCreateBuffer: { pCreateInfo: { size: 64, usage: 2 }, pBuffer: "buffer" } };
const buffer = (values) => set("vkCreateBuffer", values);

Deno.test("pointers, structure types, chains, enums and flags get their implicit rules", () => {
  const external = { sType: "VkExternalMemoryBufferCreateInfo" };
  check([createBuffer], [
    ["vkCreateBuffer-pCreateInfo-parameter pCreateInfo", buffer({ pCreateInfo: null })],
    ["vkCreateBuffer-pBuffer-parameter pBuffer", buffer({ pBuffer: null })],
    ["vkCreateBuffer-device-parameter device", buffer({ device: "fence" })],
    ["VkBufferCreateInfo-sType-sType pCreateInfo->sType", buffer({ "pCreateInfo.sType": "VkImageCreateInfo" })],
    [[], buffer({ "pCreateInfo.pNext": external })],
    [
      "VkBufferCreateInfo-pNext-pNext pCreateInfo->pNext",
      buffer({ "pCreateInfo.pNext": { sType: "VkFenceCreateInfo" } }),
    ],
    ["VkBufferCreateInfo-sType-unique pCreateInfo->pNext", buffer({ "pCreateInfo.pNext": [external, external] })],
    [[], buffer({ "pCreateInfo.pNext": { sType: 2_000_000_000 } })],
    ["VkBufferCreateInfo-sharingMode-parameter pCreateInfo->sharingMode", buffer({ "pCreateInfo.sharingMode": 7 })],
    [[], buffer({ "pCreateInfo.sharingMode": 7 }), withDevice({ extensions: ["VK_KHR_from_the_future"] })],
    [
      "VkExternalMemoryBufferCreateInfo-handleTypes-parameter pCreateInfo->pNext<VkExternalMemoryBufferCreateInfo>.handleTypes",
      buffer({ "pCreateInfo.pNext": { ...external, handleTypes: 1 << 30 } }),
    ],
    [
      "VkSemaphoreCreateInfo-flags-zerobitmask pCreateInfo->flags",
      append({ vkCreateSemaphore: { pCreateInfo: { flags: 1 } } }),
    ],
    [
      "VkDebugUtilsLabelEXT-pLabelName-parameter pLabelInfo->pLabelName",
      append({ vkQueueInsertDebugUtilsLabelEXT: { pLabelInfo: { pLabelName: "\ud800" } } }),
    ],
    ["vkResetFences-fenceCount-arraylength fenceCount", append({ vkResetFences: {} })],
    ["vkResetFences-pFences-parameter pFences", append({ vkResetFences: { fenceCount: 2 } })],
    ["vkResetFences-pFences-parameter pFences[1]", append({ vkResetFences: { pFences: ["fence", null] } })],
    [
      "vkAllocateCommandBuffers-pAllocateInfo::commandBufferCount-arraylength pAllocateInfo->commandBufferCount",
      append({ vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool" } } }),
    ],
    ["vkQueueBindSparse-queuetype queue", append({ vkQueueBindSparse: { queue: "transfer queue" } })],
    [
      "vkCreateBuffer-device-queuecount device",
      before("vkCreateBuffer", {
        vkCreateDevice: { pCreateInfo: {}, pDevice: "idle" },
      }),
      buffer({ device: "idle" }),
    ],
  ]);
});

Deno.test("a value needs the version or extension that brings it", () => {
  const sampler = { vkCreateSampler: { pCreateInfo: { magFilter: "VK_FILTER_CUBIC_EXT" }, pSampler: "sampler" } };
  const event = { vkCreateEvent: { pCreateInfo: { flags: "VK_EVENT_CREATE_DEVICE_ONLY_BIT" }, pEvent: "event" } };
  check([event], [
    ["VkSamplerCreateInfo-magFilter-parameter pCreateInfo->magFilter", append(sampler)],
    [[], append(sampler), withDevice({ extensions: ["VK_IMG_filter_cubic"] })],
    ["VkEventCreateInfo-flags-parameter pCreateInfo->flags", withDevice({ version: 2 })],
    [[], withDevice({ version: 2, extensions: ["VK_KHR_synchronization2"] })],
    [[], append({ vkGetPhysicalDeviceFormatProperties: { format: 8000 } })],
  ]);
});

Deno.test("members that the spec says are ignored may hold anything", () => {
  const write = {
    dstSet: "garbage",
    descriptorCount: 1,
    descriptorType: 6,
    pImageInfo: [{ sampler: "junk", imageLayout: 99 }],
  };
  check([{ vkUpdateDescriptorSets: { pDescriptorWrites: [write] } }], [
    [
      "VkWriteDescriptorSet-descriptorType-parameter pDescriptorWrites[0].descriptorType",
      set("vkUpdateDescriptorSets", {
        "pDescriptorWrites[0].descriptorType": 99,
      }),
    ],
    [[], append({ vkBeginCommandBuffer: { pBeginInfo: { pInheritanceInfo: { sType: 0, renderPass: "junk" } } } })],
  ]);
});

Deno.test("a command must be recorded in the right state, scope, level and queue family", () => {
  const begin = { vkCmdBeginRendering: { pRenderingInfo: {} } };
  const suspend = [{ vkCmdBeginRendering: { pRenderingInfo: { flags: "VK_RENDERING_SUSPENDING_BIT" } } }, {
    vkCmdEndRendering: {},
  }];
  const otherDevice = {
    vkCreateDevice: { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] }, pDevice: "other" },
  };
  check([createBuffer, { vkBeginCommandBuffer: { pBeginInfo: {} } }, {
    vkCmdFillBuffer: { dstBuffer: "buffer", size: 4 },
  }], [
    ["vkCmdFillBuffer-commandBuffer-recording commandBuffer", replace("vkBeginCommandBuffer")],
    ["vkCmdFillBuffer-commandBuffer-recording commandBuffer", before("vkCmdFillBuffer", { vkEndCommandBuffer: {} })],
    ["vkCmdFillBuffer-renderpass", before("vkCmdFillBuffer", begin)],
    ["vkCmdDraw-renderpass", append({ vkCmdDraw: {} })],
    [
      "vkCmdReserveSpaceForCommandsNVX-bufferlevel commandBuffer",
      withDevice({ extensions: ["VK_NVX_device_generated_commands"] }),
      append(
        {
          vkCreateObjectTableNVX: {
            pCreateInfo: { pObjectEntryTypes: [0], pObjectEntryCounts: [1], pObjectEntryUsageFlags: [1] },
            pObjectTable: "table",
          },
        },
        {
          vkCreateIndirectCommandsLayoutNVX: {
            pCreateInfo: { flags: 1, pTokens: [{}] },
            pIndirectCommandsLayout: "layout",
          },
        },
        begin,
        {
          vkCmdReserveSpaceForCommandsNVX: {
            pReserveSpaceInfo: { objectTable: "table", indirectCommandsLayout: "layout" },
          },
        },
      ),
    ],
    ["vkCmdFillBuffer-suspended", before("vkCmdFillBuffer", suspend)],
    [[], append(suspend, { vkCmdBeginRendering: { pRenderingInfo: { flags: "VK_RENDERING_RESUMING_BIT" } } })],
    ["vkCmdFillBuffer-commonparent dstBuffer", before("vkCreateBuffer", otherDevice), buffer({ device: "other" })],
    [
      "vkCmdSetLineWidth-commandBuffer-cmdpool commandBuffer",
      set("vkCreateCommandPool", { "pCreateInfo.queueFamilyIndex": 1 }),
      append({ vkCmdSetLineWidth: {} }),
    ],
    ["vkCmdSetStencilReference-faceMask-requiredbitmask faceMask", append({ vkCmdSetStencilReference: {} })],
    [
      ["vkCmdEndRenderPass-bufferlevel commandBuffer"],
      append(
        { vkBeginCommandBuffer: { commandBuffer: "secondary", pBeginInfo: { flags: 2, pInheritanceInfo: {} } } },
        { vkCmdEndRenderPass: { commandBuffer: "secondary" } },
      ),
    ],
  ]);
});

Deno.test("a command needs its version or extension, which is said once for a device", () => {
  const trim = { vkTrimCommandPool: { commandPool: "pool" } };
  const prioritize = { vkSetDeviceMemoryPriorityEXT: { memory: "memory" } };
  const allocate = { vkAllocateMemory: { pAllocateInfo: { allocationSize: 1 }, pMemory: "memory" } };
  const vulkan10 = set("vkCreateInstance", { "pCreateInfo.pApplicationInfo.apiVersion": 1 << 22 });
  check([allocate, trim, trim], [
    ["vklint-command-not-enabled", vulkan10],
    [[], vulkan10, withDevice({ extensions: ["VK_KHR_maintenance1"] })],
    ["vklint-command-not-enabled", append(prioritize, prioritize)],
    [[], append(prioritize), withDevice({ extensions: ["VK_EXT_pageable_device_local_memory"] })],
    [[], append({ vkQueueEndDebugUtilsLabelEXT: {} })],
  ]);
});
