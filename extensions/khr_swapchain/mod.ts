/**
 * `VK_KHR_swapchain`: creating swapchains, and acquiring and presenting their images.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrSurface } from "../khr_surface/mod.ts";
import { creation } from "./creation.ts";
import { modelDevice } from "./model_device.ts";
import { layouts } from "./layouts.ts";
import { presenting } from "./presenting.ts";
import { semaphoreReuse } from "./semaphore_reuse.ts";
import { state } from "./state.ts";

/** The plugin for `VK_KHR_swapchain`. */
export const khrSwapchain: Plugin<"VK_KHR_swapchain", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_swapchain",
  requires: [khrSurface],
  parts: [state, creation, presenting, layouts, semaphoreReuse, modelDevice],
};
