// The shape of a token sequence, which the NV and NVX layouts have in common: state tokens, then one action.
import { enumName, type RuleContext } from "@vklint/core";

interface Sequence {
  readonly pipelineBindPoint: number;
  readonly pTokens: readonly { readonly tokenType: number }[];
}

/** The token types that draw or dispatch, with the bind point that each needs. */
export type Actions = ReadonlyMap<number, number>;

export function positionsOf({ pTokens }: Sequence, matches: (tokenType: number) => boolean): number[] {
  return [...pTokens.keys()].filter((i) => matches(pTokens[i]!.tokenType));
}

export function checkOnlyFirst(sequence: Sequence, type: number, c: RuleContext): void {
  const misplaced = positionsOf(sequence, (tokenType) => tokenType === type).find((i) => i > 0);
  if (misplaced) c.fail(`pTokens[${misplaced}].tokenType`, "may only be the first token");
}

export function checkStateBeforeActions(sequence: Sequence, actions: Actions, c: RuleContext): void {
  const [action = Infinity] = positionsOf(sequence, (tokenType) => actions.has(tokenType));
  const late = positionsOf(sequence, (tokenType) => !actions.has(tokenType)).find((i) => i > action);
  if (late) c.fail(`pTokens[${late}].tokenType`, `sets state after the draw or dispatch of pTokens[${action}]`);
}

export function checkOneAction(sequence: Sequence, actions: Actions, c: RuleContext): void {
  const { pTokens, pipelineBindPoint } = sequence;
  const [first, second] = positionsOf(sequence, (tokenType) => actions.has(tokenType));
  if (first === undefined) {
    if (pTokens.length > 0) c.fail("pTokens", "has no token that draws or dispatches");
  } else if (second !== undefined) {
    c.fail(`pTokens[${second}].tokenType`, `is a second draw or dispatch, after pTokens[${first}]`);
  } else if (actions.get(pTokens[first]!.tokenType) !== pipelineBindPoint) {
    c.fail(`pTokens[${first}].tokenType`, `cannot run at ${enumName("VkPipelineBindPoint", pipelineBindPoint)}`);
  }
}
