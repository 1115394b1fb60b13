import type { Reader, Sink } from "../reader.ts";
import { ScriptReader } from "../script/mod.ts";
import { Characters } from "./characters.ts";

/** Reads any of the text formats. */
export class TextReader implements Reader {
  readonly #characters = new Characters();
  readonly #format: ScriptReader;

  constructor(sink: Sink, onFormat: (name: string) => void) {
    this.#format = new ScriptReader(sink);
    onFormat("script");
  }

  push(chunk: Uint8Array): void {
    this.#format.push(this.#characters.decode(chunk));
  }

  end(): "complete" | "cut-off" {
    this.#format.push(this.#characters.decode(new Uint8Array(), true));
    return this.#format.end();
  }
}
