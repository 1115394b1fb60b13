import { atMost, type Parts, rules, vk } from "@vklint/core";
import { generatesRays, groupChecks, onlyRayStages } from "../khr_ray_tracing_pipeline/groups.ts";
import { forbidsBoth, forbidsFlags } from "../vulkan/pipelines/checks.ts";

export const pipelines: Parts = [
  rules("VkRayTracingPipelineCreateInfoNV", {
    "stage-06232": generatesRays,
    "stage-06898": onlyRayStages,
    "maxRecursionDepth-03457": atMost("maxRecursionDepth", "maxRecursionDepth"),
    "flags-03456": forbidsFlags(vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR),
    "flags-11008": forbidsFlags(vk.VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT),
    "flags-11596": forbidsFlags(vk.VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR),
    "flags-02957": forbidsBoth(
      vk.VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV,
      vk.VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT,
    ),
  }),
  rules(
    "VkRayTracingShaderGroupCreateInfoNV",
    groupChecks([
      "type-02413",
      "type-02414",
      "type-02415",
      "type-02416",
      "closestHitShader-02417",
      "anyHitShader-02418",
    ]),
  ),
];
