// Turns printed nodes into arguments, by the registry's types. `undefined` means that the log does not show a value.
import { BYTES_NOT_KEPT, type Fields, HIDDEN_HANDLE, markUnknown, type U64 } from "@vklint/core";
import { enumValue, handleNamed, type Member, type Owner, structNamed, structOfType } from "@vklint/core/registry";
import { detached } from "../text/text_format.ts";
import { checkDepth, fitted, isWholeArray, parseInteger, statedCount } from "../text/values.ts";
import type { Node } from "./node.ts";

/** What `no_addr` puts for every address and handle, and newer JSON for NULL. */
const NO_ADDRESS = "address";
const STRUCTURE_TYPE = { kind: "enum", type: "VkStructureType" } as const;
const WINDOWS_POINTER = /^[\dA-F]{16}$/;

export class ArgumentReader {
  /** The log was made with `no_addr`. */
  hidesHandles = false;
  readonly #isJson: boolean;
  /** On 64-bit Windows every handle is hex without `0x`, so one of all digits must not be taken for decimal. */
  #isWindows64 = false;

  constructor(isJson: boolean) {
    this.#isJson = isJson;
  }

  read(command: Owner, nodes: readonly Node[]): Fields {
    const at = command.members.findIndex(({ kind }) => kind === "handle");
    const handle = firstWord(nodes[at]?.value ?? "");
    this.hidesHandles ||= handle === NO_ADDRESS;
    this.#isWindows64 ||= WINDOWS_POINTER.test(handle);
    // A few parameters were renamed over the years.
    const isRenamed = (node: Node) => !command.members.some(({ name }) => name === node.name);
    const renamed = nodes.length !== command.members.length ? nodes : nodes.map((node, i) => {
      const { name } = command.members[i]!;
      return node.name !== name && isRenamed(node) ? { ...node, name } : node;
    });
    return this.#fields(command, renamed, 0);
  }

  #fields({ members }: Owner, nodes: readonly Node[], depth: number): Fields {
    const fields: Fields = {};
    members.forEach((member, i) => {
      const node = nodes[i]?.name === member.name ? nodes[i] : nodes.find(({ name }) => name === member.name);
      const value = node && this.#member(member, node, fields, depth);
      if (value === undefined) markUnknown(fields, member.name);
      else fields[member.name] = value;
    });
    return fields;
  }

  #member(member: Member, node: Node, fields: Fields, depth: number): unknown {
    if (node.address === "UNUSED" || node.value === "UNUSED" && !(this.#isJson && member.kind === "string")) return;
    if (member.shape === "value") return this.#element(member, node, depth);
    if (this.#isNull(node)) return member.shape === "fixed" ? undefined : null;
    if (member.shape === "pointer") return this.#element(member, node, depth);
    // No version prints arrays of arrays whole, and no rule reads shader code.
    if (member.shape === "rows" || member.name === "pCode") return undefined;
    if (!node.children) return statedCount(member, fields) === 0 ? [] : undefined;
    if (!isWholeArray(member, node.children.length, fields)) return undefined;
    const elements = node.children.map((child) => this.#element(member, child, depth));
    return elements.includes(undefined) ? undefined : elements;
  }

  #isNull({ value, address, children }: Node): boolean {
    if (value === "NULL") return true;
    return !children && value === undefined && /^(NULL|address|0|0x0)$/.test(address ?? "");
  }

  #element(member: Member, node: Node, depth: number): unknown {
    const { value } = node;
    switch (member.kind) {
      case "struct":
        return node.children ? this.#fields(structOf(member, node), node.children, depth) : undefined;
      case "chain":
        return this.#chain(node, depth + 1);
      case "string":
      case "wideString":
        return this.#string(member, value);
      case "bytes": {
        const address = this.#address(node);
        return address === undefined ? undefined : address === 0 ? null : BYTES_NOT_KEPT;
      }
      case "address": {
        const address = this.#address(node);
        // Newer logs print some other address for a function pointer, even a NULL one.
        return address && member.optional && member.type.startsWith("PFN_") ? undefined : address;
      }
      case "handle":
      case "anyHandle":
        return this.#handle(member, node);
      case "f32":
      case "f64":
        return value === undefined ? undefined : floatOf(value, member.kind === "f32");
      default:
        return value === undefined ? undefined : numberOf(member, value);
    }
  }

  #chain(node: Node, depth: number): unknown {
    if (!node.children) return this.#isNull(node) ? null : undefined;
    checkDepth(depth);
    if (node.children[0]?.name !== "sType") return undefined;
    const struct = structOfType(Number(numberOf(STRUCTURE_TYPE, node.children[0]?.value ?? "") ?? -1));
    return struct && this.#fields(struct, node.children, depth);
  }

  #string(member: Member, value: string | undefined): string | null | undefined {
    if (value === undefined) return undefined;
    // JSON prints NULL as an empty string. Where NULL is allowed, the two mean the same.
    if (this.#isJson) return value === "" && member.optional && member.shape === "value" ? null : detached(value);
    if (value === "NULL") return null;
    return value.length > 1 && value[0] === '"' && value.at(-1) === '"' ? detached(value.slice(1, -1)) : undefined;
  }

  /** A hidden address is given as 1, as rules can only ask whether it is NULL. */
  #address({ value, address }: Node): U64 | undefined {
    const text = firstWord(value ?? address ?? "");
    if (text === "NULL") return 0;
    if (text !== NO_ADDRESS) return parseInteger(text.startsWith("0x") ? text : `0x${text}`);
    return !this.#isJson ? 1 : this.hidesHandles ? undefined : 0;
  }

  #handle(member: Member, { value, address }: Node): unknown {
    const text = firstWord(value ?? (member.kind === "anyHandle" ? address ?? "" : ""));
    this.hidesHandles ||= value === NO_ADDRESS;
    if (text === "NULL" || text === NO_ADDRESS && !this.hidesHandles) return 0;
    if (this.hidesHandles) {
      // The null handle is hidden like any other.
      const mayBeNull = member.shape === "value" ? member.optional : member.optionalElements;
      return member.output || member.kind === "handle" && !mayBeNull && !member.unchecked ? HIDDEN_HANDLE : undefined;
    }
    if (text.startsWith("0x")) return parseInteger(text);
    // Plain integers are decimal: non-dispatchable handles in 32-bit programs, and in older logs `objectHandle`.
    const isHex = /^0|[A-F]/.test(text) ||
      member.kind === "handle" && (this.#isWindows64 || handleNamed(member.type)?.dispatchable);
    if (!isHex && this.#isWindows64 && WINDOWS_POINTER.test(text)) return undefined;
    return parseInteger(isHex ? `0x${text}` : text);
  }
}

function structOf({ type, variants }: Member, { children }: Node): Owner {
  const struct = structNamed(type)!;
  const variant = variants?.[Number(numberOf(struct.members[0]!, children![0]?.value ?? ""))];
  return variant ? structNamed(variant)! : struct;
}

function firstWord(text: string): string {
  const space = text.indexOf(" ");
  return space < 0 ? text : text.slice(0, space);
}

/** Reads `n`, `n (NAMES)`, `NAME (n)` and `NAME`. The number is trusted, as names change over the years. */
export function numberOf({ kind, type }: Pick<Member, "kind" | "type">, text: string): U64 | undefined {
  const word = firstWord(text);
  const number = parseInteger(word) ?? parseInteger(/^\w+ \("?(-?\d+)"?\)/.exec(text)?.[1] ?? "") ??
    (word === text ? enumValue(type, word) : undefined);
  return number === undefined ? undefined : fitted(kind, number);
}

function floatOf(text: string, isSingle: boolean): number | undefined {
  if (/^-?(nan|1\.#(IND|.NAN))/.test(text)) return NaN;
  const value = Number(text.replace(/inf|1\.#INF/, "Infinity") || NaN);
  return Number.isNaN(value) ? undefined : isSingle ? Math.fround(value) : value;
}

/** What a command without a `VkResult` returned. */
export function returnedValue(text = ""): U64 | undefined {
  return parseInteger(/^0[\dA-F]{15}$/.test(text) ? `0x${text}` : text);
}
