// Builds a decoder for each command and struct from the registry, the first time that one is met.
import { type Fields, markUnknown } from "@vklint/core";
import { type Kind, type Member, type Owner, structNamed, structOfType } from "@vklint/core/registry";
import { MAX_NESTING } from "../limits.ts";
import type { Cursor } from "./cursor.ts";
import { departureOf, type ReadMember } from "./departures.ts";
import { DIRECT_DECODERS } from "./generated/decoders.ts";
import { arrayOf, pointerTo, type Read, readBytes, readString, readWideString } from "./pointers.ts";

export const SCALARS: Record<Exclude<Kind, "struct" | "chain">, Read> = {
  u8: (c) => c.view.getUint8(c.skip(1)),
  i8: (c) => c.view.getInt8(c.skip(1)),
  u16: (c) => c.view.getUint16(c.skip(2), true),
  i16: (c) => c.view.getInt16(c.skip(2), true),
  u32: (c) => c.u32(),
  i32: (c) => c.i32(),
  u64: (c) => c.u64(),
  i64: (c) => c.i64(),
  f32: (c) => c.f32(),
  f64: (c) => c.view.getFloat64(c.skip(8), true),
  bool: (c) => c.u32(),
  enum: (c) => c.i32(),
  flags: (c) => c.u32(),
  flags64: (c) => c.view.getBigUint64(c.skip(8), true),
  handle: (c) => c.u64(),
  anyHandle: (c) => c.u64(),
  address: (c) => c.u64(),
  string: readString,
  wideString: readWideString,
  bytes: readBytes,
};

const structReaders = new Map<string, Read>();
const linkReaders = new Map<number, Read>();

export function fieldsReader(owner: Owner): (cursor: Cursor) => Fields {
  const names = owner.members.map(({ name }) => name);
  const reads = owner.members.map((member): ReadMember => {
    const usual = memberReader(member);
    return departureOf(owner, member, usual, { memberReader, structReader }) ?? usual;
  });
  const direct = DIRECT_DECODERS[owner.name]?.(reads as Read[]);
  if (direct) return direct;
  // Copies of one parsed object share a compact hidden class, which growing an empty one would not give.
  const template = JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, null]))));
  return (cursor) => {
    const fields = { ...template };
    for (let i = 0; i < names.length; i++) {
      const value = reads[i]!(cursor, fields);
      if (value === undefined) markUnknown(fields, names[i]!);
      else fields[names[i]!] = value;
    }
    return fields;
  };
}

function structReader(name: string): Read {
  let read = structReaders.get(name);
  if (!read) structReaders.set(name, read = fieldsReader(structNamed(name)!));
  return read;
}

function memberReader(member: Member): Read {
  const { kind, type, shape } = member;
  if (kind === "chain") return readChain;
  let struct: Read | undefined;
  const element: Read = kind === "struct" ? (cursor) => (struct ??= structReader(type))(cursor) : SCALARS[kind];
  if (shape === "value") return element;
  if (shape === "pointer") return pointerTo(element);
  return arrayOf(shape === "rows" ? arrayOf(element) : element);
}

const readChain = pointerTo((cursor) => {
  const sType = cursor.view.getInt32(cursor.at, true);
  let read = linkReaders.get(sType);
  if (!read) {
    const struct = structOfType(sType);
    if (!struct) throw new RangeError(`its chain has the unknown sType ${sType}`);
    linkReaders.set(sType, read = structReader(struct.name));
  }
  if (++cursor.depth > MAX_NESTING) throw new RangeError(`its chain is past the limit of ${MAX_NESTING} links`);
  const link = read(cursor);
  cursor.depth--;
  return link;
});
