// One small program, which the tests of each reader write out in their format.
import { parseScriptCall } from "@vklint/core";
import { check } from "../check.ts";
import { readInput } from "../input.ts";
import { readRecording } from "./detect.ts";

export const [instance, gpu, device, queue, pool, commandBuffer] = [1, 2, 3, 4, 5, 6].map((n) =>
  0x5500_0000 + n * 0x1a0
);
export const [event, fence] = [1, 2].map((n) => 0x7700_0000 + n);

/** It destroys an event that submitted work still uses. */
export const PROGRAM = [
  {
    vkCreateInstance: {
      pCreateInfo: {
        pApplicationInfo: { pApplicationName: "demo", apiVersion: 0x403000 },
        ppEnabledExtensionNames: ["VK_EXT_debug_utils"],
      },
      pInstance: instance,
    },
  },
  { vkEnumeratePhysicalDevices: { instance, pPhysicalDevices: [gpu] } },
  {
    vkCreateDevice: {
      physicalDevice: gpu,
      pCreateInfo: {
        pNext: [
          { sType: "VkPhysicalDeviceSynchronization2Features", synchronization2: true },
          { sType: "VkPhysicalDeviceTimelineSemaphoreFeatures", timelineSemaphore: true },
        ],
        pQueueCreateInfos: [{ pQueuePriorities: [0.5] }],
      },
      pDevice: device,
    },
  },
  { vkGetDeviceQueue: { device, pQueue: queue } },
  { vkCreateCommandPool: { device, pCreateInfo: { flags: 3 }, pCommandPool: pool } },
  { vkAllocateCommandBuffers: { device, pAllocateInfo: { commandPool: pool }, pCommandBuffers: [commandBuffer] } },
  { vkCreateEvent: { device, pCreateInfo: {}, pEvent: event } },
  { vkCreateFence: { device, pCreateInfo: {}, pFence: fence } },
  {
    vkSetDebugUtilsObjectNameEXT: {
      device,
      pNameInfo: { objectType: "VK_OBJECT_TYPE_EVENT", objectHandle: event, pObjectName: "café €" },
    },
  },
  { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: {} } },
  { vkCmdSetEvent: { commandBuffer, event, stageMask: "VK_PIPELINE_STAGE_TRANSFER_BIT" } },
  {
    vkCmdPipelineBarrier2: {
      commandBuffer,
      pDependencyInfo: { pMemoryBarriers: [{ srcStageMask: "VK_PIPELINE_STAGE_2_COPY_BIT" }] },
    },
  },
  { vkEndCommandBuffer: { commandBuffer } },
  {
    vkQueueSubmit: {
      queue,
      pSubmits: [{ pNext: { sType: "VkProtectedSubmitInfo" }, pCommandBuffers: [commandBuffer] }, {}],
      fence,
    },
  },
  { vkGetFenceStatus: { device, fence }, return: "VK_NOT_READY" },
  { vkDestroyEvent: { device, event } },
  { vkWaitForFences: { device, pFences: [fence], waitAll: true, timeout: "0xfffffffffffffffe" } },
  { vkDestroyFence: { device, fence } },
  { vkDestroyCommandPool: { device, commandPool: pool } },
  { vkDestroyDevice: { device } },
  { vkDestroyInstance: { instance } },
];
export const FAULT = "VUID-vkDestroyEvent-event-01145";
export const FAULT_INDEX = 15;

export const callsOf = (script) => script.map((call, index) => parseScriptCall(call, { index, line: null }));
export const scriptOf = (script) => script.map((call) => `${JSON.stringify(call)}\n`).join("");
export const bytesOf = (data) => typeof data === "string" ? new TextEncoder().encode(data) : data;
export const concat = (...parts) => new Uint8Array(Buffer.concat(parts.flat(Infinity).map(bytesOf)));
export const checked = (data, options) => check(bytesOf(data), options);
export const vuidsOf = (report) => report.findings.map(({ vuid }) => vuid);

/** The bytes as a stream of small chunks that share one buffer, as those of a file do. */
export async function* inChunks(data, size) {
  const bytes = bytesOf(data);
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

export const UNKNOWN = "(unknown)";

/** A copy that can be compared, with `UNKNOWN` for what is marked so. */
export function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(
    Object.entries(Object.getOwnPropertyDescriptors(value)).map(([name, { get, value }]) => [
      name,
      get ? UNKNOWN : plain(value),
    ]),
  );
}

/** What a reader hands to its sink: the calls, and all else as `events`. */
export async function read(data, readSibling) {
  const found = { calls: [], events: [], notes: [], hardware: [] };
  const sink = {
    call: (call) => found.calls.push({ ...call, args: plain(call.args) }),
    undecoded: (command, { cause }) => found.events.push(`undecoded ${command}: ${cause}`),
    unmodeled: (command) => found.events.push(`unmodeled ${command}`),
    gap: () => found.events.push(`gap after ${found.calls.length}`),
    beginSetup: () => found.events.push(`setup after ${found.calls.length}`),
    endSetup: () => found.events.push(`real after ${found.calls.length}`),
    describeHardware: (...facts) => found.hardware.push(facts),
    note: (text) => found.notes.push(text),
  };
  const input = readInput(data[Symbol.asyncIterator] ? data : bytesOf(data));
  const status = await readRecording(input, sink, { readSibling, onFormat() {} });
  return { ...found, status };
}

export const essenceOf = (calls) => calls.map(({ command, args, result }) => ({ command, args: plain(args), result }));

/** Runs a test in a new folder that holds these files. */
export async function inFolder(files, test) {
  const folder = Deno.makeTempDirSync();
  try {
    for (const [name, data] of Object.entries(files)) {
      Deno.mkdirSync(`${folder}/${name}`.replace(/[^/]*$/, ""), { recursive: true });
      Deno.writeFileSync(`${folder}/${name}`, bytesOf(data));
    }
    await test(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
