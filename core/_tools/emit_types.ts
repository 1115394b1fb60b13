import type { Command, Member, Owner } from "../registry/schema.ts";
import { featureHolders, limitHolders } from "./emit_hardware.ts";
import type { Api } from "./parse_api.ts";

/** Enumerants that rules name. Aliases and structure types are left out: rules find chained structs by name. */
function constantsOf({ enums }: Api): [string, number | bigint][] {
  const names = [...enums.types].filter(([type]) => type.startsWith("Vk") && type !== "VkStructureType")
    .flatMap(([, enumerants]) => enumerants.map(({ names }) => names[0]!));
  return [...enums.apiConstants, ...names].sort().map((name) => [name, enums.values.get(name)!]);
}

export function emitConstants(api: Api): string {
  const json = (wide: boolean) =>
    constantsOf(api).filter(([, value]) => (typeof value === "bigint") === wide)
      .map(([name, value]) => `"${name}":${wide ? `"${value}"` : value}`).join(",\n");
  return `export const NUMBERS: string = \`{\n${json(false)}\n}\`;\n` +
    `export const WIDE_NUMBERS: string = \`{\n${json(true)}\n}\`;\n`;
}

export function emitNameTypes(api: Api): string {
  const limits = [...limitHolders(api)].filter(([, { member }]) =>
    member.kind !== "struct" || member.type === "VkExtent2D"
  );
  return [
    `import type { U64 } from "../../model/values.ts";`,
    `import type { VkExtent2D } from "./types.ts";`,
    declare("Every Vulkan constant, by name.", "Constants", constantsOf(api).map(([k, v]) => [k, typeof v])),
    declare(
      "Every limit and property of a device.",
      "Limits",
      limits.map(([k, { member }]) => [`"${k}"`, typeOf(member)]),
    ),
    union(
      "A feature, qualified by its struct where extensions share the name.",
      "FeatureName",
      featureHolders(api).keys(),
    ),
    union("The name of an extension.", "ExtensionName", api.extensions.keys()),
    union("The name of an enum or of a set of flag bits.", "EnumName", api.enums.types.keys()),
  ].join("\n") + "\n";
}

export function emitTypes(api: Api): string {
  const { structs, commands, handles, enums } = api;
  const sorted = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => a < b ? -1 : 1);
  const argsName = (command: string) => `V${command.slice(1)}Args`;
  const fields = (owner: Owner, mark = "") =>
    owner.members.map((member): [string, string] => [member.name + mark, typeOf(member, owner)]);
  return [
    `import type { VulkanObject } from "../../model/object.ts";`,
    `import type { Bytes, Chain, U64 } from "../../model/values.ts";`,
    ...sorted(handles).map(([name]) => `/** A handle. */\nexport type ${name} = VulkanObject<"${name}">;`),
    ...sorted(enums.types).map(([name, values]) =>
      `/** An enum. */\nexport type ${name} = ${typeof (values[0]?.value ?? 0)};`
    ),
    ...sorted(structs).map(([name, s]) => declare(`From ${s.providers[0]}.`, name, fields(s, s.union ? "?" : ""))),
    ...sorted(commands).map(([name, command]) => declare(`Arguments of ${name}.`, argsName(name), fields(command))),
    declare("Every struct, by name.", "Structs", sorted(structs).map(([name]) => [name, name])),
    declare("The arguments of every command, by name.", "Commands", sorted(commands).map(([n]) => [n, argsName(n)])),
    declare(
      "What each type of object is created from.",
      "CreateInfos",
      sorted(handles).map(([name]) => [name, createInfosOf(name, commands).join(" | ") || "never"]),
    ),
  ].join("\n") + "\n";
}

function createInfosOf(handle: string, commands: Map<string, Command>): string[] {
  const creators = [...commands.values()].filter(({ name, members }) =>
    /^vk(Create|Allocate)/.test(name) &&
    (members.at(-1)!.type === handle || members.at(-1)!.type === `${handle.replace(/KHR$/, "")}HandlesInfoKHR`)
  );
  return [
    ...new Set(
      creators.flatMap(({ members }) => members.find(({ name }) => /^p(Create|Allocate)Info/.test(name))?.type ?? []),
    ),
  ];
}

/** The type that rules see: after the implicit rules have passed, and with handles resolved to objects. */
function typeOf(member: Member, owner?: Owner): string {
  const element = member.variants ? `(${Object.values(member.variants).join(" | ")})` : elementType(member);
  const nullable = !member.size && (member.optional || !member.hasParameterRule) ? " | null" : "";
  const nullElements = member.kind === "handle" &&
    (member.optionalElements || member.unchecked || member.output && /^vkCreate/.test(owner?.name ?? ""));
  switch (member.shape) {
    case "value":
      if (member.kind === "chain" || member.kind === "anyHandle") return `${element} | null`;
      return ["handle", "string", "wideString", "bytes"].includes(member.kind) ? element + nullable : element;
    case "pointer":
      return element + nullable;
    case "fixed":
      return `readonly ${element}[]`;
    case "array":
      return `readonly ${nullElements ? `(${element} | null)` : element}[]${nullable}`;
    case "rows":
      return `readonly (readonly ${element}[] | null)[]${nullable}`;
  }
}

function elementType({ kind, type }: Member): string {
  const types: Partial<Record<Member["kind"], string>> = {
    u64: "U64",
    i64: "U64",
    address: "U64",
    flags64: "bigint",
    handle: type,
    struct: type,
    anyHandle: "VulkanObject",
    chain: "Chain",
    string: "string",
    wideString: "string",
    bytes: "Bytes",
  };
  return types[kind] ?? "number";
}

function declare(summary: string, name: string, fields: [string, string][]): string {
  const body = fields.map(([key, type]) => `  /** ${key.replace(/["?]/g, "")} */ readonly ${key}: ${type};\n`);
  return `/** ${summary} */\nexport interface ${name} {\n${body.join("")}}`;
}

function union(summary: string, name: string, members: Iterable<string>): string {
  return `/** ${summary} */\nexport type ${name} =\n${[...members].sort().map((m) => `  | "${m}"`).join("\n")};`;
}
