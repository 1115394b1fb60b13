// The stages that need a feature or a kind of queue, wherever a stage mask appears.
import {
  type Check,
  type FeatureName,
  type Part,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  vk,
} from "@vklint/core";
import { stageNames, stagesBeyondQueue, union, widen } from "./stages.ts";

type Gate = readonly [stages: bigint, features: readonly FeatureName[], first: string, second: string, single: string];

const RAY_TRACING = vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR;
const TESSELLATION = vk.VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT |
  vk.VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT;
const SHADING_RATE = vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap";

function meshFeatures(name: "meshShader" | "taskShader"): FeatureName[] {
  return [`VkPhysicalDeviceMeshShaderFeaturesEXT.${name}`, `VkPhysicalDeviceMeshShaderFeaturesNV.${name}`];
}

/** Stages, the features that allow them, and the rule for a 32-bit mask, a 64-bit mask and a single 32-bit stage. */
const GATES: readonly Gate[] = [
  [vk.VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, ["geometryShader"], "04090", "03929", "04075"],
  [TESSELLATION, ["tessellationShader"], "04091", "03930", "04076"],
  [vk.VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, ["conditionalRendering"], "04092", "03931", "04077"],
  [vk.VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, ["fragmentDensityMap"], "04093", "03932", "04078"],
  [vk.VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, ["transformFeedback"], "04094", "03933", "04079"],
  [vk.VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, meshFeatures("meshShader"), "04095", "03934", "04080"],
  [vk.VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, meshFeatures("taskShader"), "04096", "03935", "07077"],
  [SHADING_RATE, ["attachmentFragmentShadingRate", "shadingRateImage"], "07318", "07316", "shadingRateImage-07314"],
  [RAY_TRACING, ["rayTracingPipeline"], "07949", "07946", "rayTracingPipeline-07943"],
  [vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, ["accelerationStructure"], "10754", "10751", ""],
  [vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR, ["rayTracingMaintenance1"], "", "10752", ""],
  [vk.VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, [MICROMAP], "", "11541", ""],
  [vk.VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI, ["subpassShading"], "", "04957", ""],
  [vk.VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, ["invocationMask"], "", "04995", ""],
];
const GATED = union(GATES.map(([stages]) => stages));
/** `VK_NV_ray_tracing` has these stages, and no feature to turn them on. */
const OF_NV_RAY_TRACING = RAY_TRACING | vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR;

type Masks = number | bigint | readonly number[] | null;

function featureNames(features: readonly FeatureName[]): string {
  return [...new Set(features.map((name) => name.split(".").at(-1)))].join(" or ");
}

function isGated(masks: Masks): boolean {
  return typeof masks === "object" ? !!masks?.some(isGated) : masks === 0 || (widen(masks) & GATED) !== 0n;
}

/** The rules that the stages in `member`, a mask or a list of masks, are enabled. */
export function stageFeatureRules<Owner extends keyof Subjects>(
  owners: Owner | readonly Owner[],
  member: keyof Subjects[Owner] & string,
  form: "first" | "second" | "single",
): Part {
  const checks: Record<string, Check<Subjects[Owner]>> = {};
  const add = (rule: string, problem: (stages: bigint, c: RuleContext) => string | false) => {
    checks[rule.includes("-") ? rule : `${member}-${rule}`] = (subject, c) =>
      [subject[member] as Masks ?? []].flat().forEach((mask, i) => {
        const found = problem(widen(mask), c);
        if (found) c.fail(Array.isArray(subject[member]) ? `${member}[${i}]` : member, found);
      });
  };
  for (const [gated, features, first, second, single] of GATES) {
    const rule = { first, second, single }[form];
    const isOn = ({ gpu }: RuleContext) =>
      features.some((name) => gpu.feature(name)) || gated & OF_NV_RAY_TRACING && gpu.enabled("VK_NV_ray_tracing");
    if (!rule) continue;
    add(rule, (stages, c) =>
      (stages & gated) !== 0n && !isOn(c) &&
      `has ${stageNames(stages & gated)}, which needs the ${featureNames(features)} feature to be enabled`);
  }
  if (form !== "second") {
    add(
      form === "first" ? "03937" : "synchronization2-06489",
      (stages, c) => stages === 0n && !c.gpu.feature("synchronization2") && "needs the synchronization2 feature",
    );
  }
  return rules(owners, checks, { when: (subject) => isGated(subject[member] as Masks) });
}

/** Fails at `path` of `at` unless the queue family of the call has all these stages. */
export function checkQueueHas(c: RuleContext, path: string, stages: number | bigint, at?: object): void {
  const lacking = stagesBeyondQueue(widen(stages), c.queueFlags);
  if (!lacking) return;
  c.fail(path, `has ${stageNames(lacking)}, which queue family ${c.queueFamily} cannot run`, at && { at });
}

/** The rule that the queue family of the call has all the stages of a member. */
export function queueHasStages<Key extends string>(member: Key): Check<Readonly<Record<Key, number | bigint>>> {
  return (subject, c) => checkQueueHas(c, member, subject[member]);
}

const FIRST_FORM = ["vkCmdPipelineBarrier", "vkCmdWaitEvents"] as const;
const SECOND_FORM = ["VkMemoryBarrier2", "VkBufferMemoryBarrier2", "VkImageMemoryBarrier2"] as const;

export const stageRules: Parts = [
  stageFeatureRules(FIRST_FORM, "srcStageMask", "first"),
  stageFeatureRules(FIRST_FORM, "dstStageMask", "first"),
  stageFeatureRules(["vkCmdSetEvent", "vkCmdResetEvent"], "stageMask", "first"),
  stageFeatureRules("VkSubmitInfo", "pWaitDstStageMask", "first"),
  stageFeatureRules(SECOND_FORM, "srcStageMask", "second"),
  stageFeatureRules(SECOND_FORM, "dstStageMask", "second"),
  stageFeatureRules(["vkCmdResetEvent2", "VkSemaphoreSubmitInfo"], "stageMask", "second"),
  stageFeatureRules("vkCmdWriteTimestamp", "pipelineStage", "single"),
  stageFeatureRules("vkCmdWriteTimestamp2", "stage", "second"),
  rules("vkCmdWriteTimestamp", { "pipelineStage-04074": queueHasStages("pipelineStage") }),
  rules("vkCmdWriteTimestamp2", { "stage-03860": queueHasStages("stage") }),
  rules(FIRST_FORM, {
    "srcStageMask-06459": queueHasStages("srcStageMask"),
    "dstStageMask-06460": queueHasStages("dstStageMask"),
    "srcStageMask-06461": queueHasStages("srcStageMask"),
    "dstStageMask-06462": queueHasStages("dstStageMask"),
  }),
  rules(["vkCmdSetEvent", "vkCmdResetEvent"], {
    "stageMask-06457": queueHasStages("stageMask"),
    "stageMask-06458": queueHasStages("stageMask"),
  }),
];
