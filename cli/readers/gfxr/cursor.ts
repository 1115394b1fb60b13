import { toU64, type U64, vk } from "@vklint/core";

const utf8 = new TextDecoder();
const TWO_TO_32 = 2 ** 32;
const SAFE_HIGH_WORDS = 2 ** 21;
const ALL_ONES = vk.VK_WHOLE_SIZE;
/** Below this length, building an ASCII string by hand beats the call into the decoder. */
const SHORT_STRING = 24;

/** A position in little-endian bytes. Numbers are read without a check, so callers check `left` when done. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;
  end = 0;
  depth = 0;
  /** Use the layouts of older writers, where they differ. */
  legacy = false;

  over(bytes: Uint8Array, at: number, end: number): this {
    if (bytes !== this.bytes) {
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    }
    this.at = at;
    this.end = end;
    this.depth = 0;
    return this;
  }

  get left(): number {
    return this.end - this.at;
  }

  /** Moves on, and returns where it was. */
  skip(length: number): number {
    const { at } = this;
    this.at = at + length;
    return at;
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  f32(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  u64(): U64 {
    const at = this.skip(8);
    const low = this.view.getUint32(at, true);
    const high = this.view.getUint32(at + 4, true);
    if (high === 0) return low;
    if (high < SAFE_HIGH_WORDS) return high * TWO_TO_32 + low;
    return (high & low) === -1 ? ALL_ONES : this.view.getBigUint64(at, true);
  }

  i64(): U64 {
    return toU64(this.view.getBigInt64(this.skip(8), true));
  }

  /** A length or count. It need not be exact above 2^53, as it is refused long before. */
  size(): number {
    const at = this.skip(8);
    const low = this.view.getUint32(at, true);
    const high = this.view.getUint32(at + 4, true);
    return high === 0 ? low : high * TWO_TO_32 + low;
  }

  /** Throws unless this many bytes are left. */
  need(length: number): void {
    if (length > this.left) {
      throw new RangeError(`it claims ${length} more bytes, and ${Math.max(this.left, 0)} are left`);
    }
  }

  take(length: number): Uint8Array {
    this.need(length);
    return this.bytes.subarray(this.skip(length), this.at);
  }

  text(length: number): string {
    this.need(length);
    const { bytes, at } = this;
    let text = "";
    while (length < SHORT_STRING && text.length < length && bytes[at + text.length]! < 0x80) {
      text += String.fromCharCode(bytes[at + text.length]!);
    }
    this.at += length;
    return text.length === length ? text : utf8.decode(bytes.subarray(at, at + length));
  }
}
