// For rules on the parts of a render pass that is being created, which need to see the whole of it.
import type { Check, RuleContext } from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { checkPotentialFeatures } from "./checks.ts";
import { describePass, type Pass, type PassInfo, type Reference, type Subpass } from "./description.ts";

export const PASS_INFOS = ["VkRenderPassCreateInfo", "VkRenderPassCreateInfo2"] as const;
export const SUBPASS_DESCRIPTIONS = ["VkSubpassDescription", "VkSubpassDescription2"] as const;

/** The render pass that the current call creates. */
export function checkedPass(c: RuleContext): Pass {
  return describePass((c.argsOf("vkCreateRenderPass") ?? c.argsOf("vkCreateRenderPass2")!).pCreateInfo);
}

/** A check of the whole pass. It is skipped if a reference leads nowhere, which has its own rule. */
export function ofPass(check: (pass: Pass, c: RuleContext) => unknown): Check<PassInfo> {
  return (info, c) => {
    const pass = describePass(info);
    if (pass.references.every(({ description }) => description)) check(pass, c);
  };
}

/** A check of a subpass description or of a struct in its chain. It is skipped if a reference leads nowhere. */
export function ofSubpass(check: (subpass: Subpass, c: RuleContext, pass: Pass) => unknown): Check<object> {
  return (subject, c) => {
    const pass = checkedPass(c);
    const subpass = pass.subpasses.find(({ source }) => source === subject || source === c.enclosing);
    if (subpass?.references.every(({ description }) => description)) check(subpass, c, pass);
  };
}

/** A check of each used reference that `select` gives. */
export function ofReferences(
  select: (subpass: Subpass) => readonly (Reference | null)[],
  check: (reference: Reference, c: RuleContext, subpass: Subpass) => unknown,
): Check<object> {
  return ofSubpass((subpass, c) => {
    for (const reference of select(subpass)) if (reference) check(reference, c, subpass);
  });
}

/** Reports the attachment that a reference names. */
export function failReference({ source }: Reference, problem: string, c: RuleContext): void {
  c.fail("attachment", problem, { at: source });
}

/** The format of the attachment must have one of these features in some tiling. */
export function checkReferenceFormat(reference: Reference, features: readonly bigint[], c: RuleContext): void {
  const { format } = reference.description;
  if (format === 0) return;
  checkPotentialFeatures(
    format,
    features,
    c,
    (problem) => failReference(reference, `is of ${formatName(format)}, which ${problem}`, c),
  );
}
