// What the rules of queries share.
import { type Check, enumName, type Recording, type RuleContext, type VkQueryPool } from "@vklint/core";
import { bitCount } from "../devices/facts.ts";
import { currentInstance, viewMaskOf } from "../render_pass/current.ts";

/** The arguments of a command that names one query. */
export interface OneQuery {
  readonly queryPool: VkQueryPool;
  readonly query: number;
}

/** The arguments of a command that names consecutive queries. */
export interface QueryRange {
  readonly queryPool: VkQueryPool;
  readonly firstQuery: number;
  readonly queryCount: number;
}

export function typeOf(pool: VkQueryPool): number {
  return pool.info.queryType;
}

export function typeName(pool: VkQueryPool): string {
  return enumName("VkQueryType", typeOf(pool));
}

/** How many consecutive queries a command uses: one for each view of the current subpass. */
export function queriesUsed(recording: Recording): number {
  const instance = currentInstance(recording);
  return instance && bitCount(viewMaskOf(instance)) || 1;
}

export function queryName(pool: VkQueryPool, query: number): string {
  return `query ${query} of ${pool}`;
}

/** A rule that applies only to pools of these types. */
export function forTypes<Args extends { readonly queryPool: VkQueryPool }>(
  types: number | readonly number[],
  check: Check<Args>,
): Check<Args> {
  const list = [types].flat();
  return (args, c) => list.includes(typeOf(args.queryPool)) && check(args, c);
}

/** Fails at `queryPool`. `problem` goes on from "has the type …, which". */
export function failType(c: RuleContext, pool: VkQueryPool, problem: string): void {
  c.fail("queryPool", `has the type ${typeName(pool)}, which ${problem}`);
}

/** The rule that a command takes no pool of these types. */
export function notOfType(...types: number[]): Check<{ readonly queryPool: VkQueryPool }> {
  return forTypes(types, ({ queryPool }, c) => failType(c, queryPool, `${c.command} does not take`));
}
