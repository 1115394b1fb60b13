import type { TrackedRecording } from "../model/recording.ts";
import type { Fields } from "../model/values.ts";
import type { BoundRule, CommandPlan, OwnerPlan } from "./plan.ts";
import type { Scope } from "./scope.ts";

const EVERYTHING = -1;

/** Runs the numbered rules of one struct, or of the command itself. */
export function runRules(plan: OwnerPlan, fields: Fields, enclosing: Fields, scope: Scope): void {
  scope.subject = fields;
  scope.enclosing = enclosing;
  const { blocks } = plan;
  for (let i = 0; i < blocks.length; i++) {
    const { when, rules } = blocks[i]!;
    try {
      if (when !== null && !when(fields as never, scope)) continue;
    } catch (thrown) {
      scope.absorb(thrown, rules[0]!.vuids[0]!);
      continue;
    }
    for (let j = 0; j < rules.length; j++) runRule(rules[j]!, fields, scope);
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
  for (let i = 0; i < recording.stale.length; i++) {
    const entry = recording.stale[i]!;
    entry.slots |= recording.edited;
    if (entry.key === plan) own = entry;
  }
  recording.edited = 0;
  if (!own) recording.stale.push(own = { key: plan, slots: EVERYTHING });
  if (own.slots === 0) return;
  scope.subject = scope.enclosing = args;
  const { faults } = scope;
  const stale = plan.staleRules.get(own.slots) ?? selectStaleRules(plan, own.slots);
  recording.runsCachedRules = true;
  for (let i = 0; i < stale.length; i++) {
    const rule = stale[i]!;
    recording.read = 0;
    runRule(rule, args, scope);
    if (recording.read & ~rule.reads) {
      rule.reads |= recording.read;
      plan.staleRules.clear();
    }
  }
  recording.runsCachedRules = false;
  // A rule that failed is broken again by the next draw, so its state stays stale.
  if (scope.faults === faults) own.slots = 0;
}

function selectStaleRules(plan: CommandPlan, slots: number): readonly BoundRule[] {
  const rules = slots === EVERYTHING ? plan.cachedRules : plan.cachedRules.filter((rule) => rule.reads & slots);
  plan.staleRules.set(slots, rules);
  return rules;
}
