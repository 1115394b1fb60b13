import { ENUMS } from "./generated/enums.ts";
import type { EnumName } from "./generated/name_types.ts";
import type { EnumerantRow } from "./schema.ts";
import { Table } from "./table.ts";

/** One value of an enum, or one flag. */
export interface Enumerant {
  /** Its name, then its aliases. */
  readonly names: readonly string[];
  /** Its value: a bigint for 64-bit flags. */
  readonly value: number | bigint;
  /** Versions and extensions that bring it; none if Vulkan 1.0 has it. */
  readonly providers: readonly string[];
}

const enums = new Table(
  ENUMS,
  (rows: EnumerantRow[]) =>
    new Map(rows.map(([names, stored, providers = []]): [number | bigint, Enumerant] => {
      const value = typeof stored === "string" ? BigInt(stored) : stored;
      return [value, { names, value, providers }];
    })),
);
const NONE: ReadonlyMap<number | bigint, Enumerant> = new Map();
const valuesByName = new Map<string, Map<string, number | bigint>>();

/** The values of an enum or `FlagBits` type. A flags type without bits has none. */
export function enumerantsOf(type: string): ReadonlyMap<number | bigint, Enumerant> {
  return enums.get(type) ?? NONE;
}

/** The value of the enumerant with this name or alias. */
export function enumValue(type: string, name: string): number | bigint | undefined {
  let byName = valuesByName.get(type);
  if (!byName) {
    byName = new Map([...enumerantsOf(type).values()].flatMap(({ names, value }) => names.map((n) => [n, value])));
    valuesByName.set(type, byName);
  }
  return byName.get(name);
}

/** The name of an enum's value, or the number if it has none. */
export function enumName(type: EnumName, value: number | bigint): string {
  return enumerantsOf(type).get(value)?.names[0] ?? String(value);
}

/** The names of the bits of a mask, joined by `|`. `type` is the `FlagBits` type. */
export function flagNames(type: EnumName, mask: number | bigint): string {
  const known = enumerantsOf(type);
  const exact = known.get(mask);
  if (exact) return exact.names[0]!;
  const names: string[] = [];
  let rest = typeof mask === "bigint" ? mask : BigInt(mask >>> 0);
  for (let bit = 1n; bit <= rest; bit <<= 1n) {
    const flag = rest & bit ? known.get(bit) ?? known.get(Number(bit)) : undefined;
    if (!flag) continue;
    names.push(flag.names[0]!);
    rest ^= bit;
  }
  if (rest) names.push(`0x${rest.toString(16)}`);
  return names.join("|") || "0";
}
