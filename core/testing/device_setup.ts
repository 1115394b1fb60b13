import { featureHolders, limitHolders } from "../model/capabilities.ts";
import { extensionNamed } from "../registry/lookup.ts";
import { byStruct, chainOf } from "../script/by_struct.ts";
import { scalarOf } from "../script/scalars.ts";
import type { ScriptCall } from "../script/script_call.ts";

/** The device that a test runs on. What it leaves out is not enabled, or was never queried. */
export interface TestDevice {
  /** The minor version of Vulkan 1: 4 by default. */
  readonly version?: number;
  /** Enabled instance and device extensions. */
  readonly extensions?: readonly string[];
  /** Enabled features. */
  readonly features?: readonly string[];
  /** Limits and properties. Those of an extension count only if it is enabled. */
  readonly limits?: Readonly<Record<string, unknown>>;
  /** For each format, its `VkFormatFeatureFlags2` in every use. */
  readonly formats?: Readonly<Record<string, string | number | bigint>>;
}

/**
 * The calls that make `instance`, `gpu` and `device`; `queue` and `queue2` of family 0, which can do everything;
 * `compute queue` of family 1 and `transfer queue` of family 2; a resettable `pool` of family 0 with primary `cb` and
 * `cb2` and secondary `secondary`; and an unsignaled `fence`. Memory type 0 is device-local, and 1 is host-visible.
 */
export function deviceSetup(
  { version = 4, extensions = [], features = [], limits = {}, formats = {} }: TestDevice = {},
): ScriptCall[] {
  const apiVersion = 1 << 22 | version << 12;
  const at = (level: string) => extensions.filter((name) => (extensionNamed(name)?.level ?? "device") === level);
  const { VkPhysicalDeviceFeatures: pEnabledFeatures, ...featureLinks } = byStruct(
    featureHolders,
    features.map((name) => [name, true]),
  );
  const { VkPhysicalDeviceLimits = {}, VkPhysicalDeviceSparseProperties = {}, ...limitLinks } = byStruct(
    limitHolders,
    Object.entries(limits),
  );
  const properties = { apiVersion, limits: VkPhysicalDeviceLimits, sparseProperties: VkPhysicalDeviceSparseProperties };
  const family = (queueFlags: number) => (
    {
      queueFlags,
      queueCount: 2,
      timestampValidBits: 64,
      minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
    }
  );
  const [physicalDevice, device] = ["gpu", "device"];
  const queue = (pQueue: string, queueFamilyIndex: number, queueIndex = 0) => (
    { vkGetDeviceQueue: { device, queueFamilyIndex, queueIndex, pQueue } }
  );
  return [
    {
      vkCreateInstance: {
        pCreateInfo: { pApplicationInfo: { apiVersion }, ppEnabledExtensionNames: at("instance") },
        pInstance: "instance",
      },
    },
    { vkEnumeratePhysicalDevices: { instance: "instance", pPhysicalDevices: ["gpu"] } },
    { vkGetPhysicalDeviceProperties2: { physicalDevice, pProperties: { properties, pNext: chainOf(limitLinks) } } },
    {
      vkGetPhysicalDeviceQueueFamilyProperties: {
        physicalDevice,
        pQueueFamilyPropertyCount: 3,
        pQueueFamilyProperties: null,
      },
    },
    {
      vkGetPhysicalDeviceQueueFamilyProperties: { physicalDevice, pQueueFamilyProperties: [0xf, 0x6, 0x4].map(family) },
    },
    {
      vkGetPhysicalDeviceMemoryProperties: {
        physicalDevice,
        pMemoryProperties: {
          memoryTypes: [{ propertyFlags: 0x1, heapIndex: 0 }, { propertyFlags: 0x6, heapIndex: 0 }],
          memoryHeaps: [{ size: 2 ** 30, flags: 0x1 }],
        },
      },
    },
    ...Object.entries(formats).map(([format, flags]) => formatQuery(format, flags)),
    {
      vkCreateDevice: {
        physicalDevice,
        pCreateInfo: {
          pNext: chainOf(featureLinks),
          pQueueCreateInfos: [0, 1, 2].map((queueFamilyIndex) => ({ queueFamilyIndex, pQueuePriorities: [1, 1] })),
          ppEnabledExtensionNames: at("device"),
          pEnabledFeatures,
        },
        pDevice: device,
      },
    },
    queue("queue", 0),
    queue("queue2", 0, 1),
    queue("compute queue", 1),
    queue("transfer queue", 2),
    {
      vkCreateCommandPool: {
        device,
        pCreateInfo: { flags: "VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT" },
        pCommandPool: "pool",
      },
    },
    { vkAllocateCommandBuffers: { device, pAllocateInfo: { commandPool: "pool" }, pCommandBuffers: ["cb", "cb2"] } },
    {
      vkAllocateCommandBuffers: {
        device,
        pAllocateInfo: { commandPool: "pool", level: 1 },
        pCommandBuffers: ["secondary"],
      },
    },
    { vkCreateFence: { device, pCreateInfo: {}, pFence: "fence" } },
  ];
}

function formatQuery(format: string, flags: string | number | bigint): ScriptCall {
  const everyUse = (features: unknown) => ({
    linearTilingFeatures: features,
    optimalTilingFeatures: features,
    bufferFeatures: features,
  });
  const wide = BigInt(scalarOf({ kind: "flags64", type: "VkFormatFeatureFlagBits2" }, flags, format));
  const pFormatProperties = {
    formatProperties: everyUse(wide & 0x7fff_ffffn),
    pNext: { sType: "VkFormatProperties3", ...everyUse(wide) },
  };
  return { vkGetPhysicalDeviceFormatProperties2: { physicalDevice: "gpu", format, pFormatProperties } };
}
