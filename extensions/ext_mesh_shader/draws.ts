// The rules that mesh draws have beyond those of all draws. The NV plugin uses the same checks.
import {
  type Check,
  commandNeeds,
  type Commands,
  flagNames,
  multiply,
  type Part,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  undecidable,
  vk,
  type VkQueryPoolCreateInfo,
} from "@vklint/core";
import { countedChecks, IN_GPU_MEMORY, indirectChecks, unprotected } from "../vulkan/drawing/indirect.ts";
import { boundPipeline, pipelineBinding } from "../vulkan/pipelines/bound.ts";
import { graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import { MESH_STAGE, PRIMITIVE_STAGES, TASK_STAGE } from "../vulkan/pipelines/subsets.ts";
import { activeQueries } from "../vulkan/queries/active.ts";

type Groups = Subjects["vkCmdDrawMeshTasksEXT"];
type DrawName = `vkCmdDrawMeshTasks${string}` & keyof Commands;

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const COMMAND_SIZE = 12;
const AXES = ["groupCountX", "groupCountY", "groupCountZ"] as const;
const PRIMITIVE_STATISTICS = vk.VK_QUERY_PIPELINE_STATISTIC_FRAGMENT_SHADER_INVOCATIONS_BIT - 1 |
  vk.VK_QUERY_PIPELINE_STATISTIC_TESSELLATION_CONTROL_SHADER_PATCHES_BIT |
  vk.VK_QUERY_PIPELINE_STATISTIC_TESSELLATION_EVALUATION_SHADER_INVOCATIONS_BIT;

function boundStages(problem: (stageMask: number) => string | false): Check<unknown> {
  return (_, c) => {
    const { pipeline, site } = pipelineBinding(c.recording, GRAPHICS);
    const found = pipeline && problem(graphicsPipelineOf(pipeline).stageMask);
    if (found) c.fail("", `The bound ${pipeline} ${found}`, { related: [[site, `${pipeline} bound here`]] });
  };
}

function noQuery(conflicts: (pool: VkQueryPoolCreateInfo) => unknown, what: string): Check<unknown> {
  return (_, c) => {
    const query = activeQueries(c.recording).find(({ pool }) => conflicts(pool.info));
    if (query) {
      c.fail("", `A query of ${query.pool} is active, and ${what}`, { related: [[query.begun, "it began here"]] });
    }
  };
}

/** The rules about bound state. `meshKeys` are the commands' numbers for needing a mesh shader. */
export function meshStateRules(commands: readonly DrawName[], meshKeys: readonly string[]): Part {
  const needsMesh = boundStages((stages) => !(stages & MESH_STAGE) && "has no mesh shader");
  return rules(commands, {
    ...Object.fromEntries(meshKeys.map((key) => [key, needsMesh])),
    "stage-06480": boundStages((stages) =>
      (stages & PRIMITIVE_STAGES) !== 0 &&
      `has ${flagNames("VkShaderStageFlagBits", stages & PRIMITIVE_STAGES)}, which a mesh draw cannot run`
    ),
    "None-07074": noQuery(
      ({ queryType }) => queryType === vk.VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT,
      "mesh draws have no transform feedback",
    ),
    "None-07075": noQuery(
      ({ queryType }) => queryType === vk.VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT,
      "it cannot count the primitives of mesh draws",
    ),
    "pipelineStatistics-07076": noQuery(
      (pool) =>
        pool.queryType === vk.VK_QUERY_TYPE_PIPELINE_STATISTICS && pool.pipelineStatistics & PRIMITIVE_STATISTICS,
      "it counts in stages that mesh draws do not have",
    ),
  }, { cached: true });
}

function groupsFit(axis: 0 | 1 | 2, limit: "maxTaskWorkGroupCount" | "maxMeshWorkGroupCount"): Check<Groups> {
  return (args, c) =>
    args[AXES[axis]] > c.gpu.limit(limit)[axis]! &&
    c.fail(AXES[axis], `is above ${limit}[${axis}] (${c.gpu.limit(limit)[axis]})`);
}

function totalFits(limit: "maxTaskWorkGroupTotalCount" | "maxMeshWorkGroupTotalCount"): Check<Groups> {
  return ({ groupCountX, groupCountY, groupCountZ }, c) => {
    const total = multiply(multiply(groupCountX, groupCountY), groupCountZ);
    if (total > c.gpu.limit(limit)) {
      c.fail("", `The ${total} workgroups are more than ${limit} (${c.gpu.limit(limit)})`);
    }
  };
}

/** The stage that the draw's workgroups are of; 0 without a mesh pipeline. */
function firstStage({ recording }: RuleContext): number {
  const pipeline = boundPipeline(recording, GRAPHICS);
  const stages = pipeline ? graphicsPipelineOf(pipeline).stageMask : 0;
  return stages & TASK_STAGE || stages & MESH_STAGE;
}

export const draws: Parts = [
  meshStateRules([
    "vkCmdDrawMeshTasksEXT",
    "vkCmdDrawMeshTasksIndirectEXT",
    "vkCmdDrawMeshTasksIndirectCountEXT",
    "vkCmdDrawMeshTasksIndirect2EXT",
    "vkCmdDrawMeshTasksIndirectCount2EXT",
  ], ["MeshEXT-07087", "MeshEXT-07091", "MeshEXT-07100"]),
  rules("vkCmdDrawMeshTasksEXT", {
    "TaskEXT-07322": groupsFit(0, "maxTaskWorkGroupCount"),
    "TaskEXT-07323": groupsFit(1, "maxTaskWorkGroupCount"),
    "TaskEXT-07324": groupsFit(2, "maxTaskWorkGroupCount"),
    "TaskEXT-07325": totalFits("maxTaskWorkGroupTotalCount"),
  }, { when: (_, c) => firstStage(c) === TASK_STAGE }),
  rules("vkCmdDrawMeshTasksEXT", {
    "TaskEXT-07326": groupsFit(0, "maxMeshWorkGroupCount"),
    "TaskEXT-07327": groupsFit(1, "maxMeshWorkGroupCount"),
    "TaskEXT-07328": groupsFit(2, "maxMeshWorkGroupCount"),
    "TaskEXT-07329": totalFits("maxMeshWorkGroupTotalCount"),
  }, { when: (_, c) => firstStage(c) === MESH_STAGE }),
  rules(
    "vkCmdDrawMeshTasksIndirectEXT",
    indirectChecks(COMMAND_SIZE, { stride: "drawCount-07088", one: "drawCount-07089", several: "drawCount-07090" }),
  ),
  rules(
    "vkCmdDrawMeshTasksIndirectCountEXT",
    countedChecks(COMMAND_SIZE, { stride: "stride-07096", most: "maxDrawCount-07097" }),
  ),
  rules(["vkCmdDrawMeshTasksIndirect2EXT", "vkCmdDrawMeshTasksIndirectCount2EXT"], {
    "commandBuffer-13067": unprotected,
    "commandBuffer-13068": unprotected,
    "drawIndirectCount-13069": commandNeeds("drawIndirectCount"),
  }),
  undecidable("vkCmdDrawMeshTasksIndirectCountEXT", { "countBuffer-02717": IN_GPU_MEMORY }),
  undecidable(
    "VkDrawMeshTasksIndirectCommandEXT",
    Object.fromEntries([2, 3, 4, 5, 6, 7, 8, 9].map((digit) => [`TaskEXT-0732${digit}`, IN_GPU_MEMORY])),
  ),
];
