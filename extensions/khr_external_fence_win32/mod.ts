/**
 * `VK_KHR_external_fence_win32`: importing and exporting fences as Windows handles.
 *
 * @module
 */
import { type Chain, on, type Plugin, rules, undecidable, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import {
  exportedOnce,
  exportTypesOf,
  fenceHasSignal,
  hasHandleOrName,
  importCanBeExported,
  namedOnly,
  noteExport,
  noteImport,
  notHandleAndName,
  OPAQUE_HANDLE,
  typeIsOneOf,
  wasCreatedForExport,
} from "../vulkan/synchronization/external.ts";
import { checkFenceIsFree } from "../vulkan/synchronization/fences.ts";

const NT_HANDLE = vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT;
const isWindowsHandle = typeIsOneOf(
  NT_HANDLE | vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT,
  "a Windows handle",
);

/** The plugin for `VK_KHR_external_fence_win32`. */
export const khrExternalFenceWin32: Plugin<"VK_KHR_external_fence_win32"> = {
  name: "VK_KHR_external_fence_win32",
  requires: [vulkan],
  parts: [
    on("vkImportFenceWin32HandleKHR", (args) => noteImport(args.pImportFenceWin32HandleInfo)),
    on("vkGetFenceWin32HandleKHR", (args) => noteExport(args.pGetWin32HandleInfo)),
    rules("vkImportFenceWin32HandleKHR", {
      "fence-04448": (args, c) =>
        checkFenceIsFree(c, "pImportFenceWin32HandleInfo.fence", args.pImportFenceWin32HandleInfo.fence),
    }),
    rules("VkImportFenceWin32HandleInfoKHR", {
      "handleType-01457": isWindowsHandle,
      "handleType-01459": namedOnly(NT_HANDLE),
      "handleType-01461": hasHandleOrName,
      "handle-01462": notHandleAndName,
    }),
    undecidable("VkImportFenceWin32HandleInfoKHR", {
      "handleType-01460": OPAQUE_HANDLE,
      "handle-01539": OPAQUE_HANDLE,
      "name-01540": OPAQUE_HANDLE,
    }),
    rules("VkExportFenceWin32HandleInfoKHR", {
      "handleTypes-01447": (_, c) =>
        !(exportTypesOf(c.enclosing as Chain) & NT_HANDLE) &&
        c.fail("", "is for an NT handle, which the fence is not created to export"),
    }),
    rules("VkFenceGetWin32HandleInfoKHR", {
      "handleType-01448": wasCreatedForExport,
      "handleType-01449": exportedOnce(NT_HANDLE),
      "fence-01450": importCanBeExported,
      "handleType-01451": fenceHasSignal,
      "handleType-01452": isWindowsHandle,
    }),
  ],
};
