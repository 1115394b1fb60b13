/**
 * `VK_KHR_present_wait`: waiting for a numbered present.
 *
 * @module
 */
import { commandNeeds, type Plugin, rules } from "@vklint/core";
import { khrPresentId } from "../khr_present_id/mod.ts";
import { notRetired } from "../khr_swapchain/checks.ts";

/** The plugin for `VK_KHR_present_wait`. */
export const khrPresentWait: Plugin<
  "VK_KHR_present_wait",
  "vulkan" | "VK_KHR_present_id" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_KHR_present_wait",
  requires: [khrPresentId],
  parts: [
    rules("vkWaitForPresentKHR", { "swapchain-04997": notRetired, "presentWait-06234": commandNeeds("presentWait") }),
  ],
};
