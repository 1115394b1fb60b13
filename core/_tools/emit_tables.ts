import { type EnumerantRow, type Member, type MemberRow, type Owner, TRAIT_LETTERS } from "../registry/schema.ts";
import { tableModule } from "./output.ts";
import type { Api } from "./parse_api.ts";

export function emitStructs({ structs }: Api): string {
  return tableModule(
    "STRUCTS",
    // Lookups put back `sType` and `pNext`, which are the same in every struct that has them.
    [...structs.values()].map((struct) => ownerRow(struct, struct.members.slice(struct.sType === undefined ? 0 : 2))),
  ) + tableModule(
    "STRUCT_TYPES",
    [...structs.values()].flatMap(({ name, sType }) => sType === undefined ? [] : [[sType, name] as const]),
  );
}

export function emitCommands({ commands }: Api): string {
  return tableModule("COMMANDS", [...commands.values()].map((command) => ownerRow(command, command.members)));
}

export function emitNames({ aliases, handles, extensions }: Api): string {
  return tableModule("ALIASES", aliases) + tableModule("HANDLES", handles) + tableModule("EXTENSIONS", extensions);
}

export function emitEnums({ enums }: Api): string {
  return tableModule(
    "ENUMS",
    [...enums.types].map(([type, enumerants]) => [
      type,
      enumerants.map(({ names, value, providers }): EnumerantRow => {
        const stored = typeof value === "bigint" ? String(value) : value;
        return providers.includes("VK_VERSION_1_0") ? [names, stored] : [names, stored, providers];
      }),
    ]),
  );
}

/** Numbered rules by the part of the VUID after the owner, since many owners repeat one rule. */
export function emitNumberedRules({ sources }: Api): string {
  const owners = new Map<string, string[]>();
  for (const [owner, rules] of sources.rules) {
    for (const key of rules.keys()) if (/\d{5}$/.test(key)) owners.set(key, [...owners.get(key) ?? [], owner]);
  }
  const lists = [...new Set([...owners.values()].map((list) => list.sort().join(" ")))].sort();
  const positions = new Map(lists.map((list, i) => [list, i]));
  return tableModule("RULE_KEYS", [...owners].map(([key, list]) => [key, positions.get(list.join(" "))])) +
    tableModule("RULE_OWNERS", lists.map((list, i) => [i, list]));
}

export function emitImplicitRules({ sources }: Api): string {
  return tableModule(
    "IMPLICIT_RULES",
    [...sources.rules].map(([owner, rules]) => [owner, [...rules.keys()].filter((key) => !/\d{5}$/.test(key))]),
  );
}

function ownerRow({ name, ...facts }: Owner, members: readonly Member[]): [string, unknown] {
  return [name, { ...facts, members: members.map(memberRow) }];
}

function memberRow({ name, type, kind, shape, ...rest }: Member): MemberRow {
  const traits = Object.entries(TRAIT_LETTERS).filter(([trait]) => rest[trait as keyof typeof TRAIT_LETTERS])
    .map(([, letter]) => letter).join("");
  const details = Object.entries(rest).filter(([key]) => !(key in TRAIT_LETTERS));
  return details.length
    ? [name, type, kind, shape, traits, Object.fromEntries(details)]
    : [name, type, kind, shape, traits];
}
