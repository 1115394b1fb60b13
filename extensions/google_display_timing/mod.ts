/**
 * `VK_GOOGLE_display_timing`: asking for the time of a present.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { oneForEachSwapchain } from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";

/** The plugin for `VK_GOOGLE_display_timing`. */
export const googleDisplayTiming: Plugin<"VK_GOOGLE_display_timing", "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"> =
  {
    name: "VK_GOOGLE_display_timing",
    requires: [khrSwapchain],
    parts: [rules("VkPresentTimesInfoGOOGLE", { "swapchainCount-01247": oneForEachSwapchain })],
  };
