// Writes the generated folder of the capture reader.
// Usage: deno task generate:gfxr FILE, where FILE has a line of id, tab and command for each GFXReconstruct call.
import {
  allNames,
  commandNamed,
  type Kind,
  type Member,
  type Owner,
  pluginOf,
  structNamed,
} from "@vklint/core/registry";

const INLINE_READS: Partial<Record<Kind, string>> = {
  u32: "u32",
  bool: "u32",
  flags: "u32",
  i32: "i32",
  enum: "i32",
  u64: "u64",
  handle: "u64",
  f32: "f32",
};

function callIds(source: string): string {
  const rows = Deno.readTextFileSync(source).trim().split("\n").map((line) => line.trim().split("\t"));
  const names = new Map(rows.map(([id, name]) => [Number(id), name]));
  const first = Math.min(...names.keys());
  const lines = Array.from({ length: Math.max(...names.keys()) - first + 1 }, (_, i) => names.get(first + i) ?? "");
  return `export const FIRST_CALL_ID = ${first};\nexport const CALL_NAMES: string = \`${lines.join("\n")}\`;\n`;
}

/** The commands that programs call many times a frame, with the structs that they take. */
function frequentOwners(): Owner[] {
  const commands = allNames("commands").filter((name) => /^vk(Cmd|UpdateDescriptorSets)/.test(name));
  const owners = new Set<Owner>(
    commands.map((name) => commandNamed(name)!).filter((command) => pluginOf(command) === "vulkan"),
  );
  for (const { members } of owners) {
    for (const { kind, type } of members) if (kind === "struct") owners.add(structNamed(type)!);
  }
  return [...owners].filter(({ name }) => !/^(VkClear(Color)?Value|DescriptorTemplateData)$/.test(name));
}

/** An object literal is built far faster than an object whose member names come from a table. */
function decoderOf({ name, members }: Owner): string {
  const inline = ({ kind, shape }: Member) => shape === "value" && INLINE_READS[kind];
  const literal = `{ ${
    members.map((member, i) => `${member.name}: ${inline(member) ? `c.${inline(member)}()` : `r[${i}]!(c)`}`).join(", ")
  } }`;
  const unsaved = members.filter((member) => !inline(member)).map((member) => `f.${member.name} === undefined`);
  if (unsaved.length === 0) return `  ${name}: () => (c) => (${literal}),\n`;
  return `  ${name}: (r) => (c) => {\n    const f = ${literal};\n    return ${
    unsaved.join(" || ")
  } ? withUnknowns(f) : f;\n  },\n`;
}

function decoders(): string {
  return `import type { Fields } from "@vklint/core";
import type { Cursor } from "../cursor.ts";
import { type Read, withUnknowns } from "../pointers.ts";

export const DIRECT_DECODERS: Record<string, (reads: Read[]) => (cursor: Cursor) => Fields> = {
${frequentOwners().map(decoderOf).sort().join("")}};
`;
}

const [source] = Deno.args;
if (!source) throw new TypeError("Cannot generate: give the file of call ids");
for (const [name, text] of Object.entries({ call_ids: callIds(source), decoders: decoders() })) {
  const banner =
    "// Generated from the registry and GFXReconstruct's call ids by `deno task generate:gfxr`. Do not edit.\n";
  Deno.writeTextFileSync(new URL(`../readers/gfxr/generated/${name}.ts`, import.meta.url), banner + text);
}
