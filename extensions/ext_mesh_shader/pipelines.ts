// Mesh pipelines. The EXT and NV extensions share their stages, and so these rules.
import {
  type Check,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  type VkPipelineShaderStageCreateInfo,
} from "@vklint/core";
import {
  failStage,
  forbidsStates,
  graphicsRules,
  highestView,
  multiviewNeeds,
  type PipelineCheck,
} from "../vulkan/pipelines/checks.ts";
import type { GraphicsPipeline } from "../vulkan/pipelines/description.ts";
import {
  type DynamicName,
  MESH_STAGE,
  PRE_RASTERIZATION,
  PRIMITIVE_STAGES,
  TASK_STAGE,
} from "../vulkan/pipelines/subsets.ts";

function notWithMeshes(...names: readonly DynamicName[]): PipelineCheck {
  const check = forbidsStates(names, () => "has no meaning in a pipeline with a mesh shader");
  return ({ source }, c) => check(source, c);
}

function stageNeeds(stage: number, feature: "meshShader" | "taskShader"): Check<VkPipelineShaderStageCreateInfo> {
  return (info, c) =>
    info.stage === stage && !c.gpu.feature(`VkPhysicalDeviceMeshShaderFeaturesEXT.${feature}`) &&
    !c.gpu.feature(`VkPhysicalDeviceMeshShaderFeaturesNV.${feature}`) &&
    c.fail("stage", `needs the ${feature} feature, which is not enabled`);
}

function viewsFit(own: GraphicsPipeline, c: RuleContext): void {
  const view = highestView(own.viewMask);
  const limit = c.gpu.limit("VkPhysicalDeviceMeshShaderPropertiesEXT.maxMeshMultiviewViewCount");
  if (view >= limit) failStage(own, MESH_STAGE, c, `cannot render view ${view}: maxMeshMultiviewViewCount is ${limit}`);
}

/** Mesh shaders of the NV extension need no feature for multiview, and only their code tells which kind they are. */
function hasExtMultiview(own: GraphicsPipeline, c: RuleContext): boolean {
  if (!(own.stageMask & MESH_STAGE) || own.viewMask === 0) return false;
  if (!c.gpu.feature("VkPhysicalDeviceMeshShaderFeaturesNV.meshShader")) return true;
  return c.gpu.feature("VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader") && unknown("shader code");
}

export const pipelines: Parts = [
  rules("VkPipelineShaderStageCreateInfo", {
    "stage-02091": stageNeeds(MESH_STAGE, "meshShader"),
    "stage-02092": stageNeeds(TASK_STAGE, "taskShader"),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "pStages-02095": (own, c) =>
      own.stageMask & (MESH_STAGE | TASK_STAGE) && own.stageMask & PRIMITIVE_STAGES &&
      failStage(own, PRIMITIVE_STAGES, c, "cannot be combined with task or mesh shaders"),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-07065": notWithMeshes("PRIMITIVE_TOPOLOGY", "VERTEX_INPUT_BINDING_STRIDE"),
    "pDynamicStates-07066": notWithMeshes("PRIMITIVE_RESTART_ENABLE", "PATCH_CONTROL_POINTS_EXT"),
    "pDynamicStates-07067": notWithMeshes("VERTEX_INPUT_EXT"),
  }, ({ stageMask }) => stageMask & MESH_STAGE),
  graphicsRules(PRE_RASTERIZATION, {
    "renderPass-07064": multiviewNeeds(MESH_STAGE, "multiviewMeshShader"),
    "renderPass-12325": viewsFit,
  }, (own, c) => own.renderPass && hasExtMultiview(own, c)),
  graphicsRules(PRE_RASTERIZATION, {
    "renderPass-07720": multiviewNeeds(MESH_STAGE, "multiviewMeshShader"),
    "renderPass-12326": viewsFit,
  }, (own, c) => !own.renderPass && hasExtMultiview(own, c)),
];
