import { type Plugin, verifyPlugins } from "@vklint/core";
import { allPlugins } from "@vklint/extensions";
import { type CheckOptions, type FileReport, ReportBuilder } from "./file_report.ts";
import { causeOf } from "./files.ts";
import type { Input } from "./input.ts";
import { readInto } from "./read.ts";
import { ReadError } from "./readers/reader.ts";

/** Our own plugins are verified by tests, which spares each run the time. */
const verified = new WeakSet<Plugin>(allPlugins);

function verifyOnce(plugins: readonly Plugin[]): void {
  if (plugins.every((plugin) => verified.has(plugin))) return;
  verifyPlugins(plugins);
  for (const plugin of plugins) verified.add(plugin);
}

/**
 * Checks one recording, with all plugins by default. Input that cannot be read gives a report that says why.
 *
 * @param input A path, `-` for standard input, or the bytes themselves, whole or as a stream.
 * @param options What to check, and how to follow or stop the work.
 * @returns The findings, also those made before any damage or interruption.
 * @throws {TypeError} If the plugins cannot be loaded together, or `input` is of another type.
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
  const { signal, name = path, plugins = allPlugins } = options;
  verifyOnce(plugins);
  const builder = new ReportBuilder(name, { ...options, plugins });
  const reading = readInto(builder, input, { ...options, onFormat: (format) => builder.report.format = format });
  try {
    return builder.finish(await reading);
  } catch (error) {
    if (signal?.aborted) return builder.finish("cut-off", `The check was stopped after ${builder.report.calls} calls`);
    return builder.finish("unreadable", error instanceof ReadError ? error.message : `Cannot read: ${causeOf(error)}`);
  }
}
