// Fences and semaphores whose payload is imported or exported. The outside may then signal and wait unseen.
import type { TrackerContext } from "../engine/context.ts";
import { on, type Parts } from "../engine/plugin.ts";
import type { Scope } from "../engine/scope.ts";
import type { Batch } from "../model/object.ts";
import { resetFence, takeSignal, trackedFence, trackedSemaphore } from "../model/sync_objects.ts";
import { vk } from "../registry/constants.ts";
import type { VkFence, VkSemaphore } from "../registry/generated/types.ts";

function presumeFinished(batch: Batch | null | undefined, c: TrackerContext): void {
  if (batch) (c as Scope).timeline.presumeFinished(batch);
}

function exportFence({ fence, handleType }: { fence: VkFence; handleType: number }, c: TrackerContext): void {
  const state = trackedFence(fence);
  presumeFinished(state.batch, c);
  // A sync file takes a copy of the payload, and leaves the fence reset.
  if (handleType === vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT) return resetFence(state);
  state.status = "unknown";
  state.external ||= !state.temporary;
}

function importFence({ fence, flags }: { fence: VkFence; flags: number }): void {
  const state = trackedFence(fence);
  state.status = "unknown";
  state.batch = null;
  if (flags & vk.VK_FENCE_IMPORT_TEMPORARY_BIT) state.temporary = true;
  else state.external = true;
}

function exportSemaphore(
  { semaphore, handleType }: { semaphore: VkSemaphore; handleType: number },
  c: TrackerContext,
): void {
  const state = trackedSemaphore(semaphore);
  if (!state) return;
  const copies = handleType === vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT;
  if (!copies) Object.assign(state, { signaled: undefined, external: true });
  presumeFinished(state.signal ?? state.signals.last?.batch, c);
  if (copies) takeSignal(state);
}

function importSemaphore({ semaphore, flags }: { semaphore: VkSemaphore; flags: number }): void {
  const state = trackedSemaphore(semaphore);
  if (!state) return;
  const { signaled, signal, external } = state;
  const imported = { signaled: undefined, signal: null, external: true };
  if (flags & vk.VK_SEMAPHORE_IMPORT_TEMPORARY_BIT) {
    state.permanent ??= { signaled, signal, external };
    state.temporary = true;
  } else if (state.permanent) state.permanent = imported;
  Object.assign(state, imported);
}

export const sharedPayloads: Parts = [
  on(
    ["vkRegisterDeviceEventEXT", "vkRegisterDisplayEventEXT"],
    ({ pFence }) => importFence({ fence: pFence, flags: 0 }),
  ),
  on("vkGetFenceFdKHR", (args, c) => exportFence(args.pGetFdInfo, c)),
  on("vkGetFenceWin32HandleKHR", (args, c) => exportFence(args.pGetWin32HandleInfo, c)),
  on("vkImportFenceFdKHR", (args) => importFence(args.pImportFenceFdInfo)),
  on("vkImportFenceWin32HandleKHR", (args) => importFence(args.pImportFenceWin32HandleInfo)),
  on("vkGetSemaphoreFdKHR", (args, c) => exportSemaphore(args.pGetFdInfo, c)),
  on("vkGetSemaphoreWin32HandleKHR", (args, c) => exportSemaphore(args.pGetWin32HandleInfo, c)),
  on("vkGetSemaphoreZirconHandleFUCHSIA", (args, c) => exportSemaphore(args.pGetZirconHandleInfo, c)),
  on("vkImportSemaphoreFdKHR", (args) => importSemaphore(args.pImportSemaphoreFdInfo)),
  on("vkImportSemaphoreWin32HandleKHR", (args) => importSemaphore(args.pImportSemaphoreWin32HandleInfo)),
  on("vkImportSemaphoreZirconHandleFUCHSIA", (args) => importSemaphore(args.pImportSemaphoreZirconHandleInfo)),
];
