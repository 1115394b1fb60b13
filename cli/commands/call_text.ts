// Shows a checked call as people read it.
import { type Call, type EnumName, enumName, type Fields, flagNames, ifKnown, type VulkanObject } from "@vklint/core";
import {
  commandNamed,
  type Member,
  type Owner,
  type Struct,
  structOfElement,
  structOfType,
} from "@vklint/core/registry";

const INDENT = "  ";
const MOST_BYTES_SHOWN = 32;

export function isObject(value: unknown): value is VulkanObject {
  return typeof value === "object" && value !== null && "predatesRecording" in value;
}

export function placeText({ index, line, frame, thread }: Pick<Call, "index" | "line" | "frame" | "thread">): string {
  return Object.entries({ call: index, line, frame, thread }).flatMap(([name, value]) =>
    value === null ? [] : `${name} ${value}`
  ).join(", ");
}

export function resultText({ command, result }: Call): string | null {
  return commandNamed(command)?.returns?.[1] === "VkResult" ? enumName("VkResult", result) : null;
}

export function argumentLines({ command, args }: Call): string[] {
  const owner = commandNamed(command);
  return owner ? fieldLines(owner, args, INDENT, false) : [];
}

/** The links of a chain are listed side by side under its head, however many there are. */
function fieldLines(owner: Owner, fields: Fields, indent: string, isLink: boolean): string[] {
  return owner.members.flatMap((member) => {
    const value = ifKnown(() => fields[member.name]);
    if (member.kind === "chain" && (isLink || value)) {
      return isLink ? [] : chainLines(member.name, value as Fields, indent);
    }
    return value === undefined && (owner as Struct).union ? [] : valueLines(member, member.name, value, indent);
  });
}

function chainLines(name: string, first: Fields, indent: string): string[] {
  const lines: string[] = [];
  for (let link: Fields | undefined = first; link; link = ifKnown(() => link!.pNext) as Fields | undefined) {
    const struct = structOfType(link.sType as number);
    lines.push(
      `${indent}${name}<${struct?.name ?? `sType ${link.sType}`}>:`,
      ...struct ? fieldLines(struct, link, indent + INDENT, true) : [],
    );
  }
  return lines;
}

function valueLines(member: Member, label: string, value: unknown, indent: string): string[] {
  if (member.kind !== "struct" || !value || Array.isArray(value) && value.length === 0) {
    return [`${indent}${label}: ${leafText(member, value)}`];
  }
  if (Array.isArray(value)) return value.flatMap((element, i) => valueLines(member, `${label}[${i}]`, element, indent));
  return [
    `${indent}${label}:`,
    ...fieldLines(structOfElement(member, value as Fields), value as Fields, indent + INDENT, false),
  ];
}

function leafText(member: Member, value: unknown): string {
  const { kind, type } = member;
  if (value === undefined) return "unknown";
  if (value === null) return /andle$/.test(kind) && member.shape === "value" ? "VK_NULL_HANDLE" : "NULL";
  if (Array.isArray(value)) {
    return `[${value.map((element) => leafText({ ...member, shape: "value" }, element)).join(", ")}]`;
  }
  if (value instanceof Uint8Array) {
    return `${value.length} bytes ${value.subarray(0, MOST_BYTES_SHOWN).toHex()}${
      value.length > MOST_BYTES_SHOWN ? "…" : ""
    }`;
  }
  if (kind === "enum") return enumName(type as EnumName, value as number);
  if (kind === "flags" || kind === "flags64") return flagNames(type as EnumName, value as number);
  if (kind === "bool" && (value === 0 || value === 1)) return value ? "VK_TRUE" : "VK_FALSE";
  if (kind === "f32") return String(Number((value as number).toPrecision(7)));
  if (kind === "string" || kind === "wideString") return JSON.stringify(value);
  const isAddress = kind === "address" || type === "VkDeviceAddress";
  return isAddress && typeof value !== "string" ? `0x${(value as number).toString(16)}` : String(value);
}
