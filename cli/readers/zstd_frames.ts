const MAGIC = 0xfd2f_b528;
const SKIPPABLE_MAGIC = 0x184d_2a50;
const RUN_LENGTH_BLOCK = 1;

/** Bytes to pass over, or with `read`, bytes to get back as a little-endian number. */
type Step = { skip: number } | { read: number };

/**
 * Finds where the frames of a zstd file end. Deno's decoder stops after the first frame of each write, and does not
 * say when the last is cut off.
 */
export class ZstdFrames {
  #steps: Generator<Step, void, number> | undefined;
  #step: Step = { skip: 0 };
  #done = 0;
  #value = 0;

  get isInsideFrame(): boolean {
    return this.#steps !== undefined;
  }

  /** Takes bytes up to the end of the current frame, and returns how many it took. */
  take(bytes: Uint8Array): number {
    const steps = this.#steps ??= frameSteps();
    for (let at = 0;;) {
      const step = this.#step;
      const size = "read" in step ? step.read : step.skip;
      const length = Math.min(size - this.#done, bytes.length - at);
      if ("read" in step) { for (let i = 0; i < length; i++) this.#value += bytes[at + i]! * 256 ** (this.#done + i); }
      at += length;
      if ((this.#done += length) < size) return at;
      const next = steps.next(this.#value);
      this.#done = this.#value = 0;
      this.#step = next.value ?? { skip: 0 };
      if (!next.done) continue;
      this.#steps = undefined;
      return at;
    }
  }
}

function* frameSteps(): Generator<Step, void, number> {
  const magic = yield { read: 4 };
  if ((magic & ~0xf) === SKIPPABLE_MAGIC) return void (yield { skip: yield { read: 4 } });
  // The decoder reports anything else as damage.
  if (magic !== MAGIC) return void (yield { skip: Infinity });
  const flags = yield { read: 1 };
  const isOneSegment = flags >> 5 & 1;
  const [window, dictionary, contentSize] = [
    1 - isOneSegment,
    [0, 1, 2, 4][flags & 3]!,
    [isOneSegment, 2, 4, 8][flags >> 6]!,
  ];
  yield { skip: window + dictionary + contentSize };
  for (let isLast = 0; !isLast;) {
    const header = yield { read: 3 };
    isLast = header & 1;
    yield { skip: (header >> 1 & 3) === RUN_LENGTH_BLOCK ? 1 : header >> 3 };
  }
  const checksumBytes = flags & 4;
  yield { skip: checksumBytes };
}
