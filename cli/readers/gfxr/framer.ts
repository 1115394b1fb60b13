import { MAX_BLOCK_BYTES, MAX_SKIPPED_BYTES } from "../limits.ts";
import { ReadError } from "../reader.ts";
import { Cursor } from "./cursor.ts";

const HEADER_BYTES = 12;
/** The id at the start of a body tells whether the rest is wanted. */
const ID_BYTES = 4;

/** Takes the blocks that a {@link Framer} finds. */
export interface BlockHandler {
  /** Whether the body of a block is needed, given its type and the first word of the body. */
  wants(type: number, id: number): boolean;
  /** Takes each block, with its body if wanted. */
  block(type: number, body: Cursor | null): void;
}

/** Splits bytes into blocks. Bodies that are not wanted, such as the contents of images, are never held. */
export class Framer {
  /** Where in the file the next block starts. */
  offset: number;
  readonly #handler: BlockHandler;
  readonly #cursor = new Cursor();
  readonly #body = new Cursor();
  readonly #mostBlocks: number;
  #blocks = 0;
  #buffer = new Uint8Array(0);
  #held = 0;
  #toSkip = 0;

  constructor(handler: BlockHandler, offset: number, mostBlocks = Infinity) {
    this.#handler = handler;
    this.offset = offset;
    this.#mostBlocks = mostBlocks;
  }

  get isDone(): boolean {
    return this.#blocks === this.#mostBlocks;
  }

  /** Where in the file the bytes so far end. */
  get end(): number {
    return this.offset + this.#held - this.#toSkip;
  }

  get isInsideBlock(): boolean {
    return this.#held > 0 || this.#toSkip > 0;
  }

  push(chunk: Uint8Array): void {
    const skipped = Math.min(this.#toSkip, chunk.length);
    this.#toSkip -= skipped;
    this.#append(chunk.subarray(skipped));
    const cursor = this.#cursor.over(this.#buffer, 0, this.#held);
    while (!this.isDone && this.#next(cursor)) this.#blocks++;
    this.#toSkip += Math.max(-cursor.left, 0);
    this.#held = Math.max(cursor.left, 0);
    if (cursor.at > 0 && this.#held > 0) this.#buffer.copyWithin(0, cursor.at, cursor.end);
  }

  #append(bytes: Uint8Array): void {
    const needed = this.#held + bytes.length;
    if (needed > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(needed, this.#buffer.length * 2));
      larger.set(this.#buffer.subarray(0, this.#held));
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.#held);
    this.#held = needed;
  }

  #admitLarge(size: number, wanted: boolean): void {
    const limit = wanted ? MAX_BLOCK_BYTES : MAX_SKIPPED_BYTES;
    if (size > limit) {
      throw new ReadError(`The block at byte ${this.offset} claims ${size} bytes, past the limit of ${limit}`);
    }
  }

  #next(cursor: Cursor): boolean {
    if (cursor.left < HEADER_BYTES) return false;
    const start = cursor.at;
    const size = cursor.size();
    // Signed, as the bit that marks compression would take it out of the small integers.
    const type = cursor.i32();
    const hasId = cursor.left >= Math.min(size, ID_BYTES);
    const wanted = hasId && size >= ID_BYTES && this.#handler.wants(type, cursor.view.getUint32(cursor.at, true));
    if (size > MAX_BLOCK_BYTES) this.#admitLarge(size, wanted);
    if (!hasId || wanted && size > cursor.left) {
      cursor.at = start;
      return false;
    }
    const at = cursor.skip(size);
    this.#handler.block(type, wanted ? this.#body.over(this.#buffer, at, at + size) : null);
    this.offset += HEADER_BYTES + size;
    return true;
  }
}
