// Pieces that rules all over the chapter are built from.
import { type Check, enumName, type MemberOf, needsFeature, type RuleContext, vk } from "@vklint/core";
import { isDepthOrStencil } from "../formats/facts.ts";
import { featureNames, potentiallyHas } from "../resources/format_features.ts";
import type { Layouts } from "./layouts.ts";

/** A rule table in which a key may list several rules, separated by spaces, that share a check. */
export function twinned<Subject>(table: Readonly<Record<string, Check<Subject>>>): Record<string, Check<Subject>> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([keys, check]) => keys.split(" ").map((key) => [key, check])),
  );
}

export function layoutName(layout: number): string {
  return enumName("VkImageLayout", layout);
}

/** A count with its noun, as in "1 layer" and "2 layers". */
export function counted(count: number, noun: string): string {
  if (count === 1) return `1 ${noun}`;
  return `${count} ${noun.endsWith("s") ? `${noun}e` : noun.replace(/y$/, "ie")}s`;
}

/** How many layers the views of a mask reach. */
export function layersOfViews(viewMask: number): number {
  return 32 - Math.clz32(viewMask);
}

export function checkViewCount(viewMask: number, path: string, c: RuleContext): void {
  // Every device with multiview has at least this many.
  const guaranteed = 6;
  const layers = layersOfViews(viewMask);
  if (layers > guaranteed && layers > c.gpu.limit("maxMultiviewViewCount")) {
    c.fail(path, `includes view ${layers - 1}, but maxMultiviewViewCount is ${c.gpu.limit("maxMultiviewViewCount")}`);
  }
}

/** The member must hold none of these layouts. */
export function layoutNotIn<Subject>(
  member: MemberOf<Subject, number>,
  problem: string,
  ...groups: Layouts[]
): Check<Subject> {
  return (subject, c) => isIn(subject[member] as number, groups) && c.fail(member, problem);
}

export function isIn(layout: number, groups: readonly Layouts[]): boolean {
  for (const group of groups) if (group.includes(layout)) return true;
  return false;
}

/** The format must have one of these features in some tiling. */
export function checkPotentialFeatures(
  format: number,
  features: readonly bigint[],
  c: RuleContext,
  fail: (problem: string) => void,
): void {
  // Only formats with depth or stencil can be depth/stencil attachments, and they can be no other kind.
  const possible = features.filter((bit) =>
    isDepthOrStencil(format) === (bit === vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)
  );
  if (!possible.some((bit) => potentiallyHas(c, format, bit))) {
    fail(`lacks ${features.map(featureNames).join(" or ")} in every tiling`);
  }
}

/** A check that the member needs one of two features whenever it allows both inline commands and secondaries. */
export function needsMixedContents<Member extends string>(
  member: Member,
  isMixed: (value: number) => unknown,
): Check<Record<Member, number>> {
  return needsFeature(member, ["maintenance7", "nestedCommandBuffer"], isMixed);
}
