/**
 * `VK_EXT_metal_objects`: the Metal objects behind events and semaphores.
 *
 * @module
 */
import { type Chain, chained, type Plugin, type RuleContext, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

function exportsSharedEvent(info: { readonly pNext: Chain | null }, c: RuleContext): void {
  const exportIn = (head: typeof info) => chained(head, "VkExportMetalObjectCreateInfoEXT");
  for (let at = exportIn(info); at; at = exportIn(at)) {
    if (at.exportObjectType === vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT) continue;
    c.fail("exportObjectType", "is not a shared event, the only Metal object behind this one", { at });
  }
}

/** The plugin for `VK_EXT_metal_objects`. */
export const extMetalObjects: Plugin<"VK_EXT_metal_objects"> = {
  name: "VK_EXT_metal_objects",
  requires: [vulkan],
  parts: [
    rules(["VkEventCreateInfo", "VkSemaphoreCreateInfo"], {
      "pNext-06790": exportsSharedEvent,
      "pNext-06789": exportsSharedEvent,
    }),
  ],
};
