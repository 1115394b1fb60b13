// For rules that a recorded command can only be held to once it is submitted.
import { memoized, type Part, type Recording, type RuleContext, ruleGroup } from "@vklint/core";
import { allSecondaries, submitted } from "./facts.ts";

export interface SubmitRules<Item> {
  /** Keeps an item for every submit of the recording. */
  note(recording: Recording, item: Item): void;
  readonly part: Part;
}

/** `check` gets each item of each submitted recording, with the path of its primary command buffer. */
export function atSubmit<Item>(
  vuids: readonly string[],
  check: (item: Item, path: string, c: RuleContext) => unknown,
): SubmitRules<Item> {
  const notedIn = memoized((_: Recording): Item[] => []);
  return {
    note: (recording, item) => void notedIn(recording).push(item),
    part: ruleGroup(["vkQueueSubmit", "vkQueueSubmit2"], vuids, (_, c) => {
      for (const { recording, path } of submitted(c)) {
        if (!recording) continue;
        notedIn(recording).forEach((item) => check(item, path, c));
        for (const secondary of allSecondaries(recording)) notedIn(secondary).forEach((item) => check(item, path, c));
      }
    }),
  };
}
