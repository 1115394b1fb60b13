import { RULE_KEYS, RULE_OWNERS } from "./generated/numbered_rules.ts";
import { Table } from "./table.ts";

const keys = new Table<number>(RULE_KEYS);
const ownerLists = new Table(RULE_OWNERS, (list: string) => list.split(" "));

/** The commands and structs under which the spec lists a numbered rule, given as in `None-08606`. */
export function ownersOfRule(key: string): readonly string[] {
  const list = keys.get(key);
  return list === undefined ? [] : ownerLists.get(list)!;
}

/** Every numbered VUID of the spec. */
export function numberedVuids(): string[] {
  return keys.names().flatMap((key) => ownersOfRule(key).map((owner) => `VUID-${owner}-${key}`));
}

/** The command or struct of a VUID, and the rest of it. */
export function splitVuid(vuid: string): [owner: string, key: string] {
  const [, owner = "", key = ""] = /^VUID-([^-]+)-(.+)$/.exec(vuid) ?? [];
  return [owner, key];
}
