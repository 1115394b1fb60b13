// Which stages, state structs and dynamic states a graphics pipeline must and may have.
import { enumName, type FeatureName, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import {
  checkDistinct,
  checkHandle,
  checkPresent,
  failStage,
  forbidsStates,
  graphicsRules,
  type PipelineCheck,
  statesSubsets,
  usesDescriptorHeap,
  whollyDynamic,
} from "./checks.ts";
import { type GraphicsPipeline, linkedState, needsDepthStencil } from "./description.ts";
import {
  ALL_SUBSETS,
  type DynamicName,
  FRAGMENT_OUTPUT,
  FRAGMENT_SHADER,
  FRAGMENT_STAGE,
  MESH_STAGE,
  PRE_RASTERIZATION,
  PRE_RASTERIZATION_STAGES,
  SHADER_SUBSETS,
  TESSELLATION_STAGES,
  VERTEX_INPUT,
  VERTEX_STAGE,
} from "./subsets.ts";
import { isDynamic, type StatePointer } from "./used_state.ts";

const PATCHES = vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST;
const CONTROL = vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
const EVALUATION = vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;

/** The state pointer must not be NULL if `isNeeded`, which gives the reason. */
function required(
  pointer: StatePointer,
  isNeeded: (own: GraphicsPipeline, c: RuleContext) => unknown,
  why: string,
): PipelineCheck {
  return (own, c) => !own.source[pointer] && isNeeded(own, c) && c.fail(pointer, `is needed, as ${why}`);
}

function needsMultisample(own: GraphicsPipeline, c: RuleContext): boolean {
  return !whollyDynamic(own, c, "RASTERIZATION_SAMPLES_EXT", "SAMPLE_MASK_EXT", "ALPHA_TO_COVERAGE_ENABLE_EXT") ||
    !isDynamic(own, "ALPHA_TO_ONE_ENABLE_EXT") && c.gpu.feature("alphaToOne");
}

function depthStencilRequired(applies: (own: GraphicsPipeline) => unknown, why: string): PipelineCheck {
  const states = [
    "DEPTH_TEST_ENABLE",
    "DEPTH_WRITE_ENABLE",
    "DEPTH_COMPARE_OP",
    "DEPTH_BOUNDS_TEST_ENABLE",
    "STENCIL_TEST_ENABLE",
    "STENCIL_OP",
    "DEPTH_BOUNDS",
  ] as const;
  return required(
    "pDepthStencilState",
    (own, c) => applies(own) && needsDepthStencil(own) && !whollyDynamic(own, c, ...states),
    why,
  );
}

function colorBlendRequired(applies: (own: GraphicsPipeline) => unknown): PipelineCheck {
  const states = [
    "LOGIC_OP_ENABLE_EXT",
    "LOGIC_OP_EXT",
    "COLOR_BLEND_ENABLE_EXT",
    "COLOR_BLEND_EQUATION_EXT",
    "COLOR_WRITE_MASK_EXT",
    "BLEND_CONSTANTS",
  ] as const;
  return required(
    "pColorBlendState",
    (own, c) => applies(own) && own.formats!.colors.some(Boolean) && !whollyDynamic(own, c, ...states),
    "there are color attachments",
  );
}

function anyTopology(pipeline: GraphicsPipeline, c: RuleContext): boolean {
  return isDynamic(pipeline, "PRIMITIVE_TOPOLOGY") && c.gpu.enabled("VK_EXT_extended_dynamic_state3") &&
    c.gpu.limit("dynamicPrimitiveTopologyUnrestricted") !== 0;
}

/** The two may come from different libraries, so this looks at the linked pipeline. */
function topologySuitsStages(tessellates: boolean): PipelineCheck {
  return (own, c) => {
    const pipeline = linkedState(own);
    const { inputAssembly, stageMask, subsets } = pipeline;
    if (!inputAssembly || !(subsets & PRE_RASTERIZATION) || !!(stageMask & TESSELLATION_STAGES) !== tessellates) return;
    if (inputAssembly.topology === PATCHES === tessellates || anyTopology(pipeline, c)) return;
    const problem = tessellates ? "must be patches, as there are tessellation shaders" : "needs tessellation shaders";
    if (own.inputAssembly) c.fail("pInputAssemblyState.topology", problem);
    else c.fail("", `links the topology ${enumName("VkPrimitiveTopology", inputAssembly.topology)}, which ${problem}`);
  };
}

function pairedStage(stage: number, other: number): PipelineCheck {
  return (own, c) =>
    own.stageMask & stage && !(own.stageMask & other) &&
    failStage(own, stage, c, `needs a ${enumName("VkShaderStageFlagBits", other)} stage too`);
}

function statesNeed(feature: FeatureName, ...names: readonly DynamicName[]) {
  return forbidsStates(names, (c) =>
    !c.gpu.feature(feature) && !c.gpu.enabled("VK_VERSION_1_3") &&
    `needs Vulkan 1.3 or the ${feature} feature, and neither is enabled`);
}

function notTwice(withCount: DynamicName, plain: DynamicName): PipelineCheck {
  const check = forbidsStates([plain], () => `cannot be combined with VK_DYNAMIC_STATE_${withCount}`);
  return (own, c) => isDynamic(own, withCount) && check(own.source, c);
}

export const graphics: Parts = [
  graphicsRules("always", {
    "stageCount-09587": ({ requested, source }, c) =>
      !(requested & SHADER_SUBSETS) && source.stageCount > 0 &&
      c.fail("stageCount", "must be 0, as this create info gives no shader state"),
    "pStages-08888": topologySuitsStages(true),
    "topology-08889": topologySuitsStages(false),
  }),
  graphicsRules(SHADER_SUBSETS, {
    "pStages-06600": ({ source }, c) => checkPresent(c, source, "pStages", source.pStages, source.stageCount),
    "None-07826": ({ source, requested }, c) =>
      requested === ALL_SUBSETS && !source.layout?.alive && !usesDescriptorHeap(source) &&
      c.fail("layout", "is needed in a complete pipeline without libraries"),
    "layout-06602": ({ source }, c) => !usesDescriptorHeap(source) && checkHandle(c, "layout", source.layout),
  }, (own) => !statesSubsets(own)),
  graphicsRules(SHADER_SUBSETS, {
    "stage-06897": ({ stages }, c) => checkDistinct(c, stages, (i) => `pStages[${i}].stage`, ({ stage }) => stage),
    "pStages-06894": (own, c) =>
      !(own.subsets & FRAGMENT_SHADER) && own.stageMask & FRAGMENT_STAGE &&
      failStage(
        own,
        FRAGMENT_STAGE,
        c,
        own.discards ? "cannot run, as rasterizer discard is on" : "is in another subset",
      ),
    "pStages-06895": (own, c) =>
      !(own.subsets & PRE_RASTERIZATION) && own.stageMask & PRE_RASTERIZATION_STAGES &&
      failStage(own, PRE_RASTERIZATION_STAGES, c, "is in another subset"),
  }),
  graphicsRules(VERTEX_INPUT, {
    "pStages-02097": required("pVertexInputState", (own) => !isDynamic(own, "VERTEX_INPUT_EXT"), "it is not dynamic"),
    "dynamicPrimitiveTopologyUnrestricted-09031": required(
      "pInputAssemblyState",
      (own, c) => !isDynamic(own, "PRIMITIVE_RESTART_ENABLE") || !anyTopology(own, c),
      "it is not wholly dynamic",
    ),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "stageCount-09530": (own, c) =>
      !statesSubsets(own) && own.source.stageCount === 0 && c.fail("stageCount", "must not be 0"),
    "stage-02096": ({ source, stageMask }, c) =>
      source.pStages && !(stageMask & (VERTEX_STAGE | MESH_STAGE)) &&
      c.fail("pStages", "has no vertex or mesh shader"),
    "pStages-06896": (own, c) => {
      const foreign = own.stageMask & ~(PRE_RASTERIZATION_STAGES | FRAGMENT_STAGE);
      if (foreign) failStage(own, foreign, c, "is not a graphics stage");
    },
    "pStages-00729": pairedStage(CONTROL, EVALUATION),
    "pStages-00730": pairedStage(EVALUATION, CONTROL),
    "pStages-09022": required(
      "pTessellationState",
      (own) => own.stageMask & CONTROL && !isDynamic(own, "PATCH_CONTROL_POINTS_EXT"),
      "there is a tessellation control shader",
    ),
    "rasterizerDiscardEnable-09024": required(
      "pViewportState",
      (own, c) =>
        (own.rasterization || isDynamic(own, "RASTERIZER_DISCARD_ENABLE")) && !own.discards &&
        !whollyDynamic(own, c, "VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"),
      "rasterizer discard is off or dynamic",
    ),
    "pRasterizationState-06601": required("pRasterizationState", (own, c) =>
      !whollyDynamic(
        own,
        c,
        "DEPTH_CLAMP_ENABLE_EXT",
        "RASTERIZER_DISCARD_ENABLE",
        "POLYGON_MODE_EXT",
        "CULL_MODE",
        "FRONT_FACE",
        "DEPTH_BIAS_ENABLE",
        "DEPTH_BIAS",
        "LINE_WIDTH",
      ), "it is not wholly dynamic"),
    "pDynamicStates-04132": notTwice("VIEWPORT_WITH_COUNT", "VIEWPORT"),
    "pDynamicStates-04133": notTwice("SCISSOR_WITH_COUNT", "SCISSOR"),
  }),
  graphicsRules(FRAGMENT_SHADER, {
    "renderPass-09028": depthStencilRequired((own) => own.renderPass, "the subpass has a depth/stencil attachment"),
    "renderPass-09033": depthStencilRequired(
      (own) => !own.renderPass && own.formats,
      "there is a depth or stencil format",
    ),
    "renderPass-09035": depthStencilRequired(
      (own) => !own.renderPass && !own.formats,
      "the attachments are left to another library",
    ),
    "renderpass-06631": required(
      "pMultisampleState",
      (own, c) => own.renderPass && !linkedState(own).multisample && needsMultisample(own, c),
      "the fragment shader is for a render pass",
    ),
  }),
  graphicsRules(FRAGMENT_OUTPUT, {
    "pMultisampleState-09026": required("pMultisampleState", needsMultisample, "it is not wholly dynamic"),
    "renderPass-09030": colorBlendRequired((own) => own.renderPass),
    "renderPass-09037": colorBlendRequired((own) => !own.renderPass),
  }),
  rules("VkGraphicsPipelineCreateInfo", {
    "pDynamicStates-03378": statesNeed(
      "extendedDynamicState",
      "CULL_MODE",
      "FRONT_FACE",
      "PRIMITIVE_TOPOLOGY",
      "VIEWPORT_WITH_COUNT",
      "SCISSOR_WITH_COUNT",
      "VERTEX_INPUT_BINDING_STRIDE",
      "DEPTH_TEST_ENABLE",
      "DEPTH_WRITE_ENABLE",
      "DEPTH_COMPARE_OP",
      "DEPTH_BOUNDS_TEST_ENABLE",
      "STENCIL_TEST_ENABLE",
      "STENCIL_OP",
    ),
    "pDynamicStates-04868": statesNeed(
      "extendedDynamicState2",
      "DEPTH_BIAS_ENABLE",
      "PRIMITIVE_RESTART_ENABLE",
      "RASTERIZER_DISCARD_ENABLE",
    ),
  }),
  rules("VkPipelineDynamicStateCreateInfo", {
    "pDynamicStates-01442": ({ pDynamicStates }, c) =>
      checkDistinct(c, pDynamicStates, (i) => `pDynamicStates[${i}]`, (state) => state),
  }),
];
