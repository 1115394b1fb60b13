import { ApiDumpJsonReader } from "../api_dump/json.ts";
import { ApiDumpTextReader } from "../api_dump/text.ts";
import { ConvertReader } from "../convert/mod.ts";
import { MAX_PREAMBLE_LENGTH } from "../limits.ts";
import { type Reader, ReadError, type Sink } from "../reader.ts";
import { ScriptReader } from "../script/mod.ts";
import { Characters } from "./characters.ts";
import { PrefixFilter, withoutPrefixes } from "./line_prefixes.ts";
import type { TextFormat } from "./text_format.ts";

/** The format whose mark comes first in the text wins, as any of them can quote another in a string. */
const FORMATS: readonly { name: string; mark: RegExp; open(sink: Sink): TextFormat }[] = [
  {
    name: "convert-json",
    mark: /"source-path"\s*:\s*"|"(vkFunc|function)"\s*:\s*\{\s*"name"\s*:\s*"vk/,
    open: (sink) => new ConvertReader(sink),
  },
  {
    name: "api-dump-json",
    mark: /"apiCalls"\s*:|"name"\s*:\s*"vk[A-Z]\w+",\s*"(thread|time|returnType)"\s*:\s*"/,
    open: (sink) => new ApiDumpJsonReader(sink),
  },
  {
    name: "api-dump-text",
    mark: /\bvk[A-Z]\w{1,100}\([\w, ]{1,400}\) returns (void|Vk|uint|PFN)/,
    open: (sink) => new ApiDumpTextReader(sink),
  },
  {
    name: "script",
    mark: /\{\s*("(return|thread)"\s*:[^,{}]{1,60},\s*){0,2}"[vV]k(?!Func")[A-Za-z]\w*"\s*:/,
    open: (sink) => new ScriptReader(sink),
  },
  {
    name: "api-dump-html",
    mark: /<title>Vulkan API Dump|<details class=['"](fn|frm)['"]/,
    open: refusing("This is an api_dump in HTML, which vklint cannot read: record with output_format text or json"),
  },
  {
    name: "api-dump-text",
    mark: /^t\{\d+\} (f\{\d+\} )?vk[A-Z]/m,
    open: refusing("This is an api_dump log from before SDK 1.0.33: record it again with a newer SDK"),
  },
];
/** Longer than any mark, so that one that straddles two chunks is found. */
const OVERLAP = 1024;

function refusing(message: string): () => never {
  return () => {
    throw new ReadError(message);
  };
}

/** Reads any of the text formats, holding the text until a mark shows which it is. */
export class TextReader implements Reader {
  readonly #sink: Sink;
  readonly #onFormat: (name: string) => void;
  readonly #characters = new Characters();
  #preamble = "";
  #tail = "";
  #format: TextFormat | undefined;

  constructor(sink: Sink, onFormat: (name: string) => void) {
    this.#sink = sink;
    this.#onFormat = onFormat;
  }

  push(chunk: Uint8Array): void {
    this.#take(this.#characters.decode(chunk));
  }

  end(): "complete" | "cut-off" {
    this.#take(this.#characters.decode(new Uint8Array(), true));
    if (!this.#format) throw unrecognized(this.#preamble);
    return this.#format.end();
  }

  #take(text: string): void {
    if (this.#format) return this.#format.push(text);
    this.#preamble += text;
    const recent = this.#tail + text;
    this.#tail = recent.slice(-OVERLAP);
    const sample = withoutPrefixes(recent);
    const spaced = sample.replaceAll("\xa0", " ");
    const [first] = FORMATS.map((format) => ({ format, at: spaced.search(format.mark) }))
      .filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
    if (!first) {
      if (this.#preamble.length > MAX_PREAMBLE_LENGTH) throw unrecognized(this.#preamble);
      return;
    }
    this.#onFormat(first.format.name);
    const format = first.format.open(this.#sink);
    // JSON may be one endless line, so it is split into lines only when it has to be.
    const isLines = sample.length < recent.length || format instanceof ApiDumpTextReader;
    this.#format = isLines ? new PrefixFilter(format) : format;
    this.#format.push(this.#preamble);
    this.#preamble = this.#tail = "";
  }
}

function unrecognized(text: string): ReadError {
  if (!/\S/.test(text)) return new ReadError("The file is empty: check that the layer was enabled, and record again");
  if (/^\s*<(!doctype html|html)/i.test(text)) {
    return new ReadError("This is an HTML page: for an api_dump, record with output_format text or json");
  }
  const searched = text.length > MAX_PREAMBLE_LENGTH ? ` in its first ${MAX_PREAMBLE_LENGTH} characters` : "";
  return new ReadError(
    `This file has no Vulkan calls${searched}: give a .gfxr capture, its JSON, an api_dump log or a call script`,
  );
}
