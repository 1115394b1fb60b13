import type { FeatureName, Limits } from "../registry/generated/name_types.ts";
import type {
  VkDeviceGeneratedCommandsLimitsNVX,
  VkMemoryHeap,
  VkMemoryType,
  VkPhysicalDeviceProperties,
  VkQueueFamilyProperties,
} from "../registry/generated/types.ts";

/** The `VkFormatFeatureFlags2` that a format has in each use. */
export interface FormatDescription {
  /** With linear tiling. */
  readonly linear: bigint;
  /** With optimal tiling. */
  readonly optimal: bigint;
  /** In buffers. */
  readonly buffer: bigint;
  /** The bits that the format is known to lack wherever they are not set. All of them by default. */
  readonly knownBits?: bigint;
}

/** A physical device as plain data. Whatever it leaves out is unknown: what a device lacks is stated as `false`. */
export interface DeviceDescription {
  /** What messages call it. */
  readonly name?: string;
  /** Its `apiVersion`. */
  readonly apiVersion?: number;
  /** Its name, type and ids. */
  readonly properties?: Partial<Omit<VkPhysicalDeviceProperties, "apiVersion" | "limits" | "sparseProperties">>;
  /** Its limits and other properties, by member name, whichever struct holds them. */
  readonly limits?: Partial<Limits & Omit<VkDeviceGeneratedCommandsLimitsNVX, "sType" | "pNext">>;
  /** Whether it has each feature. */
  readonly features?: Readonly<Partial<Record<FeatureName | "computeBindingPointSupport", boolean>>>;
  /** Whether it has each extension. */
  readonly extensions?: Readonly<Record<string, boolean>>;
  /** Its formats, by the registry's name for them, such as `VK_FORMAT_R8_UNORM`. */
  readonly formats?: Readonly<Record<string, FormatDescription>>;
  /** All of its queue families, in order. */
  readonly queueFamilies?: readonly VkQueueFamilyProperties[];
  /** All of its memory types, in order. */
  readonly memoryTypes?: readonly VkMemoryType[];
  /** All of its memory heaps, in order. */
  readonly memoryHeaps?: readonly VkMemoryHeap[];
  /** Names in the profile that this release's registry does not have, and that were left out. */
  readonly ignored?: readonly string[];
}
