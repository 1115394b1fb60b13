// Tells the engine which pointers of a create info are read, so that ignored garbage is never judged.
import {
  type CallContext,
  type Chain,
  type Parts,
  unknown,
  usedWhen,
  vk,
  type VkGraphicsPipelineCreateInfo,
} from "@vklint/core";
import {
  createFlags,
  type GraphicsPipeline,
  ownState,
  type PipelineInfo,
  usesBinaries,
  usesBlendAttachments,
} from "./description.ts";
import { type DynamicName, dynamicState } from "./subsets.ts";

const GRAPHICS = "VkGraphicsPipelineCreateInfo";

/** For each state pointer, the member of a description that has it if it is read. */
export const STATE_POINTERS = {
  pVertexInputState: "vertexInput",
  pInputAssemblyState: "inputAssembly",
  pTessellationState: "tessellation",
  pViewportState: "viewport",
  pRasterizationState: "rasterization",
  pMultisampleState: "multisample",
  pDepthStencilState: "depthStencil",
  pColorBlendState: "colorBlend",
} as const;

export type StatePointer = keyof typeof STATE_POINTERS;

const POINTERS = Object.keys(STATE_POINTERS) as StatePointer[];

export function createInfosOf(c: CallContext): readonly PipelineInfo[] {
  const args = c.argsOf(c.command) as { pCreateInfos?: readonly PipelineInfo[] };
  if (/^vkCreate\w+Pipelines/.test(c.command)) return args.pCreateInfos ?? [];
  return [];
}

function indexStructs(c: CallContext): Map<object, PipelineInfo> {
  const holders = new Map<object, PipelineInfo>();
  for (const info of createInfosOf(c)) {
    const stages = "stage" in info ? [info.stage] : "pStages" in info ? info.pStages ?? [] : [];
    const states = "pVertexInputState" in info ? POINTERS.map((pointer) => info[pointer]) : [];
    for (const head of [info, ...stages, ...states]) {
      for (let link: Chain | null = head; link; link = link.pNext) holders.set(link, info);
    }
  }
  return holders;
}

/** The create info of this call that a stage or state struct, or one chained to either, is part of. */
export function createInfoWith(struct: object, c: CallContext): PipelineInfo | null {
  return c.once(indexStructs).get(struct) ?? null;
}

/** The own state of the graphics create info that a struct of this call is part of. */
export function stateWith(struct: object, c: CallContext): GraphicsPipeline {
  const info = createInfoWith(struct, c);
  return info && "pVertexInputState" in info ? ownState(info) : unknown("state outside a graphics pipeline");
}

/** Whether any of these states is dynamic. */
export function isDynamic({ dynamic }: Pick<GraphicsPipeline, "dynamic">, ...names: readonly DynamicName[]): boolean {
  return names.some((name) => dynamic.has(dynamicState(name)));
}

/** A `usedWhen` condition for a member of a state struct that any of these dynamic states replaces. */
export function unlessDynamic(...names: readonly DynamicName[]): (struct: object, c: CallContext) => boolean {
  return (struct, c) => !isDynamic(stateWith(struct, c), ...names);
}

function ownMember(member: keyof VkGraphicsPipelineCreateInfo, isUsed: (own: GraphicsPipeline) => unknown): Parts {
  return [usedWhen(GRAPHICS, member, (info) => isUsed(ownState(info)))];
}

export function isDerivative(info: PipelineInfo): boolean {
  return (createFlags(info) & vk.VK_PIPELINE_CREATE_2_DERIVATIVE_BIT) !== 0n;
}

/** Whether a struct's shader module, given in any way, is ignored in favor of pipeline binaries. */
export function isReplacedByBinaries(struct: object, c: CallContext): boolean {
  const info = createInfoWith(struct, c);
  return info !== null && usesBinaries(info);
}

export const usedState: Parts = [
  POINTERS.map((pointer) => ownMember(pointer, (own) => own[STATE_POINTERS[pointer]])),
  ownMember("pStages", ({ stages }) => stages.length > 0),
  ownMember("layout", ({ layout }) => layout),
  ownMember("renderPass", ({ renderPass }) => renderPass),
  usedWhen([GRAPHICS, "VkComputePipelineCreateInfo"], "basePipelineHandle", isDerivative),
  usedWhen("VkPipelineShaderStageCreateInfo", "module", (stage, c) => !isReplacedByBinaries(stage, c)),
  usedWhen("VkPipelineViewportStateCreateInfo", "pViewports", unlessDynamic("VIEWPORT", "VIEWPORT_WITH_COUNT")),
  usedWhen("VkPipelineViewportStateCreateInfo", "pScissors", unlessDynamic("SCISSOR", "SCISSOR_WITH_COUNT")),
  usedWhen(
    "VkPipelineColorBlendStateCreateInfo",
    "pAttachments",
    (state, c) => usesBlendAttachments(stateWith(state, c), c.gpu),
  ),
];
