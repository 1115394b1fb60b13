// Who uses an object: recordings that name it, and objects that hold it and are in turn used.
import type { Batch, Invalidation, Recording, VulkanObject } from "./object.ts";
import type { TrackedRecording } from "./recording.ts";
import type { Tracked } from "./tracked.ts";
import { usersOf } from "./uses.ts";
import type { Site } from "./values.ts";

/** How unfinished work comes to use an object. */
export interface PendingUse {
  /** The work. */
  readonly batch: Batch;
  /** The holders in between, from the nearest to the one that the work names. */
  readonly through: readonly VulkanObject[];
  /** The recording that names it, unless the batch itself does. */
  readonly recording: Recording | null;
  /** The call that recorded it. */
  readonly recorded: Site | null;
}

/** One way in which work that nobody waited for uses the object, if there is any. */
export function pendingUse(object: VulkanObject): PendingUse | null {
  return search(object as Tracked, []);
}

/** A descriptor set lets go of objects when it is updated, so after a lost call it may hold none of them. */
function stillHolds(holder: Tracked): boolean {
  return !holder.uncertain || holder.type !== "VkDescriptorSet";
}

function search(object: Tracked, through: Tracked[]): PendingUse | null {
  if (object.ambiguous) return null;
  const own = object.batches?.values().next().value ?? object.recording?.pending;
  if (own) return { batch: own, through, recording: null, recorded: null };
  for (const [recording, recorded] of usersOf(object)) {
    const batch = recording.pending;
    if (batch) return { batch, through, recording, recorded };
  }
  for (const holder of object.holders ?? []) {
    const use = through.includes(holder) || !stillHolds(holder) ? null : search(holder, [...through, holder]);
    if (use) return use;
  }
  return null;
}

/** Moves every recording that uses the object to the invalid state. `how` completes "the object was …". */
export function invalidateUsers(object: VulkanObject, cause: { readonly how: string; readonly site: Site }): void {
  if (!(object as Tracked).newestUse && !(object as Tracked).holders?.size) return;
  const affected = new Set([object as Tracked]);
  for (const used of affected) {
    for (const [recording, recorded] of usersOf(used)) invalidate(recording, { object, ...cause, recorded });
    for (const holder of used.holders ?? []) if (stillHolds(holder)) affected.add(holder);
  }
}

export function invalidate(recording: TrackedRecording, invalidation: Invalidation): void {
  if (recording.knownState === "invalid") return;
  recording.knownState = "invalid";
  recording.invalidation = invalidation;
  for (const [primary] of usersOf(recording.owner)) invalidate(primary, invalidation);
}

/** Returns a command buffer to the initial state. */
export function resetCommandBuffer(commandBuffer: Tracked, site: Site): void {
  if (commandBuffer.newestUse) invalidateUsers(commandBuffer, { how: "reset", site });
  commandBuffer.recording?.discard();
  commandBuffer.recording = null;
  commandBuffer.uncertain = false;
}
