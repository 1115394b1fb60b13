// What the commands that write properties of acceleration structures and micromaps have in common.
import { type Check, enumName, isMultiple, multiply, type RuleContext, type U64, type VkQueryPool } from "@vklint/core";
import { failType, typeOf } from "../queries/facts.ts";
import { counted } from "../render_pass/checks.ts";

interface Typed {
  readonly queryType: number;
}

interface IntoPool extends Typed {
  readonly queryPool: VkQueryPool;
  readonly firstQuery: number;
}

interface IntoMemory extends Typed {
  readonly dataSize: U64;
  readonly stride: U64;
}

type Listing<Key extends string, Element> = Readonly<Record<Key, readonly Element[]>>;

export function queryTypeIn(...types: readonly number[]): Check<Typed> {
  return ({ queryType }, c) => !types.includes(queryType) && c.fail("queryType", `is not one that ${c.command} takes`);
}

export const poolOfQueryType: Check<IntoPool> = ({ queryPool, queryType }, c) =>
  typeOf(queryPool) !== queryType && failType(c, queryPool, `is not ${enumName("VkQueryType", queryType)}`);

export function queriesFit<Key extends string>(member: Key): Check<IntoPool & Listing<Key, unknown>> {
  return (args, c) =>
    args.firstQuery + args[member].length > args.queryPool.info.queryCount &&
    c.fail(
      "firstQuery",
      `with ${
        counted(args[member].length, "result")
      } goes past the ${args.queryPool.info.queryCount} queries of ${args.queryPool}`,
    );
}

export function resultsFit<Key extends string>(member: Key): Check<IntoMemory & Listing<Key, unknown>> {
  return (args, c) =>
    args.dataSize < multiply(args[member].length, args.stride) &&
    c.fail("dataSize", `is below ${args[member].length} times the stride (${args.stride})`);
}

export function strideOfSizes(...types: readonly number[]): Check<IntoMemory> {
  return ({ queryType, stride }, c) =>
    types.includes(queryType) && !isMultiple(stride, 8) && c.fail("stride", "is not a multiple of 8");
}

export function roomForSize(...types: readonly number[]): Check<IntoMemory> {
  return ({ queryType, dataSize }, c) =>
    types.includes(queryType) && dataSize < 8 && c.fail("dataSize", "cannot hold a VkDeviceSize");
}

/** Checks each queried object, for any query type or only for one. */
export function eachQueried<Key extends string, Element>(
  member: Key,
  check: (c: RuleContext, path: string, object: Element) => unknown,
  type?: number,
): Check<Typed & Listing<Key, NoInfer<Element>>> {
  return (args, c) =>
    (type ?? args.queryType) === args.queryType &&
    args[member].forEach((object, i) => check(c, `${member}[${i}]`, object));
}
