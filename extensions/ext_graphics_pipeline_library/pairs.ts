// Most rules of linking compare two subsets, and have one number for when the create info gives one of them itself,
// and another for when both come from libraries.
import type { RuleContext } from "@vklint/core";
import { failLibrary, type PipelineCheck } from "../vulkan/pipelines/checks.ts";
import { type GraphicsPipeline, graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT, FRAGMENT_SHADER, PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";

/** Where a subset comes from. */
export interface Side {
  /** The create info that gave it, alone. */
  readonly state: GraphicsPipeline;
  /** Its library's index in `pLibraries`; -1 if it is from the create info being checked. */
  readonly index: number;
}

/** Says how two sides conflict, as a clause. */
export type Conflict = (first: GraphicsPipeline, second: GraphicsPipeline) => string | null | false | undefined;

export function sideWith(own: GraphicsPipeline, subset: number): Side | null {
  if (own.subsets & subset) return { state: own, index: -1 };
  for (const [index, library] of own.libraries.entries()) {
    const state = graphicsPipelineOf(library).parts.find(({ subsets }) => subsets & subset);
    if (state) return { state, index };
  }
  return null;
}

function failPair(own: GraphicsPipeline, c: RuleContext, first: Side, second: Side, clause: string): void {
  const other = first.index < 0 ? "this create info" : `${own.libraries[first.index]}`;
  failLibrary(own.source, second.index, c, `cannot be linked with ${other}: ${clause}`);
}

function sidesOf(own: GraphicsPipeline, [a, b]: readonly [number, number]): [Side, Side] | null {
  const [first, second] = [sideWith(own, a), sideWith(own, b)];
  return first && second && first.index !== second.index ? [first, second] : null;
}

/** Compares each pair of subsets of which the create info gives one, which comes first, and a library the other. */
export function withLibrary(pairs: readonly (readonly [number, number])[], conflict: Conflict): PipelineCheck {
  return comparing(pairs, conflict, true);
}

/** Compares each pair of subsets that come from two libraries. */
export function betweenLibraries(pairs: readonly (readonly [number, number])[], conflict: Conflict): PipelineCheck {
  return comparing(pairs, conflict, false);
}

function comparing(pairs: readonly (readonly [number, number])[], conflict: Conflict, withOwn: boolean): PipelineCheck {
  return (own, c) => {
    for (const pair of pairs) {
      const [first, second] = sidesOf(own, pair)?.sort((a, b) => a.index - b.index) ?? [];
      if (!first || !second || first.index < 0 !== withOwn) continue;
      const clause = conflict(first.state, second.state);
      if (clause) return failPair(own, c, first, second, clause);
    }
  };
}

export const SHADER_PAIR: readonly (readonly [number, number])[] = [[PRE_RASTERIZATION, FRAGMENT_SHADER]];
export const FRAGMENT_PAIR: readonly (readonly [number, number])[] = [[FRAGMENT_SHADER, FRAGMENT_OUTPUT]];
export const PASS_PAIRS: readonly (readonly [number, number])[] = [
  ...SHADER_PAIR,
  ...FRAGMENT_PAIR,
  [PRE_RASTERIZATION, FRAGMENT_OUTPUT],
];

export function hasLibraries({ libraries }: GraphicsPipeline): boolean {
  return libraries.length > 0;
}
