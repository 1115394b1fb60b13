// Answers the questions that a program asks about the device, from its description.
import type { Answer, Answers, Driver } from "../engine/simulation.ts";
import { flatName } from "../model/capabilities.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import { linksOf } from "../model/hardware.ts";
import type { VulkanObject } from "../model/object.ts";
import { objectState } from "../model/state.ts";
import { peek } from "../model/unknown.ts";
import type { Fields, Handle } from "../model/values.ts";
import type { FeatureName, Limits } from "../registry/generated/name_types.ts";
import type { VkDevice, VkDeviceCreateInfo } from "../registry/generated/types.ts";
import { allNames, extensionNamed, structNamed } from "../registry/lookup.ts";
import { formatSupport, type FullDescription } from "./description.ts";

const NARROW_FORMAT_FEATURES = 0x7fff_ffffn;
const physicalDevices = objectState("VkInstance", (): { handle?: Handle } => ({}));
const queues = objectState("VkDevice", () => new Map<string, Handle>());

function hasFeature({ features }: DeviceDescription, struct: string, member: string): boolean | undefined {
  const name = flatName("features", struct, member);
  return name === undefined ? undefined : features?.[name as FeatureName] ?? true;
}

function membersOf(struct: string, valueOf: (member: string) => unknown): Fields {
  const entries = structNamed(struct)!.members.map(({ name }) => [name, valueOf(name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function featuresIn(struct: string, description: DeviceDescription): Fields {
  return membersOf(struct, (member) => hasFeature(description, struct, member));
}

/** A limit that the description lacks is left out, so that it stays unknown. */
function limitsIn(struct: string, { limits }: DeviceDescription): Fields {
  return membersOf(struct, (member) => limits?.[flatName("limits", struct, member) as keyof Limits]);
}

function chainOf(output: object, fill: (struct: string) => Fields): Fields[] {
  return linksOf(output).links.map(([sType]) => ({ sType, ...fill(sType) }));
}

function properties(description: DeviceDescription): Fields {
  return {
    ...description.properties,
    apiVersion: description.apiVersion,
    limits: limitsIn("VkPhysicalDeviceLimits", description),
    sparseProperties: limitsIn("VkPhysicalDeviceSparseProperties", description),
  };
}

function memory({ description }: Driver): Fields {
  const { memoryTypes, memoryHeaps } = description as FullDescription;
  return { memoryTypeCount: memoryTypes.length, memoryTypes, memoryHeapCount: memoryHeaps.length, memoryHeaps };
}

function formatFeatures(description: DeviceDescription, format: number, isWide: boolean): Fields {
  const { linear, optimal, buffer } = formatSupport(description, format);
  const fit = (features: bigint) => isWide ? features : Number(features & NARROW_FORMAT_FEATURES);
  return { linearTilingFeatures: fit(linear), optimalTilingFeatures: fit(optimal), bufferFeatures: fit(buffer) };
}

function extensions(level: string, driver: Driver): Answer {
  const names = allNames("extensions").filter((name) =>
    extensionNamed(name)!.level === level && driver.description.extensions?.[name] !== false
  );
  return driver.list("pProperties", names.map((extensionName) => ({ extensionName, specVersion: 1 })));
}

function lacksAnExtension(names: readonly string[], { description }: Driver): boolean {
  return names.some((name) => !(description.extensions?.[name] ?? extensionNamed(name)));
}

function lacksAFeature(info: VkDeviceCreateInfo, { description }: Driver): boolean {
  const structs = [["VkPhysicalDeviceFeatures", info.pEnabledFeatures] as const, ...linksOf(info).links]
    .map(([name, fields]) =>
      name === "VkPhysicalDeviceFeatures2"
        ? ["VkPhysicalDeviceFeatures", fields.features] as const
        : [name, fields] as const
    );
  return structs.some(([name, fields]) =>
    Object.entries(fields ?? {}).some(([member, value]) => value && hasFeature(description, name, member) === false)
  );
}

/** The one physical device of an instance, under the name that the program first gave it, if any. */
function physicalDeviceOf(instance: VulkanObject<"VkInstance">, driver: Driver): Handle {
  return physicalDevices.of(instance).handle ??= (driver.written.pPhysicalDevices as Handle[] | undefined)?.[0] ??
    driver.newHandle();
}

function queueOf(device: VkDevice, key: readonly number[], driver: Driver): Answer {
  const known = queues.of(device);
  if (!known.has(String(key))) {
    known.set(String(key), driver.written.pQueue as Handle | undefined ?? driver.newHandle());
  }
  return { pQueue: known.get(String(key)) };
}

export const queries: Answers = {
  vkEnumerateInstanceVersion: (_, { description }) => ({ pApiVersion: description.apiVersion }),
  vkEnumerateInstanceExtensionProperties: (_, driver) => extensions("instance", driver),
  vkEnumerateDeviceExtensionProperties: (_, driver) => extensions("device", driver),
  vkCreateInstance: ({ pCreateInfo }, driver) =>
    lacksAnExtension(pCreateInfo.ppEnabledExtensionNames, driver) ? { return: "VK_ERROR_EXTENSION_NOT_PRESENT" } : {},
  vkCreateDevice({ pCreateInfo }, driver) {
    if (lacksAnExtension(pCreateInfo.ppEnabledExtensionNames, driver)) {
      return { return: "VK_ERROR_EXTENSION_NOT_PRESENT" };
    }
    return lacksAFeature(pCreateInfo, driver) ? { return: "VK_ERROR_FEATURE_NOT_PRESENT" } : {};
  },
  vkEnumeratePhysicalDevices: ({ instance }, driver) =>
    driver.list("pPhysicalDevices", [physicalDeviceOf(instance, driver)]),
  vkEnumeratePhysicalDeviceGroups: ({ instance }, driver) =>
    driver.list("pPhysicalDeviceGroupProperties", [
      { physicalDeviceCount: 1, physicalDevices: [physicalDeviceOf(instance, driver)], subsetAllocation: 0 },
    ]),
  vkGetDeviceQueue: (args, driver) => queueOf(args.device, [args.queueFamilyIndex, args.queueIndex, 0], driver),
  vkGetDeviceQueue2: ({ device, pQueueInfo: info }, driver) =>
    queueOf(device, [info.queueFamilyIndex, info.queueIndex, info.flags], driver),
  vkGetPhysicalDeviceProperties: (_, { description }) => ({ pProperties: properties(description) }),
  vkGetPhysicalDeviceProperties2: (args, { description }) => ({
    pProperties: {
      properties: properties(description),
      pNext: chainOf(peek(args, "pProperties") ?? {}, (name) => limitsIn(name, description)),
    },
  }),
  vkGetPhysicalDeviceFeatures: (_, { description }) => ({
    pFeatures: featuresIn("VkPhysicalDeviceFeatures", description),
  }),
  vkGetPhysicalDeviceFeatures2: (args, { description }) => ({
    pFeatures: {
      features: featuresIn("VkPhysicalDeviceFeatures", description),
      pNext: chainOf(peek(args, "pFeatures") ?? {}, (name) => featuresIn(name, description)),
    },
  }),
  vkGetPhysicalDeviceQueueFamilyProperties: (_, driver) =>
    driver.list("pQueueFamilyProperties", driver.description.queueFamilies!),
  vkGetPhysicalDeviceQueueFamilyProperties2: (_, driver) =>
    driver.list(
      "pQueueFamilyProperties",
      driver.description.queueFamilies!.map((queueFamilyProperties) => ({ queueFamilyProperties })),
    ),
  vkGetPhysicalDeviceMemoryProperties: (_, driver) => ({ pMemoryProperties: memory(driver) }),
  vkGetPhysicalDeviceMemoryProperties2: (_, driver) => ({ pMemoryProperties: { memoryProperties: memory(driver) } }),
  vkGetPhysicalDeviceFormatProperties: ({ format }, { description }) => ({
    pFormatProperties: formatFeatures(description, format, false),
  }),
  vkGetPhysicalDeviceFormatProperties2: (args, { description }) => ({
    pFormatProperties: {
      formatProperties: formatFeatures(description, args.format, false),
      pNext: chainOf(
        peek(args, "pFormatProperties") ?? {},
        (name) => name === "VkFormatProperties3" ? formatFeatures(description, args.format, true) : {},
      ),
    },
  }),
};
