import type { Finding } from "@vklint/core";
import type { FileReport } from "../file_report.ts";
import { VERSION } from "../version.ts";
import { jsonPieces } from "./json.ts";
import { countsByRule, storyLines } from "./story.ts";

function uriOf(path: string): string {
  const segments = path.toWellFormed().split(Deno.build.os === "windows" ? /[/\\]/ : "/").map(encodeURIComponent);
  if (/^[a-z]%3A$/i.test(segments[0]!)) return `file:///${segments.join("/").replace("%3A", ":")}`;
  return (segments[0] === "" ? "file://" : "") + segments.join("/");
}

/** Code scanning services refuse a result without a line, so a capture's findings are put on its first. */
function locationOf(path: string, line: number | null): object {
  return { physicalLocation: { artifactLocation: { uri: uriOf(path) }, region: { startLine: line ?? 1 } } };
}

/** In SARIF's plain text, brackets make links and braces make placeholders. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/\](?=\()/g, "\\]").replace(/[{}]/g, "$&$&") };
}

function resultOf(finding: Finding, path: string, ruleIndex: number): object {
  const { vuid, severity, line, index, frame, thread, command, location, objects, labels, related } = finding;
  const logicalLocations = [{ name: command, fullyQualifiedName: `call ${index}: ${command}`, kind: "function" }];
  return {
    ruleId: vuid,
    ruleIndex,
    level: severity,
    message: messageOf(storyLines(finding, path).join("\n")),
    locations: [{ ...locationOf(path, line), logicalLocations }],
    properties: { index, frame, thread, parameter: location, objects, labels, related },
  };
}

export function* sarifReport(reports: readonly FileReport[]): Generator<string> {
  const broken = countsByRule(reports).map(({ first }) => first);
  const ruleIndexes = new Map(broken.map(({ vuid }, i) => [vuid, i]));
  const rules = broken.map(({ vuid, url, severity }) => ({
    id: vuid,
    shortDescription: { text: vuid },
    ...url.startsWith("https:") && { helpUri: url },
    defaultConfiguration: { level: severity },
  }));
  const notifications = reports.flatMap(({ path, status, notes }) =>
    notes.map((note, i) => ({
      level: i === 0 && status === "unreadable" ? "error" : "note",
      message: messageOf(note),
      locations: [locationOf(path, null)],
    }))
  );
  const run = {
    tool: { driver: { name: "vklint", version: VERSION, rules } },
    invocations: [{
      executionSuccessful: reports.every(({ status }) => status !== "unreadable"),
      toolExecutionNotifications: notifications,
    }],
    results: reports.values().flatMap(({ path, findings }) =>
      findings.values().map((finding) => resultOf(finding, path, ruleIndexes.get(finding.vuid)!))
    ),
  };
  yield* jsonPieces({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, 4);
  yield "\n";
}
