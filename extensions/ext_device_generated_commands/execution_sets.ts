// Execution sets: the pipelines or shaders that generated commands choose from.
import {
  atMost,
  type Check,
  commandNeeds,
  type Commands,
  enumName,
  type Parts,
  positive,
  type RuleContext,
  ruleGroup,
  rules,
  undecidable,
  vk,
  type VkIndirectExecutionSetPipelineInfoEXT,
  type VkIndirectExecutionSetShaderInfoEXT,
  type VkPipeline,
  type VkShaderEXT,
} from "@vklint/core";
import { pipelineLayoutOf, type SetLayout, setLayoutDifference, setLayoutOf } from "../vulkan/descriptors/layouts.ts";
import { DYNAMIC_TYPES, typeName } from "../vulkan/descriptors/types.ts";
import { checkDistinct, usesDescriptorHeap } from "../vulkan/pipelines/checks.ts";
import { type GraphicsPipeline, isGraphics, isStatic, pipelineOf } from "../vulkan/pipelines/description.ts";
import { shaderStageNames } from "../vulkan/pipelines/subsets.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import {
  checkStagesSupported,
  COMPUTE,
  FEATURE,
  GRAPHICS,
  initialShaders,
  layoutConflict,
  RAY_STAGES,
  RAY_TRACING,
  shaderLayoutOf,
  shaderUsesHeap,
} from "./facts.ts";

type PipelineUpdate = Commands["vkUpdateIndirectExecutionSetPipelineEXT"];
type ShaderUpdate = Commands["vkUpdateIndirectExecutionSetShaderEXT"];
type Problem = string | false | null | undefined;

const PIPELINES = vk.VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT;
const SHADERS = vk.VK_INDIRECT_EXECUTION_SET_INFO_TYPE_SHADER_OBJECTS_EXT;
const CHOSEN_ON_DEVICE = "which members are in use is chosen by data in GPU memory";

/** States that are one value, each with the way to read it. */
const SIMPLE_STATES: readonly (readonly [state: number, read: (pipeline: GraphicsPipeline) => unknown])[] = [
  [vk.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY, (p) => p.inputAssembly?.topology],
  [vk.VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE, (p) => p.inputAssembly?.primitiveRestartEnable],
  [vk.VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT, (p) => p.tessellation?.patchControlPoints],
  [vk.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE, (p) => p.discards],
  [vk.VK_DYNAMIC_STATE_POLYGON_MODE_EXT, (p) => p.rasterization?.polygonMode],
  [vk.VK_DYNAMIC_STATE_CULL_MODE, (p) => p.rasterization?.cullMode],
  [vk.VK_DYNAMIC_STATE_FRONT_FACE, (p) => p.rasterization?.frontFace],
  [vk.VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE, (p) => p.rasterization?.depthBiasEnable],
  [vk.VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT, (p) => p.multisample?.rasterizationSamples],
  [vk.VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE, (p) => p.depthStencil?.depthTestEnable],
  [vk.VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE, (p) => p.depthStencil?.depthWriteEnable],
  [vk.VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE, (p) => p.depthStencil?.stencilTestEnable],
];

function stateDifference(pipeline: VkPipeline, initial: VkPipeline): Problem {
  const [a, b] = [pipelineOf(pipeline), pipelineOf(initial)];
  const [odd] = a.dynamic.symmetricDifference(b.dynamic);
  if (odd !== undefined) return `differs from ${initial} in whether ${enumName("VkDynamicState", odd)} is dynamic`;
  if (!isGraphics(a) || !isGraphics(b)) return false;
  const [state] =
    SIMPLE_STATES.find(([state, read]) => isStatic(a, state) && isStatic(b, state) && read(a) !== read(b)) ?? [];
  return state !== undefined && `differs from ${initial} in its static value for ${enumName("VkDynamicState", state)}`;
}

function checkBindablePipeline(c: RuleContext, path: string, pipeline: VkPipeline): void {
  if (pipelineOf(pipeline).flags & vk.VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT) return;
  c.fail(path, "was created without VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT");
}

function checkBindableShader(c: RuleContext, path: string, shader: VkShaderEXT): void {
  if (shader.info.flags & vk.VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT) return;
  c.fail(path, "was created without VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT");
}

function checkNoDynamicBuffers(c: RuleContext, path: string, sets: readonly (SetLayout | null)[]): void {
  const binding = sets.flatMap((set) => set?.bindings ?? []).find(({ type }) => DYNAMIC_TYPES.includes(type));
  if (binding) c.fail(path, `has a ${typeName(binding.type)} at binding ${binding.number}, which a set cannot use`);
}

function bindPointNeeds(bindPoint: number, stages: number): Check<VkIndirectExecutionSetPipelineInfoEXT> {
  return ({ initialPipeline }, c) =>
    pipelineOf(initialPipeline).bindPoint === bindPoint &&
    !(c.gpu.limit("supportedIndirectCommandsShaderStagesPipelineBinding") & stages) &&
    c.fail("initialPipeline", "is of a kind that supportedIndirectCommandsShaderStagesPipelineBinding leaves out");
}

function heapProblem(has: boolean, other: VkPipeline | VkShaderEXT): string {
  return `was created ${has ? "with" : "without"} the descriptor heap flag, unlike ${other}`;
}

function followFirst(firstHas: boolean): Check<VkIndirectExecutionSetShaderInfoEXT> {
  return ({ pInitialShaders: shaders }, c) => {
    const odd = shaders.findIndex((shader) => shaderUsesHeap(shader) !== firstHas);
    if (odd > 0) c.fail(`pInitialShaders[${odd}]`, heapProblem(!firstHas, shaders[0]!));
  };
}

function ofType(type: number): Check<PipelineUpdate | ShaderUpdate> {
  return ({ indirectExecutionSet: { info } }, c) =>
    info.type !== type &&
    c.fail("indirectExecutionSet", `has the type ${enumName("VkIndirectExecutionSetInfoTypeEXT", info.type)}`);
}

const distinctIndices: Check<PipelineUpdate | ShaderUpdate> = ({ pExecutionSetWrites }, c) =>
  checkDistinct<{ index: number }>(c, pExecutionSetWrites, (i) => `pExecutionSetWrites[${i}].index`, (w) => w.index);

function capacityOf({ indirectExecutionSet: { info: { type, info } } }: PipelineUpdate | ShaderUpdate): number {
  return type === PIPELINES ? info.pPipelineInfo!.maxPipelineCount : info.pShaderInfo!.maxShaderCount;
}

const indicesFit: Check<PipelineUpdate | ShaderUpdate> = (args, c) =>
  args.pExecutionSetWrites.forEach(({ index }, i) =>
    index >= capacityOf(args) &&
    c.fail(
      `pExecutionSetWrites[${i}].index`,
      `is outside the ${counted(capacityOf(args), "slot")} of ${args.indirectExecutionSet}`,
    )
  );

/** Compares each written pipeline with the set's initial one. */
function eachPipeline(problem: (pipeline: VkPipeline, initial: VkPipeline) => Problem): Check<PipelineUpdate> {
  return ({ indirectExecutionSet, pExecutionSetWrites }, c) => {
    const initial = initialShaders(indirectExecutionSet).pipeline;
    pExecutionSetWrites.forEach(({ pipeline }, i) => {
      const found = initial && pipeline !== initial && problem(pipeline, initial);
      if (found) c.fail(`pExecutionSetWrites[${i}].pipeline`, found);
    });
  };
}

/** Compares each written shader with the set's initial one of its stage. */
function eachShader(problem: (shader: VkShaderEXT, initial: VkShaderEXT | undefined) => Problem): Check<ShaderUpdate> {
  return ({ indirectExecutionSet, pExecutionSetWrites }, c) => {
    const { pipeline, shaders } = initialShaders(indirectExecutionSet);
    pExecutionSetWrites.forEach(({ shader }, i) => {
      const found = !pipeline && problem(shader, shaders.find(({ info }) => info.stage === shader.info.stage));
      if (found) c.fail(`pExecutionSetWrites[${i}].shader`, found);
    });
  };
}

function pipelinesFollow(has: boolean): Check<PipelineUpdate> {
  return eachPipeline((pipeline, initial) =>
    usesDescriptorHeap(initial.info) === has && usesDescriptorHeap(pipeline.info) !== has && heapProblem(!has, initial)
  );
}

function shadersFollow(has: boolean): Check<ShaderUpdate> {
  return eachShader((shader, initial) =>
    initial && shaderUsesHeap(initial) === has && shaderUsesHeap(shader) !== has && heapProblem(!has, initial)
  );
}

export const executionSets: Parts = [
  rules("vkCreateIndirectExecutionSetEXT", { "deviceGeneratedCommands-11013": commandNeeds(FEATURE) }),
  rules("VkIndirectExecutionSetCreateInfoEXT", {
    "maxIndirectShaderObjectCount-11014": ({ type }, c) => {
      if (type !== SHADERS) return;
      if (!c.gpu.feature("shaderObject")) c.fail("type", "needs the shaderObject feature, which is not enabled");
      else if (c.gpu.limit("maxIndirectShaderObjectCount") === 0) {
        c.fail("type", "needs a maxIndirectShaderObjectCount above 0");
      }
    },
  }),
  rules("VkIndirectExecutionSetPipelineInfoEXT", {
    "supportedIndirectCommandsShaderStagesPipelineBinding-11015": bindPointNeeds(
      COMPUTE,
      vk.VK_SHADER_STAGE_COMPUTE_BIT,
    ),
    "supportedIndirectCommandsShaderStagesPipelineBinding-11016": bindPointNeeds(
      GRAPHICS,
      vk.VK_SHADER_STAGE_FRAGMENT_BIT,
    ),
    "supportedIndirectCommandsShaderStagesPipelineBinding-11017": bindPointNeeds(RAY_TRACING, RAY_STAGES),
    "maxPipelineCount-11018": (info, c) =>
      (info.maxPipelineCount === 0
        ? positive<typeof info>("maxPipelineCount")
        : atMost<typeof info>("maxPipelineCount", "maxIndirectPipelineCount"))(info, c),
    "initialPipeline-11019": ({ initialPipeline }, c) => {
      const { layout } = pipelineOf(initialPipeline);
      if (layout) checkNoDynamicBuffers(c, "initialPipeline", pipelineLayoutOf(layout).sets);
    },
    "initialPipeline-11153": ({ initialPipeline }, c) => checkBindablePipeline(c, "initialPipeline", initialPipeline),
  }),
  rules("VkIndirectExecutionSetShaderInfoEXT", {
    "pInitialShaders-11020": ({ pInitialShaders }, c) =>
      pInitialShaders.forEach(({ info }, i) =>
        checkStagesSupported(c, `pInitialShaders[${i}]`, info.stage, "ShaderBinding")
      ),
    "maxShaderCount-11021": positive("maxShaderCount"),
    "maxShaderCount-11022": atMost("maxShaderCount", "maxIndirectShaderObjectCount"),
    "maxShaderCount-11036": ({ maxShaderCount, shaderCount }, c) =>
      maxShaderCount > 0 && maxShaderCount < shaderCount &&
      c.fail("maxShaderCount", `is below shaderCount (${shaderCount})`),
    "stage-11023": ({ pInitialShaders }, c) => checkOnePerStage(c, "pInitialShaders", pInitialShaders),
    "pInitialShaders-11154": ({ pInitialShaders }, c) =>
      pInitialShaders.forEach((shader, i) => checkBindableShader(c, `pInitialShaders[${i}]`, shader)),
    "pSetLayoutInfos-10929": ({ pSetLayoutInfos, pInitialShaders }, c) =>
      pSetLayoutInfos?.forEach(({ pSetLayouts }, i) =>
        pSetLayouts.forEach((given, set) => {
          const own = shaderLayoutOf(pInitialShaders[i]!).sets[set];
          const difference = given && own && setLayoutDifference(setLayoutOf(given), own);
          if (!difference) return;
          c.fail(`pSetLayoutInfos[${i}].pSetLayouts[${set}]`, `is not that of ${pInitialShaders[i]}: ${difference}`);
        })
      ),
    "pInitialShaders-11321": followFirst(true),
    "pInitialShaders-11322": followFirst(false),
    "pInitialShaders-11323": ({ pSetLayoutInfos, pInitialShaders }, c) =>
      pSetLayoutInfos && pInitialShaders.some(shaderUsesHeap) &&
      c.fail("pSetLayoutInfos", "must be null, as the shaders use descriptor heaps"),
  }),
  rules("VkIndirectExecutionSetShaderLayoutInfoEXT", {
    "pSetLayouts-11024": ({ pSetLayouts }, c) =>
      pSetLayouts.forEach((set, i) => set && checkNoDynamicBuffers(c, `pSetLayouts[${i}]`, [setLayoutOf(set)])),
  }),
  rules("VkWriteIndirectExecutionSetPipelineEXT", {
    "pipeline-11027": ({ pipeline }, c) => checkBindablePipeline(c, "pipeline", pipeline),
    "pipeline-11030": ({ pipeline }, c) =>
      checkStagesSupported(c, "pipeline", pipelineOf(pipeline).stageMask, "PipelineBinding"),
  }),
  rules("VkWriteIndirectExecutionSetShaderEXT", {
    "shader-11032": ({ shader }, c) => checkBindableShader(c, "shader", shader),
  }),
  ruleGroup(
    "vkUpdateIndirectExecutionSetPipelineEXT",
    ["VUID-VkWriteIndirectExecutionSetPipelineEXT-index-11026"],
    indicesFit,
  ),
  ruleGroup(
    "vkUpdateIndirectExecutionSetShaderEXT",
    ["VUID-VkWriteIndirectExecutionSetShaderEXT-index-11031"],
    indicesFit,
  ),
  ruleGroup(
    "vkUpdateIndirectExecutionSetShaderEXT",
    ["VUID-VkWriteIndirectExecutionSetShaderEXT-pInitialShaders-11033"],
    eachShader(({ info }, initial) =>
      !initial && `has the stage ${shaderStageNames(info.stage)}, which no initial shader has`
    ),
  ),
  rules("vkUpdateIndirectExecutionSetPipelineEXT", {
    "indirectExecutionSet-11035": ofType(PIPELINES),
    "executionSetWriteCount-11037": (args, c) =>
      args.executionSetWriteCount > capacityOf(args) &&
      c.fail(
        "executionSetWriteCount",
        `is above the ${counted(capacityOf(args), "slot")} of ${args.indirectExecutionSet}`,
      ),
    "pExecutionSetWrites-11042": distinctIndices,
    "initialPipeline-11324": pipelinesFollow(false),
    "initialPipeline-11325": pipelinesFollow(true),
    "None-11039": eachPipeline((pipeline, initial) => {
      const [a, b] = [pipelineOf(pipeline).layout, pipelineOf(initial).layout];
      const conflict = a && b && layoutConflict(pipelineLayoutOf(a), pipelineLayoutOf(b));
      return conflict && `has ${a}, which is not compatible with ${b} of ${initial}: ${conflict}`;
    }),
    "None-11040": eachPipeline(stateDifference),
    "initialPipeline-11152": eachPipeline((pipeline, initial) => {
      const [a, b] = [pipelineOf(pipeline).stageMask, pipelineOf(initial).stageMask];
      return a !== b && `has the stages ${shaderStageNames(a)}, but ${initial} has ${shaderStageNames(b)}`;
    }),
  }),
  rules("vkUpdateIndirectExecutionSetShaderEXT", {
    "indirectExecutionSet-11041": ofType(SHADERS),
    "pExecutionSetWrites-11043": distinctIndices,
    "pInitialShaders-11326": shadersFollow(false),
    "pInitialShaders-11327": shadersFollow(true),
    "pExecutionSetWrites-11140": eachShader((shader, initial) => {
      if (!initial || shaderUsesHeap(initial) || shaderUsesHeap(shader)) return false;
      const conflict = layoutConflict(shaderLayoutOf(shader), shaderLayoutOf(initial));
      return conflict && `has a layout that is not compatible with that of ${initial}: ${conflict}`;
    }),
  }),
  undecidable("VkWriteIndirectExecutionSetPipelineEXT", { "index-11029": CHOSEN_ON_DEVICE }),
  undecidable("VkWriteIndirectExecutionSetShaderEXT", { "index-11034": CHOSEN_ON_DEVICE }),
  undecidable("vkUpdateIndirectExecutionSetPipelineEXT", { "None-11038": CHOSEN_ON_DEVICE }),
  undecidable("vkUpdateIndirectExecutionSetShaderEXT", { "None-11044": CHOSEN_ON_DEVICE }),
  undecidable("vkCmdExecuteGeneratedCommandsEXT", { "isPreprocessed-11055": CHOSEN_ON_DEVICE }),
  rules("VkGeneratedCommandsShaderInfoEXT", {
    "pShaders-11127": ({ pShaders }, c) => checkOnePerStage(c, "pShaders", pShaders),
  }),
];

function checkOnePerStage(c: RuleContext, member: string, shaders: readonly VkShaderEXT[]): void {
  shaders.forEach(({ info: { stage } }, i) => {
    const first = shaders.findIndex(({ info }) => info.stage === stage);
    if (first < i) c.fail(`${member}[${i}]`, `has the stage ${shaderStageNames(stage)}, as does element ${first}`);
  });
}
