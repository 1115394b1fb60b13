import type { Finding } from "../engine/finding.ts";
import type { Plugin } from "../engine/plugin.ts";
import { featureHolders } from "../model/capabilities.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import type { Fields, Handle } from "../model/values.ts";
import type { ExtensionName, FeatureName } from "../registry/generated/name_types.ts";
import { allNames, canonicalName, commandNamed, extensionNamed } from "../registry/lookup.ts";
import { byStruct, chainOf } from "../script/by_struct.ts";
import { wrongShape } from "../script/scalars.ts";
import { misspelled } from "../script/spelling.ts";
import type { ModelCommands, PluginCommands } from "./generated/commands.ts";
import { synchronizedParameters } from "./host_synchronization.ts";
import { Machine } from "./machine.ts";
import { loadPluginSet } from "./plugin_set.ts";

const VIOLATION_MODES = ["throw", "collect", "proceed"];

/** A call that broke a rule, or a device that ended with leaks. */
export class ViolationError extends Error {
  /** The name of the class. */
  override name = "ViolationError";
  /** What was found. */
  readonly findings: readonly Finding[];

  /** Makes the error for the findings of one call. */
  constructor(findings: readonly Finding[]) {
    super(findings.map(({ vuid, command, message }) => `${vuid}\n  ${command}: ${message}`).join("\n"));
    this.findings = findings;
  }
}

/** Options of {@link modelDevice}. */
export interface ModelOptions {
  /** The hardware. What it leaves out is that of a capable desktop GPU, with every feature and extension. */
  readonly device?: DeviceDescription;
  /**
   * What becomes of a call that breaks a rule. `throw`, the default, and `collect` refuse it. `proceed` lets it take
   * effect, as under the Khronos layer, unless a debug callback returns true or its handles or pointers are unusable.
   */
  readonly onViolation?: "throw" | "collect" | "proceed";
  /** Which poll of pending work sees it finish, so that a polling loop ends: the 16th by default. */
  readonly pollsUntilDone?: number;
}

/** What {@link ModelControls.open} enables. */
export interface OpenOptions {
  /** Features. */
  readonly features?: readonly FeatureName[];
  /** Extensions. By default, those of the loaded plugins. What they depend on is added. */
  readonly extensions?: readonly ExtensionName[];
}

/** The handles that {@link ModelControls.open} makes. */
export interface Opened {
  /** The instance. */
  readonly instance: Handle;
  /** Its physical device. */
  readonly physicalDevice: Handle;
  /** A device with all queues of every family. */
  readonly device: Handle;
  /** The first queue of family 0. */
  readonly queue: Handle;
}

/** What a model device has besides its commands. */
export interface ModelControls<Command extends string = string> extends Disposable {
  /** All findings so far. */
  readonly findings: readonly Finding[];
  /** Creates an instance and a device, which saves most tests the calls for it. */
  open(options?: OpenOptions): Opened;
  /** Makes the next call of a command fail with one of its documented errors. Several are used in turn. */
  failNext(command: Command, error: `VK_ERROR_${string}`): void;
  /** Makes calls as the thread of this name. The test's own is `main`. */
  onThread<T>(thread: string, calls: () => T): T;
  /** Makes calls on a thread, and keeps the last from returning until the result is disposed. */
  hold(thread: string, calls: () => unknown): Disposable;
  /** All calls so far as a call script, which `vklint check` reads. */
  script(): string;
  /**
   * Waits for all work, then destroys what is left of devices and instances. Their live objects are leaks, which
   * are thrown unless the last call threw.
   */
  [Symbol.dispose](): void;
}

/** The names of the commands that a plugin and its requirements provide. */
export type CommandsOf<P> = P extends Plugin<infer Name, infer Required>
  ? PluginCommands[(string extends Name ? keyof PluginCommands : Name | Required) & keyof PluginCommands]
  : never;

/** A device with no driver behind it, which has the commands of these plugins and no others. */
export type ModelDevice<P extends Plugin = Plugin> =
  & ModelControls<CommandsOf<P> & string>
  & Pick<ModelCommands, CommandsOf<P> & keyof ModelCommands>;

/**
 * Makes a model device. Its commands take arguments as call scripts do, and return their outputs by name.
 *
 * @param plugins The plugins to load; those that they require load by themselves.
 * @param options The hardware, and what becomes of a faulty call.
 * @throws {TypeError} If a plugin is missing, or two conflict.
 */
export function modelDevice<const P extends Plugin>(plugins: readonly P[], options: ModelOptions = {}): ModelDevice<P> {
  const { device = {}, onViolation = "throw", pollsUntilDone = 16 } = options;
  if (!Array.isArray(plugins)) throw wrongShape("the plugins", "a list", plugins);
  if (!VIOLATION_MODES.includes(onViolation)) throw misspelled("onViolation", onViolation, VIOLATION_MODES);
  if (!(pollsUntilDone >= 1) || pollsUntilDone !== Math.floor(pollsUntilDone)) {
    throw new RangeError(`Cannot use pollsUntilDone ${pollsUntilDone}: it takes a whole number from 1`);
  }
  const set = loadPluginSet(plugins);
  const machine = new Machine(set, device, pollsUntilDone);
  let isDisposed = false;
  /** The block is probably ending because of that error, which a second one from its disposal would hide. */
  let lastCallThrew = false;

  const call = (name: string, args: unknown = {}): Fields => {
    if (isDisposed) throw new TypeError(`Cannot call ${name}: the model device was disposed`);
    lastCallThrew = true;
    const crashes = machine.checker.crashes.length;
    const { findings, isRefused, answer: { return: result, ...outputs } } = machine.call(
      name,
      args,
      onViolation !== "proceed",
    );
    if (machine.checker.crashes.length > crashes) throw new Error(machine.checker.crashes.at(-1));
    if (isRefused && onViolation === "throw") throw new ViolationError(findings);
    lastCallThrew = false;
    return { ...outputs, result: commandNamed(name)!.returns ? result ?? 0 : undefined, findings };
  };
  const controls: ModelControls = {
    get findings() {
      return [...machine.findings];
    },
    open: (what = {}) =>
      open(call, machine, {
        extensions: set.plugins.map(({ name }) => name as ExtensionName).filter(extensionNamed),
        ...what,
      }),
    failNext(name, error) {
      if (!set.commands.has(name)) throw misspelled("command", name, set.commands);
      const { errorCodes = [] } = commandNamed(name)!;
      if (!errorCodes.includes(error)) {
        throw new TypeError(`Cannot inject ${error}: ${name} fails only with ${errorCodes.join(", ") || "nothing"}`);
      }
      machine.injected.set(canonicalName(name), [...machine.injected.get(canonicalName(name)) ?? [], error]);
    },
    onThread: (thread, calls) => machine.threads.run(thread, calls),
    hold: (thread, calls) => machine.threads.hold(thread, calls),
    script: () => machine.script.map((line) => `${JSON.stringify(line, exactly)}\n`).join(""),
    [Symbol.dispose]() {
      const findings = isDisposed ? [] : tearDown(machine);
      isDisposed = true;
      if (findings.length > 0 && onViolation === "throw" && !lastCallThrew) throw new ViolationError(findings);
    },
  };
  const commands = [...set.commands].map((name) => [name, (args: unknown) => call(name, args)]);
  return Object.assign(controls, Object.fromEntries(commands));
}

/** What the caller of a command must keep other threads away from until it returns. */
export function externallySynchronized(command: keyof ModelCommands): string[] {
  const known = commandNamed(command);
  if (!known) throw misspelled("command", command, allNames("commands"));
  return synchronizedParameters(known);
}

/** JSON has no bigint, NaN or infinity, but a call script takes them as strings. */
function exactly(_key: string, value: unknown): unknown {
  return typeof value === "bigint" || typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

function withDependencies(extensions: readonly string[], apiVersion: number): string[] {
  const all = new Set(extensions);
  const isCore = (name: string) => /^VK_VERSION_1_\d/.test(name) && Number(name.at(-1)) <= (apiVersion >> 12 & 0x3ff);
  const isMet = (name: string): boolean =>
    isCore(name) || !!extensionNamed(name)?.promotedTo && isMet(extensionNamed(name)!.promotedTo!);
  for (const name of all) {
    // Enabling every alternative that core does not already give is more than enough, and is valid.
    for (const needed of extensionNamed(name)?.depends?.match(/VK_\w+/g) ?? []) {
      if (extensionNamed(needed) && !isMet(needed)) all.add(needed);
    }
  }
  return [...all];
}

function open(
  call: (name: string, args: unknown) => Fields,
  { description }: Machine,
  { features = [], extensions = [] }: OpenOptions,
): Opened {
  const lacking = features.find((name) => description.features?.[name] === false) ??
    extensions.find((name) => description.extensions?.[name] === false);
  const succeed = (name: string, args: unknown) => {
    const { result, findings, ...outputs } = call(name, args);
    if (result === "VK_SUCCESS" || result === undefined) return outputs;
    throw (findings as Finding[]).length
      ? new ViolationError(findings as Finding[])
      : new Error(`Cannot open the device: ${name} returned ${result}${lacking ? `, as it lacks ${lacking}` : ""}`);
  };
  const { apiVersion, queueFamilies } = description;
  const stray = extensions.find((name) => !extensionNamed(name));
  if (stray !== undefined) throw misspelled("extension", stray, allNames("extensions"));
  const { instance: forInstance = [], device: forDevice = [] } = Object.groupBy(
    withDependencies(extensions, apiVersion),
    (name) => extensionNamed(name)?.level ?? "device",
  );
  const instance = succeed("vkCreateInstance", {
    pCreateInfo: { pApplicationInfo: { apiVersion }, ppEnabledExtensionNames: forInstance },
  }).pInstance as Handle;
  const [physicalDevice] = succeed("vkEnumeratePhysicalDevices", { instance }).pPhysicalDevices as [Handle];
  const { VkPhysicalDeviceFeatures: pEnabledFeatures, ...links } = byStruct(
    featureHolders,
    features.map((name) => [name, true]),
  );
  const pQueueCreateInfos = queueFamilies.map(({ queueCount }, queueFamilyIndex) => ({
    queueFamilyIndex,
    pQueuePriorities: Array(queueCount).fill(1),
  }));
  const pCreateInfo = {
    pNext: chainOf(links),
    pQueueCreateInfos,
    ppEnabledExtensionNames: forDevice,
    pEnabledFeatures,
  };
  const device = succeed("vkCreateDevice", { physicalDevice, pCreateInfo }).pDevice as Handle;
  return { instance, physicalDevice, device, queue: succeed("vkGetDeviceQueue", { device }).pQueue as Handle };
}

function tearDown(machine: Machine): Finding[] {
  const before = machine.findings.length;
  machine.threads.releaseAll();
  for (
    const [type, command, member] of [["VkDevice", "vkDestroyDevice", "device"], [
      "VkInstance",
      "vkDestroyInstance",
      "instance",
    ]] as const
  ) {
    for (const { handle, created } of machine.living(type)) {
      const { pAllocator } = machine.script[created!.index]![created!.command] as Fields;
      machine.force(command, { [member]: handle, ...pAllocator ? { pAllocator } : {} });
    }
  }
  machine.memory.freeAll();
  return machine.findings.slice(before);
}
