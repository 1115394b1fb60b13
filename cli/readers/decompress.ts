import type { Transform } from "node:stream";
import { ReadError } from "./reader.ts";
import { ZstdFrames } from "./zstd_frames.ts";

type Take = (chunk: Uint8Array) => void;

const OPTIONS = { chunkSize: 1 << 16 };

/**
 * Hands each piece of decompressed data to `take`, and returns whether the compressed data was whole.
 * Nothing is queued in between, so memory is bounded at any ratio and an error loses nothing before it.
 */
export async function decompress(
  compression: "gzip" | "zstd",
  chunks: AsyncIterable<Uint8Array>,
  take: Take,
): Promise<boolean> {
  const frames = compression === "zstd" ? new ZstdFrames() : undefined;
  let decoder: Decoder | undefined;
  let offset = 0;
  try {
    for await (let chunk of chunks) {
      while (chunk.length > 0) {
        const length = frames?.take(chunk) ?? chunk.length;
        decoder ??= new Decoder(compression, offset, take);
        await decoder.write(chunk.subarray(0, length));
        chunk = chunk.subarray(length);
        offset += length;
        if (!frames || frames.isInsideFrame) continue;
        await decoder.end();
        decoder = undefined;
      }
    }
    return !decoder || await decoder.end() && !frames;
  } finally {
    decoder?.close();
  }
}

/** One of Node's decoding streams, driven a write at a time. */
class Decoder {
  readonly #stream: Transform;
  #failure: unknown;
  #isCutOff = false;
  #wake = () => {};

  constructor(compression: "gzip" | "zstd", offset: number, take: Take) {
    const zlib = process.getBuiltinModule("node:zlib");
    const stream = this.#stream = compression === "gzip"
      ? zlib.createGunzip(OPTIONS)
      : zlib.createZstdDecompress(OPTIONS);
    stream.on("close", () => this.#wake());
    stream.on("error", ({ message }) => {
      if (/unexpected end/i.test(message)) this.#isCutOff = true;
      else {this.#failure ??= new ReadError(
          `The ${compression} data is damaged after byte ${offset + stream.bytesWritten}: ${message}`,
        );}
    });
    stream.on("data", (chunk: Uint8Array) => {
      try {
        // Readers rely on `slice` making a copy, which that of a Node buffer does not.
        if (!stream.destroyed) take(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length));
      } catch (error) {
        this.#failure = error;
        stream.destroy();
      }
    });
  }

  async write(chunk: Uint8Array): Promise<void> {
    await this.#until((done) => this.#stream.write(chunk, (error) => error || this.#stream.destroyed || done()));
  }

  /** Returns whether the decoder takes the data for whole. */
  async end(): Promise<boolean> {
    await this.#until(() => this.#stream.end());
    return !this.#isCutOff;
  }

  close(): void {
    this.#stream.destroy();
  }

  async #until(start: (done: () => void) => void): Promise<void> {
    if (!this.#stream.closed) await new Promise<void>((resolve) => start(this.#wake = resolve));
    if (this.#failure) throw this.#failure;
  }
}
