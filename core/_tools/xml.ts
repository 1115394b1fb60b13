import { parseXml, XmlElement } from "@rgrove/parse-xml";

export type Element = XmlElement;

export function readXml(path: string): Element {
  return parseXml(Deno.readTextFileSync(path)).root!;
}

/** The elements at a path of tag names, without those that belong to another API such as Vulkan SC. */
export function select(parent: Element, path: string): Element[] {
  return path.split("/").reduce(
    (found, tag) => found.flatMap((element) => childrenOf(element).filter((child) => child.name === tag)),
    [parent],
  );
}

export function childrenOf(parent: Element): Element[] {
  return parent.children.filter((child) => child instanceof XmlElement)
    .filter((child) => !child.attributes.api || listOf(child, "api").includes("vulkan"));
}

export function textOf(parent: Element, path: string): string | undefined {
  return select(parent, path)[0]?.text;
}

export function listOf(element: Element, attribute: string): string[] {
  return element.attributes[attribute]?.split(",") ?? [];
}

export function nameOf(element: Element): string {
  return element.attributes.name ?? textOf(element, "name") ?? textOf(element, "proto/name") ?? "";
}

/** The C declaration of a member or parameter, without its comment. */
export function declarationOf(element: Element): string {
  return element.children.filter((child) => !(child instanceof XmlElement && child.name === "comment"))
    .map((child) => "text" in child ? child.text : "").join("");
}
