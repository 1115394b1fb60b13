// The types of the model device's commands, whose arguments are written as in a call script.
import { synchronizedParameters } from "../device/host_synchronization.ts";
import type { Command, Member, Owner } from "../registry/schema.ts";
import type { Api } from "./parse_api.ts";

export function emitModelCommands(api: Api): string {
  const { structs, commands, aliases, extensions, enums } = api;
  const union = (names: readonly string[]) => names.map((name) => `"${name}"`).join(" | ") || "never";
  const core = [...commands.values()].filter(({ providers }) => providers[0]!.startsWith("VK_VERSION")).map((
    { name },
  ) => name);
  const spellings = [...commands.keys(), ...[...aliases.keys()].filter((alias) => commands.has(aliases.get(alias)!))];
  return `import type { Handle, U64 } from "../../model/values.ts";
import type { Structs } from "../../registry/generated/types.ts";
import type { BytesInput, CallbackInput, ChainInput, FlagsInput, NumberInput, Output, Returned } from "../inputs.ts";
` + [
    declare(
      "The names of the values of each enum.",
      "EnumNames",
      [...enums.types].map(([type, values]) => [type, "Names.", union(values.flatMap(({ names }) => names))]),
    ),
    declare(
      "Each struct as a test writes it.",
      "StructInputs",
      [...structs].map(([name, struct]) => [name, "Members.", inputsOf(struct, api)]),
    ),
    declare("The commands of each plugin.", "PluginCommands", [
      ["vulkan", "Commands.", union(core.sort())],
      ...[...extensions].map(([name, extension]): Row => [name, "Commands.", union(extension.commands)]),
    ]),
    declare(
      "Every command.",
      "ModelCommands",
      spellings.map((name) => commandRow(name, commands.get(aliases.get(name) ?? name)!, api)),
    ),
  ].join("");
}

type Row = [name: string, doc: string, type: string];

function declare(summary: string, name: string, rows: Row[]): string {
  const lines = rows.sort(([a], [b]) => a < b ? -1 : 1).map(([key, doc, type]) =>
    `  /** ${doc} */ readonly ${key}: ${type};\n`
  );
  return `/** ${summary} */\nexport interface ${name} {\n${lines.join("")}}\n`;
}

function commandRow(name: string, command: Command, api: Api): Row {
  const synchronized = synchronizedParameters(command, (struct) => api.structs.get(struct));
  const doc = synchronized.length
    ? `Externally synchronized: ${synchronized.join(", ")}.`
    : "Needs no external synchronization.";
  const { returns, successCodes = [], errorCodes = [] } = command;
  const codes = [...new Set([...successCodes, ...errorCodes, "VK_ERROR_VALIDATION_FAILED"])].map((code) => `"${code}"`)
    .join(" | ");
  const result = !returns ? "undefined" : returns[1] === "VkResult" ? codes : "U64";
  const outputs = command.members.filter(({ output }) => output).map((member) =>
    ` ${member.name}: ${outputOf(member)};`
  ).join("");
  return [name, doc, `(args: ${inputsOf(command, api)}) => Returned<${result}>${outputs && ` & {${outputs} }`}`];
}

function outputOf({ kind, type, shape }: Member): string {
  const named: Partial<Record<Member["kind"], string>> = {
    handle: "Handle",
    struct: `Output<Structs["${type}"]>`,
    bytes: "Uint8Array",
    chain: "unknown",
  };
  const element = named[kind] ?? (/64|address/.test(kind) ? "U64" : "number");
  return shape === "array" ? `${element}[]` : element;
}

function inputsOf({ members }: Owner, api: Api): string {
  return `{${members.map((member) => ` ${member.name}?: ${inputOf(member, api)};`).join("")} }`;
}

function inputOf(member: Member, api: Api): string {
  const element = member.variants
    ? Object.values(member.variants).map((name) => `StructInputs["${name}"]`).join(" | ")
    : elementOf(member, api);
  if (member.shape === "value") return element;
  if (member.shape === "pointer") return `${element} | null`;
  const list = member.shape === "array"
    ? `readonly (${element})[]`
    : `readonly (${element} | readonly (${element})[])[]`;
  return `${list}${member.kind === "u32" ? " | Uint32Array" : ""}${
    member.shape === "fixed" ? "" : ' | "[Binary data]" | null'
  }`;
}

function elementOf({ name, kind, type }: Member, { enums }: Api): string {
  const names = enums.types.has(type) ? `EnumNames["${type}"]` : "never";
  switch (kind) {
    case "struct":
      return `StructInputs["${type}"]`;
    case "enum":
      return name === "sType" ? "string | number" : `number | ${names}`;
    case "flags":
    case "flags64":
      return `FlagsInput<${names}>`;
    case "handle":
    case "anyHandle":
      return "Handle | null";
    case "bool":
      return "boolean | number";
    case "string":
    case "wideString":
      return "string | null";
    case "chain":
      return "ChainInput";
    case "bytes":
      return "BytesInput";
    case "address":
      return name === "pUserData" ? "unknown" : type.startsWith("PFN_") ? `CallbackInput<"${type}">` : "U64 | null";
    default:
      return "NumberInput";
  }
}
