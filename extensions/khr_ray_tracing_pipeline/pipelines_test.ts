import assert from "node:assert/strict";
import { before, set, withDevice, without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { binding, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  computePipeline,
  dynamic,
  failing,
  flags2,
  graphicsPipeline,
  info,
  limits,
  protectedPool,
  RAY_TRACING_EXTENSIONS,
  stage,
  states,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import { RAY_FLAGS, RAY_PIPELINE, rayFlagCases, rayStage } from "./_fixtures.ts";
import { khrRayTracingPipeline } from "./mod.ts";

const CREATE = "vkCreateRayTracingPipelinesKHR";
const [ANY_HIT, CLOSEST_HIT, MISS, INTERSECTION, TRIANGLES, AABBS, REPLAY, , OPACITY, DISPLACEMENT] = RAY_FLAGS;
const MIXED = "OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR";
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const CAN_REPLAY = "rayTracingPipelineShaderGroupHandleCaptureReplay";
const create = (name, members) => ({
  [CREATE]: { pCreateInfos: [{ ...RAY_PIPELINE, ...members }], pPipelines: [name] },
});
const rays = (members) => info(members, CREATE);
const flags = (...names) => rays({ pNext: flags2(...names) });
const device = {
  extensions: [...RAY_TRACING_EXTENSIONS, "VK_KHR_pipeline_library"],
  features: ["rayTracingPipeline", "rayTraversalPrimitiveCulling", CAN_REPLAY, MICROMAP],
  limits: { maxRayRecursionDepth: 2, maxRayHitAttributeSize: 32 },
};
const deferred = [
  before(CREATE, { vkCreateDeferredOperationKHR: { pDeferredOperation: "operation" } }),
  set(CREATE, { deferredOperation: "operation" }),
];
const UNUSED = "VK_SHADER_UNUSED_KHR";

Deno.test("other pipelines have no ray tracing flags or state", () => {
  assert.deepEqual(
    failing(khrRayTracingPipeline, device, [
      ...rayFlagCases("vkCreateGraphicsPipelines", [
        "VkGraphicsPipelineCreateInfo-flags-03372",
        "VkGraphicsPipelineCreateInfo-flags-03373",
        "VkGraphicsPipelineCreateInfo-flags-03374",
        "VkGraphicsPipelineCreateInfo-flags-03375",
        "VkGraphicsPipelineCreateInfo-flags-03376",
        "VkGraphicsPipelineCreateInfo-flags-03377",
        "VkGraphicsPipelineCreateInfo-flags-03577",
        "VkGraphicsPipelineCreateInfo-flags-04947",
        "VkGraphicsPipelineCreateInfo-flags-07401",
        "VkGraphicsPipelineCreateInfo-flags-07997",
      ]),
      ...rayFlagCases("vkCreateComputePipelines", [
        "VkComputePipelineCreateInfo-flags-03365",
        "VkComputePipelineCreateInfo-flags-03366",
        "VkComputePipelineCreateInfo-flags-03367",
        "VkComputePipelineCreateInfo-flags-03368",
        "VkComputePipelineCreateInfo-flags-03369",
        "VkComputePipelineCreateInfo-flags-03370",
        "VkComputePipelineCreateInfo-flags-03576",
        "VkComputePipelineCreateInfo-flags-04945",
        "VkComputePipelineCreateInfo-flags-07367",
        "VkComputePipelineCreateInfo-flags-07996",
      ]),
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-03578 .pDynamicState->pDynamicStates[0]",
        states("RAY_TRACING_PIPELINE_STACK_SIZE_KHR"),
      ],
    ], [computePipeline(), graphicsPipeline()]),
    [],
  );
});

Deno.test("a ray tracing pipeline has flags that are enabled and fit its groups", () => {
  assert.deepEqual(
    failing(khrRayTracingPipeline, device, [
      ["vkCreateRayTracingPipelinesKHR-rayTracingPipeline-03586", without("rayTracingPipeline")],
      [
        "vkCreateRayTracingPipelinesKHR-device-09677 device",
        set("vkGetPhysicalDeviceQueueFamilyProperties", {
          "pQueueFamilyProperties[0].queueFlags": 1,
          "pQueueFamilyProperties[1].queueFlags": 1,
        }),
      ],
      [
        "vkCreateRayTracingPipelinesKHR-flags-03816 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags("DISPATCH_BASE_BIT"),
      ],
      [
        "vkCreateRayTracingPipelinesKHR-deferredOperation-03587 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        ...deferred,
        features("pipelineCreationCacheControl"),
        flags("EARLY_RETURN_ON_FAILURE_BIT"),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-12341 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        features("pipelineProtectedAccess"),
        flags("NO_PROTECTED_ACCESS_BIT"),
      ],
      ["vkCreateRayTracingPipelinesKHR-flags-03415 .basePipelineIndex", flags("DERIVATIVE_BIT")],
      [
        "vkCreateRayTracingPipelinesKHR-flags-03416 .basePipelineHandle",
        before(CREATE, create("base")),
        flags("DERIVATIVE_BIT"),
        rays({ basePipelineHandle: "base", basePipelineIndex: -1 }),
      ],
      ["VkRayTracingPipelineCreateInfoKHR-flags-03465 .pLibraryInterface", flags("LIBRARY_BIT_KHR")],
      [[], flags(ANY_HIT, CLOSEST_HIT, AABBS)],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-03470 .pGroups[1].anyHitShader",
        flags(ANY_HIT),
        rays({ "pGroups[1].anyHitShader": UNUSED }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-03471 .pGroups[2].closestHitShader",
        flags(CLOSEST_HIT),
        rays({ "pGroups[2].closestHitShader": UNUSED }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-rayTraversalPrimitiveCulling-03596 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(AABBS),
        without("rayTraversalPrimitiveCulling"),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-rayTraversalPrimitiveCulling-03597 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(TRIANGLES),
        without("rayTraversalPrimitiveCulling"),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-06546 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(TRIANGLES, AABBS),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-03598 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(REPLAY),
        without(CAN_REPLAY),
      ],
      ...unless(
        "VkRayTracingPipelineCreateInfoKHR-rayTracingPipelineShaderGroupHandleCaptureReplay-03599 .flags",
        flags(REPLAY),
        rays({ "pGroups[0].pShaderGroupCaptureReplayHandle": 0x1000 }),
      ),
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-11597 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(OPACITY),
        without(MICROMAP),
      ],
      ...unless(
        "VkRayTracingPipelineCreateInfoKHR-flags-11599 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(MIXED, OPACITY),
        flags(MIXED),
      ),
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-10392 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        flags(OPACITY, "DISALLOW_OPACITY_MICROMAP_BIT_ARM"),
      ],
    ], [create("rays")]),
    [],
  );
});

Deno.test("a ray tracing pipeline has ray stages, and groups that name them rightly", () => {
  assert.deepEqual(
    failing(khrRayTracingPipeline, device, [
      ["VkRayTracingPipelineCreateInfoKHR-stage-03425 .pStages", rays({ "pStages[0]": rayStage("MISS") })],
      ["VkRayTracingPipelineCreateInfoKHR-stage-06899 .pStages[4].stage", rays({ "pStages[4]": stage("VERTEX") })],
      [[
        "VkRayTracingPipelineCreateInfoKHR-pLibraryInfo-07999 .stageCount",
        "VkRayTracingPipelineCreateInfoKHR-stage-03425 .pStages",
      ], rays({ pStages: [] })],
      ["VkRayTracingPipelineCreateInfoKHR-flags-08700 .groupCount", rays({ pGroups: [] })],
      [
        "VkRayTracingPipelineCreateInfoKHR-maxPipelineRayRecursionDepth-03589 .maxPipelineRayRecursionDepth",
        rays({ maxPipelineRayRecursionDepth: 3 }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-pLibraryInfo-03595 .pLibraryInterface",
        rays({ pLibraryInterface: {} }),
        without("VK_KHR_pipeline_library"),
      ],
      [
        "VkRayTracingPipelineInterfaceCreateInfoKHR-maxPipelineRayHitAttributeSize-03605 .pLibraryInterface->maxPipelineRayHitAttributeSize",
        rays({ pLibraryInterface: { maxPipelineRayHitAttributeSize: 33 } }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-pDynamicStates-03602 .pDynamicState->pDynamicStates[1]",
        rays(dynamic("RAY_TRACING_PIPELINE_STACK_SIZE_KHR", "SCISSOR")),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-pipelineStageCreationFeedbackCount-06652 .pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount",
        rays({
          pNext: {
            sType: "VkPipelineCreationFeedbackCreateInfo",
            pPipelineCreationFeedback: {},
            pPipelineStageCreationFeedbacks: [{}],
          },
        }),
      ],
      ["VkRayTracingPipelineCreateInfoKHR-None-11369 .layout", rays({ layout: null })],
      [
        "VkRayTracingPipelineCreateInfoKHR-layout-12402 .layout",
        withDevice({ extensions: ["VK_EXT_graphics_pipeline_library"], features: ["graphicsPipelineLibrary"] }),
        set("vkCreatePipelineLayout", { "pCreateInfo.flags": "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT" }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-layout-03428 .layout",
        limits({ maxPerStageResources: 1 }),
        before("vkCreatePipelineLayout", setLayout("set", [binding(0, "STORAGE_BUFFER", 2)])),
        set("vkCreatePipelineLayout", { "pCreateInfo.pSetLayouts": ["set"] }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-type-03474 .pGroups[0].generalShader",
        rays({ "pGroups[0].generalShader": 1 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-type-03475 .pGroups[0].anyHitShader",
        rays({ "pGroups[0].anyHitShader": 2 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-type-03476 .pGroups[2].intersectionShader",
        rays({ "pGroups[2].intersectionShader": 4 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-type-03477 .pGroups[1].intersectionShader",
        rays({ "pGroups[1].intersectionShader": 3 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-closestHitShader-03478 .pGroups[1].closestHitShader",
        rays({ "pGroups[1].closestHitShader": 2 }),
      ],
      [
        "VkRayTracingShaderGroupCreateInfoKHR-anyHitShader-03479 .pGroups[1].anyHitShader",
        rays({ "pGroups[1].anyHitShader": 1 }),
      ],
      ["vkCmdBindPipeline-pipelineBindPoint-06721 commandBuffer", ...protectedPool],
    ], [create("rays"), beginCommands, bindPipeline("rays", "RAY_TRACING_KHR")]),
    [],
  );
});

const libraryFlags = (...names) => info({ pNext: flags2("LIBRARY_BIT_KHR", ...names) }, `${CREATE}#0`);

Deno.test("a ray tracing pipeline agrees with its libraries", () => {
  assert.deepEqual(
    failing(khrRayTracingPipeline, device, [
      [[], rays({ pStages: [] })],
      ["VkRayTracingPipelineCreateInfoKHR-pLibraryInfo-03590 .pLibraryInterface", rays({ pLibraryInterface: null })],
      [
        "VkRayTracingPipelineCreateInfoKHR-pLibraries-03591 .pLibraryInfo->pLibraries[0]",
        rays({ maxPipelineRayRecursionDepth: 1 }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-pLibraryInfo-03592 .pLibraryInfo->pLibraries[0]",
        before(CREATE, pipelineLayout("other", [], [{ stageFlags: "VK_SHADER_STAGE_ALL", size: 4 }])),
        rays({ layout: "other" }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-pLibraryInfo-03593 .pLibraryInfo->pLibraries[0]",
        rays({ "pLibraryInterface.maxPipelineRayPayloadSize": 4 }),
      ],
      ["VkRayTracingPipelineCreateInfoKHR-flags-03594 .pLibraryInfo->pLibraries[0]", flags(REPLAY)],
      ...unless(
        "VkRayTracingPipelineCreateInfoKHR-flags-04718 .pLibraryInfo->pLibraries[0]",
        libraryFlags(AABBS),
        flags(AABBS),
      ),
      ["VkRayTracingPipelineCreateInfoKHR-flags-04719 .pLibraryInfo->pLibraries[0]", flags(TRIANGLES)],
      ["VkRayTracingPipelineCreateInfoKHR-flags-04720 .pLibraryInfo->pLibraries[0]", flags(ANY_HIT)],
      ["VkRayTracingPipelineCreateInfoKHR-flags-04721 .pLibraryInfo->pLibraries[0]", flags(CLOSEST_HIT)],
      ["VkRayTracingPipelineCreateInfoKHR-flags-04722 .pLibraryInfo->pLibraries[0]", flags(INTERSECTION)],
      ["VkRayTracingPipelineCreateInfoKHR-flags-04723 .pLibraryInfo->pLibraries[0]", flags(MISS)],
      ["VkRayTracingPipelineCreateInfoKHR-pLibraries-11598 .pLibraryInfo->pLibraries[0]", flags(OPACITY)],
      ["VkRayTracingPipelineCreateInfoKHR-flags-08701 .pLibraryInfo->pLibraries[0]", flags(DISPLACEMENT)],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-11275 .pLibraryInfo->pLibraries[0]",
        flags("DESCRIPTOR_HEAP_BIT_EXT"),
        rays({ layout: null }),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-11276 .pLibraryInfo->pLibraries[0]",
        libraryFlags("DESCRIPTOR_HEAP_BIT_EXT"),
        info({ layout: null }, `${CREATE}#0`),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-12361 .pLibraryInfo->pLibraries[0]",
        flags("DESCRIPTOR_BUFFER_BIT_EXT"),
      ],
      [
        "VkRayTracingPipelineCreateInfoKHR-flags-12362 .pLibraryInfo->pLibraries[0]",
        libraryFlags("DESCRIPTOR_BUFFER_BIT_EXT"),
      ],
    ], [
      create("library", { pNext: flags2("LIBRARY_BIT_KHR"), pLibraryInterface: {} }),
      create("rays", { pLibraryInfo: { pLibraries: ["library"] }, pLibraryInterface: {} }),
    ]),
    [],
  );
});
