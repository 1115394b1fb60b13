/**
 * `VK_KHR_maintenance7`: the properties of layered implementations.
 *
 * @module
 */
import { chained, type Plugin, ruleGroup } from "@vklint/core";
import { structOfType } from "@vklint/core/registry";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_KHR_maintenance7`. */
export const khrMaintenance7: Plugin<"VK_KHR_maintenance7"> = {
  name: "VK_KHR_maintenance7",
  requires: [vulkan],
  parts: [
    descriptors,
    // The engine does not look inside what the driver writes, so the list visits its own elements.
    ruleGroup("VkPhysicalDeviceLayeredApiPropertiesListKHR", [
      "VUID-VkPhysicalDeviceLayeredApiVulkanPropertiesKHR-pNext-10011",
    ], ({ pLayeredApis }, c) => {
      for (const api of pLayeredApis ?? []) {
        const properties = chained(api, "VkPhysicalDeviceLayeredApiVulkanPropertiesKHR")?.properties;
        for (let link = properties?.pNext; link; link = link.pNext) {
          const name = structOfType(link.sType)?.name;
          if (!link.sType || !name || /^VkPhysicalDevice(Driver|ID)Properties$/.test(name)) continue;
          c.fail("pNext", `holds a ${name}, but may hold only driver and ID properties`, { at: properties! });
        }
      }
    }),
  ],
};
