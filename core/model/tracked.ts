import type { HandleType } from "../registry/schema.ts";
import type { Capabilities } from "./capabilities.ts";
import { MemoHolder } from "./memos.ts";
import type { Batch, HandleName, VulkanObject } from "./object.ts";
import type { TrackedRecording } from "./recording.ts";
import { unknown } from "./unknown.ts";
import type { Use } from "./uses.ts";
import { type Handle, handleText, type Site } from "./values.ts";

/** The objects of one handle type, by handle. */
export interface Family {
  readonly type: HandleName;
  readonly facts: HandleType;
  /** A rule forbids destroying these objects while work uses them, so recordings keep track of them. */
  readonly isGuarded: boolean;
  /** The one that a recorded command last named, which the next is likely to name again. */
  latest: Tracked | null;
  readonly byHandle: Map<Handle, Tracked>;
  /** Shared by all families of one model: the objects that were printed since the last finding. */
  readonly mentioned: Tracked[];
  /** The recorder may have written a live handle of this type as 0. */
  nullIsDoubtful: boolean;
}

export const NO_LABELS: readonly string[] = [];

/** The model's side of a {@link VulkanObject}. */
export class Tracked extends MemoHolder implements VulkanObject {
  readonly family: Family;
  readonly type: HandleName;
  readonly handle: Handle;
  name: string | null = null;
  labels = NO_LABELS;
  alive = true;
  parent: Tracked | null = null;
  owningDevice: Tracked | null = null;
  physicalDevice: Tracked | null = null;
  instance: Tracked | null = null;
  childSet: Set<Tracked> | null = null;
  created: Site | null = null;
  destroyed: Site | null = null;
  hasAllocator: boolean | undefined = undefined;
  predatesRecording = false;
  knownInfo: unknown = undefined;
  /** What plugins keep about it, by slot. */
  slots: unknown[] = [];
  /** Something happened to it that could not be followed, so an empty slot means unknown, not initial. */
  uncertain = false;
  /** An older live object with the same handle. Which of the two a call means cannot be told. */
  twin: Tracked | null = null;
  ambiguous = false;
  /** A faulty attempt to destroy it was reported and had no effect, so it is not also a leak. */
  destructionRefused = false;
  oldestUse: Use | null = null;
  newestUse: Use | null = null;
  holders: Set<Tracked> | null = null;
  held: Map<Tracked, number> | null = null;
  /** Unfinished batches that name it themselves, not through a command buffer. */
  batches: Set<Batch> | null = null;
  /** Of a command buffer: none in the initial state. */
  recording: TrackedRecording | null = null;
  /** Of a command buffer: the links of its earlier recordings, to be used again. */
  spareUses: Use | null = null;
  /** Of an instance, a physical device or a device. */
  capabilities: Capabilities | null = null;
  /** Of a queue or a command buffer. */
  queueFamily: number | undefined = undefined;

  constructor(family: Family, handle: Handle) {
    super();
    this.family = family;
    this.type = family.type;
    this.handle = handle;
  }

  get info(): never {
    return (this.knownInfo ?? unknown("objects whose creation is missing or faulty")) as never;
  }

  get device(): VulkanObject<"VkDevice"> | null {
    return this.owningDevice as VulkanObject<"VkDevice"> | null;
  }

  get children(): Iterable<Tracked> {
    return this.childSet ?? [];
  }

  describe(info: unknown): void {
    this.knownInfo = info;
  }

  hold(other: VulkanObject): void {
    const held = this.held ??= new Map();
    held.set(other as Tracked, (held.get(other as Tracked) ?? 0) + 1);
    ((other as Tracked).holders ??= new Set()).add(this);
  }

  release(other: VulkanObject): void {
    const count = this.held?.get(other as Tracked) ?? 0;
    if (count > 1) this.held!.set(other as Tracked, count - 1);
    else if (this.held?.delete(other as Tracked)) (other as Tracked).holders?.delete(this);
  }

  adoptBy(parent: Tracked): void {
    this.parent = parent;
    this.owningDevice ??= parent.owningDevice;
    this.physicalDevice ??= parent.physicalDevice;
    this.instance ??= parent.instance;
    (parent.childSet ??= new Set()).add(this);
  }

  /** Makes all that plugins keep about it unknown. */
  doubt(): void {
    this.uncertain = true;
    this.slots = [];
  }

  override toString(): string {
    this.family.mentioned.push(this);
    return `${this.type} ${handleText(this.handle)}${this.name === null ? "" : ` ${JSON.stringify(this.name)}`}`;
  }
}

/** Whether two objects are known to come from different devices, physical devices or instances. */
export function areStrangers(first: VulkanObject, second: VulkanObject): boolean {
  const a = first as Tracked;
  const b = second as Tracked;
  if (a.ambiguous || b.ambiguous) return false;
  if (a.owningDevice && b.owningDevice) return a.owningDevice !== b.owningDevice;
  if (a.physicalDevice && b.physicalDevice) return a.physicalDevice !== b.physicalDevice;
  return a.instance !== null && b.instance !== null && a.instance !== b.instance;
}
