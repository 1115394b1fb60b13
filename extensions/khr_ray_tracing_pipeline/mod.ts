/**
 * `VK_KHR_ray_tracing_pipeline`: pipelines of ray tracing shaders, and their shader groups.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_KHR_ray_tracing_pipeline`. */
export const khrRayTracingPipeline: Plugin<"VK_KHR_ray_tracing_pipeline"> = {
  name: "VK_KHR_ray_tracing_pipeline",
  requires: [vulkan],
  parts: [pipelines],
};
