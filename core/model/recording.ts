import { MemoHolder } from "./memos.ts";
import type { Batch, Invalidation, Recording, VulkanObject } from "./object.ts";
import { NO_LABELS, type Tracked } from "./tracked.ts";
import { unknown } from "./unknown.ts";
import { addUse, dropUses, type Use } from "./uses.ts";
import type { Site } from "./values.ts";

const UNSEEN_BEGIN = "command buffers begun before the recording";

/** The model's side of a {@link Recording}. */
export class TrackedRecording extends MemoHolder implements Recording {
  readonly owner: Tracked;
  readonly begun: Site | null;
  knownState: Recording["state"] | undefined;
  knownFlags: number | undefined;
  invalidation: Invalidation | null = null;
  uses: Use | null = null;
  readonly secondaries: TrackedRecording[] = [];
  readonly batches = new Set<Batch>();
  submitCount = 0;
  firstAction: Site | null = null;
  labels = NO_LABELS;
  // Each of these three is undefined when unknown.
  inRenderPass: boolean | undefined;
  inVideoCoding: boolean | undefined;
  /** Null until it begins or ends a dynamic render pass instance. */
  suspended: boolean | null | undefined;
  /** The open dynamic render pass instance suspends when it ends. */
  suspending = false;
  slots: unknown[] = [];
  uncertain: boolean;
  /** A call was lost whose handles are not known either. */
  lostCalls = false;
  /** One bit for each slot that was edited since cached rules last looked. */
  edited = 0;
  /** One bit for each slot that the running cached rule has read. */
  read = 0;
  runsCachedRules = false;
  /** For each command with cached rules that it recorded: the slots edited since those rules last passed. */
  readonly stale: { key: object; slots: number }[] = [];

  /** Without `begun`, it stands for a recording that is older than the log. */
  constructor(commandBuffer: Tracked, begun: Site | null) {
    super();
    this.owner = commandBuffer;
    this.begun = begun;
    this.uncertain = !begun;
    this.knownState = begun ? "recording" : undefined;
    this.inRenderPass = this.inVideoCoding = begun ? false : undefined;
    this.suspended = begun ? null : undefined;
  }

  get commandBuffer(): VulkanObject<"VkCommandBuffer"> {
    return this.owner as VulkanObject<"VkCommandBuffer">;
  }

  get state(): Recording["state"] {
    return this.knownState ?? unknown(UNSEEN_BEGIN);
  }

  get flags(): number {
    return this.knownFlags ?? unknown(UNSEEN_BEGIN);
  }

  get insideRenderPass(): boolean {
    return this.inRenderPass ?? unknown(UNSEEN_BEGIN);
  }

  get complete(): boolean {
    return !this.uncertain;
  }

  get pending(): Batch | null {
    return this.batches.size === 0 ? null : this.batches.values().next().value!;
  }

  use(object: VulkanObject, site: Site): void {
    if (object.alive) addUse(this, object as Tracked, site);
  }

  /** Makes all that plugins keep about it unknown. */
  doubt(): void {
    this.uncertain = true;
    this.slots = [];
    this.edited = -1;
  }

  /** Lets go of what it refers to, when its command buffer is reset or freed. */
  discard(): void {
    dropUses(this);
  }
}

/** The current recording of a command buffer; none in the initial state. */
export function recordingOf(commandBuffer: VulkanObject<"VkCommandBuffer">): Recording | null {
  const buffer = commandBuffer as Tracked;
  if (!buffer.recording && buffer.uncertain) buffer.recording = new TrackedRecording(buffer, null);
  return buffer.recording;
}
