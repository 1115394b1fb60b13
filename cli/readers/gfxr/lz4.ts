// Nearly all blocks of a capture are a few dozen bytes, where the cost of entering a codec outweighs its
// throughput. So this decoder works in place on the caller's buffers, and allocates nothing.

const MIN_MATCH = 4;
const LENGTH_CONTINUES = 15;
/** From this length on, a bulk copy beats a loop. */
const LONG_RUN = 64;

/** Decodes the raw LZ4 block `source[at..end)` into exactly the first `size` bytes of `target`, or throws. */
export function decodeLz4(source: Uint8Array, at: number, end: number, target: Uint8Array, size: number): void {
  let out = 0;
  while (at < end) {
    const token = source[at++]!;
    let length = token >> 4;
    if (length === LENGTH_CONTINUES) {
      do length += source[at]!; while (source[at++] === 255 && at < end);
    }
    if (!(at + length <= end && out + length <= size)) break;
    if (length >= LONG_RUN) {
      target.set(source.subarray(at, at += length), out);
      out += length;
    } else while (length-- > 0) target[out++] = source[at++]!;
    if (at === end && out === size) return;

    let from = out - (source[at]! | source[at + 1]! << 8);
    at += 2;
    length = token & LENGTH_CONTINUES;
    if (length === LENGTH_CONTINUES) {
      do length += source[at]!; while (source[at++] === 255 && at < end);
    }
    length += MIN_MATCH;
    if (!(from >= 0 && from < out && out + length <= size)) break;
    while (length-- > 0) target[out++] = target[from++]!;
  }
  throw new RangeError("its LZ4 data is damaged");
}
