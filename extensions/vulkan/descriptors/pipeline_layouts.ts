// Rules of pipeline layouts, most of which count descriptors against a limit.
import {
  atMost,
  type Check,
  enumName,
  type FeatureName,
  flagNames,
  ifKnown,
  type NumericLimit,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineLayoutCreateInfo,
} from "@vklint/core";
import { STAGE_BITS } from "./bind_points.ts";
import { type Binding, describePipelineLayout, isPushLayout } from "./layouts.ts";
import * as T from "./types.ts";

type Info = VkPipelineLayoutCreateInfo;
type Condition = (c: RuleContext, info: Info) => unknown;

const AFTER_BIND_POOL = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT;
const SAMPLED = [T.COMBINED, T.SAMPLED_IMAGE, T.UNIFORM_TEXELS];
const STORED = [T.STORAGE_IMAGE, T.STORAGE_TEXELS];

function tooMany(bindings: readonly Binding[], limit: NumericLimit, c: RuleContext): string | false {
  const countsBindings = /(Blocks|AccelerationStructures)$/.test(limit);
  const total = (stages: number) =>
    bindings.reduce((sum, binding) => sum + (binding.stages & stages ? countsBindings ? 1 : binding.count : 0), 0);
  const most = c.gpu.limit(limit);
  const name = limit.split(".").at(-1);
  const problem = (stages: number, where: string) => {
    const types = [...new Set(bindings.map(({ type }) => T.typeName(type)))].join(" and ");
    const unit = countsBindings ? "bindings" : limit.endsWith("Size") ? "bytes" : "descriptors";
    return `has ${total(stages)} ${unit} of ${types}${where}, more than ${name} (${most})`;
  };
  if (total(STAGE_BITS) <= most) return false;
  if (!limit.startsWith("maxPerStage")) return problem(STAGE_BITS, "");
  for (let stage = 1; stage <= STAGE_BITS; stage *= 2) {
    if (stage & STAGE_BITS && total(stage) > most) {
      return problem(stage, ` for ${enumName("VkShaderStageFlagBits", stage)}`);
    }
  }
  return false;
}

/** Few programs ask for the update-after-bind limits. Each is at least as high as the ordinary one of its name. */
function fitsOrdinaryLimit(bindings: readonly Binding[], limit: NumericLimit, c: RuleContext): boolean {
  const ordinary = limit.replace(/UpdateAfterBind(?=\w*(Samplers|Buffers|Images|Attachments))/, "") as NumericLimit;
  return ordinary !== limit && !tooMany(bindings, ordinary, c);
}

/**
 * The descriptors of these types must be within a limit. Its name says how they are counted: for each stage or in all,
 * and with the update-after-bind layouts or without.
 */
export function withinLimit(limit: NumericLimit, types: readonly number[], applies?: Condition): Check<Info> {
  const countsAll = /UpdateAfterBind|TotalSize/.test(limit);
  return (info, c) => {
    const bindings = describePipelineLayout(info).sets
      .filter((set) => set && (countsAll || !(set.flags & AFTER_BIND_POOL)))
      .flatMap((set) => set!.bindings.filter(({ type }) => types.includes(type)));
    if (bindings.length === 0) return;
    const find = () => (!applies || applies(c, info)) && tooMany(bindings, limit, c);
    const problem = ifKnown(find) ?? (!fitsOrdinaryLimit(bindings, limit, c) && find());
    if (problem) c.fail("pSetLayouts", `${problem}`);
  };
}

/** The device supports the feature. Its limits can be known only where the program has descriptor indexing. */
function supports(feature: FeatureName): Condition {
  return (c) =>
    c.gpu.available("VK_EXT_descriptor_indexing") && (c.gpu.feature(feature) || c.gpu.supportsFeature(feature));
}

/** Every device with descriptor indexing supports the feature. */
function comesWithIndexing(feature: FeatureName): Condition {
  const isSupported = supports(feature);
  return (c, info) => c.gpu.feature("descriptorIndexing") || isSupported(c, info);
}

const sampledImages = comesWithIndexing("descriptorBindingSampledImageUpdateAfterBind");
const storageImages = comesWithIndexing("descriptorBindingStorageImageUpdateAfterBind");
export const uniformBuffers: Condition = supports("descriptorBindingUniformBufferUpdateAfterBind");
export const storageBuffers: Condition = comesWithIndexing("descriptorBindingStorageBufferUpdateAfterBind");
const inlineBlocks = supports("descriptorBindingInlineUniformBlockUpdateAfterBind");
const anyAfterBind: Condition = (_, info) =>
  describePipelineLayout(info).sets.some((set) => (set?.flags ?? 0) & AFTER_BIND_POOL);
const noMaintenance7: Condition = (c) => !c.gpu.feature("maintenance7");

export const pipelineLayouts: Parts = [
  rules("VkPipelineLayoutCreateInfo", {
    "setLayoutCount-00286": atMost("setLayoutCount", "maxBoundDescriptorSets"),
    "pPushConstantRanges-00292": ({ pPushConstantRanges: ranges }, c) =>
      ranges.forEach(({ stageFlags }, i) => {
        const first = ranges.findIndex((range) => range.stageFlags & stageFlags);
        if (first < 0 || first === i) return;
        const shared = flagNames("VkShaderStageFlagBits", stageFlags & ranges[first]!.stageFlags);
        c.fail(`pPushConstantRanges[${i}].stageFlags`, `shares ${shared} with pPushConstantRanges[${first}]`);
      }),
    "pSetLayouts-00293": (info, c) => {
      const { sets } = describePipelineLayout(info);
      const [first, last] = [sets.findIndex(isPushLayout), sets.findLastIndex(isPushLayout)];
      if (first !== last) c.fail(`pSetLayouts[${last}]`, `is for push descriptors, and so is pSetLayouts[${first}]`);
    },
    "graphicsPipelineLibrary-06753": ({ pSetLayouts }, c) =>
      pSetLayouts.forEach((layout, i) => {
        if (layout || c.gpu.feature("graphicsPipelineLibrary")) return;
        c.fail(`pSetLayouts[${i}]`, T.invalidHandle(layout, "VkDescriptorSetLayout"));
      }),

    "descriptorType-03016": withinLimit("maxPerStageDescriptorSamplers", T.SAMPLER_TYPES),
    "descriptorType-03017": withinLimit("maxPerStageDescriptorUniformBuffers", T.UNIFORM_TYPES),
    "descriptorType-03018": withinLimit("maxPerStageDescriptorStorageBuffers", T.STORAGE_TYPES),
    "descriptorType-06939": withinLimit("maxPerStageDescriptorSampledImages", [
      ...SAMPLED,
      T.WEIGHT_IMAGE,
      T.BLOCK_MATCH_IMAGE,
    ]),
    "descriptorType-03020": withinLimit("maxPerStageDescriptorStorageImages", STORED),
    "descriptorType-03021": withinLimit("maxPerStageDescriptorInputAttachments", [T.INPUT_ATTACHMENT]),
    "descriptorType-02214": withinLimit("maxPerStageDescriptorInlineUniformBlocks", [T.INLINE_BLOCK]),

    "descriptorType-03022": withinLimit("maxPerStageDescriptorUpdateAfterBindSamplers", T.SAMPLER_TYPES, sampledImages),
    "descriptorType-03023": withinLimit(
      "maxPerStageDescriptorUpdateAfterBindUniformBuffers",
      T.UNIFORM_TYPES,
      uniformBuffers,
    ),
    "descriptorType-03024": withinLimit(
      "maxPerStageDescriptorUpdateAfterBindStorageBuffers",
      T.STORAGE_TYPES,
      storageBuffers,
    ),
    "descriptorType-03025": withinLimit("maxPerStageDescriptorUpdateAfterBindSampledImages", SAMPLED, sampledImages),
    "descriptorType-03026": withinLimit("maxPerStageDescriptorUpdateAfterBindStorageImages", STORED, storageImages),
    "descriptorType-03027": withinLimit(
      "maxPerStageDescriptorUpdateAfterBindInputAttachments",
      [T.INPUT_ATTACHMENT],
      anyAfterBind,
    ),
    "descriptorType-02215": withinLimit(
      "maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks",
      [T.INLINE_BLOCK],
      inlineBlocks,
    ),

    "descriptorType-03028": withinLimit("maxDescriptorSetSamplers", T.SAMPLER_TYPES),
    "descriptorType-03029": withinLimit("maxDescriptorSetUniformBuffers", [T.UNIFORM]),
    "descriptorType-03030": withinLimit("maxDescriptorSetUniformBuffersDynamic", [T.UNIFORM_DYNAMIC], noMaintenance7),
    "descriptorType-03031": withinLimit("maxDescriptorSetStorageBuffers", [T.STORAGE]),
    "descriptorType-03032": withinLimit("maxDescriptorSetStorageBuffersDynamic", [T.STORAGE_DYNAMIC], noMaintenance7),
    "descriptorType-03033": withinLimit("maxDescriptorSetSampledImages", SAMPLED),
    "descriptorType-03034": withinLimit("maxDescriptorSetStorageImages", STORED),
    "descriptorType-03035": withinLimit("maxDescriptorSetInputAttachments", [T.INPUT_ATTACHMENT]),
    "descriptorType-02216": withinLimit("maxDescriptorSetInlineUniformBlocks", [T.INLINE_BLOCK]),
    "descriptorType-06531": withinLimit("maxInlineUniformTotalSize", [T.INLINE_BLOCK]),

    "pSetLayouts-03036": withinLimit("maxDescriptorSetUpdateAfterBindSamplers", T.SAMPLER_TYPES, sampledImages),
    "pSetLayouts-03037": withinLimit("maxDescriptorSetUpdateAfterBindUniformBuffers", [T.UNIFORM], uniformBuffers),
    "pSetLayouts-03038": withinLimit(
      "maxDescriptorSetUpdateAfterBindUniformBuffersDynamic",
      [T.UNIFORM_DYNAMIC],
      (c, info) => noMaintenance7(c, info) && uniformBuffers(c, info),
    ),
    "pSetLayouts-03039": withinLimit("maxDescriptorSetUpdateAfterBindStorageBuffers", [T.STORAGE], storageBuffers),
    "pSetLayouts-03040": withinLimit(
      "maxDescriptorSetUpdateAfterBindStorageBuffersDynamic",
      [T.STORAGE_DYNAMIC],
      (c, info) => noMaintenance7(c, info) && storageBuffers(c, info),
    ),
    "pSetLayouts-03041": withinLimit("maxDescriptorSetUpdateAfterBindSampledImages", SAMPLED, sampledImages),
    "pSetLayouts-03042": withinLimit("maxDescriptorSetUpdateAfterBindStorageImages", STORED, storageImages),
    "pSetLayouts-03043": withinLimit(
      "maxDescriptorSetUpdateAfterBindInputAttachments",
      [T.INPUT_ATTACHMENT],
      anyAfterBind,
    ),
    "descriptorType-02217": withinLimit(
      "maxDescriptorSetUpdateAfterBindInlineUniformBlocks",
      [T.INLINE_BLOCK],
      inlineBlocks,
    ),
  }),
];
