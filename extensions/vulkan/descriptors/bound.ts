// The descriptor sets and push constants that a recording has bound. Cached draw rules should read `boundLayouts`
// where that is enough: it changes far less often than `boundSets`.
import {
  ifKnown,
  type Recording,
  recordingState,
  type Site,
  type State,
  type TrackerContext,
  vk,
  type VkDescriptorSet,
  type VkPushConstantRange,
} from "@vklint/core";
import type { SetContents } from "./contents.ts";
import { compatibleForPushConstants, incompatibilityForSet, type PipelineLayout } from "./layouts.ts";

/** How one set number is bound. */
export interface BoundLayout {
  /** `nothing` is a null set, or one that was disturbed. */
  readonly source: "set" | "push" | "descriptorBuffer" | "nothing";
  /** The layout that it was bound with, or disturbed by. */
  readonly layout: PipelineLayout;
  readonly disturbed: boolean;
  /** The call that first bound it in this way, or that disturbed it. */
  readonly site: Site;
}

/** What one set number is bound to. */
export interface BoundSet extends BoundLayout {
  /** If the source is `set`. Its descriptors are in `setContents`. */
  set: VkDescriptorSet | null;
  /** If the source is `push`; null if they are unknown. */
  pushed: SetContents | null;
  /** The offsets of its bind call, of which its own start at `firstDynamicOffset`. */
  dynamicOffsets: readonly number[] | null;
  firstDynamicOffset: number;
}

/** The push constants that were set with layouts compatible with `layout`. */
export interface PushedConstants {
  readonly layout: PipelineLayout;
  readonly site: Site;
  readonly ranges: Pick<VkPushConstantRange, "stageFlags" | "offset" | "size">[];
}

type Sets = (BoundSet | undefined)[];

const NO_SETS: Sets = [];
const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const layouts = recordingState(() => ({ graphics: [] as Sets, others: new Map<number, Sets>() }));
/** Only marks reads and edits of the members that `BoundSet` adds. */
const targets = recordingState(() => true);
const constants = recordingState((): PushedConstants | null => null);

/** By set number, with holes where nothing was ever bound. */
export function boundLayouts(recording: Recording, bindPoint: number): readonly (BoundLayout | undefined)[] {
  const { graphics, others } = layouts.of(recording);
  return bindPoint === GRAPHICS ? graphics : others.get(bindPoint) ?? NO_SETS;
}

/** By set number, with holes where nothing was ever bound. */
export function boundSets(recording: Recording, bindPoint: number): readonly (Readonly<BoundSet> | undefined)[] {
  targets.of(recording);
  return boundLayouts(recording, bindPoint) as Sets;
}

export function pushedConstants(recording: Recording): PushedConstants | null {
  return constants.of(recording);
}

function slot(source: BoundSet["source"], layout: PipelineLayout, site: Site, disturbed = false): BoundSet {
  return { source, layout, disturbed, site, set: null, pushed: null, dynamicOffsets: null, firstDynamicOffset: 0 };
}

/** Binds one set number, disturbs the others as its layout demands, and returns it for the caller to fill in. */
export function bindSet(
  c: TrackerContext,
  bindPoint: number,
  layout: PipelineLayout,
  number: number,
  source: BoundSet["source"],
): BoundSet {
  const { recording } = c;
  const old = (boundLayouts(recording, bindPoint) as Sets)[number];
  targets.edit(recording);
  if (old !== undefined && old.layout === layout && old.source === source && !old.disturbed) return old;
  return bindAnew(c, bindPoint, layout, number, source);
}

function bindAnew(
  c: TrackerContext,
  bindPoint: number,
  layout: PipelineLayout,
  number: number,
  source: BoundSet["source"],
): BoundSet {
  let sets = boundLayouts(c.recording, bindPoint) as Sets;
  const old = sets[number];
  const { others } = layouts.edit(c.recording);
  if (sets === NO_SETS) others.set(bindPoint, sets = []);
  const replacesIncompatible = old !== undefined && incompatibilityForSet(old.layout, layout, number) !== null;
  sets.forEach((other, i) => {
    if (!other || i === number) return;
    if (i < number ? incompatibilityForSet(other.layout, layout, i) : replacesIncompatible) {
      sets[i] = slot("nothing", layout, c.site, true);
    }
  });
  const bound = sets[number] = slot(source, layout, c.site);
  if (source === "push" && old && !replacesIncompatible) bound.pushed = old.pushed;
  return bound;
}

export function pushConstants(
  c: TrackerContext,
  layout: PipelineLayout,
  { stageFlags, offset, size }: PushedConstants["ranges"][number],
): void {
  const { recording } = c;
  const old = constants.of(recording);
  if (!old || !compatibleForPushConstants(old.layout, layout)) {
    return constants.set(recording, { layout, site: c.site, ranges: [{ stageFlags, offset, size }] });
  }
  for (const range of old.ranges) {
    if (range.offset === offset && range.size === size && range.stageFlags === stageFlags) return;
  }
  constants.edit(recording)!.ranges.push({ stageFlags, offset, size });
}

type Tracker<Args> = (args: Args, c: TrackerContext) => void;

/** Without a closure per call, as these are the hottest trackers. */
function forgettingOnUnknown<Args>(state: State<Recording, unknown>, track: Tracker<Args>): Tracker<Args> {
  const rethrow = (thrown: unknown) => () => {
    throw thrown;
  };
  return (args, c) => {
    try {
      track(args, c);
    } catch (thrown) {
      ifKnown(rethrow(thrown));
      state.forget(c.recording);
    }
  };
}

/** Wraps a tracker that calls `bindSet`, so that an unknown fact loses only the bound sets. */
export function bindingSets<Args>(track: Tracker<Args>): Tracker<Args> {
  return forgettingOnUnknown(layouts, track);
}

/** Wraps a tracker that calls `pushConstants`, so that an unknown fact loses only the push constants. */
export function pushingConstants<Args>(track: Tracker<Args>): Tracker<Args> {
  return forgettingOnUnknown(constants, track);
}

/** Leaves nothing bound, as after secondary command buffers ran. */
export function unbindAll(recording: Recording): void {
  layouts.set(recording, { graphics: [], others: new Map() });
  constants.set(recording, null);
}
