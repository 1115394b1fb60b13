import type { Command, Destruction, Extension, HandleType, Member, Struct } from "../registry/schema.ts";
import { EXTRA_STRUCTS } from "./beyond_registry.ts";
import { type Enums, parseEnums } from "./parse_enums.ts";
import { classify, parseMember } from "./parse_members.ts";
import { canonical, providersOf, type Sources } from "./sources.ts";
import { type Element, listOf, nameOf, select, textOf } from "./xml.ts";

/** The typed model that every emitter reads. */
export interface Api {
  sources: Sources;
  enums: Enums;
  structs: Map<string, Struct>;
  commands: Map<string, Command>;
  handles: Map<string, HandleType>;
  extensions: Map<string, Extension>;
  aliases: Map<string, string>;
}

const WHOLE_OWNER_RULE =
  /(?:^|-)(commonparent|sType|pNext|unique|recording|cmdpool|renderpass|videocoding|suspended|bufferlevel|queuecount|queuetype)$/;

export function parseApi(sources: Sources): Api {
  const enums = parseEnums(sources);
  const typeProviders = providersOf(sources, "type");
  const commands = new Map<string, Command>();
  for (const [name, providers] of providersOf(sources, "command")) {
    commands.set(name, parseCommand(sources, enums, sources.commands.get(name)!, providers));
  }
  const structs = new Map(EXTRA_STRUCTS.map((struct) => [struct.name, struct]));
  const handles = new Map<string, HandleType>();
  for (const [name, element] of sources.types) {
    const providers = typeProviders.get(name) ?? (name.startsWith("StdVideo") ? ["VK_KHR_video_queue"] : undefined);
    const { category, alias } = element.attributes;
    if (!providers || alias) continue;
    if (category === "struct" || category === "union") {
      structs.set(name, parseStruct(sources, enums, element, providers));
    }
    if (category === "handle") handles.set(name, parseHandle(enums, element, commands));
  }
  const aliases = new Map<string, string>();
  for (const definitions of [sources.types, sources.commands]) {
    for (const name of definitions.keys()) {
      const target = canonical(definitions, name);
      if (target !== name && [structs, commands, handles, enums.types].some((map) => map.has(target))) {
        aliases.set(name, target);
      }
    }
  }
  const extensions = new Map(sources.extensions.map((element) => [nameOf(element), parseExtension(element)]));
  return { sources, enums, structs, commands, handles, extensions, aliases };
}

function implicitRules(sources: Sources, owner: string): string[] {
  return [...sources.rules.get(owner)?.keys() ?? []]
    .flatMap((key) => key.includes("::") ? key : WHOLE_OWNER_RULE.exec(key)?.[1] ?? []);
}

function parseStruct(sources: Sources, enums: Enums, element: Element, providers: string[]): Struct {
  const name = nameOf(element);
  const members = select(element, "member");
  const sType = enums.values.get(members[0]?.attributes.values ?? "");
  const bases = listOf(element, "structextends").map((base) => canonical(sources.types, base));
  return {
    name,
    providers,
    implicit: implicitRules(sources, name),
    ...sType !== undefined && { sType: Number(sType) },
    ...bases.length > 0 && { extends: bases },
    ...element.attributes.allowduplicate === "true" && { repeatable: true },
    ...element.attributes.category === "union" && { union: true },
    members: members.map((member) => parseMember(sources, enums, name, member)),
  };
}

function parseCommand(sources: Sources, enums: Enums, element: Element, providers: string[]): Command {
  const name = nameOf(element);
  const returned = textOf(element, "proto/type")!;
  const members = select(element, "param").map((param) => parseMember(sources, enums, name, param));
  const rules = sources.rules.get(name) ?? new Map<string, string>();
  const side = (rule: string) => /inside|outside/.exec(rules.get(rule) ?? "")?.[0] as "inside" | "outside" | undefined;
  const [renderPass, videoCoding] = [side("renderpass"), side("videocoding")];
  // The old registry writes "graphics" where the new one writes VK_QUEUE_GRAPHICS_BIT.
  const queues = listOf(element, "queues").map((queue) => queue.replace(/^[a-z]+$/, "VK_QUEUE_$&_BIT").toUpperCase())
    .reduce((mask, queue) => mask | Number(enums.values.get(queue)), 0);
  const level = /primary|secondary/.exec(rules.get("bufferlevel") ?? "")?.[0] as Command["level"];
  const destroys = destructionOf(name, members, rules);
  const { successcodes, errorcodes, tasks } = element.attributes;
  return {
    name,
    providers,
    implicit: implicitRules(sources, name),
    ...returned !== "void" && { returns: classify(sources, returned) },
    ...successcodes && { successCodes: listOf(element, "successcodes") },
    ...errorcodes && { errorCodes: listOf(element, "errorcodes") },
    ...queues > 0 && { queues },
    ...renderPass && { renderPass },
    ...videoCoding && { videoCoding },
    ...level && { level },
    ...tasks && { tasks: listOf(element, "tasks") },
    ...destroys && { destroys },
    members,
  };
}

/** The lifetime rules have no attribute in vk.xml, so they are recognized by their wording. */
function destructionOf(name: string, members: Member[], rules: Map<string, string>): Destruction | undefined {
  if (!/^vk(Destroy|Free|ReleasePerformanceConfiguration)/.test(name)) return undefined;
  const ruleLike = (pattern: RegExp) => [...rules].find(([, text]) => pattern.test(text))?.[0];
  const inUse = ruleLike(/^All .*must (have completed execution|not be in the pending state)/);
  const allocatorMissing = ruleLike(/^If VkAllocationCallbacks were provided/);
  const allocatorAdded = ruleLike(/^If no VkAllocationCallbacks were provided/);
  return {
    member: members.findLast((member) => member.kind === "handle")!.name,
    ...inUse && { inUse },
    ...allocatorMissing && { allocatorMissing },
    ...allocatorAdded && { allocatorAdded },
  };
}

function parseHandle(enums: Enums, element: Element, commands: Map<string, Command>): HandleType {
  const name = nameOf(element);
  const { parent, objtypeenum } = element.attributes;
  const objectType = objtypeenum ??
    `VK_OBJECT_TYPE_${name.slice(2).replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase()}`;
  const destroyer = [...commands.values()].find(({ destroys, members }) =>
    members.some((member) => member.name === destroys?.member && member.type === name)
  );
  return {
    ...parent && { parent },
    objectType: Number(enums.values.get(objectType)),
    ...textOf(element, "type") === "VK_DEFINE_HANDLE" && { dispatchable: true },
    ...destroyer && { destroyer: destroyer.name },
    ...destroyer?.destroys?.inUse && { guarded: true },
  };
}

function parseExtension(element: Element): Extension {
  const { type, depends, promotedto } = element.attributes;
  return {
    level: type === "instance" ? "instance" : "device",
    ...depends && { depends },
    ...promotedto && { promotedTo: promotedto },
    commands: [...new Set(select(element, "require/command").map(nameOf))],
  };
}
