import { commandNamed, structNamed } from "../registry/lookup.ts";
import { ownersOfRule, splitVuid } from "../registry/vuids.ts";
import type { AnyPart, FinishTracker, Parts, Plugin } from "./plugin.ts";

export const BASE_PLUGIN = "base";

/** A part with the name of the plugin that it came from. */
export interface Loaded<P extends AnyPart = AnyPart> {
  readonly plugin: string;
  readonly part: P;
}

/** The plugins and all that they require, each once, requirements first. */
export function withRequirements(plugins: readonly Plugin[]): Plugin[] {
  const loaded = new Map<string, Plugin>();
  const load = (plugin: Plugin, path: readonly string[]): void => {
    if (typeof plugin?.name !== "string") {
      const what = path.length ? `"${path.at(-1)}": one of its requirements` : "a plugin: it";
      throw new TypeError(`Cannot load ${what} is missing or has no name`);
    }
    if (loaded.get(plugin.name) === plugin) return;
    if (path.includes(plugin.name)) throw new TypeError(`Cannot load "${plugin.name}": it requires itself`);
    for (const required of plugin.requires ?? []) load(required, [...path, plugin.name]);
    if (loaded.has(plugin.name)) throw new TypeError(`Cannot load "${plugin.name}": another plugin has that name`);
    loaded.set(plugin.name, plugin);
  };
  for (const plugin of plugins) load(plugin, []);
  return [...loaded.values()];
}

export function partsOf(plugin: Plugin): AnyPart[] {
  const flatten = (parts: Parts): AnyPart[] =>
    parts.flatMap((part) => {
      if (Array.isArray(part)) return flatten(part);
      if (typeof (part as AnyPart | null)?.kind === "string") return part as AnyPart;
      throw new TypeError(`Cannot load "${plugin.name}": one of its parts was not made by rules(), on() or their like`);
    });
  return flatten([plugin.parts ?? []]);
}

/** Whether the rule with this key, in a table for `owners`, is a rule of `owner`. */
export function appliesTo(owner: string, key: string, owners: readonly string[]): boolean {
  if (owners.length === 1) return true;
  const listed = ownersOfRule(key);
  return listed.length === 0 || listed.includes(owner);
}

/** The VUIDs that a part checks or declares undecidable. */
export function vuidsOf(part: AnyPart): string[] {
  if (part.kind === "group") return [...part.vuids];
  if (part.kind !== "rules" && part.kind !== "undecidable") return [];
  return Object.keys(part.kind === "rules" ? part.checks : part.reasons).flatMap((key) => {
    const owners = part.owners.filter((owner) => appliesTo(owner, key, part.owners));
    return (owners.length ? owners : part.owners).map((owner) => `VUID-${owner}-${key}`);
  });
}

/**
 * Throws a `TypeError` if plugins name a command, struct or numbered VUID that the spec does not have, or declare
 * a rule twice. A rule whose key does not end in five digits is the plugin's own, and may have any name.
 */
export function verifyPlugins(plugins: readonly Plugin[]): void {
  const declared = new Map<string, string>();
  for (const plugin of withRequirements(plugins)) {
    const refuse = (cause: string) => new TypeError(`Cannot load "${plugin.name}": ${cause}`);
    for (const part of partsOf(plugin)) {
      for (const owner of part.kind === "finish" || part.kind === "undecidable" ? [] : part.owners) {
        const found = commandNamed(owner) ?? structNamed(owner);
        if (found?.name !== owner) {
          throw refuse(`"${owner}" is ${found ? `an alias of "${found.name}"` : "not in the registry"}`);
        }
      }
      for (const vuid of vuidsOf(part)) {
        const [owner, key] = splitVuid(vuid);
        if (/\d{5}$/.test(key) && !ownersOfRule(key).includes(owner)) throw refuse(`the spec has no "${vuid}"`);
        // A rule may be looked at both where it is recorded and where it is submitted, but not twice in one place.
        for (const place of part.kind === "group" ? part.owners : [owner]) {
          const first = declared.get(`${vuid} ${place}`);
          if (first) throw refuse(`"${vuid}" is already declared by "${first}"`);
          declared.set(`${vuid} ${place}`, plugin.name);
        }
      }
    }
  }
}

const verified = new WeakSet<Plugin>();

/** Verifies the plugins unless each has passed before. */
export function verifyOnce(plugins: readonly Plugin[]): void {
  if (!plugins.every((plugin) => verified.has(plugin))) verifyPlugins(plugins);
  for (const plugin of plugins) verified.add(plugin);
}

/** The parts of a set of plugins, by the command or struct that they watch. */
export class Host {
  readonly finishTrackers: Loaded<FinishTracker>[] = [];
  readonly #byOwner = new Map<string, Loaded[]>();

  constructor(plugins: readonly Plugin[]) {
    for (const plugin of withRequirements(plugins)) {
      for (const part of partsOf(plugin)) {
        if (part.kind === "finish") this.finishTrackers.push({ plugin: plugin.name, part });
        else for (const owner of part.owners) this.#add(owner, { plugin: plugin.name, part });
      }
    }
  }

  #add(owner: string, loaded: Loaded): void {
    const list = this.#byOwner.get(owner);
    if (list) list.push(loaded);
    else this.#byOwner.set(owner, [loaded]);
  }

  partsFor(owner: string): readonly Loaded[] {
    return this.#byOwner.get(owner) ?? [];
  }
}
