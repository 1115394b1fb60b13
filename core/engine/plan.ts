// All that can be decided about a command or struct ahead of its calls is decided once, at its first call.
import type { Objects } from "../model/objects.ts";
import type { Fields } from "../model/values.ts";
import type { Family, Tracked } from "../model/tracked.ts";
import { type Enumerant, enumerantsOf } from "../registry/enums.ts";
import { commandNamed, pluginOf, structNamed, structOfType } from "../registry/lookup.ts";
import type { Command, Member, Owner, Struct } from "../registry/schema.ts";
import { lifetimeRules } from "../base/lifetimes.ts";
import type { Severity } from "./finding.ts";
import { appliesTo, BASE_PLUGIN, type Host, type Loaded } from "./host.ts";
import { SHORTCUTS } from "./generated/shortcuts.ts";
import type { Shortcut } from "./plain_values.ts";
import { Op, opOf } from "./op.ts";
import type { AnyPart, Check, Tracker, UsedWhen } from "./plugin.ts";

/** The work that the walker does for one member. */
export interface Step {
  readonly op: Op;
  readonly member: Member;
  readonly name: string;
  /** The VUID of its implicit rules, without their last word. */
  readonly vuid: string;
  readonly isArray: boolean;
  /** NULL breaks its `-parameter` rule. */
  readonly required: boolean;
  readonly optionalElements: boolean;
  /** It may hold garbage, unless `isUsed` says otherwise. */
  readonly conditional: boolean;
  readonly isUsed: UsedWhen["isUsed"] | null;
  readonly family: Family | null;
  /** The parameter that its handles must come from. */
  readonly parentName: string | null;
  readonly enumerants: ReadonlyMap<number | bigint, Enumerant> | null;
  /** The flags that Vulkan 1.0 has. */
  readonly coreBits: number;
  /** For a union with a selector, the steps of its members. */
  readonly variants: readonly Step[] | null;
  plan: OwnerPlan | null;
  /** The enumerant of Vulkan 1.0 that it last held. */
  plainValue: number | null;
}

export interface BoundRule {
  readonly vuids: readonly string[];
  readonly check: Check<never>;
  readonly severity: Severity;
  /** For a cached rule, the bits of all recording state that it has ever read. */
  reads: number;
}

export interface RuleBlock {
  readonly when: Check<never> | null;
  readonly rules: readonly BoundRule[];
}

/** A struct of the call, or its arguments, with the plan for it. */
export interface Visit {
  readonly plan: OwnerPlan;
  readonly fields: Fields;
  readonly enclosing: Fields;
}

export interface OwnerPlan {
  readonly owner: Owner;
  readonly steps: readonly Step[];
  readonly blocks: readonly RuleBlock[];
  readonly hasCommonParent: boolean;
  /** Whether its implicit rules are reported; null to follow the command that it occurs in. */
  readonly judged: boolean | null;
}

export interface CommandPlan extends OwnerPlan {
  readonly owner: Command;
  /** The step of the handle that it is called on. */
  readonly dispatcher: Step | null;
  /** It is recorded into a command buffer. */
  readonly isRecorded: boolean;
  readonly shortcut: Shortcut | null;
  // The registry's entries differ in shape, so what every call reads of them is copied here.
  readonly destroys: boolean;
  readonly queues: number;
  readonly renderPass: Command["renderPass"];
  readonly videoCoding: Command["videoCoding"];
  readonly level: Command["level"];
  readonly notWhileSuspended: boolean;
  readonly needsAQueue: boolean;
  /** The device that was last checked for the version or extension that brings it. */
  enabledFor: Tracked | null;
  /** On success it has made exactly one object, unless the recording is damaged or leaves the output out. */
  readonly createsOne: boolean;
  readonly outputs: readonly Member[];
  readonly cachedRules: readonly BoundRule[];
  /** The cached rules that read each mask of edited state. */
  readonly staleRules: Map<number, readonly BoundRule[]>;
  readonly trackers: readonly Loaded<Tracker>[];
}

export class Planner {
  readonly #host: Host;
  readonly #objects: Objects;
  readonly #judges: (plugin: string) => boolean;
  readonly #commands = new Map<string, CommandPlan>();
  readonly #structs = new Map<string | number, OwnerPlan>();

  constructor(host: Host, objects: Objects, judges: (plugin: string) => boolean) {
    this.#host = host;
    this.#objects = objects;
    this.#judges = judges;
  }

  command(name: string): CommandPlan | undefined {
    return this.#commands.get(name) ?? this.#planCommand(name);
  }

  struct(name: string): OwnerPlan {
    return this.#structs.get(name) ?? this.#planStruct(name, structNamed(name)!);
  }

  link(sType: number): OwnerPlan | undefined {
    let plan = this.#structs.get(sType);
    const struct = plan ? undefined : structOfType(sType);
    if (struct) this.#structs.set(sType, plan = this.struct(struct.name));
    return plan;
  }

  #planCommand(name: string): CommandPlan | undefined {
    const owner = commandNamed(name);
    if (!owner) return undefined;
    const judged = this.#judges(pluginOf(owner));
    const derived = lifetimeRules(owner).map((part) => ({ plugin: BASE_PLUGIN, part: part as AnyPart }));
    const parts = [...derived, ...this.#host.partsFor(owner.name)];
    const steps = this.#steps(owner, owner.name, parts);
    const plan: CommandPlan = {
      ...this.#ownerPlan(owner, steps, parts, judged),
      owner,
      dispatcher: steps[0]?.op === Op.Handle && steps[0].member === owner.members[0] ? steps[0] : null,
      isRecorded: owner.implicit.includes("recording"),
      shortcut: steps.some((step) => step.conditional) ? null : SHORTCUTS[owner.name] ?? null,
      destroys: !!owner.destroys,
      queues: owner.queues ?? 0,
      renderPass: owner.renderPass,
      videoCoding: owner.videoCoding,
      level: owner.level,
      // The registry gives this rule to the very command that resumes a suspended instance.
      notWhileSuspended: owner.implicit.includes("suspended") && owner.name !== "vkCmdBeginRendering",
      enabledFor: null,
      needsAQueue: owner.implicit.includes("queuecount"),
      createsOne: /^vk(Create|Allocate)/.test(name) && owner.members.at(-1)!.shape === "pointer" &&
        owner.members.at(-1)!.kind === "handle" && name !== "vkCreateDisplayModeKHR",
      outputs: owner.members.filter((member) => member.output && holdsHandles(member)),
      cachedRules: this.#blocks(owner, parts, judged, true).flatMap(({ when, rules }) =>
        rules.map((rule): BoundRule =>
          when ? { ...rule, check: (args, c) => when(args, c) && rule.check(args, c) } : rule
        )
      ),
      staleRules: new Map(),
      trackers: parts.filter((loaded): loaded is Loaded<Tracker> => loaded.part.kind === "tracker"),
    };
    this.#commands.set(name, plan);
    return plan;
  }

  #planStruct(name: string, owner: Struct): OwnerPlan {
    const parts = this.#host.partsFor(owner.name);
    const plugin = pluginOf(owner);
    const judged = plugin === "vulkan" ? null : this.#judges(plugin);
    const plan = this.#ownerPlan(owner, this.#steps(owner, owner.name, parts), parts, judged);
    this.#structs.set(name, plan);
    return plan;
  }

  #ownerPlan(owner: Owner, steps: Step[], parts: readonly Loaded[], judged: boolean | null): OwnerPlan {
    const blocks = this.#blocks(owner, parts, judged, false);
    return { owner, steps, blocks, hasCommonParent: owner.implicit.includes("commonparent"), judged };
  }

  #blocks(owner: Owner, parts: readonly Loaded[], judged: boolean | null, cached: boolean): RuleBlock[] {
    return parts.flatMap(({ plugin, part }): RuleBlock[] => {
      // What `vulkan` repeats under an extension's command or struct goes by that extension's choice.
      const wanted = plugin === BASE_PLUGIN || plugin === "vulkan"
        ? judged ?? this.#judges(plugin)
        : this.#judges(plugin);
      if (!wanted) return [];
      if (part.kind === "group" && !cached) {
        return [{ when: null, rules: [{ vuids: part.vuids, check: part.check, severity: "error", reads: 0 }] }];
      }
      if (part.kind !== "rules" || (part.cached ?? false) !== cached) return [];
      const { owners, checks, severity = "error", when = null } = part;
      const rules = Object.keys(checks).filter((key) => appliesTo(owner.name, key, owners))
        .map((key) => ({ vuids: [`VUID-${owner.name}-${key}`], check: checks[key]!, severity, reads: 0 }));
      return rules.length ? [{ when, rules }] : [];
    });
  }

  #steps(owner: Owner, ruleOwner: string, parts: readonly Loaded[]): Step[] {
    return owner.members.flatMap((member): Step[] => {
      const op = opOf(member, owner);
      if (op === null) return [];
      const isUsed = parts.map(({ part }) => part)
        .findLast((part): part is UsedWhen => part.kind === "usedWhen" && part.member === member.name)?.isUsed ?? null;
      const enumerants = op === Op.Enum || op === Op.Flags ? enumerantsOf(member.type) : null;
      const family = op === Op.Handle ? this.#objects.family(member.type) : null;
      const isPointer = member.shape !== "value" && member.shape !== "fixed" ||
        /^(handle|string|bytes|address)$/.test(member.kind);
      return [{
        op,
        member,
        name: member.name,
        vuid: `VUID-${ruleOwner}-${member.name}`,
        isArray: member.shape === "array" || member.shape === "fixed" || member.shape === "rows",
        required: isPointer && member.hasParameterRule && !member.optional,
        optionalElements: member.optionalElements ?? false,
        conditional: isUsed !== null || (member.unchecked || member.output) && (op === Op.Handle || op === Op.Struct),
        isUsed,
        family,
        parentName: family && member.hasParentRule ? parentParameter(owner, family) : null,
        enumerants,
        coreBits: member.kind !== "flags" ? 0 : [...enumerants?.values() ?? []]
          .reduce((bits, { value, providers }) => providers.length ? bits : bits | Number(value), 0),
        variants: op === Op.Union ? this.#steps(structNamed(member.type)!, ruleOwner, []) : null,
        plan: null,
        plainValue: null,
      }];
    });
  }
}

function parentParameter(owner: Owner, family: Family): string {
  return (owner.members.find(({ type }) => type === family.facts.parent) ?? owner.members[0]!).name;
}

export function holdsHandles(member: Member): boolean {
  return member.kind === "handle" || member.kind === "struct" && structNamed(member.type)!.members.some(holdsHandles);
}
