// What a stretch of commands needs of image layouts when it starts, and what it leaves behind. The same sum serves for
// one call, for a recording and for a submit, each laid over the next larger one.
import type { Site } from "@vklint/core";
import { type FollowedImage, followedImage, type Span } from "./images.ts";
import { layoutsMatch } from "./matching.ts";
import { type Entry, Runs, UNKNOWN_LAYOUT } from "./runs.ts";

/** A command's claim that an image is in a layout. */
export interface Claim {
  readonly vuid: string;
  readonly layout: number;
  /** A second layout that will do. */
  readonly alternative?: number | undefined;
  /** The struct of the call that makes the claim, and the path from there. */
  readonly at: object;
  readonly path: string;
}

export interface Need extends Span {
  readonly image: FollowedImage;
  readonly claim: Claim;
  readonly site: Site;
}

export interface Mismatch {
  readonly need: Need;
  /** The first subresource that is in another layout. */
  readonly index: number;
  readonly found: Entry;
  /** Where the current call names the command buffer that has the need, if it does. */
  readonly via: string;
}

export type Base = (image: FollowedImage) => Runs | undefined;

const NOTHING_KNOWN: Base = () => undefined;
const NO_RUNS = new Runs();
const DISPUTED: Entry = { layout: UNKNOWN_LAYOUT, site: null, moved: false };

export class Ledger {
  /** What neither its own commands nor its base could settle. */
  readonly needs: Need[] = [];
  readonly mismatches: Mismatch[] = [];
  readonly images: Map<FollowedImage, Runs> = new Map();
  /** The rules that met a layout which cannot be told. */
  undecided: Set<string> | null = null;
  /** Something in it may have changed any layout, so what came before it tells nothing of what comes after. */
  lostTrack = false;
  #base: Base;

  constructor(base: Base = NOTHING_KNOWN) {
    this.#base = base;
  }

  runsOf(image: FollowedImage): Runs {
    let runs = this.images.get(image);
    if (!runs) this.images.set(image, runs = new Runs());
    return runs;
  }

  leaveUndecided(vuid: string): void {
    (this.undecided ??= new Set()).add(vuid);
  }

  loseTrack(): void {
    this.lostTrack = true;
    this.images.clear();
    this.#base = NOTHING_KNOWN;
  }

  require(need: Need, via = ""): void {
    for (const own of (this.images.get(need.image) ?? NO_RUNS).slice(need.start, need.end)) {
      const pieces = own.entry ? [own] : (this.#base(need.image) ?? NO_RUNS).slice(own.start, own.end);
      for (const { start, end, entry } of pieces) {
        if (entry) this.#compare(need, start, end, entry, via);
        else this.#assume(need, start, end);
      }
    }
  }

  #compare(need: Need, start: number, end: number, found: Entry, via: string): void {
    const { layout, alternative = layout, vuid } = need.claim;
    if (found.layout === UNKNOWN_LAYOUT) return this.leaveUndecided(vuid);
    if (layoutsMatch(layout, found.layout, need.aspect) || layoutsMatch(alternative, found.layout, need.aspect)) return;
    this.mismatches.push({ need, index: start, found, via });
    // One of two claims is wrong, and it need not be the later one.
    if (!found.moved) this.runsOf(need.image).set(start, end, DISPUTED);
  }

  #assume(need: Need, start: number, end: number): void {
    const { claim, site, image } = need;
    if (this.lostTrack) this.leaveUndecided(claim.vuid);
    else this.needs.push(start === need.start && end === need.end ? need : { ...need, start, end });
    if (claim.alternative === undefined) {
      this.runsOf(image).set(start, end, { layout: claim.layout, site, moved: false });
    }
  }

  /** Plays a whole recording. */
  play(recorded: Ledger, via: string): void {
    for (const need of recorded.needs) {
      // An image may have been destroyed, or gained an alias, since it was recorded.
      if (followedImage(need.image.image)) this.require(need, via);
    }
    this.#takeOver(recorded, (entry) => entry.moved);
  }

  /** Adds a ledger that was laid over this one. */
  absorb(overlay: Ledger): void {
    if (!this.lostTrack) { for (const need of overlay.needs) this.needs.push(need); }
    this.#takeOver(overlay, () => true);
  }

  #takeOver(later: Ledger, counts: (entry: Entry) => boolean): void {
    if (later.lostTrack) this.loseTrack();
    for (const [image, { list }] of later.images) {
      for (const { start, end, entry } of list) if (counts(entry)) this.runsOf(image).set(start, end, entry);
    }
  }
}
