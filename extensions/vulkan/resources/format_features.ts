// The format features of images and views, which depend on tiling, DRM modifiers and external formats.
import {
  type CallContext,
  chained,
  flagNames,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  type U64,
  unknown,
  vk,
  type VkImage,
  type VkImageCreateInfo,
  type VkImageView,
} from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { externalFormatOf } from "./facts.ts";

/** What the driver said of one DRM modifier of one format. */
export interface ModifierFacts {
  readonly planeCount: number;
  readonly features: bigint;
  /** Whether `features` covers the bits that only `VkFormatFeatureFlags2` has. */
  readonly wide: boolean;
}

const NARROW_FEATURES = 0x7fff_ffffn;
const modifiersByFormat = objectState("VkPhysicalDevice", () => new Map<number, Map<U64, ModifierFacts>>());
const reportedModifier = objectState("VkImage", (): U64 | null => null);

export function modifierFacts(c: CallContext, format: number, modifier: U64): ModifierFacts {
  return modifiersByFormat.of(c.physicalDevice).get(format)?.get(modifier) ?? unknown("DRM format modifiers");
}

/** The DRM modifiers that the driver may choose from for an image. */
export function modifiersOf(info: VkImageCreateInfo): readonly U64[] {
  const explicit = chained(info, "VkImageDrmFormatModifierExplicitCreateInfoEXT");
  if (explicit) return [explicit.drmFormatModifier];
  return chained(info, "VkImageDrmFormatModifierListCreateInfoEXT")?.pDrmFormatModifiers ??
    unknown("DRM format modifiers");
}

/** An answer about an image's DRM modifier, known if the driver named it or if all candidates agree. */
export function ofModifier<T>(image: VkImage, answer: (modifier: U64) => T): T {
  const reported = reportedModifier.of(image);
  const answers = new Set((reported === null ? modifiersOf(image.info) : [reported]).map(answer));
  return answers.size === 1 ? [...answers][0]! : unknown("DRM format modifiers");
}

export function modifierHas(c: CallContext, format: number, modifier: U64, features: number | bigint): boolean {
  const facts = modifierFacts(c, format, modifier);
  const missing = BigInt(features) & ~facts.features;
  return missing === 0n || (facts.wide || missing & NARROW_FEATURES ? false : unknown("format features"));
}

/** Whether an image, seen in its own format or in another, has all these format features. */
export function imageHasFeatures(
  c: CallContext,
  image: VkImage,
  features: number | bigint,
  format: number = image.info.format,
): boolean {
  const { info } = image;
  if (externalFormatOf(info) !== 0) unknown("features of external formats");
  if (info.tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) {
    return ofModifier(image, (modifier) => modifierHas(c, format, modifier, features));
  }
  return c.gpu.formatHas(format, info.tiling === vk.VK_IMAGE_TILING_LINEAR ? "linear" : "optimal", features);
}

/** Whether a view has all these format features. */
export function viewHasFeatures(c: CallContext, view: VkImageView, features: number | bigint): boolean {
  return imageHasFeatures(c, view.info.image, features, view.info.format);
}

/** Whether a format has all these features with some tiling: its potential format features. */
export function potentiallyHas(c: CallContext, format: number, features: number | bigint): boolean {
  if (c.gpu.formatHas(format, "optimal", features) || c.gpu.formatHas(format, "linear", features)) return true;
  if (!c.gpu.enabled("VK_EXT_image_drm_format_modifier")) return false;
  const modifiers = modifiersByFormat.of(c.physicalDevice).get(format) ?? unknown("DRM format modifiers");
  return [...modifiers.keys()].some((modifier) => modifierHas(c, format, modifier, features));
}

export function featureNames(features: number | bigint): string {
  return flagNames("VkFormatFeatureFlagBits2", BigInt(features));
}

/** Fails at `path` unless the image or view is null or has all these format features. */
export function checkFormatFeatures(
  c: RuleContext,
  path: string,
  resource: VkImage | VkImageView | null,
  features: number | bigint,
): void {
  if (!resource) return;
  if (resource.type === "VkImage" ? imageHasFeatures(c, resource, features) : viewHasFeatures(c, resource, features)) {
    return;
  }
  const format = formatName(resource.info.format);
  c.fail(path, `needs ${featureNames(features)}, which ${format} lacks with the tiling of ${resource}`);
}

export const formatFeatures: Parts = [
  on("vkGetPhysicalDeviceFormatProperties2", ({ physicalDevice, format, pFormatProperties }) => {
    const wide = chained(pFormatProperties, "VkDrmFormatModifierPropertiesList2EXT")?.pDrmFormatModifierProperties;
    const list = wide ??
      chained(pFormatProperties, "VkDrmFormatModifierPropertiesListEXT")?.pDrmFormatModifierProperties;
    if (!list) return;
    const formats = modifiersByFormat.edit(physicalDevice);
    const modifiers = formats.get(format) ?? new Map<U64, ModifierFacts>();
    formats.set(format, modifiers);
    for (const each of list) {
      if (!wide && modifiers.has(each.drmFormatModifier)) continue;
      const features = BigInt(each.drmFormatModifierTilingFeatures);
      modifiers.set(each.drmFormatModifier, { planeCount: each.drmFormatModifierPlaneCount, features, wide: !!wide });
    }
  }),
  on("vkGetImageDrmFormatModifierPropertiesEXT", (args) => {
    reportedModifier.set(args.image, ifKnown(() => args.pProperties.drmFormatModifier) ?? null);
  }),
];
