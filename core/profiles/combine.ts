// Works out what is guaranteed by all of several capability blocks, and by any one of several alternatives.
import type { FormatDescription } from "../model/device_description.ts";
import type { Fields, U64 } from "../model/values.ts";
import type { Limit, Presence, Stated } from "./capabilities.ts";

const SMALLER_IS_BETTER = /^min|Alignment|Granularity|AtomSize|^timestampPeriod$|^residencyAlignedMipSize$/;

/** The more capable of two values, or the less capable. */
function pick(a: Limit, b: Limit, best: boolean): Limit {
  const { name, kind } = a.member;
  const merge = (x: unknown, y: unknown, smallerIsBetter: boolean): unknown => {
    if (Array.isArray(x) && Array.isArray(y)) {
      if (a.member.shape === "array") return best ? [...new Set([...x, ...y])] : x.filter((each) => y.includes(each));
      if (kind === "u8") return y;
      return x.map((each, i) => merge(each, y[i], name.endsWith("Range") ? i === 0 : smallerIsBetter));
    }
    if (typeof x === "object") {
      const shared = Object.keys(x as Fields).filter((key) => key in (y as Fields));
      const merged = shared.map((key) => [key, merge((x as Fields)[key], (y as Fields)[key], smallerIsBetter)]);
      return { ...best && { ...x, ...y as Fields }, ...Object.fromEntries(merged) };
    }
    if (kind === "flags64") return best ? (x as bigint) | (y as bigint) : (x as bigint) & (y as bigint);
    if (kind === "flags") return (best ? (x as number) | (y as number) : (x as number) & (y as number)) >>> 0;
    if (kind === "enum" || kind === "string") return y;
    return ((x as U64) < (y as U64)) === (smallerIsBetter === best) ? x : y;
  };
  return { member: a.member, value: merge(a.value, b.value, SMALLER_IS_BETTER.test(name)) };
}

function formatOf(a: Required<FormatDescription>, b: Required<FormatDescription>, best: boolean) {
  const bits = (use: keyof FormatDescription) => best ? a[use] | b[use] : a[use] & b[use];
  return { linear: bits("linear"), optimal: bits("optimal"), buffer: bits("buffer"), knownBits: bits("knownBits") };
}

/** `both` combines the values of a key that both maps have, and `one` says what is left of any other. */
function joined<Value>(
  a: Map<string, Value>,
  b: Map<string, Value>,
  both: (x: Value, y: Value) => Value,
  one: (value: Value) => Value | undefined,
): Map<string, Value> {
  const result = new Map<string, Value>();
  for (const [key, value] of new Map([...a, ...b])) {
    const kept = a.has(key) && b.has(key) ? both(a.get(key)!, value) : one(value);
    if (kept !== undefined) result.set(key, kept);
  }
  return result;
}

/** What a device has that meets both. */
export function allOf(a: Stated, b: Stated): Stated {
  const stronger = (x: Presence, y: Presence) => x === true || y === true || x || y;
  const same = <Value>(value: Value) => value;
  return {
    extensions: joined(a.extensions, b.extensions, stronger, same),
    features: joined(a.features, b.features, stronger, same),
    limits: joined(a.limits, b.limits, (x, y) => pick(x, y, true), same),
    formats: joined(a.formats, b.formats, (x, y) => formatOf(x, y, true), same),
    properties: { ...a.properties, ...b.properties },
    queueFamilies: b.queueFamilies.length > 0 ? b.queueFamilies : a.queueFamilies,
  };
}

/** What a device has that meets one of the two, without telling which. */
export function eitherOf(a: Stated, b: Stated): Stated {
  const agreed = (x: Presence, y: Presence): Presence => x === y ? x : "maybe";
  const possible = (value: Presence): Presence => value && "maybe";
  const nothing = () => undefined;
  return {
    extensions: joined(a.extensions, b.extensions, agreed, possible),
    features: joined(a.features, b.features, agreed, possible),
    limits: joined(a.limits, b.limits, (x, y) => pick(x, y, false), nothing),
    formats: joined(a.formats, b.formats, (x, y) => formatOf(x, y, false), nothing),
    properties: {},
    queueFamilies: [],
  };
}
