// Workflow commands, which GitHub Actions turns into annotations.
import type { FileReport } from "../file_report.ts";
import { printable } from "../terminal.ts";
import { storyLines } from "./story.ts";

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

function workflowCommand(
  name: string,
  properties: Record<string, string | number | null>,
  lines: readonly string[],
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === null ? [] : `${key}=${escaped(String(value), /[%:,]/g)}`
  );
  return `::${name} ${pairs.join(",")}::${lines.map((line) => escaped(line, /%/g)).join("%0A")}\n`;
}

export function githubCommands({ path: file, status, findings, hidden, notes }: FileReport): string[] {
  const remarks = [...notes, ...Object.entries(hidden).map(([vuid, count]) => `${count} more findings of ${vuid}`)];
  return [
    ...findings.map((finding) =>
      workflowCommand(finding.severity, { file, line: finding.line, title: finding.vuid }, storyLines(finding, file))
    ),
    ...remarks.map((text, i) =>
      workflowCommand(i === 0 && status === "unreadable" ? "error" : "notice", { file, title: "vklint" }, [text])
    ),
  ];
}
