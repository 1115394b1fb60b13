import type { DeviceFacts } from "../model/capabilities.ts";
import type { Batch, HandleName, Recording, VulkanObject } from "../model/object.ts";
import type { Work } from "../model/timeline.ts";
import type { Site, U64 } from "../model/values.ts";
import type { Commands, VkDevice, VkPhysicalDevice } from "../registry/generated/types.ts";
import type { Severity } from "./finding.ts";

/** What rules and trackers can see of the current call. */
export interface CallContext {
  /** The command, with aliases resolved. */
  readonly command: keyof Commands;
  /** This call, to keep for the story of a later finding. */
  readonly site: Site;
  /** The thread of the call. */
  readonly thread: number;
  /** The device that the call is made on. */
  readonly device: VkDevice;
  /** The physical device that the call is made on or below. */
  readonly physicalDevice: VkPhysicalDevice;
  /** What was enabled there, and what the hardware can do. */
  readonly gpu: DeviceFacts;
  /** The current recording of the command buffer that the call is made on. */
  readonly recording: Recording;
  /** The queue family of the queue or command buffer that the call is made on. */
  readonly queueFamily: number;
  /** The `VkQueueFlags` of that family. Graphics and compute queues count as transfer queues. */
  readonly queueFlags: number;
  /** False if calls may be missing from the recording, so "the program never did this" cannot be told. */
  readonly sawEverything: boolean;
  /** Like `gpu`, for a physical device that a call on an instance refers to. */
  factsOf(physicalDevice: VkPhysicalDevice): DeviceFacts;
  /** The arguments, if the call is of this command. For struct rules that depend on where they are. */
  argsOf<Name extends keyof Commands>(command: Name): Commands[Name] | null;
  /** Whether the object is known to belong to another device or instance than the call. */
  isForeign(object: VulkanObject): boolean;
  /** Runs `compute` at most once for this call, so that several rules and a tracker can share its result. */
  once<T>(compute: (context: CallContext) => T): T;
}

/** Optional parts of a finding. */
export interface Details {
  /** Earlier calls that explain it. The creation of each object in the message is added. */
  readonly related?: readonly (readonly [site: Site | null | undefined, note: string, role?: "pending"])[];
  /** What would make the call valid. */
  readonly help?: string;
  /** The struct of this call that `path` starts from, if not the one being checked. */
  readonly at?: object;
  /** In place of the rule's own severity. */
  readonly severity?: Severity;
  /** For a rule group: which of its VUIDs is broken. */
  readonly vuid?: string;
}

/** What a rule gets. */
export interface RuleContext extends CallContext {
  /** For a struct rule: the struct or arguments that hold it, or the head of its chain. */
  readonly enclosing: object;
  /**
   * Reports the rule as broken. `path` leads from the checked struct to the faulty member, as in `pRegions[2].size`,
   * and may be empty. The message is the full path, the value found there, and then `problem`.
   */
  fail(path: string, problem: string, details?: Details): void;
  /** Runs `check` with paths starting from a struct nested in the checked one. */
  within(struct: object, check: () => unknown): void;
}

/** What a tracker gets. */
export interface TrackerContext extends CallContext {
  /** Whether the recorder invented this call, to rebuild the state at the start of a trimmed capture. */
  readonly inSetup: boolean;
  /** What the call returned. */
  readonly result: number;
  /** What it returned in place of a `VkResult`, such as a device address. Unknown if not recorded. */
  readonly returned: U64;
  /** Puts work on the timeline. */
  submit(work: Work): Batch;
  /** Notes that the program saw this work finish. */
  finish(batch: Batch): void;
  /** Ends the life of an object that this call destroys without naming it. */
  destroy(object: VulkanObject): void;
  /** Notes that the recorder may from now on write live handles of this type as null. */
  doubtNullHandles(type: HandleName): void;
}
