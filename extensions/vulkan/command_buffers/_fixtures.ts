import assert from "node:assert/strict";
import { Checker, type DeviceDescription, parseScriptCall, type Plugin, type ScriptCall } from "@vklint/core";
import { type Edit, mismatches, set, type Suite } from "@vklint/core/testing";

type Members = Record<string, unknown>;

/** Declares a test that runs one suite. */
export function suite(name: string, definition: Suite): void {
  Deno.test(name, () => assert.deepEqual(mismatches(definition), []));
}

/** The VUIDs that these calls break on a described device. Each call names the handle that it is made on. */
export function vuidsOn(device: DeviceDescription, plugin: Plugin, calls: readonly ScriptCall[]): string[] {
  const vuids: string[] = [];
  const checker = new Checker({ plugins: [plugin], device, onFinding: ({ vuid }) => vuids.push(vuid) });
  calls.forEach((call, index) => checker.call(parseScriptCall(call, { index, line: null })));
  return vuids;
}

/** Makes edits of the members of one struct of one call. */
export function membersOf(target: string, path: string): (members: Members) => Edit {
  return (members) =>
    set(target, Object.fromEntries(Object.entries(members).map(([key, value]) => [`${path}.${key}`, value])));
}

export function begin(commandBuffer = "cb", pBeginInfo: Members = {}): ScriptCall {
  return { vkBeginCommandBuffer: { commandBuffer, pBeginInfo } };
}

export function end(commandBuffer = "cb"): ScriptCall {
  return { vkEndCommandBuffer: { commandBuffer } };
}

export function submit(pCommandBuffers: readonly string[] = ["cb"], members: Members = {}): ScriptCall {
  return { vkQueueSubmit: { pSubmits: [{ pCommandBuffers, ...members }] } };
}

/** It needs the `synchronization2` feature. */
export function submit2(buffers: readonly string[] = ["cb"], members: Members = {}): ScriptCall {
  return {
    vkQueueSubmit2: {
      pSubmits: [{ pCommandBufferInfos: buffers.map((commandBuffer) => ({ commandBuffer })), ...members }],
    },
  };
}

export const waitIdle: ScriptCall = { vkQueueWaitIdle: {} };

/** Makes `pool` a protected pool. It needs the `protectedMemory` feature. */
export const protectedPool: Edit = set("vkCreateCommandPool#0", { "pCreateInfo.flags": 0x6 });

/** Makes `pool` a pool of the compute family (1) or the transfer family (2). */
export function poolOfFamily(family: number): Edit {
  return set("vkCreateCommandPool#0", { "pCreateInfo.queueFamilyIndex": family });
}

/** Changes what the physical device reports of its first queue family. */
export const firstFamily: (members: Members) => Edit = membersOf(
  "vkGetPhysicalDeviceQueueFamilyProperties",
  "pQueueFamilyProperties[0]",
);
