import { canonical, type Sources } from "./sources.ts";
import { type Element, nameOf, select } from "./xml.ts";

export interface Enumerant {
  /** The canonical name, then its aliases. */
  names: string[];
  value: number | bigint;
  providers: string[];
}

export interface Enums {
  types: Map<string, Enumerant[]>;
  /** Every enumerant and API constant, aliases included. */
  values: Map<string, number | bigint>;
  apiConstants: string[];
}

const EXTENSION_BASE = 1_000_000_000;
const EXTENSION_BLOCK = 1000;

export function parseEnums(sources: Sources): Enums {
  const values = new Map<string, number | bigint>();
  const apiConstants: string[] = [];
  const entries: { type: string; element: Element; provider: string; extensionNumber: number }[] = [];
  const types = new Map<string, Enumerant[]>();
  for (const [type, block] of sources.enumBlocks) {
    const isEnum = ["enum", "bitmask"].includes(block.attributes.type ?? "");
    if (isEnum) types.set(type, []);
    for (const element of select(block, "enum")) {
      if (isEnum) entries.push({ type, element, provider: "VK_VERSION_1_0", extensionNumber: 0 });
      else if (/^[(\d]/.test(element.attributes.value ?? "")) {
        values.set(nameOf(element), constantValue(element.attributes.value!));
        if (type === "API Constants") apiConstants.push(nameOf(element));
      }
    }
  }
  for (const { provider, extensionNumber, block } of sources.requirements) {
    for (const element of select(block, "enum").filter((element) => element.attributes.extends)) {
      entries.push({ type: canonical(sources.types, element.attributes.extends!), element, provider, extensionNumber });
    }
  }

  const aliases = new Map(entries.map(({ element }) => [nameOf(element), element]));
  for (const { type, element, extensionNumber } of entries.filter(({ element }) => !element.attributes.alias)) {
    const value = enumerantValue(element, extensionNumber);
    values.set(nameOf(element), sources.enumBlocks.get(type)?.attributes.bitwidth === "64" ? value : Number(value));
  }
  const canonicalFirst = entries.toSorted((a, b) => +!!a.element.attributes.alias - +!!b.element.attributes.alias);
  for (const { type, element, provider } of canonicalFirst) {
    const name = nameOf(element);
    const value = values.get(canonical(aliases, name));
    const list = types.get(type);
    if (value === undefined || !list) continue;
    values.set(name, value);
    let enumerant = list.find((other) => other.value === value);
    if (!enumerant) list.push(enumerant = { names: [], value, providers: [] });
    if (!enumerant.names.includes(name)) enumerant.names.push(name);
    if (!enumerant.providers.includes(provider)) enumerant.providers.push(provider);
  }
  return { types, values, apiConstants };
}

function enumerantValue({ attributes }: Element, extensionNumber: number): bigint {
  if (attributes.bitpos) return 1n << BigInt(attributes.bitpos);
  if (attributes.value) return BigInt(Number(attributes.value));
  const block = Number(attributes.extnumber ?? extensionNumber) - 1;
  const value = BigInt(EXTENSION_BASE + block * EXTENSION_BLOCK + Number(attributes.offset));
  return attributes.dir === "-" ? -value : value;
}

function constantValue(text: string): number | bigint {
  const [, digits, wide] = /^\(~(\d+)U(LL)?\)$/.exec(text) ?? [];
  if (!digits) return text.startsWith("0x") ? Number(text) : parseFloat(text);
  return wide ? BigInt.asUintN(64, ~BigInt(digits)) : ~Number(digits) >>> 0;
}
