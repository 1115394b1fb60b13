import { type Call, parseScriptCall } from "@vklint/core";
import { ReadError, type Sink } from "../reader.ts";
import { JsonRecords, type RecordHandler } from "../text/json_records.ts";
import { countLines, cutOffNote, type TextFormat } from "../text/text_format.ts";

/** The fewest digits of an integer that `JSON.parse` may round. */
const LONG_NUMBER = /\d{16}/;

/** Reads a call script. A person wrote it, so a slip stops the check instead of being passed over. */
export class ScriptReader implements TextFormat, RecordHandler {
  readonly opening = /\{\s*"vk/y;
  readonly trustsLayout = false;
  readonly #records: JsonRecords = new JsonRecords(this);
  readonly #sink: Sink;
  #index = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  push(text: string): void {
    this.#records.push(text);
  }

  end(): "complete" | "cut-off" {
    const rest = this.#records.end();
    const { line, isInArray } = this.#records;
    // A line that was ended is a typing slip, where one that just stops was cut.
    if (/^.*[^\s{[,:][ \t]*\n\s*$/.test(rest)) this.record(undefined, rest.trimEnd(), line);
    if (!rest && !isInArray) return "complete";
    this.#sink.note(cutOffNote(line));
    return "cut-off";
  }

  record(parsed: unknown, text: string, line: number): void {
    let call: Call;
    try {
      const written = parsed === undefined || LONG_NUMBER.test(text) ? parseExactly(text, line) : parsed;
      call = parseScriptCall(written, { index: this.#index++, line });
    } catch (error) {
      throw error instanceof ReadError ? error : new ReadError(`Line ${line}: ${(error as Error).message}`);
    }
    this.#sink.call(call);
  }

  stray(text: string, line: number): void {
    if (/^(\/\/|#|\s*$)/.test(text)) return;
    throw new ReadError(`Line ${line}: Expected a call such as {"vkQueueWaitIdle": {…}}, found ${text.slice(0, 40)}`);
  }
}

function parseExactly(text: string, line: number): unknown {
  try {
    return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) => {
      const isRounded = typeof value === "number" && !Number.isSafeInteger(value) && /^-?\d+$/.test(context!.source!);
      return isRounded ? BigInt(context!.source!) : value;
    });
  } catch (error) {
    const [cause, position] = (error as Error).message.split(/(?: in JSON)? at position (\d+)/);
    throw new ReadError(`Line ${line + countLines(text, 0, Number(position ?? 0))}: This is not valid JSON: ${cause}`);
  }
}
