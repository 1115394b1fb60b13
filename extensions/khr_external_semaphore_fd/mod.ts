/**
 * `VK_KHR_external_semaphore_fd`: importing and exporting semaphores as POSIX file descriptors.
 *
 * @module
 */
import { on, type Plugin, rules, undecidable, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import {
  checkSemaphoreIsFree,
  copiesPayload,
  copyIsTemporary,
  importCanBeExported,
  isBinary,
  noteImport,
  OPAQUE_HANDLE,
  semaphoreHasNoWaiter,
  semaphoreHasSignal,
  signalCanRun,
  temporaryIsBinary,
  typeIsOneOf,
  wasCreatedForExport,
} from "../vulkan/synchronization/external.ts";

const SYNC_FD = vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT;
const isDescriptor = typeIsOneOf(vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT | SYNC_FD, "a file descriptor");

/** The plugin for `VK_KHR_external_semaphore_fd`. */
export const khrExternalSemaphoreFd: Plugin<"VK_KHR_external_semaphore_fd"> = {
  name: "VK_KHR_external_semaphore_fd",
  requires: [vulkan],
  parts: [
    on("vkImportSemaphoreFdKHR", (args) => noteImport(args.pImportSemaphoreFdInfo)),
    rules("vkImportSemaphoreFdKHR", {
      "semaphore-01142": (args, c) =>
        checkSemaphoreIsFree(c, "pImportSemaphoreFdInfo.semaphore", args.pImportSemaphoreFdInfo.semaphore),
    }),
    rules("VkImportSemaphoreFdInfoKHR", {
      "handleType-01143": isDescriptor,
      "handleType-07307": copyIsTemporary(SYNC_FD),
      "flags-03323": temporaryIsBinary,
    }),
    undecidable("VkImportSemaphoreFdInfoKHR", {
      "fd-01544": OPAQUE_HANDLE,
      "handleType-03263": OPAQUE_HANDLE,
      "handleType-03264": OPAQUE_HANDLE,
    }),
    rules("VkSemaphoreGetFdInfoKHR", {
      "handleType-01132": wasCreatedForExport,
      "semaphore-01133": importCanBeExported,
      "handleType-01134": semaphoreHasNoWaiter,
      "handleType-01135": semaphoreHasSignal,
      "handleType-01136": isDescriptor,
      "handleType-03253": (info, c) => copiesPayload(info) && isBinary(info, c),
      "handleType-03254": signalCanRun,
    }),
  ],
};
