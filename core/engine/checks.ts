// The commonest kinds of rule, so that each takes a line. Each returns a check for the struct that has the member.
import type { ApiName } from "../model/capabilities.ts";
import { isMultiple, type U64 } from "../model/values.ts";
import type { FeatureName, Limits } from "../registry/generated/name_types.ts";
import type { RuleContext } from "./context.ts";
import type { Check } from "./plugin.ts";

/** The names of the members of `Subject` that hold a `Value`. */
export type MemberOf<Subject, Value> =
  & { [Key in keyof Subject]: Subject[Key] extends Value ? Key : never }[keyof Subject]
  & string;

/** A limit that is one number. */
export type NumericLimit = MemberOf<Limits, U64>;

/** Says whether a rule applies to the value of its member. */
export type Applies<Value, Subject> = (value: Value, subject: Subject, context: RuleContext) => unknown;

/** An {@link Applies} for flags that have any of these bits. */
export function hasAny(bits: number | bigint): (flags: number | bigint) => boolean {
  const wide = BigInt(bits);
  return (flags) =>
    typeof flags === "number" && typeof bits === "number" ? (flags & bits) !== 0 : (BigInt(flags) & wide) !== 0n;
}

/** An {@link Applies} for a value that is one of these. */
export function isOneOf(...values: readonly (number | bigint)[]): (value: number | bigint) => boolean {
  return (value) => values.includes(value);
}

/** The command needs one of these features. */
export function commandNeeds(...features: readonly FeatureName[]): Check<unknown> {
  return (_subject, c) => features.some((name) => c.gpu.feature(name)) || c.fail("", featureProblem(features));
}

/** The member needs one of these features whenever `applies`: by default, when it is not zero or null. */
export function needsFeature<Subject, Key extends keyof Subject & string>(
  member: Key,
  features: FeatureName | readonly FeatureName[],
  applies: Applies<Subject[Key], Subject> = Boolean,
): Check<Subject> {
  const names = typeof features === "string" ? [features] : features;
  return (subject, c) => {
    if (applies(subject[member], subject, c) && !names.some((name) => c.gpu.feature(name))) {
      c.fail(member, featureProblem(names));
    }
  };
}

/** The member needs this extension or version, or what took it over, whenever `applies`. */
export function needsApi<Subject, Key extends keyof Subject & string>(
  member: Key,
  api: ApiName,
  applies: Applies<Subject[Key], Subject> = Boolean,
): Check<Subject> {
  return (subject, c) =>
    applies(subject[member], subject, c) && !c.gpu.available(api) &&
    c.fail(member, `needs ${api}, which is not enabled`);
}

/** The member must not be above a limit of the device. */
export function atMost<Subject>(member: MemberOf<Subject, U64>, limit: NumericLimit): Check<Subject> {
  return (subject, c) => {
    const value = subject[member] as U64;
    if (value > 0 && value > c.gpu.limit(limit)) c.fail(member, `is above ${limit} (${c.gpu.limit(limit)})`);
  };
}

/** The member must be below a limit of the device. */
export function below<Subject>(member: MemberOf<Subject, U64>, limit: NumericLimit): Check<Subject> {
  return (subject, c) =>
    subject[member] as U64 >= c.gpu.limit(limit) && c.fail(member, `is not below ${limit} (${c.gpu.limit(limit)})`);
}

/** The member must be a multiple of a number, or of a limit of the device. */
export function alignedTo<Subject>(member: MemberOf<Subject, U64>, alignment: number | NumericLimit): Check<Subject> {
  return (subject, c) => {
    const value = subject[member] as U64;
    if (value === 0) return;
    const unit = typeof alignment === "number" ? alignment : c.gpu.limit(alignment);
    if (!isMultiple(value, unit)) {
      c.fail(member, `is not a multiple of ${unit === alignment ? unit : `${alignment} (${unit})`}`);
    }
  };
}

/** The member must be greater than 0. */
export function positive<Subject>(member: MemberOf<Subject, U64>): Check<Subject> {
  return (subject, c) => !(subject[member] as U64 > 0) && c.fail(member, "must be greater than 0");
}

/** Applies a check to each struct of an array member, with paths that start at the element. */
export function each<Subject, Key extends keyof Subject & string>(
  member: Key,
  check: (
    element: NonNullable<Subject[Key]> extends readonly (infer Element)[] ? Element : never,
    context: RuleContext,
    subject: Subject,
  ) => unknown,
): Check<Subject> {
  return (subject, c) => {
    for (const element of subject[member] as never[] | null ?? []) c.within(element, () => check(element, c, subject));
  };
}

function featureProblem(features: readonly FeatureName[]): string {
  return `needs the ${features.join(" or ")} feature, which is not enabled`;
}
