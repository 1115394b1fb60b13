// Every pointer and array starts with an attribute word that says which of address, count and data follow.
import { BYTES_NOT_KEPT, type Fields, markUnknown } from "@vklint/core";
import { MAX_ARRAY_LENGTH } from "../limits.ts";
import type { Cursor } from "./cursor.ts";

/** Decodes one value. `undefined` means that the pointer was not NULL, and its data was not saved. */
export type Read = (cursor: Cursor) => unknown;

export const IS_NULL = 0x01;
export const IS_COUNTED = 0x04 | 0x08 | 0x10 | 0x100;
export const HAS_ADDRESS = 0x40;
export const HAS_DATA = 0x80;
const NULL = -1;
const NOT_SAVED = -2;
/** Rules look into small untyped data only, such as keys and layer settings. */
const MOST_BYTES_KEPT = 4096;

/** The number of elements that follow, or `NULL` or `NOT_SAVED`. */
function prefix(cursor: Cursor): number {
  const word = cursor.u32();
  if (word & IS_NULL) return NULL;
  if (word & HAS_ADDRESS) cursor.at += 8;
  const count = word & IS_COUNTED ? cursor.size() : 1;
  if (!(word & HAS_DATA)) return count === 0 ? 0 : NOT_SAVED;
  cursor.need(count);
  return count;
}

function absent(count: number): null | undefined {
  return count === NULL ? null : undefined;
}

/** Marks the members whose data was not saved. */
export function withUnknowns(fields: Fields): Fields {
  for (const name of Object.keys(fields)) if (fields[name] === undefined) markUnknown(fields, name);
  return fields;
}

export function elements(cursor: Cursor, count: number, read: Read): unknown[] {
  cursor.need(count);
  if (count > MAX_ARRAY_LENGTH) throw new RangeError(`an array of ${count} is past the limit of ${MAX_ARRAY_LENGTH}`);
  if (count === 1) return [read(cursor)];
  const array = [];
  for (let i = 0; i < count; i++) {
    array.push(read(cursor));
    cursor.need(0);
  }
  return array;
}

export function arrayOf(read: Read): Read {
  return (cursor) => {
    const count = prefix(cursor);
    return count < 0 ? absent(count) : elements(cursor, count, read);
  };
}

export function pointerTo(read: Read): Read {
  return (cursor) => {
    const count = prefix(cursor);
    return count === 1 ? read(cursor) : count < 0 ? absent(count) : elements(cursor, count, read)[0];
  };
}

export function readString(cursor: Cursor): string | null | undefined {
  const count = prefix(cursor);
  return count < 0 ? absent(count) : cursor.text(count);
}

export function readWideString(cursor: Cursor): string | null | undefined {
  const count = prefix(cursor);
  return count < 0 ? absent(count) : new TextDecoder("utf-16le").decode(cursor.take(count * 2));
}

export function readBytes(cursor: Cursor): unknown {
  const count = prefix(cursor);
  if (count < 0) return count === NULL ? null : BYTES_NOT_KEPT;
  const bytes = cursor.take(count);
  return count > MOST_BYTES_KEPT ? BYTES_NOT_KEPT : bytes.slice();
}

/** Passes over an array that no rule reads, and gives `standIn` for it unless it is NULL. */
export function skipping(elementSize: number, standIn: unknown): Read {
  return (cursor) => {
    const count = prefix(cursor);
    if (count > 0) cursor.skip(count * elementSize);
    return count === NULL ? null : standIn;
  };
}
