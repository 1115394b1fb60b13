// What the readers of logs share in turning printed values into arguments. `undefined` always means unknown.
import { type Fields, toU64, type U64, vk } from "@vklint/core";
import { type Command, enumValue, type Kind, type Member } from "@vklint/core/registry";
import { MAX_ARRAY_LENGTH, MAX_NESTING } from "../limits.ts";

/** No real value has more digits, and `BigInt` is slow on very many. */
const INTEGER = /^(-?\d{1,20}|0x[\da-fA-F]{1,16})$/;
const SAFE_LENGTH = 15;

export function parseInteger(text: string): U64 | undefined {
  if (!INTEGER.test(text)) return undefined;
  return text.length <= SAFE_LENGTH ? Number(text) : toU64(BigInt(text));
}

/** Writers print some unsigned values as signed, and the reverse. */
export function fitted(kind: Kind, value: U64): U64 {
  if (kind === "flags64") return BigInt.asUintN(64, BigInt(value));
  if (kind === "i64") return toU64(BigInt.asIntN(64, BigInt(value)));
  if (/64|ddress|andle/.test(kind)) return value < 0 ? toU64(BigInt.asUintN(64, BigInt(value))) : value;
  const low = typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : value;
  return kind === "enum" || kind[0] === "i" ? low | 0 : low >>> 0;
}

/** The `VkResult` with this name or number. All that matters of an unknown error is that it is one. */
export function parseResult(text: string): number | undefined {
  const value = parseInteger(text) ?? enumValue("VkResult", text);
  if (value !== undefined) return Number(fitted("enum", value));
  return text.startsWith("VK_ERROR_") ? vk.VK_ERROR_UNKNOWN : undefined;
}

/** What the sibling that counts an array says, if the log shows it. */
export function statedCount({ len }: Member, fields: Fields): number | undefined {
  if (len === undefined) return undefined;
  try {
    const count = len.includes("->")
      ? len.split("->").reduce((from: unknown, name) => (from as Fields)[name], fields)
      : fields[len];
    return typeof count === "number" ? count : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a log shows all of an array. Of a few fixed ones, only the part in use is printed. */
export function isWholeArray(member: Member, length: number, fields: Fields): boolean {
  if (length > MAX_ARRAY_LENGTH) throw new RangeError(`an array of ${length} is past the limit of ${MAX_ARRAY_LENGTH}`);
  if (member.shape === "fixed") return length === member.size || member.kind === "struct" || member.kind === "handle";
  return length === (statedCount(member, fields) ?? length);
}

export function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) throw new RangeError(`its chain is past the limit of ${MAX_NESTING} links`);
}

/** Parameters that every log shows. Without one, the effects of the call cannot be followed, so it is undecoded. */
export function essentialsOf({ members }: Command): string[] {
  return members.filter(({ kind, shape, type, output, optional }) =>
    !output && (kind === "handle" || kind === "struct" && shape === "pointer" && !optional && type.startsWith("Vk"))
  ).map(({ name }) => name);
}

export function checkEssentials(names: readonly string[], args: Fields): void {
  let name;
  try {
    for (name of names) args[name];
  } catch {
    throw new RangeError(`its ${name} is missing or damaged`);
  }
}

export const MID_RUN_NOTE =
  "The recording starts mid-run or skips calls, so leaks and objects that it does not show are not judged";

/** Whether a whole recording can start with this command. */
export function needsNoInstance(command: string): boolean {
  return /^vk(CreateInstance|EnumerateInstance|GetInstanceProcAddr)/.test(command);
}
