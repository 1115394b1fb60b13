// View masks, view offsets and correlation masks, in both forms of create info.
import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkRenderPassCreateInfo,
  type VkRenderPassMultiviewCreateInfo,
} from "@vklint/core";
import { checkedPass } from "./checked_pass.ts";
import { checkViewCount } from "./checks.ts";
import { type Dependency, describePass } from "./description.ts";

const VIEW_LOCAL = vk.VK_DEPENDENCY_VIEW_LOCAL_BIT;
const OFFSET_TO_ITSELF = "must be 0 in a dependency of a subpass on itself";
const OFFSET_NOT_LOCAL = "must be 0 in a dependency without VK_DEPENDENCY_VIEW_LOCAL_BIT";
const NO_VIEWS = "needs multiview, but no subpass has a view mask";

function ofMultiview(
  check: (multiview: VkRenderPassMultiviewCreateInfo, info: VkRenderPassCreateInfo, c: RuleContext) => unknown,
): Check<VkRenderPassCreateInfo> {
  return (info, c) => {
    const multiview = chained(info, "VkRenderPassMultiviewCreateInfo");
    if (multiview) c.within(multiview, () => check(multiview, info, c));
  };
}

function sameCount(count: "subpassCount" | "dependencyCount"): Check<VkRenderPassCreateInfo> {
  return ofMultiview((multiview, info, c) =>
    multiview[count] !== 0 && multiview[count] !== info[count] &&
    c.fail(count, `must be 0 or the ${count} of the render pass (${info[count]})`)
  );
}

function noOffsetWhen(applies: (dependency: Dependency) => boolean, problem: string): Check<VkRenderPassCreateInfo> {
  return ofMultiview((_, info, c) =>
    describePass(info).dependencies.forEach((dependency, i) =>
      dependency.viewOffset !== 0 && applies(dependency) && c.fail(`pViewOffsets[${i}]`, problem)
    )
  );
}

function checkAllOrNone(masks: readonly number[], pathOf: (index: number) => string, c: RuleContext): void {
  const odd = masks.findIndex((mask) => !mask !== !masks[0]);
  if (odd >= 0) {
    c.fail(
      pathOf(odd),
      `does not go with the view mask of subpass 0 (${masks[0]}): all subpasses use multiview, or none`,
    );
  }
}

function checkNoLocalDependency(c: RuleContext): void {
  const { viewMask, dependencies } = checkedPass(c);
  if (viewMask !== 0) return;
  for (const { source: at, dependencyFlags } of dependencies) {
    if (dependencyFlags & VIEW_LOCAL) c.fail("dependencyFlags", NO_VIEWS, { at });
  }
}

function checkDisjoint(masks: readonly number[], member: string, c: RuleContext): void {
  masks.forEach((mask, i) => {
    const first = masks.findIndex((other) => other & mask);
    if (first >= 0 && first < i) c.fail(`${member}[${i}]`, `shares a view with ${member}[${first}] (${masks[first]})`);
  });
}

function checkSelfDependencyIsLocal(
  { srcSubpass, dstSubpass, dependencyFlags }: Pick<Dependency, "srcSubpass" | "dstSubpass" | "dependencyFlags">,
  c: RuleContext,
): void {
  const viewMask = checkedPass(c).subpasses[srcSubpass]?.viewMask ?? 0;
  if (srcSubpass === dstSubpass && viewMask & viewMask - 1 && !(dependencyFlags & VIEW_LOCAL)) {
    c.fail(
      "dependencyFlags",
      `needs VK_DEPENDENCY_VIEW_LOCAL_BIT, as subpass ${srcSubpass} has several views and depends on itself`,
    );
  }
}

export const multiview: Parts = [
  rules("VkRenderPassCreateInfo", {
    "pNext-01928": sameCount("subpassCount"),
    "pNext-01929": sameCount("dependencyCount"),
    "pNext-01930": noOffsetWhen(({ srcSubpass, dstSubpass }) => srcSubpass === dstSubpass, OFFSET_TO_ITSELF),
    "pNext-02512": noOffsetWhen(({ dependencyFlags }) => !(dependencyFlags & VIEW_LOCAL), OFFSET_NOT_LOCAL),
    "pNext-02513": ofMultiview(({ pViewMasks }, _, c) => checkAllOrNone(pViewMasks, (i) => `pViewMasks[${i}]`, c)),
    "pNext-02514": ofMultiview((_, _info, c) => checkNoLocalDependency(c)),
    "pNext-02515": ofMultiview(({ pViewMasks, correlationMaskCount }, _, c) =>
      correlationMaskCount > 0 && !pViewMasks.some(Boolean) && c.fail("correlationMaskCount", NO_VIEWS)
    ),
  }),
  rules("VkRenderPassMultiviewCreateInfo", {
    "pCorrelationMasks-00841": ({ pCorrelationMasks }, c) => checkDisjoint(pCorrelationMasks, "pCorrelationMasks", c),
    "multiview-06555": ({ pViewMasks }, c) => {
      const first = pViewMasks.findIndex(Boolean);
      if (first >= 0 && !c.gpu.feature("multiview")) {
        c.fail(`pViewMasks[${first}]`, "needs the multiview feature, which is not enabled");
      }
    },
    "pViewMasks-06697": ({ pViewMasks }, c) =>
      pViewMasks.forEach((mask, i) => checkViewCount(mask, `pViewMasks[${i}]`, c)),
  }),
  rules("VkSubpassDependency", { "srcSubpass-00872": checkSelfDependencyIsLocal }),
  rules("VkRenderPassCreateInfo2", {
    "pCorrelatedViewMasks-03056": ({ pCorrelatedViewMasks }, c) =>
      checkDisjoint(pCorrelatedViewMasks, "pCorrelatedViewMasks", c),
    "viewMask-03057": (info, c) =>
      info.correlatedViewMaskCount > 0 && !describePass(info).viewMask && c.fail("correlatedViewMaskCount", NO_VIEWS),
    "viewMask-03058": ({ pSubpasses }, c) =>
      checkAllOrNone(pSubpasses.map(({ viewMask }) => viewMask), (i) => `pSubpasses[${i}].viewMask`, c),
    "viewMask-03059": (_, c) => checkNoLocalDependency(c),
    "pDependencies-03060": ({ pDependencies }, c) =>
      pDependencies.forEach((each) => c.within(each, () => checkSelfDependencyIsLocal(each, c))),
  }),
  rules("VkSubpassDependency2", {
    "viewOffset-02530": ({ viewOffset, srcSubpass, dstSubpass }, c) =>
      viewOffset !== 0 && srcSubpass === dstSubpass && c.fail("viewOffset", OFFSET_TO_ITSELF),
    "dependencyFlags-03092": ({ viewOffset, dependencyFlags }, c) =>
      viewOffset !== 0 && !(dependencyFlags & VIEW_LOCAL) && c.fail("viewOffset", OFFSET_NOT_LOCAL),
  }),
];
