/**
 * `VK_KHR_ray_tracing_maintenance1`: tracing rays with tables that are given in a buffer. The rules that it shares
 * with the other trace commands are in the plugin for `VK_KHR_ray_tracing_pipeline`.
 *
 * @module
 */
import { commandNeeds, type Plugin, rules, undecidable } from "@vklint/core";
import { khrRayTracingPipeline } from "../khr_ray_tracing_pipeline/mod.ts";
import { vulkan } from "../vulkan/mod.ts";

const IN_MEMORY = [
  "pRayGenShaderBindingTable-03681",
  "pRayGenShaderBindingTable-03682",
  "pMissShaderBindingTable-03684",
  "pMissShaderBindingTable-03685",
  "pHitShaderBindingTable-03688",
  "pHitShaderBindingTable-03689",
  "pHitShaderBindingTable-04735",
  "pHitShaderBindingTable-04736",
  "pCallableShaderBindingTable-03692",
  "pCallableShaderBindingTable-03693",
  "stride-03686",
  "stride-03690",
  "stride-03694",
  "stride-04029",
  "stride-04035",
  "stride-04041",
  "flags-03511",
  "flags-03512",
  "flags-03513",
  "flags-03514",
  "width-03638",
  "height-03639",
  "depth-03640",
  "width-03641",
];

/** The plugin for `VK_KHR_ray_tracing_maintenance1`. */
export const khrRayTracingMaintenance1: Plugin<"VK_KHR_ray_tracing_maintenance1"> = {
  name: "VK_KHR_ray_tracing_maintenance1",
  requires: [vulkan, khrRayTracingPipeline],
  parts: [
    rules("vkCmdTraceRaysIndirect2KHR", {
      "rayTracingPipelineTraceRaysIndirect2-03637": commandNeeds("rayTracingPipelineTraceRaysIndirect2"),
    }),
    undecidable(
      "VkTraceRaysIndirectCommand2KHR",
      Object.fromEntries(IN_MEMORY.map((key) => [key, "the command is in GPU memory"])),
    ),
  ],
};
