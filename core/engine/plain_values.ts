// Most calls of a capture are binds and draws whose values are plainly valid. For those commands the generator
// writes a shortcut that names each parameter in code, which is several times faster than the table-driven walk.
// A shortcut never reports: at the first thing out of the ordinary, the walker does the whole call.
import { areStrangers, type Tracked } from "../model/tracked.ts";
import type { Fields, Handle } from "../model/values.ts";
import type { Step } from "./plan.ts";
import type { Scope } from "./scope.ts";

export type Shortcut = (args: Fields, steps: readonly Step[], values: PlainValues) => void;

/** Stands in for a NULL array whose count is 0, so that rules can always iterate. */
export const NO_ELEMENTS: readonly never[] = Object.freeze([]);

export class PlainValues {
  readonly #scope: Scope;
  readonly #referenced: Tracked[];
  #isPlain = true;

  constructor(scope: Scope, referenced: Tracked[]) {
    this.#scope = scope;
    this.#referenced = referenced;
  }

  accepts(shortcut: Shortcut, steps: readonly Step[], args: Fields): boolean {
    this.#isPlain = true;
    try {
      shortcut(args, steps, this);
      return this.#isPlain;
    } catch {
      // An argument is marked unknown.
      return false;
    }
  }

  commandBuffer(step: Step, handle: unknown): unknown {
    return (this.#scope.dispatcher = this.#live(step, handle)) ?? handle;
  }

  handle(step: Step, handle: unknown, mayBeNull: boolean): unknown {
    if (handle === 0 && mayBeNull) return null;
    const object = this.#live(step, handle);
    const { dispatcher } = this.#scope;
    if (object === null || dispatcher === null) return handle;
    if (object.owningDevice !== dispatcher.owningDevice && areStrangers(object, dispatcher)) this.#isPlain = false;
    else if (object.family.isGuarded && object.newestUse?.recording !== dispatcher.recording) {
      this.#referenced.push(object);
    }
    return object;
  }

  handles(step: Step, handles: unknown, count: unknown): unknown {
    if (!Array.isArray(handles)) return this.pointer(step, handles, count);
    for (let i = 0; i < handles.length; i++) handles[i] = this.handle(step, handles[i], step.optionalElements);
    return handles;
  }

  pointer(step: Step, value: unknown, count: unknown): unknown {
    if (value !== null && value !== 0 || !step.required) return value;
    if (count === 0 && step.isArray) return NO_ELEMENTS;
    this.#isPlain = false;
    return value;
  }

  enum(step: Step, value: unknown): void {
    if (value === step.plainValue) return;
    if (step.enumerants!.get(value as number)?.providers.length === 0) step.plainValue = value as number;
    else this.#isPlain = false;
  }

  flags(step: Step, value: unknown): void {
    if (value === 0 ? step.member.mustNotBeZero : (value as number) & ~step.coreBits) this.#isPlain = false;
  }

  count(value: unknown): void {
    if (value === 0) this.#isPlain = false;
  }

  #live(step: Step, handle: unknown): Tracked | null {
    const family = step.family!;
    const { latest } = family;
    if (latest !== null && latest.handle === handle && latest.alive && !latest.ambiguous) return latest;
    const object = family.byHandle.get(handle as Handle);
    if (object !== undefined && object.alive) return family.latest = object;
    this.#isPlain = false;
    return null;
  }
}
