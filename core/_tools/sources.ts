import { childrenOf, type Element, listOf, nameOf, readXml, select } from "./xml.ts";

const REMOVED_EXTENSION = "VK_NVX_device_generated_commands";

/** A `require` block, with the version or extension it belongs to. */
export interface Requirement {
  provider: string;
  extensionNumber: number;
  block: Element;
}

/** The definitions of today's registry, merged with the one extension taken from the old one. */
export interface Sources {
  version: string;
  root: Element;
  types: Map<string, Element>;
  commands: Map<string, Element>;
  enumBlocks: Map<string, Element>;
  extensions: Element[];
  requirements: Requirement[];
  /** For each command and struct, the plain text of its rules by the part of the VUID after the owner. */
  rules: Map<string, Map<string, string>>;
}

interface ValidUsage {
  "version info": { "api version": string };
  validation: Record<string, Record<string, { vuid: string; text: string }[]>>;
}

export function readSources(currentFolder: string, oldFolder: string): Sources {
  const root = readXml(`${currentFolder}/vk.xml`);
  const old = readXml(`${oldFolder}/vk.xml`);
  const video = readXml(`${currentFolder}/video.xml`);
  const removed = select(old, "extensions/extension").find((element) => nameOf(element) === REMOVED_EXTENSION)!;
  const removedNames = new Set(select(removed, "require").flatMap(childrenOf).map(nameOf));
  const merged = (path: string, ...roots: Element[]) =>
    new Map([
      ...select(old, path).filter((element) => removedNames.has(nameOf(element))),
      ...roots.flatMap((from) => select(from, path)),
    ].map((element) => [nameOf(element), element]));

  const extensions = select(root, "extensions/extension")
    .filter((element) => listOf(element, "supported").includes("vulkan")).concat(removed);
  const requirements = [...select(root, "feature"), ...extensions].flatMap((owner) =>
    select(owner, "require").map((block) => ({
      // The registry splits each version into internal base, compute and graphics parts.
      provider: nameOf(owner).replace(/^VK_[A-Z]+_VERSION/, "VK_VERSION"),
      extensionNumber: Number(owner.attributes.number),
      block,
    }))
  );

  const usage = readUsage(currentFolder);
  const rules = new Map<string, Map<string, string>>();
  addRules(rules, usage, () => true);
  addRules(rules, readUsage(oldFolder), (owner) => removedNames.has(owner));
  return {
    version: usage["version info"]["api version"],
    root,
    types: merged("types/type", root, video),
    commands: merged("commands/command", root),
    enumBlocks: new Map([
      ...merged("enums", root, video),
      ...select(video, "extensions/extension/require").map((block, i) => [`video constants ${i}`, block] as const),
    ]),
    extensions,
    requirements,
    rules,
  };
}

function readUsage(folder: string): ValidUsage {
  return JSON.parse(Deno.readTextFileSync(`${folder}/validusage.json`));
}

function addRules(rules: Sources["rules"], usage: ValidUsage, wanted: (owner: string) => boolean): void {
  for (const { vuid, text } of Object.values(usage.validation).flatMap((groups) => Object.values(groups).flat())) {
    const [, owner = "", key = ""] = /^VUID-([^-]+)-(.+)$/.exec(vuid) ?? [];
    if (!wanted(owner)) continue;
    const plain = text.replace(/<[^>]+>/g, "").replace(/\s+/g, " ").trim();
    rules.set(owner, (rules.get(owner) ?? new Map()).set(key, plain));
  }
}

/** Follows aliases to the name that has the definition. */
export function canonical(definitions: Map<string, Element>, name: string): string {
  const alias = definitions.get(name)?.attributes.alias;
  return alias ? canonical(definitions, alias) : name;
}

/** The versions and extensions that require each type or command, under its canonical name. */
export function providersOf(sources: Sources, tag: "type" | "command"): Map<string, string[]> {
  const providers = new Map<string, string[]>();
  for (const { provider, block } of sources.requirements) {
    for (const element of select(block, tag)) {
      const name = canonical(tag === "type" ? sources.types : sources.commands, nameOf(element));
      const known = providers.get(name) ?? [];
      // Of two extensions, the one that uses the canonical spelling owns the definition.
      const owns = name === nameOf(element) && !known[0]?.startsWith("VK_VERSION") &&
        name.endsWith(provider.split("_")[1]!) && !name.endsWith(known[0]?.split("_")[1] ?? "?");
      providers.set(name, [...new Set(owns ? [provider, ...known] : [...known, provider])]);
    }
  }
  return providers;
}
