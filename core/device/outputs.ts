// Completes what a simulated command answered: new handles for what it creates, and zero for the rest.
import type { Answer } from "../engine/simulation.ts";
import type { Fields, Handle } from "../model/values.ts";
import { peek } from "../model/unknown.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Command, Member } from "../registry/schema.ts";

/** The answer of a command that returns a list. Leaving the array out asks for all of it at once. */
export function listAnswer(command: Command, written: Fields, array: string, items: readonly unknown[]): Answer {
  const count = command.members.find(({ name }) => name === array)!.len!;
  if (written[array] === null) return { [count]: items.length, [array]: null };
  const room = Number(written[count] ?? (written[array] as unknown[] | undefined)?.length ?? items.length);
  const isShort = room < items.length && command.successCodes?.includes("VK_INCOMPLETE");
  return {
    [count]: Math.min(room, items.length),
    [array]: items.slice(0, room),
    ...isShort && { return: "VK_INCOMPLETE" },
  };
}

export function completeOutputs(
  command: Command,
  args: Fields,
  written: Fields,
  answer: Answer,
  newHandle: () => Handle,
): Fields {
  const outputs: Fields = {};
  for (const member of command.members.filter(({ output }) => output)) {
    const { name, kind, len } = member;
    const count = len?.split("->").reduce((from: unknown, key) => from && peek(from, key), { ...args, ...outputs });
    if (name in answer) outputs[name] = answer[name];
    else if (written[name] === null) outputs[name] = null;
    else if (kind === "handle" && !command.members.some((other) => other.name === len && other.output)) {
      outputs[name] = written[name] ?? (len ? Array.from({ length: Number(count) }, newHandle) : newHandle());
    } else if (kind === "bytes") outputs[name] = new Uint8Array(Number(count ?? 0));
    else if (kind !== "chain") {
      outputs[name] = len ? Array.from({ length: Number(count ?? 0) }, () => zeroOf(member)) : zeroOf(member);
    }
  }
  return outputs;
}

/** A struct's members are left unknown and not set to zero, as rules would hold the program to a made-up size or limit. */
function zeroOf({ kind }: Member): unknown {
  return kind === "struct" ? {} : 0;
}

/** How many objects an answer creates. */
export function createdHandles(command: Command, outputs: Fields): { type: string; handle: Handle }[] {
  if (!/^vk(Create|Allocate|Register)/.test(command.name)) return [];
  const collect = (members: readonly Member[], fields: Fields): { type: string; handle: Handle }[] =>
    members.flatMap(({ name, kind, type }) => {
      const values = [fields[name]].flat().filter(Boolean);
      if (kind === "struct") return values.flatMap((value) => collect(structNamed(type)!.members, value as Fields));
      return kind === "handle" ? values.map((handle) => ({ type, handle: handle as Handle })) : [];
    });
  return collect(command.members.filter(({ output }) => output), outputs);
}

/** What a failed call leaves in its outputs: null handles, and nothing else. */
export function failedOutputs(command: Command, args: Fields): Fields {
  const handles = command.members.filter(({ output, kind, len }) =>
    output && kind === "handle" && (!len || !command.members.some((other) => other.name === len && other.output))
  );
  const created = handles.filter(({ name }) => peek(args, name) !== null);
  return completeOutputs({ ...command, members: created }, args, {}, {}, () => 0);
}
