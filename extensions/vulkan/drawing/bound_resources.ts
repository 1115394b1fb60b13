// Whether the bound descriptor sets and push constants suit the shaders. The rules are about what a shader uses, and a
// layout may have more than that. So these are warnings, given only where a valid program would seldom get one.
import { memoized, type Parts, type RuleContext, type Site, vk, type VkPipeline, type VkShaderEXT } from "@vklint/core";
import { type BoundLayout, boundLayouts, pushedConstants } from "../descriptors/bound.ts";
import {
  compatibleForPushConstants,
  incompatibilityForSet,
  isDescriptorBufferLayout,
  type PipelineLayout,
  pipelineLayoutOf,
} from "../descriptors/layouts.ts";
import { GRAPHICS } from "../dynamic_state/current.ts";
import { type BoundShaders, boundShaders, shaderLayoutOf } from "../dynamic_state/shaders.ts";
import { pipelineBinding } from "../pipelines/bound.ts";
import { pipelineOf } from "../pipelines/description.ts";
import { DISPATCHES, type DrawCheck, DRAWS, stateWarnings } from "./commands.ts";

/** What the bound pipeline or shader objects can reach. */
interface Reach {
  readonly owner: VkPipeline | VkShaderEXT;
  readonly layout: PipelineLayout;
  readonly stages: number;
  /** The set numbers with a binding for one of the stages. */
  readonly sets: readonly number[];
  readonly takesBuffers: boolean;
}

type ReachCheck = (reach: Reach, bindPoint: number, c: RuleContext) => unknown;

function describeReach(owner: Reach["owner"], layout: PipelineLayout, stages: number, takesBuffers: boolean): Reach {
  const sets = layout.sets.flatMap((set, i) => set?.bindings.some((binding) => binding.stages & stages) ? [i] : []);
  return { owner, layout, stages, sets, takesBuffers };
}

const pipelineReach = memoized((pipeline: VkPipeline) => {
  const { layout, stageMask, flags } = pipelineOf(pipeline);
  const takesBuffers = (flags & vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT) !== 0n;
  return layout && describeReach(pipeline, pipelineLayoutOf(layout), stageMask, takesBuffers);
});

/** Shaders that are bound together have one layout, unless their sets are independent. */
const shaderReach = memoized(({ byStage, stages }: BoundShaders) => {
  const shader = [...byStage.values()].find(Boolean);
  if (!shader || shader.info.flags & vk.VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR) return null;
  const layout = shaderLayoutOf(shader);
  return describeReach(shader, layout, stages, layout.sets.some(isDescriptorBufferLayout));
});

function boundAt(c: RuleContext, bindPoint: number): Site {
  return pipelineBinding(c.recording, bindPoint).site!;
}

function warn(c: RuleContext, { owner }: Reach, bindPoint: number, text: string, site: Site, note: string): void {
  c.fail("", text, { related: [[boundAt(c, bindPoint), `${owner} bound here`], [site, note]] });
}

function isUsable({ layout }: Reach, bound: BoundLayout | undefined, set: number): boolean {
  return !!bound && bound.source !== "nothing" && incompatibilityForSet(bound.layout, layout, set) === null;
}

function unlessUnused(problem: string, what: string): string {
  return `${problem}. That is valid only if no shader uses ${what}`;
}

/**
 * Valid programs often bind nothing to a set that goes unused, or leave it as another pipeline had it. So a set that
 * does not fit is judged only if it was bound after the shaders, or if no other set fits either and there were no
 * earlier shaders that it could have been meant for.
 */
function setsFit(reach: Reach, bindPoint: number, c: RuleContext): void {
  const bound = boundLayouts(c.recording, bindPoint);
  let suspect: number | undefined;
  let leftOver: number | undefined;
  let anyUsable = false;
  for (const set of reach.sets) {
    const each = bound[set];
    if (!each || each.source === "nothing" && !each.disturbed) continue;
    if (isUsable(reach, each, set)) anyUsable = true;
    else if (each.site.index < boundAt(c, bindPoint).index) {
      if (pipelineBinding(c.recording, bindPoint).isFirst) leftOver ??= set;
    } else if (each.disturbed) leftOver ??= set;
    else suspect ??= set;
  }
  const set = suspect ?? (anyUsable ? undefined : leftOver);
  if (set === undefined) return;
  const { layout, disturbed, site } = bound[set]!;
  const problem = disturbed
    ? `Set ${set} is no longer bound, as another set was bound with a layout that is not compatible for it`
    : `Set ${set} was bound with a layout that is not compatible with that of ${reach.owner}: ${
      incompatibilityForSet(layout, reach.layout, set)
    }`;
  warn(
    c,
    reach,
    bindPoint,
    unlessUnused(problem, "that set"),
    site,
    `set ${set} ${disturbed ? "disturbed" : "bound"} here`,
  );
}

function setsComeFrom(wrong: "set" | "descriptorBuffer"): ReachCheck {
  return (reach, bindPoint, c) => {
    if (reach.takesBuffers !== (wrong === "set") || reach.owner.type !== "VkPipeline") return;
    const bound = boundLayouts(c.recording, bindPoint);
    for (const set of reach.sets) {
      if (bound[set]?.source !== wrong || !isUsable(reach, bound[set], set)) continue;
      const [is, takes] = wrong === "set" ? ["a descriptor set", "has"] : ["in a descriptor buffer", "lacks"];
      const problem = `Set ${set} is ${is}, but ${reach.owner} ${takes} VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT`;
      return warn(c, reach, bindPoint, unlessUnused(problem, "that set"), bound[set].site, `set ${set} bound here`);
    }
  };
}

/** Layouts often have ranges that a shader ignores, so only a push that was meant for these shaders is judged. */
function constantsFit(reach: Reach, bindPoint: number, c: RuleContext): void {
  const pushed = pushedConstants(c.recording);
  const { owner, layout, stages } = reach;
  if (!pushed || compatibleForPushConstants(pushed.layout, layout) || pushed.site.index < boundAt(c, bindPoint).index) {
    return;
  }
  const forShaders = ({ stageFlags }: { readonly stageFlags: number }) => stageFlags & stages;
  if (!layout.pushConstantRanges.some(forShaders) || !pushed.ranges.some(forShaders)) return;
  const problem = `Push constants were set with a layout whose ranges differ from those of ${owner}`;
  warn(c, reach, bindPoint, unlessUnused(problem, "them"), pushed.site, "they were set here");
}

function checksAt(bindPoint: number): Record<string, DrawCheck> {
  const ofReach = (check: ReachCheck): DrawCheck => (c) => {
    const { pipeline } = pipelineBinding(c.recording, bindPoint);
    const reach = pipeline ? pipelineReach(pipeline) : shaderReach(boundShaders(c.recording, bindPoint));
    return reach && check(reach, bindPoint, c);
  };
  return {
    "None-08600": ofReach(setsFit),
    "None-08601": ofReach(constantsFit),
    "None-08115": ofReach(setsComeFrom("set")),
    "None-08117": ofReach(setsComeFrom("descriptorBuffer")),
  };
}

export const boundResourceRules: Parts = [
  stateWarnings(DRAWS, checksAt(GRAPHICS)),
  stateWarnings(DISPATCHES, checksAt(vk.VK_PIPELINE_BIND_POINT_COMPUTE)),
];
