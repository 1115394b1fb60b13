// A small writer of captures. Every function gives bytes, or nested lists of them.
import { deflateSync, zstdCompressSync } from "node:zlib";
import { commandNamed, structOfElement, structOfType } from "@vklint/core/registry";
import { bytesOf, callsOf, concat } from "../_fixtures.ts";
import { CALL_NAMES, FIRST_CALL_ID } from "./generated/call_ids.ts";

const COMPRESSED = 0x8000_0000;

export const u32 = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
export const u64 = (...values) => new Uint8Array(BigUint64Array.from(values, BigInt).buffer);
export const NULL = u32(1);
export const pointer = (...data) => [u32(0xc2), u64(0x1000), data];
export const array = (count, ...data) => [u32(0xc4), u64(0x1000, count), data];
/** A pointer that is not NULL, without its data. */
export const unsaved = (count) => count === undefined ? [u32(0x42), u64(0x1000)] : [u32(0x44), u64(0x1000, count)];

function element(member, value) {
  const { kind } = member;
  if (value === null) return NULL;
  if (kind === "struct") return encoded(structOfElement(member, value), value);
  if (kind === "chain") return pointer(encoded(structOfType(value.sType), value));
  if (kind === "string" || kind === "bytes") return array(bytesOf(value).length, value);
  if (kind === "f32") return new Uint8Array(Float32Array.of(value).buffer);
  return /64|andle|address/.test(kind) ? u64(value) : u32(value);
}

export function encoded({ members }, fields) {
  return members.map((member) => {
    const value = fields[member.name];
    if (value === null || member.shape === "value") return element(member, value);
    if (member.shape === "pointer") return pointer(element(member, value));
    const elements = value.map((each) => element(member, each));
    return array(value.length, member.variants ? elements.map((each) => pointer(each)) : elements);
  });
}

/** A greedy LZ4 encoder that finds only runs of one byte, which is enough to make both kinds of sequence. */
export function lz4(bytes) {
  const out = [];
  const lengthRest = (n) => n < 15 ? [] : [...Array(Math.floor((n - 15) / 255)).fill(255), (n - 15) % 255];
  let start = 0;
  const sequence = (end, run) => {
    out.push(Math.min(end - start, 15) << 4 | Math.min(Math.max(run - 4, 0), 15), lengthRest(end - start));
    out.push([...bytes.subarray(start, end)], run ? [1, 0, ...lengthRest(run - 4)] : []);
    start = end + run;
  };
  for (let at = 1; at < bytes.length; at++) {
    let run = 0;
    while (at + run < bytes.length - 5 && bytes[at + run] === bytes[at - 1]) run++;
    if (run >= 4) sequence(at, run);
    at = Math.max(at, start);
  }
  sequence(bytes.length, 0);
  return Uint8Array.from(out.flat());
}

/** In the order of the header's codes. */
export const COMPRESSORS = { none: null, lz4, zlib: deflateSync, zstd: zstdCompressSync };

export const header = (
  compression = "none",
) => ["GFXR", u32(0, 1, 1, 1, Object.keys(COMPRESSORS).indexOf(compression))];
export const block = (type, ...body) => concat(u64(concat(body).length), u32(type), body);
export const callId = (command) => FIRST_CALL_ID + CALL_NAMES.split("\n").indexOf(command);
export const rawCall = (command, ...parameters) => block(4, u32(callId(command)), u64(1), parameters);
export const compressedCall = (command, size, data, thread = 1) =>
  block(COMPRESSED + 4, u32(callId(command)), u64(thread, size), data);
export const meta = (type, thread, ...fields) => block(3, u32(0x10000 + type), u64(thread), fields);
export const frameEnd = (frame) => block(1, u32(2), u64(frame));
export const setup = (frame, ...blocks) => [block(2, u32(1), u64(frame)), blocks, block(2, u32(2), u64(frame))];
export const include = (name, count = 0, offset = 0) => meta(34, 1, u32(count), u64(offset), u32(name.length), name);

export function callBlocks(script, compression = "none") {
  return callsOf(script).map(({ command, args, result, thread }) => {
    const known = commandNamed(command);
    const parameters = concat(encoded(known, args), known.returns ? u32(result) : []);
    const compress = COMPRESSORS[compression];
    return compress
      ? compressedCall(command, parameters.length, compress(parameters), thread ?? 1)
      : block(4, u32(callId(command)), u64(thread ?? 1), parameters);
  });
}

export const captureOf = (...blocks) => concat(header(), blocks);
export const capture = (script, compression) => concat(header(compression), callBlocks(script, compression));
