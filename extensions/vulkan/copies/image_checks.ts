// What transfers ask of an image as a whole, and of the command buffer that they are recorded into.
import { type Check, enumName, type RuleContext, vk, type VkImage } from "@vklint/core";
import { isProtectedCommandBuffer } from "../command_buffers/facts.ts";
import { formatName, needsYcbcrConversion } from "../formats/facts.ts";
import { checkBoundMemory, type Resource } from "../memory/binding.ts";
import { checkUsage, hasUsage, imageFlags, isProtected, stencilUsageOf } from "../resources/facts.ts";
import { checkFormatFeatures } from "../resources/format_features.ts";
import { type Side, transferOf } from "./regions.ts";

/** A rule that finds what it needs through the call, and so suits the command and its info struct alike. */
export type Rule = Check<unknown>;
export type RuleTable = Record<string, Rule>;

/** The member of a transfer that holds an image. */
export type ImageMember = Pick<Side, "image">;

const STENCIL = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
export const GENERAL: number = vk.VK_IMAGE_LAYOUT_GENERAL;
export const SHARED_PRESENT: number = vk.VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR;
export const READABLE_LAYOUTS: readonly number[] = [vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, GENERAL, SHARED_PRESENT];
export const WRITABLE_LAYOUTS: readonly number[] = [vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, GENERAL, SHARED_PRESENT];

/** `check` reports with paths that start at the transfer. */
export function ofImage(
  { image: path }: ImageMember,
  check: (c: RuleContext, path: string, image: VkImage) => unknown,
): Rule {
  return (subject, c) => {
    const transfer = transferOf(c);
    const image = transfer[path] as VkImage;
    if (subject === transfer) check(c, path, image);
    else c.within(transfer, () => check(c, path, image));
  };
}

/** The image is at fault whenever `problemOf` has something to say. */
export function imageRule(
  side: ImageMember,
  problemOf: (image: VkImage, c: RuleContext) => string | false | 0 | null,
): Rule {
  return ofImage(side, (c, path, image) => {
    const problem = problemOf(image, c);
    if (problem) c.fail(path, problem);
  });
}

export function isBound(side: ImageMember): Rule {
  return ofImage(side, checkBoundMemory);
}

export function isSingleSampled(side: ImageMember): Rule {
  return imageRule(side, ({ info }) => info.samples !== 1 && `has ${info.samples} samples, but must have 1`);
}

export function isNotSubsampled(...sides: readonly ImageMember[]): Rule {
  const checks = sides.map((side) =>
    imageRule(side, (image) =>
      imageFlags(image) & vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT &&
      "was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, which transfers cannot handle")
  );
  return (subject, c) => checks.forEach((check) => check(subject, c));
}

export function isNotYcbcr(side: ImageMember): Rule {
  return imageRule(
    side,
    ({ info: { format } }) => needsYcbcrConversion(format) && `is ${formatName(format)}, which is a Y'CbCr format`,
  );
}

export function hasFeatures(side: ImageMember, features: number | bigint): Rule {
  return ofImage(side, (c, path, image) => checkFormatFeatures(c, path, image, features));
}

/** Vulkan 1.0 has no format features for transfers: every format allows them. */
export function allowsTransfer(side: ImageMember, feature: number): Rule {
  const check = hasFeatures(side, feature);
  return (subject, c) => c.gpu.available("VK_KHR_maintenance1") && check(subject, c);
}

/** The image has a usage, or its separate stencil usage has and the transfer touches nothing else. */
export function hasTransferUsage(side: Side, usage: number): Rule {
  return ofImage(
    side,
    (c, path, image) => hasUsage(image, usage) || checkUsage(c, path, image, usage, side.aspects(c)),
  );
}

/** Which of the accessed aspects a usage rule is about: `main` is `other` and `shared stencil` together. */
export type UsagePart = "main" | "other" | "shared stencil" | "separate stencil";

export function checkUsageOfPart(
  c: RuleContext,
  path: string,
  image: VkImage,
  usage: number,
  aspects: number,
  part: UsagePart,
): void {
  const stencil = !(aspects & STENCIL) ? null : stencilUsageOf(image.info) === undefined ? "shared" : "separate";
  if (part === "separate stencil") {
    if (stencil === "separate") checkUsage(c, path, image, usage, STENCIL);
  } else if (part !== "shared stencil" && aspects & ~STENCIL || part !== "other" && stencil === "shared") {
    checkUsage(c, path, image, usage);
  }
}

export function partHasUsage(side: Side, usage: number, part: UsagePart): Rule {
  return ofImage(side, (c, path, image) => checkUsageOfPart(c, path, image, usage, side.aspects(c), part));
}

export function checkLayoutIn(c: RuleContext, holder: object, member: string, layouts: readonly number[]): void {
  if (layouts.includes((holder as Record<string, number>)[member]!)) return;
  const names = layouts.map((layout) => enumName("VkImageLayout", layout));
  c.fail(member, `must be one of ${names.join(", ")}`, { at: holder });
}

export function layoutIn({ layout }: Pick<Side, "layout">, layouts: readonly number[]): Rule {
  return (_, c) => checkLayoutIn(c, transferOf(c), layout, layouts);
}

export function isRecordingProtected(c: RuleContext): boolean {
  return isProtectedCommandBuffer(c.recording.commandBuffer);
}

/**
 * The problem, if the command buffer's protection is `protectedCommands` and that of the memory is not.
 * `isMemoryProtected` is asked only then.
 */
export function protectionProblem(
  c: RuleContext,
  protectedCommands: boolean,
  isMemoryProtected: () => unknown,
): string | false {
  if (isRecordingProtected(c) !== protectedCommands || !!isMemoryProtected() === protectedCommands) return false;
  const [memory, commands] = protectedCommands ? ["unprotected", "protected"] : ["protected", "unprotected"];
  return !c.gpu.limit("protectedNoFault") && `is ${memory}, but ${c.recording.commandBuffer} is ${commands}`;
}

function protectionRule(member: string, protectedCommands: boolean): Rule {
  return (_, c) => {
    const transfer = transferOf(c);
    const problem = protectionProblem(c, protectedCommands, () => isProtected(transfer[member] as Resource));
    if (problem) c.fail(member, problem, { at: transfer });
  };
}

/** An unprotected command buffer leaves a protected buffer or image alone. */
export function staysHidden(member: string): Rule {
  return protectionRule(member, false);
}

/** A protected command buffer does not write to an unprotected buffer or image. */
export function leaksNothing(member: string): Rule {
  return protectionRule(member, true);
}
