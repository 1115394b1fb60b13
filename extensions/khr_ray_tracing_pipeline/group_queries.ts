// Asking a pipeline for the handles and stack sizes of its shader groups.
import {
  type Check,
  commandNeeds,
  type Commands,
  multiply,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipeline,
  type VkRayTracingShaderGroupCreateInfoNV,
} from "@vklint/core";
import { isLibrary } from "../vulkan/pipelines/checks.ts";
import { createFlags, librariesOf } from "../vulkan/pipelines/description.ts";
import { counted } from "../vulkan/render_pass/checks.ts";

type Handles = Commands["vkGetRayTracingShaderGroupHandlesKHR"];
type OfPipeline = { readonly pipeline: VkPipeline };

const REPLAY = "VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR";
/** In the order of `VkShaderGroupShaderKHR`. */
const SHADERS = ["generalShader", "closestHitShader", "anyHitShader", "intersectionShader"] as const;

/** Its own groups, then those of each library. */
function groupsOf({ info }: VkPipeline): readonly VkRayTracingShaderGroupCreateInfoNV[] {
  return "pGroups" in info ? [...info.pGroups ?? [], ...librariesOf(info).flatMap(groupsOf)] : [];
}

function tracesRays({ pipeline }: OfPipeline): boolean {
  return "pGroups" in pipeline.info;
}

export const isRayPipeline: Check<OfPipeline> = (args, c) =>
  !tracesRays(args) && c.fail("pipeline", "is not a ray tracing pipeline");

function checkGroup(c: RuleContext, path: string, group: number, pipeline: VkPipeline): void {
  const count = groupsOf(pipeline).length;
  if (group >= count) c.fail(path, `is not below the ${counted(count, "group")} of ${pipeline}`);
}

const firstGroupExists: Check<Handles> = ({ pipeline, firstGroup }, c) =>
  checkGroup(c, "firstGroup", firstGroup, pipeline);

const groupsExist: Check<Handles> = ({ pipeline, firstGroup, groupCount }, c) =>
  firstGroup + groupCount > groupsOf(pipeline).length &&
  c.fail(
    "groupCount",
    `from group ${firstGroup} goes past the ${counted(groupsOf(pipeline).length, "group")} of ${pipeline}`,
  );

const libraryNeedsFeature: Check<Handles> = ({ pipeline }, c) =>
  isLibrary(pipeline.info) && !c.gpu.feature("pipelineLibraryGroupHandles") &&
  c.fail("pipeline", "is a library, and that needs the pipelineLibraryGroupHandles feature, which is not enabled");

function handlesFit(size: (c: RuleContext) => number): Check<Handles> {
  return ({ dataSize, groupCount }, c) =>
    dataSize < multiply(groupCount, size(c)) &&
    c.fail("dataSize", `cannot hold ${counted(groupCount, "handle")} of ${size(c)} bytes`);
}

/** The NV extension has the same command, and its own property. */
function handleSize({ gpu }: RuleContext): number {
  return gpu.enabled("VK_KHR_ray_tracing_pipeline")
    ? gpu.limit("VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupHandleSize")
    : gpu.limit("VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupHandleSize");
}

const HANDLE_QUERIES = [
  "vkGetRayTracingShaderGroupHandlesKHR",
  "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR",
] as const;

export const groupQueries: Parts = [
  rules([...HANDLE_QUERIES, "vkGetRayTracingShaderGroupStackSizeKHR"], {
    "pipeline-04619": isRayPipeline,
    "pipeline-04620": isRayPipeline,
    "pipeline-04622": isRayPipeline,
    "rayTracingPipelineShaderGroupHandleCaptureReplay-03606": commandNeeds(
      "rayTracingPipelineShaderGroupHandleCaptureReplay",
    ),
  }),
  rules(HANDLE_QUERIES, {
    "firstGroup-04050": firstGroupExists,
    "firstGroup-04051": firstGroupExists,
    "firstGroup-02419": groupsExist,
    "firstGroup-03483": groupsExist,
    "dataSize-02420": handlesFit(handleSize),
    "dataSize-03484": handlesFit((c) => c.gpu.limit("shaderGroupHandleCaptureReplaySize")),
    "pipeline-07828": libraryNeedsFeature,
    "pipeline-07829": libraryNeedsFeature,
    "pipeline-03607": ({ pipeline }, c) =>
      !(createFlags(pipeline.info) & vk[REPLAY]) && c.fail("pipeline", `was created without ${REPLAY}`),
  }, { when: tracesRays }),
  rules("vkGetRayTracingShaderGroupStackSizeKHR", {
    "group-03608": ({ pipeline, group }, c) => checkGroup(c, "group", group, pipeline),
    "groupShader-03609": ({ pipeline, group, groupShader }, c) =>
      groupsOf(pipeline)[group]?.[SHADERS[groupShader]!] === vk.VK_SHADER_UNUSED_KHR &&
      c.fail("groupShader", `is unused in group ${group} of ${pipeline}`),
  }, { when: tracesRays }),
];
