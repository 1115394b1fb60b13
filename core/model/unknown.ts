// "Unknown" is kept out of the value types: reading a fact that the recording does not have throws, and the
// engine counts the rule as undecided. So a rule is written as if everything were known, and still never guesses.

/** Not an `Error`, as a stack trace would cost far more than the rule. */
class Unknown {
  constructor(readonly what: string) {}
}

/** Gives up on the current rule. `what` names the missing fact in the summary, as in "device limits". */
export function unknown(what: string): never {
  throw new Unknown(what);
}

/** What was unknown, if that is why `thrown` was thrown. */
export function unknownFact(thrown: unknown): string | undefined {
  return thrown instanceof Unknown ? thrown.what : undefined;
}

/** The result of `read`, or `undefined` if it needs a fact that the recording does not have. */
export function ifKnown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Unknown) return undefined;
    throw thrown;
  }
}

const UNKNOWN_MEMBER: PropertyDescriptor = {
  configurable: true,
  enumerable: false,
  get: () => unknown("values that the recording leaves out"),
};

/** Marks a member or argument that the recording does not show. Any rule that reads it is undecided. */
export function markUnknown(struct: object, member: string): void {
  Object.defineProperty(struct, member, UNKNOWN_MEMBER);
}

/** The value of a member, or `undefined` if it is marked unknown. */
export function peek(struct: object, member: string): unknown {
  try {
    return (struct as Record<string, unknown>)[member];
  } catch {
    return undefined;
  }
}
