// Subpass dependencies: their order, stages and accesses.
import {
  type Check,
  memoized,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkSubpassDependency,
  type VkSubpassDependency2,
} from "@vklint/core";
import { stageFeatureRules } from "../synchronization/stage_rules.ts";
import {
  accessesBeyondStages,
  accessNames,
  ALL_COMMANDS,
  BOTTOM,
  FRAMEBUFFER_SPACE,
  graphicsStages,
  stageNames,
  stagesBeyondQueue,
  TOP,
  union,
} from "../synchronization/stages.ts";
import { PASS_INFOS } from "./checked_pass.ts";
import { twinned } from "./checks.ts";
import {
  type Dependency,
  describeDependency,
  describePass,
  EXTERNAL,
  type Pass,
  type PassInfo,
  passOf,
} from "./description.ts";
import { BEGIN_COMMANDS, type BeginArgs } from "./instances.ts";

type Source = VkSubpassDependency | VkSubpassDependency2;
type Side = "src" | "dst";

const VIEW_LOCAL = vk.VK_DEPENDENCY_VIEW_LOCAL_BIT;

function ofDependency(check: (dependency: Dependency, c: RuleContext) => unknown): Check<Source> {
  return (source, c) => check(describeDependency(source), c);
}

function ofDependencies(check: (dependency: Dependency, c: RuleContext, pass: Pass) => unknown): Check<PassInfo> {
  return (info, c) => {
    const pass = describePass(info);
    for (const dependency of pass.dependencies) c.within(dependency.source, () => check(dependency, c, pass));
  };
}

function subpassExists(side: Side): Check<PassInfo> {
  return ofDependencies((dependency, c, { subpasses: { length } }) => {
    const index = dependency[`${side}Subpass`];
    if (index !== EXTERNAL && index >= length) c.fail(`${side}Subpass`, `is not below subpassCount (${length})`);
  });
}

function stagesAreGraphics(side: Side): Check<PassInfo> {
  return ofDependencies((dependency, c, { subpasses }) => {
    const index = dependency[`${side}Subpass`];
    if (subpasses[index]?.source.pipelineBindPoint !== vk.VK_PIPELINE_BIND_POINT_GRAPHICS) return;
    const others = dependency[`${side}StageMask`] & ~(graphicsStages() | TOP | BOTTOM | ALL_COMMANDS);
    if (others) {
      c.fail(`${side}StageMask`, `includes ${stageNames(others)}, which the graphics subpass ${index} does not have`, {
        at: dependency.masks,
      });
    }
  });
}

/** The masks of a chained `VkMemoryBarrier2` have that struct's rules. */
function accessesFitStages(side: Side): Check<Source> {
  return ofDependency((dependency, c) => {
    const stages = dependency[`${side}StageMask`];
    const others = dependency.masks === dependency.source &&
      accessesBeyondStages(dependency[`${side}AccessMask`], stages);
    if (others) {
      c.fail(
        `${side}AccessMask`,
        `includes ${accessNames(others)}, which no stage of ${side}StageMask (${stageNames(stages)}) performs`,
      );
    }
  });
}

function viewLocalIsInternal(side: Side): Check<Source> {
  return (dependency, c) =>
    dependency.dependencyFlags & VIEW_LOCAL && dependency[`${side}Subpass`] === EXTERNAL &&
    c.fail("dependencyFlags", `cannot be view-local, as ${side}Subpass is VK_SUBPASS_EXTERNAL`);
}

function isFramebufferSelfDependency({ srcSubpass, dstSubpass, srcStageMask }: Dependency): boolean {
  return srcSubpass === dstSubpass && srcSubpass !== EXTERNAL && (srcStageMask & FRAMEBUFFER_SPACE) !== 0n;
}

const stagesOfPass = memoized(({ dependencies }: Pass) => ({
  src: union(dependencies.map(({ srcStageMask }) => srcStageMask)),
  dst: union(dependencies.map(({ dstStageMask }) => dstStageMask)),
}));

function queueRunsDependencies(side: Side): Check<BeginArgs> {
  return ({ pRenderPassBegin: { renderPass } }, c) => {
    const stages = stagesOfPass(passOf(renderPass))[side];
    const others = stages && c.queueFlags & vk.VK_QUEUE_GRAPHICS_BIT && stagesBeyondQueue(stages, c.queueFlags);
    if (others) {
      c.fail(
        "pRenderPassBegin.renderPass",
        `has ${stageNames(others)} in a ${side}StageMask, which queue family ${c.queueFamily} does not have`,
      );
    }
  };
}

const OWNERS = ["VkSubpassDependency", "VkSubpassDependency2"] as const;

export const dependencies: Parts = [
  stageFeatureRules(OWNERS, "srcStageMask", "first"),
  stageFeatureRules(OWNERS, "dstStageMask", "first"),
  rules(
    PASS_INFOS,
    twinned({
      "pDependencies-06866 srcSubpass-02526": subpassExists("src"),
      "pDependencies-06867 dstSubpass-02527": subpassExists("dst"),
      "pDependencies-00837 pDependencies-03054": stagesAreGraphics("src"),
      "pDependencies-00838 pDependencies-03055": stagesAreGraphics("dst"),
    }),
  ),
  rules(
    OWNERS,
    twinned<Source>({
      "srcSubpass-00864 srcSubpass-03084": ({ srcSubpass, dstSubpass }, c) =>
        srcSubpass !== EXTERNAL && srcSubpass > dstSubpass &&
        c.fail("srcSubpass", `comes after dstSubpass (${dstSubpass})`),
      "srcSubpass-00865 srcSubpass-03085": ({ srcSubpass, dstSubpass }, c) =>
        srcSubpass === EXTERNAL && dstSubpass === EXTERNAL &&
        c.fail("srcSubpass", "cannot be VK_SUBPASS_EXTERNAL when dstSubpass is too"),
      "srcSubpass-06809 srcSubpass-06810": ofDependency((dependency, c) => {
        const others = isFramebufferSelfDependency(dependency) && dependency.dstStageMask & ~FRAMEBUFFER_SPACE;
        if (!others) return;
        c.fail(
          "dstStageMask",
          `includes ${stageNames(others)}, but within a subpass only framebuffer-space stages can wait for one`,
          { at: dependency.masks },
        );
      }),
      "srcSubpass-02243 srcSubpass-02245": ofDependency((dependency, c) =>
        isFramebufferSelfDependency(dependency) && dependency.dstStageMask & FRAMEBUFFER_SPACE &&
        !(dependency.dependencyFlags & vk.VK_DEPENDENCY_BY_REGION_BIT) &&
        c.fail("dependencyFlags", "needs VK_DEPENDENCY_BY_REGION_BIT between framebuffer-space stages of one subpass")
      ),
      "srcAccessMask-00868 srcAccessMask-03088": accessesFitStages("src"),
      "dstAccessMask-00869 dstAccessMask-03089": accessesFitStages("dst"),
      "dependencyFlags-02520 dependencyFlags-03090": viewLocalIsInternal("src"),
      "dependencyFlags-02521 dependencyFlags-03091": viewLocalIsInternal("dst"),
      "dependencyFlags-10203 dependencyFlags-10204": ({ dependencyFlags }, c) =>
        dependencyFlags & vk.VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR &&
        c.fail(
          "dependencyFlags",
          "has a flag for queue family ownership transfers, which a subpass dependency cannot make",
        ),
    }),
  ),
  rules(
    BEGIN_COMMANDS,
    twinned({
      "srcStageMask-06451 srcStageMask-06453": queueRunsDependencies("src"),
      "dstStageMask-06452 dstStageMask-06454": queueRunsDependencies("dst"),
    }),
  ),
];
