/**
 * `VK_NV_ray_tracing`: the first form of ray tracing pipelines and acceleration structures.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrRayTracingPipeline } from "../khr_ray_tracing_pipeline/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { commands } from "./commands.ts";
import { descriptors } from "./descriptors.ts";
import { pipelines } from "./pipelines.ts";
import { structures } from "./structures.ts";

/** The plugin for `VK_NV_ray_tracing`. */
export const nvRayTracing: Plugin<"VK_NV_ray_tracing"> = {
  name: "VK_NV_ray_tracing",
  requires: [vulkan, khrRayTracingPipeline],
  parts: [structures, commands, descriptors, pipelines],
};
