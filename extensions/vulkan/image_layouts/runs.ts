// The layouts of an image's subresources as runs of equal values, so that cost follows variety and not size.
import type { Site } from "@vklint/core";

/** Stands for a layout that the recording cannot tell. */
export const UNKNOWN_LAYOUT = -1;

/** What is known of some subresources. */
export interface Entry {
  readonly layout: number;
  /** The latest call that put one of them into the layout, or relied on it. None for an image's initial layout. */
  readonly site: Site | null;
  /** False if a command only relied on the layout. */
  readonly moved: boolean;
}

/** The subresources that are numbered from `start` up to but not including `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly entry: Entry;
}

export class Runs {
  /** In order, with gaps where nothing was set. */
  readonly list: Run[] = [];

  /** The index of the first run that ends after a position. */
  #indexAfter(position: number): number {
    let [low, high] = [0, this.list.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if (this.list[middle]!.end <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Cuts a stretch into its runs and gaps. */
  slice(start: number, end: number): { start: number; end: number; entry: Entry | null }[] {
    const pieces = [];
    for (let i = this.#indexAfter(start); start < end;) {
      const run = this.list[i];
      const inside = run !== undefined && run.start <= start;
      const stop = Math.min(end, inside ? run.end : run?.start ?? end);
      pieces.push({ start, end: stop, entry: inside ? run.entry : null });
      if (inside) i++;
      start = stop;
    }
    return pieces;
  }

  set(start: number, end: number, entry: Entry): void {
    const { list } = this;
    // Neighbors that only touch the stretch are taken in too, as they may merge with it.
    const first = this.#indexAfter(start - 1);
    let last = first;
    while (last < list.length && list[last]!.start <= end) last++;
    const [before, after] = first < last ? [list[first], list[last - 1]] : [];
    const isAlike = ({ entry: other }: Run) => other.layout === entry.layout && other.moved === entry.moved;
    const head = before && before.start < start ? before : null;
    const tail = after && after.end > end ? after : null;
    const pieces: Run[] = [];
    if (head && !isAlike(head)) pieces.push({ start: head.start, end: start, entry: head.entry });
    pieces.push({
      start: head && isAlike(head) ? head.start : start,
      end: tail && isAlike(tail) ? tail.end : end,
      entry,
    });
    if (tail && !isAlike(tail)) pieces.push({ start: end, end: tail.end, entry: tail.entry });
    list.splice(first, last - first, ...pieces);
  }
}
