import type { Kind, Member, MemberDetails, Shape } from "../registry/schema.ts";
import { NVX_ENTRY_STRUCTS, PRIMITIVES, TEMPLATE_DATA } from "./beyond_registry.ts";
import type { Enums } from "./parse_enums.ts";
import { canonical, type Sources } from "./sources.ts";
import { declarationOf, type Element, listOf, nameOf, select, textOf } from "./xml.ts";

type Layout = Pick<Member, "type" | "kind" | "shape"> & Pick<MemberDetails, "size" | "variants">;

/** The kind of a named type, and the name under which the tables know it. */
export function classify(sources: Sources, written: string): [Kind, string] {
  const type = canonical(sources.types, written);
  const primitive = PRIMITIVES[type];
  if (primitive) return [primitive, type];
  const definition = sources.types.get(type);
  switch (definition?.attributes.category) {
    case "handle":
      return ["handle", type];
    case "struct":
    case "union":
      return ["struct", type];
    case "enum":
      return [sources.enumBlocks.get(type)?.attributes.bitwidth === "64" ? "flags64" : "enum", type];
    case "bitmask": {
      const bits = definition.attributes.requires ?? definition.attributes.bitvalues ?? type;
      return [textOf(definition, "type") === "VkFlags64" ? "flags64" : "flags", canonical(sources.types, bits)];
    }
    default:
      return type === "SECURITY_ATTRIBUTES" ? ["struct", type] : ["address", type];
  }
}

export function parseMember(sources: Sources, enums: Enums, owner: string, element: Element): Member {
  const name = nameOf(element);
  const { attributes } = element;
  const rules = sources.rules.get(attributes.selection ? embedderOf(sources, owner) : owner) ??
    new Map<string, string>();
  const [optional, optionalElements] = listOf(element, "optional");
  const declaration = declarationOf(element);
  const layout = layoutOf(sources, enums, owner, element);
  const len = attributes.altlen ? undefined : listOf(element, "len").find((part) => part !== "null-terminated");
  const condition = /^If (.*) not NULL/.exec(rules.get(`${name}-arraylength`) ?? "")?.[1];
  const selector = attributes.selector ?? attributes.objecttype;
  return {
    name,
    ...layout,
    optional: optional === "true",
    optionalElements: optionalElements === "true",
    unchecked: attributes.noautovalidity === "true" || layout.type === TEMPLATE_DATA,
    output: name !== "pNext" && declaration.includes("*") && !declaration.includes("const") &&
      !(layout.kind === "address" && layout.shape === "value"),
    hasParameterRule: rules.has(`${name}-parameter`),
    hasParentRule: rules.has(`${name}-parent`),
    mustNotBeZero: rules.has(`${name}-requiredbitmask`),
    mustBeZero: rules.has(`${name}-zerobitmask`),
    mustBePositive: rules.has(`${name}-arraylength`),
    ...len && { len },
    ...selector && { selector },
    ...attributes.selection && { selection: listOf(element, "selection").map((v) => Number(enums.values.get(v))) },
    ...condition && { countedWhen: condition.match(/\bp[A-Z]\w+/g) ?? [] },
    ...attributes.externsync && { externSync: attributes.externsync },
  };
}

/** The spec lists the rules of a union's members under the struct that holds the union. */
function embedderOf(sources: Sources, union: string): string {
  const holds = (type: Element) => select(type, "member").some((member) => textOf(member, "type") === union);
  return nameOf([...sources.types.values()].find(holds)!);
}

function layoutOf(sources: Sources, enums: Enums, owner: string, element: Element): Layout {
  const name = nameOf(element);
  const declaration = declarationOf(element);
  const [kind, type] = classify(sources, textOf(element, "type")!);
  const stars = declaration.split("*").length - 1;
  const counted = element.attributes.len !== undefined;
  const dimensions = [...declaration.matchAll(/\[(\w+)\]/g)].map(([, n]) => Number(enums.values.get(n!) ?? n));

  if (name === "pNext" || /^VkBase(In|Out)Structure$/.test(type)) return { type, kind: "chain", shape: "value" };
  if (name === "pData" && /DescriptorSetWithTemplate/.test(owner)) {
    return { type: TEMPLATE_DATA, kind: "struct", shape: "pointer" };
  }
  if (name === "ppObjectTableEntries") return { type, kind, shape: "array", variants: NVX_ENTRY_STRUCTS };
  if (element.attributes.objecttype) return { type, kind: "anyHandle", shape: "value" };
  if (type === "char" && dimensions[0]) return { type, kind: "string", shape: "value", size: dimensions[0] };
  if (type === "char") return { type, kind: "string", shape: stars > 1 ? "array" : "value" };
  if (dimensions.length) return { type, kind, shape: "fixed", size: dimensions.reduce((a, b) => a * b) };
  if (kind === "address" && !/^(HANDLE|MTL\w+_id|VkRemoteAddressNV|PFN_\w+)$/.test(type)) {
    if (stars === 1 && (counted || /^(pHostPointer|pConstantData)$/.test(name) && /Copy$|Constant/.test(owner))) {
      return { type, kind: "bytes", shape: "value" };
    }
    return { type, kind, shape: stars < 2 ? "value" : counted ? "array" : "pointer" };
  }
  const shape: Shape = stars === 0 ? "value" : stars === 2 ? "rows" : counted ? "array" : "pointer";
  return { type, kind, shape };
}
