// Which objects a call needs for itself, so that no other thread may use them until it returns.
import type { VulkanObject } from "../model/object.ts";
import { Tracked } from "../model/tracked.ts";
import { ifKnown, peek } from "../model/unknown.ts";
import type { Fields } from "../model/values.ts";
import { linksOf } from "../model/hardware.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Command, Member, Owner } from "../registry/schema.ts";

/** An object of a call. */
export interface Claim {
  readonly path: string;
  readonly isExclusive: boolean;
}

/** For commands that synchronize more than their parameters, the type of those children. */
const SYNCHRONIZED_CHILDREN: Record<string, string> = {
  vkDestroyInstance: "VkPhysicalDevice",
  vkDestroyDevice: "VkQueue",
  vkDeviceWaitIdle: "VkQueue",
  vkResetDescriptorPool: "VkDescriptorSet",
};

function needsItsPool({ members: [first] }: Command): boolean {
  return first?.type === "VkCommandBuffer" && first.externSync !== undefined;
}

/** What a caller must synchronize, as paths of parameters. `(sometimes)` marks what depends on how it was created. */
export function synchronizedParameters(
  command: Command,
  structOf: (name: string) => Owner | undefined = structNamed,
): string[] {
  const within = (owner: Owner, prefix: string): string[] =>
    owner.members.flatMap(({ name, kind, type, shape, externSync }) => {
      const path = prefix + name + (shape === "array" ? "[]" : "");
      if (kind === "struct") {
        const named = externSync?.includes(name) ? [externSync.replace(/^maybe:(.*)/, "$1 (sometimes)")] : [];
        return [...named, ...within(structOf(type)!, path + (shape === "pointer" ? "->" : "."))];
      }
      return externSync ? [externSync === "maybe" ? `${path} (sometimes)` : path] : [];
    });
  const children = SYNCHRONIZED_CHILDREN[command.name];
  return [
    ...new Set(within(command, "")),
    ...needsItsPool(command) ? ["the VkCommandPool of commandBuffer"] : [],
    ...children ? [`every ${children} of ${command.members.findLast(({ kind }) => kind === "handle")!.name}`] : [],
  ];
}

/** Queues are the one "sometimes" that can be told here. The others are taken as shared, which never gives a false alarm. */
function isExclusive({ externSync, type }: Member, object: Tracked): boolean {
  if (externSync !== "maybe" || type !== "VkQueue") return externSync === "true";
  return ifKnown(() => object.owningDevice?.capabilities?.feature("internallySynchronizedQueues")) === false;
}

export function claimsOf(command: Command, args: Fields): Map<VulkanObject, Claim> {
  const claims = new Map<VulkanObject, Claim>();
  const claim = (object: VulkanObject | null, path: string, exclusive: boolean) => {
    if (object && !claims.get(object)?.isExclusive) claims.set(object, { path, isExclusive: exclusive });
  };
  const visit = (owner: Owner, fields: Fields, prefix: string, outer?: string) => {
    for (const member of owner.members.filter(({ output, kind }) => !output && kind !== "chain")) {
      const value = peek(fields, member.name);
      [value].flat().forEach((element, i) => {
        const path = prefix + member.name + (Array.isArray(value) ? `[${i}]` : "");
        if (element instanceof Tracked) {
          const exclusive = isExclusive(member, element) || outer?.endsWith(`->${member.name}`) === true;
          claim(element, path, exclusive);
        } else if (member.kind === "struct" && element) {
          visit(structNamed(member.type)!, element as Fields, `${path}.`, member.externSync);
          for (const [name, link] of linksOf(element).links) visit(structNamed(name)!, link, `${path}.pNext.`);
        }
      });
    }
  };
  visit(command, args, "");
  if (needsItsPool(command)) claim((args.commandBuffer as Tracked | null)?.parent ?? null, "commandBuffer", true);
  for (const [parent, { path }] of [...claims]) {
    for (const child of parent.children) {
      if (child.type === SYNCHRONIZED_CHILDREN[command.name]) {
        claim(child, path, child.type !== "VkQueue" || isExclusive(QUEUE, child as Tracked));
      }
    }
  }
  return claims;
}

const QUEUE = { externSync: "maybe", type: "VkQueue" } as Member;
