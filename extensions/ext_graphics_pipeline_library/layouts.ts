// How the layouts of the two shader subsets, and that of the linked pipeline, must agree.
import { type Parts, type RuleContext, vk, type VkPipelineLayout } from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { type PipelineLayout, pipelineLayoutOf, setLayoutDifference } from "../vulkan/descriptors/layouts.ts";
import {
  checkHandle,
  graphicsRules,
  isLibrary,
  type PipelineCheck,
  statesSubsets,
  usesDescriptorHeap,
} from "../vulkan/pipelines/checks.ts";
import type { GraphicsPipeline } from "../vulkan/pipelines/description.ts";
import {
  FRAGMENT_SHADER,
  FRAGMENT_STAGE,
  PRE_RASTERIZATION,
  PRE_RASTERIZATION_STAGES,
} from "../vulkan/pipelines/subsets.ts";
import { betweenLibraries, type Conflict, hasLibraries, SHADER_PAIR, sideWith, withLibrary } from "./pairs.ts";

const INDEPENDENT = vk.VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT;

type LayoutConflict = (
  first: PipelineLayout,
  second: PipelineLayout,
  firstStages: number,
  secondStages: number,
) => ReturnType<Conflict>;

function isIndependent({ flags }: PipelineLayout): boolean {
  return (flags & INDEPENDENT) !== 0;
}

function stagesOf({ subsets }: GraphicsPipeline): number {
  return subsets & PRE_RASTERIZATION ? PRE_RASTERIZATION_STAGES : FRAGMENT_STAGE;
}

function ofLayouts(conflict: LayoutConflict): Conflict {
  return (a, b) => {
    const clause = a.layout && b.layout &&
      conflict(pipelineLayoutOf(a.layout), pipelineLayoutOf(b.layout), stagesOf(a), stagesOf(b));
    return clause && `between ${a.layout} and ${b.layout}, ${clause}`;
  };
}

/** Sets that either layout leaves out do not count. */
function setsDifference(a: PipelineLayout, b: PipelineLayout): string | null {
  for (const [i, set] of a.sets.entries()) {
    const difference = set && b.sets[i] && setLayoutDifference(set, b.sets[i]);
    if (difference) return `in set ${i}, ${difference}`;
  }
  return null;
}

/** Whether each push constant range of `a` that reaches these stages is in `b` too. */
function sharesRanges(a: PipelineLayout, b: PipelineLayout, stages: number): boolean {
  return a.pushConstantRanges.every((range) =>
    !(range.stageFlags & stages) || b.pushConstantRanges.some((other) => identicallyDefined(range, other))
  );
}

const pushConstantsDifference: LayoutConflict = (a, b, ofA, ofB) =>
  !(sharesRanges(a, b, ofB) && sharesRanges(b, a, ofA)) &&
  "a push constant range for the other's stages is in only one";

/** Push constants have a rule of their own. */
function notIdentical(a: PipelineLayout, b: PipelineLayout): string | null {
  if (a.sets.length !== b.sets.length) return `the set counts are ${a.sets.length} and ${b.sets.length}`;
  const lone = a.sets.findIndex((set, i) => !set !== !b.sets[i]);
  if (lone >= 0) return `only one has set ${lone}`;
  return independenceDifference(a, b) || setsDifference(a, b);
}

function independenceDifference(a: PipelineLayout, b: PipelineLayout): string | false {
  return isIndependent(a) !== isIndependent(b) && "only one has independent sets";
}

const independentSetsDiffer = ofLayouts((a, b) => isIndependent(a) && isIndependent(b) && setsDifference(a, b));

const bothLeaveOut = ofLayouts((a, b) => {
  const index = isIndependent(a) || isIndependent(b) ? -1 : a.sets.findIndex((set, i) => !set && b.sets[i] === null);
  return index >= 0 && `neither has set ${index}`;
});

/** A set that the shaders of a subset can reach must be in the layout of that subset. */
function unreachableSet(lacking: PipelineLayout, having: PipelineLayout, stages: number): string | false {
  const index = lacking.sets.findIndex((set, i) =>
    !set && having.sets[i]?.bindings.some((each) => each.stages & stages)
  );
  return index >= 0 && `set ${index} is null in one, though the other has bindings in it for that one's stages`;
}

function hasAllSets(applies: (own: GraphicsPipeline) => unknown, why: string): PipelineCheck {
  return (own, c) => {
    const index = own.layout?.alive && applies(own) ? own.layout.info.pSetLayouts.indexOf(null) : -1;
    if (index >= 0) c.fail("layout", `has a null layout for set ${index}, though ${why}`);
  };
}

/** The layouts of the shader libraries, if the pipeline is complete and has all of its state from libraries. */
function libraryLayouts(own: GraphicsPipeline): VkPipelineLayout[] {
  if (own.subsets !== 0 || isLibrary(own.source)) return [];
  return [PRE_RASTERIZATION, FRAGMENT_SHADER].flatMap((subset) => sideWith(own, subset)?.state.layout ?? []);
}

function linksDependentLayouts(own: GraphicsPipeline, c: RuleContext): void {
  const layouts = libraryLayouts(own);
  if (layouts.length === 0 || layouts.map(pipelineLayoutOf).some(isIndependent)) return;
  checkCovers(own.layout, layouts, true, c);
}

function linksIndependentLayouts(optimizes: boolean): PipelineCheck {
  return (own, c) => {
    const layouts = libraryLayouts(own);
    if (!!(own.flags & vk.VK_PIPELINE_CREATE_2_LINK_TIME_OPTIMIZATION_BIT_EXT) !== optimizes || layouts.length === 0) {
      return;
    }
    if (layouts.map(pipelineLayoutOf).every(isIndependent)) {
      checkCovers(own.layout, layouts, !optimizes, c);
    }
  };
}

/** Every set and push constant range of the libraries must be in the layout of the linked pipeline. */
function checkCovers(
  layout: VkPipelineLayout | null,
  libraries: readonly VkPipelineLayout[],
  withFlags: boolean,
  c: RuleContext,
): void {
  if (!layout?.alive) return checkHandle(c, "layout", layout);
  const whole = pipelineLayoutOf(layout);
  const [first, last] = [libraries[0]!, libraries.at(-1)!].map(pipelineLayoutOf);
  // A conflict between the libraries has its own finding, and no layout could suit both.
  if (
    setsDifference(first!, last!) || pushConstantsDifference(first!, last!, PRE_RASTERIZATION_STAGES, FRAGMENT_STAGE)
  ) return;
  for (const library of libraries) {
    const part = pipelineLayoutOf(library);
    const missing = part.sets.findIndex((set, i) => set?.bindings.length && i >= whole.sets.length);
    const clause = withFlags && independenceDifference(whole, part) || missing >= 0 && `it lacks set ${missing}` ||
      setsDifference(whole, part) ||
      !sharesRanges(part, whole, vk.VK_SHADER_STAGE_ALL) && "it lacks a push constant range";
    if (clause) return c.fail("layout", `is not compatible with ${library}, which a library has: ${clause}`);
  }
}

export const layouts: Parts = [
  graphicsRules("always", {
    "flags-06612": withLibrary(
      SHADER_PAIR,
      ofLayouts((own, library) => !isIndependent(own) && notIdentical(own, library)),
    ),
    "pLibraries-06613": betweenLibraries(
      SHADER_PAIR,
      ofLayouts((a, b) => !isIndependent(a) && !isIndependent(b) && notIdentical(a, b)),
    ),
    "flags-06614": withLibrary(
      SHADER_PAIR,
      ofLayouts((own, library) => isIndependent(own) && independenceDifference(own, library)),
    ),
    "pLibraries-06615": betweenLibraries(SHADER_PAIR, ofLayouts(independenceDifference)),
    "flags-06616": withLibrary(SHADER_PAIR, independentSetsDiffer),
    "pLibraries-06617": betweenLibraries(SHADER_PAIR, independentSetsDiffer),
    "flags-06620": withLibrary(SHADER_PAIR, ofLayouts(pushConstantsDifference)),
    "pLibraries-06621": betweenLibraries(SHADER_PAIR, ofLayouts(pushConstantsDifference)),
    "flags-06679": withLibrary(SHADER_PAIR, bothLeaveOut),
    "pLibraries-06681": betweenLibraries(SHADER_PAIR, bothLeaveOut),
    "flags-06756": withLibrary(SHADER_PAIR, ofLayouts((own, library, stages) => unreachableSet(own, library, stages))),
    "flags-06757": withLibrary(
      SHADER_PAIR,
      ofLayouts((own, library, _, stages) => unreachableSet(library, own, stages)),
    ),
    "pLibraries-06758": betweenLibraries(
      SHADER_PAIR,
      ofLayouts((a, b, ofA, ofB) => unreachableSet(a, b, ofA) || unreachableSet(b, a, ofB)),
    ),
    "layout-07827": linksDependentLayouts,
    "flags-06729": linksIndependentLayouts(true),
    "flags-06730": linksIndependentLayouts(false),
  }, (own) => hasLibraries(own) && !usesDescriptorHeap(own.source)),
  graphicsRules(PRE_RASTERIZATION, {
    "flags-06682": hasAllSets(({ subsets }) => subsets & FRAGMENT_SHADER, "both shader subsets are given here"),
    "flags-06683": hasAllSets(({ discards }) => discards, "no fragment shader can add it: rasterizer discard is on"),
  }, statesSubsets),
];
