import { Tracked } from "../model/tracked.ts";
import { peek } from "../model/unknown.ts";
import { handleText, type Site } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import { enumName, flagNames } from "../registry/enums.ts";
import type { EnumName } from "../registry/generated/name_types.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Member } from "../registry/schema.ts";
import type { Details } from "./context.ts";
import type { FindingObject, RelatedCall } from "./finding.ts";
import type { Target } from "./paths.ts";

/** A message names few objects as a rule; a leak names more, and the story need not list them all. */
const MOST_STORIES = 4;

/** The path, the value found there, and the problem. */
export function messageOf({ location, member, value }: Target, problem: string): string {
  const shown = member && valueText(location.endsWith("]") ? { ...member, shape: "value" } : member, value);
  if (shown !== undefined && member!.kind.startsWith("flags") && opensWithFlags(problem, shown)) {
    return `${location} ${problem}`;
  }
  const told = value instanceof Tracked ? problem.replace(`, but ${shown} `, ", but it ") : problem;
  return [location, shown === undefined ? "" : `(${shown})`, told].filter(Boolean).join(" ");
}

/** Whether the problem starts by naming these very flags, which then need not be shown twice. */
function opensWithFlags(problem: string, flags: string): boolean {
  const named = /^(?:has|includes|must not have|must not include) (VK_[\w|]+)/.exec(problem)?.[1];
  return named === flags || named?.replaceAll("_2_", "_") === flags;
}

/** The name that all bits set has in a member, as in VK_REMAINING_MIP_LEVELS. */
const ALL_ONES: readonly (readonly [member: RegExp, name: string])[] = [
  [/^levelCount$/, "VK_REMAINING_MIP_LEVELS"],
  [/^(src|dst)QueueFamilyIndex$/, "VK_QUEUE_FAMILY_IGNORED"],
  [/^(src|dst)Subpass$/, "VK_SUBPASS_EXTERNAL"],
  [/^(attachment|colorAttachment|pPreserveAttachments)$/, "VK_ATTACHMENT_UNUSED"],
  [/^(general|closestHit|anyHit|intersection)Shader$/, "VK_SHADER_UNUSED_KHR"],
  [/^layerCount$/, "VK_REMAINING_ARRAY_LAYERS"],
];

/** A value as messages show it; nothing for arrays, chains and large structs. */
function valueText(member: Member, value: unknown): string | undefined {
  const { kind, type } = member;
  if (value === undefined || Array.isArray(value) || kind === "chain" && value) return undefined;
  if (value instanceof Tracked) return String(value);
  if (value === null) return /andle$/.test(kind) && member.shape === "value" ? "VK_NULL_HANDLE" : "NULL";
  switch (kind) {
    case "enum":
      return enumName(type as EnumName, value as number);
    case "flags":
    case "flags64":
      return flagNames(type as EnumName, value as number);
    case "bool":
      return value === 0 ? "VK_FALSE" : value === 1 ? "VK_TRUE" : String(value);
    case "string":
      return JSON.stringify(value);
    case "f32":
      return String(Number((value as number).toPrecision(7)));
    case "struct":
      return type.startsWith("VkDeviceOrHostAddress") ? addressText(value) : geometryText(type, value);
    case "bytes":
      return undefined;
    case "address":
      return typeof value === "number" || typeof value === "bigint" ? handleText(value) : undefined;
    default:
      if (value === 0xffff_ffff) return ALL_ONES.find(([names]) => names.test(member.name))?.[1] ?? String(value);
      if (type === "VkDeviceSize" && value === vk.VK_WHOLE_SIZE) return "VK_WHOLE_SIZE";
      return type === "VkDeviceAddress" || kind === "handle" ? handleText(value as number) : String(value);
  }
}

/** The address in a union of one on the device and one on the host. */
function addressText(union: object): string | undefined {
  const address = peek(union, "deviceAddress") ?? peek(union, "hostAddress");
  return typeof address === "number" || typeof address === "bigint" ? handleText(address) : undefined;
}

function geometryText(type: string, value: object): string | undefined {
  if (!/^Vk(Extent|Offset|Rect)[23]D$/.test(type)) return undefined;
  return structNamed(type)!.members.map((member) => {
    const text = valueText(member, peek(value, member.name));
    return `${member.name} ${member.kind === "struct" ? `(${text})` : text}`;
  }).join(", ");
}

export function findingObject({ type, handle, name }: Tracked): FindingObject {
  return { type, handle: handleText(handle), name };
}

/** The calls that the rule names, and the birth and death of the objects in the message. */
export function storyOf(objects: readonly Tracked[], details: Details | undefined, now: number): RelatedCall[] {
  const calls = new Map<number, RelatedCall>();
  const add = (site: Site | null | undefined, note: string, role: RelatedCall["role"] = null) => {
    if (!site || site.index === now || calls.has(site.index) && (role !== "destroyed" || calls.get(site.index)!.role)) {
      return;
    }
    calls.set(site.index, { ...site, note, role });
  };
  for (const [site, note, role] of details?.related ?? []) add(site, note, role);
  for (const object of objects.filter(({ family }) => !family.facts.dispatchable).slice(0, MOST_STORIES)) {
    add(object.created, `${object} created here`, "created");
    add(object.destroyed, `${object} destroyed here`, "destroyed");
  }
  return [...calls.values()].sort((a, b) => a.index - b.index);
}
