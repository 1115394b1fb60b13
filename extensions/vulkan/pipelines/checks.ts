// What the rules of pipeline creation are written with, here and in the plugins of extensions.
import {
  type Chain,
  chained,
  type Check,
  type FeatureName,
  flagNames,
  type Part,
  type RuleContext,
  rules,
  type Structs,
  vk,
  type VkGraphicsPipelineCreateInfo,
  type VkPipelineColorBlendAttachmentState,
  type VulkanObject,
} from "@vklint/core";
import { invalidHandle } from "../descriptors/types.ts";
import {
  createFlags,
  type GraphicsPipeline,
  librariesOf,
  libraryListOf,
  ownState,
  type Pipeline,
  type PipelineInfo,
} from "./description.ts";
import { type DynamicName, dynamicState } from "./subsets.ts";
import { isDynamic, stateWith } from "./used_state.ts";

export type PipelineCheck = (own: GraphicsPipeline, c: RuleContext) => unknown;

/** Rules about the state that a graphics create info gives by itself, if it has any of `subsets` and `applies`. */
export function graphicsRules(
  subsets: number | "always",
  checks: Readonly<Record<string, PipelineCheck>>,
  applies?: PipelineCheck,
): Part {
  const entries = Object.entries(checks).map(([key, check]) =>
    [key, (info: VkGraphicsPipelineCreateInfo, c: RuleContext) => check(ownState(info), c)] as const
  );
  return rules("VkGraphicsPipelineCreateInfo", Object.fromEntries(entries), {
    when(info, c) {
      const own = ownState(info);
      return (subsets === "always" || own.subsets & subsets) && (!applies || applies(own, c));
    },
  });
}

/** A rule of a state struct, about members that are ignored if any of these states is dynamic. */
export function ifStatic<Struct extends object>(
  states: DynamicName | readonly DynamicName[],
  check: Check<Struct>,
): Check<Struct> {
  const names = typeof states === "string" ? [states] : states;
  return (struct, c) => !isDynamic(stateWith(struct, c), ...names) && check(struct, c);
}

/** The struct of this name in the chain of a state that may be absent. */
export function linkOf<Name extends keyof Structs>(head: Chain | null, name: Name): Structs[Name] | null {
  return head && chained(head, name);
}

export function allDynamic(own: GraphicsPipeline, ...names: readonly DynamicName[]): boolean {
  return names.every((name) => isDynamic(own, name));
}

/** Whether a state pointer may be NULL because everything behind it is dynamic. */
export function whollyDynamic(own: GraphicsPipeline, c: RuleContext, ...names: readonly DynamicName[]): boolean {
  return allDynamic(own, ...names) && c.gpu.enabled("VK_EXT_extended_dynamic_state3");
}

/** The static `rasterizationSamples`, or 0. */
export function staticSamples(pipeline: GraphicsPipeline): number {
  return isDynamic(pipeline, "RASTERIZATION_SAMPLES_EXT") ? 0 : pipeline.multisample?.rasterizationSamples ?? 0;
}

/** The blend attachment states, if they are read and none of these states replaces the member in question. */
export function blendAttachments(
  own: GraphicsPipeline,
  ...replacedBy: readonly DynamicName[]
): readonly VkPipelineColorBlendAttachmentState[] {
  return isDynamic(own, ...replacedBy) ? [] : own.colorBlend?.pAttachments ?? [];
}

export function pipelineFlagNames(flags: bigint): string {
  return flagNames("VkPipelineCreateFlagBits2", flags);
}

/** Reports at whichever `flags` member is in force. */
export function failFlags(info: PipelineInfo, c: RuleContext, problem: string): void {
  c.fail("flags", problem, { at: chained(info, "VkPipelineCreateFlags2CreateInfo") ?? info });
}

export function forbidsFlags(flags: bigint, why = "which is not for this kind of pipeline"): Check<PipelineInfo> {
  return (info, c) => {
    const found = createFlags(info) & flags;
    if (found) failFlags(info, c, `has ${pipelineFlagNames(found)}, ${why}`);
  };
}

export function forbidsBoth(first: bigint, second: bigint): Check<PipelineInfo> {
  return (info, c) =>
    createFlags(info) & first && createFlags(info) & second &&
    failFlags(info, c, `has both ${pipelineFlagNames(first)} and ${pipelineFlagNames(second)}`);
}

export function lacksFeatures(c: RuleContext, features: readonly FeatureName[]): string | null {
  if (features.some((name) => c.gpu.feature(name))) return null;
  return `needs the ${features.join(" or ")} feature, which is not enabled`;
}

/** Any of these create flags needs one of the features. */
export function flagsNeed(flags: bigint, ...features: readonly FeatureName[]): Check<PipelineInfo> {
  return (info, c) => {
    const found = createFlags(info) & flags;
    const problem = found && lacksFeatures(c, features);
    if (problem) failFlags(info, c, `has ${pipelineFlagNames(found)}, and that ${problem}`);
  };
}

type WithDynamicStates = Pick<VkGraphicsPipelineCreateInfo, "pDynamicState">;

/** Reports the first of these states that the create info lists, if there is a `problem` with that. */
export function forbidsStates(
  names: readonly DynamicName[],
  problem: (c: RuleContext) => string | null | false,
): Check<WithDynamicStates> {
  return ({ pDynamicState }, c) => {
    const index = pDynamicState?.pDynamicStates.findIndex((state) => names.some((n) => dynamicState(n) === state)) ??
      -1;
    const found = index >= 0 && problem(c);
    if (found) c.fail(`pDynamicState.pDynamicStates[${index}]`, found);
  };
}

export function stateNeeds(name: DynamicName, feature: FeatureName): Check<WithDynamicStates> {
  return forbidsStates([name], (c) => lacksFeatures(c, [feature]));
}

/** Reports the first of the create info's stages that is in the mask. */
export function failStage({ stages }: Pick<Pipeline, "stages">, mask: number, c: RuleContext, problem: string): void {
  c.fail(`pStages[${stages.findIndex(({ stage }) => stage & mask)}].stage`, problem);
}

/** With multiview, these stages need a feature. */
export function multiviewNeeds(stages: number, feature: FeatureName): PipelineCheck {
  return (own, c) => {
    const problem = own.stageMask & stages && own.viewMask !== 0 && lacksFeatures(c, [feature]);
    if (problem) failStage(own, stages, c, `with the view mask ${maskText(own.viewMask)} ${problem}`);
  };
}

export function maskText(mask: number): string {
  return `0x${mask.toString(16)}`;
}

/** The index of the highest view in a mask; -1 for none. */
export function highestView(viewMask: number): number {
  return 31 - Math.clz32(viewMask);
}

/** Reports at the member of the chained rendering info, or at `renderPass` if there is none. */
export function failRendering(own: GraphicsPipeline, c: RuleContext, path: string, problem: string): void {
  const at = chained(own.source, "VkPipelineRenderingCreateInfo");
  if (at && !own.renderPass) c.fail(path, problem, { at });
  else c.fail("renderPass", problem);
}

export function renderingColorCount({ source }: GraphicsPipeline): number {
  return chained(source, "VkPipelineRenderingCreateInfo")?.colorAttachmentCount ?? 0;
}

/** A struct's `colorAttachmentCount` must be that of dynamic rendering. */
export function checkColorCount(
  own: GraphicsPipeline,
  c: RuleContext,
  at: { readonly colorAttachmentCount: number } | null,
): void {
  const count = renderingColorCount(own);
  if (at && !own.renderPass && at.colorAttachmentCount !== count) {
    c.fail("colorAttachmentCount", `differs from that of VkPipelineRenderingCreateInfo (${count})`, { at });
  }
}

export function isPowerOfTwo(value: number): boolean {
  return value > 0 && (value & value - 1) === 0;
}

/** Reports each element whose key an earlier one has. */
export function checkDistinct<Element>(
  c: RuleContext,
  elements: readonly Element[],
  path: (index: number) => string,
  key: (element: Element) => unknown,
): void {
  const seen = new Map<unknown, number>();
  elements.forEach((element, i) => {
    const first = seen.get(key(element));
    if (first === undefined) seen.set(key(element), i);
    else c.fail(path(i), `repeats that of element ${first}`);
  });
}

/** An array that its count announces must be there. */
export function checkPresent(c: RuleContext, at: object, member: string, array: unknown, count: number): void {
  if (count > 0 && !array) c.fail(member, `must point to ${count} element${count === 1 ? "" : "s"}`, { at });
}

/** Reports a library of the create info. */
export function failLibrary(info: PipelineInfo, index: number, c: RuleContext, problem: string): void {
  c.fail(`pLibraries[${index}]`, problem, { at: libraryListOf(info)! });
}

/** If the create info has the flag (or lacks it, for `has` false), each of its libraries must do the same. */
export function librariesFollow(flag: bigint, has = true): Check<PipelineInfo> {
  const follows = (info: PipelineInfo) => (createFlags(info) & flag) !== 0n === has;
  return (info, c) =>
    follows(info) && librariesOf(info).forEach((library, i) => {
      if (follows(library.info)) return;
      const [given, here] = has ? ["without", "has"] : ["with", "lacks"];
      failLibrary(info, i, c, `was created ${given} ${pipelineFlagNames(flag)}, which this pipeline ${here}`);
    });
}

export function usesDescriptorHeap(info: PipelineInfo): boolean {
  return (createFlags(info) & vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT) !== 0n;
}

export function isLibrary(info: PipelineInfo): boolean {
  return (createFlags(info) & vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR) !== 0n;
}

/** Whether the create info names its subsets, which gives some faults a rule of their own. */
export function statesSubsets({ source }: GraphicsPipeline): boolean {
  return chained(source, "VkGraphicsPipelineLibraryCreateInfoEXT") !== null;
}

const HANDLE_TYPES = {
  layout: "VkPipelineLayout",
  renderPass: "VkRenderPass",
  module: "VkShaderModule",
  basePipelineHandle: "VkPipeline",
} as const;

/** The handle must be a live object. */
export function checkHandle(c: RuleContext, member: keyof typeof HANDLE_TYPES, object: VulkanObject | null): void {
  if (!object?.alive) c.fail(member, invalidHandle(object, HANDLE_TYPES[member]));
}
