import { Capabilities } from "../model/capabilities.ts";
import type { Batch, HandleName, Recording, VulkanObject } from "../model/object.ts";
import { Objects } from "../model/objects.ts";
import { recordingOf } from "../model/recording.ts";
import { Timeline, type Work } from "../model/timeline.ts";
import { areStrangers, type Tracked } from "../model/tracked.ts";
import { unknown, unknownFact } from "../model/unknown.ts";
import type { Fields, Site, U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type { Commands, VkCommandBuffer, VkDevice, VkPhysicalDevice } from "../registry/generated/types.ts";
import type { CallContext, Details, RuleContext, TrackerContext } from "./context.ts";
import { findingObject, messageOf, storyOf } from "./describe.ts";
import { type Call, type Finding, type Severity, urlOf } from "./finding.ts";
import { Paths } from "./paths.ts";
import type { BoundRule, CommandPlan } from "./plan.ts";
import type { UsedWhen } from "./plugin.ts";

const UNSEEN_PARENT = "objects whose creation is missing or faulty";
const IMPLIES_TRANSFER = vk.VK_QUEUE_GRAPHICS_BIT | vk.VK_QUEUE_COMPUTE_BIT;
const TRANSFER = vk.VK_QUEUE_TRANSFER_BIT;

/** Not a literal: after the long-lived sites of a program's setup, V8 would put every later one in the old heap. */
class CallSite implements Site {
  constructor(readonly index: number, readonly command: string) {}
}

/** The model and the current call. One instance serves every call, so that a valid call allocates no context. */
export class Scope implements RuleContext, TrackerContext {
  readonly objects = new Objects();
  readonly timeline: Timeline;
  /** How often each fact was missed. */
  readonly unknowns = new Map<string, number>();
  /** The first failure of each rule or tracker that has a bug. */
  readonly crashes = new Map<string, string>();
  sawEverything = true;
  /** A trimmed capture's invented calls only build state. */
  inSetup = false;
  call!: Call;
  plan!: CommandPlan;
  dispatcher: Tracked | null = null;
  /** Errors reported for the current call. */
  faults = 0;
  rule!: BoundRule;
  subject!: object;
  enclosing!: object;
  readonly #onFinding: (finding: Finding) => void;
  readonly #nothingKnown = new Capabilities();
  #site: Site | null = null;
  #paths: Paths | null = null;
  #results: Map<unknown, unknown> | null = null;

  constructor(onFinding: (finding: Finding) => void, onFinish: (batch: Batch) => void) {
    this.#onFinding = onFinding;
    this.timeline = new Timeline(onFinish);
  }

  begin(call: Call, plan: CommandPlan): void {
    this.call = call;
    this.plan = plan;
    this.faults = 0;
    this.dispatcher =
      this.#site =
      this.#paths =
      this.#results =
        null;
    if (this.objects.mentioned.length > 0) this.objects.mentioned.length = 0;
  }

  get command(): keyof Commands {
    return this.plan.owner.name as keyof Commands;
  }

  get site(): Site {
    return this.#site ??= new CallSite(this.call.index, this.call.command);
  }

  get thread(): number {
    return this.call.thread ?? 0;
  }

  get result(): number {
    return this.call.result;
  }

  get returned(): U64 {
    return this.call.returned ?? unknown("values that the recording leaves out");
  }

  get device(): VkDevice {
    return this.dispatcher?.device ?? unknown(UNSEEN_PARENT);
  }

  get physicalDevice(): VkPhysicalDevice {
    return this.dispatcher?.physicalDevice as VkPhysicalDevice | null ?? unknown(UNSEEN_PARENT);
  }

  get capabilities(): Capabilities {
    return (this.dispatcher?.owningDevice ?? this.dispatcher)?.capabilities ?? this.#nothingKnown;
  }

  get gpu(): Capabilities {
    return this.capabilities;
  }

  get recording(): Recording {
    return this.dispatcher?.recording ??
      (this.dispatcher?.type === "VkCommandBuffer" && recordingOf(this.dispatcher as VkCommandBuffer) ||
        unknown("command buffers that are not recording"));
  }

  get queueFamily(): number {
    return this.dispatcher?.queueFamily ?? unknown("queue families");
  }

  get knownQueueFlags(): number | undefined {
    const family = this.dispatcher?.queueFamily;
    const flags = family === undefined ? undefined : this.capabilities.hardware.queueFlags[family];
    return flags !== undefined && flags & IMPLIES_TRANSFER ? flags | TRANSFER : flags;
  }

  get queueFlags(): number {
    return this.knownQueueFlags ?? unknown("queue families");
  }

  factsOf(physicalDevice: VkPhysicalDevice): Capabilities {
    return (physicalDevice as Tracked).capabilities ?? this.#nothingKnown;
  }

  argsOf<Name extends keyof Commands>(command: Name): Commands[Name] | null {
    return this.command === command ? this.call.args as unknown as Commands[Name] : null;
  }

  isForeign(object: VulkanObject): boolean {
    return this.dispatcher !== null && areStrangers(object, this.dispatcher);
  }

  once<T>(compute: (context: CallContext) => T): T {
    const results = this.#results ??= new Map();
    if (!results.has(compute)) results.set(compute, compute(this));
    return results.get(compute);
  }

  within(struct: object, check: () => unknown): void {
    const outer = this.subject;
    this.subject = struct;
    try {
      check();
    } finally {
      this.subject = outer;
    }
  }

  fail(path: string, problem: string, details?: Details): void {
    const { vuids, severity } = this.rule;
    const vuid = details?.vuid ?? (vuids.length === 1 ? vuids[0] : undefined);
    if (vuid === undefined || !vuids.includes(vuid)) {
      throw new TypeError(`Cannot report "${vuid}": the group does not declare it`);
    }
    this.report(vuid, details?.at ?? this.subject, path, problem, details, details?.severity ?? severity);
  }

  report(
    vuid: string,
    from: object,
    path: string,
    problem: string,
    details?: Details,
    severity: Severity = "error",
  ): void {
    if (this.inSetup) return;
    const { call, dispatcher, objects: { mentioned } } = this;
    const target = (this.#paths ??= new Paths(this.plan.owner, call.args)).follow(from, path);
    const inProblem = mentioned.splice(0);
    const message = messageOf(target, problem);
    const printed = [...new Set([...mentioned, ...inProblem])];
    const related = storyOf(printed.filter((object) => message.includes(`${object}`)), details, call.index);
    const story = [message, ...related.map(({ note }) => note), details?.help].join("\n");
    const objects = printed.filter((object) => story.includes(`${object}`));
    if (dispatcher && /Buffer|Queue/.test(dispatcher.type) && !objects.includes(dispatcher)) objects.push(dispatcher);
    mentioned.length = 0;
    if (severity === "error") this.faults++;
    this.emit({
      vuid,
      severity,
      index: call.index,
      line: call.line,
      frame: call.frame,
      thread: call.thread,
      command: call.command,
      location: target.location,
      message,
      objects: objects.map(findingObject),
      labels: (dispatcher?.recording ?? dispatcher)?.labels ?? [],
      related,
      help: details?.help ?? null,
      url: urlOf(vuid),
    });
  }

  emit(finding: Finding): void {
    this.#onFinding(finding);
  }

  isUsed(isUsed: UsedWhen["isUsed"], fields: Fields, enclosing: Fields): boolean {
    this.enclosing = enclosing;
    try {
      return !!isUsed(fields as never, this);
    } catch (thrown) {
      this.absorb(thrown, `a usedWhen of ${this.command}`);
      return false;
    }
  }

  /** Counts an unknown fact, or notes a bug. Neither may stop the run or become a finding. */
  absorb(thrown: unknown, culprit: string): void {
    const fact = unknownFact(thrown);
    if (fact !== undefined) return this.tally(fact);
    if (!this.crashes.has(culprit)) {
      this.crashes.set(culprit, `${culprit} failed at call ${this.call.index}: ${thrown}`);
    }
  }

  tally(fact: string): void {
    if (!this.inSetup) this.unknowns.set(fact, (this.unknowns.get(fact) ?? 0) + 1);
  }

  submit(work: Work): Batch {
    return this.timeline.submit(work, this.site, this.thread, this.dispatcher?.owningDevice ?? null);
  }

  finish(batch: Batch): void {
    this.timeline.finish(batch);
  }

  destroy(object: VulkanObject): void {
    this.objects.destroy(object as Tracked, this.site);
  }

  doubtNullHandles(type: HandleName): void {
    this.objects.family(type).nullIsDoubtful = true;
  }
}
