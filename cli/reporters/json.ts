import type { FileReport } from "../file_report.ts";

export function jsonReport(files: readonly FileReport[]): string {
  return JSON.stringify({ schema: 1, files }) + "\n";
}
