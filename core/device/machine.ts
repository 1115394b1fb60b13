// Plays the driver: each call is checked, then refused or answered, then applied and written down.
import { Checker, stepsOf } from "../engine/checker.ts";
import type { Finding } from "../engine/finding.ts";
import type { Answer, Answers, Driver } from "../engine/simulation.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import type { VulkanObject } from "../model/object.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown, peek } from "../model/unknown.ts";
import type { Fields, Handle } from "../model/values.ts";
import { enumName, enumValue } from "../registry/enums.ts";
import { commandNamed } from "../registry/lookup.ts";
import type { Command } from "../registry/schema.ts";
import { parseScriptCall, type ScriptCall } from "../script/script_call.ts";
import { type FullDescription, withDefaults } from "./description.ts";
import { type Allocation, HostMemory } from "./host_memory.ts";
import { formatQuery, formatsIn, generalQueries, type Query } from "./implied_queries.ts";
import { completeOutputs, createdHandles, failedOutputs, listAnswer } from "./outputs.ts";
import type { PluginSet } from "./plugin_set.ts";
import { queries } from "./queries.ts";
import { Threads } from "./threads.ts";
import { DeadlockError, Waits } from "./waits.ts";

const REFUSED = "VK_ERROR_VALIDATION_FAILED";
const DEVICE_LOST = "VK_ERROR_DEVICE_LOST";
const FIRST_HANDLE = 0x1001;

/** How a call went. */
export interface Outcome {
  readonly findings: readonly Finding[];
  readonly isRefused: boolean;
  /** Its outputs, and `return` unless it is void. */
  readonly answer: Answer;
}

export class Machine {
  readonly description: FullDescription;
  readonly script: ScriptCall[] = [];
  readonly findings: Finding[] = [];
  readonly memory = new HostMemory();
  readonly threads = new Threads();
  /** For each command, the errors that its next calls return. */
  readonly injected = new Map<string, string[]>();
  readonly checker: Checker;
  readonly #steps: ReturnType<typeof stepsOf>;
  readonly #set: PluginSet;
  readonly #answers: Answers;
  readonly #waits: Waits;
  readonly #pollsUntilDone: number;
  readonly #polls = new WeakMap<object, number>();
  readonly #lostDevices = new WeakSet<VulkanObject>();
  /** For each physical device that was asked about, the formats that were. */
  readonly #asked = new Map<Tracked, Set<number>>();
  #nextHandle = FIRST_HANDLE;
  #running: string | null = null;

  constructor(set: PluginSet, description: DeviceDescription, pollsUntilDone: number) {
    const names = new Set(set.plugins.map(({ name }) => name));
    this.description = withDefaults(description, set.behaviors.map(({ limits }) => limits));
    this.checker = new Checker({
      plugins: set.plugins,
      judges: (name) => names.has(name),
      onFinding: (f) => this.findings.push(f),
    });
    this.#steps = stepsOf(this.checker);
    this.#set = set;
    this.#waits = new Waits(() => this.#steps.scope.timeline.unfinished(), set.behaviors);
    this.#answers = Object.assign({}, queries, this.#waits.answers, ...set.behaviors.map(({ answers }) => answers));
    this.#pollsUntilDone = pollsUntilDone;
  }

  living(type: string): Tracked[] {
    return [...this.#steps.scope.objects.family(type).byHandle.values()].filter(({ alive }) => alive);
  }

  /** With `refuses`, any error refuses the call. Without, only a plugin's listener can. */
  call(name: string, given: unknown, refuses: boolean): Outcome {
    if (this.#running) throw new TypeError(`Cannot call ${name}: a callback of ${this.#running} must not call Vulkan`);
    const written = this.memory.asData(given) as Fields;
    const command = commandNamed(name)!;
    const { args } = parseScriptCall({ [name]: written }, { index: 0, line: null });
    if (!name.startsWith("vkGetPhysicalDeviceFormat")) this.#askAbout(formatsIn(command, args));
    const outcome = this.#run(name, command, written, refuses ? "errors" : "listeners");
    if (name.startsWith("vkEnumeratePhysicalDevice")) this.#askAbout([]);
    return outcome;
  }

  /** Makes a call that nothing can refuse, with arguments that are already as a script holds them. */
  force(name: string, written: Fields): void {
    this.#run(name, commandNamed(name)!, written, "nothing");
  }

  #askAbout(formats: readonly number[]): void {
    for (const gpu of this.living("VkPhysicalDevice")) {
      const asked = this.#asked.get(gpu) ?? new Set();
      const calls: Query[] = this.#asked.has(gpu) ? [] : [
        ...generalQueries(gpu.handle, this.description),
        ...this.#set.behaviors.flatMap(({ queries = [] }) => queries).map((
          name,
        ): Query => [name, { physicalDevice: gpu.handle }]),
      ];
      for (const format of new Set(formats).difference(asked)) calls.push(formatQuery(gpu.handle, format));
      this.#asked.set(gpu, asked.union(new Set(formats)));
      for (const [name, args] of calls) this.force(name, args);
    }
  }

  #run(name: string, command: Command, written: Fields, refuser: "errors" | "listeners" | "nothing"): Outcome {
    const { scope, check, apply } = this.#steps;
    const place = { index: this.script.length, line: null };
    const thread = this.threads.number;
    const call = parseScriptCall({ [name]: written, thread }, place);
    const before = this.findings.length;
    this.#running = name;
    try {
      const isSound = check(call);
      if (refuser !== "nothing") this.threads.check(command, scope);
      const findings = this.findings.slice(before);
      const driver = this.#driver(command, written);
      const verdicts = findings.flatMap((finding) =>
        this.#set.behaviors.map(({ onFinding }) => onFinding?.(finding, driver))
      );
      const isRefused = !isSound || refuser !== "nothing" && verdicts.includes(true) ||
        refuser === "errors" && scope.faults > 0;
      const allocations = new Map<Allocation, { type: string; handle: Handle }>();
      const answer = isRefused
        ? { return: REFUSED, ...failedOutputs(command, call.args) }
        : this.#answer(command, call.args, driver, allocations);

      const { return: returned, ...outputs } = answer;
      const line = {
        [name]: { ...written, ...this.memory.asData(outputs) as Fields },
        ...returned !== undefined && { return: returned },
        ...thread > 1 && { thread },
      };
      const finished = parseScriptCall(line, place);
      for (const { name } of command.members.filter(({ output }) => output)) {
        Object.defineProperty(call.args, name, Object.getOwnPropertyDescriptor(finished.args, name)!);
      }
      this.script.push(line);
      apply({ ...finished, thread, args: call.args });
      this.#settle(command, call.args, allocations, finished.result);
      return {
        findings,
        isRefused,
        answer: { ...command.returns?.[1] === "VkResult" && { return: "VK_SUCCESS" }, ...answer },
      };
    } finally {
      this.#running = null;
    }
  }

  #answer(
    command: Command,
    args: Fields,
    driver: Driver,
    allocations: Map<Allocation, { type: string; handle: Handle }>,
  ): Answer {
    const { dispatcher } = this.#steps.scope;
    const failure = (error: string) => ({ return: error, ...failedOutputs(command, args) });
    const isLost = !!dispatcher?.device && this.#lostDevices.has(dispatcher.device) &&
      command.errorCodes?.includes(DEVICE_LOST);
    const injected = this.injected.get(command.name)?.shift() ?? (isLost ? DEVICE_LOST : undefined);
    if (injected) return failure(injected);

    const simulate = this.#answers[command.name as keyof Answers] as
      | ((args: unknown, driver: Driver) => Answer | void)
      | undefined;
    // An object whose creation broke a rule, and was let through, has no known state to answer from.
    const answer = ifKnown(() => simulate?.(args, driver)) ?? {};
    if (Number(enumValue("VkResult", String(answer.return)) ?? 0) < 0) {
      return { ...failure(answer.return as string), ...answer };
    }
    const outputs = completeOutputs(command, args, driver.written, answer, driver.newHandle);
    const callbacks = this.memory.callbacksFor(args, dispatcher);
    for (const created of callbacks ? createdHandles(command, outputs) : []) {
      const allocation = this.memory.allocate(callbacks!, created.type);
      if (!allocation) return failure("VK_ERROR_OUT_OF_HOST_MEMORY");
      allocations.set(allocation, created);
    }
    return { ...answer, ...outputs };
  }

  #settle(
    command: Command,
    args: Fields,
    allocations: Map<Allocation, { type: string; handle: Handle }>,
    result: number,
  ): void {
    const { objects, dispatcher } = this.#steps.scope;
    for (const [allocation, { type, handle }] of allocations) {
      if (result < 0) this.memory.free(allocation);
      else this.memory.assign(allocation, objects.family(type).byHandle.get(handle)!);
    }
    if (/^vk(Destroy|Free|Reset)/.test(command.name)) {
      this.memory.freeDestroyed(peek(args, command.destroys?.member ?? ""), this.memory.callbacksFor(args, null));
    }
    if (enumName("VkResult", result) === DEVICE_LOST && dispatcher?.device) this.#lostDevices.add(dispatcher.device);
  }

  #driver(command: Command, written: Fields): Driver {
    const { scope } = this.#steps;
    const callbacks = () => this.memory.callbacksFor(scope.call.args, scope.dispatcher);
    const own: Omit<Driver, keyof typeof scope> = {
      description: this.description,
      written,
      newHandle: () => this.#nextHandle++,
      list: (array, items) => listAnswer(command, written, array, items),
      pointee: (address) => this.memory.pointee(address),
      allocate: () => {
        const allocation = callbacks() ? this.memory.allocate(callbacks()!, "") : undefined;
        return allocation === null
          ? null
          : () => allocation && this.memory.free(allocation, this.memory.callbacksFor(scope.call.args, null));
      },
      poll: (subject) => {
        const count = ((this.#polls.get(subject) ?? 0) + 1) % this.#pollsUntilDone;
        this.#polls.set(subject, count);
        return count === 0;
      },
      awaitWork: (batch) => this.#waits.awaitWork((other) => other === batch, driver),
      hang: (reason) => {
        throw new DeadlockError(`${command.name} would never return: ${reason}`);
      },
    };
    const driver = new Proxy(own, {
      get(_, key): unknown {
        const value = key in own ? own[key as keyof typeof own] : scope[key as keyof typeof scope];
        return typeof value === "function" ? value.bind(scope) : value;
      },
    }) as Driver;
    return driver;
  }
}
