// The rules that every kind of object has at the end of its life.
import type { RuleContext } from "../engine/context.ts";
import { type Check, on, type Part, type Parts, rules, type Subjects } from "../engine/plugin.ts";
import type { Scope } from "../engine/scope.ts";
import type { VulkanObject } from "../model/object.ts";
import type { Tracked } from "../model/tracked.ts";
import { peek, unknown } from "../model/unknown.ts";
import { pendingUse } from "../model/usage.ts";
import type { Fields } from "../model/values.ts";
import type { Command } from "../registry/schema.ts";
import { pendingStory } from "./stories.ts";

const MOST_LEAKS_NAMED = 4;

/** The objects that a call of this command ends. A swapchain's image outlives a mistaken attempt. */
export function destroyedBy({ destroys }: Command, args: Fields): Tracked[] {
  return ([peek(args, destroys!.member)].flat() as (Tracked | null | undefined)[])
    .filter((object): object is Tracked => !!object?.alive && object.parent?.type !== "VkSwapchainKHR");
}

export function lifetimeRules({ name, destroys }: Command): Part[] {
  if (!destroys) return [];
  const { member, inUse, allocatorMissing, allocatorAdded } = destroys;
  const allocatorRule = (createdWithOne: boolean, problem: string): Check<Fields> => (args, c) => {
    const object = args[member] as Tracked | null;
    if (object?.hasAllocator === createdWithOne && !object.ambiguous && (args.pAllocator === null) === createdWithOne) {
      c.fail(
        "pAllocator",
        `${problem}, as ${object} was created ${createdWithOne ? "with" : "without"} allocation callbacks`,
      );
    }
  };
  const checks: Record<string, Check<Fields>> = {
    ...inUse && { [inUse]: (args: Fields, c: RuleContext) => checkNotInUse(args[member], member, c) },
    ...allocatorMissing && { [allocatorMissing]: allocatorRule(true, "must be given") },
    ...allocatorAdded && { [allocatorAdded]: allocatorRule(false, "must be NULL") },
  };
  return [rules(name as keyof Subjects, checks as Record<string, Check<unknown>>)];
}

function checkNotInUse(value: unknown, path: string, c: RuleContext): void {
  if (Array.isArray(value)) return value.forEach((element, i) => checkNotInUse(element, `${path}[${i}]`, c));
  const object = value as Tracked | null;
  if (!object?.alive) return;
  for (const part of [object, ...object.children]) {
    const use = pendingUse(part);
    if (!use) continue;
    const what = part === object ? "is" : `has ${part}, which is`;
    return c.fail(path, `${what} still used by work that nobody waited for`, pendingStory(use));
  }
}

function checkNoLeaks(parent: VulkanObject | null, member: string, c: RuleContext): void {
  if (!parent) return;
  if ((c as Scope).objects.missesDestructions) unknown("leaks, in a recording with gaps");
  const leaks = [...parent.children as Iterable<Tracked>]
    .flatMap((child) => child.type === "VkPhysicalDevice" ? [...child.children] : child)
    .filter((child) => child.family.facts.destroyer && !child.ambiguous && !child.destructionRefused);
  if (leaks.length === 0) return;
  const counts = [...Map.groupBy(leaks, (leak) => leak.type)].map(([type, group]) => `${group.length} ${type}`);
  const named = leaks.slice(0, MOST_LEAKS_NAMED).join(", ") + (leaks.length > MOST_LEAKS_NAMED ? ", …" : "");
  c.fail(
    member,
    `still has ${leaks.length} live object${leaks.length > 1 ? "s" : ""} (${counts.join(", ")}): ${named}`,
    {
      help: `destroy ${leaks.length > 1 ? "them" : "it"} first`,
    },
  );
}

export const lifetimes: Parts = [
  rules("vkDestroyDevice", { "device-05137": ({ device }, c) => checkNoLeaks(device, "device", c) }),
  rules("vkDestroyInstance", { "instance-00629": ({ instance }, c) => checkNoLeaks(instance, "instance", c) }),
  on("vkResetDescriptorPool", ({ descriptorPool }, c) => {
    for (const set of descriptorPool.children) c.destroy(set);
  }),
  on("vkDestroyDevice", ({ device }, c) => device && (c as Scope).timeline.finishDevice(device as Tracked)),
];
