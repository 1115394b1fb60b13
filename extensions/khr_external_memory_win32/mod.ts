/**
 * `VK_KHR_external_memory_win32`: memory that is shared through Windows handles.
 *
 * @module
 */
import {
  chained,
  ifKnown,
  objectState,
  on,
  type Plugin,
  rules,
  type Site,
  undecidable,
  vk,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { FOREIGN_PAYLOAD } from "../vulkan/memory/allocation.ts";
import { checkExportedAs, handleType, importSupport, PayloadAnswers } from "../vulkan/memory/external.ts";
import { exportTypesOf } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { always, chains, given, not } from "../vulkan/resources/terms.ts";

const OPAQUE = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT;
const OPAQUE_KMT = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT;
const NT_HANDLES: readonly number[] = [
  OPAQUE,
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT,
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT,
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT,
];
const isWindowsType = handleType.is(...NT_HANDLES, OPAQUE_KMT, vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT);
const payloads = new PayloadAnswers();
const exportedAt = objectState("VkDeviceMemory", () => new Map<number, Site>());

/** The plugin for `VK_KHR_external_memory_win32`. */
export const khrExternalMemoryWin32: Plugin<"VK_KHR_external_memory_win32"> = {
  name: "VK_KHR_external_memory_win32",
  requires: [vulkan],
  parts: [
    on(
      "vkGetMemoryWin32HandleKHR",
      ({ pGetWin32HandleInfo: info }, c) => exportedAt.edit(info.memory).set(info.handleType, c.site),
    ),
    on(
      "vkGetMemoryWin32HandlePropertiesKHR",
      (args, c) => payloads.keep(c, args.handle, () => args.pMemoryWin32HandleProperties),
    ),
    // Windows reuses the value of a handle that was closed.
    on(
      "vkAllocateMemory",
      ({ pAllocateInfo }, c) =>
        payloads.drop(c, ifKnown(() => chained(pAllocateInfo, "VkImportMemoryWin32HandleInfoKHR")?.handle)),
    ),
    rules("VkMemoryGetWin32HandleInfoKHR", {
      "handleType-00662": checkExportedAs,
      "handleType-00663": (info, c) => {
        const earlier = NT_HANDLES.includes(info.handleType) && exportedAt.of(info.memory).get(info.handleType);
        if (earlier) {
          c.fail("memory", "has already given out its one NT handle of this type", {
            related: [[earlier, "exported here"]],
          });
        }
      },
      "handleType-00664": always(isWindowsType),
    }),
    rules("vkGetMemoryWin32HandlePropertiesKHR", {
      "handle-00665": ({ handle }, c) => handle === 0 && c.fail("handle", "is not a handle"),
      "handleType-00666": always(handleType.isNot(OPAQUE, OPAQUE_KMT, vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT)),
    }),
    rules("VkExportMemoryWin32HandleInfoKHR", {
      "handleTypes-00657": (_, c) =>
        !NT_HANDLES.some((type) => exportTypesOf(c.enclosing as VkMemoryAllocateInfo) & type) &&
        c.fail("", "describes an NT handle, but the memory is not exported as one"),
    }),
    rules("VkImportMemoryWin32HandleInfoKHR", {
      "handleType-00660": always(isWindowsType),
      "handleType-01439": (link, c) =>
        link.name !== null && !NT_HANDLES.includes(link.handleType) &&
        c.fail("name", "must be NULL, as only NT handles have names"),
      "handleType-00661": (link, c) =>
        link.name === null && link.handle === 0 && c.fail("handle", "must be given, as there is no name"),
      "handle-01441": (link, c) =>
        link.name !== null && link.handle !== 0 && c.fail("name", "must be NULL, as there is a handle"),
    }, { when: (link) => link.handleType }),
    rules("VkMemoryAllocateInfo", {
      "memoryTypeIndex-00645": (info, c) => {
        const link = chained(info, "VkImportMemoryWin32HandleInfoKHR");
        if (link?.handleType && !(link.handleType & (OPAQUE | OPAQUE_KMT))) payloads.checkType(c, link.handle, info);
      },
      "pNext-00641": given(chains("VkImportMemoryWin32HandleInfoKHR"), not(chains("VkImportMemoryWin32HandleInfoNV"))),
    }),
    importSupport("VUID-VkImportMemoryWin32HandleInfoKHR-handleType-09861", "VkImportMemoryWin32HandleInfoKHR"),
    undecidable("VkImportMemoryWin32HandleInfoKHR", {
      "handle-00659": FOREIGN_PAYLOAD,
      "handleType-01440": FOREIGN_PAYLOAD,
      "handle-01518": FOREIGN_PAYLOAD,
      "name-01519": FOREIGN_PAYLOAD,
    }),
    undecidable("VkMemoryAllocateInfo", {
      "allocationSize-01743": FOREIGN_PAYLOAD,
      "allocationSize-00647": FOREIGN_PAYLOAD,
    }),
    undecidable("VkMemoryDedicatedAllocateInfo", { "image-01876": FOREIGN_PAYLOAD, "buffer-01877": FOREIGN_PAYLOAD }),
  ],
};
