/**
 * `VK_EXT_external_memory_metal`: memory that is shared as Metal buffers, textures and heaps.
 *
 * @module
 */
import { chained, type Plugin, rules, undecidable, vk, type VkDeviceMemory } from "@vklint/core";
import { FOREIGN_PAYLOAD } from "../vulkan/memory/allocation.ts";
import { checkExportedAs, handleType, importSupport } from "../vulkan/memory/external.ts";
import { dedicationOf, importTypeOf } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { always } from "../vulkan/resources/terms.ts";

const TEXTURE = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT;
const isMetalType = always<{ readonly handleType: number }>(
  handleType.is(
    vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT,
    TEXTURE,
    vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT,
  ),
);

function isExportable(memory: VkDeviceMemory): boolean {
  return chained(memory.info, "VkExportMemoryAllocateInfo") !== null;
}

/** The plugin for `VK_EXT_external_memory_metal`. */
export const extExternalMemoryMetal: Plugin<"VK_EXT_external_memory_metal"> = {
  name: "VK_EXT_external_memory_metal",
  requires: [vulkan],
  parts: [
    rules("VkMemoryAllocateInfo", {
      "pNext-10395": (info, c) =>
        dedicationOf(info)?.type !== "VkImage" && c.fail("pNext", "must dedicate the import of a texture to an image"),
      "pNext-10397": (info, c) =>
        dedicationOf(info)?.type === "VkImage" && info.allocationSize !== 0 &&
        c.fail("allocationSize", "must be 0 to import a texture"),
    }, { when: (info) => importTypeOf(info) === TEXTURE }),
    rules("VkImportMemoryMetalHandleInfoEXT", {
      "handleType-10410": isMetalType,
      "handleType-10411": ({ handle }, c) => !handle && c.fail("handle", "must not be null"),
    }, { when: (link) => link.handleType }),
    rules("VkMemoryGetMetalHandleInfoEXT", {
      "memory-10413": ({ memory }, c) => !isExportable(memory) && c.fail("memory", "was not allocated for export"),
      "handleType-10414": (info, c) => isExportable(info.memory) && checkExportedAs(info, c),
      "handleType-10415": isMetalType,
    }),
    rules("vkGetMemoryMetalHandlePropertiesEXT", { "handleType-10417": isMetalType }),
    importSupport("VUID-VkImportMemoryMetalHandleInfoEXT-handleType-10408", "VkImportMemoryMetalHandleInfoEXT"),
    undecidable("VkMemoryAllocateInfo", { "pNext-10396": FOREIGN_PAYLOAD }),
    undecidable("VkImportMemoryMetalHandleInfoEXT", {
      "handle-10409": FOREIGN_PAYLOAD,
      "handle-10412": FOREIGN_PAYLOAD,
    }),
    undecidable("vkGetMemoryMetalHandlePropertiesEXT", { "handle-10416": FOREIGN_PAYLOAD }),
  ],
};
