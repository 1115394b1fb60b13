// Which recordings name which objects. A frame makes and drops thousands of these links, so they are kept in two
// intrusive lists and reused: with maps and sets, their garbage outlived the young generation and grew the heap.
import type { TrackedRecording } from "./recording.ts";
import type { Tracked } from "./tracked.ts";
import type { Site } from "./values.ts";

/** How many of an object's latest users are searched for a repeat. One that is missed costs only a second link. */
const REPEAT_SEARCH = 16;

/** One recording's use of one object. */
export class Use {
  object: Tracked | null = null;
  recording: TrackedRecording | null = null;
  index = 0;
  command = "";
  /** Neighbors among the uses of the object. */
  older: Use | null = null;
  newer: Use | null = null;
  /** The next among the uses of the recording, or among the spare ones. */
  next: Use | null = null;
}

/** Notes that a call named the object, unless an earlier call of the recording did. */
export function addUse(recording: TrackedRecording, object: Tracked, { index, command }: Site): void {
  const newest = object.newestUse;
  for (let use = newest, left = REPEAT_SEARCH; use !== null && left > 0; use = use.older, left--) {
    if (use.recording === recording) return;
  }
  const use = recording.owner.spareUses ?? new Use();
  recording.owner.spareUses = use.next;
  use.object = object;
  use.recording = recording;
  use.index = index;
  use.command = command;
  use.older = newest;
  use.next = recording.uses;
  if (newest === null) object.oldestUse = use;
  else newest.newer = use;
  object.newestUse = recording.uses = use;
}

/** Unlinks all uses of a recording, and leaves them to the next recording of its command buffer. */
export function dropUses(recording: TrackedRecording): void {
  const { owner } = recording;
  for (let use; (use = recording.uses);) {
    const { object, older, newer } = use;
    if (older === null) object!.oldestUse = newer;
    else older.newer = newer;
    if (newer === null) object!.newestUse = older;
    else newer.older = older;
    use.object =
      use.recording =
      use.older =
      use.newer =
        null;
    recording.uses = use.next;
    use.next = owner.spareUses;
    owner.spareUses = use;
  }
}

/** The recordings that name an object, oldest first, each with the call that did. */
export function* usersOf(object: Tracked): Generator<[TrackedRecording, Site]> {
  for (let use = object.oldestUse; use; use = use.newer) {
    yield [use.recording!, { index: use.index, command: use.command }];
  }
}

/** The objects that a recording names. */
export function* usedBy(recording: TrackedRecording | null): Generator<Tracked> {
  for (let use = recording?.uses; use; use = use.next) yield use.object!;
}
