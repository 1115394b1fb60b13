import { handleNamed } from "../registry/lookup.ts";
import type { HandleName } from "./object.ts";
import { type Family, Tracked } from "./tracked.ts";
import { invalidateUsers } from "./usage.ts";
import { type Handle, HIDDEN_HANDLE, type Site } from "./values.ts";

/** Enough to tell the story of nearly every use after destroy, while memory still follows the live objects. */
const REMEMBERED_DEAD = 4096;

/** All objects of one recording. */
export class Objects {
  /** Some creations may be missing from the recording, so a handle never seen before is not invalid. */
  missesCreations = false;
  /** Some destructions may be missing from the recording, so a live object is not a leak. */
  missesDestructions = false;
  /** The index of the last gap. A handle that died before it may have been given out again unseen. */
  lastGap = -1;
  readonly mentioned: Tracked[] = [];
  readonly #families = new Map<string, Family>();
  readonly #dead: Tracked[] = [];
  #nextDead = 0;

  family(type: string): Family {
    let family = this.#families.get(type);
    if (!family) {
      const facts = handleNamed(type)!;
      family = {
        type: type as HandleName,
        facts,
        isGuarded: facts.guarded ?? false,
        latest: null,
        byHandle: new Map(),
        mentioned: this.mentioned,
        nullIsDoubtful: false,
      };
      this.#families.set(type, family);
    }
    return family;
  }

  /** The object that a non-null handle stands for. If there is none, a dead stand-in. */
  resolve(family: Family, handle: Handle): Tracked {
    const found = family.byHandle.get(handle);
    if (found !== undefined && (found.alive || !this.missesCreations || this.#diedInSight(found))) return found;
    const stranger = new Tracked(family, handle);
    stranger.uncertain = stranger.predatesRecording = true;
    if (handle === HIDDEN_HANDLE) return stranger;
    if (this.missesCreations) family.byHandle.set(handle, stranger);
    else stranger.alive = false;
    return stranger;
  }

  #diedInSight(object: Tracked): boolean {
    return object.destroyed !== null && object.destroyed.index > this.lastGap;
  }

  /** A live object of another type that has this handle. */
  anyWithHandle(handle: Handle): Tracked | undefined {
    for (const { byHandle } of this.#families.values()) if (byHandle.get(handle)?.alive) return byHandle.get(handle);
    return undefined;
  }

  *living(): Generator<Tracked> {
    for (const { byHandle } of this.#families.values()) {
      for (const object of byHandle.values()) if (object.alive) yield object;
    }
  }

  create(family: Family, handle: Handle, parent: Tracked | null, site: Site): Tracked {
    const object = new Tracked(family, handle);
    object.created = site;
    if (family.type === "VkInstance") object.instance = object;
    if (family.type === "VkPhysicalDevice") object.physicalDevice = object;
    if (family.type === "VkDevice") object.owningDevice = object;
    if (parent) object.adoptBy(parent);
    if (handle === HIDDEN_HANDLE) return object;
    const older = family.byHandle.get(handle);
    if (older?.alive && older.created && older.created.index > this.lastGap) {
      object.twin = older;
      object.ambiguous = older.ambiguous = family.nullIsDoubtful = true;
      older.knownInfo = undefined;
      older.doubt();
    } else if (older?.alive) this.#unlink(older);
    family.byHandle.set(handle, object);
    return object;
  }

  /** Ends the life of an object and its children, and invalidates the recordings that use them. */
  destroy(object: Tracked, site: Site): void {
    if (!object.alive) return;
    for (const child of object.children) this.destroy(child, site);
    if (!object.ambiguous) invalidateUsers(object, { how: "destroyed", site });
    object.destroyed = site;
    this.#unlink(object);
    if (object.twin?.alive) object.family.byHandle.set(object.handle, object.twin);
    else this.#remember(object);
  }

  #unlink(object: Tracked): void {
    object.alive = false;
    object.parent?.childSet?.delete(object);
    object.recording?.discard();
    for (const held of object.held?.keys() ?? []) held.holders?.delete(object);
    object.held = object.spareUses = null;
  }

  #remember(object: Tracked): void {
    const oldest = this.#dead[this.#nextDead];
    if (oldest?.family.byHandle.get(oldest.handle) === oldest) oldest?.family.byHandle.delete(oldest.handle);
    this.#dead[this.#nextDead] = object;
    this.#nextDead = (this.#nextDead + 1) % REMEMBERED_DEAD;
  }
}
