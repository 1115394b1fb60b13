import { ReadError } from "./reader.ts";

const OUTPUT_CHUNK_BYTES = 1 << 16;

/**
 * Hands each piece of decompressed data to `take`, and returns whether the compressed data was whole.
 * Nothing is queued in between, so memory is bounded at any ratio and an error loses nothing before it.
 */
export async function decompress(
  compression: "gzip" | "zstd",
  head: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  take: (chunk: Uint8Array) => void,
): Promise<boolean> {
  const zlib = process.getBuiltinModule("node:zlib");
  const options = { chunkSize: OUTPUT_CHUNK_BYTES };
  const stream = compression === "gzip" ? zlib.createGunzip(options) : zlib.createZstdDecompress(options);
  let refusal: unknown;
  let damage: (Error & { code?: string }) | undefined;
  let wake = () => {};
  stream.on("error", (error) => damage = error);
  stream.on("close", () => wake());
  stream.on("data", (chunk: Uint8Array) => {
    try {
      // A Node buffer's `slice` does not copy, which readers rely on.
      if (!stream.destroyed) take(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length));
    } catch (error) {
      refusal = error;
      stream.destroy();
    }
  });
  const until = (start: (done: () => void) => void) =>
    new Promise<void>((resolve) => stream.destroyed ? resolve() : start(wake = resolve));
  try {
    await until((done) => stream.write(head, done));
    for await (const chunk of rest) {
      if (stream.destroyed) break;
      await until((done) => stream.write(chunk, done));
    }
    await until(() => stream.end());
    damage ??= stream.errored ?? undefined;
  } finally {
    stream.destroy();
  }
  if (refusal) throw refusal;
  if (damage && !/unexpected end/i.test(damage.message)) {
    throw new ReadError(`The ${compression} data is damaged after byte ${stream.bytesWritten}: ${damage.message}`);
  }
  return !damage;
}
