/**
 * `VK_KHR_external_semaphore_win32`: importing and exporting semaphores as Windows handles.
 *
 * @module
 */
import { type Chain, on, type Plugin, rules, undecidable, vk, type VkSubmitInfo } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import {
  exportedOnce,
  exportTypesOf,
  hasHandleOrName,
  importCanBeExported,
  namedOnly,
  noteExport,
  noteImport,
  notHandleAndName,
  OPAQUE_HANDLE,
  semaphoreHasNoWaiter,
  semaphoreHasSignal,
  temporaryIsBinary,
  typeIsOneOf,
  wasCreatedForExport,
} from "../vulkan/synchronization/external.ts";

const NT_HANDLES = vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT |
  vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_D3D12_FENCE_BIT;
const isWindowsHandle = typeIsOneOf(
  NT_HANDLES | vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT,
  "a Windows handle",
);

/** The plugin for `VK_KHR_external_semaphore_win32`. */
export const khrExternalSemaphoreWin32: Plugin<"VK_KHR_external_semaphore_win32"> = {
  name: "VK_KHR_external_semaphore_win32",
  requires: [vulkan],
  parts: [
    on("vkImportSemaphoreWin32HandleKHR", (args) => noteImport(args.pImportSemaphoreWin32HandleInfo)),
    on("vkGetSemaphoreWin32HandleKHR", (args) => noteExport(args.pGetWin32HandleInfo)),
    rules("VkImportSemaphoreWin32HandleInfoKHR", {
      "handleType-01140": isWindowsHandle,
      "handleType-01466": namedOnly(NT_HANDLES),
      "handleType-01468": hasHandleOrName,
      "handle-01469": notHandleAndName,
      "flags-03322": temporaryIsBinary,
    }),
    undecidable("VkImportSemaphoreWin32HandleInfoKHR", {
      "handleType-01467": OPAQUE_HANDLE,
      "handle-01542": OPAQUE_HANDLE,
      "name-01543": OPAQUE_HANDLE,
      "handleType-03261": OPAQUE_HANDLE,
      "handleType-03262": OPAQUE_HANDLE,
    }),
    rules("VkExportSemaphoreWin32HandleInfoKHR", {
      "handleTypes-01125": (_, c) =>
        !(exportTypesOf(c.enclosing as Chain) & NT_HANDLES) &&
        c.fail("", "is for an NT handle, which the semaphore is not created to export"),
    }),
    rules("VkSemaphoreGetWin32HandleInfoKHR", {
      "handleType-01126": wasCreatedForExport,
      "handleType-01127": exportedOnce(NT_HANDLES),
      "semaphore-01128": importCanBeExported,
      "handleType-01129": semaphoreHasNoWaiter,
      "handleType-01130": semaphoreHasSignal,
      "handleType-01131": isWindowsHandle,
    }),
    rules("VkD3D12FenceSubmitInfoKHR", {
      "waitSemaphoreValuesCount-00079": ({ waitSemaphoreValuesCount: count }, c) => {
        const { waitSemaphoreCount } = c.enclosing as VkSubmitInfo;
        if (count !== waitSemaphoreCount) {
          c.fail("waitSemaphoreValuesCount", `differs from the ${waitSemaphoreCount} waits`);
        }
      },
      "signalSemaphoreValuesCount-00080": ({ signalSemaphoreValuesCount: count }, c) => {
        const { signalSemaphoreCount } = c.enclosing as VkSubmitInfo;
        if (count !== signalSemaphoreCount) {
          c.fail("signalSemaphoreValuesCount", `differs from the ${signalSemaphoreCount} signals`);
        }
      },
    }),
  ],
};
