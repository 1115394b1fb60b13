// Copies between descriptor sets.
import {
  type Check,
  ifKnown,
  on,
  type Parts,
  ruleGroup,
  rules,
  type Site,
  vk,
  type VkCopyDescriptorSet,
  type VkDescriptorSet,
} from "@vklint/core";
import { type Descriptor, setContents, type Span } from "./contents.ts";
import type { Binding } from "./layouts.ts";
import { INLINE_BLOCK, MUTABLE, NOT_WHOLE_WORDS, SAMPLER, typeName } from "./types.ts";
import { noteUpdate, overrunProblem, pendingProblem } from "./updates.ts";

type Copy = VkCopyDescriptorSet;
type Side = "src" | "dst";

export function bindingOf(copy: Copy, side: Side): Binding | undefined {
  return setContents.of(copy[`${side}Set`]).layout.byNumber.get(copy[`${side}Binding`]);
}

function spansOf(copy: Copy, side: Side): Span[] {
  return setContents.of(copy[`${side}Set`]).spans(
    copy[`${side}Binding`],
    copy[`${side}ArrayElement`],
    copy.descriptorCount,
  );
}

/** The descriptors that a copy reads, with holes where none is known. */
export function copiedDescriptors(copy: Copy): (Descriptor | undefined)[] {
  const contents = setContents.of(copy.srcSet);
  const copied: (Descriptor | undefined)[] = [];
  for (const { binding, element, count, skipped } of spansOf(copy, "src")) {
    contents.descriptorsOf(binding).slice(element, element + count).forEach((each, i) => copied[skipped + i] = each);
  }
  return copied;
}

function applyCopy(copy: Copy, site: Site): void {
  const contents = setContents.of(copy.dstSet);
  const copied = ifKnown(() => copiedDescriptors(copy)) ?? [];
  const spans = spansOf(copy, "dst");
  noteUpdate(copy.dstSet, spans, site);
  for (const { binding, element, count, skipped } of spans) {
    const end = Math.min(count, Math.max(copied.length - skipped, contents.descriptorsOf(binding).length - element));
    for (let i = 0; i < end; i++) {
      const descriptor = copied[skipped + i];
      const sampler = binding.immutableSamplers?.[element + i];
      contents.put(binding, element + i, descriptor && sampler ? { ...descriptor, sampler } : descriptor);
    }
  }
}

function bindingExists(side: Side): Check<Copy> {
  return (copy, c) => {
    const set = copy[`${side}Set`];
    // An empty binding exists too, and a number that was left out stands for one.
    if (copy[`${side}Binding`] > setContents.of(set).layout.highestNumber) {
      c.fail(`${side}Binding`, `is not a binding of ${set}`);
    }
  };
}

function rangeFits(side: Side): Check<Copy> {
  return (copy, c) => {
    const binding = bindingOf(copy, side);
    const problem = binding &&
      overrunProblem(setContents.of(copy[`${side}Set`]), binding, copy[`${side}ArrayElement`], copy.descriptorCount);
    if (problem) c.fail("descriptorCount", `in ${copy[`${side}Set`]} ${problem}`);
  };
}

function wholeWords(member: `${Side}ArrayElement` | "descriptorCount", ...sides: Side[]): Check<Copy> {
  return (copy, c) =>
    copy[member] % 4 && sides.some((side) => bindingOf(copy, side)?.type === INLINE_BLOCK) &&
    c.fail(member, NOT_WHOLE_WORDS);
}

/** The two rules that keep update-after-bind layouts, or pools, apart from the others. A host-only source fits both. */
function afterBindPair(
  what: string,
  flagsOf: (set: VkDescriptorSet) => number,
  afterBind: number,
  hostOnly: number,
): [Check<Copy>, Check<Copy>] {
  return [
    ({ srcSet, dstSet }, c) =>
      flagsOf(srcSet) & afterBind && !(flagsOf(dstSet) & afterBind) &&
      c.fail("dstSet", `must have an update-after-bind ${what}, as ${srcSet} has`),
    ({ srcSet, dstSet }, c) =>
      !(flagsOf(srcSet) & (afterBind | hostOnly)) && flagsOf(dstSet) & afterBind &&
      c.fail("dstSet", `has an update-after-bind ${what}, but that of ${srcSet} is neither that nor host-only`),
  ];
}

const [fromAfterBindLayout, toAfterBindLayout] = afterBindPair(
  "layout",
  (set) => setContents.of(set).layout.flags,
  vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT,
  vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT,
);
const [fromAfterBindPool, toAfterBindPool] = afterBindPair(
  "pool",
  (set) => set.info.descriptorPool.info.flags,
  vk.VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT,
  vk.VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT,
);

export const copies: Parts = [
  rules("VkCopyDescriptorSet", {
    "srcBinding-00345": bindingExists("src"),
    "srcArrayElement-00346": rangeFits("src"),
    "dstBinding-00347": bindingExists("dst"),
    "dstArrayElement-00348": rangeFits("dst"),
    "dstBinding-02632": (copy, c) => {
      const [src, dst] = [bindingOf(copy, "src")?.type, bindingOf(copy, "dst")?.type];
      if (src === undefined || dst === undefined || src === dst || src === MUTABLE || dst === MUTABLE) return;
      c.fail("dstBinding", `is of ${typeName(dst)}, but srcBinding is of ${typeName(src)}`);
    },
    "srcSet-00349": (copy, c) => {
      if (copy.srcSet !== copy.dstSet) return;
      const read = spansOf(copy, "src");
      const shared = spansOf(copy, "dst").find((a) =>
        read.some((b) => a.binding === b.binding && a.element < b.element + b.count && b.element < a.element + a.count)
      );
      if (shared) {
        c.fail("dstSet", `is also the source, and the two ranges overlap in binding ${shared.binding.number}`);
      }
    },
    "srcBinding-02223": wholeWords("srcArrayElement", "src"),
    "dstBinding-02224": wholeWords("dstArrayElement", "dst"),
    "srcBinding-02225": wholeWords("descriptorCount", "src", "dst"),
    "srcSet-01918": fromAfterBindLayout,
    "srcSet-04885": toAfterBindLayout,
    "srcSet-01920": fromAfterBindPool,
    "srcSet-04887": toAfterBindPool,
    "dstBinding-02753": (copy, c) => {
      const binding = bindingOf(copy, "dst");
      if (binding?.type === SAMPLER && binding.immutableSamplers) {
        c.fail("dstBinding", `has immutable samplers in ${copy.dstSet}`);
      }
    },
  }),
  ruleGroup("VkCopyDescriptorSet", ["VUID-vkUpdateDescriptorSets-None-03047"], (copy, c) => {
    const failure = pendingProblem(copy.dstSet, spansOf(copy, "dst"));
    if (failure) c.fail(...failure);
  }),
  on("vkUpdateDescriptorSets", ({ pDescriptorCopies }, c) => {
    for (const copy of pDescriptorCopies) ifKnown(() => applyCopy(copy, c.site));
  }),
];
