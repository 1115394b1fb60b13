import { COMMANDS } from "./generated/commands.ts";
import { ALIASES, EXTENSIONS, HANDLES } from "./generated/names.ts";
import { STRUCT_TYPES, STRUCTS } from "./generated/structs.ts";
import type { Command, Extension, HandleType, Member, MemberRow, Owner, Struct } from "./schema.ts";
import { TRAIT_LETTERS } from "./schema.ts";
import { Table } from "./table.ts";

type Row<T extends Owner> = Omit<T, "name" | "members"> & { members: MemberRow[] };

const CHAIN_HEADER: MemberRow[] = [["sType", "VkStructureType", "enum", "value", ""], [
  "pNext",
  "void",
  "chain",
  "value",
  "o",
]];

// With every optional field in place, all rows of a table have one hidden class, which keeps the per-call path fast.
const ABSENT_IN_COMMANDS = absent("returns successCodes errorCodes queues renderPass videoCoding level tasks destroys");
const ABSENT_IN_STRUCTS = absent("sType extends repeatable union");
const ABSENT_IN_MEMBERS = absent("len size selector selection variants countedWhen externSync");

function absent(fields: string): object {
  return Object.fromEntries(fields.split(" ").map((field) => [field, undefined]));
}

const aliases = new Table<string>(ALIASES);
const handles = new Table<HandleType>(HANDLES);
const extensions = new Table<Extension>(EXTENSIONS);
const structTypes = new Table<string>(STRUCT_TYPES);
const commands = new Table(COMMANDS, (row: Row<Command>, name): Command => (
  { ...ABSENT_IN_COMMANDS, ...row, name, members: row.members.map(toMember) }
));
const structs = new Table(STRUCTS, (row: Row<Struct>, name): Struct => (
  {
    ...ABSENT_IN_STRUCTS,
    ...row,
    name,
    members: [...row.sType === undefined ? [] : CHAIN_HEADER, ...row.members].map(toMember),
  }
));

function toMember([name, type, kind, shape, traits, details]: MemberRow): Member {
  return {
    name,
    type,
    kind,
    shape,
    optional: traits.includes(TRAIT_LETTERS.optional),
    optionalElements: traits.includes(TRAIT_LETTERS.optionalElements),
    unchecked: traits.includes(TRAIT_LETTERS.unchecked),
    output: traits.includes(TRAIT_LETTERS.output),
    hasParameterRule: traits.includes(TRAIT_LETTERS.hasParameterRule),
    hasParentRule: traits.includes(TRAIT_LETTERS.hasParentRule),
    mustNotBeZero: traits.includes(TRAIT_LETTERS.mustNotBeZero),
    mustBeZero: traits.includes(TRAIT_LETTERS.mustBeZero),
    mustBePositive: traits.includes(TRAIT_LETTERS.mustBePositive),
    ...ABSENT_IN_MEMBERS,
    ...details,
  };
}

/** The name under which a command or type is defined: the name itself, unless it is an alias. */
export function canonicalName(name: string): string {
  return aliases.get(name) ?? name;
}

/** The command of this name or alias. */
export function commandNamed(name: string): Command | undefined {
  return commands.get(name) ?? commands.get(canonicalName(name));
}

/** The struct or union of this name or alias. */
export function structNamed(name: string): Struct | undefined {
  return structs.get(name) ?? structs.get(canonicalName(name));
}

/** The struct that a `VkStructureType` value names. */
export function structOfType(sType: number): Struct | undefined {
  const name = structTypes.get(sType);
  return name === undefined ? undefined : structs.get(name);
}

/** The struct that one element of a member is, which for a few members depends on the element's own `type`. */
export function structOfElement(member: Member, element: object): Struct {
  const stated = structs.get(member.variants?.[(element as { type: number }).type] ?? member.type)!;
  if (!member.variants) return stated;
  // A script names the members, and so can show a struct whose type is misstated.
  const fits = ({ members }: Struct) => Object.keys(element).every((key) => members.some(({ name }) => name === key));
  const others = Object.values(member.variants).map((name) => structs.get(name)!);
  return [stated, ...others.sort((a, b) => a.members.length - b.members.length)].find(fits) ?? stated;
}

/** The handle type of this name. */
export function handleNamed(name: string): HandleType | undefined {
  return handles.get(name);
}

let handlesByObjectType: Map<number, string> | undefined;

/** The name of the handle type that a `VkObjectType` or `VkDebugReportObjectTypeEXT` value stands for. */
export function handleOfObjectType(value: number, enumType = "VkObjectType"): string | undefined {
  handlesByObjectType ??= new Map(handles.names().map((name) => [handles.get(name)!.objectType, name]));
  return enumType !== "VkObjectType" && DEBUG_REPORT_ONLY[value] || handlesByObjectType.get(value);
}

/** The debug-report enum matches `VkObjectType` except in these values. */
const DEBUG_REPORT_ONLY: Record<number, string> = {
  26: "VkSurfaceKHR",
  27: "VkSwapchainKHR",
  28: "VkDebugReportCallbackEXT",
  29: "VkDisplayKHR",
  30: "VkDisplayModeKHR",
  31: "VkObjectTableNVX",
  32: "VkIndirectCommandsLayoutNVX",
  33: "VkValidationCacheEXT",
};

/** The extension of this name. */
export function extensionNamed(name: string): Extension | undefined {
  return extensions.get(name);
}

/** Every name of one kind, sorted. Commands, structs and handles are listed without their aliases. */
export function allNames(kind: "commands" | "structs" | "handles" | "extensions" | "aliases"): string[] {
  return { commands, structs, handles, extensions, aliases }[kind].names();
}

/** The plugin that a command or struct belongs to: `vulkan`, or the name of an extension. */
export function pluginOf(owner: Owner): string {
  const provider = owner.providers[0]!;
  return provider.startsWith("VK_VERSION_") ? "vulkan" : provider;
}
