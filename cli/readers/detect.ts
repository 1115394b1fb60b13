// Chooses a reader by content. Only the reader of captures is loaded up front, to keep their start-up short.
import { joined, startsWith } from "./bytes.ts";
import { GfxrReader, isGfxr, type SiblingReader } from "./gfxr/mod.ts";
import { type Reader, ReadError, type Sink } from "./reader.ts";

interface ReadOptions {
  readonly readSibling?: SiblingReader | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Called once the format is known, before any call is read. */
  readonly onFormat: (format: string) => void;
}

type TextModule = typeof import("./text/mod.ts");

const SIGNATURE_BYTES = 4;
const REFUSALS = [
  ["RDOC", "This is a RenderDoc capture, which vklint cannot read: record with GFXReconstruct or api_dump"],
  ["PK\x03\x04", "This is a zip archive: unpack it first"],
  ["7z\xbc\xaf", "This is a 7-Zip archive: unpack it first"],
  ["Rar!", "This is a RAR archive: unpack it first"],
  ["\xfd7zX", "This is compressed with xz: unpack it, or use gzip or zstd"],
  ["BZh", "This is compressed with bzip2: unpack it, or use gzip or zstd"],
  ["\x04\x22\x4d\x18", "This is compressed with lz4: unpack it, or use gzip or zstd"],
] as const;

/** Reads a recording of any format, compressed or not, into a sink. */
export async function readRecording(
  chunks: AsyncGenerator<Uint8Array>,
  sink: Sink,
  options: ReadOptions,
): Promise<"complete" | "cut-off"> {
  try {
    let head: Uint8Array = new Uint8Array();
    for (let next; head.length < SIGNATURE_BYTES && !(next = await chunks.next()).done;) {
      head = joined(head, next.value);
      if (head.length < SIGNATURE_BYTES) head = new Uint8Array(head);
    }
    const reader = new AnyReader(sink, options, isGfxr(head) ? null : await import("./text/mod.ts"));
    const compression = compressionOf(head);
    if (!compression) {
      reader.push(head);
      for await (const chunk of chunks) reader.push(chunk);
      return reader.end();
    }
    const { decompress } = await import("./decompress.ts");
    let isEmpty = true;
    const isWhole = await decompress(compression, preceded(head, chunks), (chunk) => {
      options.signal?.throwIfAborted();
      isEmpty = false;
      reader.push(chunk);
    });
    if (isWhole) return reader.end();
    if (isEmpty) throw new ReadError(`The ${compression} data is cut off before any of it can be unpacked`);
    sink.note(`The ${compression} data is cut off; all before that was checked`);
    reader.end();
    return "cut-off";
  } finally {
    await chunks.return(undefined);
  }
}

/** The format of a recording, read no further than it takes to tell; null if it is none. */
export async function formatOf(chunks: AsyncGenerator<Uint8Array>): Promise<string | null> {
  let found: string | null = null;
  const onFormat = (format: string) => {
    found = format;
    throw new ReadError("No more is needed");
  };
  try {
    await readRecording(chunks, { note() {} } as unknown as Sink, { onFormat });
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
  }
  return found;
}

async function* preceded(head: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield head;
  yield* rest;
}

function compressionOf(head: Uint8Array): "gzip" | "zstd" | null {
  if (startsWith(head, "\x1f\x8b")) return "gzip";
  // The second is a frame without data, which parallel compressors put first.
  return startsWith(head, "\x28\xb5\x2f\xfd") || startsWith(head, "\x50\x2a\x4d\x18") ? "zstd" : null;
}

/** Holds the first bytes until they show which reader is needed. */
class AnyReader implements Reader {
  readonly #sink: Sink;
  readonly #options: ReadOptions;
  readonly #text: TextModule | null;
  #head: Uint8Array = new Uint8Array();
  #reader: Reader | undefined;

  constructor(sink: Sink, options: ReadOptions, text: TextModule | null) {
    this.#sink = sink;
    this.#options = options;
    this.#text = text;
  }

  push(chunk: Uint8Array): void {
    if (this.#reader) return this.#reader.push(chunk);
    const head = joined(this.#head, chunk);
    if (head.length < SIGNATURE_BYTES) this.#head = new Uint8Array(head);
    else this.#open(head);
  }

  end(): "complete" | "cut-off" {
    return (this.#reader ?? this.#open(this.#head)).end();
  }

  #open(head: Uint8Array): Reader {
    const refusal = REFUSALS.find(([signature]) => startsWith(head, signature))?.[1];
    if (refusal) throw new ReadError(refusal);
    if (compressionOf(head)) throw new ReadError("This is compressed twice: unpack it once");
    if (startsWith(head.subarray(257), "ustar")) throw new ReadError("This is a tar archive: unpack it first");
    const { onFormat, readSibling } = this.#options;
    if (isGfxr(head)) onFormat("gfxr");
    this.#reader = isGfxr(head)
      ? new GfxrReader(this.#sink, readSibling)
      : new this.#text!.TextReader(this.#sink, onFormat);
    this.#reader.push(head);
    return this.#reader;
  }
}
