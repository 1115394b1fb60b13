import assert from "node:assert/strict";
import { messageId, rules, vk } from "@vklint/core";
import { modelDevice } from "@vklint/core/device";
import { extDebugUtils } from "./mod.ts";

const ERROR = vk.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
const WARNING = vk.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
const GENERAL = vk.VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT;
const VALIDATION = vk.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;

/** The create info of a messenger, whose `pUserData` collects what it hears. */
function listener(messageSeverity = ERROR, messageType = VALIDATION, verdict = false) {
  const pfnUserCallback = (severity, types, data, heard) => (heard.push({ severity, types, ...data }), verdict);
  return { sType: "VkDebugUtilsMessengerCreateInfoEXT", messageSeverity, messageType, pfnUserCallback, pUserData: [] };
}

function bench(infos, plugins = []) {
  const gpu = modelDevice([extDebugUtils, ...plugins], { onViolation: "proceed" });
  const opened = gpu.open();
  const messengers = infos.map((pCreateInfo) =>
    gpu.vkCreateDebugUtilsMessengerEXT({ instance: opened.instance, pCreateInfo }).pMessenger
  );
  const emptyBuffer = (device = opened.device) =>
    gpu.vkCreateBuffer({ device, pCreateInfo: { size: 0, usage: 1 } }).result;
  return { gpu, ...opened, messengers, emptyBuffer };
}

Deno.test("a messenger hears the findings of its instance, severity and type, until it is destroyed", () => {
  const infos = [listener(), listener(WARNING), listener(ERROR, GENERAL)];
  const warns = {
    name: "warns",
    parts: [rules("vkDeviceWaitIdle", { slow: (_, c) => c.fail("", "is slow") }, { severity: "warning" })],
  };
  const { gpu, instance, device, messengers, emptyBuffer } = bench(infos, [warns]);
  emptyBuffer();
  gpu.vkDeviceWaitIdle({ device });
  emptyBuffer(gpu.open().device);
  gpu.vkDestroyDebugUtilsMessengerEXT({ instance, messenger: messengers[0] });
  emptyBuffer();
  assert.deepEqual(
    infos.map(({ pUserData }) =>
      pUserData.map(({ severity, types, pMessageIdName }) => [severity, types, pMessageIdName])
    ),
    [
      [[ERROR, VALIDATION, "VUID-VkBufferCreateInfo-size-00912"]],
      [[WARNING, VALIDATION, "VUID-vkDeviceWaitIdle-slow"]],
      [],
    ],
  );
});

Deno.test("a callback that returns true refuses the call, and the others still hear of it", () => {
  assert.equal(bench([listener()]).emptyBuffer(), "VK_SUCCESS");
  const later = listener();
  assert.equal(bench([listener(ERROR, VALIDATION, true), later]).emptyBuffer(), "VK_ERROR_VALIDATION_FAILED");
  assert.equal(later.pUserData.length, 1);
});

Deno.test("the callback data has the signed message id, named objects and open labels", () => {
  const info = listener();
  const { gpu, device, queue } = bench([info]);
  const commandPool = gpu.vkCreateCommandPool({ device, pCreateInfo: {} }).pCommandPool;
  const [commandBuffer] =
    gpu.vkAllocateCommandBuffers({ device, pAllocateInfo: { commandPool, commandBufferCount: 1 } }).pCommandBuffers;
  const named = { objectType: vk.VK_OBJECT_TYPE_COMMAND_BUFFER, objectHandle: commandBuffer, pObjectName: "main" };
  gpu.vkSetDebugUtilsObjectNameEXT({ device, pNameInfo: named });
  gpu.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
  for (const pLabelName of ["frame", "shadows"]) {
    gpu.vkCmdBeginDebugUtilsLabelEXT({ commandBuffer, pLabelInfo: { pLabelName } });
  }
  gpu.vkCmdEndRenderPass({ commandBuffer });
  gpu.vkQueueBeginDebugUtilsLabelEXT({ queue, pLabelInfo: { pLabelName: "upload" } });
  gpu.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers: [commandBuffer] }] });
  const [recorded, submitted] = [info.pUserData[0], info.pUserData.at(-1)];
  const labels = (data) =>
    [data.pQueueLabels, data.pCmdBufLabels].map((list) => list.map(({ pLabelName }) => pLabelName));
  assert.deepEqual([labels(recorded), labels(submitted)], [[[], ["frame", "shadows"]], [["upload"], []]]);
  assert.deepEqual([recorded.pObjects, recorded.objectCount, recorded.cmdBufLabelCount], [[named], 1, 2]);
  assert.match(recorded.pMessage, /^vkCmdEndRenderPass\(\): /);
  assert.equal(submitted.pMessageIdName, "VUID-vkQueueSubmit-pCommandBuffers-00070");
  assert.equal(submitted.messageIdNumber, messageId(submitted.pMessageIdName) - 2 ** 32);
});

Deno.test("chained messengers listen only while their instance is created and destroyed", () => {
  const gpu = modelDevice([extDebugUtils], { onViolation: "proceed" });
  const infos = [listener(), listener()];
  const instance =
    gpu.vkCreateInstance({ pCreateInfo: { pNext: infos, ppEnabledExtensionNames: ["VK_EXT_debug_utils"] } }).pInstance;
  gpu.vkCreateDebugUtilsMessengerEXT({ instance, pCreateInfo: listener(0) });
  gpu.vkDestroyInstance({ instance });
  const early = listener();
  gpu.vkCreateInstance({ pCreateInfo: { pNext: early } });
  assert.deepEqual(
    [...infos, early].map(({ pUserData }) => pUserData.map(({ pMessageIdName }) => pMessageIdName.slice(-5))),
    [["00629"], ["00629"], ["04926"]],
  );
});

Deno.test("the program's own message reaches the messengers that want it", () => {
  const infos = [listener(WARNING, GENERAL | VALIDATION, true), listener()];
  const { gpu, instance, device } = bench(infos);
  const pObjects = [{ objectType: vk.VK_OBJECT_TYPE_DEVICE, objectHandle: device, pObjectName: "gpu" }];
  const pCallbackData = { pMessage: "hello", messageIdNumber: -7, pObjects };
  gpu.vkSubmitDebugUtilsMessageEXT({ instance, messageSeverity: WARNING, messageTypes: GENERAL, pCallbackData });
  assert.deepEqual(
    infos.map(({ pUserData }) =>
      pUserData.map(({ pMessage, messageIdNumber, pObjects }) => ({ pMessage, messageIdNumber, pObjects }))
    ),
    [[pCallbackData], []],
  );
});
