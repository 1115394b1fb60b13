// The queries that a recording has begun and not yet ended.
import { ifKnown, on, type Parts, type Recording, recordingState, type Site, type VkQueryPool } from "@vklint/core";
import { currentInstance } from "../render_pass/current.ts";

export interface ActiveQuery {
  readonly pool: VkQueryPool;
  readonly query: number;
  /** The vertex stream, for a query begun with `vkCmdBeginQueryIndexedEXT`; otherwise 0. */
  readonly index: number;
  /** Its `VkQueryControlFlags`. */
  readonly flags: number;
  readonly begun: Site;
  /** Whether it was begun inside a render pass instance. */
  readonly insideRenderPass: boolean;
  /** The subpass that it was begun in; 0 outside of a render pass object, and `undefined` if unknown. */
  readonly subpass: number | undefined;
}

const NONE: readonly ActiveQuery[] = [];
const active = recordingState(() => NONE);

/** The active queries, oldest first. Those that a secondary command buffer inherits are not among them. */
export function activeQueries(recording: Recording): readonly ActiveQuery[] {
  return active.of(recording);
}

/** The oldest active query of this `VkQueryType`. */
export function activeQueryOfType(recording: Recording, type: number): ActiveQuery | undefined {
  for (const each of active.of(recording)) if (each.pool.info.queryType === type) return each;
  return undefined;
}

export function subpassOf(recording: Recording): number {
  const instance = currentInstance(recording);
  return instance?.kind === "pass" ? instance.subpass : 0;
}

export const activeQueryTracking: Parts = [
  on(["vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT"], (args, { recording, site }) => {
    const { queryPool: pool, query, flags } = args;
    const index = "index" in args ? args.index : 0;
    const others = active.of(recording).filter((each) => each.pool !== pool || each.query !== query);
    const { insideRenderPass } = recording;
    const subpass = ifKnown(() => subpassOf(recording));
    active.set(recording, [...others, { pool, query, index, flags, begun: site, insideRenderPass, subpass }]);
  }),
  on(["vkCmdEndQuery", "vkCmdEndQueryIndexedEXT"], ({ queryPool, query }, { recording }) => {
    active.set(recording, active.of(recording).filter((each) => each.pool !== queryPool || each.query !== query));
  }),
];
