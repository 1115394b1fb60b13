/** A module that exports one text table: a line for each name, sorted, with its value as JSON after a tab. */
export function tableModule(exportName: string, rows: Iterable<readonly [string | number, unknown]>): string {
  const lines = [...rows].map(([name, value]) => `${name}\t${JSON.stringify(value)}`).sort();
  return `export const ${exportName}: string = \`\n${lines.join("\n")}\n\`;\n`;
}

export function banner(version: string): string {
  return `// Generated from the Vulkan ${version} registry by \`deno task generate\`. Do not edit.\n`;
}
