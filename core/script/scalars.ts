// Reads one number, enum or mask as a person may write it.
import { toU64, type U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import { enumerantsOf, enumValue } from "../registry/enums.ts";
import type { Kind, Member } from "../registry/schema.ts";
import { misspelled } from "./spelling.ts";

const INTEGER = /^(-?\d+|0x[\da-f]+)$/i;

export function scalarOf(member: Pick<Member, "kind" | "type">, written: unknown, path: string): U64 {
  const { kind, type } = member;
  if (kind === "f32" || kind === "f64") {
    const value = typeof written === "number" ? written : Number(constantOf(written, path));
    return kind === "f32" ? Math.fround(value) : value;
  }
  const isNamed = kind === "enum" || kind === "flags" || kind === "flags64";
  const parts = !isNamed
    ? [written]
    : Array.isArray(written)
    ? written
    : typeof written === "string"
    ? written.split("|")
    : [written];
  const value = parts.reduce(
    (all: bigint, part) => all | (isNamed ? namedOf(type, part, path) : integerOf(part, path)),
    0n,
  );
  const [bits, signed] = widthOf(kind);
  // C lets a program write -1 for an unsigned value, and a high bit for a signed enum.
  if (value >= 1n << BigInt(bits) || value < -(1n << BigInt(bits - 1))) {
    throw new RangeError(`Cannot read ${path}: ${value} does not fit in ${bits} bits`);
  }
  const wrapped = signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  return kind === "flags64" ? wrapped : toU64(wrapped);
}

function widthOf(kind: Kind): [bits: number, signed: boolean] {
  return [Number(/\d+$/.exec(kind)?.[0] ?? (kind === "address" ? 64 : 32)), kind[0] === "i" || kind === "enum"];
}

function namedOf(type: string, written: unknown, path: string): bigint {
  if (typeof written !== "string" || INTEGER.test(written.trim())) return integerOf(written, path);
  const value = enumValue(type, written.trim());
  if (value !== undefined) return BigInt(value);
  throw misspelled(
    `${type} in ${path}`,
    written.trim(),
    [...enumerantsOf(type).values()].flatMap(({ names }) => names),
  );
}

function integerOf(written: unknown, path: string): bigint {
  if (typeof written === "string" && INTEGER.test(written.trim())) return BigInt(written.trim());
  const value = typeof written === "string" ? constantOf(written, path) : written;
  if (typeof value === "bigint" || typeof value === "boolean" || Number.isInteger(value)) {
    return BigInt(value as number);
  }
  throw wrongShape(path, "an integer", written);
}

function constantOf(written: unknown, path: string): number | bigint {
  if (typeof written === "bigint") return written;
  if (typeof written !== "string") throw wrongShape(path, "a number", written);
  if (Object.hasOwn(vk, written)) return vk[written as keyof typeof vk];
  if (written === "NaN" || written.trim() !== "" && !Number.isNaN(Number(written))) return Number(written);
  throw misspelled(`constant in ${path}`, written, Object.keys(vk));
}

export function wrongShape(path: string, expected: string, found: unknown): TypeError {
  const what = Array.isArray(found)
    ? "a list"
    : typeof found === "object" && found
    ? "an object"
    : String(found).slice(0, 60);
  return new TypeError(`Cannot read ${path}: expected ${expected}, found ${what}`);
}
