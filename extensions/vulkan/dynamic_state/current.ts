// The state that the next draw runs with, whether it comes from the bound pipeline or from commands.
import {
  type CallContext,
  enumName,
  memoized,
  unknown,
  vk,
  type VkCommandBufferInheritanceViewportScissorInfoNV,
  type VkPipelineDiscardRectangleStateCreateInfoEXT,
} from "@vklint/core";
import { boundPipeline } from "../pipelines/bound.ts";
import { linkOf } from "../pipelines/checks.ts";
import { type GraphicsPipeline, graphicsPipelineOf, sourceOf } from "../pipelines/description.ts";
import {
  type DynamicName,
  GEOMETRY_STAGE,
  MESH_STAGE,
  PRE_RASTERIZATION,
  TESSELLATION_STAGES,
} from "../pipelines/subsets.ts";
import { currentInstance, type Instance, targetsOf } from "../render_pass/current.ts";
import { changesStencil, readsConstants } from "./setters.ts";
import { graphicsShaders } from "./shaders.ts";
import { type Setting, settingOf } from "./state.ts";

type Context = Pick<CallContext, "recording">;

const descriptionOf = memoized(graphicsPipelineOf);

/** The bound graphics pipeline. */
export function drawPipeline({ recording }: Context): GraphicsPipeline | null {
  const pipeline = boundPipeline(recording, GRAPHICS);
  return pipeline && descriptionOf(pipeline);
}

export const GRAPHICS: number = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;

export function usesShaderObjects({ recording }: Context): boolean {
  return graphicsShaders(recording).stages !== 0;
}

/** The stages of the bound graphics pipeline or shader objects. */
export function boundStages(c: Context): number {
  return drawPipeline(c)?.stageMask ?? graphicsShaders(c.recording).stages;
}

const dynamicNames = memoized((pipeline: GraphicsPipeline) =>
  new Set([...pipeline.dynamic].map((state) => enumName("VkDynamicState", state).replace("VK_DYNAMIC_STATE_", "")))
);

/** Whether draws take the state from commands. */
export function isDynamicNow(c: Context, state: DynamicName): boolean {
  const pipeline = drawPipeline(c);
  return pipeline ? dynamicNames(pipeline).has(state) : usesShaderObjects(c);
}

/** What commands have set a state to, if draws take it from them. */
export function dynamicSetting(c: Context, state: DynamicName): Readonly<Setting> | undefined {
  return isDynamicNow(c, state) ? settingOf(c.recording, state) : undefined;
}

export function discardRectanglesOf(pipeline: GraphicsPipeline): VkPipelineDiscardRectangleStateCreateInfoEXT | null {
  return linkOf(sourceOf(pipeline, PRE_RASTERIZATION), "VkPipelineDiscardRectangleStateCreateInfoEXT");
}

const lines = (p: GraphicsPipeline) => linkOf(p.rasterization, "VkPipelineRasterizationLineStateCreateInfo");
const toColor = (p: GraphicsPipeline) => linkOf(p.multisample, "VkPipelineCoverageToColorStateCreateInfoNV");
const modulation = (p: GraphicsPipeline) => linkOf(p.multisample, "VkPipelineCoverageModulationStateCreateInfoNV");

/** Where a pipeline has each state that rules read. A struct that it lacks leaves the state at 0. */
const STATIC_VALUES = {
  RASTERIZER_DISCARD_ENABLE: (p) => Number(p.discards),
  PRIMITIVE_TOPOLOGY: (p) => p.inputAssembly?.topology,
  PRIMITIVE_RESTART_ENABLE: (p) => p.inputAssembly?.primitiveRestartEnable,
  VIEWPORT_WITH_COUNT: (p) => p.viewport?.viewportCount,
  SCISSOR_WITH_COUNT: (p) => p.viewport?.scissorCount,
  CULL_MODE: (p) => p.rasterization?.cullMode,
  POLYGON_MODE_EXT: (p) => p.rasterization?.polygonMode,
  DEPTH_BIAS_ENABLE: (p) => p.rasterization?.depthBiasEnable,
  DEPTH_CLAMP_ENABLE_EXT: (p) => p.rasterization?.depthClampEnable,
  DEPTH_TEST_ENABLE: (p) => p.depthStencil?.depthTestEnable,
  DEPTH_WRITE_ENABLE: (p) => p.depthStencil?.depthWriteEnable,
  DEPTH_BOUNDS_TEST_ENABLE: (p) => p.depthStencil?.depthBoundsTestEnable,
  STENCIL_TEST_ENABLE: (p) => p.depthStencil?.stencilTestEnable,
  RASTERIZATION_SAMPLES_EXT: (p) => p.multisample?.rasterizationSamples,
  ALPHA_TO_COVERAGE_ENABLE_EXT: (p) => p.multisample?.alphaToCoverageEnable,
  ALPHA_TO_ONE_ENABLE_EXT: (p) => p.multisample?.alphaToOneEnable,
  LOGIC_OP_ENABLE_EXT: (p) => p.colorBlend?.logicOpEnable,
  LINE_RASTERIZATION_MODE_EXT: (p) => lines(p)?.lineRasterizationMode,
  LINE_STIPPLE_ENABLE_EXT: (p) => lines(p)?.stippledLineEnable,
  RASTERIZATION_STREAM_EXT: (p) =>
    linkOf(p.rasterization, "VkPipelineRasterizationStateStreamCreateInfoEXT")?.rasterizationStream,
  CONSERVATIVE_RASTERIZATION_MODE_EXT: (p) =>
    linkOf(p.rasterization, "VkPipelineRasterizationConservativeStateCreateInfoEXT")?.conservativeRasterizationMode,
  SAMPLE_LOCATIONS_ENABLE_EXT: (p) =>
    linkOf(p.multisample, "VkPipelineSampleLocationsStateCreateInfoEXT")?.sampleLocationsEnable,
  DISCARD_RECTANGLE_ENABLE_EXT: (p) => Number(!!discardRectanglesOf(p)?.discardRectangleCount),
  VIEWPORT_W_SCALING_ENABLE_NV: (p) =>
    linkOf(p.viewport, "VkPipelineViewportWScalingStateCreateInfoNV")?.viewportWScalingEnable,
  SHADING_RATE_IMAGE_ENABLE_NV: (p) =>
    linkOf(p.viewport, "VkPipelineViewportShadingRateImageStateCreateInfoNV")?.shadingRateImageEnable,
  COVERAGE_TO_COLOR_ENABLE_NV: (p) => toColor(p)?.coverageToColorEnable,
  COVERAGE_TO_COLOR_LOCATION_NV: (p) => toColor(p)?.coverageToColorLocation,
  COVERAGE_MODULATION_MODE_NV: (p) => modulation(p)?.coverageModulationMode,
  COVERAGE_MODULATION_TABLE_ENABLE_NV: (p) => modulation(p)?.coverageModulationTableEnable,
  COVERAGE_MODULATION_TABLE_NV: (p) => modulation(p)?.coverageModulationTableCount,
  COVERAGE_REDUCTION_MODE_NV: (p) =>
    linkOf(p.multisample, "VkPipelineCoverageReductionStateCreateInfoNV")?.coverageReductionMode,
} satisfies Partial<Record<DynamicName, (pipeline: GraphicsPipeline) => number | undefined>>;

const faceOf = (p: GraphicsPipeline, face: number) => face === 0 ? p.depthStencil?.front : p.depthStencil?.back;

/** The same for states with an element per attachment or face, as their setters summarize them. */
const STATIC_ELEMENTS = {
  COLOR_BLEND_ENABLE_EXT: (p, i) => p.colorBlend?.pAttachments?.[i]?.blendEnable,
  COLOR_WRITE_MASK_EXT: (p, i) => p.colorBlend?.pAttachments?.[i]?.colorWriteMask,
  COLOR_BLEND_EQUATION_EXT: (p, i) => {
    const attachment = p.colorBlend?.pAttachments?.[i];
    return attachment && readsConstants(attachment);
  },
  COLOR_WRITE_ENABLE_EXT: (p, i) =>
    linkOf(p.colorBlend, "VkPipelineColorWriteCreateInfoEXT")?.pColorWriteEnables[i] ?? 1,
  STENCIL_WRITE_MASK: (p, i) => faceOf(p, i)?.writeMask,
  STENCIL_OP: (p, i) => p.depthStencil ? changesStencil(faceOf(p, i)!) : 0,
} satisfies Partial<Record<DynamicName, (pipeline: GraphicsPipeline, index: number) => number | undefined>>;

/** A state that has one value. */
export type ValueName = keyof typeof STATIC_VALUES;

/** Undefined if nothing is bound or the state is undefined, each of which breaks a rule of its own. */
export function current(c: Context, state: ValueName): number | undefined {
  if (isDynamicNow(c, state)) return settingOf(c.recording, state)?.value;
  const pipeline = drawPipeline(c);
  return pipeline ? STATIC_VALUES[state](pipeline) ?? 0 : undefined;
}

/** Like {@link current}, for one attachment or face. */
export function currentAt(c: Context, state: keyof typeof STATIC_ELEMENTS, index: number): number | undefined {
  if (isDynamicNow(c, state)) return settingOf(c.recording, state)?.summaries[index];
  const pipeline = drawPipeline(c);
  return pipeline ? STATIC_ELEMENTS[state](pipeline, index) ?? 0 : undefined;
}

export function rasterizes(c: Context): boolean {
  return current(c, "RASTERIZER_DISCARD_ENABLE") === 0;
}

export type TopologyClass = "points" | "lines" | "triangles" | "patches";

export function classOf(topology: number): TopologyClass {
  const name = enumName("VkPrimitiveTopology", topology);
  return /POINT/.test(name) ? "points" : /LINE/.test(name) ? "lines" : /PATCH/.test(name) ? "patches" : "triangles";
}

/** What the rasterizer gets. Ask last, as it is unknown when a shader decides it. */
export function rasterizedClass(c: Context): TopologyClass | undefined {
  const mode = current(c, "POLYGON_MODE_EXT");
  if (mode === vk.VK_POLYGON_MODE_POINT) return "points";
  if (boundStages(c) & (TESSELLATION_STAGES | GEOMETRY_STAGE | MESH_STAGE)) unknown("shader code");
  const topology = current(c, "PRIMITIVE_TOPOLOGY");
  const assembled = topology === undefined ? undefined : classOf(topology);
  return assembled === "triangles" && mode === vk.VK_POLYGON_MODE_LINE ? "lines" : assembled;
}

const colorIndices = memoized((instance: Instance) =>
  targetsOf(instance).colors.flatMap((color, i) => color ? [i] : [])
);

/** The indices of the color attachments that draws can write. */
export function activeColors({ recording }: Context): readonly number[] {
  const instance = currentInstance(recording);
  return instance ? colorIndices(instance) : [];
}

/** What a secondary command buffer was told about the viewports that it inherits; null if it inherits none. */
export function inheritedViewports({ recording }: Context): VkCommandBufferInheritanceViewportScissorInfoNV | null {
  const info = linkOf(
    currentInstance(recording)?.inheritance ?? null,
    "VkCommandBufferInheritanceViewportScissorInfoNV",
  );
  return info?.viewportScissor2D ? info : null;
}
