// Device groups: which physical devices make one up, and the masks and indexes that pick among them.
import {
  chained,
  type Check,
  objectState,
  on,
  type Parts,
  positive,
  recordingState,
  type RuleContext,
  rules,
  unknown,
  type VkDeviceGroupSubmitInfo,
  type VkPhysicalDevice,
  type VkSubmitInfo,
} from "@vklint/core";
import { currentInstance } from "../render_pass/current.ts";
import { checkDeviceIndex, checkDeviceMask, checkSameCount, checkUnique } from "./facts.ts";

const groupOf = objectState("VkPhysicalDevice", (): readonly VkPhysicalDevice[] => unknown("device groups"));
/** The mask that a recording was begun with, if any. */
const initialMask = recordingState((): number | null => null);

const validMask: Check<{ readonly deviceMask: number }> = (subject, c) =>
  checkDeviceMask(c, "deviceMask", subject.deviceMask);

function checkWithin(mask: number, allowed: number | null | undefined, what: string, c: RuleContext): void {
  if (typeof allowed === "number" && mask & ~allowed) {
    c.fail("deviceMask", `has bits outside the mask that ${what} was begun with (0x${allowed.toString(16)})`);
  }
}

const withinInitialMask: Check<{ readonly deviceMask: number }> = ({ deviceMask }, c) =>
  checkWithin(deviceMask, initialMask.of(c.recording), "the command buffer", c);

function sameAsSubmit(
  count: "waitSemaphoreCount" | "commandBufferCount" | "signalSemaphoreCount",
): Check<VkDeviceGroupSubmitInfo> {
  return (info, c) =>
    checkSameCount(c, count, info[count], `VkSubmitInfo::${count}`, (c.enclosing as VkSubmitInfo)[count]);
}

export const groups: Parts = [
  on("vkEnumeratePhysicalDeviceGroups", ({ pPhysicalDeviceGroupProperties }) => {
    for (const { physicalDevices, physicalDeviceCount } of pPhysicalDeviceGroupProperties ?? []) {
      const group = physicalDevices.slice(0, physicalDeviceCount).filter(Boolean);
      for (const member of group) groupOf.set(member, group);
    }
  }),
  on("vkBeginCommandBuffer", ({ pBeginInfo }, c) => {
    const mask = chained(pBeginInfo, "VkDeviceGroupCommandBufferBeginInfo")?.deviceMask;
    if (mask) initialMask.set(c.recording, mask);
  }),
  rules("VkDeviceGroupDeviceCreateInfo", {
    "pPhysicalDevices-00375": ({ pPhysicalDevices }, c) => checkUnique(c, "pPhysicalDevices", pPhysicalDevices),
    "pPhysicalDevices-00376": ({ pPhysicalDevices: all, pPhysicalDevices: [first] }, c) =>
      all.forEach((each, i) =>
        each !== first && !groupOf.of(first!).includes(each) &&
        c.fail(`pPhysicalDevices[${i}]`, `is not in the device group of ${first}`)
      ),
    "physicalDeviceCount-00377": ({ pPhysicalDevices }, c) =>
      pPhysicalDevices.length > 0 && !pPhysicalDevices.includes(c.physicalDevice) &&
      c.fail("pPhysicalDevices", `must include ${c.physicalDevice}, which the device is created from`),
  }),
  rules("vkGetDeviceGroupPeerMemoryFeatures", {
    "heapIndex-00691": ({ heapIndex }, c) =>
      heapIndex >= c.gpu.memoryHeaps.length &&
      c.fail("heapIndex", `is not below memoryHeapCount (${c.gpu.memoryHeaps.length})`),
    "localDeviceIndex-00692": (args, c) => checkDeviceIndex(c, "localDeviceIndex", args.localDeviceIndex),
    "remoteDeviceIndex-00693": (args, c) => checkDeviceIndex(c, "remoteDeviceIndex", args.remoteDeviceIndex),
    "localDeviceIndex-00694": (args, c) =>
      args.localDeviceIndex === args.remoteDeviceIndex && c.fail("remoteDeviceIndex", "equals localDeviceIndex"),
  }),
  rules("VkDeviceGroupCommandBufferBeginInfo", {
    "deviceMask-00106": validMask,
    "deviceMask-00107": positive("deviceMask"),
  }),
  rules("vkCmdSetDeviceMask", {
    "deviceMask-00108": validMask,
    "deviceMask-00109": positive("deviceMask"),
    "deviceMask-00110": withinInitialMask,
    "deviceMask-00111": ({ deviceMask }, c) => {
      const instance = currentInstance(c.recording);
      const begin = instance?.kind === "pass" ? instance.begin : instance?.info;
      const allowed = begin && chained(begin, "VkDeviceGroupRenderPassBeginInfo")?.deviceMask;
      checkWithin(deviceMask, allowed, "the render pass instance", c);
    },
  }),
  rules("VkDeviceGroupRenderPassBeginInfo", { "deviceMask-00907": withinInitialMask }),
  rules("VkCommandBufferSubmitInfo", { "deviceMask-03891": validMask }),
  rules("VkDeviceGroupSubmitInfo", {
    "waitSemaphoreCount-00082": sameAsSubmit("waitSemaphoreCount"),
    "commandBufferCount-00083": sameAsSubmit("commandBufferCount"),
    "signalSemaphoreCount-00084": sameAsSubmit("signalSemaphoreCount"),
    "pWaitSemaphoreDeviceIndices-00085": (info, c) => {
      for (const member of ["pWaitSemaphoreDeviceIndices", "pSignalSemaphoreDeviceIndices"] as const) {
        info[member].forEach((index, i) => checkDeviceIndex(c, `${member}[${i}]`, index));
      }
    },
    "pCommandBufferDeviceMasks-00086": ({ pCommandBufferDeviceMasks }, c) =>
      pCommandBufferDeviceMasks.forEach((mask, i) => checkDeviceMask(c, `pCommandBufferDeviceMasks[${i}]`, mask)),
  }),
];
