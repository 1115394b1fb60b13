/**
 * `VK_ARM_performance_counters_by_region`: performance counters for each region of a render pass instance.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_ARM_performance_counters_by_region`. */
export const armPerformanceCountersByRegion: Plugin<"VK_ARM_performance_counters_by_region"> = {
  name: "VK_ARM_performance_counters_by_region",
  requires: [vulkan],
  parts: [renderPassRules],
};
