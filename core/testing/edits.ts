// The ways in which a case changes a valid sequence.
import type { Fields } from "../model/values.ts";
import type { ScriptCall } from "../script/script_call.ts";
import type { TestDevice } from "./device_setup.ts";

/**
 * One change to a valid sequence. Edits name a call by a target: `vkCreateImage` is the last call of that command,
 * `vkCreateImage#0` is the first, and `vkCreateImage:depth` is the last that mentions the handle `depth`.
 */
export interface Edit {
  /** Changes the device. */
  readonly device?: (device: TestDevice) => TestDevice;
  /** Changes the calls, those of the device's setup included. */
  readonly calls?: (calls: readonly ScriptCall[]) => ScriptCall[];
}

/** Calls, nested as deep as is convenient. */
export type Calls = readonly (ScriptCall | Calls)[];

export function flatten(calls: Calls): ScriptCall[] {
  return calls.flatMap((each): ScriptCall[] => Array.isArray(each) ? flatten(each) : [each as ScriptCall]);
}

function indexOf(calls: readonly ScriptCall[], target: string): number {
  const [, command = "", position, handle] = /^(\w+)(?:#(\d+)|:(.+))?$/.exec(target) ?? [];
  const mentions = (value: unknown): boolean =>
    value === handle || typeof value === "object" && Object.values(value ?? {}).some(mentions);
  const matches = [...calls.keys()].filter((i) => command in calls[i]! && (handle === undefined || mentions(calls[i])));
  const index = matches.at(position === undefined ? -1 : Number(position));
  if (index === undefined) throw new RangeError(`Cannot edit "${target}": no call matches`);
  return index;
}

function splicing(target: string, change: (call: ScriptCall) => Calls): Edit {
  return {
    calls(calls) {
      const index = indexOf(calls, target);
      return calls.toSpliced(index, 1, ...flatten(change(calls[index]!)));
    },
  };
}

function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = (Array.isArray(holder) ? [...holder] : holder ? { ...holder } : /^\d+$/.test(key) ? [] : {}) as Fields;
  copy[key] = withValue(copy[key], rest, value);
  return copy;
}

/** Sets arguments of one call by their paths, as in `{ "pRegions[0].size": 0 }`. The path `return` is its result. */
export function set(target: string, values: Readonly<Record<string, unknown>>): Edit {
  const command = /^\w+/.exec(target)?.[0] ?? "";
  return splicing(target, (call) => [
    Object.entries(values).reduce((edited, [path, value]) => {
      const keys = path === "return" || path === "thread" ? [path] : [command, ...path.match(/\w+/g) ?? []];
      return withValue(edited, keys, value) as ScriptCall;
    }, call),
  ]);
}

/** Puts other calls in the place of one; with none, drops it. */
export function replace(target: string, ...calls: Calls): Edit {
  return splicing(target, () => calls);
}

/** Inserts calls before one. */
export function before(target: string, ...calls: Calls): Edit {
  return splicing(target, (call) => [calls, call]);
}

/** Inserts calls after one. */
export function after(target: string, ...calls: Calls): Edit {
  return splicing(target, (call) => [call, calls]);
}

/** Makes one call twice. */
export function repeat(target: string): Edit {
  return splicing(target, (call) => [call, call]);
}

/** Adds calls at the end. */
export function append(...added: Calls): Edit {
  return { calls: (calls) => [...calls, ...flatten(added)] };
}

/** Turns off features and extensions of the device. */
export function without(...names: readonly string[]): Edit {
  const rest = (list: readonly string[] = []) => list.filter((name) => !names.includes(name));
  return { device: (device) => ({ ...device, features: rest(device.features), extensions: rest(device.extensions) }) };
}

/** Adds features, extensions, limits and formats to the device, or changes its version. */
export function withDevice(more: TestDevice): Edit {
  return {
    device: (device) => ({
      ...device,
      ...more,
      features: [...new Set([...device.features ?? [], ...more.features ?? []])],
      extensions: [...new Set([...device.extensions ?? [], ...more.extensions ?? []])],
      limits: { ...device.limits, ...more.limits },
      formats: { ...device.formats, ...more.formats },
    }),
  };
}
