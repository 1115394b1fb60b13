import { after, set, without } from "@vklint/core/testing";
import {
  computePipeline,
  flags2,
  info,
  pipelineObjects,
  RAY_TRACING_EXTENSIONS,
} from "../vulkan/pipelines/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { RAY_PIPELINE } from "./_fixtures.ts";
import { khrRayTracingPipeline } from "./mod.ts";

const MAKE = "vkCreateRayTracingPipelinesKHR";
const HANDLES = "vkGetRayTracingShaderGroupHandlesKHR";
const REPLAY_HANDLES = "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR";
const STACK = "vkGetRayTracingShaderGroupStackSizeKHR";
const CAN_REPLAY = "rayTracingPipelineShaderGroupHandleCaptureReplay";
const REPLAY = "RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR";
const both = (args) => [set(HANDLES, args), set(REPLAY_HANDLES, args)];
const pLibraryInterface = {};
const asLibrary = info({ pNext: flags2(REPLAY, "LIBRARY_BIT_KHR"), pLibraryInterface }, MAKE);
const linked = { ...RAY_PIPELINE, pNext: flags2(REPLAY), pLibraryInterface, pLibraryInfo: { pLibraries: ["rays"] } };

Deno.test("a pipeline is asked only about groups that it has", () =>
  assertCases({
    plugins: [khrRayTracingPipeline],
    device: {
      extensions: [...RAY_TRACING_EXTENSIONS, "VK_KHR_pipeline_library"],
      features: ["rayTracingPipeline", CAN_REPLAY],
      limits: {
        "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupHandleSize": 32,
        shaderGroupHandleCaptureReplaySize: 16,
      },
    },
    valid: [
      pipelineObjects,
      computePipeline("compute"),
      { [MAKE]: { pCreateInfos: [{ ...RAY_PIPELINE, pNext: flags2(REPLAY) }], pPipelines: ["rays"] } },
      { [HANDLES]: { pipeline: "rays", groupCount: 3, dataSize: 96 } },
      { [REPLAY_HANDLES]: { pipeline: "rays", groupCount: 3, dataSize: 48 } },
      { [STACK]: { pipeline: "rays", group: 2, groupShader: "VK_SHADER_GROUP_SHADER_INTERSECTION_KHR" } },
    ],
    cases: [
      [[
        "vkGetRayTracingShaderGroupHandlesKHR-pipeline-04619 pipeline",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-pipeline-04620 pipeline",
      ], ...both({ pipeline: "compute" })],
      ["vkGetRayTracingShaderGroupStackSizeKHR-pipeline-04622 pipeline", set(STACK, { pipeline: "compute" })],
      [[
        "VkRayTracingPipelineCreateInfoKHR-flags-03598 pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-rayTracingPipelineShaderGroupHandleCaptureReplay-03606",
      ], without(CAN_REPLAY)],
      [[
        "vkGetRayTracingShaderGroupHandlesKHR-firstGroup-04050 firstGroup",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-firstGroup-04051 firstGroup",
      ], ...both({ firstGroup: 3, groupCount: 0 })],
      [[
        "vkGetRayTracingShaderGroupHandlesKHR-firstGroup-02419 groupCount",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-firstGroup-03483 groupCount",
      ], ...both({ firstGroup: 1 })],
      [
        [],
        asLibrary,
        after(MAKE, { [MAKE]: { pCreateInfos: [linked], pPipelines: ["linked"] } }),
        ...both({ pipeline: "linked", firstGroup: 3 }),
      ],
      [[
        "vkGetRayTracingShaderGroupHandlesKHR-dataSize-02420 dataSize",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-dataSize-03484 dataSize",
      ], ...both({ dataSize: 47 })],
      [[
        "vkGetRayTracingShaderGroupHandlesKHR-pipeline-07828 pipeline",
        "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-pipeline-07829 pipeline",
      ], asLibrary],
      ["vkGetRayTracingCaptureReplayShaderGroupHandlesKHR-pipeline-03607 pipeline", info({ pNext: null }, MAKE)],
      ["vkGetRayTracingShaderGroupStackSizeKHR-group-03608 group", set(STACK, { group: 3 })],
      ["vkGetRayTracingShaderGroupStackSizeKHR-groupShader-03609 groupShader", set(STACK, { group: 1 })],
    ],
  }));
