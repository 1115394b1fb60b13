// Descriptor pools, and the allocation and freeing of sets.
import {
  chained,
  type Check,
  ifKnown,
  objectState,
  on,
  type Parts,
  positive,
  type RuleContext,
  rules,
  vk,
  type VkDescriptorPool,
  type VkDescriptorSet,
  type VkDescriptorSetAllocateInfo,
} from "@vklint/core";
import { isUsedWhenBound, SetContents, setContents } from "./contents.ts";
import { isPushLayout, type SetLayout, setLayoutOf } from "./layouts.ts";
import { INLINE_BLOCK, invalidHandle, MUTABLE, NOT_WHOLE_WORDS, typeName } from "./types.ts";

/** What the live sets of a pool take from it. Sets that are unknown count for nothing. */
const taken = objectState("VkDescriptorPool", () => ({ sets: 0, byType: new Map<number, number>() }));

function variableCountOf(info: VkDescriptorSetAllocateInfo, index: number): number {
  return chained(info, "VkDescriptorSetVariableDescriptorCountAllocateInfo")?.pDescriptorCounts[index] ?? 0;
}

function addDescriptors(byType: Map<number, number>, contents: SetContents, sign: 1 | -1): void {
  for (const binding of contents.layout.bindings) {
    byType.set(binding.type, (byType.get(binding.type) ?? 0) + sign * contents.countOf(binding));
  }
}

function account(pool: VkDescriptorPool, contents: SetContents, sign: 1 | -1): void {
  const total = taken.edit(pool);
  total.sets += sign;
  addDescriptors(total.byType, contents, sign);
}

/** Later devices return an error in place of breaking a rule. */
function mustFit(c: RuleContext): boolean {
  return !c.gpu.available("VK_KHR_maintenance1") && !c.gpu.supportsVersion("VK_VERSION_1_1");
}

/** Checks the layout of each set to allocate. */
export function eachAllocated(
  problemOf: (layout: SetLayout, info: VkDescriptorSetAllocateInfo, index: number) => unknown,
): Check<VkDescriptorSetAllocateInfo> {
  return (info, c) =>
    info.pSetLayouts.forEach((layout, i) => {
      const problem = problemOf(setLayoutOf(layout), info, i);
      if (problem) c.fail(`pSetLayouts[${i}]`, `${problem}`);
    });
}

/** Layouts with this flag, which makes them `kind`, need a pool with that flag. */
export function needsPoolFlag(layoutFlag: number, poolFlag: number, kind: string): Check<VkDescriptorSetAllocateInfo> {
  return eachAllocated(({ flags }, { descriptorPool }) =>
    flags & layoutFlag && !(descriptorPool.info.flags & poolFlag) && `is ${kind}, but ${descriptorPool} is not`
  );
}

function allocate(set: VkDescriptorSet, info: VkDescriptorSetAllocateInfo, index: number): void {
  const layout = setLayoutOf(info.pSetLayouts[index]!);
  // There a binding number may stand for several bindings, which updates do not tell apart.
  if (layout.flags & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV) return;
  const contents = new SetContents(layout, set, variableCountOf(info, index), info.pSetLayouts[index]);
  setContents.set(set, contents);
  for (const binding of layout.bindings) {
    if (!binding.immutableSamplers || !isUsedWhenBound(binding)) continue;
    for (const sampler of binding.immutableSamplers) if (sampler?.alive) set.hold(sampler);
  }
  account(info.descriptorPool, contents, 1);
}

export const pools: Parts = [
  rules("VkDescriptorPoolCreateInfo", {
    "descriptorPoolOverallocation-09227": ({ maxSets, flags }, c) =>
      maxSets === 0 &&
      !(flags & vk.VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV &&
        c.gpu.feature("descriptorPoolOverallocation")) &&
      c.fail("maxSets", "must be greater than 0"),
    "pPoolSizes-09424": (info, c) => {
      const index = info.pPoolSizes.findIndex(({ type }) => type === INLINE_BLOCK);
      if (index < 0 || chained(info, "VkDescriptorPoolInlineUniformBlockCreateInfo")?.maxInlineUniformBlockBindings) {
        return;
      }
      c.fail(
        `pPoolSizes[${index}].type`,
        "needs a VkDescriptorPoolInlineUniformBlockCreateInfo with room for a binding",
      );
    },
  }),
  rules("VkDescriptorPoolSize", {
    "descriptorCount-00302": positive("descriptorCount"),
    "type-02218": ({ type, descriptorCount }, c) =>
      type === INLINE_BLOCK && descriptorCount % 4 && c.fail("descriptorCount", NOT_WHOLE_WORDS),
  }),
  rules("VkDescriptorSetAllocateInfo", {
    "apiVersion-07895": ({ descriptorPool: pool, descriptorSetCount }, c) => {
      const left = pool.info.maxSets - taken.of(pool).sets;
      if (descriptorSetCount > left) c.fail("descriptorSetCount", `is more than the ${left} that ${pool} has left`);
    },
    "apiVersion-07896": (info, c) => {
      const pool = info.descriptorPool;
      const wanted = new Map<number, number>();
      info.pSetLayouts.forEach((layout, i) =>
        addDescriptors(wanted, new SetContents(setLayoutOf(layout), null, variableCountOf(info, i)), 1)
      );
      for (const [type, count] of wanted) {
        const size = pool.info.pPoolSizes.reduce(
          (sum, size) => sum + (size.type === type ? size.descriptorCount : 0),
          0,
        );
        const left = Math.max(size - (taken.of(pool).byType.get(type) ?? 0), 0);
        if (count <= left || type === MUTABLE) continue;
        c.fail("descriptorPool", `has ${left} of ${typeName(type)} left, but the sets take ${count}`);
      }
    },
  }, { when: (_, c) => mustFit(c) }),
  rules("VkDescriptorSetAllocateInfo", {
    "pSetLayouts-00308": eachAllocated((layout) => isPushLayout(layout) && "is for push descriptors, not for sets"),
    "pSetLayouts-03044": needsPoolFlag(
      vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT,
      vk.VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT,
      "update-after-bind",
    ),
    "pSetLayouts-09380": eachAllocated(({ bindings }, info, i) => {
      const last = bindings.at(-1);
      return last && last.flags & vk.VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT &&
        variableCountOf(info, i) > last.count &&
        `allows ${last.count} descriptors in binding ${last.number}, but pDescriptorCounts[${i}] is ${
          variableCountOf(info, i)
        }`;
    }),
  }),
  rules("VkDescriptorSetVariableDescriptorCountAllocateInfo", {
    "descriptorSetCount-03045": ({ descriptorSetCount: count }, c) => {
      const { descriptorSetCount: sets } = c.enclosing as VkDescriptorSetAllocateInfo;
      if (count > 0 && count !== sets) c.fail("descriptorSetCount", `is neither 0 nor the number of sets (${sets})`);
    },
  }),
  rules("vkFreeDescriptorSets", {
    "pDescriptorSets-00310": ({ pDescriptorSets, descriptorSetCount }, c) => {
      if (!pDescriptorSets && descriptorSetCount > 0) c.fail("pDescriptorSets", "must point to the sets to free");
      pDescriptorSets?.forEach((set, i) => {
        if (set && !set.alive) c.fail(`pDescriptorSets[${i}]`, invalidHandle(set, "VkDescriptorSet"));
      });
    },
    "descriptorPool-00312": ({ descriptorPool }, c) =>
      !(descriptorPool.info.flags & vk.VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT) &&
      c.fail("descriptorPool", "was created without VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT", {
        help: "create the pool with that flag, or reset it as a whole",
      }),
  }),
  on("vkAllocateDescriptorSets", ({ pAllocateInfo, pDescriptorSets }) => {
    pDescriptorSets.forEach((set, i) => set && ifKnown(() => allocate(set, pAllocateInfo, i)));
  }),
  on("vkFreeDescriptorSets", ({ descriptorPool, pDescriptorSets }) => {
    for (const set of pDescriptorSets ?? []) {
      if (set?.alive && ifKnown(() => (account(descriptorPool, setContents.of(set), -1), true)) === undefined) {
        taken.forget(descriptorPool);
      }
    }
  }),
  on("vkResetDescriptorPool", ({ descriptorPool }) => taken.set(descriptorPool, { sets: 0, byType: new Map() })),
];
