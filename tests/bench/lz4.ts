// Times the capture reader's own LZ4 decoder beside two npm packages, on the compressed calls of one capture.
import lz4js from "lz4js";
import lz4Wasm from "lz4-wasm-nodejs";
import { Cursor } from "../../cli/readers/gfxr/cursor.ts";
import { decodeLz4 } from "../../cli/readers/gfxr/lz4.ts";

const COMPRESSED_CALL = 0x8000_0004;
/** The block's size and type, then the call's id, thread and inflated size. */
const [HEADER_BYTES, DATA_OFFSET] = [12, 32];

type Decode = (start: number, end: number, size: number) => unknown;

function decodersOf(file: Uint8Array): Record<string, Decode> {
  const [from, to, output, prefixed] = [new Cursor(), new Cursor(), new Uint8Array(1 << 24), new Uint8Array(1 << 24)];
  const prefix = new DataView(prefixed.buffer);
  return {
    "vklint": (start, end, size) => decodeLz4(from.over(file, start, end), to.over(output, 0, size)),
    "lz4js": (start, end) => lz4js.decompressBlock(file, output, start, end - start, 0),
    "lz4-wasm-nodejs": (start, end, size) => {
      prefix.setUint32(0, size, true);
      prefixed.set(file.subarray(start, end), 4);
      return lz4Wasm.decompress(prefixed.subarray(0, 4 + end - start));
    },
  };
}

function secondsFor(file: Uint8Array, decode: Decode): number {
  const view = new DataView(file.buffer);
  const begun = performance.now();
  for (let at = 16 + 8 * view.getUint32(12, true), end; at < file.length; at = end) {
    end = at + HEADER_BYTES + view.getUint32(at, true);
    if (view.getUint32(at + 8, true) === COMPRESSED_CALL) decode(at + DATA_OFFSET, end, view.getUint32(at + 24, true));
  }
  return (performance.now() - begun) / 1000;
}

/** The times of each decoder, by its name. */
export function timeLz4(capture: string, runs: number): [string, number[]][] {
  const file = Deno.readFileSync(capture);
  return Object.entries(decodersOf(file)).map((
    [name, decode],
  ) => [name, Array.from({ length: runs }, () => secondsFor(file, decode))]);
}
