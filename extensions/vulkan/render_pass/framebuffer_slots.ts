// The attachments of a framebuffer that is being created, in one form for views and for imageless descriptions.
import {
  chained,
  type Check,
  flagNames,
  type RuleContext,
  vk,
  type VkFramebufferAttachmentImageInfo,
  type VkFramebufferCreateInfo,
  type VkImageView,
} from "@vklint/core";
import { imageUsage, imageUsageOf, viewExtent, viewRange, viewUsage } from "../resources/facts.ts";
import { type Pass, passOf, type Role } from "./description.ts";
import { tooFewForViews, tooFewLayers } from "./views.ts";

type Measure = "usage" | "width" | "height" | "layerCount";

export interface Slot extends Readonly<Record<Measure, number>> {
  readonly index: number;
  readonly pass: Pass;
  readonly framebuffer: VkFramebufferCreateInfo;
  /** Null in an imageless framebuffer. */
  readonly view: VkImageView | null;
  /** Reports the view, or this member of the imageless description. Does nothing without a problem. */
  fail(member: Measure, problem: string | null): void;
}

export type SlotCheck = (slot: Slot, c: RuleContext) => unknown;

/** Applies a check to the attachments that have one of these roles. */
export type OfSlots = (roles: readonly Role[], check: SlotCheck) => Check<VkFramebufferCreateInfo>;

/** The roles whose attachments must be as large as the framebuffer. */
export const FULL_SIZE: readonly Role[] = ["input", "color", "resolve", "depth/stencil", "depth/stencil resolve"];

export function isImageless({ flags }: VkFramebufferCreateInfo): boolean {
  return (flags & vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) !== 0;
}

/** The descriptions of an imageless framebuffer's attachments; none for any other framebuffer. */
export function imageInfosOf(info: VkFramebufferCreateInfo): readonly VkFramebufferAttachmentImageInfo[] {
  return isImageless(info) && chained(info, "VkFramebufferAttachmentsCreateInfo")?.pAttachmentImageInfos || [];
}

export function hasRole(pass: Pass, index: number, roles: readonly Role[]): boolean {
  return pass.references.some(({ attachment, role }) => attachment === index && roles.includes(role));
}

/** The views of the subpasses that use the attachment. */
function viewMaskAt({ pass, index }: Slot): number {
  const users = pass.subpasses.filter(({ references }) => references.some(({ attachment }) => attachment === index));
  return users.reduce((mask, { viewMask }) => (mask | viewMask) >>> 0, 0);
}

/** Applies a check to each valid view of a framebuffer that is not imageless. */
export function ofEachView(
  check: (view: VkImageView, path: string, c: RuleContext, index: number, info: VkFramebufferCreateInfo) => unknown,
): Check<VkFramebufferCreateInfo> {
  return (info, c) => {
    if (isImageless(info)) return;
    info.pAttachments?.forEach((view, i) => view?.alive && check(view, `pAttachments[${i}]`, c, i, info));
  };
}

/** With a wrong count there is no telling which view was meant for which attachment. */
export function matchingPass(info: VkFramebufferCreateInfo): Pass | null {
  const pass = passOf(info.renderPass);
  return pass.attachments.length === info.attachmentCount ? pass : null;
}

/** A framebuffer ignores the aspects of a view, so without a usage of its own the view has that of either aspect. */
function attachmentUsage(view: VkImageView): number {
  const { image, subresourceRange: { aspectMask } } = view.info;
  if (viewUsage(view) !== imageUsage(image, aspectMask)) return viewUsage(view);
  return imageUsage(image) | imageUsage(image, vk.VK_IMAGE_ASPECT_STENCIL_BIT);
}

export const ofViews: OfSlots = (roles, check) =>
  ofEachView((view, path, c, index, framebuffer) => {
    const pass = matchingPass(framebuffer);
    if (!pass || !hasRole(pass, index, roles)) return;
    const measures = { ...viewExtent(view), usage: attachmentUsage(view), layerCount: viewRange(view).layerCount };
    check({ ...measures, index, pass, framebuffer, view, fail: (_, problem) => problem && c.fail(path, problem) }, c);
  });

export const ofImageInfos: OfSlots = (roles, check) => (framebuffer, c) =>
  imageInfosOf(framebuffer).forEach((at, index) => {
    const pass = matchingPass(framebuffer);
    if (!pass || !hasRole(pass, index, roles)) return;
    const usage = imageUsageOf(at);
    check({
      ...at,
      usage,
      index,
      pass,
      framebuffer,
      view: null,
      fail: (member, problem) => problem && c.fail(member, problem, { at }),
    }, c);
  });

export function slotNeedsUsage(usage: number): SlotCheck {
  return (slot) =>
    !(slot.usage & usage) &&
    slot.fail(
      "usage",
      `lacks the usage ${
        flagNames("VkImageUsageFlagBits", usage)
      }, which ${slot.framebuffer.renderPass} needs of attachment ${slot.index}`,
    );
}

/** The attachment must cover the framebuffer, with each of its texels standing for this many pixels. */
export function checkCovers(slot: Slot, size: "width" | "height", texelSize = 1): void {
  const needed = Math.ceil(slot.framebuffer[size] / texelSize);
  if (slot[size] >= needed) return;
  const scale = texelSize === 1 ? "" : `, which needs ${needed} at ${texelSize} pixels to a texel`;
  slot.fail(size, `gives a ${size} of ${slot[size]}, but that of the framebuffer is ${slot.framebuffer[size]}${scale}`);
}

export function coversSlotLayers(slot: Slot): void {
  slot.fail("layerCount", tooFewLayers(slot.layerCount, slot.framebuffer.layers));
}

export function coversSlotViews(slot: Slot): void {
  slot.fail("layerCount", tooFewForViews(slot.layerCount, viewMaskAt(slot)));
}
