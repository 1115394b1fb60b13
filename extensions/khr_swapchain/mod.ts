/**
 * `VK_KHR_swapchain`: creating swapchains, and acquiring and presenting their images.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { state } from "./state.ts";

/** The plugin for `VK_KHR_swapchain`. */
export const khrSwapchain: Plugin<"VK_KHR_swapchain"> = {
  name: "VK_KHR_swapchain",
  requires: [vulkan],
  parts: [state],
};
