// The rules that mesh draws have beyond those of all draws. The NV plugin uses the same checks.
import {
  add,
  alignedTo,
  atMost,
  type Check,
  commandNeeds,
  type Commands,
  flagNames,
  multiply,
  needsFeature,
  type Part,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  undecidable,
  vk,
  type VkCommandBuffer,
  type VkQueryPoolCreateInfo,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { needsBoundMemory } from "../vulkan/memory/binding.ts";
import { boundPipeline, pipelineBinding } from "../vulkan/pipelines/bound.ts";
import { graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import { MESH_STAGE, PRIMITIVE_STAGES, TASK_STAGE } from "../vulkan/pipelines/subsets.ts";
import { activeQueries } from "../vulkan/queries/active.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";

type Indirect = Subjects["vkCmdDrawMeshTasksIndirectEXT"];
type Counted = Subjects["vkCmdDrawMeshTasksIndirectCountEXT"];
type Groups = Subjects["vkCmdDrawMeshTasksEXT"];
type DrawName = `vkCmdDrawMeshTasks${string}` & keyof Commands;

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const COMMAND_SIZE = 12;
const COUNT_SIZE = 4;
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

function unprotected({ commandBuffer }: { readonly commandBuffer: VkCommandBuffer }, c: RuleContext): void {
  if (isProtectedCommandBuffer(commandBuffer)) c.fail("commandBuffer", "is protected, so it cannot draw indirectly");
}

function checkStride(stride: number, size: number, c: RuleContext): void {
  if (stride % 4 !== 0 || stride < size) {
    c.fail("stride", `must be a multiple of 4 that holds a command (${size} bytes)`);
  }
}

function checkCommandsFit(
  { buffer, offset, stride }: Indirect | Counted,
  count: number,
  size: number,
  c: RuleContext,
): void {
  const end = add(add(offset, multiply(stride, count - 1)), size);
  if (end <= buffer.info.size) return;
  c.fail("buffer", `has ${buffer.info.size} bytes, but ${count} command${count === 1 ? " ends" : "s end"} at ${end}`);
}

const bufferChecks = {
  "buffer-02708": needsBoundMemory("buffer"),
  "buffer-02709": needsUsage("buffer", vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT),
  "offset-02710": alignedTo<Indirect | Counted>("offset", 4),
  "commandBuffer-02711": unprotected,
};

/** The rules of an indirect draw whose commands have `size` bytes. */
export function indirectChecks(
  size: number,
  keys: Record<"stride" | "one" | "several", string>,
): Record<string, Check<Indirect>> {
  return {
    ...bufferChecks,
    "drawCount-02718": needsFeature("drawCount", "multiDrawIndirect", (count) => count > 1),
    "drawCount-02719": atMost("drawCount", "maxDrawIndirectCount"),
    [keys.stride]: ({ drawCount, stride }, c) => drawCount > 1 && checkStride(stride, size, c),
    [keys.one]: (args, c) => args.drawCount === 1 && checkCommandsFit(args, 1, size, c),
    [keys.several]: (args, c) => args.drawCount > 1 && checkCommandsFit(args, args.drawCount, size, c),
  };
}

/** The same for a draw that reads its count from a buffer. */
export function countedChecks(size: number, keys: Record<"stride" | "most", string>): Record<string, Check<Counted>> {
  return {
    ...bufferChecks,
    "countBuffer-02714": needsBoundMemory("countBuffer"),
    "countBuffer-02715": needsUsage("countBuffer", vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT),
    "countBufferOffset-02716": alignedTo("countBufferOffset", 4),
    "countBufferOffset-04129": ({ countBuffer, countBufferOffset }, c) =>
      add(countBufferOffset, COUNT_SIZE) > countBuffer.info.size &&
      c.fail("countBufferOffset", `leaves no room for a count in the ${countBuffer.info.size} bytes of ${countBuffer}`),
    "None-04445": commandNeeds("drawIndirectCount"),
    [keys.stride]: ({ stride }, c) => checkStride(stride, size, c),
    [keys.most]: (args, c) => args.maxDrawCount > 0 && checkCommandsFit(args, args.maxDrawCount, size, c),
  };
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

export const IN_GPU_MEMORY = "The value is in a buffer, and is read only when the draw executes";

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
