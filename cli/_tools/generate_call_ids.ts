// Writes the table of GFXReconstruct's call ids. Its input has a line of id, tab and command for each call.
const [source] = Deno.args;
if (!source) throw new TypeError("Cannot generate: give the file of call ids");
const rows = Deno.readTextFileSync(source).trim().split("\n").map((line) => line.trim().split("\t"));
const names = new Map(rows.map(([id, name]) => [Number(id), name]));
const first = Math.min(...names.keys());
const lines = Array.from({ length: Math.max(...names.keys()) - first + 1 }, (_, i) => names.get(first + i) ?? "");
Deno.writeTextFileSync(
  new URL("../readers/gfxr/generated/call_ids.ts", import.meta.url),
  "// Generated from GFXReconstruct's call ids by `deno task generate:call-ids`. Do not edit.\n" +
    `export const FIRST_CALL_ID = ${first};\nexport const CALL_NAMES: string = \`${lines.join("\n")}\`;\n`,
);
