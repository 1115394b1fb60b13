import { printStatus } from "../../terminal.ts";

const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line on a terminal that says how far a long run has come. Elsewhere it writes nothing. */
export class Progress {
  /** The size of each file; 0 where it has none. */
  readonly sizes: readonly number[];
  readonly #total: number;
  readonly #read: number[];
  readonly #isTerminal = Deno.stderr.isTerminal();
  #bytes = 0;
  #filesDone = 0;
  #nextDraw = performance.now() + QUIET_MS;
  #isShown = false;

  constructor(paths: readonly string[]) {
    this.sizes = paths.map(sizeOf);
    this.#total = this.sizes.reduce((a, b) => a + b, 0);
    this.#read = paths.map(() => 0);
  }

  /** `bytes` is infinite when the file is done. */
  update(file: number, bytes: number): void {
    if (!this.#isTerminal) return;
    if (bytes === Infinity) this.#filesDone++;
    const read = bytes === Infinity ? this.sizes[file]! : bytes;
    this.#bytes += read - this.#read[file]!;
    this.#read[file] = read;
    if (performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#isShown = true;
    const share = this.#total
      ? `${Math.min(Math.floor(100 * this.#bytes / this.#total), 100)}%`
      : `${this.#bytes >> 20} MiB`;
    printStatus(
      `${ERASE_LINE}checking: ${share}${
        this.sizes.length > 1 ? `, ${this.#filesDone} of ${this.sizes.length} files` : ""
      }`,
    );
  }

  clear(): void {
    if (this.#isShown) printStatus(ERASE_LINE);
    this.#isShown = false;
  }
}

function sizeOf(path: string): number {
  try {
    return path === "-" ? 0 : Deno.statSync(path).size;
  } catch {
    // The check itself reports a file that is missing.
    return 0;
  }
}
