// Follows each query through resets and writes. A recording lists what it does to queries, and a submit replays the
// list, so a rule such as "must have been reset" is decided at the submit.
import {
  type Batch,
  type CallContext,
  ifKnown,
  objectState,
  on,
  type Parts,
  pendingStory,
  type Recording,
  recordingOf,
  recordingState,
  ruleGroup,
  rules,
  type Site,
  type TrackerContext,
  unknown,
  vk,
  type VkQueryPool,
} from "@vklint/core";
import { submitted } from "../command_buffers/facts.ts";
import { mayRunLater } from "../synchronization/submissions.ts";
import { queriesUsed, queryName, type QueryRange, typeOf } from "./facts.ts";

/** One thing that a command does to consecutive queries. */
export interface QueryUse {
  readonly kind: "reset" | "write" | "copy";
  readonly pool: VkQueryPool;
  readonly first: number;
  readonly count: number;
  readonly site: Site;
  /** The command, with aliases resolved. */
  readonly command: string;
  /** For a copy: whether it can make do with a query that is unavailable. */
  readonly tolerant?: boolean;
}

/** The last reset or write of a query. */
export interface Mark {
  readonly status: "unavailable" | "available";
  readonly site: Site;
  /** The work that does it, until the program has seen its result. */
  readonly batch: Batch | null;
  /** The program was given its availability, in bytes that no rule can read. */
  readonly polled?: boolean;
}

interface PoolState {
  /** The status of a query that has no mark. */
  readonly otherwise: "uninitialized" | "unavailable" | "unknown";
  readonly marks: Map<number, Mark>;
}

/** Larger ranges are not followed, so that one call cannot take minutes. */
const MOST_QUERIES = 1 << 20;
const UNFOLLOWED = "the state of queries that were used out of sight";

/** The rule that a command breaks when its query is in the wrong state: uninitialized first, then any other. */
const VUIDS: Readonly<Record<string, readonly [string, string?]>> = {
  vkCmdBeginQuery: ["VUID-vkCmdBeginQuery-None-00807"],
  vkCmdBeginQueryIndexedEXT: ["VUID-vkCmdBeginQueryIndexedEXT-None-00807"],
  vkCmdWriteTimestamp: ["VUID-vkCmdWriteTimestamp-None-00830"],
  vkCmdWriteTimestamp2: ["VUID-vkCmdWriteTimestamp2-None-03864"],
  vkCmdWriteAccelerationStructuresPropertiesKHR: ["VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02494"],
  vkCmdWriteAccelerationStructuresPropertiesNV: ["VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03756"],
  vkCmdWriteMicromapsPropertiesEXT: ["VUID-vkCmdWriteMicromapsPropertiesEXT-None-12417"],
  vkCmdCopyQueryPoolResults: ["VUID-vkCmdCopyQueryPoolResults-None-09402", "VUID-vkCmdCopyQueryPoolResults-None-08752"],
  vkCmdCopyQueryPoolResultsToMemoryKHR: [
    "VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13076",
    "VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13084",
  ],
};

/** Performance queries are written once for each pass, and video queries also by commands that carry them inline. */
const UNFOLLOWED_TYPES: readonly number[] = [
  vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR,
  vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL,
  vk.VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR,
  vk.VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR,
];

const uses = recordingState((): QueryUse[] => []);
const pools = objectState("VkQueryPool", ({ info, predatesRecording }): PoolState => ({
  otherwise: predatesRecording
    ? "unknown"
    : info.flags & vk.VK_QUERY_POOL_CREATE_RESET_BIT_KHR
    ? "unavailable"
    : "uninitialized",
  marks: new Map(),
}));

/** What a recording and its secondaries do to queries, in order. */
export function queryUses(recording: Recording): readonly QueryUse[] {
  return uses.of(recording);
}

function unknownPool(): PoolState {
  return { otherwise: "unknown", marks: new Map() };
}

/** Even a pool whose past is unknown is known again wherever it is reset. */
function stateOf(pool: VkQueryPool): PoolState {
  return pools.known(pool) ?? unknownPool();
}

/** The last reset or write of a query that was submitted or made on the host; unknown if that may be missing. */
export function lastMark(pool: VkQueryPool, query: number): Mark | undefined {
  const { marks, otherwise } = pools.of(pool);
  return marks.get(query) ?? (otherwise === "unknown" ? unknown(UNFOLLOWED) : undefined);
}

/** The end of a range, within the pool. */
function endOf(pool: VkQueryPool, first: number, count: number): number {
  return Math.min(first + count, ifKnown(() => pool.info.queryCount) ?? Infinity, first + MOST_QUERIES);
}

interface Fault {
  readonly use: QueryUse;
  readonly path: string;
  readonly query: number;
  readonly mark: Mark | undefined;
}

interface Replay {
  readonly faults: Fault[];
  /** The new marks, with the recording that makes each. */
  readonly changes: Map<VkQueryPool, Map<number, Mark & { readonly recording: Recording }>>;
  /** Pools whose state this submit leaves unknown. */
  readonly lost: Set<VkQueryPool>;
  undecided: boolean;
}

function replay(c: CallContext): Replay {
  const result: Replay = { faults: [], changes: new Map(), lost: new Set(), undecided: false };
  let inOrder: boolean | undefined;
  for (const { recording, path } of submitted(c)) {
    const list = recording ? uses.known(recording) : [];
    // Whatever an unknown recording did to the queries of the later ones is unknown too.
    if (!list) inOrder = false;
    for (const use of list ?? []) {
      inOrder ??= ifKnown(() => mayRunLater(c.argsOf("vkQueueSubmit") ?? c.argsOf("vkQueueSubmit2")!)) === false;
      if (inOrder && use.count <= MOST_QUERIES && !result.lost.has(use.pool)) apply(use, recording!, path, result);
      else result.lost.add(use.pool);
    }
  }
  result.undecided ||= result.lost.size > 0;
  return result;
}

function apply(use: QueryUse, recording: Recording, path: string, result: Replay): void {
  const { kind, pool, first, count, site, tolerant } = use;
  const { otherwise, marks } = stateOf(pool);
  const changed = result.changes.get(pool) ?? result.changes.set(pool, new Map()).get(pool)!;
  const next = { status: kind === "reset" ? "unavailable" : "available", site, batch: null, recording } as const;
  let judged = kind !== "reset" && use.command in VUIDS &&
    ifKnown(() => UNFOLLOWED_TYPES.includes(typeOf(pool))) === false;
  for (let query = first, end = endOf(pool, first, count); query < end; query++) {
    if (judged) {
      const mark = changed.get(query) ?? marks.get(query);
      const status = mark?.status ?? otherwise;
      const isFine = kind === "write"
        ? status === "unavailable"
        : status === "available" || tolerant && status === "unavailable";
      if (status === "unknown") result.undecided = true;
      else if (!isFine) {
        result.faults.push({ use, path, query, mark });
        judged = false;
      }
    }
    if (kind !== "copy") changed.set(query, next);
  }
}

function describe({ use: { kind, pool }, query, mark }: Fault): [isUninitialized: boolean, problem: string] {
  const isUninitialized = !mark && stateOf(pool).otherwise === "uninitialized";
  const cause = isUninitialized
    ? "has never been reset"
    : kind === "write"
    ? "has not been reset since it was last written"
    : "has not been written since it was reset";
  return [isUninitialized, `${kind === "write" ? "writes" : "copies"} ${queryName(pool, query)}, which ${cause}`];
}

function record(c: TrackerContext, use: Omit<QueryUse, "site" | "command">): void {
  ifKnown(() => uses.edit(c.recording).push({ ...use, site: c.site, command: c.command }));
}

function rangeOf({ queryPool, firstQuery, queryCount }: QueryRange): Pick<QueryUse, "pool" | "first" | "count"> {
  return { pool: queryPool, first: firstQuery, count: queryCount };
}

/** The first mark in a range that `test` accepts, with its query. */
function findMark(
  { queryPool, firstQuery, queryCount }: QueryRange,
  test: (mark: Mark | undefined) => unknown,
): [query: number, mark: Mark | undefined] | undefined {
  const { marks } = stateOf(queryPool);
  for (let query = firstQuery, end = endOf(queryPool, firstQuery, queryCount); query < end; query++) {
    if (test(marks.get(query))) return [query, marks.get(query)];
  }
  return undefined;
}

/** A result proves that its query has been written. Once all are, the spec lets the program destroy the pool. */
function sawResults({ queryPool, firstQuery, queryCount }: QueryRange, isProof: boolean, c: TrackerContext): void {
  const { marks } = stateOf(queryPool);
  const seen = new Set<Batch>();
  for (let query = firstQuery, end = endOf(queryPool, firstQuery, queryCount); query < end; query++) {
    const mark = marks.get(query);
    if (!mark?.batch || mark.batch.finished) continue;
    seen.add(mark.batch);
    marks.set(query, isProof ? { ...mark, batch: null } : { ...mark, polled: true });
  }
  if (!isProof || seen.size === 0) return;
  for (const { status, batch } of marks.values()) if (status === "available" && batch) seen.delete(batch);
  for (const batch of seen) c.finish(batch);
}

const TOLERANT = vk.VK_QUERY_RESULT_PARTIAL_BIT | vk.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT;

export const status: Parts = [
  ruleGroup(["vkQueueSubmit", "vkQueueSubmit2"], Object.values(VUIDS).flat() as string[], (_, c) => {
    const { faults, undecided } = c.once(replay);
    for (const fault of faults) {
      const { use, path, mark } = fault;
      const [isUninitialized, problem] = describe(fault);
      const [first, other = first] = VUIDS[use.command]!;
      c.fail(path, problem, {
        vuid: isUninitialized ? first : other,
        related: [[mark?.site, mark?.status === "available" ? "last written" : "last reset"], [
          use.site,
          "recorded here",
        ]],
        ...(isUninitialized || use.kind === "write") &&
          { help: "reset it with vkCmdResetQueryPool or vkResetQueryPool first" },
      });
    }
    if (undecided) unknown(UNFOLLOWED);
  }),
  rules("vkGetQueryPoolResults", {
    "None-09401": (args, c) => {
      const { otherwise } = pools.of(args.queryPool);
      const [query] = otherwise !== "unavailable" && findMark(args, (mark) => !mark) || [];
      if (query === undefined) return;
      if (otherwise === "unknown") unknown(UNFOLLOWED);
      c.fail("queryPool", `has query ${query}, which has never been reset`);
    },
  }),
  rules("vkResetQueryPool", {
    "firstQuery-02741": (args, c) => {
      const [query, mark] = findMark(args, (mark) => mark?.batch?.finished === false && !mark.polled) ?? [];
      if (!mark) return;
      const { related = [], help } = pendingStory(mark.batch!);
      c.fail("queryPool", `has query ${query}, which is still used by work that nobody waited for`, {
        related: [[mark.site, "recorded here"], ...related],
        help: help!,
      });
    },
  }),
  on("vkCmdResetQueryPool", (args, c) => record(c, { kind: "reset", ...rangeOf(args) })),
  on(["vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT", "vkCmdWriteTimestamp", "vkCmdWriteTimestamp2"], (args, c) => {
    const count = ifKnown(() => queriesUsed(c.recording)) ?? Infinity;
    record(c, { kind: "write", pool: args.queryPool, first: args.query, count });
  }),
  on(
    ["vkCmdWriteAccelerationStructuresPropertiesKHR", "vkCmdWriteAccelerationStructuresPropertiesNV"],
    (args, c) =>
      record(c, {
        kind: "write",
        pool: args.queryPool,
        first: args.firstQuery,
        count: args.accelerationStructureCount,
      }),
  ),
  on(
    "vkCmdWriteMicromapsPropertiesEXT",
    (args, c) => record(c, { kind: "write", pool: args.queryPool, first: args.firstQuery, count: args.micromapCount }),
  ),
  on(["vkCmdCopyQueryPoolResults", "vkCmdCopyQueryPoolResultsToMemoryKHR"], (args, c) => {
    const flags = "flags" in args ? args.flags : args.queryResultFlags;
    record(c, { kind: "copy", ...rangeOf(args), tolerant: (flags & TOLERANT) !== 0 });
  }),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, { recording }) => {
    const followed = ifKnown(() => {
      for (const secondary of pCommandBuffers.map(recordingOf)) {
        if (secondary && secondary !== recording) {
          for (const use of uses.of(secondary)) uses.edit(recording).push(use);
        }
      }
      return true;
    });
    if (!followed) uses.forget(recording);
  }),
  on(["vkQueueSubmit", "vkQueueSubmit2"], (_, c) => {
    // A recorder restores only some kinds of query, so what it invents says nothing of their true state.
    if (c.inSetup) return;
    const { changes, lost } = c.once(replay);
    for (const [pool, changed] of changes) {
      const state = stateOf(pool);
      for (const [query, { status, site, recording }] of changed) {
        state.marks.set(query, { status, site, batch: recording.pending });
      }
      pools.set(pool, state);
    }
    for (const pool of lost) pools.set(pool, unknownPool());
  }),
  on("vkResetQueryPool", ({ queryPool, firstQuery, queryCount }, { site, inSetup }) => {
    if (inSetup) return;
    const state = queryCount > MOST_QUERIES ? unknownPool() : stateOf(queryPool);
    const mark: Mark = { status: "unavailable", site, batch: null };
    for (let query = firstQuery, end = endOf(queryPool, firstQuery, queryCount); query < end; query++) {
      state.marks.set(query, mark);
    }
    pools.set(queryPool, state);
  }),
  on("vkGetQueryPoolResults", (args, c) => {
    const isProof = c.result === vk.VK_SUCCESS && !(args.flags & vk.VK_QUERY_RESULT_PARTIAL_BIT);
    if (isProof || args.flags & vk.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT) sawResults(args, isProof, c);
  }),
];
