import { set } from "@vklint/core/testing";
import { suite } from "../vulkan/command_buffers/_fixtures.ts";
import { khrMaintenance7 } from "./mod.ts";

const inner = {
  sType: "VkPhysicalDeviceLayeredApiVulkanPropertiesKHR",
  properties: { pNext: { sType: "VkPhysicalDeviceIDProperties" } },
};

suite("only a few properties can be asked of a layered implementation", {
  plugins: [khrMaintenance7],
  valid: [{
    vkGetPhysicalDeviceProperties2: {
      pProperties: {
        pNext: { sType: "VkPhysicalDeviceLayeredApiPropertiesListKHR", pLayeredApis: [{ pNext: inner }] },
      },
    },
  }],
  cases: [[
    "VkPhysicalDeviceLayeredApiVulkanPropertiesKHR-pNext-10011 pProperties->pNext<VkPhysicalDeviceLayeredApiPropertiesListKHR>.pLayeredApis[0].pNext<VkPhysicalDeviceLayeredApiVulkanPropertiesKHR>.properties.pNext",
    set("vkGetPhysicalDeviceProperties2", {
      "pProperties.pNext.pLayeredApis[0].pNext.properties.pNext.sType": "VkPhysicalDeviceVulkan12Properties",
    }),
  ]],
});
