// What set layouts and pipeline layouts define, and when two of them are compatible.
import {
  chained,
  flagNames,
  memoized,
  objectState,
  vk,
  type VkDescriptorSetLayout,
  type VkDescriptorSetLayoutCreateInfo,
  type VkPipelineLayout,
  type VkPipelineLayoutCreateInfo,
  type VkPushConstantRange,
  type VkSampler,
} from "@vklint/core";
import { identicallyDefined } from "./identical.ts";
import { DYNAMIC_TYPES, MUTABLE, SAMPLER_TYPES, typeName } from "./types.ts";

/** One binding of a set layout. */
export interface Binding {
  readonly number: number;
  /** Its position in `SetLayout.bindings`. */
  readonly index: number;
  readonly type: number;
  /** Descriptors, or bytes of an inline uniform block. For a variable-sized binding, the most that a set may have. */
  readonly count: number;
  readonly stages: number;
  /** Its `VkDescriptorBindingFlags`. */
  readonly flags: number;
  readonly immutableSamplers: readonly (VkSampler | null)[] | null;
  /** The types that a mutable descriptor may take, sorted. */
  readonly mutableTypes: readonly number[];
}

export interface SetLayout {
  readonly flags: number;
  /** The bindings that have descriptors, by rising number. */
  readonly bindings: readonly Binding[];
  readonly byNumber: ReadonlyMap<number, Binding>;
  /** Counting empty bindings too; -1 if there is none. */
  readonly highestNumber: number;
  readonly dynamicBindings: readonly Binding[];
  /** How many dynamic offsets a set of this layout takes. */
  readonly dynamicCount: number;
}

export interface PipelineLayout {
  readonly flags: number;
  /** Null where a layout for pipeline libraries leaves a set out. */
  readonly sets: readonly (SetLayout | null)[];
  readonly pushConstantRanges: readonly VkPushConstantRange[];
}

/** What a create info defines, even a faulty one. */
export const describeSetLayout: (info: VkDescriptorSetLayoutCreateInfo) => SetLayout = memoized((info) => {
  const flags = chained(info, "VkDescriptorSetLayoutBindingFlagsCreateInfo")?.pBindingFlags;
  const lists = chained(info, "VkMutableDescriptorTypeCreateInfoEXT")?.pMutableDescriptorTypeLists;
  const bindings = [...info.pBindings.entries()]
    .filter(([, { descriptorCount }]) => descriptorCount > 0)
    .sort(([, a], [, b]) => a.binding - b.binding)
    .map(([i, given], index): Binding => ({
      number: given.binding,
      index,
      type: given.descriptorType,
      count: given.descriptorCount,
      stages: given.stageFlags,
      flags: flags?.[i] ?? 0,
      immutableSamplers: SAMPLER_TYPES.includes(given.descriptorType) ? given.pImmutableSamplers : null,
      mutableTypes: given.descriptorType === MUTABLE
        ? [...lists?.[i]?.pDescriptorTypes ?? []].sort((a, b) => a - b)
        : [],
    }));
  const dynamicBindings = bindings.filter(({ type }) => DYNAMIC_TYPES.includes(type));
  return {
    flags: info.flags,
    bindings,
    byNumber: new Map(bindings.map((binding) => [binding.number, binding])),
    highestNumber: info.pBindings.reduce((highest, { binding }) => Math.max(highest, binding), -1),
    dynamicBindings,
    dynamicCount: dynamicBindings.reduce((sum, { count }) => sum + count, 0),
  };
});

/** What a create info defines. It also serves for the set layouts and ranges of a shader object. */
export const describePipelineLayout: (
  info: Pick<VkPipelineLayoutCreateInfo, "flags" | "pSetLayouts" | "pPushConstantRanges">,
) => PipelineLayout = memoized((info) => ({
  flags: info.flags,
  sets: info.pSetLayouts.map((layout) => layout && setLayoutOf(layout)),
  pushConstantRanges: info.pPushConstantRanges,
}));

export function setLayoutOf(layout: VkDescriptorSetLayout): SetLayout {
  return describeSetLayout(layout.info);
}

/** Every bind and push asks for its layout, and state is quicker to reach than a memo. */
const described = objectState("VkPipelineLayout", (layout) => describePipelineLayout(layout.info));

export function pipelineLayoutOf(layout: VkPipelineLayout): PipelineLayout {
  return described.known(layout) ?? describePipelineLayout(layout.info);
}

export function isPushLayout(layout: SetLayout | null | undefined): boolean {
  return ((layout?.flags ?? 0) & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT) !== 0;
}

export function isDescriptorBufferLayout(layout: SetLayout | null | undefined): boolean {
  return ((layout?.flags ?? 0) & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT) !== 0;
}

function memoizedPairs<Key extends object, Value>(compute: (a: Key, b: Key) => Value): (a: Key, b: Key) => Value {
  const resultsWith = memoized((_: Key) => new WeakMap<Key, Value>());
  return (a, b) => resultsWith(a).getOrInsertComputed(b, () => compute(a, b));
}

function bindingDifference(a: Binding | undefined, b: Binding | undefined): string | null {
  if (!a || !b) return "is in only one of them";
  const flags = (type: "VkShaderStageFlagBits" | "VkDescriptorBindingFlagBits", first: number, second: number) =>
    `has ${flagNames(type, first)} against ${flagNames(type, second)}`;
  if (a.type !== b.type) return `is ${typeName(a.type)} against ${typeName(b.type)}`;
  if (a.count !== b.count) return `has a descriptorCount of ${a.count} against ${b.count}`;
  if (a.stages !== b.stages) return flags("VkShaderStageFlagBits", a.stages, b.stages);
  if (a.flags !== b.flags) return flags("VkDescriptorBindingFlagBits", a.flags, b.flags);
  if (!identicallyDefined(a.mutableTypes, b.mutableTypes)) return "has different mutable types";
  return identicallyDefined(a.immutableSamplers, b.immutableSamplers) ? null : "has different immutable samplers";
}

const findSetLayoutDifference = memoizedPairs((a: SetLayout, b: SetLayout): string | null => {
  const flags = (layout: SetLayout) => flagNames("VkDescriptorSetLayoutCreateFlagBits", layout.flags);
  if (a.flags !== b.flags) return `the flags are ${flags(a)} against ${flags(b)}`;
  for (const { number } of [...a.bindings, ...b.bindings]) {
    const difference = bindingDifference(a.byNumber.get(number), b.byNumber.get(number));
    if (difference) return `binding ${number} ${difference}`;
  }
  return null;
});

/** A clause that says how two set layouts differ; null if they are identically defined. */
export function setLayoutDifference(a: SetLayout, b: SetLayout): string | null {
  return a === b ? null : findSetLayoutDifference(a, b);
}

const findSamePushConstants = memoizedPairs((a: PipelineLayout, b: PipelineLayout): boolean => {
  const key = ({ pushConstantRanges }: PipelineLayout) =>
    pushConstantRanges.map(({ stageFlags, offset, size }) => `${stageFlags} ${offset} ${size}`).sort().join();
  return key(a) === key(b);
});

export function compatibleForPushConstants(a: PipelineLayout, b: PipelineLayout): boolean {
  return a === b || findSamePushConstants(a, b);
}

/** The lowest set for which two layouts are not compatible, and why. */
const firstConflict = memoizedPairs((a: PipelineLayout, b: PipelineLayout): { set: number; why: string } => {
  if (!compatibleForPushConstants(a, b)) return { set: 0, why: "their push constant ranges differ" };
  if ((a.flags ^ b.flags) & vk.VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT) {
    return { set: 0, why: "only one of them has independent sets" };
  }
  for (let set = 0;; set++) {
    const [first, second] = [a.sets[set], b.sets[set]];
    if (first === undefined || second === undefined) return { set, why: `one of them has no set ${set}` };
    const difference = first && second && setLayoutDifference(first, second);
    if (difference) return { set, why: `in set ${set}, ${difference}` };
  }
});

/** A clause that says why two pipeline layouts are not compatible for a set; null if they are. */
export function incompatibilityForSet(a: PipelineLayout, b: PipelineLayout, set: number): string | null {
  if (a === b) return null;
  const conflict = firstConflict(a, b);
  return set < conflict.set ? null : conflict.why;
}
