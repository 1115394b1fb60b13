// Follows updates and pushes into the contents of sets, and the rules on where a write or a copy may go.
import {
  type Chain,
  chained,
  flagNames,
  ifKnown,
  invalidateUsers,
  on,
  type Parts,
  pendingStory,
  pendingUse,
  type RuleContext,
  rules,
  type Site,
  type Structs,
  undecidable,
  usedWhen,
  type VkDescriptorSet,
} from "@vklint/core";
import { OVERLAP } from "../beyond_recordings/mod.ts";
import { type Descriptor, isUpdatableInUse, type SetContents, setContents, type Span } from "./contents.ts";
import type { Binding } from "./layouts.ts";
import * as T from "./types.ts";
import { type Write, type WriteRule, writeRules, writesOf } from "./writes.ts";

function descriptorAt(
  write: Write,
  index: number,
  binding: Binding,
  element: number,
  written: Site,
): Descriptor | undefined {
  const { type } = write;
  const image = write.images?.[index];
  const buffer = write.buffers?.[index];
  const resource = image
    ? type === T.SAMPLER ? null : image.imageView
    : buffer
    ? buffer.buffer
    : write.handles?.[index];
  if (resource === undefined) return undefined;
  return {
    type,
    resource,
    sampler: binding.immutableSamplers?.[element] ?? (image && T.SAMPLER_TYPES.includes(type) ? image.sampler : null),
    imageLayout: image?.imageLayout ?? 0,
    offset: buffer?.offset ?? 0,
    range: buffer?.range ?? 0,
    written,
  };
}

/** Stores the descriptors of a write. Those that the recording left out become holes. */
export function applyWrite(write: Write, contents: SetContents, site: Site): void {
  const given = (write.images ?? write.buffers ?? write.handles)?.length ?? 0;
  for (const { binding, element, count, skipped } of write.spans) {
    const end = Math.min(count, Math.max(given - skipped, contents.descriptorsOf(binding).length - element));
    for (let i = 0; i < end; i++) {
      contents.put(binding, element + i, descriptorAt(write, skipped + i, binding, element + i, site));
    }
  }
}

function firstFixed(spans: readonly Span[]): Binding | undefined {
  return spans.find(({ binding }) => !isUpdatableInUse(binding))?.binding;
}

/** Invalidates the command buffers that bound the set, unless the bindings allow for the update. */
export function noteUpdate(set: VkDescriptorSet, spans: readonly Span[], site: Site): void {
  if (firstFixed(spans)) invalidateUsers(set, { how: "updated", site });
}

/** Why these parts of a set cannot be updated now, if so. */
export function pendingProblem(set: VkDescriptorSet, spans: readonly Span[]): Parameters<RuleContext["fail"]> | null {
  const binding = firstFixed(spans);
  const use = binding && pendingUse(set);
  if (!use) return null;
  const problem =
    `is still used by work that nobody waited for, and binding ${binding.number} cannot be updated meanwhile`;
  return ["dstSet", problem, pendingStory(use)];
}

/** The bindings that a write runs over into must agree with its first in `aspect`. */
function sameAcrossBindings(
  what: string,
  aspect: (binding: Binding) => unknown,
  show: (binding: Binding) => string,
): WriteRule {
  return ["any", (write) => {
    const first = write.binding;
    const other = first && write.spans.find(({ binding }) => aspect(binding) !== aspect(first))?.binding;
    return other && write.fault(
      "descriptorCount",
      `runs over from binding ${first.number} into binding ${other.number}, whose ${what} ${show(other)}, not ${
        show(first)
      }`,
    );
  }];
}

/** Writes of this type carry their descriptors in a chained struct, with a count of its own. */
export function needsChained<Name extends keyof Structs>(
  type: number,
  name: Name,
  count: keyof Structs[Name] & string,
): WriteRule {
  return [[type], (write) => {
    if (!write.struct) return;
    const link = chained(write.struct as { pNext: Chain | null }, name);
    if (!link) return write.fault("descriptorType", `needs a ${name} in the pNext chain`);
    return link[count] !== write.place.descriptorCount &&
      write.fault("descriptorCount", `is not the ${count} of the chained ${name} (${link[count]})`);
  }];
}

function wholeWords(member: "dstArrayElement" | "descriptorCount"): WriteRule {
  return [[T.INLINE_BLOCK], (write) => write.place[member] % 4 !== 0 && write.fault(member, T.NOT_WHOLE_WORDS)];
}

/** Why a range that starts in a binding does not fit the set, if so. */
export function overrunProblem(
  contents: SetContents,
  binding: Binding,
  element: number,
  count: number,
): string | false {
  if (element + count <= contents.countOf(binding)) return false;
  const room = contents.countFrom(binding);
  return element + count > room &&
    `from element ${element} runs past the end: binding ${binding.number} and those after it have ${room} in all`;
}

export const updates: Parts = [
  undecidable("vkUpdateDescriptorSets", { "pDescriptorWrites-06993": OVERLAP }),
  undecidable("vkUpdateDescriptorSetWithTemplate", { "descriptorSet-06995": OVERLAP }),
  usedWhen("VkWriteDescriptorSet", "dstSet", (_, c) => c.command === "vkUpdateDescriptorSets"),
  rules("VkWriteDescriptorSetInlineUniformBlock", {
    "dataSize-02222": ({ dataSize }, c) => dataSize % 4 && c.fail("dataSize", T.NOT_WHOLE_WORDS),
  }),
  writeRules("VkWriteDescriptorSet", {
    "dstBinding-00315": ["any", (write) => {
      const highest = write.target?.layout.highestNumber ?? -1;
      return highest >= 0 && write.place.dstBinding > highest &&
        write.fault("dstBinding", `is above the last binding of ${write.targetName} (${highest})`);
    }],
    "dstBinding-00316": [
      "any",
      (write) =>
        write.target && !write.binding && write.place.dstBinding <= write.target.layout.highestNumber &&
        write.fault("dstBinding", `has no descriptors in ${write.targetName}`),
    ],
    "dstBinding-10009": [
      "any",
      (write) =>
        write.target?.layout.highestNumber === -1 &&
        write.fault("dstBinding", `is not in ${write.targetName}, which has no bindings`),
    ],
    "descriptorCount-00317": sameAcrossBindings("type is", ({ type }) => type, ({ type }) => T.typeName(type)),
    "descriptorCount-10776": sameAcrossBindings(
      "stages are",
      ({ stages }) => stages,
      ({ stages }) => flagNames("VkShaderStageFlagBits", stages),
    ),
    "descriptorCount-00318": sameAcrossBindings(
      "samplers are",
      (binding) => !binding.immutableSamplers,
      (binding) => binding.immutableSamplers ? "immutable" : "mutable",
    ),
    "descriptorCount-10777": sameAcrossBindings(
      "flags are",
      ({ flags }) => flags,
      ({ flags }) => flagNames("VkDescriptorBindingFlagBits", flags),
    ),
    "descriptorType-00319": ["any", (write) => {
      const { binding } = write;
      return binding && binding.type !== write.type && binding.type !== T.MUTABLE &&
        write.fault(
          "descriptorType",
          `is not the type of binding ${binding.number} of ${write.targetName} (${T.typeName(binding.type)})`,
        );
    }],
    "dstArrayElement-00321": ["any", (write) => {
      const { binding, place } = write;
      const problem = binding && overrunProblem(write.target!, binding, place.dstArrayElement, place.descriptorCount);
      return !!problem && write.fault("descriptorCount", problem);
    }],
    "descriptorType-02219": wholeWords("dstArrayElement"),
    "descriptorType-02220": wholeWords("descriptorCount"),
    "descriptorType-02221": needsChained(T.INLINE_BLOCK, "VkWriteDescriptorSetInlineUniformBlock", "dataSize"),
    "descriptorType-02752": [
      [T.SAMPLER],
      (write) =>
        !write.push && write.binding?.type === T.SAMPLER && write.binding.immutableSamplers &&
        write.fault("dstBinding", `has immutable samplers in ${write.targetName}`),
    ],
  }),
  writeRules("vkUpdateDescriptorSets", {
    "None-03047": ["any", (write) => {
      const failure = write.set?.alive && pendingProblem(write.set, write.spans);
      if (!failure) return;
      const [path, problem, details] = failure;
      return { ...details, at: write.source, path: write.struct ? path : "descriptorSet", problem };
    }],
  }, ["vkUpdateDescriptorSets", "vkUpdateDescriptorSetWithTemplate"]),
  on(["vkUpdateDescriptorSets", "vkUpdateDescriptorSetWithTemplate"], (_, c) => {
    for (const write of writesOf(c)) {
      const contents = write.set?.alive && ifKnown(() => setContents.of(write.set!));
      if (!contents) continue;
      noteUpdate(write.set!, write.spans, c.site);
      applyWrite(write, contents, c.site);
    }
  }),
];
