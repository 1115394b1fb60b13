import type { Fields } from "../model/values.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Table } from "../registry/table.ts";
import { misspelled } from "./spelling.ts";

/**
 * Sorts features or limits into the structs that hold them. A `VulkanNN` struct may not be chained together with
 * the extension structs that it replaces, so it is used only for a member that no other has, and then for all it has.
 */
export function byStruct(
  holders: Table<string[]>,
  members: readonly (readonly [string, unknown])[],
): Record<string, Fields> {
  const candidatesOf = (name: string) => {
    const candidates = holders.get(name);
    if (!candidates) throw misspelled("feature or limit", name, holders.names());
    return candidates;
  };
  const needed = members.map(([name]) => candidatesOf(name)).filter(({ length }) => length === 1).flat();
  const structs: Record<string, Fields> = {};
  for (const [name, value] of members) {
    const candidates = candidatesOf(name);
    const holder = candidates.find((struct) => needed.includes(struct)) ??
      candidates.find((struct) => structNamed(struct)!.providers.length > 1) ?? candidates[0]!;
    (structs[holder] ??= {})[name.split(".").at(-1)!] = value;
  }
  return structs;
}

/** Structs by name as the links of a script's chain. */
export function chainOf(structs: Readonly<Record<string, Fields>>): Fields[] {
  return Object.entries(structs).map(([sType, members]) => ({ sType, ...members }));
}
