import { GfxrReader, isGfxr, type SiblingReader } from "./gfxr/mod.ts";
import { type Reader, ReadError, type Sink } from "./reader.ts";

/** Chooses a reader by the first bytes of a recording. */
export function readerFor(
  head: Uint8Array,
  sink: Sink,
  readSibling?: SiblingReader,
): { format: string; reader: Reader } {
  if (isGfxr(head)) return { format: "gfxr", reader: new GfxrReader(sink, readSibling) };
  throw new ReadError(head.length === 0 ? "The file is empty" : "This is not a recording of Vulkan calls");
}
