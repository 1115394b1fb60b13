// Nearly all blocks of a capture are a few dozen bytes, where the cost of entering a codec outweighs its
// throughput. So this decoder works in place on the caller's buffers, and allocates nothing.
import type { Cursor } from "./cursor.ts";

/** Copies go eight bytes at a time, so the target needs this much room past its end. */
export const LZ4_SLACK = 8;
const MIN_MATCH = 4;
const LENGTH_CONTINUES = 15;

/** Decodes the raw LZ4 block in the rest of `from` so that it fills `to` exactly, or throws. */
export function decodeLz4(from: Cursor, to: Cursor): Cursor {
  const { bytes: source, view: input, end } = from;
  const { bytes: target, view: output, end: size } = to;
  const lastWideRead = source.length - LZ4_SLACK;
  let at = from.at;
  let out = 0;
  while (at < end) {
    const token = source[at++]!;
    let length = token >> 4;
    if (length === LENGTH_CONTINUES) {
      for (let more = 255; more === 255 && at < end; length += more) more = source[at++]!;
    }
    if (at + length > end || out + length > size) break;
    if (at + length > lastWideRead) target.set(source.subarray(at, at + length), out);
    else {
      for (let i = 0; i < length; i += 8) {
        output.setInt32(out + i, input.getInt32(at + i, true), true);
        output.setInt32(out + i + 4, input.getInt32(at + i + 4, true), true);
      }
    }
    at += length;
    out += length;
    if (at + 2 > end) {
      if (at === end && out === size) return to;
      break;
    }

    const distance = input.getUint16(at, true);
    at += 2;
    length = token & LENGTH_CONTINUES;
    if (length === LENGTH_CONTINUES) {
      for (let more = 255; more === 255 && at < end; length += more) more = source[at++]!;
    }
    const stop = out + length + MIN_MATCH;
    if (distance === 0 || distance > out || stop > size) break;
    if (distance >= 4) {
      for (; out < stop; out += 4) output.setInt32(out, output.getInt32(out - distance, true), true);
    } else for (; out < stop; out++) target[out] = target[out - distance]!;
    out = stop;
  }
  throw new RangeError("its LZ4 data is damaged");
}
