/**
 * All of vklint's plugins. To load only some, import each from its own path, such as `@vklint/extensions/vulkan`.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { extDebugMarker } from "./ext_debug_marker/mod.ts";
import { extDebugReport } from "./ext_debug_report/mod.ts";
import { extDebugUtils } from "./ext_debug_utils/mod.ts";
import { khrCalibratedTimestamps } from "./khr_calibrated_timestamps/mod.ts";
import { khrPerformanceQuery } from "./khr_performance_query/mod.ts";
import { khrSwapchain } from "./khr_swapchain/mod.ts";
import { vulkan } from "./vulkan/mod.ts";

/** Every hand-written plugin. */
export const allPlugins: readonly Plugin[] = [
  vulkan,
  extDebugMarker,
  extDebugReport,
  extDebugUtils,
  khrCalibratedTimestamps,
  khrPerformanceQuery,
  khrSwapchain,
];
