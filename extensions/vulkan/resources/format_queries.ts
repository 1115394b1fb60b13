// Remembers what image and external buffer queries answered, and holds later creations to it.
import {
  type CallContext,
  type Chain,
  chained,
  type Check,
  flagNames,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type TrackerContext,
  type U64,
  unknown,
  vk,
  type VkBufferCreateInfo,
  type VkExternalMemoryProperties,
  type VkImageCreateInfo,
  type VkImageFormatProperties,
} from "@vklint/core";
import { formatName, isDepthOrStencil } from "../formats/facts.ts";
import { bufferUsageOf, imageFlagsOf, imageUsageOf, stencilUsageOf } from "./facts.ts";
import { modifiersOf } from "./format_features.ts";
import { before13, image, twoPlane444 } from "./members.ts";
import { fact, given, type Member } from "./terms.ts";

interface ImageParameters {
  readonly pNext: Chain | null;
  readonly format: number;
  readonly tiling: number;
  readonly usage: number;
  readonly flags: number;
}

/** What one query answered. */
export interface Answer {
  readonly site: Site;
  /** Of an image; `null` if such an image is not supported. */
  readonly limits?: VkImageFormatProperties | null;
  readonly external: VkExternalMemoryProperties | undefined;
}

const IMAGE_QUERIES = "image format properties";
const answers = objectState("VkPhysicalDevice", () => new Map<string, Answer>());

/** Links that bear on the answer in ways that the key does not hold. */
const UNKEYED_LINKS = [
  "VkVideoProfileListInfoKHR",
  "VkImageCompressionControlEXT",
  "VkOpticalFlowImageFormatInfoNV",
  "VkPhysicalDeviceImageViewImageFormatInfoEXT",
  "VkExternalMemoryImageCreateInfoNV",
] as const;

function imageKey(info: ImageParameters, type: number, handleType = 0, modifier = ""): string {
  if (UNKEYED_LINKS.some((name) => chained(info, name))) unknown(IMAGE_QUERIES);
  const viewFormats = chained(info, "VkImageFormatListCreateInfo")?.pViewFormats;
  const usage = [imageUsageOf(info), stencilUsageOf(info)];
  return [info.format, type, info.tiling, usage, imageFlagsOf(info), viewFormats, handleType, modifier].join(" ");
}

function bufferKey(info: Pick<VkBufferCreateInfo, "pNext" | "flags" | "usage">, handleType: number): string {
  return `buffer ${info.flags} ${bufferUsageOf(info)} ${handleType}`;
}

function modifierKey(modifier: U64, sharingMode: number): string {
  return `${modifier}/${sharingMode}`;
}

/** The single bits of a mask. */
export function bitsOf(mask: number): number[] {
  const bits = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) bits.push((rest & -rest) >>> 0);
  return bits;
}

/** The handle types that a buffer or image is created for. */
export function handleTypesOf(info: VkBufferCreateInfo | VkImageCreateInfo): number {
  return chained(info, "size" in info ? "VkExternalMemoryBufferCreateInfo" : "VkExternalMemoryImageCreateInfo")
    ?.handleTypes ?? 0;
}

/** The answers to those queries for such an image that the program made, for some or all of its DRM modifiers. */
export function imageAnswers(
  c: CallContext,
  info: VkImageCreateInfo,
  modifiers?: readonly U64[],
  handleTypes = handleTypesOf(info),
): Answer[] {
  const known = answers.of(c.physicalDevice);
  if (known.size === 0) return [];
  const variants = info.tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
    ? (modifiers ?? modifiersOf(info)).map((modifier) => modifierKey(modifier, info.sharingMode))
    : [""];
  return (handleTypes ? bitsOf(handleTypes) : [0]).flatMap((handleType) =>
    variants.flatMap((variant) => known.get(imageKey(info, info.imageType, handleType, variant)) ?? [])
  );
}

/** What the program was told about sharing such a buffer or image through one handle type, if it asked. */
export function externalAnswer(
  c: CallContext,
  info: VkBufferCreateInfo | VkImageCreateInfo,
  handleType: number,
): (VkExternalMemoryProperties & { readonly site: Site }) | undefined {
  const [answer, another] = "size" in info
    ? [answers.of(c.physicalDevice).get(bufferKey(info, handleType))]
    : imageAnswers(c, info, undefined, handleType);
  return answer?.external && !another ? { ...answer.external, site: answer.site } : undefined;
}

export function handleTypeNames(types: number): string {
  return flagNames("VkExternalMemoryHandleTypeFlagBits", types);
}

function checkCompatibleHandles(info: VkBufferCreateInfo | VkImageCreateInfo, c: RuleContext): void {
  const types = handleTypesOf(info);
  if (types === 0) return;
  const known = bitsOf(types).flatMap((type) => externalAnswer(c, info, type) ?? []);
  const { compatibleHandleTypes, site } = known[0] ?? unknown("external memory properties");
  if (known.some((answer) => (types & ~answer.compatibleHandleTypes) === 0)) return;
  const extra = handleTypeNames(types & ~compatibleHandleTypes);
  c.fail("pNext", `asks for ${extra}, but only ${handleTypeNames(compatibleHandleTypes)} go together`, {
    related: [[site, "answered here"]],
  });
}

function ownAnswers(c: RuleContext, info: VkImageCreateInfo): Answer[] {
  const found = imageAnswers(c, info);
  return found.length > 0 ? found : unknown(IMAGE_QUERIES);
}

function withinAnswer(
  member: Member<VkImageCreateInfo>,
  limit: (limits: VkImageFormatProperties) => number,
): Check<VkImageCreateInfo> {
  return (info, c) => {
    const answer = ownAnswers(c, info).find(({ limits }) => limits && member.read(info) > limit(limits));
    if (!answer) return;
    c.fail(member.path, `is above ${limit(answer.limits!)}, the most that the device supports for such an image`, {
      related: [[answer.site, "answered here"]],
    });
  };
}

function checkSamples(samples: number, found: readonly Answer[], c: RuleContext): void {
  const answer = found.find(({ limits }) => limits && !(limits.sampleCounts & samples));
  if (!answer) return;
  const counts = flagNames("VkSampleCountFlagBits", answer.limits!.sampleCounts);
  c.fail("samples", `is not among those that the device supports for such an image (${counts})`, {
    related: [[answer.site, "answered here"]],
  });
}

function checkSparseSamples(
  { format, type, tiling, usage, samples }: Record<"format" | "type" | "tiling" | "usage" | "samples", number>,
  c: RuleContext,
): void {
  const key = imageKey({ pNext: null, format, tiling, usage, flags: 0 }, type);
  checkSamples(samples, [answers.of(c.physicalDevice).get(key) ?? unknown(IMAGE_QUERIES)], c);
}

/** Fails at `path` unless an attachment of this format can have so many samples. Any further usage only allows fewer. */
export function checkAttachmentSamples(
  c: RuleContext,
  path: string,
  format: number,
  samples: number,
  at?: object,
): void {
  if (samples <= 1 || format === vk.VK_FORMAT_UNDEFINED) return;
  const usage = isDepthOrStencil(format)
    ? vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
    : vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
  const key = imageKey(
    { pNext: null, format, tiling: vk.VK_IMAGE_TILING_OPTIMAL, usage, flags: 0 },
    vk.VK_IMAGE_TYPE_2D,
  );
  const { limits, site } = answers.of(c.physicalDevice).get(key) ?? unknown(IMAGE_QUERIES);
  if (!limits || limits.sampleCounts & samples) return;
  const counts = flagNames("VkSampleCountFlagBits", limits.sampleCounts);
  c.fail(path, `needs ${samples} samples of ${formatName(format)}, of which the device supports only ${counts}`, {
    related: [[site, "answered here"]],
    ...at && { at },
  });
}

/** Fails at `path` if one of these answers says that such an image is not supported. */
export function checkSupported(c: RuleContext, path: string, found: readonly Answer[]): void {
  const refusal = found.find(({ limits }) => limits === null);
  if (!refusal) return;
  c.fail(path, "is not supported together with the image's type, tiling, usage and flags", {
    related: [[refusal.site, "answered VK_ERROR_FORMAT_NOT_SUPPORTED"]],
  });
}

function keep(c: TrackerContext, key: string, read: () => Omit<Answer, "site">): void {
  const known = answers.edit(c.physicalDevice);
  if (c.result === vk.VK_SUCCESS) known.set(key, { ...read(), site: c.site });
  if (c.result === vk.VK_ERROR_FORMAT_NOT_SUPPORTED) {
    known.set(key, { limits: null, external: undefined, site: c.site });
  }
}

const knows444: Check<{ readonly format: number }> = given(
  [twoPlane444, before13],
  fact(
    "the maintenance5 or ycbcr2plane444Formats feature",
    "supported",
    (_, c) => c.gpu.supportsFeature("maintenance5") || c.gpu.supportsFeature("ycbcr2plane444Formats"),
  ),
);

export const formatQueries: Parts = [
  on("vkGetPhysicalDeviceImageFormatProperties", (args, c) => {
    const { format, type, tiling, usage, flags } = args;
    const key = imageKey({ pNext: null, format, tiling, usage, flags }, type);
    keep(c, key, () => ({ limits: args.pImageFormatProperties, external: undefined }));
  }, { evenOnError: true }),
  on("vkGetPhysicalDeviceImageFormatProperties2", (args, c) => {
    const info = args.pImageFormatInfo;
    const handleType = chained(info, "VkPhysicalDeviceExternalImageFormatInfo")?.handleType;
    const drm = chained(info, "VkPhysicalDeviceImageDrmFormatModifierInfoEXT");
    const key = imageKey(info, info.type, handleType, drm ? modifierKey(drm.drmFormatModifier, drm.sharingMode) : "");
    keep(c, key, () => ({
      limits: args.pImageFormatProperties.imageFormatProperties,
      external: ifKnown(() =>
        chained(args.pImageFormatProperties, "VkExternalImageFormatProperties")?.externalMemoryProperties
      ),
    }));
  }, { evenOnError: true }),
  on("vkGetPhysicalDeviceExternalBufferProperties", (args, c) => {
    const key = bufferKey(args.pExternalBufferInfo, args.pExternalBufferInfo.handleType);
    keep(c, key, () => ({ external: args.pExternalBufferProperties.externalMemoryProperties }));
  }),
  rules("VkImageCreateInfo", {
    // With DRM modifiers, their extension names the modifier at fault.
    "imageCreateMaxMipLevels-02251": (info, c) =>
      info.tiling !== vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT && checkSupported(c, "format", ownAnswers(c, info)),
    "extent-02252": withinAnswer(image.width, ({ maxExtent }) => maxExtent.width),
    "extent-02253": withinAnswer(image.height, ({ maxExtent }) => maxExtent.height),
    "extent-02254": withinAnswer(image.depth, ({ maxExtent }) => maxExtent.depth),
    "mipLevels-02255": withinAnswer(image.levels, ({ maxMipLevels }) => maxMipLevels),
    "arrayLayers-02256": withinAnswer(image.layers, ({ maxArrayLayers }) => maxArrayLayers),
    "samples-02258": (info, c) => checkSamples(info.samples, ownAnswers(c, info), c),
    "pNext-00990": checkCompatibleHandles,
  }, { when: (info, c) => ownAnswers(c, info) }),
  rules("VkBufferCreateInfo", { "pNext-00920": checkCompatibleHandles }),
  rules("vkGetPhysicalDeviceSparseImageFormatProperties", { "samples-01094": checkSparseSamples }),
  rules("VkPhysicalDeviceSparseImageFormatInfo2", { "samples-01095": checkSparseSamples }),
  rules("vkGetPhysicalDeviceFormatProperties", { "None-12272": knows444 }),
  rules("vkGetPhysicalDeviceFormatProperties2", { "None-12273": knows444 }),
  rules("vkGetPhysicalDeviceImageFormatProperties2", {
    "pNext-09004": ({ pImageFormatInfo, pImageFormatProperties }, c) =>
      !(imageUsageOf(pImageFormatInfo) & vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT) &&
      chained(pImageFormatProperties, "VkHostImageCopyDevicePerformanceQuery") &&
      c.fail("pImageFormatInfo.usage", "must include VK_IMAGE_USAGE_HOST_TRANSFER_BIT to ask about host copies"),
  }),
];
