import { MAX_BLOCK_BYTES } from "../limits.ts";
import type { Cursor } from "./cursor.ts";
import { decodeLz4, LZ4_SLACK } from "./lz4.ts";

/** By the value of the header's compression option. */
export const COMPRESSIONS = ["none", "LZ4", "zlib", "zstd"] as const;

export type Compression = typeof COMPRESSIONS[number];

/** One byte of LZ4 never stands for more than this many. */
const LZ4_BEST_RATIO = 255;

export class Inflater {
  readonly #compression: Compression;
  #scratch = new Uint8Array(1 << 16);

  constructor(compression: Compression) {
    this.#compression = compression;
  }

  /** Decompresses the rest of `from` to `size` bytes, and points `to` at them until the next call. */
  inflate(from: Cursor, size: number, to: Cursor): Cursor {
    if (size > MAX_BLOCK_BYTES) throw new RangeError(`it claims ${size} bytes, past the limit of ${MAX_BLOCK_BYTES}`);
    if (this.#compression === "LZ4") {
      if (size > from.left * LZ4_BEST_RATIO) throw new RangeError(`it claims ${size} bytes from ${from.left} of LZ4`);
      if (size + LZ4_SLACK > this.#scratch.length) this.#scratch = new Uint8Array(size + LZ4_SLACK);
      return decodeLz4(from, to.over(this.#scratch, 0, size));
    }
    if (this.#compression === "none") throw new RangeError("it is compressed, in a file that names no compression");
    // Loaded late, as it would double the start-up time of the usual LZ4 capture.
    const zlib = process.getBuiltinModule("node:zlib");
    const decompress = this.#compression === "zlib" ? zlib.inflateSync : zlib.zstdDecompressSync;
    const bytes = decompress(from.take(from.left), {
      maxOutputLength: Math.max(size, 1),
      chunkSize: chunkSizeFor(size),
    });
    if (bytes.length !== size) throw new RangeError(`it decompresses to ${bytes.length} bytes, not ${size}`);
    return to.over(new Uint8Array(bytes.buffer, bytes.byteOffset, size), 0, size);
  }
}

function chunkSizeFor(size: number): number {
  return Math.min(Math.max(size + 1, 64), 1 << 20);
}
