import {
  alignedTo,
  type Check,
  commandNeeds,
  type Commands,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  undecidable,
  unknown,
  vk,
  type VkCommandBuffer,
  type VkGeneratedCommandsInfoNV,
} from "@vklint/core";
import { activeTransformFeedback } from "../vulkan/drawing/transform_feedback.ts";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { needsBoundMemory } from "../vulkan/memory/binding.ts";
import { pipelineBinding } from "../vulkan/pipelines/bound.ts";
import { pipelineOf } from "../vulkan/pipelines/description.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";
import { checkIndirectBindable, FEATURE, hasToken, isIndirectBindable, layoutDifference } from "./facts.ts";
import { hasEntryPoint } from "./shader_code.ts";
import { groupsOf, referencedPipelines } from "./shader_groups.ts";

type Info = VkGeneratedCommandsInfoNV;

const INDIRECT = vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
const IN_GPU_MEMORY = "the struct is token data, which is in GPU memory";

function switchesGroups({ indirectCommandsLayout }: Info): boolean {
  return hasToken(indirectCommandsLayout, vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV);
}

function checkUnprotected({ commandBuffer }: { readonly commandBuffer: VkCommandBuffer }, c: RuleContext): void {
  if (isProtectedCommandBuffer(commandBuffer)) c.fail("commandBuffer", "must not come from a protected pool");
}

function checkBound(
  { pGeneratedCommandsInfo: info }: Commands["vkCmdExecuteGeneratedCommandsNV"],
  c: RuleContext,
): void {
  const { pipeline, site } = pipelineBinding(c.recording, info.pipelineBindPoint);
  if (pipeline === info.pipeline) return;
  // A pipeline token takes the place of the member, which must then be null.
  if (hasToken(info.indirectCommandsLayout, vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV)) return;
  const problem = pipeline ? `is not the bound ${pipeline}` : "is not bound";
  c.fail("pGeneratedCommandsInfo.pipeline", problem, { related: [[site, "changed the binding"]] });
}

function checkPushLayouts({ pipeline, indirectCommandsLayout }: Info, c: RuleContext): void {
  for (const { tokenType, pushconstantPipelineLayout: pushed } of indirectCommandsLayout.info.pTokens) {
    if (tokenType !== vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NV || !pipeline || !pushed) continue;
    const layout = pipelineOf(pipeline).layout ?? unknown("layouts of linked pipelines");
    const difference = layoutDifference(layout, pushed);
    if (!difference) continue;
    return c.fail(
      "pipeline",
      `has ${layout}, but ${indirectCommandsLayout} pushes constants to ${pushed}: ${difference}`,
    );
  }
}

function checkIndexBufferGiven({ indirectCommandsLayout: layout, sequencesIndexBuffer }: Info, c: RuleContext): void {
  const indexed = (layout.info.flags & vk.VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV) !== 0;
  if (indexed === (sequencesIndexBuffer !== null)) return;
  c.fail(
    "sequencesIndexBuffer",
    `must be ${indexed ? "given" : "null"}, as ${layout} ${indexed ? "has" : "lacks"} ` +
      "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV",
  );
}

/** The two mesh extensions share their stage bits, so only the shader's code tells which one it is written for. */
function needsMeshModel(token: number, model: "MeshNV" | "MeshEXT"): Check<Info> {
  return ({ pipeline, indirectCommandsLayout }, c) => {
    if (!pipeline || !hasToken(indirectCommandsLayout, token)) return;
    const mesh = pipelineOf(pipeline).stages.find(({ stage }) => stage === vk.VK_SHADER_STAGE_MESH_BIT_EXT);
    const extension = model === "MeshNV" ? "VK_NV_mesh_shader" : "VK_EXT_mesh_shader";
    const other = model === "MeshNV" ? "VK_EXT_mesh_shader" : "VK_NV_mesh_shader";
    if (mesh && c.gpu.enabled(extension) && (!c.gpu.enabled(other) || hasEntryPoint(mesh, model))) return;
    c.fail("pipeline", `has no ${model} shader for the draws of ${indirectCommandsLayout}`);
  };
}

function alignedIfGiven(buffer: "sequencesCountBuffer" | "sequencesIndexBuffer", aligned: Check<Info>): Check<Info> {
  return (info, c) => info[buffer] && aligned(info, c);
}

export const generation: Parts = [
  rules("vkCmdPreprocessGeneratedCommandsNV", { "commandBuffer-02974": checkUnprotected }),
  rules("vkCmdExecuteGeneratedCommandsNV", {
    "commandBuffer-02970": checkUnprotected,
    "pipeline-02909": checkBound,
    "None-02910": (_, c) => {
      const begun = activeTransformFeedback(c.recording);
      if (begun) c.fail("commandBuffer", "has transform feedback active", { related: [[begun, "began it"]] });
    },
    "deviceGeneratedCommands-02911": commandNeeds(FEATURE),
  }),
  rules("VkIndirectCommandsStreamNV", {
    "buffer-02942": needsUsage("buffer", INDIRECT),
    "offset-02943": alignedTo("offset", "minIndirectCommandsBufferOffsetAlignment"),
    "buffer-02975": needsBoundMemory("buffer"),
  }),
  rules("VkGeneratedCommandsInfoNV", {
    "indirectCommandsLayout-02913": (info, c) =>
      info.pipeline && switchesGroups(info) && !groupsOf(info.pipeline.info) &&
      c.fail("pipeline", `has no shader groups for ${info.indirectCommandsLayout} to choose from`),
    "indirectCommandsLayout-02914": (info, c) => switchesGroups(info) && checkIndirectBindable(info, c),
    "indirectCommandsLayout-02915": checkPushLayouts,
    "streamCount-02916": ({ streamCount, indirectCommandsLayout: layout }, c) =>
      streamCount !== layout.info.streamCount &&
      c.fail("streamCount", `is not the streamCount of ${layout} (${layout.info.streamCount})`),
    "preprocessBuffer-02918": needsUsage("preprocessBuffer", INDIRECT),
    "preprocessOffset-02919": alignedTo("preprocessOffset", "minIndirectCommandsBufferOffsetAlignment"),
    "preprocessBuffer-02971": needsBoundMemory("preprocessBuffer"),
    "sequencesCountBuffer-02922": needsUsage("sequencesCountBuffer", INDIRECT),
    "sequencesCountBuffer-02923": alignedIfGiven(
      "sequencesCountBuffer",
      alignedTo("sequencesCountOffset", "minSequencesCountBufferOffsetAlignment"),
    ),
    "sequencesCountBuffer-02972": needsBoundMemory("sequencesCountBuffer"),
    "sequencesIndexBuffer-02924": checkIndexBufferGiven,
    "sequencesIndexBuffer-02925": needsUsage("sequencesIndexBuffer", INDIRECT),
    "sequencesIndexBuffer-02926": alignedIfGiven(
      "sequencesIndexBuffer",
      alignedTo("sequencesIndexOffset", "minSequencesIndexBufferOffsetAlignment"),
    ),
    "sequencesIndexBuffer-02973": needsBoundMemory("sequencesIndexBuffer"),
    "indirectCommandsLayout-07078": needsMeshModel(vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_TASKS_NV, "MeshNV"),
    "indirectCommandsLayout-07079": needsMeshModel(vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV, "MeshEXT"),
  }),
  // 02914 speaks for the pipeline itself, which leaves those that it references to this rule.
  ruleGroup("VkGeneratedCommandsInfoNV", ["VUID-VkBindShaderGroupIndirectCommandNV-None-02944"], (info, c) => {
    if (!info.pipeline || !switchesGroups(info)) return;
    const unfit = referencedPipelines(info.pipeline).find((pipeline) => !isIndirectBindable(pipeline.info));
    if (unfit) c.fail("pipeline", `references ${unfit}, which lacks VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV`);
  }),
  undecidable("VkGeneratedCommandsInfoNV", {
    "sequencesCountBuffer-02921": "it gives a permission, which no call can break",
  }),
  undecidable("VkBindShaderGroupIndirectCommandNV", { "index-02945": IN_GPU_MEMORY }),
  undecidable("VkBindIndexBufferIndirectCommandNV", {
    "None-02946": IN_GPU_MEMORY,
    "bufferAddress-02947": IN_GPU_MEMORY,
  }),
  undecidable("VkBindVertexBufferIndirectCommandNV", { "None-02949": IN_GPU_MEMORY }),
];
