import { base } from "../base/mod.ts";
import { standIn } from "../base/devices.ts";
import { destroyedBy } from "../base/lifetimes.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import type { Batch } from "../model/object.ts";
import type { Tracked } from "../model/tracked.ts";
import type { Handle } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type { VkPhysicalDeviceMemoryProperties } from "../registry/generated/types.ts";
import { commandNamed, pluginOf } from "../registry/lookup.ts";
import type { Call, Finding } from "./finding.ts";
import { forgetEffects, forgetEverything, forgetRecording } from "./gaps.ts";
import { Host } from "./host.ts";
import { registerOutputs } from "./outputs.ts";
import { checkEnabled, checkPlacement } from "./placement_rules.ts";
import { type CommandPlan, holdsHandles, Planner } from "./plan.ts";
import type { Plugin } from "./plugin.ts";
import { runCachedRules, runRules } from "./rule_runner.ts";
import { Scope } from "./scope.ts";
import { reportWhatIsLacking } from "./stand_in.ts";
import { Walker } from "./walker.ts";

/** Options of a {@link Checker}. */
export interface CheckerOptions {
  /** The plugins to load. Commands that none of them provides get their implicit and lifetime rules. */
  readonly plugins: readonly Plugin[];
  /** Called with each finding as it is made. */
  readonly onFinding: (finding: Finding) => void;
  /** Which plugins' rules are reported, by name. The calls of the others are still tracked. All by default. */
  readonly judges?: (plugin: string) => boolean;
  /** A call that breaks a rule has no effect. */
  readonly skipInvalid?: boolean;
  /**
   * Stands in for every physical device, to tell whether the calls would be valid on that one. Each part that it has
   * replaces what the recording says, and the features, extensions and core commands that it lacks are reported.
   */
  readonly device?: DeviceDescription | undefined;
}

/** What a recorder notes of a physical device by itself, apart from the program's queries. */
export interface RecordedHardware {
  /** Its `apiVersion`. */
  readonly apiVersion?: number;
  /** Its memory types and heaps. */
  readonly memory?: Pick<VkPhysicalDeviceMemoryProperties, "memoryTypes" | "memoryHeaps">;
}

const NO_OBJECTS: readonly Tracked[] = [];
const DEVICE_LOST = vk.VK_ERROR_DEVICE_LOST;

/** The two halves of a call, for the model device, which decides the result in between. */
export let stepsOf: (checker: Checker) => { scope: Scope; check(call: Call): boolean; apply(call: Call): void };

/** Checks the calls of one recording, in order. */
export class Checker {
  readonly #scope: Scope;
  readonly #host: Host;
  readonly #planner: Planner;
  readonly #walker: Walker;
  readonly #skipInvalid: boolean;
  readonly #device: DeviceDescription | undefined;
  #followable = true;

  static {
    stepsOf = (checker) => ({
      scope: checker.#scope,
      check(call) {
        checker.#check(call, checker.#planner.command(call.command)!);
        return checker.#followable;
      },
      apply(call) {
        checker.#scope.call = call;
        checker.#apply();
      },
    });
  }

  /** Throws a `TypeError` if the plugins cannot be loaded together. */
  constructor({ plugins, onFinding, judges = () => true, skipInvalid = false, device }: CheckerOptions) {
    this.#host = new Host([base, ...plugins]);
    this.#scope = new Scope(onFinding, (batch) => this.#finished(batch));
    this.#planner = new Planner(this.#host, this.#scope.objects, judges);
    this.#walker = new Walker(this.#planner, this.#scope.objects, this.#scope);
    this.#skipInvalid = skipInvalid;
    this.#device = device;
  }

  /** For each fact that the recording lacked, how many times a rule was left undecided for want of it. */
  get unknowns(): ReadonlyMap<string, number> {
    return this.#scope.unknowns;
  }

  /** A line for each rule or tracker that threw, which is a bug in its plugin. */
  get crashes(): readonly string[] {
    return [...this.#scope.crashes.values()];
  }

  /** Checks a call, then applies its effects. A command that the registry lacks counts as undecoded. */
  call(call: Call): void {
    const plan = this.#planner.command(call.command);
    if (!plan) return this.undecoded(call.command, call.index);
    try {
      this.#check(call, plan);
      if (this.#device) reportWhatIsLacking(this.#device, this.#scope);
      if (this.#skipInvalid && this.#scope.faults > 0) this.#refuse();
      else this.#apply();
    } catch (thrown) {
      this.#scope.absorb(thrown, `the checking of ${call.command}`);
      this.gap(call.index);
    }
  }

  /** Notes a call that could not be read, with the handle that it was made on if that much is known. */
  undecoded(command: string, index: number, dispatcher?: Handle): void {
    const scope = this.#scope;
    const { objects } = scope;
    const known = commandNamed(command);
    const buffer = dispatcher === undefined ? undefined : objects.family("VkCommandBuffer").byHandle.get(dispatcher);
    scope.sawEverything = false;
    if (buffer && (!known || command.startsWith("vkCmd"))) forgetRecording(buffer);
    else if (/^vk(Create|Allocate|Get|Enumerate)/.test(command) && !/^vkGet(Fence|Semaphore|\w+Status)/.test(command)) {
      if (known?.members.some((member) => member.output && holdsHandles(member)) ?? true) {
        objects.missesCreations = true;
        objects.lastGap = index;
      }
    } else forgetEverything(scope, index);
  }

  /** Notes that any number of calls is missing before this index, as when a log starts mid-run or skips frames. */
  gap(index: number): void {
    forgetEverything(this.#scope, index);
  }

  /** The calls from here to `endSetup` were invented to rebuild state: they are tracked, and not judged. */
  beginSetup(index: number): void {
    this.gap(index);
    this.#scope.inSetup = true;
  }

  /** The program's own calls begin. */
  endSetup(): void {
    this.#scope.timeline.finishDevice(null);
    this.#scope.inSetup = false;
  }

  /** Notes what the recorder says of a physical device. */
  describeHardware(physicalDevice: Handle, { apiVersion, memory }: RecordedHardware): void {
    const hardware = this.#scope.objects.family("VkPhysicalDevice").byHandle.get(physicalDevice)?.capabilities
      ?.hardware;
    if (!hardware) return;
    hardware.apiVersion ??= apiVersion;
    hardware.memoryTypes ??= memory?.memoryTypes;
    hardware.memoryHeaps ??= memory?.memoryHeaps;
  }

  #check(call: Call, plan: CommandPlan): void {
    const scope = this.#scope;
    const walker = this.#walker;
    const { args } = call;
    scope.begin(call, plan);
    walker.run(plan, args);
    const { dispatcher } = scope;
    const placed = dispatcher?.alive ? checkPlacement(plan, args, dispatcher, scope) : !plan.isRecorded;
    this.#followable = placed && walker.sound;
    if (!this.#followable || scope.inSetup) return;
    if (call.lostLinks) return scope.tally("chains that the recorder cut");
    runRules(plan, args, args, scope);
    const { visits } = walker;
    for (let i = 0; i < visits.length; i++) runRules(visits[i]!.plan, visits[i]!.fields, visits[i]!.enclosing, scope);
    if (plan.cachedRules.length > 0 && dispatcher?.recording) runCachedRules(plan, args, dispatcher.recording, scope);
    // A numbered rule often says the same of a feature, and a described device reports the versions that it lacks.
    if (dispatcher !== null && plan.enabledFor !== dispatcher.owningDevice && scope.faults === 0) {
      plan.enabledFor = dispatcher.owningDevice;
      if (!this.#device || pluginOf(plan.owner) !== "vulkan") checkEnabled(plan, args, dispatcher, scope);
    }
  }

  /** The driver never saw the call. If the recording has handles for it all the same, nothing is known of them. */
  #refuse(): void {
    const { plan: { owner }, call } = this.#scope;
    if (owner.destroys) { for (const object of destroyedBy(owner, call.args)) object.destructionRefused = true; }
    if (call.result >= 0) { for (const object of registerOutputs(this.#scope)) doubtCreation(object); }
  }

  #apply(): void {
    const scope = this.#scope;
    const { plan, call, dispatcher } = scope;
    const failed = call.result < 0;
    // A failed batch of pipelines or shaders may still have made some of them.
    const returnsObjects = plan.outputs.length > 0 && (!failed || /^vkCreate(\w+Pipelines|Shaders)/.test(call.command));
    const created = returnsObjects ? registerOutputs(scope) : NO_OBJECTS;
    if (plan.isRecorded && !failed && dispatcher?.recording) {
      if (plan.notWhileSuspended) dispatcher.recording.firstAction ??= scope.site;
      const { referenced } = this.#walker;
      for (let i = 0; i < referenced.length; i++) {
        if (referenced[i] !== dispatcher) dispatcher.recording.use(referenced[i]!, call);
      }
    }
    if (this.#device && dispatcher) standIn(this.#device, dispatcher);
    if (returnsObjects && plan.createsOne && created.length === 0) this.#followable = false;
    if (this.#followable) this.#track(failed && created.length === 0);
    else if (!failed) this.#skipTrackers();
    if (call.lostLinks && !failed && !plan.outputs.length) forgetEffects(scope, true);
    for (let i = 0; i < created.length; i++) {
      if (scope.faults > 0 || !this.#followable || call.lostLinks || created[i]!.ambiguous) doubtCreation(created[i]!);
    }
    if (plan.destroys && !failed) {
      for (const object of destroyedBy(plan.owner, call.args)) {
        scope.destroy(object);
      }
    }
    if (call.result === DEVICE_LOST) scope.timeline.loseDevice(dispatcher?.owningDevice ?? null);
  }

  #track(failed: boolean): void {
    const scope = this.#scope;
    let followed = true;
    const { trackers } = scope.plan;
    for (let i = 0; i < trackers.length; i++) {
      const { plugin, part } = trackers[i]!;
      if (failed && !part.evenOnError) continue;
      try {
        part.track(scope.call.args as never, scope);
      } catch (thrown) {
        scope.absorb(thrown, `a tracker of ${scope.command} in ${plugin}`);
        followed = false;
      }
    }
    if (!followed && !scope.command.startsWith("vkGet")) forgetEffects(scope, true);
  }

  #skipTrackers(): void {
    const scope = this.#scope;
    if (
      scope.plan.isRecorded && /Render(Pass|ing)|VideoCoding|ExecuteCommands/.test(scope.command) &&
      scope.dispatcher?.recording
    ) {
      forgetRecording(scope.dispatcher);
    } else if (/CommandBuffer$/.test(scope.command) && scope.dispatcher) {
      scope.dispatcher.recording?.discard();
      scope.dispatcher.recording = null;
      scope.dispatcher.doubt();
    } else if (/Wait/.test(scope.command) && !scope.plan.isRecorded) {
      scope.timeline.finishDevice(scope.dispatcher?.owningDevice ?? null);
    }
    if (!/^vk(Get|Create|Allocate|Destroy|Free)/.test(scope.command)) forgetEffects(scope, false);
  }

  #finished(batch: Batch): void {
    for (const { plugin, part } of this.#host.finishTrackers) {
      try {
        part.track(batch);
      } catch (thrown) {
        this.#scope.absorb(thrown, `an onFinish of ${plugin}`);
      }
    }
  }
}

/** Rules that read a faulty creation would only repeat its fault. What an instance or device enables still holds. */
function doubtCreation(object: Tracked): void {
  if (object.capabilities) return;
  object.knownInfo = undefined;
  object.doubt();
}
