/**
 * `VK_FUCHSIA_external_memory`: memory that is shared through Zircon handles.
 *
 * @module
 */
import {
  chained,
  on,
  type Plugin,
  positive,
  rules,
  undecidable,
  vk,
  type VkImportMemoryZirconHandleInfoFUCHSIA,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { FOREIGN_PAYLOAD } from "../vulkan/memory/allocation.ts";
import { checkExportedAs, handleType, PayloadAnswers } from "../vulkan/memory/external.ts";
import { vulkan } from "../vulkan/mod.ts";
import { always } from "../vulkan/resources/terms.ts";

const isVmo = always<{ readonly handleType: number }>(
  handleType.is(vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA),
);
const payloads = new PayloadAnswers();

function importIn(info: VkMemoryAllocateInfo): VkImportMemoryZirconHandleInfoFUCHSIA | null {
  return chained(info, "VkImportMemoryZirconHandleInfoFUCHSIA");
}

/** The plugin for `VK_FUCHSIA_external_memory`. */
export const fuchsiaExternalMemory: Plugin<"VK_FUCHSIA_external_memory"> = {
  name: "VK_FUCHSIA_external_memory",
  requires: [vulkan],
  parts: [
    on(
      "vkGetMemoryZirconHandlePropertiesFUCHSIA",
      (args, c) => payloads.keep(c, args.zirconHandle, () => args.pMemoryZirconHandleProperties),
    ),
    on("vkAllocateMemory", ({ pAllocateInfo }, c) => payloads.drop(c, importIn(pAllocateInfo)?.handle)),
    rules("VkMemoryAllocateInfo", {
      "None-04749": (info, c) => payloads.checkType(c, importIn(info)!.handle, info),
      "allocationSize-07902": positive("allocationSize"),
    }, { when: (info) => importIn(info)?.handleType }),
    rules("VkImportMemoryZirconHandleInfoFUCHSIA", { "handleType-04771": isVmo, "handle-04772": positive("handle") }, {
      when: (link) => link.handleType,
    }),
    rules("vkGetMemoryZirconHandlePropertiesFUCHSIA", {
      "handleType-04773": isVmo,
      "zirconHandle-04774": positive("zirconHandle"),
    }),
    rules("VkMemoryGetZirconHandleInfoFUCHSIA", { "handleType-04775": isVmo, "handleType-04776": checkExportedAs }),
    undecidable("VkMemoryAllocateInfo", { "allocationSize-07903": FOREIGN_PAYLOAD }),
    undecidable("VkMemoryDedicatedAllocateInfo", { "image-04751": FOREIGN_PAYLOAD, "buffer-04752": FOREIGN_PAYLOAD }),
  ],
};
