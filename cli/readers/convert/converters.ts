// Turns the parsed JSON of a call into its arguments, in place. Each command and struct gets its list of
// converters the first time that it is met.
import { BYTES_NOT_KEPT, type Fields, markUnknown, type U64 } from "@vklint/core";
import { enumValue, type Member, type Owner, type Struct, structNamed, structOfType } from "@vklint/core/registry";
import { checkDepth, fitted, isWholeArray, parseInteger, statedCount } from "../text/values.ts";

/** Takes a value and the struct that it is in. `undefined` means that the JSON does not show it. */
type Convert = (value: unknown, fields: Fields, depth: number) => unknown;

export type ConvertFields = (fields: Fields, depth: number) => Fields;

/** Thrown for a number that `JSON.parse` rounded. Not an `Error`, as it is common and a stack trace is slow. */
export const ROUNDED = Symbol("a number needs more than 53 bits");

const MOST_SPELLINGS_KEPT = 4096;
const structConverters = new Map<string, ConvertFields>();
const structureTypeOf = namedNumber({ kind: "enum", type: "VkStructureType" });

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsConverter(owner: Owner): ConvertFields {
  const names = owner.members.map(({ name }) => name);
  const converts = owner.members.map((member) => memberConverter(member, owner));
  return (fields, depth) => {
    for (let i = 0; i < names.length; i++) {
      const name = names[i]!;
      const printed = fields[name];
      const value = converts[i]!(printed, fields, depth);
      if (value === undefined) markUnknown(fields, name);
      else if (value !== printed) fields[name] = value;
    }
    return fields;
  };
}

function structConverter(name: string): ConvertFields {
  let convert = structConverters.get(name);
  if (!convert) structConverters.set(name, convert = fieldsConverter(structNamed(name)!));
  return convert;
}

function memberConverter(member: Member, owner: Owner): Convert {
  if (member.type === "DescriptorTemplateData") return templateData;
  const element = elementConverter(member);
  if (member.shape === "value") return element;
  if (member.shape === "pointer") {
    return (value, fields, depth) => value === null ? null : element(value, fields, depth);
  }
  if (member.shape !== "rows") return arrayConverter(member, element, owner);
  const { len: _, ...uncounted } = member;
  const row = arrayConverter(uncounted, element, owner);
  return arrayConverter(member, (value, fields, depth) => row(isObject(value) ? [value] : value, fields, depth), owner);
}

function arrayConverter(member: Member, element: Convert, owner: Owner): Convert {
  // Shader code is left out as "[Binary data]" or an address, and so is unknown like any other non-array.
  const isFixed = member.shape === "fixed";
  const mayBeSingle = owner.name === "vkQueueSubmit";
  return (value, fields, depth) => {
    if (value === null) return isFixed ? undefined : null;
    const array = Array.isArray(value)
      ? isFixed ? value.flat() : value
      : mayBeSingle && isObject(value)
      ? [value]
      : isFixed && typeof value === "string" && /^\d+(-\d+)+$/.test(value)
      ? value.split("-")
      : undefined;
    if (!array || !isWholeArray(member, array.length, fields)) return undefined;
    for (let i = 0; i < array.length; i++) {
      if ((array[i] = element(array[i], fields, depth)) === undefined) return undefined;
    }
    return array;
  };
}

function elementConverter(member: Member): Convert {
  switch (member.kind) {
    case "struct":
      return member.variants ? variantConverter(member) : member.selector ? unionConverter(member) : inner(member.type);
    case "chain":
      return chain;
    case "string":
    case "wideString":
      return (value) => typeof value === "string" || value === null && !member.size ? value : undefined;
    case "bytes":
      return (value, fields) => value === BYTES_NOT_KEPT && mayHideNull(member, fields) ? undefined : bytes(value);
    case "f32":
      return (value) => typeof value === "number" ? Math.fround(value) : nonFinite(value);
    case "f64":
      return (value) => typeof value === "number" ? value : nonFinite(value);
    case "enum":
    case "flags":
    case "flags64":
      return namedNumber(member);
    case "bool":
      return (value) => typeof value === "boolean" ? +value : integer(member, value);
    case "handle":
    case "anyHandle":
    case "address":
      return (value) =>
        isSmall(value) ? value : value === "VK_NULL_HANDLE" || value === null ? 0 : integer(member, value);
    default:
      return (value) => isSmall(value) ? value : integer(member, value);
  }
}

/** Right as it stands in any integer of 32 bits or more. */
function isSmall(value: unknown): value is number {
  return typeof value === "number" && (value & 0x7fff_ffff) === value;
}

function integer({ kind }: Pick<Member, "kind">, value: unknown): U64 | undefined {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw ROUNDED;
  const exact = typeof value === "string" ? parseInteger(value) : Number.isInteger(value) ? value as number : undefined;
  return exact === undefined ? undefined : fitted(kind, exact);
}

function nonFinite(value: unknown): number | undefined {
  if (typeof value !== "string") return undefined;
  return /^-?nan$/i.test(value) ? NaN : Number(value.replace(/inf$/, "Infinity")) || undefined;
}

export function namedNumber(member: Pick<Member, "kind" | "type">): (value: unknown) => U64 | undefined {
  const spellings = new Map<unknown, U64>();
  return (value) => {
    let number = spellings.get(value);
    if (number !== undefined) return number;
    number = typeof value === "string" ? maskOf(member, value) : integer(member, value);
    if (number !== undefined && spellings.size < MOST_SPELLINGS_KEPT) spellings.set(value, number);
    return number;
  };
}

function maskOf({ kind, type }: Pick<Member, "kind" | "type">, text: string): U64 | undefined {
  let mask = 0n;
  for (const part of text.split("|")) {
    const bits = parseInteger(part.trim()) ?? enumValue(type, part.trim());
    if (bits === undefined) return undefined;
    mask |= BigInt(bits);
  }
  return fitted(kind, mask);
}

/** The converter prints its stand-in for data even where the pointer was NULL. */
function mayHideNull(member: Member, fields: Fields): boolean {
  return member.output || statedCount(member, fields) === 0;
}

function bytes(value: unknown): unknown {
  if (value === undefined) return undefined;
  if (value === null || value === "0x0") return null;
  return Array.isArray(value) && value.every(isSmall) ? Uint8Array.from(value) : BYTES_NOT_KEPT;
}

function inner(type: string): Convert {
  let convert: ConvertFields | undefined;
  return (value, _, depth) => isObject(value) ? (convert ??= structConverter(type))(value, depth) : undefined;
}

function chain(value: unknown, _: Fields, depth: number): unknown {
  if (!isObject(value)) return value === null ? null : undefined;
  checkDepth(depth + 1);
  const struct = structOfType(structureTypeOf(value.sType) as number ?? -1);
  return struct && structConverter(struct.name)(value, depth + 1);
}

function variantConverter({ type, variants }: Member): Convert {
  const typeOf = namedNumber(structNamed(type)!.members[0]!);
  return (value, fields, depth) => {
    const variant = isObject(value) ? variants![typeOf(value.type) as number] : undefined;
    return variant && inner(variant)(value, fields, depth);
  };
}

/** For some unions, the active member is printed in place of the union. */
function unionConverter({ type, selector }: Member): Convert {
  const { members } = structNamed(type) as Struct;
  const convert = inner(type);
  return (value, fields, depth) => {
    if (isObject(value) && members.some(({ name }) => name in value)) return convert(value, fields, depth);
    const selected = Object.getOwnPropertyDescriptor(fields, selector!)?.value;
    const active = members.find(({ selection }) => selection?.includes(selected));
    return active && convert({ [active.name]: value }, fields, depth);
  };
}

/** The older dialect prints a stand-in that has none of these members. */
function templateData(value: unknown, _: Fields, depth: number): unknown {
  if (!isObject(value) || !("imageInfos" in value || "bufferInfos" in value)) return undefined;
  for (const { name } of structNamed("DescriptorTemplateData")!.members) value[name] ??= [];
  return structConverter("DescriptorTemplateData")(value, depth);
}
