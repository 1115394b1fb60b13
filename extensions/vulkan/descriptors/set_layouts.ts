// Rules of descriptor set layouts and their binding flags.
import {
  chained,
  type Check,
  enumName,
  type FeatureName,
  hasAny,
  needsFeature,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  vk,
  type VkDescriptorSetLayoutBinding,
  type VkDescriptorSetLayoutBindingFlagsCreateInfo,
  type VkDescriptorSetLayoutCreateInfo,
  type VkImageView,
  type VkSampler,
  type VkSamplerYcbcrConversion,
} from "@vklint/core";
import { STAGE_BITS } from "./bind_points.ts";
import { identicallyDefined } from "./identical.ts";
import { describeSetLayout } from "./layouts.ts";
import * as T from "./types.ts";

const PUSH = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT;
const AFTER_BIND = vk.VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT;
const WHILE_PENDING = vk.VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT;
const VARIABLE_COUNT = vk.VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT;

/** The layouts that each device said it does not support. */
const refusedLayouts = objectState("VkDevice", (): { info: VkDescriptorSetLayoutCreateInfo; site: Site }[] => []);

export function conversionOf(object: VkSampler | VkImageView): VkSamplerYcbcrConversion | null {
  return chained(object.info, "VkSamplerYcbcrConversionInfo")?.conversion ?? null;
}

/** The create info around a binding, or at the head of a chain. */
export function enclosingLayout(c: RuleContext): VkDescriptorSetLayoutCreateInfo {
  return c.enclosing as VkDescriptorSetLayoutCreateInfo;
}

/** A layout with this flag, which makes it a `kind`, must have no binding of these types. */
export function excludesTypes(
  flag: number,
  kind: string,
  types: readonly number[],
): Check<VkDescriptorSetLayoutCreateInfo> {
  return ({ flags, pBindings }, c) =>
    flags & flag && pBindings.forEach(({ descriptorType }, i) => {
      if (types.includes(descriptorType)) c.fail(`pBindings[${i}].descriptorType`, `is not allowed in ${kind}`);
    });
}

/** A layout must not have both flags. */
export function excludesFlag(first: number, second: number): Check<VkDescriptorSetLayoutCreateInfo> {
  const name = (bit: number) => enumName("VkDescriptorSetLayoutCreateFlagBits", bit);
  return ({ flags }, c) =>
    flags & first && flags & second && c.fail("flags", `must not have both ${name(first)} and ${name(second)}`);
}

/** Checks each immutable sampler that is in effect and valid. */
export function eachImmutableSampler(
  problemOf: (sampler: VkSampler, binding: VkDescriptorSetLayoutBinding) => unknown,
): Check<VkDescriptorSetLayoutBinding> {
  return (binding, c) =>
    T.SAMPLER_TYPES.includes(binding.descriptorType) && binding.pImmutableSamplers?.forEach((sampler, i) => {
      const problem = sampler?.alive && problemOf(sampler, binding);
      if (problem) c.fail(`pImmutableSamplers[${i}]`, `${problem}`);
    });
}

/** Checks each binding that has any of these flags. */
function eachFlagged(
  bits: number,
  problemOf: (binding: VkDescriptorSetLayoutBinding, c: RuleContext) => unknown,
): Check<VkDescriptorSetLayoutBindingFlagsCreateInfo> {
  return ({ pBindingFlags }, c) =>
    pBindingFlags.forEach((flags, i) => {
      const binding = enclosingLayout(c).pBindings[i];
      const problem = flags & bits && binding && problemOf(binding, c);
      if (problem) c.fail(`pBindingFlags[${i}]`, `${problem}`);
    });
}

function flagNeeds(
  bit: number,
  feature: FeatureName,
  types?: readonly number[],
): Check<VkDescriptorSetLayoutBindingFlagsCreateInfo> {
  return eachFlagged(
    bit,
    ({ descriptorType }, c) =>
      (types?.includes(descriptorType) ?? true) && !c.gpu.feature(feature) &&
      `needs the ${feature} feature, which is not enabled`,
  );
}

/** Bindings of these types need a feature in order to be updated after they are bound. */
export function afterBindNeeds(
  feature: FeatureName,
  ...types: readonly number[]
): Check<VkDescriptorSetLayoutBindingFlagsCreateInfo> {
  return flagNeeds(AFTER_BIND, feature, types);
}

function flagExcludes(bit: number, types: readonly number[]): Check<VkDescriptorSetLayoutBindingFlagsCreateInfo> {
  return eachFlagged(
    bit,
    ({ descriptorType: type }) => types.includes(type) && `is not allowed for a binding of ${T.typeName(type)}`,
  );
}

function firstAfterBind(info: VkDescriptorSetLayoutCreateInfo): VkDescriptorSetLayoutBinding | undefined {
  const flags = chained(info, "VkDescriptorSetLayoutBindingFlagsCreateInfo")?.pBindingFlags;
  return flags && info.pBindings[flags.findIndex(hasAny(AFTER_BIND))];
}

export const setLayouts: Parts = [
  on("vkGetDescriptorSetLayoutSupport", ({ device, pCreateInfo, pSupport }, c) => {
    if (!pSupport.supported) refusedLayouts.edit(device).push({ info: pCreateInfo, site: c.site });
  }),
  rules("vkCreateDescriptorSetLayout", {
    "support-09582": ({ device, pCreateInfo }, c) => {
      const refusal = refusedLayouts.of(device).find(({ info }) => identicallyDefined(info, pCreateInfo));
      if (!refusal) return;
      c.fail("pCreateInfo", "describes a layout that the device does not support", {
        related: [[refusal.site, "said that it is not supported"]],
      });
    },
  }),
  rules("VkDescriptorSetLayoutCreateInfo", {
    "binding-00279": ({ flags, pBindings }, c) => {
      if (flags & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV && c.gpu.feature("perStageDescriptorSet")) return;
      const firstUse = new Map<number, number>();
      pBindings.forEach(({ binding }, i) => {
        if (!firstUse.has(binding)) firstUse.set(binding, i);
        else c.fail(`pBindings[${i}].binding`, `is also the number of pBindings[${firstUse.get(binding)}]`);
      });
    },
    "flags-10354": needsFeature("flags", "pushDescriptor", hasAny(PUSH)),
    "flags-00280": excludesTypes(PUSH, "a push descriptor layout", T.DYNAMIC_TYPES),
    "flags-02208": excludesTypes(PUSH, "a push descriptor layout", [T.INLINE_BLOCK]),
    "flags-00281": (info, c) => {
      if (!(info.flags & PUSH)) return;
      const total = describeSetLayout(info).bindings.reduce((sum, { count }) => sum + count, 0);
      const most = c.gpu.limit("maxPushDescriptors");
      if (total > most) c.fail("pBindings", `has ${total} descriptors, more than maxPushDescriptors (${most})`);
    },
    "flags-03000": (info, c) =>
      !(info.flags & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT) && firstAfterBind(info) &&
      c.fail(
        "flags",
        "lacks VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT, " +
          `but binding ${firstAfterBind(info)!.binding} is update-after-bind`,
      ),
    "descriptorType-03001": (info, c) =>
      firstAfterBind(info) && info.pBindings.forEach(({ descriptorType }, i) => {
        if (!T.DYNAMIC_TYPES.includes(descriptorType)) return;
        const { binding } = firstAfterBind(info)!;
        c.fail(`pBindings[${i}].descriptorType`, `is dynamic, but binding ${binding} is update-after-bind`);
      }),
  }),
  rules("VkDescriptorSetLayoutBinding", {
    "descriptorType-00282": ({ descriptorType, pImmutableSamplers }, c) =>
      T.SAMPLER_TYPES.includes(descriptorType) && pImmutableSamplers?.forEach((sampler, i) => {
        if (!sampler?.alive) c.fail(`pImmutableSamplers[${i}]`, T.invalidHandle(sampler, "VkSampler"));
      }),
    "descriptorType-12200": ({ descriptorType, pImmutableSamplers }, c) => {
      if (descriptorType !== T.COMBINED || !pImmutableSamplers) return;
      const converting = pImmutableSamplers.find((sampler) => sampler?.alive && conversionOf(sampler));
      const plain = converting && pImmutableSamplers.find((sampler) => sampler?.alive && !conversionOf(sampler));
      if (plain) {
        c.fail("pImmutableSamplers", `mixes ${converting}, which converts YCbCr, with ${plain}, which does not`);
      }
    },
    "descriptorType-12215": eachImmutableSampler((sampler, { descriptorType }) =>
      descriptorType === T.SAMPLER && conversionOf(sampler) &&
      "converts YCbCr, which only a combined image sampler can"
    ),
    "descriptorType-04604": needsFeature("descriptorType", "inlineUniformBlock", (type) => type === T.INLINE_BLOCK),
    "descriptorType-02209": ({ descriptorType, descriptorCount }, c) =>
      descriptorType === T.INLINE_BLOCK && descriptorCount % 4 && c.fail("descriptorCount", T.NOT_WHOLE_WORDS),
    "descriptorType-08004": ({ descriptorType, descriptorCount }, c) =>
      descriptorType === T.INLINE_BLOCK &&
      !(enclosingLayout(c).flags & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT) &&
      descriptorCount > c.gpu.limit("maxInlineUniformBlockSize") &&
      c.fail("descriptorCount", `is above maxInlineUniformBlockSize (${c.gpu.limit("maxInlineUniformBlockSize")})`),
    "descriptorCount-09465": ({ descriptorCount, stageFlags }, c) =>
      descriptorCount > 0 && stageFlags !== vk.VK_SHADER_STAGE_ALL && stageFlags & ~STAGE_BITS &&
      c.fail("stageFlags", "has bits that are no shader stage"),
    "descriptorType-01510": ({ descriptorType, descriptorCount, stageFlags }, c) =>
      descriptorType === T.INPUT_ATTACHMENT && descriptorCount > 0 &&
      stageFlags & ~(vk.VK_SHADER_STAGE_FRAGMENT_BIT | vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI) &&
      c.fail("stageFlags", "must be 0 or VK_SHADER_STAGE_FRAGMENT_BIT for an input attachment"),
  }),
  rules("VkDescriptorSetLayoutBindingFlagsCreateInfo", {
    "bindingCount-03002": ({ bindingCount }, c) =>
      bindingCount > 0 && bindingCount !== enclosingLayout(c).bindingCount &&
      c.fail("bindingCount", `is neither 0 nor the bindingCount of the layout (${enclosingLayout(c).bindingCount})`),
    "flags-03003": eachFlagged(
      AFTER_BIND | WHILE_PENDING | VARIABLE_COUNT,
      (_, c) => enclosingLayout(c).flags & PUSH && "is not allowed in a push descriptor layout",
    ),
    "pBindingFlags-03004": eachFlagged(VARIABLE_COUNT, ({ binding }, c) => {
      const { highestNumber } = describeSetLayout(enclosingLayout(c));
      return binding < highestNumber && `gives binding ${binding} a variable size, but the last is ${highestNumber}`;
    }),
    "descriptorBindingUniformBufferUpdateAfterBind-03005": afterBindNeeds(
      "descriptorBindingUniformBufferUpdateAfterBind",
      T.UNIFORM,
    ),
    "descriptorBindingSampledImageUpdateAfterBind-03006": afterBindNeeds(
      "descriptorBindingSampledImageUpdateAfterBind",
      ...T.SAMPLER_TYPES,
      T.SAMPLED_IMAGE,
    ),
    "descriptorBindingStorageImageUpdateAfterBind-03007": afterBindNeeds(
      "descriptorBindingStorageImageUpdateAfterBind",
      T.STORAGE_IMAGE,
    ),
    "descriptorBindingStorageBufferUpdateAfterBind-03008": afterBindNeeds(
      "descriptorBindingStorageBufferUpdateAfterBind",
      T.STORAGE,
    ),
    "descriptorBindingUniformTexelBufferUpdateAfterBind-03009": afterBindNeeds(
      "descriptorBindingUniformTexelBufferUpdateAfterBind",
      T.UNIFORM_TEXELS,
    ),
    "descriptorBindingStorageTexelBufferUpdateAfterBind-03010": afterBindNeeds(
      "descriptorBindingStorageTexelBufferUpdateAfterBind",
      T.STORAGE_TEXELS,
    ),
    "descriptorBindingInlineUniformBlockUpdateAfterBind-02211": afterBindNeeds(
      "descriptorBindingInlineUniformBlockUpdateAfterBind",
      T.INLINE_BLOCK,
    ),
    "None-03011": flagExcludes(AFTER_BIND, [T.INPUT_ATTACHMENT, ...T.DYNAMIC_TYPES]),
    "descriptorBindingUpdateUnusedWhilePending-03012": flagNeeds(
      WHILE_PENDING,
      "descriptorBindingUpdateUnusedWhilePending",
    ),
    "descriptorBindingPartiallyBound-03013": flagNeeds(
      vk.VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT,
      "descriptorBindingPartiallyBound",
    ),
    "descriptorBindingVariableDescriptorCount-03014": flagNeeds(
      VARIABLE_COUNT,
      "descriptorBindingVariableDescriptorCount",
    ),
    "pBindingFlags-03015": flagExcludes(VARIABLE_COUNT, T.DYNAMIC_TYPES),
  }),
];
