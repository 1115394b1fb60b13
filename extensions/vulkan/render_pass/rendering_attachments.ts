// Each attachment of a dynamic render pass instance on its own, whatever its place.
import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkRenderingAttachmentInfo,
  type VkRenderingInfo,
  type VkSubpassDescription2,
} from "@vklint/core";
import { formatName, isColor, numericClass } from "../formats/facts.ts";
import { isIn } from "./checks.ts";
import { resolveModeName } from "./depth_stencil_resolve.ts";
import * as layouts from "./layouts.ts";
import { checkNot3d, samplesOf } from "./views.ts";

type Info = VkRenderingAttachmentInfo;

export function isResolved({ imageView, resolveMode }: Info): boolean {
  return imageView !== null && resolveMode !== vk.VK_RESOLVE_MODE_NONE;
}

/** The sample count that an instance or subpass renders single-sampled attachments with, or 0 if it does not do that. */
export function renderToSingleSampled(info: VkRenderingInfo | VkSubpassDescription2): number {
  const link = chained(info, "VkMultisampledRenderToSingleSampledInfoEXT");
  return link?.multisampledRenderToSingleSampledEnable ? link.rasterizationSamples : 0;
}

/** Whether an attachment is resolved into its `resolveImageView`, rather than by one of the implicit ways. */
function needsResolveView(attachment: Info, c: RuleContext): boolean {
  return attachment.resolveMode !== vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID &&
    !renderToSingleSampled(c.enclosing as VkRenderingInfo);
}

export function drawnLayoutNotIn(...groups: layouts.Layouts[]): Check<Info> {
  return ({ imageView, imageLayout }, c) =>
    imageView && isIn(imageLayout, groups) &&
    c.fail("imageLayout", "is not a layout that this attachment can be drawn to in");
}

export function resolveLayoutNotIn(...groups: layouts.Layouts[]): Check<Info> {
  return (attachment, c) =>
    isResolved(attachment) && isIn(attachment.resolveImageLayout, groups) &&
    c.fail("resolveImageLayout", "is not a layout for the resolve target of this attachment");
}

function colorResolveMode(isInteger: boolean, allowed: number): Check<Info> {
  return ({ imageView, resolveMode }, c) => {
    if (
      resolveMode === allowed || resolveMode === vk.VK_RESOLVE_MODE_CUSTOM_BIT_EXT ||
      resolveMode === vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID
    ) return;
    const { format } = imageView!.info;
    if (isColor(format) && (numericClass(format) !== "float") === isInteger) {
      c.fail("resolveMode", `cannot resolve ${formatName(format)}, which takes ${resolveModeName(allowed)}`);
    }
  };
}

export const renderingAttachments: Parts = [
  rules("VkRenderingAttachmentInfo", {
    "imageView-06135": drawnLayoutNotIn(
      layouts.INITIAL_ONLY,
      layouts.SHADER_READ,
      layouts.TRANSFER_SRC,
      layouts.TRANSFER_DST,
    ),
    "imageView-06145": drawnLayoutNotIn(layouts.PRESENT),
    "imageView-12470": ({ imageView }, c) => imageView && checkNot3d(imageView, "imageView", c),
    "resolveImageView-12471": ({ resolveImageView }, c) =>
      resolveImageView && checkNot3d(resolveImageView, "resolveImageView", c),
  }),
  rules("VkRenderingAttachmentInfo", {
    "imageView-06129": colorResolveMode(false, vk.VK_RESOLVE_MODE_AVERAGE_BIT),
    "imageView-06130": colorResolveMode(true, vk.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT),
    "imageView-06861": (attachment, c) =>
      needsResolveView(attachment, c) && samplesOf(attachment.imageView!) === 1 &&
      c.fail("imageView", "has 1 sample, so it cannot be resolved"),
    "imageView-06862": (attachment, c) =>
      !attachment.resolveImageView && needsResolveView(attachment, c) &&
      c.fail("resolveImageView", `must be a view, as resolveMode is ${resolveModeName(attachment.resolveMode)}`),
    "imageView-06864": ({ resolveImageView: view }, c) =>
      view && samplesOf(view) !== 1 &&
      c.fail("resolveImageView", `has ${samplesOf(view)} samples, but a resolve attachment must have 1`),
    "imageView-06865": ({ imageView, resolveImageView, resolveMode }, c) => {
      if (
        !resolveImageView ||
        resolveMode & (vk.VK_RESOLVE_MODE_CUSTOM_BIT_EXT | vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID)
      ) return;
      const [from, to] = [imageView!.info.format, resolveImageView.info.format];
      if (from !== to) {
        c.fail("resolveImageView", `is of ${formatName(to)}, but ${imageView} is of ${formatName(from)}`);
      }
    },
    "imageView-06136": resolveLayoutNotIn(
      layouts.INITIAL_ONLY,
      layouts.DEPTH_STENCIL_READ,
      layouts.SHADER_READ,
      layouts.TRANSFER_SRC,
      layouts.TRANSFER_DST,
    ),
    "imageView-06137": resolveLayoutNotIn(layouts.SEPARATE_READ),
    "imageView-06142": resolveLayoutNotIn(layouts.GENERIC_READ),
    "imageView-06146": resolveLayoutNotIn(layouts.PRESENT),
  }, { when: isResolved }),
];
