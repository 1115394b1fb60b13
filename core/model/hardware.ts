import type { VkMemoryHeap, VkMemoryType, VkQueueFamilyProperties } from "../registry/generated/types.ts";
import { enumValue } from "../registry/enums.ts";
import { structOfType } from "../registry/lookup.ts";
import type { DeviceDescription } from "./device_description.ts";
import { peek } from "./unknown.ts";
import type { Fields } from "./values.ts";

/** The bits that `VkFormatFeatureFlags` has room for. */
export const NARROW_FORMAT_FEATURES = 0x7fff_ffffn;

/** Where a format is used. */
export type FormatUse = "linear" | "optimal" | "buffer";

/** The `VkFormatFeatureFlags2` of one format. */
export interface FormatSupport extends Readonly<Record<FormatUse, bigint>> {
  /** The bits whose absence from these masks means "not supported" and not "not asked". */
  readonly knownBits: bigint;
}

/** What is known of one physical device. Whatever is missing is unknown. */
export class Hardware {
  /** Each part that it has takes the place of what the recording says. */
  readonly description: DeviceDescription | undefined;
  apiVersion: number | undefined;
  /** Property structs by name. */
  readonly properties = new Map<string, Fields>();
  /** Feature structs by name. */
  readonly features = new Map<string, Fields>();
  extensions: ReadonlySet<string> | undefined;
  readonly formats = new Map<number, FormatSupport>();
  /** Possibly only the first few. */
  queueFamilies: readonly VkQueueFamilyProperties[] = [];
  /** The `queueFlags` of `queueFamilies`, which every recorded command reads. */
  queueFlags: readonly (number | undefined)[] = [];
  queueFamilyCount: number | undefined;
  memoryTypes: readonly VkMemoryType[] | undefined;
  memoryHeaps: readonly VkMemoryHeap[] | undefined;

  constructor(description?: DeviceDescription) {
    this.description = description;
    const { apiVersion, formats = {}, queueFamilies, memoryTypes, memoryHeaps } = description ?? {};
    Object.assign(this, { apiVersion, memoryTypes, memoryHeaps, queueFamilyCount: queueFamilies?.length });
    if (queueFamilies) this.setQueueFamilies(queueFamilies);
    for (const [name, support] of Object.entries(formats)) {
      this.formats.set(Number(enumValue("VkFormat", name)), { knownBits: -1n, ...support });
    }
  }

  setQueueFamilies(families: readonly VkQueueFamilyProperties[]): void {
    this.queueFamilies = families;
    this.queueFlags = families.map((family) => peek(family, "queueFlags") as number | undefined);
  }
}

/** The links of a chain by struct name, as far as the recording shows it, and whether it shows all of it. */
export function linksOf(head: object): { links: [string, Fields][]; whole: boolean } {
  const links: [string, Fields][] = [];
  let link = peek(head, "pNext") as Fields | null | undefined;
  for (; link; link = peek(link, "pNext") as Fields | null | undefined) {
    const struct = structOfType(link.sType as number);
    if (struct) links.push([struct.name, link]);
  }
  return { links, whole: link === null };
}
