import type { FileReport } from "../file_report.ts";
import { toJson } from "../terminal.ts";
import { textReporter } from "./text.ts";

export const FORMATS = ["text", "json", "jsonl", "sarif", "junit", "github", "html"] as const;

export interface Reporter {
  /** What can be written as soon as one file is checked. */
  file?(report: FileReport): string;
  /** The rest. */
  end(reports: readonly FileReport[]): string;
}

export async function loadReporter(format: typeof FORMATS[number], color: boolean): Promise<Reporter> {
  switch (format) {
    case "text":
      return textReporter(color);
    case "json":
      return { end: (files) => `${toJson({ schema: 1, files })}\n` };
    case "jsonl":
      return { file: jsonLines, end: () => "" };
    case "sarif":
      return { end: (await import("./sarif.ts")).sarifReport };
    case "junit":
      return { end: (await import("./junit.ts")).junitReport };
    case "github":
      return { file: (await import("./github.ts")).githubCommands, end: () => "" };
    case "html":
      return { end: (await import("./html/mod.ts")).htmlReport };
  }
}

function jsonLines({ findings, ...file }: FileReport): string {
  const records = [...findings.map((finding) => ({ type: "finding", path: file.path, ...finding })), {
    type: "file",
    schema: 1,
    ...file,
  }];
  return records.map((record) => `${toJson(record)}\n`).join("");
}
