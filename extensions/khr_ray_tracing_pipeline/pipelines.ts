// Creating and binding ray tracing pipelines.
import {
  atMost,
  type Check,
  commandNeeds,
  type Parts,
  rules,
  vk,
  type VkRayTracingPipelineCreateInfoKHR,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { compatibleForPushConstants, incompatibilityForSet, pipelineLayoutOf } from "../vulkan/descriptors/layouts.ts";
import {
  failFlags,
  failLibrary,
  flagsNeed,
  forbidsBoth,
  forbidsFlags,
  forbidsStates,
  isLibrary,
  librariesFollow,
  pipelineFlagNames,
} from "../vulkan/pipelines/checks.ts";
import { createFlags, librariesOf, type PipelineInfo } from "../vulkan/pipelines/description.ts";
import { generatesRays, groupChecks, hitGroupsHave, onlyRayStages } from "./groups.ts";

type Info = VkRayTracingPipelineCreateInfoKHR;

const NO_NULL_ANY_HIT = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR;
const NO_NULL_CLOSEST_HIT = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR;
const NO_NULL_MISS = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR;
const NO_NULL_INTERSECTION = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR;
const SKIP_TRIANGLES = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR;
const SKIP_AABBS = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR;
const REPLAY = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR;
const OPACITY = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR;
const MIXED_INDEX = vk.VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR;
const DISPLACEMENT = vk.VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV;
const HEAP = vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT;
const BUFFER = vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT;
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const RAY_TRACING = vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;
const STACK_SIZE = vk.VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR;

/** The flags that only these pipelines may have, with the rules of graphics, compute and NV ray tracing pipelines. */
const OWN_FLAGS: readonly (readonly [bigint, ...string[]])[] = [
  [NO_NULL_ANY_HIT, "03372", "03365", "03458"],
  [NO_NULL_CLOSEST_HIT, "03373", "03366", "03459"],
  [NO_NULL_MISS, "03374", "03367", "03460"],
  [NO_NULL_INTERSECTION, "03375", "03368", "03461"],
  [SKIP_TRIANGLES, "03376", "03369", "03463"],
  [SKIP_AABBS, "03377", "03370", "03462"],
  [REPLAY, "03577", "03576", "03588"],
  [vk.VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV, "04947", "04945", "04948"],
  [OPACITY, "07401", "07367", "07402"],
  [DISPLACEMENT, "07997", "07996", "07998"],
];

function librariesAgree(difference: (info: Info, library: Info) => string | null | false | undefined): Check<Info> {
  return (info, c) =>
    librariesOf(info).forEach((library, i) => {
      const problem = "pLibraryInterface" in library.info && "pGroups" in library.info &&
        difference(info, library.info);
      if (problem) failLibrary(info, i, c, problem);
    });
}

function layoutDifference({ layout }: Info, library: Info): string | null {
  if (!layout || !library.layout) return null;
  const [whole, part] = [pipelineLayoutOf(layout), pipelineLayoutOf(library.layout)];
  const why = incompatibilityForSet(whole, part, Math.max(part.sets.length - 1, -1)) ??
    (compatibleForPushConstants(whole, part) ? null : "their push constant ranges differ");
  return why && `has ${library.layout}, which is not compatible with ${layout}: ${why}`;
}

function interfaceDifference({ pLibraryInterface: own }: Info, { pLibraryInterface: given }: Info): string | null {
  const member = (["maxPipelineRayPayloadSize", "maxPipelineRayHitAttributeSize"] as const)
    .find((name) => own && given && own[name] !== given[name]);
  return member ? `has a ${member} of ${given![member]}, not ${own![member]}` : null;
}

function eachCreateInfo(check: Check<PipelineInfo>): Check<{ readonly pCreateInfos: readonly PipelineInfo[] }> {
  return ({ pCreateInfos }, c) => pCreateInfos.forEach((info) => check(info, c));
}

export const pipelines: Parts = [
  rules(
    ["VkGraphicsPipelineCreateInfo", "VkComputePipelineCreateInfo", "VkRayTracingPipelineCreateInfoNV"],
    Object.fromEntries(
      OWN_FLAGS.flatMap(([flag, ...numbers]) => numbers.map((n) => [`flags-${n}`, forbidsFlags(flag)])),
    ),
    { when: createFlags },
  ),
  rules("VkGraphicsPipelineCreateInfo", {
    "pDynamicStates-03578": forbidsStates(
      ["RAY_TRACING_PIPELINE_STACK_SIZE_KHR"],
      () => "is only for ray tracing pipelines",
    ),
  }),
  rules(["vkCreateRayTracingPipelinesKHR", "vkCreateRayTracingPipelinesNV"], {
    "flags-03816": eachCreateInfo(forbidsFlags(vk.VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT)),
    "rayTracingPipeline-03586": commandNeeds("rayTracingPipeline"),
  }),
  rules("vkCreateRayTracingPipelinesKHR", {
    "deferredOperation-03587": eachCreateInfo(
      forbidsFlags(vk.VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT, "which a deferred creation cannot have"),
    ),
  }, { when: ({ deferredOperation }) => deferredOperation }),
  rules("VkRayTracingPipelineCreateInfoKHR", {
    "stage-03425": generatesRays,
    "stage-06899": onlyRayStages,
    "maxPipelineRayRecursionDepth-03589": atMost("maxPipelineRayRecursionDepth", "maxRayRecursionDepth"),
    "flags-03465": (info, c) =>
      isLibrary(info) && !info.pLibraryInterface && c.fail("pLibraryInterface", "is needed in a library"),
    "pLibraryInfo-03595": (info, c) =>
      (info.pLibraryInfo || info.pLibraryInterface) && !c.gpu.enabled("VK_KHR_pipeline_library") &&
      c.fail(
        info.pLibraryInfo ? "pLibraryInfo" : "pLibraryInterface",
        "needs VK_KHR_pipeline_library, which is not enabled",
      ),
    "flags-03470": hitGroupsHave(NO_NULL_ANY_HIT, "anyHitShader"),
    "flags-03471": hitGroupsHave(NO_NULL_CLOSEST_HIT, "closestHitShader"),
    "rayTraversalPrimitiveCulling-03596": flagsNeed(SKIP_AABBS, "rayTraversalPrimitiveCulling"),
    "rayTraversalPrimitiveCulling-03597": flagsNeed(SKIP_TRIANGLES, "rayTraversalPrimitiveCulling"),
    "flags-06546": forbidsBoth(SKIP_TRIANGLES, SKIP_AABBS),
    "flags-03598": flagsNeed(REPLAY, "rayTracingPipelineShaderGroupHandleCaptureReplay"),
    "rayTracingPipelineShaderGroupHandleCaptureReplay-03599": (info, c) =>
      !(createFlags(info) & REPLAY) && c.gpu.feature("rayTracingPipelineShaderGroupHandleCaptureReplay") &&
      info.pGroups.some((group) => group.pShaderGroupCaptureReplayHandle) &&
      failFlags(info, c, `lacks ${pipelineFlagNames(REPLAY)}, though a group has a handle to replay`),
    "pLibraryInfo-07999": (info, c) =>
      info.stageCount === 0 && librariesOf(info).length === 0 &&
      c.fail("stageCount", "must not be 0 without libraries"),
    "flags-08700": (info, c) =>
      info.groupCount === 0 && librariesOf(info).length === 0 && !isLibrary(info) &&
      c.fail("groupCount", "must not be 0 in a pipeline that neither is nor has a library"),
    "pDynamicStates-03602": ({ pDynamicState }, c) =>
      pDynamicState?.pDynamicStates.forEach((state, i) =>
        state !== STACK_SIZE && c.fail(`pDynamicState.pDynamicStates[${i}]`, "is not for ray tracing pipelines")
      ),
    "flags-11597": flagsNeed(OPACITY, MICROMAP, "VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap"),
    "flags-11599": (info, c) =>
      createFlags(info) & OPACITY
        ? flagsNeed(MIXED_INDEX, MICROMAP)(info, c)
        : forbidsFlags(MIXED_INDEX, `which needs ${pipelineFlagNames(OPACITY)}`)(info, c),
    "flags-10392": forbidsBoth(OPACITY, vk.VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM),
  }),
  rules("VkRayTracingPipelineCreateInfoKHR", {
    "pLibraryInfo-03590": ({ pLibraryInterface }, c) =>
      !pLibraryInterface && c.fail("pLibraryInterface", "is needed to link libraries"),
    "pLibraries-03591": librariesAgree((
      { maxPipelineRayRecursionDepth: own },
      { maxPipelineRayRecursionDepth: given },
    ) => own !== given && `has a maxPipelineRayRecursionDepth of ${given}, not ${own}`),
    "pLibraryInfo-03592": librariesAgree(layoutDifference),
    "pLibraryInfo-03593": librariesAgree(interfaceDifference),
    "flags-03594": librariesFollow(REPLAY),
    "flags-04718": librariesFollow(SKIP_AABBS),
    "flags-04719": librariesFollow(SKIP_TRIANGLES),
    "flags-04720": librariesFollow(NO_NULL_ANY_HIT),
    "flags-04721": librariesFollow(NO_NULL_CLOSEST_HIT),
    "flags-04722": librariesFollow(NO_NULL_INTERSECTION),
    "flags-04723": librariesFollow(NO_NULL_MISS),
    "pLibraries-11598": librariesFollow(OPACITY),
    "flags-08701": librariesFollow(DISPLACEMENT),
    "flags-11275": librariesFollow(HEAP),
    "flags-11276": librariesFollow(HEAP, false),
    "flags-12361": librariesFollow(BUFFER),
    "flags-12362": librariesFollow(BUFFER, false),
  }, { when: (info) => librariesOf(info).length > 0 }),
  rules(
    "VkRayTracingShaderGroupCreateInfoKHR",
    groupChecks([
      "type-03474",
      "type-03475",
      "type-03476",
      "type-03477",
      "closestHitShader-03478",
      "anyHitShader-03479",
    ]),
  ),
  rules("VkRayTracingPipelineInterfaceCreateInfoKHR", {
    "maxPipelineRayHitAttributeSize-03605": atMost("maxPipelineRayHitAttributeSize", "maxRayHitAttributeSize"),
  }),
  rules("vkCmdBindPipeline", {
    "pipelineBindPoint-06721": ({ pipelineBindPoint, commandBuffer }, c) =>
      pipelineBindPoint === RAY_TRACING && isProtectedCommandBuffer(commandBuffer) &&
      c.fail("commandBuffer", "is protected, so it cannot trace rays"),
  }),
];
