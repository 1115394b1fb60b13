// Rules on the samplers, views and buffers that are written into descriptors.
import {
  type FeatureName,
  flagNames,
  isMultiple,
  type NumericLimit,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  subtract,
  usedWhen,
  vk,
  type VkBufferView,
  type VkImageView,
  type VkSampler,
} from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS, isMultiPlanar, planeOf } from "../formats/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import {
  bufferUsage,
  bufferViewUsage,
  hasUsage,
  imageFlags,
  resolvedSize,
  viewsSlices,
  viewUsage,
} from "../resources/facts.ts";
import { identicallyDefined } from "./identical.ts";
import { conversionOf } from "./set_layouts.ts";
import * as T from "./types.ts";
import {
  eachBufferInfo,
  eachHandle,
  eachImageInfo,
  foreignProblem,
  nullProblem,
  type Problem,
  type Write,
  type WriteRule,
  writeRules,
} from "./writes.ts";

const NULLABLE_VIEWS = [T.COMBINED, T.SAMPLED_IMAGE, T.STORAGE_IMAGE];
const SAMPLED_VIEWS = [T.COMBINED, T.SAMPLED_IMAGE];
const DEPTH_READ_LAYOUTS: readonly number[] = [
  vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
];
const DEPTH_LAYOUTS: readonly number[] = [
  ...DEPTH_READ_LAYOUTS,
  vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
];
const GENERAL_LAYOUTS = [vk.VK_IMAGE_LAYOUT_GENERAL, vk.VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR];
const READ_LAYOUTS = [
  vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
  ...GENERAL_LAYOUTS,
  ...DEPTH_READ_LAYOUTS,
];

type ViewProblem = (view: VkImageView, c: RuleContext, write: Write, index: number) => Problem;

/** A rule on each valid image view that is written as one of these types. */
export function viewRule(types: readonly number[], problemOf: ViewProblem): WriteRule {
  return [
    types,
    eachImageInfo("imageView", ({ imageView }, c, write, i) => imageView?.alive && problemOf(imageView, c, write, i)),
  ];
}

/** A rule on each sampler that is written and not ignored in favor of an immutable one. */
export function samplerRule(problemOf: (sampler: VkSampler | null, c: RuleContext) => Problem): WriteRule {
  const check = eachImageInfo("sampler", ({ sampler }, c) => problemOf(sampler, c));
  return [T.SAMPLER_TYPES, (write, c) => write.binding && !write.binding.immutableSamplers && check(write, c)];
}

/** The problem with a view that lacks this usage, if it does. */
export function viewUsageProblem(view: VkImageView, usage: number): string | false {
  const names = (bits: number) => flagNames("VkImageUsageFlagBits", bits);
  return !hasUsage(view, usage) && `needs the usage ${names(usage)}, but has only ${names(viewUsage(view))}`;
}

export function viewNeedsUsage(types: readonly number[], usage: number): WriteRule {
  return viewRule(types, (view) => viewUsageProblem(view, usage));
}

function lacksBufferUsage(has: bigint, needs: number): string {
  const names = (bits: bigint) => flagNames("VkBufferUsageFlagBits2", bits);
  return `needs the usage ${names(BigInt(needs))}, but has only ${names(has)}`;
}

function bufferNeedsUsage(types: readonly number[], usage: number): WriteRule {
  return [
    types,
    eachBufferInfo(
      "buffer",
      ({ buffer }) => buffer && !hasUsage(buffer, usage) && lacksBufferUsage(bufferUsage(buffer), usage),
    ),
  ];
}

function texelsNeedUsage(type: number, usage: number): WriteRule {
  return [
    [type],
    eachHandle<VkBufferView>((view) =>
      view?.alive && !(bufferViewUsage(view) & BigInt(usage)) && lacksBufferUsage(bufferViewUsage(view), usage)
    ),
  ];
}

function offsetAlignedTo(types: readonly number[], limit: NumericLimit): WriteRule {
  return [
    types,
    eachBufferInfo("offset", ({ offset }, c) =>
      offset !== 0 && !isMultiple(offset, c.gpu.limit(limit)) &&
      `is not a multiple of ${limit} (${c.gpu.limit(limit)})`),
  ];
}

function rangeAtMost(types: readonly number[], limit: NumericLimit, unless?: FeatureName): WriteRule {
  return [
    types,
    eachBufferInfo("range", ({ buffer, offset, range }, c) => {
      const size = buffer ? resolvedSize(buffer, offset, range) : 0;
      return size > c.gpu.limit(limit) && !(unless && c.gpu.feature(unless)) &&
        `covers ${size} bytes, more than ${limit} (${c.gpu.limit(limit)})`;
    }),
  ];
}

function layoutIsOneOf(type: number, ...layouts: readonly number[]): WriteRule {
  return [
    [type],
    eachImageInfo(
      "imageLayout",
      ({ imageView, imageLayout }) =>
        imageView && !layouts.includes(imageLayout) && `is not a layout in which ${T.typeName(type)} can be accessed`,
    ),
  ];
}

function layoutExcludes(layouts: readonly number[], aspects: number, kind: string): WriteRule {
  return [
    T.VIEW_TYPES,
    eachImageInfo(
      "imageLayout",
      ({ imageView: view, imageLayout }) =>
        layouts.includes(imageLayout) && view?.alive && view.info.subresourceRange.aspectMask & aspects &&
        `does not suit ${view}, which is a ${kind} view`,
    ),
  ];
}

function immutableSamplerAt(write: Write, index: number): VkSampler | null | undefined {
  const span = write.spans.findLast(({ skipped }) => skipped <= index);
  return span?.binding.immutableSamplers?.[span.element + index - span.skipped];
}

function convertsAlike(view: VkImageView, sampler: VkSampler | null | undefined): boolean {
  return !!sampler && identicallyDefined(conversionOf(view), conversionOf(sampler));
}

function hasIdentitySwizzle({ info: { components: { r, g, b, a } } }: VkImageView): boolean {
  return [r, g, b, a].every((swizzle, i) =>
    swizzle === vk.VK_COMPONENT_SWIZZLE_IDENTITY || swizzle === vk.VK_COMPONENT_SWIZZLE_R + i
  );
}

function isSlice({ info }: VkImageView): boolean {
  return info.viewType === vk.VK_IMAGE_VIEW_TYPE_2D && viewsSlices(info);
}

function sliceNeeds(types: readonly number[], feature: FeatureName): WriteRule {
  return viewRule(
    types,
    (view, c) =>
      isSlice(view) && !c.gpu.feature(feature) &&
      `is a 2D view of a 3D image, and the ${feature} feature is not enabled`,
  );
}

/** A view is no longer valid once what it shows is gone. */
function deadProblem(view: VkImageView | VkBufferView | null): Problem {
  if (!view?.alive) return view && T.invalidHandle(view, view.type);
  const viewed = view.type === "VkImageView" ? view.info.image : view.info.buffer;
  return viewed.destroyed && `is a view of ${viewed}, which has been destroyed`;
}

function arrayIsGiven(types: readonly number[], member: "pImageInfo" | "pBufferInfo"): WriteRule {
  return [types, (write) =>
    write.struct?.[member] === null && write.place.descriptorCount > 0 &&
    !(write.push && write.type === T.SAMPLER && write.binding?.immutableSamplers) &&
    write.fault(member, `must point to the descriptors of ${T.typeName(write.type)}`)];
}

const imagesAreGiven = arrayIsGiven(T.IMAGE_INFO_TYPES, "pImageInfo");
const texelViewsAreLive = eachHandle<VkBufferView>(deadProblem);

export const writtenResources: Parts = [
  usedWhen("VkWriteDescriptorSet", "pBufferInfo", ({ descriptorType }) => T.BUFFER_TYPES.includes(descriptorType)),
  usedWhen("DescriptorTemplateData", "bufferInfos", () => true),
  ruleGroup("VkDescriptorBufferInfo", ["VUID-VkWriteDescriptorSet-descriptorType-00329"], needsBoundMemory("buffer")),
  rules("VkDescriptorBufferInfo", {
    "offset-00340": ({ buffer, offset }, c) =>
      buffer && offset >= buffer.info.size &&
      c.fail("offset", `is not inside ${buffer}, which has ${buffer.info.size} bytes`),
    "range-00341": ({ range }, c) => range === 0 && c.fail("range", "must be greater than 0"),
    "range-00342": ({ buffer, offset, range }, c) =>
      buffer && range !== vk.VK_WHOLE_SIZE && offset < buffer.info.size && range > subtract(buffer.info.size, offset) &&
      c.fail("range", `from offset ${offset} ends past ${buffer}, which has ${buffer.info.size} bytes`),
    "buffer-02998": ({ buffer }, c) => {
      const problem = nullProblem(buffer, c);
      if (problem) c.fail("buffer", problem);
    },
    "buffer-02999": ({ buffer, offset, range }, c) =>
      !buffer && (offset !== 0 || range !== vk.VK_WHOLE_SIZE) && c.gpu.feature("nullDescriptor") &&
      c.fail(offset === 0 ? "range" : "offset", `must be ${offset === 0 ? "VK_WHOLE_SIZE" : 0} in a null descriptor`),
  }),
  writeRules("vkUpdateDescriptorSets", {
    "pDescriptorWrites-06236": [T.TEXEL_TYPES, eachHandle(foreignProblem)],
    "pDescriptorWrites-06237": [T.BUFFER_TYPES, eachBufferInfo("buffer", ({ buffer }, c) => foreignProblem(buffer, c))],
    "pDescriptorWrites-06238": samplerRule(foreignProblem),
    "pDescriptorWrites-06239": viewRule(T.VIEW_TYPES, foreignProblem),
    "pDescriptorWrites-06493": imagesAreGiven,
  }, ["vkUpdateDescriptorSets", "vkUpdateDescriptorSetWithTemplate"]),
  writeRules("vkCmdPushDescriptorSet", { "pDescriptorWrites-06494": imagesAreGiven }, ["vkCmdPushDescriptorSet"]),
  writeRules("VkPushDescriptorSetInfo", { "pDescriptorWrites-06494": imagesAreGiven }, ["vkCmdPushDescriptorSet2"]),
  writeRules("VkWriteDescriptorSet", {
    "descriptorType-00324": arrayIsGiven(T.BUFFER_TYPES, "pBufferInfo"),
    "descriptorType-00327": offsetAlignedTo(T.UNIFORM_TYPES, "minUniformBufferOffsetAlignment"),
    "descriptorType-00328": offsetAlignedTo(T.STORAGE_TYPES, "minStorageBufferOffsetAlignment"),
    "descriptorType-00330": bufferNeedsUsage(T.UNIFORM_TYPES, vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT),
    "descriptorType-00331": bufferNeedsUsage(T.STORAGE_TYPES, vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT),
    "descriptorType-00332": rangeAtMost(T.UNIFORM_TYPES, "maxUniformBufferRange"),
    "descriptorType-00333": rangeAtMost(T.STORAGE_TYPES, "maxStorageBufferRange", "shader64BitIndexing"),

    "descriptorType-02994": [
      T.TEXEL_TYPES,
      (write, c) =>
        write.struct?.pTexelBufferView === null
          ? write.place.descriptorCount > 0 && write.fault("pTexelBufferView", "must point to the buffer views")
          : texelViewsAreLive(write, c),
    ],
    "descriptorType-02995": [T.TEXEL_TYPES, eachHandle(nullProblem)],
    "descriptorType-08765": texelsNeedUsage(T.UNIFORM_TEXELS, vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT),
    "descriptorType-08766": texelsNeedUsage(T.STORAGE_TEXELS, vk.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT),

    "descriptorType-00325": samplerRule((sampler) => !sampler?.alive && T.invalidHandle(sampler, "VkSampler")),
    "descriptorType-02996": [NULLABLE_VIEWS, eachImageInfo("imageView", ({ imageView }) => deadProblem(imageView))],
    "descriptorType-02997": [
      NULLABLE_VIEWS,
      eachImageInfo("imageView", ({ imageView }, c) => nullProblem(imageView, c)),
    ],
    "descriptorType-07683": [
      [T.INPUT_ATTACHMENT, T.WEIGHT_IMAGE, T.BLOCK_MATCH_IMAGE],
      eachImageInfo("imageView", ({ imageView }) => !imageView?.alive && T.invalidHandle(imageView, "VkImageView")),
    ],
    "descriptorType-01946": viewRule(
      [T.SAMPLED_IMAGE],
      (view) => conversionOf(view) && "converts YCbCr, which only a combined image sampler can",
    ),
    "descriptorType-02738": viewRule(
      [T.COMBINED],
      (view, _, write, i) =>
        conversionOf(view) && write.binding && !convertsAlike(view, immutableSamplerAt(write, i)) &&
        `converts YCbCr, so ${write.targetName} needs an immutable sampler with the same conversion`,
    ),
    "descriptorType-01948": viewRule([T.COMBINED], (view, _, write, i) => {
      const sampler = immutableSamplerAt(write, i);
      return sampler && conversionOf(sampler) && !convertsAlike(view, sampler) &&
        `lacks the YCbCr conversion of the immutable ${sampler}`;
    }),
    "descriptorType-09506": [
      [T.COMBINED],
      eachImageInfo("imageView", ({ imageView }, _, write, i) => {
        const sampler = !imageView && immutableSamplerAt(write, i);
        return sampler && conversionOf(sampler) && `must be a view, as the immutable ${sampler} converts YCbCr`;
      }),
    ],
    "descriptorType-00336": viewRule(
      [T.STORAGE_IMAGE, T.INPUT_ATTACHMENT],
      (view, _, { type }) =>
        !hasIdentitySwizzle(view) && `swizzles its components, which ${T.typeName(type)} does not allow`,
    ),
    "descriptorType-00337": viewNeedsUsage(SAMPLED_VIEWS, vk.VK_IMAGE_USAGE_SAMPLED_BIT),
    "descriptorType-00338": viewNeedsUsage([T.INPUT_ATTACHMENT], vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT),
    "descriptorType-00339": viewNeedsUsage([T.STORAGE_IMAGE], vk.VK_IMAGE_USAGE_STORAGE_BIT),
    "descriptorType-04149": layoutIsOneOf(T.SAMPLED_IMAGE, ...READ_LAYOUTS, vk.VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM),
    "descriptorType-04150": layoutIsOneOf(T.COMBINED, ...READ_LAYOUTS, vk.VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM),
    "descriptorType-04151": layoutIsOneOf(T.INPUT_ATTACHMENT, ...READ_LAYOUTS, vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ),
    "descriptorType-04152": layoutIsOneOf(T.STORAGE_IMAGE, ...GENERAL_LAYOUTS, vk.VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM),
  }),
  writeRules("VkDescriptorImageInfo", {
    "imageView-06712": viewRule(
      T.VIEW_TYPES,
      ({ info }) =>
        info.viewType === vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY && viewsSlices(info) && "is a 2D array view of a 3D image",
    ),
    "imageView-07795": viewRule(
      [T.INPUT_ATTACHMENT, T.WEIGHT_IMAGE, T.BLOCK_MATCH_IMAGE],
      (view, _, { type }) => isSlice(view) && `is a 2D view of a 3D image, which ${T.typeName(type)} does not allow`,
    ),
    "imageView-07796": viewRule(
      T.VIEW_TYPES,
      (view) =>
        isSlice(view) && !(imageFlags(view.info.image) & vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT) &&
        `is a 2D view of the 3D ${view.info.image}, which lacks VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT`,
    ),
    "descriptorType-06713": sliceNeeds([T.STORAGE_IMAGE], "image2DViewOf3D"),
    "descriptorType-06714": sliceNeeds(SAMPLED_VIEWS, "sampler2DViewOf3D"),
    "imageView-01976": viewRule(
      T.VIEW_TYPES,
      ({ info }) =>
        (info.subresourceRange.aspectMask & DEPTH_STENCIL_ASPECTS) === DEPTH_STENCIL_ASPECTS &&
        "has both the depth and the stencil aspect, but a descriptor reads one",
    ),
    "imageLayout-09425": layoutExcludes(
      [vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL],
      DEPTH_STENCIL_ASPECTS,
      "depth or stencil",
    ),
    "imageLayout-09426": layoutExcludes(DEPTH_LAYOUTS, vk.VK_IMAGE_ASPECT_COLOR_BIT, "color"),
    "sampler-01564": viewRule([T.COMBINED], (view, _, write) => {
      const { image, subresourceRange: { aspectMask } } = view.info;
      if (!isMultiPlanar(image.info.format) || conversionOf(view) || write.binding?.immutableSamplers) return;
      return !(imageFlags(image) & vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT && planeOf(image.info.format, aspectMask)) &&
        `has no YCbCr conversion, so it must be of one plane, and ${image} of mutable format`;
    }),
  }),
];
