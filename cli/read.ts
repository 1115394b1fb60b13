import type { CheckOptions } from "./file_report.ts";
import { type Input, readInput, siblingsOf } from "./input.ts";
import { readRecording } from "./readers/detect.ts";
import type { Sink } from "./readers/reader.ts";

/** Throws at once for a value that is no input, which is the caller's mistake and not the recording's. */
export function readInto(
  sink: Sink,
  input: Input,
  options: Pick<CheckOptions, "signal" | "onProgress"> & { readonly onFormat: (format: string) => void },
): Promise<"complete" | "cut-off"> {
  const isPath = typeof input === "string";
  if (!isPath && !(input instanceof Uint8Array) && !(Symbol.asyncIterator in Object(input))) {
    throw new TypeError("Cannot read the input: give a path, a Uint8Array, or a stream of them");
  }
  const { signal, onFormat } = options;
  const readSibling = isPath && input !== "-" ? siblingsOf(input) : undefined;
  return readRecording(readInput(input, options), sink, { readSibling, onFormat, signal });
}

/**
 * Reads a recording of any format without checking it, for tools of your own. Handles stay as they were recorded.
 *
 * @param input A path, `-` for standard input, or the bytes themselves, whole or as a stream.
 * @param sink Takes what is found. It needs only the methods that you want.
 * @returns The format that was detected, and whether the recording was whole.
 * @throws {ReadError} If it is no recording, or is damaged so that the rest cannot be read.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { read } from "@vklint/cli";
 *
 * const commands: string[] = [];
 * const script = new TextEncoder().encode(`{"vkDeviceWaitIdle": {"device": 1}}`);
 * const { format } = await read(script, { call: ({ command }) => commands.push(command) });
 * assert.deepEqual([format, commands], ["script", ["vkDeviceWaitIdle"]]);
 * ```
 */
export async function read(
  input: Input,
  sink: Partial<Sink>,
): Promise<{ format: string; status: "complete" | "cut-off" }> {
  let format = "";
  const whole: Sink = {
    call: (call) => sink.call?.(call),
    undecoded: (command, place) => sink.undecoded?.(command, place),
    unmodeled: (command, index, dispatcher) => sink.unmodeled?.(command, index, dispatcher),
    gap: (index) => sink.gap?.(index),
    beginSetup: (index) => sink.beginSetup?.(index),
    endSetup: () => sink.endSetup?.(),
    describeHardware: (physicalDevice, facts) => sink.describeHardware?.(physicalDevice, facts),
    note: (text) => sink.note?.(text),
  };
  const status = await readInto(whole, input, { onFormat: (name) => format = name });
  return { format, status };
}
