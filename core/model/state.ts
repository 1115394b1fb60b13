import type { HandleName, Recording, VulkanObject } from "./object.ts";
import type { TrackedRecording } from "./recording.ts";
import type { Tracked } from "./tracked.ts";
import { unknown, unknownFact } from "./unknown.ts";

/** A plugin's private state, kept on each object or recording. */
export interface State<Holder, Value> {
  /** The value, to read. Unknown if something happened to the holder that could not be followed. */
  of(holder: Holder): Value;
  /** The value, or `undefined` if it is unknown. It needs no closure, unlike `ifKnown`, so it suits frequent calls. */
  known(holder: Holder): Value | undefined;
  /** The value, to change in a tracker. On a recording this makes cached rules that read it run again. */
  edit(holder: Holder): Value;
  /** Replaces the value, which is then known whatever happened before. */
  set(holder: Holder, value: Value): void;
  /** Makes the value unknown. */
  forget(holder: Holder): void;
}

/** Past the end of every array of slots. */
const UNUSED = 2 ** 20;
const FORGOTTEN = Symbol("forgotten");
const UNFOLLOWED = "state after calls that are missing or faulty";
/** The slots that cached rules read share the bits of a small integer. A shared bit only makes a rule run more often. */
const SLOT_BITS = 30;
const objectSlots = { count: 0 };
const recordingSlots = { count: 0 };
let watchedSlots = 0;

class Slot<Holder, Value> implements State<Holder, Value> {
  /** Given at the first write, so that the state of extensions that a program never uses takes no room. */
  #index = UNUSED;

  constructor(readonly numbering: { count: number }, readonly initial: (holder: Holder) => Value) {}

  of(holder: Holder): Value {
    const value = this.read(holder);
    return value === undefined ? unknown(UNFOLLOWED) : value;
  }

  known(holder: Holder): Value | undefined {
    try {
      return this.read(holder);
    } catch (thrown) {
      if (unknownFact(thrown) === undefined) throw thrown;
      return undefined;
    }
  }

  /** Undefined if the value was lost. Working out the initial one may throw for want of another fact. */
  protected read(holder: Holder): Value | undefined {
    const value = (holder as Tracked).slots[this.#index];
    if (value !== undefined) return value === FORGOTTEN ? undefined : value as Value;
    return (holder as Tracked).uncertain ? undefined : this.#store(holder, this.initial(holder));
  }

  #store(holder: Holder, value: Value): Value {
    if (this.#index === UNUSED) this.#index = this.numbering.count++;
    return (holder as Tracked).slots[this.#index] = value;
  }

  edit(holder: Holder): Value {
    return this.of(holder);
  }

  set(holder: Holder, value: Value): void {
    this.#store(holder, value);
  }

  forget(holder: Holder): void {
    this.set(holder, FORGOTTEN as Value);
  }
}

class RecordingSlot<Value> extends Slot<Recording, Value> {
  /** None until a cached rule reads it, as no edit before that can make a rule stale. */
  #bit = 0;

  protected override read(recording: Recording): Value | undefined {
    const tracked = recording as TrackedRecording;
    if (tracked.runsCachedRules) tracked.read |= this.#bit ||= 1 << watchedSlots++ % SLOT_BITS;
    return super.read(recording);
  }

  override edit(recording: Recording): Value {
    (recording as TrackedRecording).edited |= this.#bit;
    return this.of(recording);
  }

  override set(recording: Recording, value: Value): void {
    (recording as TrackedRecording).edited |= this.#bit;
    super.set(recording, value);
  }
}

/** Declares state on every object of one type. `initial` gives its value at creation, and never `undefined`. */
export function objectState<Type extends HandleName, Value>(
  _type: Type,
  initial: (object: VulkanObject<Type>) => Value,
): State<VulkanObject<Type>, Value> {
  return new Slot(objectSlots, initial);
}

/** Declares state on every recording. `initial` gives its value at `vkBeginCommandBuffer`, and never `undefined`. */
export function recordingState<Value>(initial: (recording: Recording) => Value): State<Recording, Value> {
  return new RecordingSlot(recordingSlots, initial);
}
