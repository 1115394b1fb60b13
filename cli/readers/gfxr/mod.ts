import { joined, startsWith } from "../bytes.ts";
import { noCallsError, type Reader, ReadError, type Sink } from "../reader.ts";
import { Blocks, type SiblingReader } from "./blocks.ts";
import { Cursor } from "./cursor.ts";
import { Framer } from "./framer.ts";
import { COMPRESSIONS, Inflater } from "./inflate.ts";

export type { SiblingReader };

const FIXED_HEADER_BYTES = 16;
const MOST_OPTIONS = 256;
const COMPRESSION_OPTION = 1;

/** Whether a file that starts with these bytes is a GFXReconstruct capture. */
export function isGfxr(head: Uint8Array): boolean {
  return startsWith(head, "GFXR");
}

/** Reads a GFXReconstruct capture. */
export class GfxrReader implements Reader {
  readonly #sink: Sink;
  readonly #readSibling: SiblingReader | undefined;
  #header = new Uint8Array(0);
  #body: { framer: Framer; blocks: Blocks } | undefined;

  /** `readSibling` opens the `.gfxa` files that a trimmed capture may refer to. */
  constructor(sink: Sink, readSibling?: SiblingReader) {
    this.#sink = sink;
    this.#readSibling = readSibling;
  }

  /** Takes the next bytes. */
  push(chunk: Uint8Array): void {
    if (this.#body) return this.#body.framer.push(chunk);
    const bytes = joined(this.#header, chunk);
    this.#readHeader(new Cursor().over(bytes, 4, bytes.length));
    if (!this.#body) this.#header = new Uint8Array(bytes);
  }

  /** Takes the end of the input. */
  end(): "complete" | "cut-off" {
    if (!this.#body) throw new ReadError(`The capture ends inside its header, at byte ${this.#header.length}`);
    const { framer, blocks } = this.#body;
    if (blocks.vulkanCalls === 0) throw noCallsError(blocks.otherCalls > 0);
    if (framer.isInsideBlock) {
      this.#sink.note(`The file is cut off at byte ${framer.end}; all whole blocks before that were checked`);
    }
    return framer.isInsideBlock ? "cut-off" : "complete";
  }

  #readHeader(cursor: Cursor): void {
    if (cursor.end < FIXED_HEADER_BYTES) return;
    const [major, minor, options] = [cursor.u32(), cursor.u32(), cursor.u32()];
    if (major !== 0) {
      throw new ReadError(`The capture has format version ${major}.${minor}, which is newer than vklint`);
    }
    if (options > MOST_OPTIONS) throw new ReadError(`The header is damaged: at byte 12 it claims ${options} options`);
    if (cursor.left < options * 8) return;
    const values = new Map(Array.from({ length: options }, () => [cursor.u32(), cursor.u32()]));
    const code = values.get(COMPRESSION_OPTION) ?? 0;
    const compression = COMPRESSIONS[code];
    if (!compression) throw new ReadError(`The header names the unknown compression ${code}`);
    const blocks = new Blocks(this.#sink, new Inflater(compression), this.#readSibling);
    this.#body = { blocks, framer: new Framer(blocks, cursor.at) };
    this.#header = new Uint8Array(0);
    this.#body.framer.push(cursor.take(cursor.left));
  }
}
