// Most rules of create infos read "if this and this, then that". Terms are those clauses: each can test itself and
// say itself, so a rule takes one line and its message still names the cause.
import {
  type Chain,
  chained,
  type Check,
  type EnumName,
  enumName,
  type FeatureName,
  flagNames,
  isMultiple,
  type NumericLimit,
  type RuleContext,
  type Structs,
  type U64,
} from "@vklint/core";

type Read<Subject, Value> = (subject: Subject, c: RuleContext) => Value;

/** A statement about a struct, such as "flags includes X". */
export interface Term<Subject> {
  /** The member at fault if the statement is demanded and false. Without one, the first condition's is blamed. */
  readonly path?: string;
  /** The link of the chain that `path` starts from, if any. */
  readonly holder?: ((subject: Subject) => object | null) | undefined;
  /** What it speaks of, if that is not the member at `path`. */
  readonly about?: (subject: Subject) => string;
  readonly verb: "be" | "include";
  readonly negated?: boolean;
  /** `what` is just the value of the member. */
  readonly saysValue?: boolean;
  /** The words after the verb. */
  readonly what: Read<Subject, string>;
  readonly holds: Read<Subject, unknown>;
}

export function not<Subject>(term: Term<Subject>): Term<Subject> {
  return { ...term, negated: !term.negated, holds: (subject, c) => !term.holds(subject, c) };
}

/** One of these features is enabled. */
export function feature(...names: readonly FeatureName[]): Term<unknown> {
  const about = () => `the ${names.join(" or ")} feature`;
  return { about, verb: "be", what: () => "enabled", holds: (_, c) => names.some((name) => c.gpu.feature(name)) };
}

/** Any other statement that is not about a member. */
export function fact<Subject>(about: string, what: string, holds: Read<Subject, unknown>): Term<Subject> {
  return { about: () => about, verb: "be", what: () => what, holds };
}

/** The chain has this struct; with `test`, one that is as `how` says. */
export function chains<Name extends keyof Structs>(
  name: Name,
  how = "",
  test: (link: Structs[Name]) => unknown = Boolean,
): Term<{ readonly pNext: Chain | null }> {
  const holds = (subject: { readonly pNext: Chain | null }) => {
    const link = chained(subject, name);
    return link !== null && test(link);
  };
  return { path: "pNext", verb: "include", what: () => `a ${name} ${how}`.trim(), holds };
}

/** A numeric member, from which terms are made. `type` is its enum or `FlagBits` type. */
export class Member<Subject, Value extends U64 = number> {
  constructor(
    readonly path: string,
    readonly read: (subject: Subject) => Value,
    readonly type?: EnumName,
    readonly holder?: (subject: Subject) => object | null,
  ) {}

  #term(verb: "be" | "include", what: Read<Subject, string>, holds: Read<Subject, unknown>): Term<Subject> {
    return { path: this.path, holder: this.holder, verb, what, holds };
  }

  #bits(bits: U64): string {
    return flagNames(this.type!, bits).replaceAll("|", " or ");
  }

  /** It is one of these values. */
  is(...values: readonly Value[]): Term<Subject> {
    const what = (subject: Subject) =>
      (values.includes(this.read(subject)) ? [this.read(subject)] : values)
        .map((value) => this.type ? enumName(this.type, value) : value).join(" or ");
    return { ...this.#term("be", what, (subject) => values.includes(this.read(subject))), saysValue: true };
  }

  isNot(...values: readonly Value[]): Term<Subject> {
    return not(this.is(...values));
  }

  /** It passes a test that `what` puts into words. */
  isSuch(what: string, test: (value: Value, subject: Subject, c: RuleContext) => unknown): Term<Subject> {
    return this.#term("be", () => what, (subject, c) => test(this.read(subject), subject, c));
  }

  atLeast(least: number): Term<Subject> {
    return this.isSuch(`at least ${least}`, (value) => value >= least);
  }

  multipleOf(unit: number): Term<Subject> {
    return this.isSuch(`a multiple of ${unit}`, (value) => isMultiple(value, unit));
  }

  /** It is not above a bound that has this name. */
  atMost(name: string, bound: Read<Subject, U64>): Term<Subject> {
    return this.#term("be", (s, c) => `at most ${name} (${bound(s, c)})`, (s, c) => this.read(s) <= bound(s, c));
  }

  within(limit: NumericLimit): Term<Subject> {
    return this.atMost(limit, (_, c) => c.gpu.limit(limit));
  }

  /** It has any of these bits. */
  has(bits: Value): Term<Subject> {
    const common = (subject: Subject) => (this.read(subject) as number) & (bits as number);
    return this.#term("include", (subject) => this.#bits(common(subject) || bits), common);
  }

  /** It has none of these bits. */
  lacks(bits: Value): Term<Subject> {
    return not(this.has(bits));
  }

  /** It has no bits but these. */
  hasOnly(bits: Value): Term<Subject> {
    return this.lacks(~bits as Value);
  }
}

/** A term about the create info of the object in `member`. */
export function createdWith<Key extends string, Info>(
  member: Key,
  term: Term<Info>,
): Term<{ readonly [K in Key]: { readonly info: Info } }> {
  return {
    path: member,
    about: (subject) => `the ${term.path} of ${subject[member]}`,
    verb: term.verb,
    negated: term.negated ?? false,
    what: (subject, c) => term.what(subject[member].info, c),
    holds: (subject, c) => term.holds(subject[member].info, c),
  };
}

function clause<Subject>(term: Term<Subject>, subject: Subject, c: RuleContext): string {
  const verb = term.verb === "be" ? term.negated ? "is not" : "is" : term.negated ? "does not include" : "includes";
  return `${term.about?.(subject) ?? term.path} ${verb} ${term.what(subject, c)}`;
}

function report<Subject>(
  demand: Term<Subject>,
  conditions: readonly Term<Subject>[],
  subject: Subject,
  c: RuleContext,
): void {
  const negation = demand.negated ? "not " : "";
  const predicate = `${demand.verb} ${demand.what(subject, c)}`;
  const problem = demand.about
    ? `needs ${demand.about(subject)} ${negation}to ${predicate}`
    : `must ${negation}${predicate}`;
  const blamed = [demand, ...conditions].find(({ path }) => path !== undefined);
  // The message opens with the blamed member and its value, so "as it is that value" would add nothing.
  const causes = conditions.filter((term) => term !== blamed || !term.saysValue || term.negated);
  const cause = causes.map((term) => clause(term, subject, c)).join(" and ");
  const at = blamed?.holder?.(subject);
  c.fail(blamed?.path ?? "", cause ? `${problem}, as ${cause}` : problem, at ? { at } : {});
}

/** The rule that all demands hold whenever all conditions do. Put cheap and surely known conditions first. */
export function given<Subject>(
  when: Term<NoInfer<Subject>> | readonly Term<NoInfer<Subject>>[],
  ...demands: readonly Term<NoInfer<Subject>>[]
): Check<Subject> {
  const conditions = "holds" in when ? [when] : when;
  return (subject, c) => {
    for (const condition of conditions) if (!condition.holds(subject, c)) return;
    for (const demand of demands) if (!demand.holds(subject, c)) return report(demand, conditions, subject, c);
  };
}

/** The rule that all demands hold. */
export function always<Subject>(...demands: readonly Term<NoInfer<Subject>>[]): Check<Subject> {
  return given<Subject>([], ...demands);
}

/** Makes a check of a create info the rule of a struct in its chain. */
export function onEnclosing<Subject extends object>(check: Check<Subject>): Check<unknown> {
  return (_, c) => c.within(c.enclosing, () => check(c.enclosing as Subject, c));
}
