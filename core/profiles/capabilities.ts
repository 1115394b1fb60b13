// Reads one block of a profile's `capabilities` into flat tables.
import { flatName } from "../model/capabilities.ts";
import type { FormatDescription } from "../model/device_description.ts";
import { NARROW_FORMAT_FEATURES } from "../model/hardware.ts";
import type { Fields } from "../model/values.ts";
import { enumName, enumValue } from "../registry/enums.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Member, Struct } from "../registry/schema.ts";
import { scalarOf, wrongShape } from "../script/scalars.ts";

export interface Limit {
  readonly member: Member;
  readonly value: unknown;
}

/** `maybe` is what only some of a set of alternatives have. */
export type Presence = boolean | "maybe";

export interface Stated {
  readonly extensions: Map<string, Presence>;
  readonly features: Map<string, Presence>;
  readonly limits: Map<string, Limit>;
  readonly formats: Map<string, Required<FormatDescription>>;
  /** The members of `VkPhysicalDeviceProperties` that are not structs, and those of the memory properties. */
  readonly properties: Fields;
  readonly queueFamilies: Fields[];
}

export function nothingStated(): Stated {
  const [extensions, features, limits, formats] = [new Map(), new Map(), new Map(), new Map()];
  return { extensions, features, limits, formats, properties: {}, queueFamilies: [] };
}

export function objectAt(written: unknown, path: string): Fields {
  if (typeof written !== "object" || !written || Array.isArray(written)) throw wrongShape(path, "an object", written);
  return written as Fields;
}

export function listAt(written: unknown, path: string): unknown[] {
  if (!Array.isArray(written)) throw wrongShape(path, "a list", written);
  return written;
}

/** A file may be newer than the registry, so names that it lacks are noted in `ignored` and are no error. */
export class CapabilityReader {
  readonly ignored = new Set<string>();

  read(written: unknown, path: string): Stated {
    const { extensions = {}, features = {}, properties = {}, formats = {}, queueFamiliesProperties = [] } = objectAt(
      written,
      path,
    );
    const stated = nothingStated();
    for (const name of Object.keys(objectAt(extensions, `${path}.extensions`))) stated.extensions.set(name, true);
    for (const [struct, fields] of this.#structs(features, `${path}.features`)) addFeatures(stated, struct, fields);
    for (const [struct, fields] of this.#structs(properties, `${path}.properties`)) addLimits(stated, struct, fields);
    for (const [name, support] of Object.entries(objectAt(formats, `${path}.formats`))) {
      const format = enumValue("VkFormat", name);
      if (format === undefined) this.ignored.add(name);
      else stated.formats.set(enumName("VkFormat", format), this.#format(support, `${path}.formats.${name}`));
    }
    listAt(queueFamiliesProperties, `${path}.queueFamiliesProperties`).forEach((family, i) => {
      const structs = this.#structs(family, `${path}.queueFamiliesProperties[${i}]`);
      stated.queueFamilies.push(unwrapped(structs, "VkQueueFamilyProperties", "queueFamilyProperties") ?? {});
    });
    return stated;
  }

  #format(written: unknown, path: string): Required<FormatDescription> {
    const structs = this.#structs(written, path);
    const wide = structs.get(structNamed("VkFormatProperties3")!);
    const narrow = unwrapped(structs, "VkFormatProperties", "formatProperties");
    const bits = (use: string) => BigInt(wide?.[use] as bigint ?? 0) | BigInt(narrow?.[use] as number ?? 0);
    return {
      linear: bits("linearTilingFeatures"),
      optimal: bits("optimalTilingFeatures"),
      buffer: bits("bufferFeatures"),
      knownBits: wide ? -1n : NARROW_FORMAT_FEATURES,
    };
  }

  #structs(written: unknown, path: string): Map<Struct, Fields> {
    const structs = new Map<Struct, Fields>();
    for (const [name, fields] of Object.entries(objectAt(written, path))) {
      const struct = structNamed(name);
      if (!struct) this.ignored.add(name);
      else structs.set(struct, { ...structs.get(struct), ...this.#fields(struct, fields, `${path}.${name}`) });
    }
    return structs;
  }

  #fields(struct: Struct, written: unknown, path: string): Fields {
    const fields: Fields = {};
    for (const [name, value] of Object.entries(objectAt(written, path))) {
      const member = struct.members.find((each) => each.name === name);
      if (name === "sType" || name === "pNext" || value === null) continue;
      const read = member && this.#value(member, value, `${path}.${name}`);
      if (!member) this.ignored.add(`${struct.name}.${name}`);
      else if (read !== undefined) fields[name] = read;
    }
    return fields;
  }

  #value(member: Member, written: unknown, path: string): unknown {
    if (member.shape === "value" || member.shape === "pointer") return this.#element(member, written, path);
    // Reports spell out a list that was never fetched as "NULL", and some give a UUID as text.
    if (typeof written === "string" && (member.shape === "array" || member.kind === "u8")) return undefined;
    const elements = listAt(written, path).map((each, i) => this.#element(member, each, `${path}[${i}]`));
    // Of a fixed array that has a count, only the elements in use are listed.
    if (member.shape === "fixed" && !member.len && member.kind !== "struct" && elements.length !== member.size) {
      throw new RangeError(`Cannot read ${path}: expected ${member.size} values, found ${elements.length}`);
    }
    return elements.includes(undefined) ? undefined : elements;
  }

  #element(member: Member, written: unknown, path: string): unknown {
    const { kind, type } = member;
    if (kind === "struct") return this.#fields(structNamed(type)!, written, path);
    if (kind === "string") {
      if (typeof written !== "string") throw wrongShape(path, "a string", written);
      return written;
    }
    if (kind !== "enum" && kind !== "flags" && kind !== "flags64") {
      if (typeof written === "string" && !/^-?\d/.test(written)) throw wrongShape(path, "a number", written);
      return scalarOf(member, written, path);
    }
    const known = [written].flat().filter((name) => {
      // Exports of gpuinfo.org have a bare suffix, such as "_KHR", for a value that the site had no name for.
      const isNew = typeof name === "string" && /^(VK)?_\w+$/.test(name) && enumValue(type, name) === undefined;
      if (isNew) this.ignored.add(name);
      return !isNew;
    });
    return kind === "enum" && known.length === 0 ? undefined : scalarOf(member, known, path);
  }
}

/** A struct that may stand alone, or inside its `2` form. */
function unwrapped(structs: Map<Struct, Fields>, name: string, member: string): Fields | undefined {
  return structs.get(structNamed(name)!) ?? structs.get(structNamed(`${name}2`)!)?.[member] as Fields | undefined;
}

function addFeatures(stated: Stated, struct: Struct, fields: Fields): void {
  for (const [member, value] of Object.entries(fields)) {
    const name = flatName("features", struct.name, member);
    if (member === "features") addFeatures(stated, structNamed("VkPhysicalDeviceFeatures")!, value as Fields);
    else if (name) stated.features.set(name, !!value || stated.features.get(name) === true);
  }
}

const WRAPPERS = /^VkPhysicalDevice(Memory)?Properties2?$/;

function addLimits(stated: Stated, struct: Struct, fields: Fields): void {
  for (const member of struct.members) {
    const value = fields[member.name];
    if (value === undefined) continue;
    const name = flatName("limits", struct.name, member.name);
    if (name) stated.limits.set(name, { member, value });
    else if (!WRAPPERS.test(struct.name)) continue;
    else if (member.kind === "struct" && member.shape === "value") {
      addLimits(stated, structNamed(member.type)!, value as Fields);
    } else stated.properties[member.name] = value;
  }
}
