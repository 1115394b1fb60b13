/**
 * Every VUID of the spec with its status, derived from the rules that are loaded.
 *
 * @module
 */
import { lifetimeRules } from "../base/lifetimes.ts";
import { base } from "../base/mod.ts";
import { urlOf } from "../engine/finding.ts";
import { partsOf, vuidsOf, withRequirements } from "../engine/host.ts";
import type { AnyPart, Plugin } from "../engine/plugin.ts";
import { IMPLICIT_RULES } from "../registry/generated/implicit_rules.ts";
import { allNames, commandNamed, pluginOf, structNamed } from "../registry/lookup.ts";
import type { Command, Owner } from "../registry/schema.ts";
import { Table } from "../registry/table.ts";
import { numberedVuids, splitVuid } from "../registry/vuids.ts";
import { implicitRule } from "./implicit.ts";

/** One rule of the spec, or of a plugin's own. */
export interface CatalogEntry {
  /** Its VUID. */
  readonly vuid: string;
  /** The plugin that declares it, or else the one that its command or struct belongs to. */
  readonly plugin: string;
  /** `undecidable` if no recording can show it broken; `todo` if nothing checks it yet. */
  readonly status: "checked" | "undecidable" | "todo";
  /** Why it is undecidable. */
  readonly reason: string | null;
}

/** The spec asks for these things without giving them a VUID. */
const RULES_WITHOUT_VUID = new Map([
  ["vklint-command-not-enabled", "A device has only the commands of its Vulkan version and of its enabled extensions."],
  ["vklint-host-synchronization", "No two threads may use an object at once where one of the calls needs it alone."],
  ["vklint-unsupported-command", "The described device has to have the Vulkan version that brings the command."],
  ["vklint-unsupported-extension", "The described device has to have every extension that the program enables."],
  ["vklint-unsupported-feature", "The described device has to have every feature that the program enables."],
]);

/** The status of every rule with these plugins loaded, sorted by VUID. */
export function ruleCatalog(plugins: readonly Plugin[]): CatalogEntry[] {
  const entries = new Map<string, CatalogEntry>();
  const enter = (vuid: string, status: CatalogEntry["status"], reason: string | null = null, plugin?: string) => {
    const owner = ownerOf(vuid);
    // What `vulkan` repeats under an extension's command is counted with that extension.
    const home = plugin && plugin !== base.name && plugin !== "vulkan" ? plugin : owner ? pluginOf(owner) : "vulkan";
    if (entries.get(vuid)?.status !== "checked") entries.set(vuid, { vuid, plugin: home, status, reason });
  };
  for (const vuid of numberedVuids()) enter(vuid, "todo");
  const implicit = new Table<string[]>(IMPLICIT_RULES);
  for (const name of implicit.names()) {
    const owner = commandNamed(name) ?? structNamed(name);
    for (const key of implicit.get(name)!) {
      const reason = owner && implicitRule(owner, key).unreported;
      enter(`VUID-${name}-${key}`, !owner ? "todo" : reason ? "undecidable" : "checked", reason);
    }
  }
  for (const id of RULES_WITHOUT_VUID.keys()) enter(id, "checked");
  const derived = {
    ...base,
    name: "vulkan",
    parts: allNames("commands").map((name) => lifetimeRules(commandNamed(name)!)),
  };
  for (const plugin of [derived, ...withRequirements([base, ...plugins])]) {
    for (const part of partsOf(plugin)) {
      for (const vuid of vuidsOf(part)) {
        enter(vuid, part.kind === "undecidable" ? "undecidable" : "checked", reasonOf(part, vuid), plugin.name);
      }
    }
  }
  return [...entries.values()].sort((a, b) => a.vuid < b.vuid ? -1 : 1);
}

function ownerOf(vuid: string): Owner | undefined {
  const [name] = splitVuid(vuid);
  return commandNamed(name) ?? structNamed(name);
}

function reasonOf(part: AnyPart, vuid: string): string | null {
  return part.kind === "undecidable" ? part.reasons[splitVuid(vuid)[1]] ?? null : null;
}

/** Where a rule is documented, and what it asks if it is one of those derived from the registry. */
export function describeRule(vuid: string): { readonly description: string | null; readonly url: string } {
  const owner = ownerOf(vuid);
  const [, key] = splitVuid(vuid);
  const { member, inUse, allocatorMissing, allocatorAdded } = (owner as Command | undefined)?.destroys ?? {};
  const lifetime = new Map([
    [inUse, `No work that is still pending may use ${member}, directly or through another object.`],
    [allocatorMissing, `If ${member} was created with allocation callbacks, it has to be destroyed with them.`],
    [allocatorAdded, `If ${member} was created without allocation callbacks, it has to be destroyed without them.`],
  ]);
  const isImplicit = owner && new Table<string[]>(IMPLICIT_RULES).get(owner.name)?.includes(key);
  return {
    description: isImplicit
      ? implicitRule(owner, key).description
      : lifetime.get(key) ?? RULES_WITHOUT_VUID.get(vuid) ?? null,
    url: urlOf(vuid),
  };
}
