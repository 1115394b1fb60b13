// One pass over a call's arguments resolves its handles, applies the implicit rules of its parameters, and lists
// the structs that have numbered rules. No path or message is built unless a rule breaks.
import type { Objects } from "../model/objects.ts";
import { areStrangers, Tracked } from "../model/tracked.ts";
import { peek } from "../model/unknown.ts";
import { type Fields, type Handle, HIDDEN_HANDLE } from "../model/values.ts";
import { enumName } from "../registry/enums.ts";
import { handleOfObjectType, structOfElement } from "../registry/lookup.ts";
import type { Struct } from "../registry/schema.ts";
import type { Scope } from "./scope.ts";
import { Op } from "./op.ts";
import type { CommandPlan, OwnerPlan, Planner, Step, Visit } from "./plan.ts";
import { NO_ELEMENTS, PlainValues } from "./plain_values.ts";
import { enumProblem, flagsProblem } from "./value_rules.ts";

enum Mode {
  /** The implementation reads it. */
  Checked,
  /** The implementation may ignore it: resolve handles, and judge nothing. */
  Ignored,
  /** The implementation writes it, apart from `sType` and `pNext`. */
  Written,
}

/** The loader adds links of these types to the chains of `vkCreateInstance` and `vkCreateDevice`. */
const LOADER_LINKS = [47, 48];

export class Walker {
  /** False if a pointer, handle or enum is so wrong that the other rules would only repeat the fault. */
  sound = true;
  /** The structs that have numbered rules. */
  readonly visits: Visit[] = [];
  /** The objects that the implementation is given, unless the command buffer has just used them. */
  readonly referenced: Tracked[] = [];
  readonly #plain: PlainValues;
  readonly #undecided: (Visit & { step: Step })[] = [];
  readonly #planner: Planner;
  readonly #objects: Objects;
  readonly #scope: Scope;

  constructor(planner: Planner, objects: Objects, scope: Scope) {
    this.#planner = planner;
    this.#objects = objects;
    this.#scope = scope;
    this.#plain = new PlainValues(scope, this.referenced);
  }

  run(plan: CommandPlan, args: Fields): void {
    this.sound = true;
    while (this.visits.length > 0) this.visits.pop();
    while (this.referenced.length > 0) this.referenced.pop();
    if (plan.shortcut === null || !this.#plain.accepts(plan.shortcut, plan.steps, args)) this.#walk(plan, args);
  }

  #walk(plan: CommandPlan, args: Fields): void {
    const { dispatcher } = plan;
    const handle = dispatcher && peek(args, dispatcher.name) as Handle | Tracked | undefined;
    if (handle) {
      const object = typeof handle === "object" ? handle : this.#objects.resolve(dispatcher!.family!, handle);
      args[dispatcher!.name] = this.#scope.dispatcher = object;
    }
    this.#struct(plan, args, args, Mode.Checked);
    // Whether a member is used can depend on any handle of the call, so those members come last.
    for (let next; (next = this.#undecided.pop());) {
      const { step, plan, fields, enclosing } = next;
      if (this.sound && this.#scope.isUsed(step.isUsed!, fields, enclosing)) {
        this.#member(step, plan, fields, Mode.Checked);
      }
    }
  }

  #struct(plan: OwnerPlan, fields: Fields, enclosing: Fields, mode: Mode, isLink = false): void {
    if (plan.blocks.length > 0 && mode !== Mode.Ignored && fields !== enclosing) {
      this.visits.push({ plan, fields, enclosing });
    }
    for (const step of plan.steps) {
      if (step.op === Op.Chain) {
        if (!isLink) this.#chain(step, plan, fields, mode);
      } else if (mode === Mode.Written && (step.op !== Op.StructType || wasCleared(fields))) {
        continue;
      } else if (!step.conditional || mode !== Mode.Checked) {
        this.#member(step, plan, fields, mode);
      } else if (step.member.output && fields === enclosing) {
        this.#member(step, plan, fields, Mode.Written);
      } else {
        this.#member(step, plan, fields, Mode.Ignored);
        if (step.isUsed) this.#undecided.push({ step, plan, fields, enclosing });
      }
    }
  }

  #member(step: Step, plan: OwnerPlan, fields: Fields, mode: Mode): void {
    const value = peek(fields, step.name);
    if (value === null || value === undefined) {
      if (step.required && value === null) this.#missing(step, plan, fields, mode);
    } else if (!step.isArray) {
      const resolved = this.#element(step, plan, fields, value, -1, mode);
      if (resolved !== value) fields[step.name] = resolved;
    } else if (step.op !== Op.Pointer) {
      const elements = step.member.shape === "rows" ? (value as unknown[]).flat() : value as unknown[];
      for (let i = 0; i < elements.length; i++) {
        const resolved = this.#element(step, plan, fields, elements[i], i, mode);
        if (resolved !== elements[i]) elements[i] = resolved;
      }
    }
  }

  #missing(step: Step, plan: OwnerPlan, fields: Fields, mode: Mode): void {
    const { len } = step.member;
    const count = len?.includes("->")
      ? len.split("->").reduce((from: unknown, name) => from && peek(from, name), fields)
      : len && peek(fields, len);
    if (len !== undefined && !count) {
      if (step.isArray) fields[step.name] = NO_ELEMENTS;
    } else if (mode !== Mode.Ignored) {
      const problem = count ? `must point to ${count} element${count === 1 ? "" : "s"}` : "must not be null";
      this.#fatal(`${step.vuid}-parameter`, plan, fields, step.name, problem);
    }
  }

  #element(step: Step, plan: OwnerPlan, fields: Fields, value: unknown, index: number, mode: Mode): unknown {
    switch (step.op) {
      case Op.Handle:
        return this.#handle(step, plan, fields, value as Handle | Tracked | null, index, mode);
      case Op.AnyHandle:
        return this.#anyHandle(step, plan, fields, value as Handle | Tracked);
      case Op.Struct:
        if (value !== null) this.#struct(this.#planOf(step, value as Fields), value as Fields, fields, mode);
        return value;
      case Op.Union:
        for (const variant of step.variants!) {
          const active = variant.member.selection?.includes(peek(fields, step.member.selector!) as number);
          this.#member(variant, plan, value as Fields, active && !variant.conditional ? mode : Mode.Ignored);
        }
        return value;
    }
    if (mode !== Mode.Ignored) this.#scalar(step, plan, fields, value as number | bigint, index);
    return value;
  }

  #planOf(step: Step, element: Fields): OwnerPlan {
    const { variants, type } = step.member;
    return variants
      ? this.#planner.struct(structOfElement(step.member, element).name)
      : step.plan ??= this.#planner.struct(type);
  }

  #scalar(step: Step, plan: OwnerPlan, fields: Fields, value: number | bigint, index: number): void {
    const { member } = step;
    if (step.op === Op.Enum) {
      const problem = enumProblem(step, value, this.#scope);
      if (problem) this.#fatal(`${step.vuid}-parameter`, plan, fields, pathOf(step, index), problem);
    } else if (step.op === Op.Flags) {
      const broken = flagsProblem(step, value, this.#scope);
      if (broken) this.#fail(`${step.vuid}-${broken.rule}`, plan, fields, pathOf(step, index), broken.problem);
    } else if (step.op === Op.Count) {
      if (value !== 0 || member.countedWhen?.every((array) => !peek(fields, array))) return;
      this.#fail(`${step.vuid}-arraylength`, plan, fields, step.name, "must be greater than 0");
    } else if (step.op === Op.Text) {
      if (typeof value !== "string" || (value as string).isWellFormed()) return;
      this.#fail(`${step.vuid}-parameter`, plan, fields, pathOf(step, index), "cannot be written as UTF-8");
    } else if (step.op === Op.StructType && value !== (plan.owner as Struct).sType) {
      const expected = enumName("VkStructureType", (plan.owner as Struct).sType!);
      this.#fail(`${step.vuid}-sType`, plan, fields, step.name, `must be ${expected}`);
    } else if (step.op === Op.Pointer && member.kind === "address" && member.shape === "value" && value === 0) {
      this.#fatal(`${step.vuid}-parameter`, plan, fields, step.name, "must not be null");
    }
  }

  #handle(
    step: Step,
    plan: OwnerPlan,
    fields: Fields,
    value: Handle | Tracked | null,
    index: number,
    mode: Mode,
  ): Tracked | null {
    if (value === 0 || value === null) {
      const mayBeNull = index < 0 ? !step.required : step.member.optionalElements || !step.member.hasParameterRule;
      if (mode === Mode.Checked && !mayBeNull) this.#nullHandle(step, plan, fields, index);
      return null;
    }
    const object = typeof value === "object" ? value : this.#objects.resolve(step.family!, value);
    if (mode !== Mode.Checked && step.parentName === null) return object;
    if (!object.alive) {
      if (step.member.hasParameterRule) {
        this.#badHandle(`${step.vuid}-parameter`, step, plan, fields, index, object, deadProblem(object));
      }
    } else if (step.parentName !== null) {
      const parent = peek(fields, step.parentName) as Tracked | null;
      if (parent?.alive && !comesFrom(object, parent)) {
        this.#badHandle(`${step.vuid}-parent`, step, plan, fields, index, object, `does not come from ${parent}`);
      }
    } else if (plan.hasCommonParent && this.#scope.isForeign(object)) {
      const problem = `does not belong with ${this.#scope.dispatcher}: it comes from ${object.parent}`;
      this.#badHandle(`VUID-${plan.owner.name}-commonparent`, step, plan, fields, index, object, problem);
    }
    if (mode === Mode.Checked && step.family!.isGuarded) this.referenced.push(object);
    return object;
  }

  #nullHandle(step: Step, plan: OwnerPlan, fields: Fields, index: number): void {
    if (!step.family!.nullIsDoubtful) {
      const problem = `must be a valid ${step.member.type} (a capture also shows a destroyed handle as null)`;
      this.#badHandle(`${step.vuid}-parameter`, step, plan, fields, index, null, problem);
    } else {
      this.sound = false;
      this.#scope.tally("handles that the recorder lost");
    }
  }

  #badHandle(
    vuid: string,
    step: Step,
    plan: OwnerPlan,
    fields: Fields,
    index: number,
    object: Tracked | null,
    problem: string,
  ): void {
    // The message shows what is at the path, so the object must be there already.
    if (index < 0) fields[step.name] = object;
    else (fields[step.name] as unknown[])[index] = object;
    this.#fatal(vuid, plan, fields, pathOf(step, index), problem);
  }

  /** A handle of the wrong type resolves to the object that has it, for rules to compare with the stated type. */
  #anyHandle(step: Step, plan: OwnerPlan, fields: Fields, value: Handle | Tracked): Tracked | null {
    if (value instanceof Tracked) return value;
    const selector = plan.owner.members.find(({ name }) => name === step.member.selector)!;
    const type = handleOfObjectType(peek(fields, selector.name) as number, selector.type);
    const family = type === undefined ? undefined : this.#objects.family(type);
    if (value === 0) return family?.nullIsDoubtful ? this.#objects.resolve(family, HIDDEN_HANDLE) : null;
    const stated = family && this.#objects.resolve(family, value);
    if (stated?.alive) return stated;
    return this.#objects.anyWithHandle(value) ?? stated ??
      this.#objects.resolve(this.#objects.family("VkInstance"), value);
  }

  #chain(step: Step, head: OwnerPlan, fields: Fields, mode: Mode): void {
    const { name, implicit } = head.owner;
    let seen: Set<Struct> | undefined;
    for (let link = nextLink(fields); link; link = nextLink(link)) {
      const plan = this.#planner.link(link.sType as number);
      if (!plan || mode === Mode.Written && wasCleared(link) || LOADER_LINKS.includes(link.sType as number)) continue;
      const struct = plan.owner as Struct;
      const belongs = struct.extends?.includes(name) ?? false;
      if (mode !== Mode.Ignored && !belongs && implicit.includes("pNext") && !this.#scope.capabilities.beyondRegistry) {
        this.#fail(
          `${step.vuid}-pNext`,
          head,
          fields,
          "pNext",
          `holds a ${struct.name}, which does not extend ${name}`,
        );
      } else if (mode !== Mode.Ignored && seen?.has(struct) && !struct.repeatable && implicit.includes("unique")) {
        this.#fail(`VUID-${name}-sType-unique`, head, fields, "pNext", `holds more than one ${struct.name}`);
      }
      (seen ??= new Set()).add(struct);
      if (belongs || mode !== Mode.Written) this.#struct(plan, link, fields, belongs ? mode : Mode.Ignored, true);
    }
  }

  #fatal(vuid: string, plan: OwnerPlan, fields: Fields, path: string, problem: string): void {
    this.sound = false;
    this.#fail(vuid, plan, fields, path, problem);
  }

  #fail(vuid: string, plan: OwnerPlan, fields: Fields, path: string, problem: string): void {
    if (plan.judged ?? this.#scope.plan.judged) this.#scope.report(vuid, fields, path, problem);
  }
}

/** Outputs are recorded after the call, and some drivers and loaders clear a whole struct before they fill it. */
function wasCleared(output: Fields): boolean {
  return peek(output, "sType") === 0;
}

function nextLink(fields: Fields): Fields | null | undefined {
  return peek(fields, "pNext") as Fields | null | undefined;
}

function pathOf(step: Step, index: number): string {
  return index < 0 || step.member.shape === "rows" ? step.name : `${step.name}[${index}]`;
}

function deadProblem(object: Tracked): string {
  return object.destroyed ? "has been destroyed" : `is not the handle of any ${object.type}`;
}

function comesFrom(object: Tracked, parent: Tracked): boolean {
  if (areStrangers(object, parent)) return false;
  return parent.family.facts.dispatchable || object.ambiguous || object.parent?.type !== parent.type ||
    object.parent === parent;
}
