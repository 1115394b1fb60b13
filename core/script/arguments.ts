// Completes arguments as a person writes them into the form that the checker takes.
import { markUnknown, peek } from "../model/unknown.ts";
import { BYTES_NOT_KEPT, type Fields, toU64 } from "../model/values.ts";
import { enumName } from "../registry/enums.ts";
import { structNamed, structOfElement, structOfType } from "../registry/lookup.ts";
import type { Command, Member, Owner, Struct } from "../registry/schema.ts";
import { scalarOf, wrongShape } from "./scalars.ts";
import { misspelled } from "./spelling.ts";

const STRUCTURE_TYPE = { kind: "enum", type: "VkStructureType" } as const;

/** Throws a `TypeError` or `RangeError` that names the parameter at fault. `written` is left as it was. */
export function completeArguments(command: Command, written: unknown): Fields {
  return fieldsOf(command, written, command.name, false);
}

function fieldsOf(owner: Owner, written: unknown, path: string, isOutput: boolean): Fields {
  if (typeof written !== "object" || !written || Array.isArray(written)) throw wrongShape(path, "an object", written);
  const given = written as Fields;
  const names = owner.members.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined) throw misspelled(`member of ${owner.name}`, stray, names);
  const { sType, union } = owner as Struct;
  // The members of a plain union share their bytes, so writing one says nothing usable about the others.
  const overlaps = union && Object.keys(given).length > 0 && !owner.members[0]!.selection;
  const fields: Fields = {};
  for (const member of owner.members) {
    const { name } = member;
    const output = isOutput || member.output && owner.name.startsWith("vk");
    if (name === "sType") fields.sType = given.sType === undefined ? sType ?? 0 : structureTypeOf(given.sType, path);
    else if (given[name] === BYTES_NOT_KEPT && member.kind !== "bytes") markUnknown(fields, name);
    else if (given[name] !== undefined) fields[name] = valueOf(member, given[name], `${path}.${name}`, output);
    else if (output && name !== "pNext" || overlaps) markUnknown(fields, name);
    else fields[name] = zeroOf(member, path);
  }
  for (const member of owner.members) reconcileCount(member, given, fields, path);
  return fields;
}

function reconcileCount({ name, len, shape }: Member, given: Fields, fields: Fields, path: string): void {
  const array = peek(fields, name);
  if (!Array.isArray(array) && !(array instanceof Uint8Array)) return;
  if (name === "pCode" && given.codeSize === undefined) fields.codeSize = array.length * (Array.isArray(array) ? 4 : 1);
  if (shape === "fixed" && /^memory(Type|Heap)s$|^physicalDevices$/.test(name)) len = `${name.slice(0, -1)}Count`;
  if (len === undefined) return;
  const [first = "", inner] = len.split("->");
  const [holder, source, count] = inner
    ? [peek(fields, first) as Fields | null, given[first] as Fields, inner]
    : [fields, given, first];
  if (!holder) return;
  if (source[count] === undefined && !peek(holder, count)) {
    Object.defineProperty(holder, count, { value: array.length, enumerable: true, writable: true });
  }
  const stated = Number(holder[count]);
  if (stated > array.length) {
    throw new RangeError(`Cannot read ${path}.${name}: ${count} is ${stated}, but it has ${array.length}`);
  }
  if (stated < array.length) fields[name] = array.slice(0, stated);
}

function zeroOf(member: Member, path: string): unknown {
  if (member.shape === "fixed") {
    return Array.from({ length: member.size! }, () => zeroOf({ ...member, shape: "value" }, path));
  }
  if (member.shape !== "value") return null;
  if (member.kind === "struct") return fieldsOf(structNamed(member.type)!, {}, path, false);
  if (member.kind === "flags64") return 0n;
  if (member.kind === "string" && member.size) return "";
  return /^(chain|string|wideString|bytes)$/.test(member.kind) ? null : 0;
}

function valueOf(member: Member, written: unknown, path: string, isOutput: boolean): unknown {
  if (written === null) return zeroOf(member, path);
  if (member.shape === "value" || member.shape === "pointer") return elementOf(member, written, path, isOutput);
  const list = ArrayBuffer.isView(written) ? [...written as Uint8Array] : written;
  if (!Array.isArray(list)) throw wrongShape(path, "a list", written);
  if (member.shape === "rows") {
    return list.map((row, i) => valueOf({ ...member, shape: "array" }, row && [row].flat(), `${path}[${i}]`, isOutput));
  }
  const elements = (member.shape === "fixed" ? list.flat() : list).map((each, i) =>
    elementOf(member, each, `${path}[${i}]`, isOutput)
  );
  const padding = member.shape === "fixed" && !isOutput
    ? (zeroOf(member, path) as unknown[]).slice(elements.length)
    : [];
  return elements.concat(padding);
}

function elementOf(member: Member, written: unknown, path: string, isOutput: boolean): unknown {
  switch (member.kind) {
    case "struct":
      return fieldsOf(structWritten(member, written, path), written, path, isOutput);
    case "chain":
      return chainOf(written, path, isOutput);
    case "handle":
    case "anyHandle":
      if (written === null || written === "VK_NULL_HANDLE") return 0;
      if (typeof written === "string" || typeof written === "number") return written;
      if (typeof written === "bigint") return toU64(written);
      throw wrongShape(path, "a handle, which is a string or a number", written);
    case "string":
    case "wideString":
      if (typeof written === "string") return written;
      throw wrongShape(path, "a string", written);
    case "bytes":
      if (written === BYTES_NOT_KEPT) return written;
      if (ArrayBuffer.isView(written)) {
        return new Uint8Array(written.buffer, written.byteOffset, written.byteLength).slice();
      }
      if (Array.isArray(written)) {
        return Uint8Array.from(written, (byte) => Number(scalarOf({ kind: "u8", type: "" }, byte, path)));
      }
      throw wrongShape(path, `a list of bytes or "${BYTES_NOT_KEPT}"`, written);
    default:
      return scalarOf(member, written, path);
  }
}

function structWritten(member: Member, written: unknown, path: string): Struct {
  const declared = structNamed(member.type)!;
  if (!member.variants || typeof written !== "object" || !written) return declared;
  const type = scalarOf(declared.members[0]!, (written as Fields).type ?? 0, `${path}.type`);
  return structOfElement(member, { ...written, type });
}

/** Links nest under `pNext`, or stand side by side in a list. */
function chainOf(written: unknown, path: string, isOutput: boolean): Fields | null {
  const links: Fields[] = [];
  for (const first of [written].flat()) {
    for (let link = first as Fields | null | undefined; link; link = link.pNext as Fields | null | undefined) {
      if (typeof link !== "object" || link.sType === undefined) {
        throw new TypeError(`Cannot read ${path}: a link needs its sType`);
      }
      const sType = structureTypeOf(link.sType, path);
      const struct = structOfType(sType);
      const name = struct?.name ?? enumName("VkStructureType", sType);
      links.push(
        struct ? fieldsOf(struct, { ...link, pNext: null }, `${path}<${name}>`, isOutput) : { sType, pNext: null },
      );
    }
  }
  return links.reduceRight((next: Fields | null, link) => Object.assign(link, { pNext: next }), null);
}

/** The name of a struct may stand for its `sType`, as it is much the shorter. */
function structureTypeOf(written: unknown, path: string): number {
  return (typeof written === "string" ? structNamed(written)?.sType : undefined) ??
    Number(scalarOf(STRUCTURE_TYPE, written, `${path}.sType`));
}
