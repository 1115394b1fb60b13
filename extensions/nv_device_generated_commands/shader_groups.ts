import {
  atMost,
  type CallContext,
  chained,
  commandNeeds,
  type Commands,
  each,
  ifKnown,
  memoized,
  on,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  usedWhen,
  vk,
  type VkGraphicsPipelineCreateInfo,
  type VkGraphicsPipelineShaderGroupsCreateInfoNV,
  type VkPipeline,
} from "@vklint/core";
import { activeTransformFeedback } from "../vulkan/drawing/transform_feedback.ts";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import {
  type GraphicsPipeline,
  graphicsPipelineOf,
  isGraphics,
  librariesOf,
  ownState,
  type PipelineInfo,
  pipelineOf,
} from "../vulkan/pipelines/description.ts";
import { ALL_SUBSETS, PRE_RASTERIZATION, shaderStageNames } from "../vulkan/pipelines/subsets.ts";
import { FEATURE, GRAPHICS, isIndirectBindable } from "./facts.ts";
import {
  checkTopology,
  isMeshGroup,
  overriddenMember,
  readsTessellation,
  readsVertexInput,
  sharedStateDifference,
  stagesOf,
  stagesProblem,
  TASK,
} from "./group_state.ts";
import { usesTransformFeedback } from "./shader_code.ts";

type Groups = VkGraphicsPipelineShaderGroupsCreateInfoNV;

const BINDABLE = "VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV";

export function groupsOf(info: PipelineInfo): Groups | null {
  return chained(info, "VkGraphicsPipelineShaderGroupsCreateInfoNV");
}

/** The pipelines whose groups a pipeline takes in, directly or through others. */
export const referencedPipelines: (pipeline: VkPipeline) => readonly VkPipeline[] = memoized((pipeline: VkPipeline) => {
  const found = new Set(groupsOf(pipeline.info)?.pPipelines);
  for (const other of found) for (const next of groupsOf(other.info)?.pPipelines ?? []) found.add(next);
  return [...found];
});

/** How many groups can be indexed. A pipeline without any still has its own state as group 0. */
const effectiveCount: (info: PipelineInfo) => number = memoized((info: PipelineInfo) => {
  const groups = groupsOf(info);
  return groups?.pPipelines.reduce((sum, other) => sum + effectiveCount(other.info), groups.groupCount) || 1;
});

/** Whether the create info gives all of a pipeline's state by itself. Only such a one can have groups. */
function standsAlone(info: VkGraphicsPipelineCreateInfo): boolean {
  if (librariesOf(info).length > 0) return false;
  const { requested, subsets } = ownState(info);
  if (requested === ALL_SUBSETS) return true;
  // What is left out may be what a mesh pipeline, or one that discards, does not need.
  const withEverything = ownState({ ...info, pNext: null, flags: 0 });
  return (requested & PRE_RASTERIZATION) !== 0 && subsets === withEverything.subsets;
}

/** The state of the pipeline that a list of groups is chained to. */
function parentOf(groups: object, c: CallContext): GraphicsPipeline {
  const info = c.argsOf("vkCreateGraphicsPipelines")?.pCreateInfos.find((info) => groupsOf(info) === groups);
  return ownState(info ?? unknown("objects whose creation is missing or faulty"));
}

function checkSameStages({ pGroups }: Groups, c: RuleContext): void {
  const [first] = pGroups;
  pGroups.forEach((group, i) => {
    if (isMeshGroup(group) !== isMeshGroup(first!) || stagesProblem(group) || group.stageCount === 0) return;
    if (((stagesOf(group) ^ stagesOf(first!)) & ~TASK) === 0 || stagesProblem(first!)) return;
    c.fail(
      `pGroups[${i}].pStages`,
      `has ${shaderStageNames(stagesOf(group))}, but pGroups[0] has ${shaderStageNames(stagesOf(first!))}`,
    );
  });
}

function checkReferenced(groups: Groups, c: RuleContext): void {
  groups.pPipelines.forEach((pipeline, i) => {
    if (!isGraphics(pipelineOf(pipeline))) return c.fail(`pPipelines[${i}]`, "is not a graphics pipeline");
    const difference = sharedStateDifference(parentOf(groups, c), graphicsPipelineOf(pipeline));
    if (difference) c.fail(`pPipelines[${i}]`, `differs from the new pipeline in its ${difference}`);
  });
}

function checkBindable(args: Commands["vkCmdBindPipelineShaderGroupNV"], c: RuleContext): void {
  const { commandBuffer, pipelineBindPoint, pipeline } = args;
  if (pipelineBindPoint !== GRAPHICS) return;
  const { bindPoint, flags } = pipelineOf(pipeline);
  const begun = activeTransformFeedback(c.recording);
  const excluded = isProtectedCommandBuffer(commandBuffer)
    ? vk.VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT
    : vk.VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT;
  if (bindPoint !== GRAPHICS) c.fail("pipeline", "is not a graphics pipeline");
  else if (flags & vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR) c.fail("pipeline", "is a library, which cannot be bound");
  else if (begun) c.fail("pipeline", "is bound while transform feedback is active", { related: [[begun, "began it"]] });
  else if (flags & excluded) c.fail("pipeline", `has a protected access flag that rules out ${commandBuffer}`);
  else if (!(c.queueFlags & vk.VK_QUEUE_GRAPHICS_BIT)) {
    c.fail("commandBuffer", "is for a queue family without graphics");
  }
}

function checkNoTransformFeedback(info: VkGraphicsPipelineCreateInfo, c: RuleContext): void {
  const { subsets, stages, fromBinaries } = ownState(info);
  if (!(subsets & PRE_RASTERIZATION) || fromBinaries) return;
  const all = [...stages, ...groupsOf(info)?.pGroups.flatMap(({ pStages }) => pStages) ?? []];
  const at = all.find((stage) => stage.stage < vk.VK_SHADER_STAGE_FRAGMENT_BIT && usesTransformFeedback(stage));
  if (at) c.fail("pName", `has the Xfb execution mode, which ${BINDABLE} rules out`, { at });
}

const groupCountFits = atMost<Groups>("groupCount", "maxGraphicsShaderGroupCount");

export const shaderGroups: Parts = [
  rules("VkGraphicsPipelineCreateInfo", {
    "flags-02877": (_, c) =>
      !c.gpu.feature(FEATURE) && c.fail("", `has ${BINDABLE}, which needs the deviceGeneratedCommands feature`),
    "flags-02966": checkNoTransformFeedback,
  }, { when: isIndirectBindable }),
  rules("VkGraphicsPipelineCreateInfo", {
    "libraryCount-06648": (info, c) => {
      const at = groupsOf(info)!;
      const member = at.groupCount > 0 ? "groupCount" : "pipelineCount";
      if (at[member] > 0 && !standsAlone(info)) {
        c.fail(member, "must be 0 in a pipeline that links libraries or has only part of the state", { at });
      }
    },
    "libraryCount-06649": (info, c) => {
      const at = groupsOf(info)!;
      if (at.groupCount === 0 && standsAlone(info)) {
        c.fail("groupCount", "must not be 0 in a complete pipeline", { at });
      }
    },
  }, { when: groupsOf }),
  rules(["VkRayTracingPipelineCreateInfoKHR", "VkRayTracingPipelineCreateInfoNV"], {
    "flags-02904": (info, c) => isIndirectBindable(info) && c.fail("", `must not have ${BINDABLE}`),
  }),
  rules("VkGraphicsPipelineShaderGroupsCreateInfoNV", {
    // A library must give 0, so the lower bound cannot be meant for it.
    "groupCount-02879": (groups, c) =>
      groups.groupCount > 0
        ? groupCountFits(groups, c)
        : standsAlone(parentOf(groups, c).source) && c.fail("groupCount", "must be at least 1"),
    "groupCount-02880": (groups, c) => {
      if (groups.pipelineCount === 0) return;
      const [count, most] = [effectiveCount(parentOf(groups, c).source), c.gpu.limit("maxGraphicsShaderGroupCount")];
      if (groups.groupCount <= most && count > most) {
        c.fail("pPipelines", `bring the groups to ${count}, which is above maxGraphicsShaderGroupCount (${most})`);
      }
    },
    "pGroups-02881": (groups, c) => {
      const parent = parentOf(groups, c);
      const member = groups.pGroups[0] && standsAlone(parent.source) && overriddenMember(groups.pGroups[0], parent);
      if (member) c.fail(`pGroups[0].${member}`, `must say the same as the pipeline's own ${member}`);
    },
    "pGroups-02882": each("pGroups", (group, c, groups) => checkTopology(group, c, parentOf(groups, c))),
    "pGroups-02884": checkSameStages,
    "pGroups-02885": ({ pGroups }, c) => {
      const i = pGroups.findIndex((group) => isMeshGroup(group) !== isMeshGroup(pGroups[0]!));
      if (i >= 0) c.fail(`pGroups[${i}].pStages`, "and pGroups[0] mix mesh shading with primitive shading");
    },
    "pPipelines-02886": checkReferenced,
    "deviceGeneratedCommands-02887": commandNeeds(FEATURE),
  }),
  rules("VkGraphicsShaderGroupCreateInfoNV", {
    "stageCount-02888": ({ stageCount }, c) =>
      stageCount === 0 && c.fail("stageCount", "must not be 0, as in a pipeline"),
    "pStages-02889": (group, c) => {
      const problem = stagesProblem(group);
      if (problem) c.fail("pStages", problem);
    },
    "pVertexInputState-02890": (group, c) =>
      !group.pVertexInputState && readsVertexInput(group, parentOf(c.enclosing, c)) &&
      c.fail("pVertexInputState", "must be given for a vertex stage"),
    "pTessellationState-02891": (group, c) =>
      !group.pTessellationState && readsTessellation(group, parentOf(c.enclosing, c)) &&
      c.fail("pTessellationState", "must be given for tessellation stages"),
  }),
  usedWhen(
    "VkGraphicsShaderGroupCreateInfoNV",
    "pVertexInputState",
    (group, c) => readsVertexInput(group, parentOf(c.enclosing, c)),
  ),
  usedWhen(
    "VkGraphicsShaderGroupCreateInfoNV",
    "pTessellationState",
    (group, c) => readsTessellation(group, parentOf(c.enclosing, c)),
  ),
  rules("vkCmdBindPipelineShaderGroupNV", {
    "groupIndex-02893": ({ pipeline, groupIndex }, c) =>
      groupIndex > 0 && groupIndex >= effectiveCount(pipeline.info) &&
      c.fail("groupIndex", `is not below the ${effectiveCount(pipeline.info)} shader groups of ${pipeline}`),
    "pipelineBindPoint-02894": ({ pipelineBindPoint }, c) =>
      pipelineBindPoint !== GRAPHICS && c.fail("pipelineBindPoint", "must be VK_PIPELINE_BIND_POINT_GRAPHICS"),
    "groupIndex-02895": checkBindable,
    "deviceGeneratedCommands-02896": commandNeeds(FEATURE),
  }),
  on("vkCreateGraphicsPipelines", ({ pCreateInfos, pPipelines }) => {
    pCreateInfos.forEach((info, i) => {
      for (const other of ifKnown(() => groupsOf(info))?.pPipelines ?? []) ifKnown(() => pPipelines[i])?.hold(other);
    });
  }),
];
