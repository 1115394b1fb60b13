import { enumName, flagNames, memoized, vk, type VkRenderPass } from "@vklint/core";
import { type Dependency, type Pass, passOf, type Reference, type Subpass } from "./description.ts";

const IGNORED_FLAGS = vk.VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR |
  vk.VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;

/**
 * Null if two render passes are compatible. Otherwise their first difference, as in
 * "the subpass count is 1 in one and 2 in the other".
 */
export function incompatibility(a: VkRenderPass, b: VkRenderPass): string | null {
  if (a === b) return null;
  const first = traitsOf(passOf(a));
  const second = traitsOf(passOf(b));
  if (first.key === second.key) return null;
  for (const name of [...first.traits.keys(), ...second.traits.keys()]) {
    const [one = "none", other = "none"] = [first.traits.get(name), second.traits.get(name)];
    if (one !== other) return `${name} is ${one} in one and ${other} in the other`;
  }
  return null;
}

type Trait = readonly [name: string, value: string | number];

/** All that compatibility depends on. Unused references have no trait, so arrays of any length compare. */
const traitsOf = memoized((pass: Pass) => {
  const traits: Trait[] = [
    ["the subpass count", pass.subpasses.length],
    ["the create flags value", flagNames("VkRenderPassCreateFlagBits", pass.flags)],
    ...pass.subpasses.flatMap((subpass) => subpassTraits(subpass, pass.subpasses.length === 1)),
    ["the dependency count", pass.dependencies.length],
    ...pass.dependencies.flatMap(dependencyTraits),
    ["the list of correlated view masks", `[${pass.correlatedViewMasks.join(", ")}]`],
    ["the density map attachment", pass.densityMap ? referenceText(pass.densityMap) : "none"],
  ];
  return { traits: new Map(traits), key: traits.join(";") };
});

function subpassTraits(subpass: Subpass, isOnlySubpass: boolean): Trait[] {
  const { width = 0, height = 0 } = subpass.shadingRateTexelSize ?? {};
  const references = subpass.references.filter(({ role }) => !(isOnlySubpass && role.endsWith("resolve")));
  const traits: Trait[] = [
    ...references.map((each): Trait => [`${each.role} attachment ${each.slot}`, referenceText(each)]),
    ["the flags value", flagNames("VkSubpassDescriptionFlagBits", subpass.flags)],
    ["the view mask", subpass.viewMask],
    ["the shading rate texel size", `${width}x${height}`],
    ["the sample count for single-sampled attachments", subpass.renderToSingleSampled],
  ];
  if (!isOnlySubpass && subpass.depthStencilResolve) {
    traits.push(
      ["the depth resolve mode", enumName("VkResolveModeFlagBits", subpass.depthResolveMode)],
      ["the stencil resolve mode", enumName("VkResolveModeFlagBits", subpass.stencilResolveMode)],
    );
  }
  return traits.map(([name, value]) => [`${name} of subpass ${subpass.index}`, value]);
}

function referenceText({ description: { format, samples, flags } }: Reference): string {
  const text = `${enumName("VkFormat", format)} with ${samples} sample${samples === 1 ? "" : "s"}`;
  const compared = flags & ~IGNORED_FLAGS;
  return compared ? `${text} and ${flagNames("VkAttachmentDescriptionFlagBits", compared)}` : text;
}

function dependencyTraits(dependency: Dependency, index: number): Trait[] {
  const traits: Trait[] = [
    ["srcSubpass", dependency.srcSubpass],
    ["dstSubpass", dependency.dstSubpass],
    ["srcStageMask", flagNames("VkPipelineStageFlagBits2", dependency.srcStageMask)],
    ["dstStageMask", flagNames("VkPipelineStageFlagBits2", dependency.dstStageMask)],
    ["srcAccessMask", flagNames("VkAccessFlagBits2", dependency.srcAccessMask)],
    ["dstAccessMask", flagNames("VkAccessFlagBits2", dependency.dstAccessMask)],
    ["dependencyFlags", flagNames("VkDependencyFlagBits", dependency.dependencyFlags)],
    ["viewOffset", dependency.viewOffset],
  ];
  return traits.map(([name, value]) => [`${name} of dependency ${index}`, value]);
}
