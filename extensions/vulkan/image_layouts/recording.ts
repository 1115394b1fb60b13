// Layouts inside a command buffer. What its own commands settle is judged at once, and the rest where it is run.
import { type CallContext, type Commands, ifKnown, on, type Parts, recordingOf } from "@vklint/core";
import { Effects, layoutRules, ledgerOf, recordedLedger } from "./effects.ts";
import { deferredRules } from "./execution.ts";
import { Ledger } from "./ledger.ts";

/** States what one call needs of layouts and does to them. It reads no unknown fact outside the guards of `effects`. */
export type Describe<Args> = (args: Args, effects: Effects, c: CallContext) => unknown;

function follow<Name extends keyof Commands>(commands: readonly Name[], describe: Describe<Commands[Name]>) {
  const compute = (c: CallContext): Ledger => {
    const earlier = ifKnown(() => ledgerOf(c.recording));
    const ledger = new Ledger((image) => earlier?.images.get(image));
    describe(c.argsOf(c.command as Name)!, new Effects(ledger, c.site), c);
    return ledger;
  };
  const ledgerOfCall = (c: CallContext) => c.once(compute);
  const tracker = on(
    commands,
    (_, c) => ledgerOf(c.recording) && recordedLedger.edit(c.recording).absorb(ledgerOfCall(c)),
  );
  return { ledgerOfCall, tracker };
}

const secondaries = follow(
  ["vkCmdExecuteCommands"],
  ({ pCommandBuffers }, { ledger }) =>
    pCommandBuffers.forEach((secondary, i) => {
      const recorded = ledgerOf(recordingOf(secondary));
      if (recorded) ledger.play(recorded, `pCommandBuffers[${i}]`);
      else ledger.loseTrack();
    }),
);

/** Follows the layouts of some recorded commands, and declares the rules that their claims name. */
export function recordedLayouts<Name extends keyof Commands>(
  commands: readonly Name[],
  vuids: readonly string[],
  describe: Describe<Commands[Name]>,
): Parts {
  const { ledgerOfCall, tracker } = follow(commands, describe);
  return [
    tracker,
    layoutRules(commands, vuids, ledgerOfCall),
    layoutRules(["vkCmdExecuteCommands"], vuids, secondaries.ledgerOfCall),
    deferredRules(vuids),
  ];
}

export const secondaryLayouts: Parts = [secondaries.tracker];
