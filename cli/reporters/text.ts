import type { Finding } from "@vklint/core";
import type { FileReport } from "../file_report.ts";

export function textReport(files: readonly FileReport[]): string {
  const lines = files.flatMap((file) => [
    ...file.findings.flatMap((finding) => story(finding, file.path)),
    ...file.notes.map((note) => `note: ${file.path}: ${note}`),
    `${file.path}: ${file.findings.length} findings in ${file.calls} calls, unknown ${JSON.stringify(file.unknown)}`,
  ]);
  return lines.join("\n") + "\n";
}

function story(finding: Finding, path: string): string[] {
  return [
    `${finding.severity} ${finding.vuid}`,
    `  ${finding.command}: ${finding.message}`,
    `  ${path}, call ${finding.index}`,
    ...finding.related.map(({ index, command, note }) => `    call ${index}  ${command}  ${note}`),
    ...finding.help ? [`  help: ${finding.help}`] : [],
    "",
  ];
}
