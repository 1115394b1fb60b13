// Where the bytes of a recording come from: files, folders, standard input and streams.
import type { CheckOptions } from "./file_report.ts";
import type { SiblingReader } from "./readers/gfxr/mod.ts";
import { ReadError } from "./readers/reader.ts";

/** A recording: its path, `-` for standard input, or its bytes, whole or as a stream. */
export type Input = string | Uint8Array | AsyncIterable<Uint8Array>;

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 1 << 18;
const AHEAD_BYTES = 1 << 21;
const WORTH_READING_AHEAD = 4 * AHEAD_BYTES;
/** How long to work before the event loop gets a turn, in which it can deliver Ctrl-C. */
const TURN_MILLISECONDS = 200;

/** The bytes of an input, each chunk valid until the next is asked for. Throws once the signal is aborted. */
export async function* readInput(
  input: Input,
  { signal, onProgress }: Pick<CheckOptions, "signal" | "onProgress"> = {},
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  const { chunks, size } = await open(input, signal);
  let bytesRead = 0;
  let lastTurn = Date.now();
  for await (const chunk of chunks) {
    if (!(chunk instanceof Uint8Array)) throw new TypeError("The stream must give its bytes as Uint8Array");
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      const piece = chunk.subarray(at, at + CHUNK_BYTES);
      yield piece;
      bytesRead += piece.length;
      onProgress?.(bytesRead, size);
      if (signal && Date.now() - lastTurn >= TURN_MILLISECONDS) {
        await new Promise((resolve) => setTimeout(resolve));
        lastTurn = Date.now();
      }
      signal?.throwIfAborted();
    }
  }
}

async function open(input: Input, signal: AbortSignal | undefined): Promise<{ chunks: Chunks; size: number | null }> {
  if (input instanceof Uint8Array) return { chunks: [input], size: input.length };
  let stream = input === "-" ? Deno.stdin.readable : input;
  if (typeof stream === "string") {
    const { isFile, isDirectory, size } = Deno.statSync(stream);
    if (isDirectory) {
      // If it cannot be listed, that is the cause to give.
      Array.from(Deno.readDirSync(stream));
      throw new ReadError("This is a folder: name a recording, or a folder that holds one");
    }
    if (isFile) return { chunks: size > WORTH_READING_AHEAD ? chunksReadAhead(stream) : chunksOf(stream), size };
    stream = (await Deno.open(stream)).readable;
  }
  if (!signal) return { chunks: stream, size: null };
  // A pipe ends the wait for a stream that has gone silent.
  const readable = stream instanceof ReadableStream ? stream : ReadableStream.from(stream);
  const through = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => signal.addEventListener("abort", () => controller.error(signal.reason), { once: true }),
    // The source may reuse its buffer, while the pipe reads ahead.
    transform: (chunk, controller) => controller.enqueue(chunk instanceof Uint8Array ? new Uint8Array(chunk) : chunk),
  });
  return { chunks: readable.pipeThrough(through), size: null };
}

function* chunksOf(path: string, offset = 0): Generator<Uint8Array> {
  using file = Deno.openSync(path);
  if (offset > 0) file.seekSync(offset, Deno.SeekMode.Start);
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let length; (length = file.readSync(buffer));) yield buffer.subarray(0, length);
}

/** Another thread reads the next chunk while this one is checked. */
async function* chunksReadAhead(path: string): AsyncGenerator<Uint8Array> {
  using file = Deno.openSync(path);
  let [ready, ahead] = [new Uint8Array(AHEAD_BYTES), new Uint8Array(AHEAD_BYTES)];
  let reading = file.read(ahead);
  try {
    for (let length; (length = await reading);) {
      [ready, ahead] = [ahead, ready];
      reading = file.read(ahead);
      yield ready.subarray(0, length);
    }
  } finally {
    // If the reader stopped early, what lies ahead no longer matters.
    await reading.catch(() => {});
  }
}

/** Reads the files that a capture includes. A link cannot lead out of the capture's folder. */
export function siblingsOf(path: string): SiblingReader {
  const folderOf = (file: string) => file.replace(/[^/\\]*$/, "");
  return (name, offset) => {
    const sibling = Deno.realPathSync(folderOf(path) + name);
    const isBeside = Deno.realPathSync(folderOf(sibling)) === Deno.realPathSync(folderOf(path) || ".") ||
      folderOf(sibling) === folderOf(Deno.realPathSync(path));
    if (!isBeside || !Deno.statSync(sibling).isFile) throw new Error("it is not a plain file in the capture's folder");
    return chunksOf(sibling, offset);
  };
}

/**
 * Replaces each folder with the recordings in it and below it, sorted by path. Every other path stays, and so
 * does a folder with no recording, for `check` to report.
 */
export async function expandFolders(paths: readonly string[]): Promise<string[]> {
  const expanded: string[][] = [];
  for (const path of paths) {
    const found = isFolder(path) ? await (await import("./folders.ts")).recordingsIn(path) : [];
    expanded.push(found.length > 0 ? found : [path]);
  }
  return expanded.flat();
}

function isFolder(path: string): boolean {
  try {
    return path !== "-" && Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}
