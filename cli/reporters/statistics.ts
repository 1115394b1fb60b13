import type { FileReport } from "../file_report.ts";
import { printable } from "../terminal.ts";
import { countsByRule } from "./story.ts";

export function statistics(reports: readonly FileReport[]): string {
  const rules = countsByRule(reports);
  const width = String(rules[0]?.count).length;
  return rules.map(({ first, count }) => `${String(count).padStart(width)}  ${printable(first.vuid)}\n`).join("");
}
