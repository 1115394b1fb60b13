// Resolving the depth and stencil aspects at the end of a subpass or of a dynamic render pass instance.
import {
  type Check,
  type Details,
  enumName,
  flagNames,
  formatInfo,
  type Parts,
  type RuleContext,
  rules,
  vk,
} from "@vklint/core";
import { formatName, hasDepth, hasStencil, isDepthAndStencil } from "../formats/facts.ts";
import { checkReferenceFormat, failReference, ofReferences } from "./checked_pass.ts";
import type { Reference, Subpass } from "./description.ts";
import { checkSingleSampled } from "./subpasses.ts";

export function resolveModeName(mode: number): string {
  return enumName("VkResolveModeFlagBits", mode);
}

export function checkModeIsSupported(
  aspect: "Depth" | "Stencil",
  mode: number,
  path: string,
  c: RuleContext,
  details?: Details,
): void {
  if (mode === vk.VK_RESOLVE_MODE_NONE) return;
  const limit = `supported${aspect}ResolveModes` as const;
  const supported = c.gpu.limit(limit);
  if (mode & mode - 1 || !(mode & supported)) {
    c.fail(path, `is not one of ${limit} (${flagNames("VkResolveModeFlagBits", supported)})`, details);
  }
}

type ModeCheck = (resolved: Reference, c: RuleContext, subpass: Subpass) => unknown;

function failModes(subpass: Subpass, limit: string, c: RuleContext): void {
  c.fail(
    "stencilResolveMode",
    `differs from depthResolveMode (${resolveModeName(subpass.depthResolveMode)}), but the device lacks ${limit}`,
  );
}

function modesDiffer({ description: { format } }: Reference, subpass: Subpass): boolean {
  return subpass.depthResolveMode !== subpass.stencilResolveMode && isDepthAndStencil(format);
}

/** The checks of a subpass's resolve modes, given the attachment whose aspects they are for. */
export const modeChecks = {
  resolveSomething: (_, c, { depthResolveMode, stencilResolveMode }) =>
    !depthResolveMode && !stencilResolveMode &&
    c.fail("depthResolveMode", "resolves nothing, and neither does stencilResolveMode"),
  depthIsSupported: ({ description }, c, subpass) =>
    hasDepth(description.format) && checkModeIsSupported("Depth", subpass.depthResolveMode, "depthResolveMode", c),
  stencilIsSupported: ({ description }, c, subpass) =>
    hasStencil(description.format) &&
    checkModeIsSupported("Stencil", subpass.stencilResolveMode, "stencilResolveMode", c),
  areIdentical: (resolved, c, subpass) =>
    modesDiffer(resolved, subpass) && !c.gpu.limit("independentResolve") && !c.gpu.limit("independentResolveNone") &&
    failModes(subpass, "independentResolveNone", c),
  areIdenticalOrNone: (resolved, c, subpass) =>
    modesDiffer(resolved, subpass) && subpass.depthResolveMode && subpass.stencilResolveMode &&
    !c.gpu.limit("independentResolve") && c.gpu.limit("independentResolveNone") &&
    failModes(subpass, "independentResolve", c),
} satisfies Record<string, ModeCheck>;

function ofResolve(check: ModeCheck): Check<object> {
  return ofReferences((subpass) => [subpass.depthStencilResolve], check);
}

function sameComponent(name: "D" | "S", aspect: string): Check<object> {
  const componentOf = ({ description }: Reference) =>
    formatInfo(description.format)?.components.find((each) => each.name === name);
  return ofResolve((resolve, c, { depthStencil }) => {
    const wanted = componentOf(resolve);
    if (!wanted || !depthStencil) return;
    const given = componentOf(depthStencil);
    if (given?.bits === wanted.bits && given.numericFormat === wanted.numericFormat) return;
    const [to, from] = [resolve, depthStencil].map(({ description }) => formatName(description.format));
    failReference(
      resolve,
      `is of ${to}, whose ${aspect} component is not that of the resolved attachment's ${from}`,
      c,
    );
  });
}

export const depthStencilResolve: Parts = [
  rules("VkSubpassDescriptionDepthStencilResolve", {
    "pDepthStencilResolveAttachment-03177": ofResolve((resolve, c, { depthStencil }) =>
      !depthStencil && failReference(resolve, "has nothing to resolve: the subpass has no depth/stencil attachment", c)
    ),
    "pDepthStencilResolveAttachment-03179": ofResolve((_, c, { depthStencil }) =>
      depthStencil?.description.samples === 1 &&
      failReference(depthStencil, "has 1 sample, so it cannot be resolved", c)
    ),
    "pDepthStencilResolveAttachment-03180": ofResolve(checkSingleSampled),
    "pDepthStencilResolveAttachment-02651": ofResolve((resolve, c) =>
      checkReferenceFormat(resolve, [vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT], c)
    ),
    "pDepthStencilResolveAttachment-03181": sameComponent("D", "depth"),
    "pDepthStencilResolveAttachment-03182": sameComponent("S", "stencil"),
    "pDepthStencilResolveAttachment-03178": ofResolve(modeChecks.resolveSomething),
    "depthResolveMode-03183": ofResolve(modeChecks.depthIsSupported),
    "stencilResolveMode-03184": ofResolve(modeChecks.stencilIsSupported),
    "pDepthStencilResolveAttachment-03185": ofResolve(modeChecks.areIdentical),
    "pDepthStencilResolveAttachment-03186": ofResolve(modeChecks.areIdenticalOrNone),
  }),
];
