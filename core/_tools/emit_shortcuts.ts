import { Op, opOf } from "../engine/op.ts";
import type { Command, Member } from "../registry/schema.ts";
import type { Api } from "./parse_api.ts";

/** Shortcuts for the core `vkCmd*` commands that take no structs. See `engine/plain_values.ts`. */
export function emitShortcuts({ commands }: Api): string {
  const entries = [...commands.values()]
    .filter(({ implicit, providers }) => implicit.includes("recording") && providers[0]!.startsWith("VK_VERSION"))
    .flatMap((command) => shortcutOf(command) ?? []).sort();
  return `import type { Shortcut } from "../plain_values.ts";\n\n` +
    `export const SHORTCUTS: Record<string, Shortcut> = {\n${entries.join("")}};\n`;
}

function shortcutOf(command: Command): string | null {
  const statements = command.members.filter((member) => opOf(member, command) !== null)
    .map((member, i) => statementOf(opOf(member, command)!, member, i));
  return statements.includes(null)
    ? null
    : `  ${command.name}(a, s, v) {\n${statements.map((s) => `    ${s};\n`).join("")}  },\n`;
}

function statementOf(op: Op, { name, kind, shape, len, optional }: Member, index: number): string | null {
  const [value, step, count] = [`a.${name}`, `s[${index}]!`, len ? `a.${len}` : "1"];
  if (index === 0) return `${value} = v.commandBuffer(${step}, ${value})`;
  if (op === Op.Handle && shape === "array") return `${value} = v.handles(${step}, ${value}, ${count})`;
  if (op === Op.Pointer) return `${value} = v.pointer(${step}, ${value}, ${count})`;
  if (shape !== "value") return null;
  if (op === Op.Handle) return `${value} = v.handle(${step}, ${value}, ${optional})`;
  if (op === Op.Count) return `v.count(${value})`;
  return kind === "enum" || kind === "flags" ? `v.${kind}(${step}, ${value})` : null;
}
