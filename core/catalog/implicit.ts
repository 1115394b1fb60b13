// What each implicit rule asks, and whether the engine can report it.
import { Op, opOf } from "../engine/op.ts";
import { flagNames } from "../registry/enums.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Command, Member, Owner } from "../registry/schema.ts";

/** An implicit rule in our own words. `unreported` says why it never gives a finding. */
export interface ImplicitRule {
  readonly description: string;
  readonly unreported?: string;
}

const INVISIBLE_POINTER = "a recording does not show whether a pointer that may be NULL points to valid memory";
const NESTED = "a recording shows no bad pointer here, and faults inside the struct are reported under its own rules";

export function implicitRule(owner: Owner, key: string): ImplicitRule {
  const kind = key.slice(key.lastIndexOf("-") + 1);
  const name = key.slice(0, Math.max(key.lastIndexOf("-"), 0)).replace("::", "->");
  const { renderPass, videoCoding, level, queues = 0 } = owner as Command;
  const onQueue = `a queue family with one of ${flagNames("VkQueueFlagBits", queues)}`;
  const descriptions: Record<string, string> = {
    sType: `sType has to be the value that stands for ${owner.name}.`,
    pNext: `The pNext chain may hold only structs that extend ${owner.name}.`,
    unique: "The pNext chain may not hold the same struct twice.",
    arraylength: `${name} may not be 0.`,
    requiredbitmask: `${name} needs at least one flag.`,
    zerobitmask: `${name} has no flags defined, so it has to be 0.`,
    parent: `${name} has to come from the object that the call names as its parent.`,
    commonparent: "All the handles have to belong to one device or instance.",
    recording: "The command buffer has to be between vkBeginCommandBuffer and vkEndCommandBuffer, and still valid.",
    cmdpool: `The command buffer's pool has to be of ${onQueue}.`,
    queuetype: `The queue has to be of ${onQueue}.`,
    renderpass: `The command can only be recorded ${renderPass} a render pass instance.`,
    videocoding: `The command can only be recorded ${videoCoding} a video coding scope.`,
    suspended: "The command cannot be recorded while a render pass instance is suspended.",
    bufferlevel: `The command can only be recorded into a ${level} command buffer.`,
    queuecount: "The device needs at least one queue.",
  };
  return descriptions[kind] ? { description: descriptions[kind] } : parameterRule(owner, name);
}

function parameterRule(owner: Owner, name: string): ImplicitRule {
  const inUnions = owner.members.flatMap((member) =>
    member.kind === "struct" && member.selector ? structNamed(member.type)!.members : []
  );
  const member = [...owner.members, ...inUnions].find((candidate) => candidate.name === name);
  if (!member) return { description: `${name} has to be valid.`, unreported: INVISIBLE_POINTER };
  const description = `${name} has to ${requirementOf(member)}${member.optional ? ", unless it is null or 0" : ""}.`;
  const op = opOf(member, owner);
  if (op === Op.Struct || op === Op.Union) {
    return member.optional || member.shape === "value" || member.shape === "fixed"
      ? { description, unreported: NESTED }
      : { description };
  }
  return op === null ? { description, unreported: INVISIBLE_POINTER } : { description };
}

function requirementOf({ kind, type, shape, output }: Member): string {
  if (output) return "point to memory for the result";
  const element = kind === "handle"
    ? `a live ${type}`
    : kind === "string"
    ? "UTF-8 text"
    : kind.startsWith("flags")
    ? `made of ${type} values that are enabled`
    : kind === "enum"
    ? `a ${type} value that is enabled`
    : kind === "bytes" || kind === "address"
    ? "a pointer"
    : `a valid ${type}`;
  return shape === "value"
    ? `be ${element}`
    : shape === "pointer"
    ? `point to ${element}`
    : `hold elements that are each ${element}`;
}
