import type { Structs } from "../registry/generated/types.ts";
import { structNamed } from "../registry/lookup.ts";

/** An exact 64-bit integer: a number whenever it is a safe integer, else a bigint. So `===`, `<` and `>` just work. */
export type U64 = number | bigint;

/** A handle as a recording spells it. 0 is the null handle. */
export type Handle = U64 | string;

/** Stands for a handle that is not null, in a log that hides its value. */
export const HIDDEN_HANDLE = "\0hidden";

/** Stands for the bytes behind a pointer that is not NULL, when the recording did not keep them. */
export const BYTES_NOT_KEPT = "[Binary data]";

/** Untyped memory. */
export type Bytes = Uint8Array | typeof BYTES_NOT_KEPT;

/** A link of a `pNext` chain. */
export interface Chain {
  /** Which struct the link is. */
  readonly sType: number;
  /** The next link. */
  readonly pNext: Chain | null;
}

/** Any struct or argument list, for code that walks them by the registry's description. */
export type Fields = Record<string, unknown>;

/** A call that a finding can point back to. */
export interface Site {
  /** Its index in the recording. */
  readonly index: number;
  /** Its command. */
  readonly command: string;
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Brings a bigint into the form that {@link U64} asks for. */
export function toU64(value: bigint): U64 {
  return value <= MAX_SAFE && value >= -MAX_SAFE ? Number(value) : value;
}

/** The exact sum, which does not wrap. */
export function add(a: U64, b: U64): U64 {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return toU64(BigInt(a) + BigInt(b));
}

/** The exact difference, which may be negative. */
export function subtract(a: U64, b: U64): U64 {
  return add(a, -b);
}

/** The exact product, which does not wrap. */
export function multiply(a: U64, b: U64): U64 {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b;
  return toU64(BigInt(a) * BigInt(b));
}

/** Whether `value` is a multiple of `unit`. Everything counts as a multiple of 0, which no driver really asks for. */
export function isMultiple(value: U64, unit: U64): boolean {
  if (unit === 0) return true;
  return typeof value === "number" && typeof unit === "number"
    ? value % unit === 0
    : BigInt(value) % BigInt(unit) === 0n;
}

/** The first struct of this name in the `pNext` chain of `head`. */
export function chained<Name extends keyof Structs>(
  head: { readonly pNext: Chain | null },
  name: Name,
): Structs[Name] | null {
  let link = head.pNext;
  if (link === null) return null;
  const { sType } = structNamed(name)!;
  while (link !== null && link.sType !== sType) link = link.pNext;
  return link as Structs[Name] | null;
}

/** A handle as findings show it. */
export function handleText(handle: Handle): string {
  return typeof handle !== "string" ? `0x${handle.toString(16)}` : handle === HIDDEN_HANDLE ? "?" : handle;
}
