/**
 * `VK_KHR_ray_tracing_pipeline`: pipelines of ray tracing shaders, their shader groups, and tracing rays.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { groupQueries } from "./group_queries.ts";
import { pipelines } from "./pipelines.ts";
import { tracing } from "./tracing.ts";

/** The plugin for `VK_KHR_ray_tracing_pipeline`. */
export const khrRayTracingPipeline: Plugin<"VK_KHR_ray_tracing_pipeline"> = {
  name: "VK_KHR_ray_tracing_pipeline",
  requires: [vulkan],
  parts: [groupQueries, tracing, pipelines],
};
