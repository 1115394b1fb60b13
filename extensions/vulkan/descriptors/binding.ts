// Binding descriptor sets, with their dynamic offsets.
import {
  add,
  type Check,
  type Commands,
  isMultiple,
  on,
  type Parts,
  type RuleContext,
  rules,
  type TrackerContext,
  vk,
  type VkBindDescriptorSetsInfo,
  type VkBuffer,
  type VkDescriptorSet,
} from "@vklint/core";
import {
  beyondLayout,
  bindPointsOf,
  LAYOUT_OR_CHAIN,
  layoutIn,
  layoutName,
  queueSupportsBindPoint,
  queueSupportsStages,
} from "./bind_points.ts";
import { bindingSets, bindSet, unbindAll } from "./bound.ts";
import { type Descriptor, setContents } from "./contents.ts";
import { type Binding, setLayoutDifference } from "./layouts.ts";
import { invalidHandle, STORAGE_DYNAMIC, UNIFORM_DYNAMIC } from "./types.ts";

export type Bind = Commands["vkCmdBindDescriptorSets"] | VkBindDescriptorSetsInfo;
export const BINDS = ["vkCmdBindDescriptorSets", "VkBindDescriptorSetsInfo"] as const;

/** Checks each set that is not null. */
export function eachBoundSet(problemOf: (set: VkDescriptorSet, bind: Bind, number: number) => unknown): Check<Bind> {
  return (bind, c) => {
    const sets = bind.pDescriptorSets;
    for (let i = 0; i < sets.length; i++) {
      const problem = sets[i] && problemOf(sets[i]!, bind, bind.firstSet + i);
      if (problem) c.fail(`pDescriptorSets[${i}]`, `${problem}`);
    }
  };
}

/** Whether every set has the very layout that is expected, and the offsets are as many as they take. */
function isRoutine(bind: Bind): boolean {
  const { pDescriptorSets, firstSet } = bind;
  const { sets } = layoutIn(bind);
  let offsets = 0;
  for (let i = 0; i < pDescriptorSets.length; i++) {
    const set = pDescriptorSets[i];
    const expected = sets[firstSet + i];
    if (!set || !expected || setContents.of(set).layout !== expected) return false;
    offsets += expected.dynamicCount;
  }
  return offsets === bind.dynamicOffsetCount;
}

function dynamicCountOf({ pDescriptorSets }: Bind): number {
  return pDescriptorSets.reduce((sum, set) => sum + (set ? setContents.of(set).layout.dynamicCount : 0), 0);
}

/** Checks each dynamic offset that is not 0. A descriptor fits its buffer without one, or its write was reported. */
function eachOffset(
  problemOf: (offset: number, binding: Binding, descriptor: Descriptor | undefined, c: RuleContext) => unknown,
): Check<Bind> {
  return ({ pDescriptorSets, pDynamicOffsets }, c) => {
    let next = 0;
    for (const set of pDescriptorSets) {
      if (!set) continue;
      const contents = setContents.of(set);
      for (const binding of contents.layout.dynamicBindings) {
        for (let element = 0; element < binding.count; element++, next++) {
          const offset = pDynamicOffsets?.[next];
          const descriptor = contents.descriptorsOf(binding)[element];
          const problem = offset && problemOf(offset, binding, descriptor, c);
          if (!problem) continue;
          c.fail(
            `pDynamicOffsets[${next}]`,
            `for element ${element} of binding ${binding.number} of ${set} ${problem}`,
            {
              related: [[descriptor?.written, "wrote the descriptor"]],
            },
          );
        }
      }
    }
  };
}

function offsetsAlignedTo(type: number, limit: `min${"Uniform" | "Storage"}BufferOffsetAlignment`): Check<Bind> {
  return eachOffset((offset, binding, _, c) =>
    binding.type === type && !isMultiple(offset, c.gpu.limit(limit)) &&
    `is not a multiple of ${limit} (${c.gpu.limit(limit)})`
  );
}

function track(bind: Bind, bindPoint: number, c: TrackerContext): void {
  const { pDescriptorSets, firstSet } = bind;
  const layout = layoutIn(bind);
  let offsets = 0;
  for (let i = 0; i < pDescriptorSets.length && firstSet + i < layout.sets.length; i++) {
    const set = pDescriptorSets[i] ?? null;
    const bound = bindSet(c, bindPoint, layout, firstSet + i, set ? "set" : "nothing");
    bound.set = set;
    bound.dynamicOffsets = bind.pDynamicOffsets;
    bound.firstDynamicOffset = offsets;
    if (set) offsets += layout.sets[firstSet + i]?.dynamicCount ?? 0;
  }
}

export const binding: Parts = [
  rules("vkCmdBindDescriptorSets", { "pipelineBindPoint-00361": queueSupportsBindPoint }),
  rules("vkCmdBindDescriptorSets2", {
    "pBindDescriptorSetsInfo-09467": queueSupportsStages("pBindDescriptorSetsInfo"),
  }),
  rules("VkBindDescriptorSetsInfo", LAYOUT_OR_CHAIN),
  rules(BINDS, {
    "pDescriptorSets-00358": eachBoundSet((set, bind, number) => {
      const expected = layoutIn(bind).sets[number];
      if (expected === null) return `is bound to set ${number}, which ${layoutName(bind)} leaves out`;
      const difference = expected && setLayoutDifference(setContents.of(set).layout, expected);
      return difference && `does not match set ${number} of ${layoutName(bind)}: ${difference}`;
    }),
    "dynamicOffsetCount-00359": (bind, c) =>
      bind.dynamicOffsetCount !== dynamicCountOf(bind) &&
      c.fail("dynamicOffsetCount", `is not the number of dynamic descriptors in the sets (${dynamicCountOf(bind)})`),
    "firstSet-00360": (bind, c) => {
      const problem = beyondLayout(bind, bind.firstSet + bind.descriptorSetCount - 1);
      if (problem) c.fail("firstSet", `with a descriptorSetCount of ${bind.descriptorSetCount} ${problem}`);
    },
    "pDescriptorSets-06563": ({ pDescriptorSets }, c) =>
      pDescriptorSets.forEach((set, i) => {
        if (set || c.gpu.feature("graphicsPipelineLibrary")) return;
        c.fail(`pDescriptorSets[${i}]`, invalidHandle(set, "VkDescriptorSet"));
      }),
  }, { when: (bind) => !isRoutine(bind) }),
  rules(BINDS, {
    "pDynamicOffsets-01971": offsetsAlignedTo(UNIFORM_DYNAMIC, "minUniformBufferOffsetAlignment"),
    "pDynamicOffsets-01972": offsetsAlignedTo(STORAGE_DYNAMIC, "minStorageBufferOffsetAlignment"),
    "pDescriptorSets-01979": eachOffset((offset, _, descriptor) => {
      if (!descriptor?.resource?.alive || descriptor.range === vk.VK_WHOLE_SIZE) return;
      const buffer = descriptor.resource as VkBuffer;
      const end = add(add(descriptor.offset, offset), descriptor.range);
      return end > buffer.info.size &&
        `moves the end of its range to ${end}, but ${buffer} has ${buffer.info.size} bytes`;
    }),
    "pDescriptorSets-06715": eachOffset((_offset, _, descriptor) =>
      descriptor?.resource?.alive && descriptor.range === vk.VK_WHOLE_SIZE &&
      "must be 0, as the descriptor's range is VK_WHOLE_SIZE"
    ),
  }, { when: (bind) => bind.dynamicOffsetCount > 0 && bind.dynamicOffsetCount === dynamicCountOf(bind) }),
  on("vkCmdBindDescriptorSets", bindingSets((bind, c) => track(bind, bind.pipelineBindPoint, c))),
  on(
    "vkCmdBindDescriptorSets2",
    bindingSets(({ pBindDescriptorSetsInfo: bind }, c) => {
      for (const bindPoint of bindPointsOf(bind.stageFlags)) track(bind, bindPoint, c);
    }),
  ),
  on("vkCmdExecuteCommands", (_, c) => unbindAll(c.recording)),
];
