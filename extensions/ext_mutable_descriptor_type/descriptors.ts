import {
  chained,
  type Check,
  hasAny,
  needsFeature,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  vk,
  type VkCopyDescriptorSet,
  type VkDescriptorPoolCreateInfo,
  type VkDescriptorSetLayoutCreateInfo,
  type VkMutableDescriptorTypeListEXT,
} from "@vklint/core";
import { BINDS, eachBoundSet } from "../vulkan/descriptors/binding.ts";
import { bindingOf, copiedDescriptors } from "../vulkan/descriptors/copies.ts";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { type Binding, describePipelineLayout } from "../vulkan/descriptors/layouts.ts";
import { needsPoolFlag } from "../vulkan/descriptors/pools.ts";
import { excludesFlag, excludesTypes } from "../vulkan/descriptors/set_layouts.ts";
import { isForPushes, templateLayout } from "../vulkan/descriptors/templates.ts";
import {
  INLINE_BLOCK,
  MUTABLE,
  STORAGE_DYNAMIC,
  TENSOR,
  typeName,
  UNIFORM_DYNAMIC,
} from "../vulkan/descriptors/types.ts";
import { writeRules } from "../vulkan/descriptors/writes.ts";

const PUSH = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT;
const HOST_LAYOUT = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT;
const HOST_POOL = vk.VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT;
const NEEDS_FEATURE = "needs the mutableDescriptorType feature, which is not enabled";

function listsOf(
  info: VkDescriptorSetLayoutCreateInfo | VkDescriptorPoolCreateInfo,
): readonly VkMutableDescriptorTypeListEXT[] {
  return chained(info, "VkMutableDescriptorTypeCreateInfoEXT")?.pMutableDescriptorTypeLists ?? [];
}

function eachMutableBinding(
  member: string,
  problemOf: (index: number, info: VkDescriptorSetLayoutCreateInfo, c: RuleContext) => string | false | null,
): Check<VkDescriptorSetLayoutCreateInfo> {
  return (info, c) =>
    info.pBindings.forEach(({ descriptorType }, i) => {
      const problem = descriptorType === MUTABLE && problemOf(i, info, c);
      if (problem) c.fail(`pBindings[${i}].${member}`, problem);
    });
}

/** A rule of the lists that depends on the binding that each goes with. A pool's lists have none. */
function listRule(
  key: string,
  check: (list: VkMutableDescriptorTypeListEXT, isMutable: boolean, c: RuleContext) => unknown,
): Parts {
  return [
    ruleGroup(
      "VkDescriptorSetLayoutCreateInfo",
      [`VUID-VkMutableDescriptorTypeListEXT-${key}`],
      (info, c) =>
        listsOf(info).forEach((list, i) => {
          const binding = info.pBindings[i];
          if (binding) {
            c.within(list, () => check(list, binding.descriptorType === MUTABLE, c));
          }
        }),
    ),
  ];
}

function listExcludes(type: number): Check<VkMutableDescriptorTypeListEXT> {
  return ({ pDescriptorTypes }, c) =>
    pDescriptorTypes.includes(type) &&
    c.fail(`pDescriptorTypes[${pDescriptorTypes.indexOf(type)}]`, "cannot be the type of a mutable descriptor");
}

/** A pool size without a list has room for every type. */
function overlapPartly(a: readonly number[] | undefined, b: readonly number[] | undefined): boolean {
  if (!a?.length || !b?.length) return !a?.length !== !b?.length;
  const [first, second] = [new Set(a), new Set(b)];
  return !first.isDisjointFrom(second) && first.symmetricDifference(second).size > 0;
}

function allowedTypes({ mutableTypes }: Binding): string {
  return mutableTypes.map(typeName).join(", ");
}

/** The types that a copy's source descriptors are known to have. */
function copiedTypes(copy: VkCopyDescriptorSet): number[] {
  const source = bindingOf(copy, "src");
  return source?.type === MUTABLE
    ? copiedDescriptors(copy).flatMap((each) => each?.type ?? [])
    : source
    ? [source.type]
    : [];
}

/** Whether the same call updates the source first, so that what the set holds now is not what is copied. */
function isRewritten(copy: VkCopyDescriptorSet, c: RuleContext): boolean {
  const { pDescriptorWrites, pDescriptorCopies } = c.argsOf("vkUpdateDescriptorSets")!;
  const earlier = [...pDescriptorWrites, ...pDescriptorCopies.slice(0, pDescriptorCopies.indexOf(copy))];
  return earlier.some(({ dstSet }) => dstSet === copy.srcSet);
}

export const mutableDescriptors: Parts = [
  rules("VkDescriptorSetLayoutCreateInfo", {
    "flags-04590": excludesFlag(PUSH, HOST_LAYOUT),
    "flags-04591": excludesTypes(PUSH, "a push descriptor layout", [MUTABLE]),
    "flags-04592": excludesFlag(vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT, HOST_LAYOUT),
    "pBindings-07303": eachMutableBinding(
      "descriptorType",
      (i, info) => !listsOf(info)[i] && `needs list ${i} of a VkMutableDescriptorTypeCreateInfoEXT in the pNext chain`,
    ),
    "descriptorType-04594": eachMutableBinding(
      "pImmutableSamplers",
      (i, { pBindings }) => pBindings[i]!.pImmutableSamplers && "must be NULL in a mutable binding",
    ),
    "mutableDescriptorType-04595": eachMutableBinding(
      "descriptorType",
      (_i, _, c) => !c.gpu.feature("mutableDescriptorType") && NEEDS_FEATURE,
    ),
    "flags-04596": needsFeature("flags", "mutableDescriptorType", hasAny(HOST_LAYOUT)),
  }),
  rules("VkDescriptorSetLayoutBinding", {
    "descriptorType-04605": ({ descriptorType, pImmutableSamplers }, c) =>
      descriptorType === MUTABLE && pImmutableSamplers && c.fail("descriptorType", "cannot have immutable samplers"),
  }),
  listRule(
    "descriptorTypeCount-04597",
    ({ descriptorTypeCount }, isMutable, c) =>
      isMutable && descriptorTypeCount === 0 &&
      c.fail("descriptorTypeCount", "must be greater than 0, as its binding is mutable"),
  ),
  listRule("pDescriptorTypes-04598", ({ pDescriptorTypes }, isMutable, c) => {
    const repeated = pDescriptorTypes.findIndex((type, i) => pDescriptorTypes.indexOf(type) < i);
    if (isMutable && repeated >= 0) c.fail(`pDescriptorTypes[${repeated}]`, "is in the list twice");
  }),
  listRule(
    "descriptorTypeCount-04599",
    ({ descriptorTypeCount }, isMutable, c) =>
      !isMutable && descriptorTypeCount > 0 &&
      c.fail("descriptorTypeCount", "must be 0, as its binding is not mutable"),
  ),
  rules("VkMutableDescriptorTypeListEXT", {
    "pDescriptorTypes-04600": listExcludes(MUTABLE),
    "pDescriptorTypes-04601": listExcludes(STORAGE_DYNAMIC),
    "pDescriptorTypes-04602": listExcludes(UNIFORM_DYNAMIC),
    "pDescriptorTypes-04603": listExcludes(INLINE_BLOCK),
    "pDescriptorTypes-09696": listExcludes(TENSOR),
  }),
  rules("VkDescriptorPoolCreateInfo", {
    "flags-04607": ({ flags }, c) =>
      flags & HOST_POOL && flags & vk.VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT &&
      c.fail("flags", "must not be both host-only and update-after-bind"),
    "mutableDescriptorType-04608": ({ pPoolSizes }, c) => {
      const index = pPoolSizes.findIndex(({ type }) => type === MUTABLE);
      if (index >= 0 && !c.gpu.feature("mutableDescriptorType")) c.fail(`pPoolSizes[${index}].type`, NEEDS_FEATURE);
    },
    "flags-04609": needsFeature("flags", "mutableDescriptorType", hasAny(HOST_POOL)),
    "pPoolSizes-04787": (info, c) => {
      const lists = listsOf(info);
      const mutable = [...info.pPoolSizes.keys()].filter((i) => info.pPoolSizes[i]!.type === MUTABLE);
      for (const i of mutable) {
        const other = mutable.find((j) =>
          j < i && overlapPartly(lists[i]?.pDescriptorTypes, lists[j]?.pDescriptorTypes)
        );
        if (other !== undefined) {
          c.fail(`pPoolSizes[${i}]`, `shares some of its types with pPoolSizes[${other}], but not all`);
        }
      }
    },
  }),
  rules("VkDescriptorSetAllocateInfo", { "pSetLayouts-04610": needsPoolFlag(HOST_LAYOUT, HOST_POOL, "host-only") }),
  rules("VkPipelineLayoutCreateInfo", {
    "pSetLayouts-04606": (info, c) =>
      describePipelineLayout(info).sets.forEach((set, i) =>
        set && set.flags & HOST_LAYOUT && c.fail(`pSetLayouts[${i}]`, "is host-only")
      ),
  }),
  rules("VkDescriptorUpdateTemplateCreateInfo", {
    "templateType-04615": (info, c) => {
      const binding = !isForPushes(info) && templateLayout(info)?.bindings.find(({ type }) => type === MUTABLE);
      if (binding) {
        c.fail("descriptorSetLayout", `has the mutable binding ${binding.number}, which a template cannot update`);
      }
    },
  }),
  writeRules("VkWriteDescriptorSet", {
    "dstSet-04611": ["any", (write) => {
      const { binding } = write;
      return binding?.type === MUTABLE && !binding.mutableTypes.includes(write.type) &&
        write.fault(
          "descriptorType",
          `is not among the types of binding ${binding.number} of ${write.targetName}: ${allowedTypes(binding)}`,
        );
    }],
  }, ["vkUpdateDescriptorSets"]),
  rules("VkCopyDescriptorSet", {
    "dstSet-04612": (copy, c) => {
      const target = bindingOf(copy, "dst");
      if (target?.type !== MUTABLE || bindingOf(copy, "src")?.type === MUTABLE) return;
      const type = copiedTypes(copy).find((type) => !target.mutableTypes.includes(type));
      if (type !== undefined) c.fail("dstBinding", `cannot take ${typeName(type)}, only ${allowedTypes(target)}`);
    },
    "srcSet-04613": (copy, c) => {
      const target = bindingOf(copy, "dst");
      if (!target || target.type === MUTABLE || bindingOf(copy, "src")?.type !== MUTABLE || isRewritten(copy, c)) {
        return;
      }
      const type = copiedTypes(copy).find((type) => type !== target.type);
      if (type !== undefined) {
        c.fail("srcBinding", `now holds ${typeName(type)}, but dstBinding is of ${typeName(target.type)}`);
      }
    },
    "dstSet-04614": (copy, c) => {
      const [source, target] = [bindingOf(copy, "src"), bindingOf(copy, "dst")];
      if (
        source?.type !== MUTABLE || target?.type !== MUTABLE ||
        identicallyDefined(source.mutableTypes, target.mutableTypes)
      ) return;
      c.fail("dstBinding", `allows ${allowedTypes(target)}, but srcBinding allows ${allowedTypes(source)}`);
    },
  }),
  rules(BINDS, {
    "pDescriptorSets-04616": eachBoundSet(({ info: { descriptorPool } }) =>
      descriptorPool.info.flags & HOST_POOL && `comes from the host-only ${descriptorPool}`
    ),
  }, { when: (_, c) => c.gpu.feature("mutableDescriptorType") }),
];
