// A suite for each file, with a case for each broken rule, or one passing case if there is none.
import type { FileReport } from "../file_report.ts";
import { printable } from "../terminal.ts";
import { storyLines } from "./story.ts";

export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(String(value))}"`)]
    .join(" ");
  return content ? `<${start}>${content}</${name}>\n` : `<${start}/>\n`;
}

function suiteOf(
  { path, status, findings, hidden, notes }: FileReport,
): { xml: string; tests: number; failures: number; errors: number } {
  const rules = [...Map.groupBy(findings, ({ vuid }) => vuid)];
  const cases = rules.map(([vuid, group]) => {
    const stories = group.map((finding) => storyLines(finding, path).map(escapeXml).join("\n"));
    const text = [...stories, ...hidden[vuid] ? [`${hidden[vuid]} more`] : []].join("\n\n");
    const { severity, command, message } = group[0]!;
    const outcome = severity === "error"
      ? element("failure", { type: vuid, message: `${command}: ${message}` }, text)
      : element("system-out", {}, text);
    return element("testcase", { classname: path, name: vuid }, outcome);
  });
  const errors = status === "unreadable" ? 1 : 0;
  if (errors || cases.length === 0) {
    cases.push(
      element("testcase", { classname: path, name: "vklint" }, errors ? element("error", { message: notes[0]! }) : ""),
    );
  }
  const counts = {
    tests: cases.length,
    failures: rules.filter(([, [first]]) => first!.severity === "error").length,
    errors,
  };
  const output = notes.length ? element("system-out", {}, notes.map(escapeXml).join("\n")) : "";
  return { xml: element("testsuite", { name: path, ...counts }, `\n${cases.join("")}${output}`), ...counts };
}

export function junitReport(reports: readonly FileReport[]): string[] {
  const suites = reports.map(suiteOf);
  const totals = (["tests", "failures", "errors"] as const).map((
    key,
  ) => [key, suites.reduce((sum, suite) => sum + suite[key], 0)]);
  const root = element(
    "testsuites",
    { name: "vklint", ...Object.fromEntries(totals) },
    `\n${suites.map(({ xml }) => xml).join("")}`,
  );
  return [`<?xml version="1.0" encoding="UTF-8"?>\n`, root];
}
