/**
 * `VK_KHR_external_fence_fd`: importing and exporting fences as POSIX file descriptors.
 *
 * @module
 */
import { on, type Plugin, rules, undecidable, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import {
  copyIsTemporary,
  fenceHasSignal,
  importCanBeExported,
  noteImport,
  OPAQUE_HANDLE,
  typeIsOneOf,
  wasCreatedForExport,
} from "../vulkan/synchronization/external.ts";
import { checkFenceIsFree } from "../vulkan/synchronization/fences.ts";

const SYNC_FD = vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT;
const isDescriptor = typeIsOneOf(vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT | SYNC_FD, "a file descriptor");

/** The plugin for `VK_KHR_external_fence_fd`. */
export const khrExternalFenceFd: Plugin<"VK_KHR_external_fence_fd"> = {
  name: "VK_KHR_external_fence_fd",
  requires: [vulkan],
  parts: [
    on("vkImportFenceFdKHR", (args) => noteImport(args.pImportFenceFdInfo)),
    rules("vkImportFenceFdKHR", {
      "fence-01463": (args, c) => checkFenceIsFree(c, "pImportFenceFdInfo.fence", args.pImportFenceFdInfo.fence),
    }),
    rules("VkImportFenceFdInfoKHR", {
      "handleType-01464": isDescriptor,
      "handleType-07306": copyIsTemporary(SYNC_FD),
    }),
    undecidable("VkImportFenceFdInfoKHR", { "fd-01541": OPAQUE_HANDLE }),
    rules("VkFenceGetFdInfoKHR", {
      "handleType-01453": wasCreatedForExport,
      "handleType-01454": fenceHasSignal,
      "fence-01455": importCanBeExported,
      "handleType-01456": isDescriptor,
    }),
  ],
};
