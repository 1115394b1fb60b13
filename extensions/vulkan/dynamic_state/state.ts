// The dynamic state of a recording. A slot is edited only when a rule could tell the difference, so that setting a
// scissor or binding a pipeline before each draw makes few of the cached rules run again.
import {
  ifKnown,
  memoized,
  on,
  type Parts,
  type Recording,
  recordingState,
  type Site,
  type TrackerContext,
  unknown,
  vk,
} from "@vklint/core";
import { type GraphicsPipeline, graphicsPipelineOf, isStatic } from "../pipelines/description.ts";
import { type DynamicName, dynamicState } from "../pipelines/subsets.ts";
import { onStateLoss } from "../render_pass/state_loss.ts";
import { type Arguments, type Setter, SETTERS, STRIDES } from "./setters.ts";

/** A state that was set and is still valid. */
export interface Setting {
  /** The first call that gave it this value. */
  site: Site;
  value: number;
  /** The arguments of the last call. */
  args: Arguments;
  /** By index, or front then back: the setter's summary of each element, with holes where none was set. */
  readonly summaries: (number | undefined)[];
  /** By index, the elements themselves. Cached rules must not read them. */
  readonly elements: unknown[];
}

interface Settings {
  readonly valid: Map<DynamicName, Setting>;
  /** The call that made each state undefined after it was set. */
  readonly lost: Map<DynamicName, Site>;
  /** States may have been set, or made undefined, by calls that could not be followed. */
  readonly uncertain: boolean;
  mode: Mode;
}

/** Which states the bound pipeline or shader objects take from commands, and which they bring themselves. */
interface Mode {
  readonly dynamic: readonly DynamicName[];
  readonly fixed: ReadonlySet<DynamicName>;
}

const STATES = [...new Set([...SETTERS, STRIDES].map(({ state }) => state))];
const NONE: ReadonlySet<DynamicName> = new Set();
const UNBOUND: Mode = { dynamic: [], fixed: NONE };
const SHADER_OBJECTS: Mode = { dynamic: STATES, fixed: NONE };
const NO_OVERRIDES: readonly Override[] = [];

/** A call that set state which the bound pipeline has statically. */
export interface Override {
  readonly state: DynamicName;
  readonly site: Site;
}

function noSettings(uncertain = false): Settings {
  return { valid: new Map(), lost: new Map(), uncertain, mode: UNBOUND };
}

const settings = recordingState(() => noSettings());
const unset = recordingState(() => NONE);
const overrides = recordingState(() => NO_OVERRIDES);

/** Undefined if the state was never set, or no longer holds. */
export function settingOf(recording: Recording, state: DynamicName): Readonly<Setting> | undefined {
  const { valid, uncertain } = settings.of(recording);
  return valid.get(state) ?? (uncertain ? unknown("state after calls that are missing or faulty") : undefined);
}

/** False if elements of a state may have been set by calls that could not be followed. */
export function settingsAreCertain(recording: Recording): boolean {
  return !settings.of(recording).uncertain;
}

/** The call that made a state undefined after it was set. */
export function lossOf(recording: Recording, state: DynamicName): Site | undefined {
  return settings.of(recording).lost.get(state);
}

/** The states that are dynamic for what is bound, and not known to be set. It changes seldom. */
export function unsetStates(recording: Recording): ReadonlySet<DynamicName> {
  return unset.of(recording);
}

export function overridesOf(recording: Recording): readonly Override[] {
  return overrides.of(recording);
}

const modeOf = memoized((pipeline: GraphicsPipeline): Mode => {
  const fixed = new Set(STATES.filter((state) => isStatic(pipeline, dynamicState(state))));
  // With a dynamic count, the viewports and scissors themselves are dynamic too.
  if (!fixed.has("VIEWPORT_WITH_COUNT")) fixed.delete("VIEWPORT");
  if (!fixed.has("SCISSOR_WITH_COUNT")) fixed.delete("SCISSOR");
  return { dynamic: STATES.filter((state) => pipeline.dynamic.has(dynamicState(state))), fixed };
});

/** Whether binding the pipeline replaces this state. */
export function fixesState(pipeline: GraphicsPipeline, state: DynamicName): boolean {
  return modeOf(pipeline).fixed.has(state);
}

function restart(recording: Recording, next: Settings): Settings {
  settings.set(recording, next);
  unset.set(recording, NONE);
  overrides.set(recording, NO_OVERRIDES);
  return next;
}

/** Never unknown, as a tracker that throws would lose the state of the whole recording. */
function settingsOf(recording: Recording): Settings {
  return settings.known(recording) ?? restart(recording, noSettings(true));
}

function updateUnset(recording: Recording, { valid, mode }: Settings): void {
  const old = unset.of(recording);
  let count = 0;
  let same = true;
  for (const state of mode.dynamic) {
    if (valid.has(state)) continue;
    count++;
    same &&= old.has(state);
  }
  if (!same || count !== old.size) unset.set(recording, new Set(mode.dynamic.filter((state) => !valid.has(state))));
}

function enter(mode: Mode, c: TrackerContext): void {
  const { recording } = c;
  const all = settingsOf(recording);
  const overridden = overrides.of(recording).length > 0;
  if (overridden) overrides.set(recording, NO_OVERRIDES);
  else if (all.mode === mode) return;
  all.mode = mode;
  for (const state of all.valid.keys()) {
    if (!mode.fixed.has(state)) continue;
    settings.edit(recording).valid.delete(state);
    all.lost.set(state, c.site);
  }
  updateUnset(recording, all);
}

function put(setting: Setting, index: number, summary: number): boolean {
  const changed = setting.summaries[index] !== summary;
  setting.summaries[index] = summary;
  return changed;
}

/** Whether a rule could tell the difference. */
function apply({ value, array, summary, whole = false }: Setter, args: Arguments, setting: Setting): boolean {
  const next = value ? args[value] as number : 1;
  let changed = whole || next !== setting.value;
  setting.value = next;
  setting.args = args;
  if (array) {
    const first = array.first ? args[array.first] as number : 0;
    const elements = args[array.elements] as never[] | null;
    for (let i = 0; elements && i < elements.length; i++) {
      setting.elements[first + i] = elements[i];
      changed = put(setting, first + i, summary!(elements[i]!)) || changed;
    }
  } else if (summary) {
    for (let face = 0; face < 2; face++) {
      if (args.faceMask as number & 1 << face) changed = put(setting, face, summary(args as never)) || changed;
    }
  }
  return changed;
}

function set(setter: Setter, args: Arguments, c: TrackerContext): void {
  const { recording } = c;
  const { state } = setter;
  const all = settingsOf(recording);
  if (all.mode.fixed.has(state) && !overrides.of(recording).some((each) => each.state === state)) {
    overrides.set(recording, [...overrides.of(recording), { state, site: c.site }]);
  }
  const old = all.valid.get(state);
  const setting = old ?? { site: c.site, value: NaN, args, summaries: [], elements: [] };
  if (!apply(setter, args, setting)) return;
  setting.site = c.site;
  settings.edit(recording).valid.set(state, setting);
  // In place: a frame sets dozens of states in a row, and a set that holds any belongs to this recording alone.
  if (!old && unset.of(recording).has(state)) (unset.edit(recording) as Set<DynamicName>).delete(state);
}

function loseAll({ recording, site }: TrackerContext): void {
  const { valid } = settingsOf(recording);
  const next = restart(recording, noSettings());
  for (const state of valid.keys()) next.lost.set(state, site);
}

export const stateTracking: Parts = [
  SETTERS.map((setter) => on(setter.command, (args, c) => set(setter, args as unknown as Arguments, c))),
  on("vkCmdBindVertexBuffers2", (args, c) => args.pStrides && set(STRIDES, {}, c)),
  on(
    "vkCmdBindVertexBuffers3KHR",
    ({ pBindingInfos }, c) => pBindingInfos.some(({ setStride }) => setStride) && set(STRIDES, {}, c),
  ),
  on(["vkCmdBindPipeline", "vkCmdBindPipelineShaderGroupNV"], ({ pipelineBindPoint, pipeline }, c) => {
    if (pipelineBindPoint !== vk.VK_PIPELINE_BIND_POINT_GRAPHICS) return;
    const mode = ifKnown(() => modeOf(graphicsPipelineOf(pipeline)));
    if (mode) enter(mode, c);
    else restart(c.recording, noSettings(true));
  }),
  on("vkCmdBindShadersEXT", ({ pStages }, c) => {
    if (pStages.some((stage) => stage !== vk.VK_SHADER_STAGE_COMPUTE_BIT)) enter(SHADER_OBJECTS, c);
  }),
  onStateLoss(loseAll),
];
