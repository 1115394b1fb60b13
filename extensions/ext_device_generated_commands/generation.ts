// The arguments and bound state of preprocessing and execution.
import {
  alignedTo,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  type Parts,
  positive,
  type Recording,
  recordingOf,
  type RuleContext,
  ruleGroup,
  rules,
  undecidable,
  vk,
  type VkGeneratedCommandsInfoEXT,
} from "@vklint/core";
import { isProtectedCommandBuffer, isSimultaneous } from "../vulkan/command_buffers/facts.ts";
import { type PipelineLayout, pipelineLayoutOf } from "../vulkan/descriptors/layouts.ts";
import { activeTransformFeedback } from "../vulkan/drawing/transform_feedback.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { addressInputs } from "../vulkan/memory/address_inputs.ts";
import { boundPipeline, pipelineBinding } from "../vulkan/pipelines/bound.ts";
import { graphicsPipelineOf, pipelineOf } from "../vulkan/pipelines/description.ts";
import { currentInstance, type Instance, viewMaskOf } from "../vulkan/render_pass/current.ts";
import {
  bindPointOf,
  boundShaders,
  checkStagesSupported,
  drawsWithinBound,
  EXECUTION_SET,
  FEATURE,
  GRAPHICS,
  initialShaders,
  layoutConflict,
  namesShaders,
  needsExecutionSet,
  pipelineLayoutIn,
  PUSH_CONSTANT,
  PUSH_DATA,
  SEQUENCE_INDEX,
  shaderLayoutOf,
  stagesMatchToken,
  stagesOf,
  takesNoExecutionSet,
  tokenOf,
  usesHeap,
  VERTEX_BUFFER,
} from "./facts.ts";
import { holdsRange } from "./layouts.ts";

type Info = VkGeneratedCommandsInfoEXT;
type Generation = Commands[typeof COMMANDS[number]];

const COMMANDS = ["vkCmdExecuteGeneratedCommandsEXT", "vkCmdPreprocessGeneratedCommandsEXT"] as const;
const LAYOUT = "pGeneratedCommandsInfo.indirectCommandsLayout";
const SET = "pGeneratedCommandsInfo.indirectExecutionSet";
const EXPLICIT = "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT";
const IN_STREAM = "the commands are in GPU memory";
const INDIRECT = vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT;

function isExplicit({ pGeneratedCommandsInfo }: Generation): boolean {
  return (pGeneratedCommandsInfo.indirectCommandsLayout.info.flags & vk[EXPLICIT]) !== 0;
}

function draws({ pGeneratedCommandsInfo }: Generation): boolean {
  return bindPointOf(pGeneratedCommandsInfo.indirectCommandsLayout) === GRAPHICS;
}

/** The recording whose bound state the commands are generated for. */
function stateOf(c: RuleContext): Recording | null {
  const preprocess = c.argsOf("vkCmdPreprocessGeneratedCommandsEXT");
  const recording = preprocess ? recordingOf(preprocess.stateCommandBuffer) : c.recording;
  return recording?.state === "recording" ? recording : null;
}

function setLayouts({ indirectExecutionSet }: Info): PipelineLayout[] {
  const initial = indirectExecutionSet && initialShaders(indirectExecutionSet);
  if (!initial || usesHeap(initial)) return [];
  const layout = initial.pipeline && pipelineOf(initial.pipeline).layout;
  return layout ? [pipelineLayoutOf(layout)] : initial.shaders.map(shaderLayoutOf);
}

function setHoldsRanges(type: number): Check<Info> {
  return (info, c) =>
    info.indirectExecutionSet && info.indirectCommandsLayout.info.pTokens.forEach((token, i) => {
      const range = token.type === type && token.data.pPushConstant?.updateRange;
      const layouts = range ? setLayouts(info) : [];
      if (!range || layouts.length === 0 || layouts.some((layout) => holdsRange(layout, range))) return;
      c.fail(
        "indirectExecutionSet",
        `has no push constants for the range of token ${i} of ${info.indirectCommandsLayout}`,
      );
    });
}

/**
 * A set uses descriptor heaps exactly if the command layout has no pipeline layout. A command layout that pushes
 * nothing needs no pipeline layout either way, so only push data shows that heaps are meant.
 */
function heapRule(kind: "pipelines" | "shaders", needsHeap: boolean): Check<Info> {
  return ({ indirectExecutionSet: set, indirectCommandsLayout: layout }, c) => {
    const initial = set && tokenOf(layout, EXECUTION_SET) && initialShaders(set);
    if (!initial || !initial.pipeline !== (kind === "shaders") || usesHeap(initial) === needsHeap) return;
    if (!pipelineLayoutIn(layout.info) !== needsHeap || needsHeap && !tokenOf(layout, ...PUSH_DATA)) return;
    const [uses, has] = needsHeap ? ["do not use", "no"] : ["use", "a"];
    c.fail(
      "indirectExecutionSet",
      `has ${kind} that ${uses} descriptor heaps, but ${layout} has ${has} pipeline layout`,
    );
  };
}

function usageRule(
  member: "indirectAddress" | "preprocessAddress" | "sequenceCountAddress",
  usage: bigint,
): Check<Info> {
  return (info, c) => info[member] !== 0 && checkAddressUsage(c, member, info[member], usage);
}

const initialStateBound: Check<Generation> = ({ pGeneratedCommandsInfo: info }, c) => {
  const { indirectExecutionSet: set, indirectCommandsLayout: layout } = info;
  const recording = set && tokenOf(layout, EXECUTION_SET) && stateOf(c);
  if (!recording) return;
  const [initial, bound] = [initialShaders(set!), boundShaders(recording, bindPointOf(layout))];
  const missing = initial.pipeline
    ? initial.pipeline !== bound.pipeline && initial.pipeline
    : initial.shaders.find((shader) => !bound.shaders.includes(shader));
  if (!missing) return;
  c.fail(SET, `starts with ${missing}, which is not bound in ${recording.commandBuffer}`, {
    related: [[pipelineBinding(recording, bindPointOf(layout)).site, "last bound here"]],
  });
};

const notProtected: Check<Generation> = ({ commandBuffer }, c) =>
  isProtectedCommandBuffer(commandBuffer) && c.fail("commandBuffer", "must not be protected");

const stagesSupported: Check<Generation> = ({ pGeneratedCommandsInfo: { shaderStages } }, c) =>
  checkStagesSupported(c, "pGeneratedCommandsInfo.shaderStages", shaderStages, "");

function hasDensityMap(instance: Instance): boolean {
  if (instance.kind !== "pass") {
    return !!instance.info && !!chained(instance.info, "VkRenderingFragmentDensityMapAttachmentInfoEXT")?.imageView;
  }
  const map = chained(instance.renderPass.info, "VkRenderPassFragmentDensityMapCreateInfoEXT");
  return map !== null && map.fragmentDensityMapAttachment.attachment !== vk.VK_ATTACHMENT_UNUSED;
}

export const generation: Parts = [
  rules("VkGeneratedCommandsInfoEXT", {
    "indirectAddress-parameter": ({ indirectAddress }, c) =>
      indirectAddress === 0 && c.fail("indirectAddress", "must be an address in a buffer"),
    "indirectAddress-11074": alignedTo("indirectAddress", 4),
    "indirectAddress-12407": usageRule("indirectAddress", INDIRECT),
    "indirectAddressSize-11077": positive("indirectAddressSize"),
    "sequenceCountAddress-11072": usageRule("sequenceCountAddress", INDIRECT),
    "sequenceCountAddress-11073": alignedTo("sequenceCountAddress", 4),
    "preprocessAddress-11069": usageRule("preprocessAddress", vk.VK_BUFFER_USAGE_2_PREPROCESS_BUFFER_BIT_EXT),
    "maxSequenceCount-10246": positive("maxSequenceCount"),
    "maxDrawCount-11078": drawsWithinBound,
    "indirectCommandsLayout-11083": needsExecutionSet,
    "indirectCommandsLayout-10241": takesNoExecutionSet,
    "indirectCommandsLayout-11002": stagesMatchToken,
    "indirectExecutionSet-11080": namesShaders,
    "indirectCommandsLayout-11065": setHoldsRanges(PUSH_CONSTANT),
    "indirectCommandsLayout-11066": setHoldsRanges(SEQUENCE_INDEX),
    "indirectCommandsLayout-11144": (info, c) => {
      const layout = info.indirectCommandsLayout;
      const own = tokenOf(layout, EXECUTION_SET) && pipelineLayoutIn(layout.info);
      const conflict = own && setLayouts(info).map((each) => layoutConflict(own, each)).find(Boolean);
      if (conflict) {
        c.fail("indirectExecutionSet", `has a layout that is not compatible with that of ${layout}: ${conflict}`);
      }
    },
    "indirectCommandsLayout-11328": heapRule("pipelines", true),
    "indirectCommandsLayout-11329": heapRule("pipelines", false),
    "indirectCommandsLayout-11330": heapRule("shaders", true),
    "indirectCommandsLayout-11331": heapRule("shaders", false),
    "indirectCommandsLayout-11079": ({ indirectCommandsLayout }, c) => {
      const recording = tokenOf(indirectCommandsLayout, VERTEX_BUFFER) && stateOf(c);
      const pipeline = recording && boundPipeline(recording, GRAPHICS);
      if (!pipeline) return;
      const { dynamic } = pipelineOf(pipeline);
      // Dynamic vertex input includes the strides.
      if (
        dynamic.has(vk.VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE) ||
        dynamic.has(vk.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT)
      ) return;
      c.fail(
        "indirectCommandsLayout",
        `binds vertex buffers, but the strides of the bound ${pipeline} are not dynamic`,
      );
    },
  }),
  ruleGroup(
    "VkGeneratedCommandsInfoEXT",
    ["VUID-VkIndirectCommandsVertexBufferTokenEXT-vertexBindingUnit-11134"],
    (info, c) => {
      const recording = tokenOf(info.indirectCommandsLayout, VERTEX_BUFFER) && stateOf(c);
      const pipeline = recording && boundPipeline(recording, GRAPHICS);
      const bindings = pipeline && graphicsPipelineOf(pipeline).vertexInput?.pVertexBindingDescriptions;
      if (!bindings?.length) return;
      for (const { type, data } of info.indirectCommandsLayout.info.pTokens) {
        const unit = type === VERTEX_BUFFER ? data.pVertexBuffer!.vertexBindingUnit : 0;
        if (unit < bindings.length || bindings.some(({ binding }) => binding === unit)) continue;
        c.fail("indirectCommandsLayout", `binds a vertex buffer to binding ${unit}, which ${pipeline} does not have`);
      }
    },
  ),
  addressInputs(
    COMMANDS,
    ({ pGeneratedCommandsInfo: info }) =>
      (["indirectAddress", "preprocessAddress", "sequenceCountAddress"] as const)
        .map((member) => [`pGeneratedCommandsInfo.${member}`, info[member]]),
  ),
  rules("vkCmdPreprocessGeneratedCommandsEXT", {
    "commandBuffer-11081": notProtected,
    "pGeneratedCommandsInfo-11082": (args, c) => !isExplicit(args) && c.fail(LAYOUT, `was created without ${EXPLICIT}`),
    "indirectCommandsLayout-11084": initialStateBound,
    "stateCommandBuffer-11138": (_, c) => !stateOf(c) && c.fail("stateCommandBuffer", "is not being recorded"),
    "deviceGeneratedCommands-11087": commandNeeds(FEATURE),
    "supportedIndirectCommandsShaderStages-11088": stagesSupported,
  }),
  rules("vkCmdExecuteGeneratedCommandsEXT", {
    "commandBuffer-11045": notProtected,
    "isPreprocessed-11047": (args, c) =>
      args.isPreprocessed && !isExplicit(args) &&
      c.fail(LAYOUT, `was created without ${EXPLICIT}, but isPreprocessed is set`),
    "indirectCommandsLayout-11141": (args, c) =>
      !args.isPreprocessed && isExplicit(args) &&
      c.fail("isPreprocessed", `must be set, as ${args.pGeneratedCommandsInfo.indirectCommandsLayout} has ${EXPLICIT}`),
    "indirectCommandsLayout-11053": initialStateBound,
    "indirectCommandsLayout-11056": (args, c) => {
      const instance = currentInstance(c.recording);
      if (instance && hasDensityMap(instance) && draws(args)) c.fail(LAYOUT, "cannot draw with a fragment density map");
    },
    "deviceGeneratedCommandsTransformFeedback-11057": (_, c) =>
      activeTransformFeedback(c.recording) && !c.gpu.limit("deviceGeneratedCommandsTransformFeedback") &&
      c.fail(
        "commandBuffer",
        "has transform feedback active, but the device lacks deviceGeneratedCommandsTransformFeedback",
      ),
    "indirectExecutionSet-11058": ({ pGeneratedCommandsInfo }, c) =>
      pGeneratedCommandsInfo.indirectExecutionSet && activeTransformFeedback(c.recording) &&
      c.fail(SET, "must be null while transform feedback is active"),
    "deviceGeneratedCommands-11059": commandNeeds(FEATURE),
    "supportedIndirectCommandsShaderStages-11060": ({ pGeneratedCommandsInfo: info }, c) =>
      checkStagesSupported(
        c,
        "commandBuffer",
        stagesOf(boundShaders(c.recording, bindPointOf(info.indirectCommandsLayout))),
        "",
      ),
    "supportedIndirectCommandsShaderStages-11061": stagesSupported,
    "None-11062": ({ pGeneratedCommandsInfo }, c) => {
      const instance = pGeneratedCommandsInfo.indirectExecutionSet && currentInstance(c.recording);
      if (instance && viewMaskOf(instance) !== 0) c.fail(SET, "must be null with multiview");
    },
    "commandBuffer-11143": (_, c) =>
      isSimultaneous(c.recording) &&
      c.fail("commandBuffer", "was begun with VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT", {
        related: [[c.recording.begun, "begun here"]],
      }),
    "indirectCommandsLayout-10769": (args, c) =>
      !c.recording.insideRenderPass && draws(args) && c.fail(LAYOUT, "draws, but no render pass instance is open"),
    "indirectCommandsLayout-12202": (args, c) =>
      c.recording.insideRenderPass && !draws(args) &&
      c.fail(LAYOUT, "does not draw, but a render pass instance is open"),
  }),
  undecidable("VkBindIndexBufferIndirectCommandEXT", { "None-11117": IN_STREAM, "bufferAddress-11118": IN_STREAM }),
  undecidable("VkBindVertexBufferIndirectCommandEXT", { "None-11120": IN_STREAM }),
  undecidable("VkDrawIndirectCountIndirectCommandEXT", { "None-11122": IN_STREAM }),
  undecidable("VkGeneratedCommandsInfoEXT", { "sequenceCountAddress-11068": "the count is in GPU memory" }),
  undecidable("vkCmdExecuteGeneratedCommandsEXT", {
    "indirectCommandsLayout-11004": "the shaders are chosen by data in GPU memory",
    "isPreprocessed-10198": "the predicate is in GPU memory",
  }),
];
