import type { Batch } from "../model/object.ts";
import type { Commands, Structs } from "../registry/generated/types.ts";
import type { CallContext, RuleContext, TrackerContext } from "./context.ts";
import type { Severity } from "./finding.ts";
import type { Simulation } from "./simulation.ts";

/** The arguments of each command and the members of each struct. */
export interface Subjects extends Commands, Structs {}

/** A rule's test. It reads state, calls `fail` if the rule is broken, and changes nothing. Its result is ignored. */
export type Check<Subject> = (subject: Subject, context: RuleContext) => unknown;

/** Options of {@link rules}. */
export interface RuleOptions<Subject> {
  /** Skips all the rules of the table unless this holds. */
  readonly when?: (subject: Subject, context: RuleContext) => unknown;
  /**
   * For draws and dispatches: the rules read nothing that changes but `recordingState`, so each runs again only
   * after state that it read was edited. They must not read the arguments.
   */
  readonly cached?: boolean;
  /** `error` by default. */
  readonly severity?: Severity;
}

/** One contribution of a plugin. Make it with {@link rules}, {@link on} and their like; its fields are private. */
export interface Part {
  /** Which function made it. */
  readonly kind: "rules" | "group" | "tracker" | "finish" | "usedWhen" | "undecidable" | "simulation";
}

/** Parts, nested as deep as is convenient. */
export type Parts = readonly (Part | Parts)[];

/**
 * A set of commands with their state and rules. It is a plain value, and importing it has no effect.
 * `Required` names all that it requires, directly or not, so that a model device's type has their commands too.
 */
export interface Plugin<
  Name extends string = string,
  Required extends string = string extends Name ? string : "vulkan",
> {
  /** `vulkan`, the name of an extension, or a name of your own. */
  readonly name: Name;
  /** Plugins that are loaded with it, ahead of it. */
  readonly requires?: readonly Plugin<Required | string, string>[];
  /** The commands that it provides. By default, those that the registry lists under its name. */
  readonly commands?: readonly (keyof Commands)[];
  /** Its rules and trackers. */
  readonly parts?: Parts;
}

export interface RuleTable extends Part, RuleOptions<never> {
  readonly kind: "rules";
  readonly owners: readonly string[];
  readonly checks: Readonly<Record<string, Check<never>>>;
}

export interface RuleGroup extends Part {
  readonly kind: "group";
  readonly owners: readonly string[];
  readonly vuids: readonly string[];
  readonly check: Check<never>;
}

export interface Tracker extends Part {
  readonly kind: "tracker";
  readonly owners: readonly string[];
  readonly track: (args: never, context: TrackerContext) => unknown;
  readonly evenOnError: boolean;
}

export interface FinishTracker extends Part {
  readonly kind: "finish";
  readonly track: (batch: Batch) => unknown;
}

export interface UsedWhen extends Part {
  readonly kind: "usedWhen";
  readonly owners: readonly string[];
  readonly member: string;
  readonly isUsed: (subject: never, context: CallContext & { readonly enclosing: object }) => unknown;
}

export interface Undecidable extends Part {
  readonly kind: "undecidable";
  readonly owners: readonly string[];
  readonly reasons: Readonly<Record<string, string>>;
}

export type AnyPart = RuleTable | RuleGroup | Tracker | FinishTracker | UsedWhen | Undecidable | Simulation;

function listOf(owners: string | readonly string[]): readonly string[] {
  return typeof owners === "string" ? [owners] : owners;
}

/**
 * Declares rules of commands or structs, keyed by the part of the VUID after the owner. Struct rules run wherever
 * the struct occurs. With several owners, a rule applies to those under which the spec lists it.
 *
 * Rules run only when the call's required pointers, handles and enums are valid.
 *
 * @example
 * ```ts
 * import { rules } from "@vklint/core";
 *
 * rules("VkBufferCreateInfo", {
 *   "size-00912": (info, c) => info.size === 0 && c.fail("size", "must be positive"),
 * });
 * ```
 */
export function rules<Owner extends keyof Subjects>(
  owners: Owner | readonly Owner[],
  checks: Readonly<Record<string, Check<Subjects[Owner]>>>,
  options: RuleOptions<Subjects[Owner]> = {},
): Part {
  return { kind: "rules", owners: listOf(owners), checks, ...options } satisfies RuleTable as Part;
}

/**
 * Declares rules that one pass decides together, or that are decided at another command than their own, such as
 * at submit. `vuids` are whole; `fail` names the broken one in its `vuid` detail, unless there is only one.
 */
export function ruleGroup<Owner extends keyof Subjects>(
  at: Owner | readonly Owner[],
  vuids: readonly string[],
  check: Check<Subjects[Owner]>,
): Part {
  return { kind: "group", owners: listOf(at), vuids, check } satisfies RuleGroup as Part;
}

/**
 * Declares how commands change state. It runs after the rules, once created handles have become objects, and only
 * if the call did not fail. If it reads an unknown fact, all state of the objects in the call becomes unknown.
 */
export function on<Name extends keyof Commands>(
  commands: Name | readonly Name[],
  track: (args: Commands[Name], context: TrackerContext) => unknown,
  options: { readonly evenOnError?: boolean } = {},
): Part {
  const evenOnError = options.evenOnError ?? false;
  return { kind: "tracker", owners: listOf(commands), track, evenOnError } satisfies Tracker as Part;
}

/** Declares how state changes when the program sees a batch finish. Batches finish in an order they could run in. */
export function onFinish(track: (batch: Batch) => unknown): Part {
  return { kind: "finish", track } satisfies FinishTracker as Part;
}

/**
 * Says when the implementation reads a member that it otherwise ignores. Only then do the structs behind it get
 * their rules, and do its handles count as used by a command buffer. Without this, members that the registry
 * marks `noautovalidity` are left alone.
 */
export function usedWhen<Owner extends keyof Subjects>(
  owners: Owner | readonly Owner[],
  member: keyof Subjects[Owner] & string,
  isUsed: (subject: Subjects[Owner], context: CallContext & { readonly enclosing: object }) => unknown,
): Part {
  return { kind: "usedWhen", owners: listOf(owners), member, isUsed } satisfies UsedWhen as Part;
}

/** Declares rules that no recording can decide, each with the reason. */
export function undecidable(
  owners: keyof Subjects | `PFN_${string}` | readonly (keyof Subjects)[],
  reasons: Readonly<Record<string, string>>,
): Part {
  return { kind: "undecidable", owners: listOf(owners), reasons } satisfies Undecidable as Part;
}
