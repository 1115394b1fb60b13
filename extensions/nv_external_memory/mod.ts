/**
 * `VK_NV_external_memory`: the first form of exported memory.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { chains, given, not } from "../vulkan/resources/terms.ts";

/** The plugin for `VK_NV_external_memory`. */
export const nvExternalMemory: Plugin<"VK_NV_external_memory"> = {
  name: "VK_NV_external_memory",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "pNext-00988": given(chains("VkExternalMemoryImageCreateInfoNV"), not(chains("VkExternalMemoryImageCreateInfo"))),
    }),
    rules("VkMemoryAllocateInfo", {
      "pNext-00640": given(
        chains("VkExportMemoryAllocateInfo"),
        not(chains("VkExportMemoryAllocateInfoNV")),
        not(chains("VkExportMemoryWin32HandleInfoNV")),
      ),
    }),
  ],
};
