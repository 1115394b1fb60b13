import type { SiblingReader } from "./readers/gfxr/mod.ts";

const CHUNK_BYTES = 1 << 18;

/** The bytes of a file from an offset on. Each chunk is valid until the next is asked for. */
export function* chunksOf(path: string, offset = 0): Generator<Uint8Array> {
  using file = Deno.openSync(path);
  if (offset > 0) file.seekSync(offset, Deno.SeekMode.Start);
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let length; (length = file.readSync(buffer));) yield buffer.subarray(0, length);
}

export function siblingsOf(path: string): SiblingReader {
  const folder = path.replace(/[^/\\]*$/, "");
  return (name, offset) => chunksOf(folder + name, offset);
}
