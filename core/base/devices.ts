// Follows what a program enables and what it learns of the hardware.
import type { TrackerContext } from "../engine/context.ts";
import { on, type Parts } from "../engine/plugin.ts";
import type { Scope } from "../engine/scope.ts";
import { Capabilities, NOTHING_KNOWN } from "../model/capabilities.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import { Hardware, linksOf, NARROW_FORMAT_FEATURES } from "../model/hardware.ts";
import type { VulkanObject } from "../model/object.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown, peek } from "../model/unknown.ts";
import { chained, type Fields } from "../model/values.ts";
import type {
  VkFormatProperties,
  VkFormatProperties3,
  VkPhysicalDeviceMemoryProperties,
  VkPhysicalDeviceProperties,
  VkQueueFamilyProperties,
} from "../registry/generated/types.ts";

const VERSION_1_0 = 1 << 22;

function capabilitiesOf(object: VulkanObject, description?: DeviceDescription): Capabilities {
  const tracked = object as Tracked;
  return tracked.capabilities ??= new Capabilities(
    tracked.instance?.capabilities?.asked ?? NOTHING_KNOWN,
    new Hardware(description),
  );
}

/** Makes every physical device that the call shows for the first time the described one. */
export function standIn(description: DeviceDescription, dispatcher: VulkanObject): void {
  for (const object of dispatcher.type === "VkInstance" ? dispatcher.children : [dispatcher]) {
    if (object.type === "VkPhysicalDevice") capabilitiesOf(object, description);
  }
}

function hardwareOf(physicalDevice: VulkanObject): Hardware {
  return capabilitiesOf(physicalDevice).hardware;
}

/** Keeps a struct unless the recording left it out. */
function keep(structs: Map<string, Fields>, name: string, struct: unknown): void {
  if (struct) structs.set(name, struct as Fields);
}

function keepProperties(hardware: Hardware, properties: VkPhysicalDeviceProperties | undefined): void {
  if (!properties) return;
  hardware.apiVersion = hardware.description?.apiVersion ?? peek(properties, "apiVersion") as number | undefined ??
    hardware.apiVersion;
  keep(hardware.properties, "VkPhysicalDeviceLimits", peek(properties, "limits"));
  keep(hardware.properties, "VkPhysicalDeviceSparseProperties", peek(properties, "sparseProperties"));
}

function keepQueueFamilies(
  hardware: Hardware,
  count: number,
  families: readonly VkQueueFamilyProperties[] | null,
): void {
  if (hardware.description?.queueFamilies) return;
  // No real family is without queues. GFXReconstruct invents such answers when it trims a capture.
  if (families?.some(({ queueCount }) => queueCount === 0)) return;
  if (families && families.length >= hardware.queueFamilies.length) hardware.setQueueFamilies(families);
  // With an array, the count is only as large as the room that the program gave.
  if (!families) hardware.queueFamilyCount = count;
}

function keepMemory(hardware: Hardware, memory: VkPhysicalDeviceMemoryProperties): void {
  if (hardware.description?.memoryTypes) return;
  hardware.memoryTypes = ifKnown(() => memory.memoryTypes.slice(0, memory.memoryTypeCount)) ?? hardware.memoryTypes;
  hardware.memoryHeaps = ifKnown(() => memory.memoryHeaps.slice(0, memory.memoryHeapCount)) ?? hardware.memoryHeaps;
}

function keepFormat(
  hardware: Hardware,
  format: number,
  narrow: VkFormatProperties,
  wide: VkFormatProperties3 | null,
): void {
  if (hardware.description?.formats) return;
  // A driver that does not know the wider struct leaves it as it was.
  const isWritten = wide && (["linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures"] as const)
    .every((use) => (wide[use] & NARROW_FORMAT_FEATURES) === (BigInt(narrow[use]) & NARROW_FORMAT_FEATURES));
  if (!isWritten && hardware.formats.has(format)) return;
  const source = isWritten ? wide : narrow;
  hardware.formats.set(format, {
    linear: BigInt(source.linearTilingFeatures),
    optimal: BigInt(source.optimalTilingFeatures),
    buffer: BigInt(source.bufferFeatures),
    knownBits: isWritten ? -1n : NARROW_FORMAT_FEATURES,
  });
}

function keepQueue(queue: VulkanObject | null, family: number): void {
  if (queue) (queue as Tracked).queueFamily = family;
}

function lostLinks(c: TrackerContext): boolean {
  return (c as Scope).call.lostLinks ?? false;
}

export const devices: Parts = [
  on("vkCreateInstance", ({ pCreateInfo, pInstance }) => {
    if (!pInstance) return;
    (pInstance as Tracked).capabilities = new Capabilities({
      ...NOTHING_KNOWN,
      apiVersion: ifKnown(() => pCreateInfo.pApplicationInfo?.apiVersion || VERSION_1_0),
      instanceExtensions: ifKnown(() => new Set(pCreateInfo.ppEnabledExtensionNames)),
    });
  }),
  on(["vkEnumeratePhysicalDevices", "vkEnumeratePhysicalDeviceGroups"], ({ instance }) => {
    for (const child of instance.children) if (child.type === "VkPhysicalDevice") capabilitiesOf(child);
  }),
  on("vkCreateDevice", ({ physicalDevice, pCreateInfo, pDevice }, c) => {
    if (!pDevice) return;
    const { asked, hardware } = capabilitiesOf(physicalDevice);
    const { links, whole } = linksOf(pCreateInfo);
    const featureStructs = new Map(links);
    const wrapper = featureStructs.get("VkPhysicalDeviceFeatures2");
    const core = peek(pCreateInfo, "pEnabledFeatures");
    keep(featureStructs, "VkPhysicalDeviceFeatures", wrapper ? peek(wrapper, "features") : core);
    (pDevice as Tracked).capabilities = new Capabilities({
      ...asked,
      deviceExtensions: ifKnown(() => new Set(pCreateInfo.ppEnabledExtensionNames)),
      featureStructs,
      featuresAreWhole: whole && core !== undefined && !lostLinks(c),
    }, hardware);
  }),
  on("vkGetDeviceQueue", (args) => keepQueue(args.pQueue, args.queueFamilyIndex)),
  on("vkGetDeviceQueue2", (args) => keepQueue(args.pQueue, args.pQueueInfo.queueFamilyIndex)),
  on("vkGetPhysicalDeviceProperties", (args) => keepProperties(hardwareOf(args.physicalDevice), args.pProperties)),
  on("vkGetPhysicalDeviceProperties2", ({ physicalDevice, pProperties }) => {
    const hardware = hardwareOf(physicalDevice);
    keepProperties(hardware, ifKnown(() => pProperties.properties));
    for (const [name, link] of linksOf(pProperties).links) keep(hardware.properties, name, link);
  }),
  on("vkGetPhysicalDeviceFeatures", ({ physicalDevice, pFeatures }) => {
    keep(hardwareOf(physicalDevice).features, "VkPhysicalDeviceFeatures", pFeatures);
  }),
  on("vkGetPhysicalDeviceFeatures2", ({ physicalDevice, pFeatures }) => {
    const { features } = hardwareOf(physicalDevice);
    keep(features, "VkPhysicalDeviceFeatures", peek(pFeatures, "features"));
    for (const [name, link] of linksOf(pFeatures).links) keep(features, name, link);
  }),
  on("vkGetPhysicalDeviceQueueFamilyProperties", (args) => {
    keepQueueFamilies(hardwareOf(args.physicalDevice), args.pQueueFamilyPropertyCount, args.pQueueFamilyProperties);
  }),
  on("vkGetPhysicalDeviceQueueFamilyProperties2", (args) => {
    const families = args.pQueueFamilyProperties?.map((family) => family.queueFamilyProperties) ?? null;
    keepQueueFamilies(hardwareOf(args.physicalDevice), args.pQueueFamilyPropertyCount, families);
  }),
  on(
    "vkGetPhysicalDeviceMemoryProperties",
    (args) => keepMemory(hardwareOf(args.physicalDevice), args.pMemoryProperties),
  ),
  on("vkGetPhysicalDeviceMemoryProperties2", (args) => {
    keepMemory(hardwareOf(args.physicalDevice), args.pMemoryProperties.memoryProperties);
  }),
  on("vkGetPhysicalDeviceFormatProperties", (args) => {
    keepFormat(hardwareOf(args.physicalDevice), args.format, args.pFormatProperties, null);
  }),
  on("vkGetPhysicalDeviceFormatProperties2", ({ physicalDevice, format, pFormatProperties }) => {
    const wide = ifKnown(() => chained(pFormatProperties, "VkFormatProperties3")) ?? null;
    keepFormat(hardwareOf(physicalDevice), format, pFormatProperties.formatProperties, wide);
  }),
];
