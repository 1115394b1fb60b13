/**
 * `VK_FUCHSIA_external_semaphore`: importing and exporting semaphores as Zircon events.
 *
 * @module
 */
import { on, type Plugin, rules, undecidable, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import {
  checkSemaphoreIsFree,
  importCanBeExported,
  isBinary,
  noteImport,
  OPAQUE_HANDLE,
  semaphoreHasNoWaiter,
  semaphoreHasSignal,
  typeIsOneOf,
  wasCreatedForExport,
} from "../vulkan/synchronization/external.ts";

const isZirconEvent = typeIsOneOf(vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA, "a Zircon event");

/** The plugin for `VK_FUCHSIA_external_semaphore`. */
export const fuchsiaExternalSemaphore: Plugin<"VK_FUCHSIA_external_semaphore"> = {
  name: "VK_FUCHSIA_external_semaphore",
  requires: [vulkan],
  parts: [
    on("vkImportSemaphoreZirconHandleFUCHSIA", (args) => noteImport(args.pImportSemaphoreZirconHandleInfo)),
    rules("vkImportSemaphoreZirconHandleFUCHSIA", {
      "semaphore-04764": ({ pImportSemaphoreZirconHandleInfo: info }, c) =>
        checkSemaphoreIsFree(c, "pImportSemaphoreZirconHandleInfo.semaphore", info.semaphore),
    }),
    rules("VkImportSemaphoreZirconHandleInfoFUCHSIA", {
      "handleType-04765": isZirconEvent,
      "semaphoreType-04768": isBinary,
    }),
    undecidable("VkImportSemaphoreZirconHandleInfoFUCHSIA", {
      "zirconHandle-04766": OPAQUE_HANDLE,
      "zirconHandle-04767": OPAQUE_HANDLE,
    }),
    rules("VkSemaphoreGetZirconHandleInfoFUCHSIA", {
      "handleType-04758": wasCreatedForExport,
      "semaphore-04759": importCanBeExported,
      "handleType-04760": semaphoreHasNoWaiter,
      "handleType-04761": semaphoreHasSignal,
      "handleType-04762": isZirconEvent,
      "semaphore-04763": isBinary,
    }),
  ],
};
