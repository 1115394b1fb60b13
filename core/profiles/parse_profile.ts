import type { DeviceDescription } from "../model/device_description.ts";
import type { Fields } from "../model/values.ts";
import { wrongShape } from "../script/scalars.ts";
import { misspelled } from "../script/spelling.ts";
import { extensionsOf, featuresOf, formatsOf, isReport } from "./absence.ts";
import { CapabilityReader, listAt, nothingStated, objectAt, type Stated } from "./capabilities.ts";
import { allOf, eitherOf } from "./combine.ts";

/** A profile, with the capability blocks of the file that holds it. */
interface Profile {
  readonly fields: Fields;
  readonly blocks: Fields;
}

/**
 * Reads a profile in Vulkan Profiles JSON, which is also what `vulkaninfo --json` writes. A report of one device
 * describes that device. Any other profile describes a device that has only what the profile guarantees.
 *
 * @param json The text of the file or its parsed value; or a list of them, if a profile builds on another file's.
 * @param name The profile. It may be left out if the first file has only one.
 * @throws {SyntaxError} If the text is not JSON.
 * @throws {TypeError} If it is not a profiles file, or lacks the profile or something that the profile refers to.
 * @throws {RangeError} If a value does not fit its member.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseProfile } from "@vklint/core";
 *
 * const device = parseProfile({
 *   capabilities: { base: { features: { VkPhysicalDeviceFeatures: { depthClamp: true } } } },
 *   profiles: { VP_MY_baseline: { "api-version": "1.1.0", capabilities: ["base"] } },
 * });
 * assert.deepEqual([device.features?.depthClamp, device.features?.wideLines], [true, false]);
 * ```
 */
export function parseProfile(json: string | object | readonly (string | object)[], name?: string): DeviceDescription {
  const files = [json].flat().map(profilesIn);
  const profiles = new Map(files.toReversed().flat());
  name ??= onlyName(files[0]?.map(([each]) => each) ?? []);
  if (!profiles.has(name)) throw misspelled("profile", name, profiles.keys());

  const reader = new CapabilityReader();
  let stated = nothingStated();
  let version = 0;
  for (const [each, profile] of withAncestors(name, profiles)) {
    version = Math.max(version, versionOf(profile.fields["api-version"], `profiles.${each}.api-version`));
    stated = allOf(statedBy(profile, `profiles.${each}.capabilities`, reader), stated);
  }
  return describe(name, version, stated, [...reader.ignored]);
}

function profilesIn(json: unknown): [string, Profile][] {
  const { profiles, capabilities } = objectAt(typeof json === "string" ? parseExactly(json) : json, "the profile file");
  if (profiles === undefined || capabilities === undefined) {
    throw new TypeError(
      'Cannot read the profile file: Vulkan Profiles JSON has "profiles" and "capabilities" at its top',
    );
  }
  const blocks = objectAt(capabilities, "capabilities");
  return Object.entries(objectAt(profiles, "profiles"))
    .map(([name, fields]) => [name, { fields: objectAt(fields, `profiles.${name}`), blocks }]);
}

/** Limits go up to 2^64 - 1, which a number would round. */
function parseExactly(text: string): unknown {
  const exact = (_key: string, value: unknown, { source = "" } = {}) =>
    typeof value === "number" && !Number.isSafeInteger(value) && /^-?\d+$/.test(source) ? BigInt(source) : value;
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""), exact);
  } catch (cause) {
    throw new SyntaxError(`Cannot read the profile file: ${(cause as Error).message}`, { cause });
  }
}

function onlyName(names: readonly string[]): string {
  if (names.length === 1) return names[0]!;
  const cause = names.length === 0 ? "the file has none" : `name one of ${names.map((each) => `"${each}"`).join(", ")}`;
  throw new TypeError(`Cannot choose a profile: ${cause}`);
}

/** The profile and all that it builds on, each once, nearest first. */
function withAncestors(name: string, profiles: Map<string, Profile>): Map<string, Profile> {
  const found = new Map([[name, profiles.get(name)!]]);
  for (const [child, { fields }] of found) {
    for (const parent of listAt(fields.profiles ?? [], `profiles.${child}.profiles`)) {
      const profile = profiles.get(parent as string);
      if (!profile) {
        throw new TypeError(
          `Cannot read profile "${child}": it builds on "${parent}", which is missing: give its file too`,
        );
      }
      found.set(parent as string, profile);
    }
  }
  return found;
}

function versionOf(written: unknown, path: string): number {
  const parts = typeof written === "string" ? /^(\d)\.(\d{1,3})(?:\.(\d{1,4}))?$/.exec(written) : null;
  if (!parts) throw wrongShape(path, 'a version such as "1.3.204"', written);
  return Number(parts[1]) << 22 | Number(parts[2]) << 12 | Number(parts[3] ?? 0) & 0xfff;
}

/** An entry of the list is the name of a block, or a list of names of which a device meets at least one. */
function statedBy({ fields, blocks }: Profile, path: string, reader: CapabilityReader): Stated {
  const block = (name: unknown): Stated => {
    if (typeof name !== "string") throw wrongShape(path, "names of capabilities", name);
    if (!Object.hasOwn(blocks, name)) throw misspelled(`capability in ${path}`, name, Object.keys(blocks));
    return reader.read(blocks[name], `capabilities.${name}`);
  };
  return listAt(fields.capabilities, path).map((entry) => [entry].flat().map(block))
    .filter((alternatives) => alternatives.length > 0)
    .map((alternatives) => alternatives.reduce(eitherOf))
    .reduce(allOf, nothingStated());
}

function describe(name: string, version: number, stated: Stated, ignored: string[]): DeviceDescription {
  const { apiVersion: reported, memoryTypes, memoryHeaps, memoryTypeCount, memoryHeapCount, ...properties } =
    stated.properties;
  const apiVersion = Math.max(version, reported as number ?? 0);
  const counted = (list: unknown, count: unknown) => (list as never[]).slice(0, count as number | undefined);
  const queueFamilies = stated.queueFamilies as never[];
  // Elsewhere these lists say "some family" and "some type", so that their indexes mean nothing.
  const indexed = isReport(stated) && {
    ...queueFamilies.length > 0 && { queueFamilies },
    ...!!memoryTypes && { memoryTypes: counted(memoryTypes, memoryTypeCount) },
    ...!!memoryHeaps && { memoryHeaps: counted(memoryHeaps, memoryHeapCount) },
  };
  return {
    name: indexed ? properties.deviceName as string : name,
    apiVersion,
    properties,
    limits: Object.fromEntries([...stated.limits].map(([limit, { value }]) => [limit, value])),
    features: featuresOf(stated, apiVersion),
    extensions: extensionsOf(stated, apiVersion),
    formats: formatsOf(stated),
    ...indexed,
    ignored,
  };
}
