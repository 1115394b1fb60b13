import type { FileReport } from "../file_report.ts";
import { toJson } from "../terminal.ts";

/** The JSON of a value in pieces. Containers are taken apart down to `depth`, and an iterator counts as a list. */
export function* jsonPieces(value: unknown, depth: number): Generator<string> {
  if (depth === 0 || typeof value !== "object" || value === null) return yield toJson(value);
  const isList = Symbol.iterator in value;
  let separator = "";
  yield isList ? "[" : "{";
  for (const item of isList ? value as Iterable<unknown> : Object.keys(value)) {
    yield isList ? separator : `${separator}${toJson(item)}:`;
    yield* jsonPieces(isList ? item : value[item as keyof object], depth - 1);
    separator = ",";
  }
  yield isList ? "]" : "}";
}

export function* jsonReport(files: readonly FileReport[]): Generator<string> {
  yield* jsonPieces({ schema: 1, files }, 4);
  yield "\n";
}

export function* jsonLines({ findings, ...file }: FileReport): Generator<string> {
  for (const finding of findings) yield `${toJson({ type: "finding", path: file.path, ...finding })}\n`;
  yield `${toJson({ type: "file", schema: 1, ...file })}\n`;
}
