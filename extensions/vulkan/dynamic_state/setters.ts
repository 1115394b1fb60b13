// Which state each command sets, and how much of its arguments the rules of draws care about.
import { type Commands, vk, type VkColorBlendEquationEXT, type VkStencilOpState } from "@vklint/core";
import type { DynamicName } from "../pipelines/subsets.ts";

/** The arguments of any command. */
export type Arguments = Readonly<Record<string, unknown>>;

export interface Setter {
  readonly command: keyof Commands;
  readonly state: DynamicName;
  /** The argument that is the state's value, if any rule reads it. */
  readonly value?: string;
  /** For state with an element per viewport, attachment or rectangle: the arguments that give them. */
  readonly array?: { readonly first: string | null; readonly elements: string };
  /** For state with an element per face or per index: what rules read of one. */
  readonly summary?: (element: never) => number;
  /** Rules read the arguments themselves, so every call is a change. */
  readonly whole?: boolean;
}

type Equation = Omit<VkColorBlendEquationEXT, "colorBlendOp" | "alphaBlendOp">;
type StencilOps = Pick<VkStencilOpState, "failOp" | "passOp" | "depthFailOp">;

function isConstant(factor: number): boolean {
  return factor >= vk.VK_BLEND_FACTOR_CONSTANT_COLOR && factor <= vk.VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA;
}

/** 1 if an equation reads the blend constants. */
export function readsConstants(equation: Equation): number {
  return Number(
    isConstant(equation.srcColorBlendFactor) || isConstant(equation.dstColorBlendFactor) ||
      isConstant(equation.srcAlphaBlendFactor) || isConstant(equation.dstAlphaBlendFactor),
  );
}

/** 1 if any of the operations is not to keep the value. */
export function changesStencil({ failOp, passOp, depthFailOp }: StencilOps): number {
  const keep = vk.VK_STENCIL_OP_KEEP;
  return Number(failOp !== keep || passOp !== keep || depthFailOp !== keep);
}

type Suffixes<Key> = Key extends `vkCmdSet${infer Name}` ? Name : never;
type Name = Suffixes<keyof Commands>;
type Argument<N extends Name> = keyof Commands[`vkCmdSet${N}`] & string;

function sets<N extends Name>(name: N, state: DynamicName, value?: Argument<N>, more?: Partial<Setter>): Setter {
  return { command: `vkCmdSet${name}`, state, ...value && { value }, ...more };
}

/** Its value is the count of the last call. */
function setsEach<N extends Name>(
  name: N,
  state: DynamicName,
  [first, count, elements]: readonly [Argument<N> | null, Argument<N>, Argument<N>],
  summary: (element: never) => number = () => 1,
): Setter {
  return sets(name, state, count, { array: { first, elements }, summary });
}

function viewports<Elements extends string>(elements: Elements) {
  return ["firstViewport", "viewportCount", elements] as const;
}

function attachments<Elements extends string>(elements: Elements) {
  return ["firstAttachment", "attachmentCount", elements] as const;
}

export const SETTERS: readonly Setter[] = [
  setsEach("Viewport", "VIEWPORT", viewports("pViewports")),
  setsEach("Scissor", "SCISSOR", ["firstScissor", "scissorCount", "pScissors"]),
  setsEach("ViewportWithCount", "VIEWPORT_WITH_COUNT", [null, "viewportCount", "pViewports"]),
  setsEach("ScissorWithCount", "SCISSOR_WITH_COUNT", [null, "scissorCount", "pScissors"]),
  sets("LineWidth", "LINE_WIDTH"),
  sets("DepthBias", "DEPTH_BIAS"),
  sets("DepthBias2EXT", "DEPTH_BIAS"),
  sets("BlendConstants", "BLEND_CONSTANTS"),
  sets("DepthBounds", "DEPTH_BOUNDS"),
  sets("StencilCompareMask", "STENCIL_COMPARE_MASK"),
  sets("StencilWriteMask", "STENCIL_WRITE_MASK", undefined, {
    summary: ({ writeMask }: VkStencilOpState) => Number(writeMask !== 0),
  }),
  sets("StencilReference", "STENCIL_REFERENCE"),
  sets("StencilOp", "STENCIL_OP", undefined, { summary: changesStencil }),
  sets("CullMode", "CULL_MODE", "cullMode"),
  sets("FrontFace", "FRONT_FACE"),
  sets("PrimitiveTopology", "PRIMITIVE_TOPOLOGY", "primitiveTopology"),
  sets("DepthTestEnable", "DEPTH_TEST_ENABLE", "depthTestEnable"),
  sets("DepthWriteEnable", "DEPTH_WRITE_ENABLE", "depthWriteEnable"),
  sets("DepthCompareOp", "DEPTH_COMPARE_OP"),
  sets("DepthBoundsTestEnable", "DEPTH_BOUNDS_TEST_ENABLE", "depthBoundsTestEnable"),
  sets("StencilTestEnable", "STENCIL_TEST_ENABLE", "stencilTestEnable"),
  sets("RasterizerDiscardEnable", "RASTERIZER_DISCARD_ENABLE", "rasterizerDiscardEnable"),
  sets("DepthBiasEnable", "DEPTH_BIAS_ENABLE", "depthBiasEnable"),
  sets("PrimitiveRestartEnable", "PRIMITIVE_RESTART_ENABLE", "primitiveRestartEnable"),
  sets("LineStipple", "LINE_STIPPLE"),
  sets("PatchControlPointsEXT", "PATCH_CONTROL_POINTS_EXT"),
  sets("LogicOpEXT", "LOGIC_OP_EXT"),
  sets("VertexInputEXT", "VERTEX_INPUT_EXT", undefined, { whole: true }),
  sets("SampleLocationsEXT", "SAMPLE_LOCATIONS_EXT", undefined, { whole: true }),
  sets("FragmentShadingRateKHR", "FRAGMENT_SHADING_RATE_KHR", undefined, { whole: true }),
  sets("FragmentShadingRateEnumNV", "FRAGMENT_SHADING_RATE_KHR", undefined, { whole: true }),
  sets("AttachmentFeedbackLoopEnableEXT", "ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT"),
  sets("DepthClampRangeEXT", "DEPTH_CLAMP_RANGE_EXT"),
  setsEach("ColorWriteEnableEXT", "COLOR_WRITE_ENABLE_EXT", [null, "attachmentCount", "pColorWriteEnables"], Number),
  setsEach("DiscardRectangleEXT", "DISCARD_RECTANGLE_EXT", [
    "firstDiscardRectangle",
    "discardRectangleCount",
    "pDiscardRectangles",
  ]),
  sets("DiscardRectangleEnableEXT", "DISCARD_RECTANGLE_ENABLE_EXT", "discardRectangleEnable"),
  sets("DiscardRectangleModeEXT", "DISCARD_RECTANGLE_MODE_EXT"),
  setsEach("ViewportWScalingNV", "VIEWPORT_W_SCALING_NV", viewports("pViewportWScalings")),
  setsEach("ViewportShadingRatePaletteNV", "VIEWPORT_SHADING_RATE_PALETTE_NV", viewports("pShadingRatePalettes")),
  sets("CoarseSampleOrderNV", "VIEWPORT_COARSE_SAMPLE_ORDER_NV"),
  setsEach("ExclusiveScissorNV", "EXCLUSIVE_SCISSOR_NV", [
    "firstExclusiveScissor",
    "exclusiveScissorCount",
    "pExclusiveScissors",
  ]),
  setsEach("ExclusiveScissorEnableNV", "EXCLUSIVE_SCISSOR_ENABLE_NV", [
    "firstExclusiveScissor",
    "exclusiveScissorCount",
    "pExclusiveScissorEnables",
  ], Number),
  sets("TessellationDomainOriginEXT", "TESSELLATION_DOMAIN_ORIGIN_EXT"),
  sets("DepthClampEnableEXT", "DEPTH_CLAMP_ENABLE_EXT", "depthClampEnable"),
  sets("PolygonModeEXT", "POLYGON_MODE_EXT", "polygonMode"),
  sets("RasterizationSamplesEXT", "RASTERIZATION_SAMPLES_EXT", "rasterizationSamples"),
  sets("SampleMaskEXT", "SAMPLE_MASK_EXT", "samples"),
  sets("AlphaToCoverageEnableEXT", "ALPHA_TO_COVERAGE_ENABLE_EXT", "alphaToCoverageEnable"),
  sets("AlphaToOneEnableEXT", "ALPHA_TO_ONE_ENABLE_EXT", "alphaToOneEnable"),
  sets("LogicOpEnableEXT", "LOGIC_OP_ENABLE_EXT", "logicOpEnable"),
  setsEach("ColorBlendEnableEXT", "COLOR_BLEND_ENABLE_EXT", attachments("pColorBlendEnables"), Number),
  setsEach("ColorBlendEquationEXT", "COLOR_BLEND_EQUATION_EXT", attachments("pColorBlendEquations"), readsConstants),
  setsEach("ColorBlendAdvancedEXT", "COLOR_BLEND_ADVANCED_EXT", attachments("pColorBlendAdvanced")),
  setsEach("ColorWriteMaskEXT", "COLOR_WRITE_MASK_EXT", attachments("pColorWriteMasks"), Number),
  sets("RasterizationStreamEXT", "RASTERIZATION_STREAM_EXT", "rasterizationStream"),
  sets("ConservativeRasterizationModeEXT", "CONSERVATIVE_RASTERIZATION_MODE_EXT", "conservativeRasterizationMode"),
  sets("ExtraPrimitiveOverestimationSizeEXT", "EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT"),
  sets("DepthClipEnableEXT", "DEPTH_CLIP_ENABLE_EXT"),
  sets("SampleLocationsEnableEXT", "SAMPLE_LOCATIONS_ENABLE_EXT", "sampleLocationsEnable"),
  sets("ProvokingVertexModeEXT", "PROVOKING_VERTEX_MODE_EXT"),
  sets("LineRasterizationModeEXT", "LINE_RASTERIZATION_MODE_EXT", "lineRasterizationMode"),
  sets("LineStippleEnableEXT", "LINE_STIPPLE_ENABLE_EXT", "stippledLineEnable"),
  sets("DepthClipNegativeOneToOneEXT", "DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT"),
  sets("ViewportWScalingEnableNV", "VIEWPORT_W_SCALING_ENABLE_NV", "viewportWScalingEnable"),
  setsEach("ViewportSwizzleNV", "VIEWPORT_SWIZZLE_NV", viewports("pViewportSwizzles")),
  sets("CoverageToColorEnableNV", "COVERAGE_TO_COLOR_ENABLE_NV", "coverageToColorEnable"),
  sets("CoverageToColorLocationNV", "COVERAGE_TO_COLOR_LOCATION_NV", "coverageToColorLocation"),
  sets("CoverageModulationModeNV", "COVERAGE_MODULATION_MODE_NV", "coverageModulationMode"),
  sets("CoverageModulationTableEnableNV", "COVERAGE_MODULATION_TABLE_ENABLE_NV", "coverageModulationTableEnable"),
  sets("CoverageModulationTableNV", "COVERAGE_MODULATION_TABLE_NV", "coverageModulationTableCount"),
  sets("ShadingRateImageEnableNV", "SHADING_RATE_IMAGE_ENABLE_NV", "shadingRateImageEnable"),
  sets("RepresentativeFragmentTestEnableNV", "REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV"),
  sets("CoverageReductionModeNV", "COVERAGE_REDUCTION_MODE_NV", "coverageReductionMode"),
];

/** It counts only when it has strides. */
export const STRIDES: Setter = { command: "vkCmdBindVertexBuffers2", state: "VERTEX_INPUT_BINDING_STRIDE" };

/** The first command that sets a state. */
export function setterOf(state: DynamicName): string {
  return (SETTERS.find((setter) => setter.state === state) ?? STRIDES).command;
}
