/**
 * `VK_EXT_external_memory_host`: memory that is imported from a host pointer.
 *
 * @module
 */
import {
  alignedTo,
  chained,
  type Check,
  ifKnown,
  on,
  type Plugin,
  rules,
  undecidable,
  vk,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { replaysAddress } from "../vulkan/memory/allocation.ts";
import { handleType, importSupport, PayloadAnswers } from "../vulkan/memory/external.ts";
import { vulkan } from "../vulkan/mod.ts";
import { always, chains, given, not } from "../vulkan/resources/terms.ts";

const HOST_MEMORY = "a recording does not show what a host pointer points to";
const isHostType = handleType.is(
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT,
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT,
);
const importsPointer = chains("VkImportMemoryHostPointerInfoEXT", "with a handle type", (link) => link.handleType);
const payloads = new PayloadAnswers();

function undedicated(
  name: "VkMemoryDedicatedAllocateInfo" | "VkDedicatedAllocationMemoryAllocateInfoNV",
): Check<VkMemoryAllocateInfo> {
  return given(importsPointer, not(chains(name, "with a resource", (link) => link.image ?? link.buffer)));
}

/** The plugin for `VK_EXT_external_memory_host`. */
export const extExternalMemoryHost: Plugin<"VK_EXT_external_memory_host"> = {
  name: "VK_EXT_external_memory_host",
  requires: [vulkan],
  parts: [
    on(
      "vkGetMemoryHostPointerPropertiesEXT",
      (args, c) => payloads.keep(c, args.pHostPointer, () => args.pMemoryHostPointerProperties),
    ),
    // The program may free the memory and get other memory at that address.
    on(
      "vkAllocateMemory",
      ({ pAllocateInfo }, c) =>
        payloads.drop(c, ifKnown(() => chained(pAllocateInfo, "VkImportMemoryHostPointerInfoEXT")?.pHostPointer)),
    ),
    rules("vkGetMemoryHostPointerPropertiesEXT", {
      "handleType-01752": always(isHostType),
      "pHostPointer-01753": alignedTo("pHostPointer", "minImportedHostPointerAlignment"),
    }),
    rules("VkImportMemoryHostPointerInfoEXT", {
      "handleType-01748": always(isHostType),
      "pHostPointer-01749": alignedTo("pHostPointer", "minImportedHostPointerAlignment"),
    }, { when: (link) => link.handleType }),
    rules("VkMemoryAllocateInfo", {
      "memoryTypeIndex-01744": (info, c) =>
        payloads.checkType(c, chained(info, "VkImportMemoryHostPointerInfoEXT")!.pHostPointer, info),
      "allocationSize-01745": alignedTo("allocationSize", "minImportedHostPointerAlignment"),
      "pNext-02805": undedicated("VkDedicatedAllocationMemoryAllocateInfoNV"),
      "pNext-02806": undedicated("VkMemoryDedicatedAllocateInfo"),
      "pNext-03332": always(not(replaysAddress)),
    }, { when: importsPointer.holds }),
    importSupport("VUID-VkImportMemoryHostPointerInfoEXT-handleType-01747", "VkImportMemoryHostPointerInfoEXT"),
    undecidable("VkImportMemoryHostPointerInfoEXT", {
      "handleType-01750": HOST_MEMORY,
      "handleType-01751": HOST_MEMORY,
    }),
    undecidable("vkGetMemoryHostPointerPropertiesEXT", {
      "handleType-01754": HOST_MEMORY,
      "handleType-01755": HOST_MEMORY,
    }),
  ],
};
