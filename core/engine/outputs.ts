// Turns the handles that a call returned into objects.
import type { Tracked } from "../model/tracked.ts";
import { peek } from "../model/unknown.ts";
import type { Fields, Handle } from "../model/values.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Member } from "../registry/schema.ts";
import { holdsHandles } from "./plan.ts";
import type { Scope } from "./scope.ts";

/** Replaces the output handles of the current call with objects, and returns those that it created. */
export function registerOutputs(scope: Scope): Tracked[] {
  const created: Tracked[] = [];
  for (const member of scope.plan.outputs) register(scope, member, scope.call.args, created);
  return created;
}

function register(scope: Scope, member: Member, fields: Fields, created: Tracked[]): void {
  const value = peek(fields, member.name);
  const mayHaveMadeSome = scope.result >= 0 || peek(fields, "createInfoCount") !== 1;
  if (value === undefined && mayHaveMadeSome) scope.objects.missesCreations = true;
  if (value === null || value === undefined) return;
  if (member.kind === "struct") {
    const inner = structNamed(member.type)!.members.filter(holdsHandles);
    for (const element of [value].flat()) for (const each of inner) register(scope, each, element as Fields, created);
    return;
  }
  const toObject = (handle: Handle | null, i: number) => handle ? objectFor(scope, member, handle, i, created) : null;
  fields[member.name] = Array.isArray(value) ? value.map(toObject) : toObject(value as Handle, 0);
}

function objectFor(scope: Scope, member: Member, handle: Handle, index: number, created: Tracked[]): Tracked {
  const { objects, plan: { owner }, call: { args } } = scope;
  const family = objects.family(member.type);
  const retrieves = /^vk(Get|Enumerate)/.test(owner.name) || !family.facts.destroyer;
  const known = family.byHandle.get(handle);
  if (retrieves && known?.alive) return known;

  const infos = peek(args, owner.members.find(({ name }) => /^p(Create|Allocate)Info/.test(name))?.name ?? "");
  const info = (Array.isArray(infos) ? infos[index] : infos) as Fields | null | undefined;
  const parent = info && (peek(info, "commandPool") ?? peek(info, "descriptorPool")) ||
    retrieves && peek(args, "swapchain") || scope.dispatcher;
  const object = objects.create(family, handle, parent as Tracked | null, scope.site);
  object.predatesRecording = scope.inSetup;
  if (retrieves) return object;
  object.knownInfo = info ?? undefined;
  const allocator = peek(args, "pAllocator");
  object.hasAllocator = allocator === undefined ? undefined : allocator !== null;
  created.push(object);
  return object;
}
