/**
 * `VK_KHR_present_id`: numbering presents.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { oneForEachSwapchain } from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { idsIncrease, idsNeed } from "../khr_swapchain/present_ids.ts";

/** The plugin for `VK_KHR_present_id`. */
export const khrPresentId: Plugin<"VK_KHR_present_id", "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"> = {
  name: "VK_KHR_present_id",
  requires: [khrSwapchain],
  parts: [
    rules("VkPresentInfoKHR", { "pNext-06235": idsNeed("VkPresentIdKHR", "presentId") }),
    rules("VkPresentIdKHR", { "swapchainCount-04998": oneForEachSwapchain, "presentIds-04999": idsIncrease }),
  ],
};
