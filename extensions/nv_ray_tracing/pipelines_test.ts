import assert from "node:assert/strict";
import { RAY_PIPELINE, rayFlagCases, rayStage } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import { failing, flags2, info, stage } from "../vulkan/pipelines/_fixtures.ts";
import { nvRayTracing } from "./mod.ts";

const CREATE = "vkCreateRayTracingPipelinesNV";
const rays = (members) => info(members, CREATE);
const flags = (...names) => rays({ pNext: flags2(...names) });

Deno.test("an NV ray tracing pipeline has ray stages, sound groups and none of the later flags", () => {
  assert.deepEqual(
    failing(nvRayTracing, {
      extensions: ["VK_NV_ray_tracing"],
      features: ["pipelineCreationCacheControl"],
      limits: { maxRecursionDepth: 2 },
    }, [
      ...rayFlagCases(CREATE, [
        "VkRayTracingPipelineCreateInfoNV-flags-03458",
        "VkRayTracingPipelineCreateInfoNV-flags-03459",
        "VkRayTracingPipelineCreateInfoNV-flags-03460",
        "VkRayTracingPipelineCreateInfoNV-flags-03461",
        "VkRayTracingPipelineCreateInfoNV-flags-03463",
        "VkRayTracingPipelineCreateInfoNV-flags-03462",
        "VkRayTracingPipelineCreateInfoNV-flags-03588",
        "VkRayTracingPipelineCreateInfoNV-flags-04948",
        "VkRayTracingPipelineCreateInfoNV-flags-07402",
        "VkRayTracingPipelineCreateInfoNV-flags-07998",
      ]),
      [
        "VkRayTracingPipelineCreateInfoNV-flags-03456 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags("LIBRARY_BIT_KHR"),
      ],
      [
        "VkRayTracingPipelineCreateInfoNV-flags-11008 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags("INDIRECT_BINDABLE_BIT_EXT"),
      ],
      [
        "VkRayTracingPipelineCreateInfoNV-flags-11596 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags("OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR"),
      ],
      [
        "VkRayTracingPipelineCreateInfoNV-flags-02957 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags("DEFER_COMPILE_BIT_NV", "FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT"),
      ],
      ["VkRayTracingPipelineCreateInfoNV-stage-06232 .pStages", rays({ "pStages[0]": rayStage("MISS") })],
      ["VkRayTracingPipelineCreateInfoNV-stage-06898 .pStages[4].stage", rays({ "pStages[4]": stage("VERTEX") })],
      ["VkRayTracingPipelineCreateInfoNV-maxRecursionDepth-03457 .maxRecursionDepth", rays({ maxRecursionDepth: 3 })],
      ["VkRayTracingPipelineCreateInfoNV-None-11368 .layout", rays({ layout: null })],
      [
        "VkRayTracingPipelineCreateInfoNV-pipelineStageCreationFeedbackCount-06651 .pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount",
        rays({
          pNext: {
            sType: "VkPipelineCreationFeedbackCreateInfo",
            pPipelineCreationFeedback: {},
            pPipelineStageCreationFeedbacks: [{}],
          },
        }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-type-02413 .pGroups[0].generalShader",
        rays({ "pGroups[0].generalShader": 4 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-type-02414 .pGroups[0].closestHitShader",
        rays({ "pGroups[0].closestHitShader": 1 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-type-02415 .pGroups[2].intersectionShader",
        rays({ "pGroups[2].intersectionShader": 0 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-type-02416 .pGroups[1].intersectionShader",
        rays({ "pGroups[1].intersectionShader": 3 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-closestHitShader-02417 .pGroups[2].closestHitShader",
        rays({ "pGroups[2].closestHitShader": 9 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoNV-anyHitShader-02418 .pGroups[2].anyHitShader",
        rays({ "pGroups[2].anyHitShader": 3 }),
      ],
    ], [{ [CREATE]: { pCreateInfos: [RAY_PIPELINE], pPipelines: ["rays"] } }]),
    [],
  );
});
