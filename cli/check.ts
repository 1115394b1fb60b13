import { allPlugins } from "@vklint/extensions";
import { type CheckOptions, type FileReport, ReportBuilder } from "./file_report.ts";
import { causeOf } from "./files.ts";
import { type Input, readInput, siblingsOf } from "./input.ts";
import { readRecording } from "./readers/detect.ts";
import { ReadError } from "./readers/reader.ts";

/**
 * Checks one recording, with all plugins by default. Input that cannot be read gives a report that says why.
 *
 * @param input A path, `-` for standard input, or the bytes themselves, whole or as a stream.
 * @param options What to check, and how to follow or stop the work.
 * @returns The findings, also those made before any damage or interruption.
 * @throws {TypeError} If the plugins cannot be loaded together.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { check } from "@vklint/cli";
 *
 * const script = `{"vkDestroyInstance": {"instance": "never created"}}`;
 * const { findings } = await check(new TextEncoder().encode(script), { name: "example" });
 * assert.equal(findings[0]?.vuid, "VUID-vkDestroyInstance-instance-parameter");
 * ```
 */
export async function check(input: Input, options: CheckOptions = {}): Promise<FileReport> {
  const path = typeof input === "string" ? input : "-";
  const { signal, name = path } = options;
  const builder = new ReportBuilder(name, { plugins: allPlugins, ...options });
  try {
    const status = await readRecording(readInput(input, options), builder, {
      readSibling: path === "-" ? undefined : siblingsOf(path),
      onFormat: (format) => builder.report.format = format,
      signal,
    });
    return builder.finish(status);
  } catch (error) {
    if (signal?.aborted) return builder.finish("cut-off", `The check was stopped after ${builder.report.calls} calls`);
    return builder.finish("unreadable", error instanceof ReadError ? error.message : `Cannot read: ${causeOf(error)}`);
  }
}
