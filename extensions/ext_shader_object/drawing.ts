// Binding shader objects, and which of them draws and dispatches need together.
import {
  type Check,
  type Commands,
  flagNames,
  isOneOf,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkShaderEXT,
} from "@vklint/core";
import { boundLayouts } from "../vulkan/descriptors/bound.ts";
import { compatibleForPushConstants, type PipelineLayout, setLayoutDifference } from "../vulkan/descriptors/layouts.ts";
import { drawTargets } from "../vulkan/drawing/attachments.ts";
import { allOf, doubtIfInherited, failDraw, withFeature } from "../vulkan/drawing/checks.ts";
import {
  DISPATCHES,
  type DrawCheck,
  drawRules,
  DRAWS,
  stateRules,
  vertexDrawRules,
} from "../vulkan/drawing/commands.ts";
import { GRAPHICS, usesShaderObjects } from "../vulkan/dynamic_state/current.ts";
import { computeShader, graphicsShaders, shaderLayoutOf } from "../vulkan/dynamic_state/shaders.ts";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { checkDistinct } from "../vulkan/pipelines/checks.ts";
import {
  FRAGMENT_STAGE,
  GEOMETRY_STAGE,
  MESH_STAGE,
  PRIMITIVE_STAGES,
  shaderStageNames,
  TASK_STAGE,
  VERTEX_STAGE,
} from "../vulkan/pipelines/subsets.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";
import { linkedShaders } from "./creation.ts";
import {
  COMPUTE_STAGE,
  isOneStage,
  isRayStage,
  isStageGroup,
  MESH_STAGES,
  NO_SHADER_STAGE,
  NO_TASK,
  stageAfter,
} from "./stages.ts";

type Bind = Commands["vkCmdBindShadersEXT"];

const INDEPENDENT = vk.VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR;
const hasTask = withFeature("VkPhysicalDeviceMeshShaderFeaturesEXT.taskShader");
const hasMesh = withFeature("VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader");
const withoutPipeline = allOf(withFeature("shaderObject"), (c) => !boundPipeline(c.recording, GRAPHICS));

function noStage(isRefused: (stage: number) => boolean): Check<Bind> {
  return ({ pStages }, c) =>
    pStages.forEach((stage, i) => isRefused(stage) && c.fail(`pStages[${i}]`, NO_SHADER_STAGE));
}

function notWithVertex(stage: number): Check<Bind> {
  return ({ pStages, pShaders }, c) =>
    pShaders?.[pStages.indexOf(stage)] && pShaders[pStages.indexOf(VERTEX_STAGE)] &&
    c.fail(
      `pShaders[${pStages.indexOf(VERTEX_STAGE)}]`,
      `must be null, as the call also binds a shader to ${shaderStageNames(stage)}`,
    );
}

function queueRuns(stages: number, flag: number): Check<Bind> {
  return ({ pStages }, c) => {
    const index = pStages.findIndex((stage) => isOneStage(stage) && stage & stages);
    if (index < 0 || c.queueFlags & flag) return;
    c.fail(
      `pStages[${index}]`,
      `needs ${flagNames("VkQueueFlagBits", flag)}, which queue family ${c.queueFamily} lacks`,
    );
  };
}

function shadersOf(c: RuleContext): VkShaderEXT[] {
  return [...graphicsShaders(c.recording).byStage.values()].filter((shader) => shader !== null);
}

function shaderAt(c: RuleContext, stage: number): VkShaderEXT | null | undefined {
  return graphicsShaders(c.recording).byStage.get(stage);
}

function stageIsBound(stage: number, ...conditions: readonly DrawCheck[]): DrawCheck {
  return allOf((c) => shaderAt(c, stage) === undefined, ...conditions, (c) => {
    doubtIfInherited(c);
    c.fail("", `No graphics pipeline is bound, and nothing was bound to ${shaderStageNames(stage)}`, {
      help: "bind a pipeline, or call vkCmdBindShadersEXT for the stage, with a null shader if it is unused",
    });
  });
}

function noShaderAt(stages: number, why: string): DrawCheck {
  return (c) => {
    const found = graphicsShaders(c.recording).stages & stages;
    if (found) failDraw(c, `a shader is bound to ${shaderStageNames(found)}, ${why}`);
  };
}

/** The rule that each bound shader agrees with the first. `differenceOf` gives a clause, or nothing. */
function allAgree(differenceOf: (first: VkShaderEXT, other: VkShaderEXT) => string | false | null): DrawCheck {
  return (c) => {
    const [first, ...others] = shadersOf(c);
    for (const other of others) {
      const difference = differenceOf(first!, other);
      if (difference) return failDraw(c, `${first} and ${other} are bound together, but ${difference}`);
    }
  };
}

function setsDifference(first: VkShaderEXT, other: VkShaderEXT): string | null {
  const [a, b] = [first.info.flags, other.info.flags];
  // Independent sets may be left out of shaders that do not use them.
  if (a & b & vk.VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT || (a | b) & INDEPENDENT) return null;
  const [own, theirs] = [shaderLayoutOf(first).sets, shaderLayoutOf(other).sets];
  if (own.length !== theirs.length) return `they have ${own.length} against ${theirs.length} set layouts`;
  for (const [i, layout] of own.entries()) {
    const difference = layout && theirs[i] && setLayoutDifference(layout, theirs[i]);
    if (difference) return `in set ${i}, ${difference}`;
  }
  return null;
}

function shaderWith(c: RuleContext, flags: number): VkShaderEXT | undefined {
  return shadersOf(c).find((shader) => (shader.info.flags & flags) === flags);
}

/** The rule that, with a shader that has these flags, the layouts of the bound sets have no such problem. */
function setsSuit(flags: number, problemOf: (layout: PipelineLayout) => string | false): DrawCheck {
  return (c) => {
    const shader = shaderWith(c, flags);
    if (!shader) return;
    for (const [i, bound] of boundLayouts(c.recording, GRAPHICS).entries()) {
      const problem = bound && bound.source === "set" && problemOf(bound.layout);
      if (!problem) continue;
      return c.fail(
        "",
        `The bound ${shader} has ${
          flagNames("VkShaderCreateFlagBitsEXT", flags)
        }, but set ${i} was bound with a layout that ${problem}`,
        {
          related: [[bound.site, "it was bound here"]],
        },
      );
    }
  };
}

function lacksLayoutFlag(flag: number): (layout: PipelineLayout) => string | false {
  return ({ flags }) => !(flags & flag) && `lacks ${flagNames("VkPipelineLayoutCreateFlagBits", flag)}`;
}

function mixesKindsOfDraw({ sets }: PipelineLayout): string | false {
  const stages = sets.flatMap((set) => set?.bindings ?? []).reduce((all, binding) => all | binding.stages, 0);
  return !!(stages & PRIMITIVE_STAGES && stages & MESH_STAGES) && "has bindings for both vertex and mesh stages";
}

function taskMatchesMesh(expectsNone: boolean): DrawCheck {
  return (c) => {
    const mesh = shaderAt(c, MESH_STAGE);
    if (
      !mesh || !hasTask(c) || !!(mesh.info.flags & NO_TASK) !== expectsNone || !shaderAt(c, TASK_STAGE) === expectsNone
    ) return;
    failDraw(
      c,
      `the bound ${mesh} was created to run ${
        expectsNone ? "without a task shader, but one" : "after a task shader, but none"
      } is bound`,
    );
  };
}

export const drawingRules: Parts = [
  rules("vkCmdBindShadersEXT", {
    "pStages-08463": ({ pStages }, c) => checkDistinct(c, pStages, (i) => `pStages[${i}]`, (stage) => stage),
    "pStages-08464": noStage(isStageGroup),
    "pStages-08465": noStage(isRayStage),
    "pStages-08467": noStage(isOneOf(vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI)),
    "pStages-08468": noStage(isOneOf(vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI)),
    "pShaders-08469": ({ pStages, pShaders }, c) =>
      pShaders?.forEach((shader, i) =>
        shader && shader.info.stage !== pStages[i] &&
        c.fail(
          `pShaders[${i}]`,
          `is for ${shaderStageNames(shader.info.stage)}, but is bound to ${shaderStageNames(pStages[i]!)}`,
        )
      ),
    "pShaders-08470": notWithVertex(TASK_STAGE),
    "pShaders-08471": notWithVertex(MESH_STAGE),
    "pShaders-08476": queueRuns(COMPUTE_STAGE, vk.VK_QUEUE_COMPUTE_BIT),
    "pShaders-08477": queueRuns(PRIMITIVE_STAGES | FRAGMENT_STAGE, vk.VK_QUEUE_GRAPHICS_BIT),
    "pShaders-08478": queueRuns(MESH_STAGES, vk.VK_QUEUE_GRAPHICS_BIT),
  }),
  stateRules(DISPATCHES, {
    "None-10743": (c) => {
      if (boundPipeline(c.recording, vk.VK_PIPELINE_BIND_POINT_COMPUTE) || computeShader(c.recording)) return;
      doubtIfInherited(c);
      c.fail("", "Neither a compute pipeline nor a compute shader object is bound");
    },
  }, withFeature("shaderObject")),
  drawRules({
    "None-08684": stageIsBound(VERTEX_STAGE),
    "None-08685": stageIsBound(vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, withFeature("tessellationShader")),
    "None-08686": stageIsBound(vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, withFeature("tessellationShader")),
    "None-08687": stageIsBound(GEOMETRY_STAGE, withFeature("geometryShader")),
    "None-08688": stageIsBound(FRAGMENT_STAGE),
    "None-08689": stageIsBound(TASK_STAGE, hasTask),
    "None-08690": stageIsBound(MESH_STAGE, hasMesh),
    "None-08693": (c) => {
      if (!(hasTask(c) || hasMesh(c)) || !shaderAt(c, VERTEX_STAGE) !== !shaderAt(c, MESH_STAGE)) return;
      doubtIfInherited(c);
      failDraw(
        c,
        shaderAt(c, MESH_STAGE)
          ? "both a vertex and a mesh shader are bound"
          : "neither a vertex nor a mesh shader is bound",
      );
    },
  }, withoutPipeline),
  vertexDrawRules({ "None-08885": noShaderAt(MESH_STAGES, "which only mesh draws run") }),
  stateRules(DRAWS, {
    "pStages-10680": noShaderAt(PRIMITIVE_STAGES, "which a mesh draw cannot run"),
    "None-08694": taskMatchesMesh(false),
    "None-08695": taskMatchesMesh(true),
  }),
  drawRules({
    "None-08696": allOf((c) => shaderAt(c, VERTEX_STAGE), noShaderAt(MESH_STAGES, "and so is a vertex shader")),
    "None-08876": (c) =>
      currentInstance(c.recording)?.kind === "pass" &&
      failDraw(c, "shader objects draw only in dynamic rendering, but the draw is in a render pass object"),
    "None-10772": (c) =>
      drawTargets(c)?.viewMask && failDraw(c, "shader objects cannot draw in a render pass instance with multiview"),
    "nextStage-10745": (c) => {
      const { byStage, stages } = graphicsShaders(c.recording);
      for (const [stage, shader] of byStage) {
        const next = stageAfter(stage, stages);
        if (shader && next && !(shader.info.nextStage & next)) {
          failDraw(c, `the bound ${shader} is followed by ${shaderStageNames(next)}, which is not in its nextStage`);
        }
      }
    },
    "None-08698": (c) => {
      const bound = shadersOf(c);
      for (const shader of bound) {
        const missing = linkedShaders.of(shader).find((other) => !bound.includes(other));
        if (missing) return failDraw(c, `the bound ${shader} is linked with ${missing}, which is not bound`);
      }
    },
    "None-08699": (c) => {
      const { stages } = graphicsShaders(c.recording);
      for (const shader of shadersOf(c)) {
        const linked = linkedShaders.of(shader).reduce((all, other) => all | other.info.stage, 0);
        const [next, actual] = [stageAfter(shader.info.stage, linked), stageAfter(shader.info.stage, stages | linked)];
        if (next && next !== actual) {
          failDraw(c, `${shaderAt(c, actual)} is bound between ${shader} and the next shader that it is linked with`);
        }
      }
    },
    "None-08878": allAgree((a, b) =>
      !compatibleForPushConstants(shaderLayoutOf(a), shaderLayoutOf(b)) && "their push constant ranges differ"
    ),
    "None-08879": allAgree(setsDifference),
    "flags-13361": allAgree((a, b) =>
      ((a.info.flags ^ b.info.flags) & INDEPENDENT) !== 0 && "only one of them has independent sets"
    ),
    "flags-13362": setsSuit(INDEPENDENT, lacksLayoutFlag(vk.VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT)),
    "flags-13363": setsSuit(INDEPENDENT, mixesKindsOfDraw),
    "flags-13364": setsSuit(
      INDEPENDENT | NO_TASK,
      lacksLayoutFlag(vk.VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR),
    ),
    "flags-13365": allOf(
      (c) => shaderWith(c, INDEPENDENT | NO_TASK),
      noShaderAt(TASK_STAGE, "but the mesh shader has independent sets and expects none"),
    ),
  }, usesShaderObjects),
];
