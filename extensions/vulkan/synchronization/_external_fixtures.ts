// Calls for the tests of external fences and semaphores.
import type { ScriptCall } from "@vklint/core";
import { binarySemaphore } from "./_fixtures.ts";

export function exportableFence(name: string, handleTypes: number): ScriptCall {
  return { vkCreateFence: { pCreateInfo: { pNext: { sType: "VkExportFenceCreateInfo", handleTypes } }, pFence: name } };
}

export function exportableSemaphore(name: string, handleTypes: number): ScriptCall {
  return binarySemaphore(name, { sType: "VkExportSemaphoreCreateInfo", handleTypes });
}

/** Learns that a handle type can be exported and imported, goes with no other, and cannot be exported again. */
export function querySupport(kind: "Fence" | "Semaphore", handleType: number, features = 3): ScriptCall {
  return {
    [`vkGetPhysicalDeviceExternal${kind}Properties`]: {
      [`pExternal${kind}Info`]: { handleType },
      [`pExternal${kind}Properties`]: {
        exportFromImportedHandleTypes: 0,
        compatibleHandleTypes: handleType,
        [`external${kind}Features`]: features,
      },
    },
  };
}
