// How a command states what it needs of layouts and does to them, and how a mismatch is worded.
import {
  type CallContext,
  enumName,
  ifKnown,
  type Part,
  type Recording,
  recordingState,
  type RuleContext,
  ruleGroup,
  type Site,
  type Subjects,
  unknown,
  type VkImage,
  type VkImageSubresourceRange,
} from "@vklint/core";
import { followedImage } from "./images.ts";
import { type Claim, Ledger, type Mismatch } from "./ledger.ts";

export const recordedLedger = recordingState(() => new Ledger());

export class Effects {
  constructor(readonly ledger: Ledger, readonly site: Site) {}

  /** The range must be in a layout. */
  expect(image: VkImage, range: VkImageSubresourceRange, claim: Claim): void {
    const followed = followedImage(image);
    if (!followed) return this.ledger.leaveUndecided(claim.vuid);
    for (const { start, end, aspect } of followed.select(range)) {
      this.ledger.require({ start, end, aspect, image: followed, claim, site: this.site });
    }
  }

  /** The range is in a layout from now on. */
  move(image: VkImage, range: VkImageSubresourceRange, layout: number): void {
    const followed = followedImage(image);
    const entry = { layout, site: this.site, moved: true };
    for (const { start, end } of followed?.select(range) ?? []) this.ledger.runsOf(followed!).set(start, end, entry);
  }

  /** Runs code that states transitions. If it needs an unknown fact, any image may have changed. */
  moving(describe: () => unknown): void {
    if (!ifKnown(() => (describe(), true))) this.ledger.loseTrack();
  }

  /** Runs code that only states needs. */
  expecting(vuid: string, describe: () => unknown): void {
    if (!ifKnown(() => (describe(), true))) this.ledger.leaveUndecided(vuid);
  }
}

/** What a recording needs and leaves, if it could be followed. */
export function ledgerOf(recording: Recording | null): Ledger | undefined {
  return recording?.complete ? recordedLedger.known(recording) : undefined;
}

function report({ need: { claim, image, site }, index, found, via }: Mismatch, args: object, c: RuleContext): void {
  const [needed, actual] = [claim.layout, found.layout].map((layout) => enumName("VkImageLayout", layout));
  const fact = !found.site
    ? `it is still in ${actual}`
    : found.moved
    ? `it is in ${actual}`
    : `it was just used in ${actual}`;
  const problem = `needs ${image.describe(index)} to be in ${needed}, but ${fact}`;
  const details = {
    vuid: claim.vuid,
    related: [[found.site, `${found.moved ? "left" : "used"} it in ${actual}`], [site, `needs ${needed}`]] as const,
    help: `name the layout that the image is in, or transition it to ${needed} first`,
  };
  if (site.index === c.site.index) c.fail(claim.path, problem, { ...details, at: claim.at });
  else c.fail(via, `${via ? "runs" : "ends the wait of"} ${site.command}, which ${problem}`, { ...details, at: args });
}

/** Reports what a call's ledger has against some rules: once for each image that a command names in one place. */
export function layoutRules(
  commands: readonly (keyof Subjects)[],
  vuids: readonly string[],
  ledgerOfCall: (c: CallContext) => Ledger,
): Part {
  return ruleGroup(commands, vuids, (args, c) => {
    const { mismatches, undecided } = ledgerOfCall(c);
    let reported: Set<Claim> | undefined;
    for (const mismatch of mismatches) {
      const { claim } = mismatch.need;
      if (!vuids.includes(claim.vuid) || reported?.has(claim)) continue;
      (reported ??= new Set()).add(claim);
      report(mismatch, args, c);
    }
    if (undecided && vuids.some((vuid) => undecided.has(vuid))) unknown("image layouts");
  });
}
