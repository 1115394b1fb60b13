// The plain-text telling of a finding, which several formats embed.
import type { Finding } from "@vklint/core";
import type { FileReport } from "../file_report.ts";

export function placeOf({ index, line, frame, labels }: Finding, path: string): string {
  const parts = [line === null ? path : `${path}:${line}`, `call ${index}`];
  if (frame !== null) parts.push(`frame ${frame}`);
  if (labels.length > 0) parts.push(`in ${labels.join(" > ")}`);
  return parts.join(", ");
}

export function relatedLines({ related }: Finding): string[] {
  const indexWidth = Math.max(0, ...related.map(({ index }) => String(index).length));
  const commandWidth = Math.max(0, ...related.map(({ command }) => command.length));
  return related.map(({ index, command, note }) =>
    `call ${String(index).padStart(indexWidth)}  ${command.padEnd(commandWidth)}  ${note}`
  );
}

export function storyLines(finding: Finding, path: string): string[] {
  return [
    `${finding.command}: ${finding.message}`,
    placeOf(finding, path),
    ...relatedLines(finding).map((line) => `  ${line}`),
    ...finding.help ? [`help: ${finding.help}`] : [],
  ];
}

/** How many findings each rule has in all, the unlisted repeats included, with the commonest first. */
export function countsByRule(reports: readonly FileReport[]): { first: Finding; count: number }[] {
  const rules = new Map<string, { first: Finding; count: number }>();
  for (const { findings, hidden } of reports) {
    for (const finding of findings) {
      if (!rules.has(finding.vuid)) rules.set(finding.vuid, { first: finding, count: 0 });
      rules.get(finding.vuid)!.count++;
    }
    for (const [vuid, count] of Object.entries(hidden)) rules.get(vuid)!.count += count;
  }
  return [...rules.values()].sort((a, b) => b.count - a.count);
}
