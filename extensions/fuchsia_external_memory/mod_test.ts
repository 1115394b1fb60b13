import { vk } from "@vklint/core";
import { set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, memory } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { fuchsiaExternalMemory } from "./mod.ts";

const handleType = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA;
const QUERY = "vkGetMemoryZirconHandlePropertiesFUCHSIA";
const IMPORT = "VkImportMemoryZirconHandleInfoFUCHSIA";
const exported = (handleTypes) => set("vkAllocateMemory#0", { "pAllocateInfo.pNext.handleTypes": handleTypes });

Deno.test("memory is shared as a VMO, in a type that the driver allows", () =>
  assertCases({
    plugins: [fuchsiaExternalMemory],
    device: { extensions: ["VK_FUCHSIA_external_memory"] },
    valid: [
      allocateMemory("own", { pNext: link("VkExportMemoryAllocateInfo", { handleTypes: handleType }) }),
      { vkGetMemoryZirconHandleFUCHSIA: { pGetZirconHandleInfo: { memory: "own", handleType } } },
      { [QUERY]: { handleType, zirconHandle: 7, pMemoryZirconHandleProperties: { memoryTypeBits: 1 } } },
      allocateMemory("imported", { pNext: link(IMPORT, { handleType, handle: 7 }) }),
    ],
    cases: [
      ["VkMemoryAllocateInfo-None-04749 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      ["VkMemoryAllocateInfo-allocationSize-07902 pAllocateInfo->allocationSize", memory({ allocationSize: 0 })],
      [`${IMPORT}-handleType-04771 pAllocateInfo->pNext<${IMPORT}>.handleType`, memory({ "pNext.handleType": 1 })],
      [`${IMPORT}-handle-04772 pAllocateInfo->pNext<${IMPORT}>.handle`, memory({ "pNext.handle": 0 })],
      [`${QUERY}-handleType-04773 handleType`, set(QUERY, { handleType: 1 })],
      [`${QUERY}-zirconHandle-04774 zirconHandle`, set(QUERY, { zirconHandle: 0 })],
      [
        "VkMemoryGetZirconHandleInfoFUCHSIA-handleType-04775 pGetZirconHandleInfo->handleType",
        exported(1),
        set("vkGetMemoryZirconHandleFUCHSIA", { "pGetZirconHandleInfo.handleType": 1 }),
      ],
      ["VkMemoryGetZirconHandleInfoFUCHSIA-handleType-04776 pGetZirconHandleInfo->handleType", exported(1)],
    ],
  }));
