// What a plugin tells the model device about how a driver behaves. Checking a recording uses none of this.
import type { DeviceDescription } from "../model/device_description.ts";
import type { Batch } from "../model/object.ts";
import type { Handle, U64 } from "../model/values.ts";
import type { Commands } from "../registry/generated/types.ts";
import type { CallContext } from "./context.ts";
import type { Finding } from "./finding.ts";
import type { Part, Parts } from "./plugin.ts";

/**
 * What a simulated command gives back: its outputs under their parameter names, written as in a call script, and
 * `return` unless it is `VK_SUCCESS`. Handles that it leaves out are made up, and other outputs are zero.
 */
export type Answer = Readonly<Record<string, unknown>>;

/** What a simulated command gets. */
export interface Driver extends CallContext {
  /** The device being modeled, with defaults filled in. */
  readonly description: DeviceDescription;
  /** The arguments as the program wrote them, which show the room that it gave for outputs. */
  readonly written: Readonly<Record<string, unknown>>;
  /** A handle that no object has had. */
  newHandle(): Handle;
  /** Answers a command that returns a list, by the two-call idiom. `array` is the name of its output. */
  list(array: string, items: readonly unknown[]): Answer;
  /** The function or `pUserData` that the program gave, for the address that stands for it in the arguments. */
  pointee(address: U64): unknown;
  /** Allocates through the call's allocation callbacks. Returns how to free the memory, or null if they fail. */
  allocate(): (() => void) | null;
  /** Counts a poll of something unfinished, and says whether the program has now waited long enough. */
  poll(subject: object): boolean;
  /** Throws if this work could never finish, as the program would hang in a wait for it. */
  awaitWork(batch: Batch): void;
  /** Throws, as the call would never return. `reason` says why. */
  hang(reason: string): never;
}

export interface Simulation extends Part {
  readonly kind: "simulation";
  readonly owners: readonly [];
  readonly parts: Parts;
  readonly behavior: Behavior;
}

/** Simulated commands, by name. One runs after the rules, if the call is not refused, and before the trackers. */
export type Answers = {
  readonly [Name in keyof Commands]?: (args: Commands[Name], driver: Driver) => Answer | void;
};

/** How a plugin's commands behave on the model device. */
export interface Behavior {
  /** Defaults for the limits that it brings. */
  readonly limits?: DeviceDescription["limits"];
  /** Commands that take only a physical device, and that report facts which its rules need. The model makes them. */
  readonly queries?: readonly (keyof Commands)[];
  /** Its commands. */
  readonly answers?: Answers;
  /** Trackers that only the model device runs. */
  readonly trackers?: Parts;
  /** Hears of each finding of a call. Returning true refuses the call. */
  readonly onFinding?: (finding: Finding, driver: Driver) => boolean | void;
  /**
   * Starts a trial run of all pending work. The result is called with each batch in an order that it could run in,
   * and says what the batch would wait for in vain, or null. A stalled batch is tried again after the others.
   */
  readonly trialRun?: () => (batch: Batch) => string | null;
}

/** Declares how a plugin's commands behave on the model device. */
export function simulation(behavior: Behavior): Part {
  return { kind: "simulation", owners: [], parts: behavior.trackers ?? [], behavior } satisfies Simulation as Part;
}
