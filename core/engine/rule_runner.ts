import type { TrackedRecording } from "../model/recording.ts";
import type { Fields } from "../model/values.ts";
import type { BoundRule, CommandPlan, OwnerPlan } from "./plan.ts";
import type { Scope } from "./scope.ts";

const EVERYTHING = -1;

/** Runs the numbered rules of one struct, or of the command itself. */
export function runRules(plan: OwnerPlan, fields: Fields, enclosing: Fields, scope: Scope): void {
  scope.subject = fields;
  scope.enclosing = enclosing;
  for (const { when, rules } of plan.blocks) {
    try {
      if (when !== null && !when(fields as never, scope)) continue;
    } catch (thrown) {
      scope.absorb(thrown, rules[0]!.vuids[0]!);
      continue;
    }
    for (const rule of rules) runRule(rule, fields, scope);
  }
}

function runRule(rule: BoundRule, fields: Fields, scope: Scope): void {
  scope.rule = rule;
  try {
    rule.check(fields as never, scope);
  } catch (thrown) {
    scope.absorb(thrown, rule.vuids[0]!);
  }
}

/** Runs those cached rules of a command that read state edited since they last passed in this recording. */
export function runCachedRules(plan: CommandPlan, args: Fields, recording: TrackedRecording, scope: Scope): void {
  let own;
  for (const entry of recording.stale) {
    entry.slots |= recording.edited;
    if (entry.key === plan) own = entry;
  }
  recording.edited = 0;
  if (!own) recording.stale.push(own = { key: plan, slots: EVERYTHING });
  if (own.slots === 0) return;
  scope.subject = scope.enclosing = args;
  const { faults } = scope;
  for (const rule of staleRules(plan, own.slots)) {
    recording.read = 0;
    runRule(rule, args, scope);
    if (recording.read & ~rule.reads) {
      rule.reads |= recording.read;
      plan.staleRules.clear();
    }
  }
  // A rule that failed is broken again by the next draw, so its state stays stale.
  if (scope.faults === faults) own.slots = 0;
}

function staleRules(plan: CommandPlan, slots: number): readonly BoundRule[] {
  if (slots === EVERYTHING) return plan.cachedRules;
  let rules = plan.staleRules.get(slots);
  if (!rules) plan.staleRules.set(slots, rules = plan.cachedRules.filter((rule) => rule.reads & slots));
  return rules;
}
