// What the commands of the extension may be given.
import {
  atMost,
  below,
  type Check,
  commandNeeds,
  type FeatureName,
  isOneOf,
  needsFeature,
  type NumericLimit,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkColorBlendAdvancedEXT,
} from "@vklint/core";

/** Each has a feature that is named after it. */
const COMMANDS = [
  "vkCmdSetTessellationDomainOriginEXT",
  "vkCmdSetViewportSwizzleNV",
  "vkCmdSetProvokingVertexModeEXT",
  "vkCmdSetDepthClampEnableEXT",
  "vkCmdSetDepthClipEnableEXT",
  "vkCmdSetDepthClipNegativeOneToOneEXT",
  "vkCmdSetViewportWScalingEnableNV",
  "vkCmdSetRasterizationStreamEXT",
  "vkCmdSetRasterizationSamplesEXT",
  "vkCmdSetSampleLocationsEnableEXT",
  "vkCmdSetShadingRateImageEnableNV",
  "vkCmdSetLineRasterizationModeEXT",
  "vkCmdSetLineStippleEnableEXT",
  "vkCmdSetPolygonModeEXT",
  "vkCmdSetConservativeRasterizationModeEXT",
  "vkCmdSetExtraPrimitiveOverestimationSizeEXT",
  "vkCmdSetSampleMaskEXT",
  "vkCmdSetAlphaToCoverageEnableEXT",
  "vkCmdSetAlphaToOneEnableEXT",
  "vkCmdSetRepresentativeFragmentTestEnableNV",
  "vkCmdSetCoverageToColorEnableNV",
  "vkCmdSetCoverageToColorLocationNV",
  "vkCmdSetCoverageReductionModeNV",
  "vkCmdSetCoverageModulationModeNV",
  "vkCmdSetCoverageModulationTableEnableNV",
  "vkCmdSetCoverageModulationTableNV",
  "vkCmdSetColorBlendEnableEXT",
  "vkCmdSetColorBlendEquationEXT",
  "vkCmdSetColorWriteMaskEXT",
  "vkCmdSetColorBlendAdvancedEXT",
  "vkCmdSetLogicOpEnableEXT",
] as const;

function hasOwnFeature(args: unknown, c: RuleContext): void {
  if (c.gpu.feature("shaderObject")) return;
  commandNeeds(c.command.replace(/^vkCmdSet(\w+?)(EXT|NV)$/, "extendedDynamicState3$1") as FeatureName, "shaderObject")(
    args,
    c,
  );
}

function premultiplied(
  member: "srcPremultiplied" | "dstPremultiplied",
  property: NumericLimit,
): Check<VkColorBlendAdvancedEXT> {
  // Only advanced operations read these members, and programs leave them zero with a plain one.
  return (blend, c) =>
    !blend[member] && blend.advancedBlendOp > vk.VK_BLEND_OP_MAX && !c.gpu.limit(property) &&
    c.fail(member, `must be VK_TRUE, as the device lacks ${property}`);
}

const isDualSource = (factor: number) => factor >= vk.VK_BLEND_FACTOR_SRC1_COLOR;
const isConstantAlpha = isOneOf(vk.VK_BLEND_FACTOR_CONSTANT_ALPHA, vk.VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA);

export const commandRules: Parts = [
  rules(COMMANDS, { "None-09423": hasOwnFeature }),
  rules("vkCmdSetProvokingVertexModeEXT", {
    "provokingVertexMode-07447": needsFeature(
      "provokingVertexMode",
      "provokingVertexLast",
      isOneOf(vk.VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT),
    ),
  }),
  rules("vkCmdSetDepthClampEnableEXT", { "depthClamp-07449": needsFeature("depthClampEnable", "depthClamp") }),
  rules("vkCmdSetDepthClipEnableEXT", { "depthClipEnable-07451": commandNeeds("depthClipEnable") }),
  rules("vkCmdSetDepthClipNegativeOneToOneEXT", { "depthClipControl-07453": commandNeeds("depthClipControl") }),
  rules("vkCmdSetRasterizationStreamEXT", {
    "transformFeedback-07411": commandNeeds("transformFeedback"),
    "rasterizationStream-07412": (args, c) =>
      args.rasterizationStream > 0 && below<typeof args>("rasterizationStream", "maxTransformFeedbackStreams")(args, c),
    "rasterizationStream-07413": ({ rasterizationStream }, c) =>
      rasterizationStream !== 0 && !c.gpu.limit("transformFeedbackRasterizationStreamSelect") &&
      c.fail("rasterizationStream", "must be 0, as the device lacks transformFeedbackRasterizationStreamSelect"),
  }),
  rules("vkCmdSetLineRasterizationModeEXT", {
    "lineRasterizationMode-07418": needsFeature(
      "lineRasterizationMode",
      "rectangularLines",
      isOneOf(vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR),
    ),
    "lineRasterizationMode-07419": needsFeature(
      "lineRasterizationMode",
      "bresenhamLines",
      isOneOf(vk.VK_LINE_RASTERIZATION_MODE_BRESENHAM),
    ),
    "lineRasterizationMode-07420": needsFeature(
      "lineRasterizationMode",
      "smoothLines",
      isOneOf(vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH),
    ),
  }),
  rules("vkCmdSetPolygonModeEXT", {
    "fillModeNonSolid-07424": needsFeature(
      "polygonMode",
      "fillModeNonSolid",
      isOneOf(vk.VK_POLYGON_MODE_LINE, vk.VK_POLYGON_MODE_POINT),
    ),
  }),
  rules("vkCmdSetExtraPrimitiveOverestimationSizeEXT", {
    "extraPrimitiveOverestimationSize-07428": (args, c) =>
      args.extraPrimitiveOverestimationSize < 0
        ? c.fail("extraPrimitiveOverestimationSize", "must not be negative")
        : atMost<typeof args>("extraPrimitiveOverestimationSize", "maxExtraPrimitiveOverestimationSize")(args, c),
  }),
  rules("vkCmdSetSampleMaskEXT", {
    "pSampleMask-10999": needsFeature("pSampleMask", "maintenance10", (mask) => !mask),
  }),
  rules("vkCmdSetAlphaToOneEnableEXT", { "alphaToOne-07607": needsFeature("alphaToOneEnable", "alphaToOne") }),
  rules("vkCmdSetLogicOpEnableEXT", { "logicOp-07366": needsFeature("logicOpEnable", "logicOp") }),
  rules("VkColorBlendEquationEXT", {
    "dualSrcBlend-07357": needsFeature("srcColorBlendFactor", "dualSrcBlend", isDualSource),
    "dualSrcBlend-07358": needsFeature("dstColorBlendFactor", "dualSrcBlend", isDualSource),
    "dualSrcBlend-07359": needsFeature("srcAlphaBlendFactor", "dualSrcBlend", isDualSource),
    "dualSrcBlend-07360": needsFeature("dstAlphaBlendFactor", "dualSrcBlend", isDualSource),
    "colorBlendOp-07361": (equation, c) => {
      for (const member of ["colorBlendOp", "alphaBlendOp"] as const) {
        if (equation[member] > vk.VK_BLEND_OP_MAX) {
          c.fail(member, "is an advanced operation, which only vkCmdSetColorBlendAdvancedEXT sets");
        }
      }
    },
  }),
  rules("VkColorBlendEquationEXT", {
    "constantAlphaColorBlendFactors-07362": needsFeature(
      "srcColorBlendFactor",
      "constantAlphaColorBlendFactors",
      isConstantAlpha,
    ),
    "constantAlphaColorBlendFactors-07363": needsFeature(
      "dstColorBlendFactor",
      "constantAlphaColorBlendFactors",
      isConstantAlpha,
    ),
  }, { when: (_, c) => c.gpu.enabled("VK_KHR_portability_subset") }),
  rules("VkColorBlendAdvancedEXT", {
    "srcPremultiplied-07505": premultiplied("srcPremultiplied", "advancedBlendNonPremultipliedSrcColor"),
    "dstPremultiplied-07506": premultiplied("dstPremultiplied", "advancedBlendNonPremultipliedDstColor"),
    "blendOverlap-07507": ({ blendOverlap }, c) =>
      blendOverlap !== vk.VK_BLEND_OVERLAP_UNCORRELATED_EXT && !c.gpu.limit("advancedBlendCorrelatedOverlap") &&
      c.fail("blendOverlap", "must be uncorrelated, as the device lacks advancedBlendCorrelatedOverlap"),
  }),
];
