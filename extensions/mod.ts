/**
 * All of vklint's plugins. To load only some, import each from its own path, such as `@vklint/extensions/vulkan`.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrSwapchain } from "./khr_swapchain/mod.ts";
import { vulkan } from "./vulkan/mod.ts";

/** Every hand-written plugin. */
export const allPlugins: readonly Plugin[] = [
  vulkan,
  khrSwapchain,
];
