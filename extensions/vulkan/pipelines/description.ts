// The state that a pipeline really has. A create info may point to state that is ignored, and so may be garbage:
// because another subset holds it, rasterization is off, it is dynamic, or nothing would use it. Here that is null.
import {
  chained,
  type DeviceFacts,
  formatInfo,
  ifKnown,
  markUnknown,
  memoized,
  unknown,
  vk,
  type VkGraphicsPipelineCreateInfo,
  type VkPipeline,
  type VkPipelineLayout,
  type VkPipelineLibraryCreateInfoKHR,
  type VkPipelineShaderStageCreateInfo,
  type VkRenderPass,
} from "@vklint/core";
import { passOf, type Subpass } from "../render_pass/description.ts";
import {
  ALL_SUBSETS,
  FRAGMENT_OUTPUT,
  FRAGMENT_SHADER,
  FRAGMENT_SUBSETS,
  homeOf,
  PASS_SUBSETS,
  PRE_RASTERIZATION,
  SHADER_SUBSETS,
  TESSELLATION_STAGES,
  VERTEX_INPUT,
  VERTEX_STAGE,
} from "./subsets.ts";

export type PipelineInfo = VkPipeline["info"];
type GraphicsInfo = VkGraphicsPipelineCreateInfo;

/** What all kinds of pipeline have. */
export interface Pipeline {
  readonly source: PipelineInfo;
  readonly bindPoint: number;
  /** Its `VkPipelineCreateFlags2`, from whichever struct gave them, with those that are state of a linked subset. */
  readonly flags: bigint;
  readonly layout: VkPipelineLayout | null;
  /** The libraries that it names itself. */
  readonly libraries: readonly VkPipeline[];
  /** It is made from pipeline binaries, so its shader modules are ignored. */
  readonly fromBinaries: boolean;
  readonly stages: readonly VkPipelineShaderStageCreateInfo[];
  /** The `VkShaderStageFlags` of `stages`. */
  readonly stageMask: number;
  /** The dynamic states that take effect: those of the subsets that it has. */
  readonly dynamic: ReadonlySet<number>;
}

/** The attachment formats of the subpass or of dynamic rendering. Unused ones are `VK_FORMAT_UNDEFINED`. */
export interface Formats {
  readonly colors: readonly number[];
  readonly depth: number;
  readonly stencil: number;
}

/** A state struct that is not null may still have members that are dynamic. */
export interface GraphicsPipeline extends Pipeline {
  readonly source: GraphicsInfo;
  /** The `VkGraphicsPipelineLibraryFlagsEXT` that were asked for, by default or not. */
  readonly requested: number;
  /** Those of them that it has: a mesh pipeline has no vertex input, and one that discards has no fragment state. */
  readonly subsets: number;
  /** Rasterizer discard is statically on. */
  readonly discards: boolean;
  /** Null with dynamic rendering. */
  readonly renderPass: VkRenderPass | null;
  readonly subpass: number;
  /** Of the subpass or of dynamic rendering. */
  readonly viewMask: number;
  /** Null without fragment output state. */
  readonly formats: Formats | null;
  readonly vertexInput: GraphicsInfo["pVertexInputState"];
  readonly inputAssembly: GraphicsInfo["pInputAssemblyState"];
  readonly tessellation: GraphicsInfo["pTessellationState"];
  readonly viewport: GraphicsInfo["pViewportState"];
  readonly rasterization: GraphicsInfo["pRasterizationState"];
  readonly multisample: GraphicsInfo["pMultisampleState"];
  readonly depthStencil: GraphicsInfo["pDepthStencilState"];
  readonly colorBlend: GraphicsInfo["pColorBlendState"];
  /** The parts that it was linked from, itself included, each without its own libraries. */
  readonly parts: readonly GraphicsPipeline[];
}

const NONE: readonly never[] = [];
const NO_STATES: ReadonlySet<number> = new Set();
const UNDEFINED = vk.VK_FORMAT_UNDEFINED;

/** Flags that are part of a subset's state, so that a library passes them on. */
const FLAGS_OF_SUBSETS: readonly (readonly [subsets: number, flags: bigint])[] = [
  [SHADER_SUBSETS, vk.VK_PIPELINE_CREATE_2_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE],
  [FRAGMENT_SHADER, vk.VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR],
  [FRAGMENT_SHADER, vk.VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT],
  [FRAGMENT_OUTPUT, vk.VK_PIPELINE_CREATE_2_COLOR_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT],
  [FRAGMENT_OUTPUT, vk.VK_PIPELINE_CREATE_2_DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT],
  [FRAGMENT_OUTPUT, vk.VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT],
];

/** What a pipeline of any kind was created with, its libraries included. */
export function pipelineOf(pipeline: VkPipeline): Pipeline {
  return describePipeline(pipeline.info);
}

/** The same for a graphics pipeline. Unknown for other kinds. */
export function graphicsPipelineOf(pipeline: VkPipeline): GraphicsPipeline {
  const description = pipelineOf(pipeline);
  return isGraphics(description) ? description : unknown("pipelines of the wrong kind");
}

/** The state of a create info together with that of its libraries. */
export function linkedState({ source }: GraphicsPipeline): GraphicsPipeline {
  return describePipeline(source) as GraphicsPipeline;
}

export function isGraphics(pipeline: Pipeline): pipeline is GraphicsPipeline {
  return pipeline.bindPoint === vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
}

/** Whether the pipeline has this state and it is not dynamic, so that binding the pipeline sets it. */
export function isStatic(pipeline: GraphicsPipeline, state: number): boolean {
  const { subsets, struct } = homeOf(state);
  return (pipeline.subsets & subsets) !== 0 && !pipeline.dynamic.has(state) && (!struct || pipeline[struct] !== null);
}

/** The create info that gave a subset, for the structs that are chained to it. */
export function sourceOf(pipeline: GraphicsPipeline, subset: number): GraphicsInfo | null {
  return pipeline.subsets & subset ? pipeline.parts.find(({ subsets }) => subsets & subset)?.source ?? null : null;
}

/** Null with dynamic rendering. */
export function subpassOf({ renderPass, subpass }: Pick<GraphicsPipeline, "renderPass" | "subpass">): Subpass | null {
  if (!renderPass) return null;
  return passOf(renderPass).subpasses[subpass] ?? unknown("subpasses that a render pass does not have");
}

/** Whether `pAttachments` and `attachmentCount` of the color blend state are read. */
export function usesBlendAttachments({ dynamic }: Pipeline, gpu: DeviceFacts): boolean {
  return !dynamic.has(vk.VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT) ||
    !dynamic.has(vk.VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT) ||
    !dynamic.has(vk.VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT) ||
    !dynamic.has(vk.VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT) && gpu.feature("advancedBlendCoherentOperations");
}

/** The `VkPipelineCreateFlags2` of a create info. */
export function createFlags(info: PipelineInfo): bigint {
  return chained(info, "VkPipelineCreateFlags2CreateInfo")?.flags ?? BigInt(info.flags);
}

export function usesBinaries(info: PipelineInfo): boolean {
  return (chained(info, "VkPipelineBinaryInfoKHR")?.binaryCount ?? 0) > 0;
}

export function libraryListOf(info: PipelineInfo): VkPipelineLibraryCreateInfoKHR | null {
  return "pLibraryInfo" in info ? info.pLibraryInfo : chained(info, "VkPipelineLibraryCreateInfoKHR");
}

export function librariesOf(info: PipelineInfo): readonly VkPipeline[] {
  return libraryListOf(info)?.pLibraries ?? NONE;
}

export const describePipeline: (info: PipelineInfo) => Pipeline = memoized((info: PipelineInfo): Pipeline => {
  if ("pVertexInputState" in info) return link(ownState(info));
  const libraries = librariesOf(info);
  const own = "stage" in info ? [info.stage] : "pStages" in info ? info.pStages ?? NONE : NONE;
  const stages = [...own, ...libraries.flatMap((library) => pipelineOf(library).stages)];
  return {
    source: info,
    bindPoint: bindPointOf(info),
    flags: createFlags(info),
    layout: info.layout,
    libraries,
    fromBinaries: usesBinaries(info),
    stages,
    stageMask: maskOf(stages),
    dynamic: "pDynamicState" in info ? new Set(info.pDynamicState?.pDynamicStates) : NO_STATES,
  };
});

/** The `VkPipelineBindPoint` that a create info is for. It needs nothing of the libraries. */
export function bindPointOf(info: PipelineInfo): number {
  if ("pVertexInputState" in info) return vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
  if ("pGroups" in info) return vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;
  if ("pStages" in info) return vk.VK_PIPELINE_BIND_POINT_EXECUTION_GRAPH_AMDX;
  if (!("stage" in info)) return vk.VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM;
  return info.stage.stage === vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI
    ? vk.VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI
    : vk.VK_PIPELINE_BIND_POINT_COMPUTE;
}

/** A stage with several bits is a fault of its own, and counts as none of them. */
function maskOf(stages: readonly VkPipelineShaderStageCreateInfo[]): number {
  return stages.reduce((mask, { stage }) => stage & stage - 1 ? mask : mask | stage, 0);
}

export function requestedSubsets(info: GraphicsInfo): number {
  const stated = chained(info, "VkGraphicsPipelineLibraryCreateInfoEXT");
  if (stated) return stated.flags & ALL_SUBSETS;
  return createFlags(info) & vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR || librariesOf(info).length ? 0 : ALL_SUBSETS;
}

/** Leaves out the subsets that the pre-rasterization state has no use for. */
function neededSubsets(subsets: number, shaders: { stageMask: number; discards: boolean } | undefined): number {
  if (!shaders) return subsets;
  return subsets & ~(shaders.stageMask & VERTEX_STAGE ? 0 : VERTEX_INPUT) & ~(shaders.discards ? FRAGMENT_SUBSETS : 0);
}

/** Sets a member that depends on a render pass, so that not knowing the pass leaves the other members known. */
function settle<Key extends keyof GraphicsPipeline>(
  pipeline: GraphicsPipeline,
  key: Key,
  read: () => GraphicsPipeline[Key],
): void {
  const value = ifKnown(read);
  if (value === undefined) markUnknown(pipeline, key);
  else pipeline[key] = value;
}

/** The state that a create info gives by itself, without that of its libraries. */
export const ownState: (info: GraphicsInfo) => GraphicsPipeline = memoized((info: GraphicsInfo) => {
  const requested = requestedSubsets(info);
  const libraries = librariesOf(info);
  const listed = info.pDynamicState?.pDynamicStates ?? NONE;
  const rasterization = requested & PRE_RASTERIZATION ? info.pRasterizationState : null;
  const shaders = requested & PRE_RASTERIZATION
    ? {
      stageMask: maskOf(info.pStages ?? NONE),
      discards: !!rasterization?.rasterizerDiscardEnable &&
        !listed.includes(vk.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE),
    }
    : requested === 0
    ? undefined
    : libraries.map(graphicsPipelineOf).find(({ subsets }) => subsets & PRE_RASTERIZATION);
  const subsets = neededSubsets(requested, shaders);
  const discards = shaders?.discards ?? false;
  const stages = subsets & SHADER_SUBSETS ? info.pStages ?? NONE : NONE;
  const stageMask = maskOf(stages);
  const dynamic = new Set(listed.filter((state) => homeOf(state).subsets & subsets));
  const parts: GraphicsPipeline[] = [];
  const own: GraphicsPipeline = {
    source: info,
    bindPoint: vk.VK_PIPELINE_BIND_POINT_GRAPHICS,
    flags: createFlags(info),
    layout: subsets & SHADER_SUBSETS || libraries.length ? info.layout : null,
    libraries,
    fromBinaries: usesBinaries(info),
    stages,
    stageMask,
    dynamic,
    requested,
    subsets,
    discards,
    renderPass: subsets & PASS_SUBSETS ? info.renderPass : null,
    subpass: info.subpass,
    viewMask: 0,
    formats: null,
    vertexInput: subsets & VERTEX_INPUT && !dynamic.has(vk.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT)
      ? info.pVertexInputState
      : null,
    inputAssembly: subsets & VERTEX_INPUT ? info.pInputAssemblyState : null,
    tessellation: subsets & PRE_RASTERIZATION && stageMask & TESSELLATION_STAGES ? info.pTessellationState : null,
    viewport: subsets & PRE_RASTERIZATION && !discards ? info.pViewportState : null,
    rasterization,
    multisample: subsets & FRAGMENT_SUBSETS ? info.pMultisampleState : null,
    depthStencil: null,
    colorBlend: null,
    parts,
  };
  parts.push(own);
  settle(own, "viewMask", () => viewMaskOf(own));
  settle(own, "formats", () => subsets & FRAGMENT_OUTPUT ? formatsOf(own) : null);
  settle(own, "depthStencil", () => needsDepthStencil(own) ? info.pDepthStencilState : null);
  settle(own, "colorBlend", () => needsColorBlend(own) ? info.pColorBlendState : null);
  return own;
});

function viewMaskOf(own: GraphicsPipeline): number {
  if (own.renderPass) return subpassOf(own)!.viewMask;
  return own.subsets & SHADER_SUBSETS ? chained(own.source, "VkPipelineRenderingCreateInfo")?.viewMask ?? 0 : 0;
}

function formatsOf(own: GraphicsPipeline): Formats {
  const subpass = subpassOf(own);
  if (!subpass) {
    const rendering = chained(own.source, "VkPipelineRenderingCreateInfo");
    return {
      colors: rendering?.pColorAttachmentFormats ?? NONE,
      depth: rendering?.depthAttachmentFormat ?? UNDEFINED,
      stencil: rendering?.stencilAttachmentFormat ?? UNDEFINED,
    };
  }
  const format = subpass.depthStencil?.description.format ?? UNDEFINED;
  const ifItHas = (component: string) =>
    formatInfo(format)?.components.some(({ name }) => name === component) ? format : UNDEFINED;
  const colors = subpass.colors.map((color) => color?.description.format ?? UNDEFINED);
  return { colors, depth: ifItHas("D"), stencil: ifItHas("S") };
}

/** Whether a create info's own state reads `pDepthStencilState`. */
export function needsDepthStencil(own: GraphicsPipeline): boolean {
  if (!(own.subsets & FRAGMENT_SHADER)) return false;
  if (own.renderPass) return subpassOf(own)!.depthStencil !== null;
  const formats = own.formats ?? own.libraries.map(graphicsPipelineOf).find((library) => library.formats)?.formats;
  return !formats || formats.depth !== UNDEFINED || formats.stencil !== UNDEFINED;
}

/** Whether a create info's own state reads `pColorBlendState`. */
export function needsColorBlend(own: GraphicsPipeline): boolean {
  if (!own.formats) return false;
  return own.renderPass ? subpassOf(own)!.colors.some(Boolean) : own.formats.colors.length > 0;
}

function link(own: GraphicsPipeline): GraphicsPipeline {
  if (own.libraries.length === 0) return own;
  const parts = [own, ...own.libraries.flatMap((library) => graphicsPipelineOf(library).parts)];
  const shaders = parts.find(({ subsets }) => subsets & PRE_RASTERIZATION);
  const subsets = neededSubsets(parts.reduce((all, part) => all | part.subsets, 0), shaders);
  const used = parts.filter((part) => part.subsets & subsets);
  const from = (subset: number) => used.find((part) => part.subsets & subsets & subset);
  const stages = used.flatMap((part) => part.stages);
  const passedOn = FLAGS_OF_SUBSETS.reduce((all, [subset, flag]) => all | (from(subset)?.flags ?? 0n) & flag, 0n);
  const linked: GraphicsPipeline = {
    ...own,
    flags: own.flags | passedOn,
    layout: own.layout ?? layoutOfParts(used),
    stages,
    stageMask: maskOf(stages),
    dynamic: new Set(used.flatMap((part) => [...part.dynamic]).filter((state) => homeOf(state).subsets & subsets)),
    requested: parts.reduce((all, part) => all | part.requested, 0),
    subsets,
    discards: shaders?.discards ?? false,
    renderPass: from(PASS_SUBSETS)?.renderPass ?? null,
    subpass: from(PASS_SUBSETS)?.subpass ?? 0,
    vertexInput: from(VERTEX_INPUT)?.vertexInput ?? null,
    inputAssembly: from(VERTEX_INPUT)?.inputAssembly ?? null,
    tessellation: shaders?.tessellation ?? null,
    viewport: shaders?.viewport ?? null,
    rasterization: shaders?.rasterization ?? null,
    multisample: from(FRAGMENT_OUTPUT)?.multisample ?? from(FRAGMENT_SHADER)?.multisample ?? null,
    parts,
  };
  settle(linked, "viewMask", () => from(SHADER_SUBSETS)?.viewMask ?? 0);
  settle(linked, "formats", () => from(FRAGMENT_OUTPUT)?.formats ?? null);
  settle(linked, "depthStencil", () => from(FRAGMENT_SHADER)?.depthStencil ?? null);
  settle(linked, "colorBlend", () => from(FRAGMENT_OUTPUT)?.colorBlend ?? null);
  return linked;
}

/** Layouts with independent sets add up to one that no object stands for. */
function layoutOfParts(parts: readonly GraphicsPipeline[]): VkPipelineLayout | null {
  const layouts = new Set(parts.filter(({ subsets }) => subsets & SHADER_SUBSETS).map(({ layout }) => layout));
  return layouts.size === 1 ? [...layouts][0]! : null;
}
