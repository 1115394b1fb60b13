import { styleText } from "node:util";
import type { Finding } from "@vklint/core";
import type { FileReport } from "../file_report.ts";
import { counted, printable } from "../terminal.ts";
import type { Reporter } from "./mod.ts";
import { countsByRule, placeOf, relatedLines } from "./story.ts";

type Paint = (style: "red" | "yellow" | "green" | "cyan" | "bold" | "dim", text: string) => string;

export function textReporter(color: boolean): Reporter {
  const paint: Paint = (style, text) =>
    color ? styleText(style, printable(text), { validateStream: false }) : printable(text);
  return { file: (report) => fileText(report, paint), end: (reports) => [summary(reports, paint)] };
}

function* fileText({ path, status, findings, hidden, notes }: FileReport, paint: Paint): Generator<string> {
  const remark = (text: string, isError = false) =>
    `${isError ? paint("red", "error") : paint("cyan", "note")} ${printable(`${path}: ${text}`)}`;
  for (const finding of findings) yield `${findingLines(finding, path, paint).join("\n")}\n`;
  yield* [
    ...Object.entries(hidden).map(([vuid, count]) =>
      remark(`${counted(count, "more finding")} of ${vuid}; --max-repeats 0 lists all`)
    ),
    ...notes.map((note, i) => remark(note, i === 0 && status === "unreadable")),
  ].map((line) => `${line}\n`);
}

function findingLines(finding: Finding, path: string, paint: Paint): string[] {
  const { severity, vuid, command, message, help } = finding;
  return [
    `${paint(severity === "error" ? "red" : "yellow", severity)} ${paint("bold", vuid)}`,
    printable(`  ${command}: ${message}`),
    `  ${paint("dim", placeOf(finding, path))}`,
    ...relatedLines(finding).map((line) => printable(`    ${line}`)),
    ...help ? [`  ${paint("green", "help:")} ${printable(help)}`] : [],
    "",
  ];
}

function summary(reports: readonly FileReport[], paint: Paint): string {
  const total = (of: (report: FileReport) => number) => reports.reduce((sum, report) => sum + of(report), 0);
  const rules = countsByRule(reports);
  const [errors = 0, warnings = 0] = ["error", "warning"].map((severity) =>
    rules.reduce((sum, { first, count }) => first.severity === severity ? sum + count : sum, 0)
  );
  const [calls, unreadable] = [total(({ calls }) => calls), total(({ status }) => +(status === "unreadable"))];
  if (calls === 0 && unreadable > 0) return "";
  const asides = [
    [total(({ suppressed }) => suppressed), "finding", "ignored or in the baseline"],
    [total(({ undecoded }) => undecoded), "call", "not decoded"],
    [unreadable, "file", "not read to the end"],
  ] as const;
  const verdict = [errors ? counted(errors, "error") : "No errors", ...warnings ? [counted(warnings, "warning")] : []]
    .join(" and ");
  return [
    `${paint(errors ? "red" : unreadable ? "yellow" : "green", verdict)} in ${counted(calls, "call")} of ${
      counted(reports.length, "file")
    }`,
    ...asides.flatMap(([count, noun, how]) => count ? `${counted(count, noun)} ${how}` : []),
  ].join("; ") + "\n" + unknownLine(reports, paint);
}

function unknownLine(reports: readonly FileReport[], paint: Paint): string {
  const counts = new Map<string, number>();
  for (const [fact, count] of reports.flatMap(({ unknown }) => Object.entries(unknown))) {
    counts.set(fact, (counts.get(fact) ?? 0) + count);
  }
  const facts = [...counts].sort((a, b) => b[1] - a[1]).map(([fact, count]) => `${fact} (${counted(count, "check")})`);
  return facts.length ? `${paint("dim", `Undecided, as the recording does not show: ${facts.join(", ")}`)}\n` : "";
}
