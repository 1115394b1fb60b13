import type { FileReport } from "../file_report.ts";
import { jsonLines, jsonReport } from "./json.ts";
import { textReporter } from "./text.ts";

export const FORMATS = ["text", "json", "jsonl", "sarif", "junit", "github", "html"] as const;

/** A report comes in pieces, as a million findings are more than one string can hold. */
export interface Reporter {
  /** What can be written as soon as one file is checked. */
  file?(report: FileReport): Iterable<string>;
  /** The rest. */
  end(reports: readonly FileReport[]): Iterable<string>;
}

export async function loadReporter(format: typeof FORMATS[number], color: boolean): Promise<Reporter> {
  switch (format) {
    case "text":
      return textReporter(color);
    case "json":
      return { end: jsonReport };
    case "jsonl":
      return { file: jsonLines, end: () => [] };
    case "sarif":
      return { end: (await import("./sarif.ts")).sarifReport };
    case "junit":
      return { end: (await import("./junit.ts")).junitReport };
    case "github":
      return { file: (await import("./github.ts")).githubCommands, end: () => [] };
    case "html":
      return { end: (await import("./html/mod.ts")).htmlReport };
  }
}
