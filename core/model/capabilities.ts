import { enumerantsOf } from "../registry/enums.ts";
import { FEATURES, LIMITS } from "../registry/generated/capabilities.ts";
import type { EnumName, ExtensionName, FeatureName, Limits } from "../registry/generated/name_types.ts";
import type { VkMemoryHeap, VkMemoryType, VkQueueFamilyProperties } from "../registry/generated/types.ts";
import { extensionNamed, structNamed } from "../registry/lookup.ts";
import { Table } from "../registry/table.ts";
import { type FormatSupport, type FormatUse, Hardware } from "./hardware.ts";
import { requiredFeatures } from "./required_formats.ts";
import { ifKnown, peek, unknown } from "./unknown.ts";
import type { Fields } from "./values.ts";

/** A core version or an extension. */
export type ApiName = ExtensionName | `VK_VERSION_1_${0 | 1 | 2 | 3 | 4}`;

/** What a program enabled and what its device can do. Each answer is unknown unless the recording reveals it. */
export interface DeviceFacts {
  /** Whether this version is in effect, or this very extension was enabled. */
  enabled(name: ApiName): boolean;
  /** Whether the extension was enabled, or a version or extension that took it over. */
  available(name: ApiName): boolean;
  /** Whether the feature was enabled on the device. */
  feature(name: FeatureName): boolean;
  /** A limit or property of the physical device. */
  limit<Name extends keyof Limits>(name: Name): Limits[Name];
  /** Whether the physical device has this version, whichever one the program asked for. */
  supportsVersion(name: `VK_VERSION_1_${0 | 1 | 2 | 3 | 4}`): boolean;
  /** Whether the physical device has the feature. */
  supportsFeature(name: FeatureName): boolean;
  /** Whether the device may take this value of an enum, or this one flag: it exists, and what brings it is enabled. */
  accepts(type: EnumName, value: number): boolean;
  /** Whether the physical device has the extension. */
  supportsExtension(name: string): boolean;
  /** Whether a format has all these `VkFormatFeatureFlags` or `VkFormatFeatureFlags2`. */
  formatHas(format: number, use: FormatUse, features: number | bigint): boolean;
  /** Whether a format has any feature at all for this use. */
  formatUsable(format: number, use: FormatUse): boolean;
  /** The properties of a queue family. */
  queueFamily(index: number): VkQueueFamilyProperties;
  /** Whether a version or extension is enabled that is newer than the registry, and so may bring unknown values. */
  readonly beyondRegistry: boolean;
  /** How many queue families there are. */
  readonly queueFamilyCount: number;
  /** The memory types. */
  readonly memoryTypes: readonly VkMemoryType[];
  /** The memory heaps. */
  readonly memoryHeaps: readonly VkMemoryHeap[];
}

/** What the creation of an instance or device asked for. */
export interface Enabled {
  /** The application's `apiVersion`. */
  readonly apiVersion: number | undefined;
  readonly instanceExtensions: ReadonlySet<string> | undefined;
  readonly deviceExtensions: ReadonlySet<string> | undefined;
  readonly featureStructs: ReadonlyMap<string, Fields>;
  /** A feature struct that is not in the map was not given. */
  readonly featuresAreWhole: boolean;
}

export const NOTHING_KNOWN: Enabled = {
  apiVersion: undefined,
  instanceExtensions: undefined,
  deviceExtensions: undefined,
  featureStructs: new Map(),
  featuresAreWhole: false,
};

const NOT_ASKED: FormatSupport = { linear: 0n, optimal: 0n, buffer: 0n, knownBits: 0n };

/** These extensions have no feature struct: enabling one is how its feature is turned on. */
export const IMPLIED_FEATURES: Partial<Record<FeatureName, ExtensionName>> = {
  shaderDrawParameters: "VK_KHR_shader_draw_parameters",
  drawIndirectCount: "VK_KHR_draw_indirect_count",
  samplerMirrorClampToEdge: "VK_KHR_sampler_mirror_clamp_to_edge",
  descriptorIndexing: "VK_EXT_descriptor_indexing",
  samplerFilterMinmax: "VK_EXT_sampler_filter_minmax",
  shaderOutputViewportIndex: "VK_EXT_shader_viewport_index_layer",
  shaderOutputLayer: "VK_EXT_shader_viewport_index_layer",
  pushDescriptor: "VK_KHR_push_descriptor",
};

export const featureHolders = new Table<string[]>(FEATURES);
export const limitHolders = new Table<string[]>(LIMITS);

/** The name under which a member of a feature or property struct is asked for, if it is one. */
export function flatName(kind: "features" | "limits", struct: string, member: string): string | undefined {
  const holders = kind === "features" ? featureHolders : limitHolders;
  return [member, `${struct}.${member}`].find((name) => holders.get(name)?.includes(struct));
}

export class Capabilities implements DeviceFacts {
  readonly asked: Enabled;
  readonly hardware: Hardware;
  readonly beyondRegistry: boolean;
  /** Scratch space of the implicit rules: for each flags type, the bits that this device may use. */
  readonly usableBits = new Map<string, bigint>();
  /** Feature, limit and extension names never collide, so one map serves. Only known answers are kept. */
  readonly #answers = new Map<string, unknown>();

  constructor(asked: Enabled = NOTHING_KNOWN, hardware: Hardware = new Hardware()) {
    this.asked = asked;
    this.hardware = hardware;
    this.beyondRegistry = minorOf(asked.apiVersion ?? 0) > 4 ||
      [...asked.instanceExtensions ?? [], ...asked.deviceExtensions ?? []].some((name) => !extensionNamed(name));
  }

  enabled(name: ApiName): boolean {
    return this.#answers.get(name) as boolean | undefined ?? this.#keep(name, this.#findEnabled(name));
  }

  #findEnabled(name: string): boolean {
    if (name.startsWith("VK_VERSION_1_")) {
      const minor = Number(name.at(-1));
      if (minor === 0) return true;
      if (minorOf(this.asked.apiVersion ?? unknown("API version")) < minor) return false;
      return this.supportsVersion(name);
    }
    const { instanceExtensions, deviceExtensions } = this.asked;
    const list = extensionNamed(name)?.level === "instance" ? instanceExtensions : deviceExtensions;
    return (list ?? unknown("enabled extensions")).has(name);
  }

  available(name: ApiName): boolean {
    const successor = extensionNamed(name)?.promotedTo as ApiName | undefined;
    if (successor === undefined) return this.enabled(name);
    return ifKnown(() => this.enabled(name)) || this.available(successor) || this.enabled(name);
  }

  /** Whether any of these versions and extensions is enabled, or might be. */
  mayHaveAny(providers: readonly string[]): boolean {
    // Before there is a device, its extensions need only be supported, which no recording shows.
    if (this.asked.deviceExtensions === undefined || providers.length === 0) return true;
    return providers.some((name) => ifKnown(() => this.available(name as ApiName)) ?? true);
  }

  accepts(type: EnumName, value: number): boolean {
    const enumerant = enumerantsOf(type).get(value);
    return enumerant ? this.mayHaveAny(enumerant.providers) : this.beyondRegistry || !this.asked.deviceExtensions;
  }

  feature(name: FeatureName): boolean {
    return this.#answers.get(name) as boolean | undefined ?? this.#keep(name, this.#findFeature(name));
  }

  #findFeature(name: FeatureName): boolean {
    const { featureStructs, featuresAreWhole } = this.asked;
    const given = featureHolders.get(name)!.map((struct) => featureStructs.get(struct));
    if (given.some((struct) => struct?.[memberOf(name)])) return true;
    const implying = IMPLIED_FEATURES[name];
    if (implying && this.enabled(implying)) return true;
    return featuresAreWhole || given.some(Boolean) ? false : unknown("enabled features");
  }

  limit<Name extends keyof Limits>(name: Name): Limits[Name] {
    return (this.#answers.get(name) ?? this.#keep(name, this.#findLimit(name))) as Limits[Name];
  }

  #findLimit(name: keyof Limits): unknown {
    const { description, properties } = this.hardware;
    return (description?.limits ? description.limits[name] : this.#reported(properties, limitHolders, name)) ??
      unknown("device limits");
  }

  supportsVersion(name: string): boolean {
    return minorOf(this.hardware.apiVersion ?? unknown("API version")) >= Number(name.at(-1));
  }

  supportsFeature(name: FeatureName): boolean {
    const { description, features } = this.hardware;
    const has = description?.features ? description.features[name] : this.#reported(features, featureHolders, name);
    return !!(has ?? unknown("supported features"));
  }

  /** A driver leaves alone the structs that it does not know, so only those of enabled extensions are believed. */
  #reported(structs: Map<string, Fields>, holders: Table<string[]>, name: string): unknown {
    for (const holder of holders.get(name)!) {
      const struct = structs.get(holder);
      const value = struct && peek(struct, memberOf(name));
      if (value !== undefined && this.#isWritten(holder)) return value;
    }
    return undefined;
  }

  #isWritten(struct: string): boolean {
    return structNamed(struct)!.providers.some((name) =>
      this.hardware.extensions?.has(name) || ifKnown(() => this.enabled(name as ApiName))
    );
  }

  supportsExtension(name: string): boolean {
    const { description, extensions } = this.hardware;
    return (description?.extensions ? description.extensions[name] : extensions?.has(name)) ??
      unknown("supported extensions");
  }

  formatHas(format: number, use: FormatUse, features: number | bigint): boolean {
    const support = this.hardware.formats.get(format) ?? NOT_ASKED;
    const missing = BigInt(features) & ~support[use];
    if (missing === 0n) return true;
    if (missing & support.knownBits) return false;
    return (missing & ~requiredFeatures(format, use)) === 0n || unknown("format features");
  }

  formatUsable(format: number, use: FormatUse): boolean {
    const support = this.hardware.formats.get(format) ?? NOT_ASKED;
    if (support[use] !== 0n || support.knownBits) return support[use] !== 0n;
    return requiredFeatures(format, use) !== 0n || unknown("format features");
  }

  queueFamily(index: number): VkQueueFamilyProperties {
    return this.hardware.queueFamilies[index] ?? unknown("queue families");
  }

  get queueFamilyCount(): number {
    return this.hardware.queueFamilyCount ?? unknown("queue families");
  }

  get memoryTypes(): readonly VkMemoryType[] {
    return this.hardware.memoryTypes ?? unknown("memory properties");
  }

  get memoryHeaps(): readonly VkMemoryHeap[] {
    return this.hardware.memoryHeaps ?? unknown("memory properties");
  }

  #keep<T>(name: string, answer: T): T {
    this.#answers.set(name, answer);
    return answer;
  }
}

export function minorOf(version: number): number {
  return version >>> 12 & 0x3ff;
}

function memberOf(name: string): string {
  return name.slice(name.indexOf(".") + 1);
}
