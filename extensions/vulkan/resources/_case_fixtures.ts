// Edits and queries that the cases for resources and memory share.
import assert from "node:assert/strict";
import {
  Checker,
  type DeviceDescription,
  parseScriptCall,
  type Parts,
  type Plugin,
  type ScriptCall,
} from "@vklint/core";
import { deviceSetup, type Edit, mismatches, set, type Suite, withDevice } from "@vklint/core/testing";
import { link } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";

type Members = Readonly<Record<string, unknown>>;

export const WHOLE_SIZE = 2n ** 64n - 1n;
export const REMAINING = 2 ** 32 - 1;
export const TWO_PLANES = "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM";

/** Asserts that each case has just its findings, with the `vulkan` plugin unless the suite names others. */
export function assertCases(suite: Omit<Suite, "plugins"> & Partial<Suite>): void {
  assert.deepEqual(mismatches({ plugins: [vulkan], ...suite }), []);
}

/** The rules that a query of `gpu` breaks, on a Vulkan 1.2 device that a profile describes. */
export function brokenOn(device: DeviceDescription, plugin: Plugin, call: ScriptCall): string[] {
  const found: string[] = [];
  const checker = new Checker({ plugins: [plugin], device, onFinding: ({ vuid }) => found.push(vuid) });
  [...deviceSetup({ version: 2 }), call].forEach((each, index) =>
    checker.call(parseScriptCall(each, { index, line: null }))
  );
  return found;
}

/** The `vulkan` plugin, and one file's share of an extension. */
export function only(parts: Parts): Plugin[] {
  return [{ name: "share", requires: [vulkan], parts }];
}

/** Makes an edit that sets members below one argument of a call. */
export function editor(target: string, argument: string): (members: Members) => Edit {
  return (members) =>
    set(target, Object.fromEntries(Object.entries(members).map(([path, value]) => [`${argument}.${path}`, value])));
}

export const buffer = editor("vkCreateBuffer", "pCreateInfo");
export const image = editor("vkCreateImage", "pCreateInfo");
export const view = editor("vkCreateImageView", "pCreateInfo");
export const range = editor("vkCreateImageView", "pCreateInfo.subresourceRange");
export const sampling = editor("vkCreateSampler", "pCreateInfo");
export const memory = editor("vkAllocateMemory", "pAllocateInfo");

export function extensions(...names: readonly string[]): Edit {
  return withDevice({ extensions: names });
}

/** Makes the device a group of two. */
export const GROUP: Edit = {
  calls: (calls) =>
    [
      set("vkEnumeratePhysicalDevices", { pPhysicalDevices: ["gpu", "gpu2"] }),
      set("vkGetPhysicalDeviceMemoryProperties", { "pMemoryProperties.memoryHeaps[0].flags": 0x3 }),
    ].reduce((edited, edit) => edit.calls!(edited), calls).map((call) => {
      if (!call.vkCreateDevice) return call;
      const { pNext } = (call.vkCreateDevice as { pCreateInfo: { pNext: unknown[] } }).pCreateInfo;
      const group = link("VkDeviceGroupDeviceCreateInfo", { pPhysicalDevices: ["gpu", "gpu2"] });
      return set("vkCreateDevice", { "pCreateInfo.pNext": [...pNext, group] }).calls!([call])[0]!;
    }),
};

/** Gives memory type 0 these properties. */
export function memoryType(propertyFlags: number): Edit {
  return set("vkGetPhysicalDeviceMemoryProperties", {
    "pMemoryProperties.memoryTypes[0].propertyFlags": propertyFlags,
  });
}

/** Leaves the device with queue families that can do only this. */
export function queuesWith(queueFlags: number): Edit {
  const paths = [0, 1, 2].map((i) => [`pQueueFamilyProperties[${i}].queueFlags`, queueFlags]);
  return set("vkGetPhysicalDeviceQueueFamilyProperties", Object.fromEntries(paths));
}

const REQUIREMENTS = { size: 4096, alignment: 256, memoryTypeBits: 0b01 };

/** Reports 4096 bytes, aligned to 256, of memory type 0, for `buffer`. */
export function bufferRequirements(pNext: Members | null = null): ScriptCall {
  const pMemoryRequirements = { memoryRequirements: REQUIREMENTS, pNext };
  return { vkGetBufferMemoryRequirements2: { pInfo: { buffer: "buffer" }, pMemoryRequirements } };
}

/** Reports the same for `image`, or for one of its planes. */
export function imageRequirements(pNext: Members | null = null, planeAspect = 0): ScriptCall {
  const pInfo = {
    image: "image",
    pNext: planeAspect ? link("VkImagePlaneMemoryRequirementsInfo", { planeAspect }) : null,
  };
  return { vkGetImageMemoryRequirements2: { pInfo, pMemoryRequirements: { memoryRequirements: REQUIREMENTS, pNext } } };
}

/** Reports what a buffer from the fixtures can do with a handle type. */
export function externalBufferQuery(handleType: number, externalMemoryFeatures: number): ScriptCall {
  return {
    vkGetPhysicalDeviceExternalBufferProperties: {
      pExternalBufferInfo: { usage: 0x1ff, handleType },
      pExternalBufferProperties: {
        externalMemoryProperties: { externalMemoryFeatures, compatibleHandleTypes: handleType },
      },
    },
  };
}
