// What the program has been told about displays, their modes and their planes, by either generation of queries.
import {
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type TrackerContext,
  unknown,
  vk,
  type VkDisplayKHR,
  type VkDisplayModeKHR,
  type VkDisplayModePropertiesKHR,
  type VkDisplayPlanePropertiesKHR,
  type VkDisplayPropertiesKHR,
  type VkDisplaySurfaceCreateInfoKHR,
  type VkExtent2D,
  type VkPhysicalDevice,
  type VkSurfaceKHR,
} from "@vklint/core";

export const DISPLAYS = "display properties";

interface ModeFacts {
  readonly display: VkDisplayKHR;
  readonly visibleRegion: VkExtent2D;
  readonly hdmi3DSupported?: number | undefined;
}

export const displayProperties = objectState("VkDisplayKHR", (): VkDisplayPropertiesKHR => unknown(DISPLAYS));
export const modeFacts = objectState("VkDisplayModeKHR", (): ModeFacts => unknown(DISPLAYS));
/** The `supportedAlpha` of each plane in a mode. */
export const supportedAlpha = objectState("VkDisplayModeKHR", () => new Map<number, number>());
export const planeCount = objectState("VkPhysicalDevice", (): number => unknown(DISPLAYS));
export const planes = objectState("VkPhysicalDevice", (): readonly VkDisplayPlanePropertiesKHR[] => unknown(DISPLAYS));

/** How a surface was created, if it is a display's. */
export function displaySurfaceInfo(surface: VkSurfaceKHR): VkDisplaySurfaceCreateInfoKHR | null {
  return "displayMode" in surface.info ? surface.info : null;
}

export function physicalDeviceOf(mode: VkDisplayModeKHR): VkPhysicalDevice {
  return modeFacts.of(mode).display.parent as VkPhysicalDevice | null ?? unknown(DISPLAYS);
}

function noteDisplays(all: readonly VkDisplayPropertiesKHR[] | null | undefined): void {
  for (const each of all ?? []) if (each.display) displayProperties.set(each.display, each);
}

function notePlanes(
  count: number,
  all: readonly VkDisplayPlanePropertiesKHR[] | null | undefined,
  c: TrackerContext,
): void {
  if (c.result === vk.VK_SUCCESS) planeCount.set(c.physicalDevice, count);
  if (all) planes.set(c.physicalDevice, all);
}

function noteMode(
  display: VkDisplayKHR,
  { displayMode, parameters }: VkDisplayModePropertiesKHR,
  hdmi3DSupported?: number,
): void {
  if (displayMode) modeFacts.set(displayMode, { display, visibleRegion: parameters.visibleRegion, hdmi3DSupported });
}

export const reportTracking: Parts = [
  on("vkGetPhysicalDeviceDisplayPropertiesKHR", (args) => noteDisplays(args.pProperties)),
  on(
    "vkGetPhysicalDeviceDisplayProperties2KHR",
    (args) => noteDisplays(args.pProperties?.map((each) => each.displayProperties)),
  ),
  on("vkGetPhysicalDeviceDisplayPlanePropertiesKHR", (args, c) => notePlanes(args.pPropertyCount, args.pProperties, c)),
  on(
    "vkGetPhysicalDeviceDisplayPlaneProperties2KHR",
    (args, c) => notePlanes(args.pPropertyCount, args.pProperties?.map((each) => each.displayPlaneProperties), c),
  ),
  on("vkGetDisplayModePropertiesKHR", (args) => args.pProperties?.forEach((each) => noteMode(args.display, each))),
  on(
    "vkGetDisplayModeProperties2KHR",
    (args) =>
      args.pProperties?.forEach((each) =>
        noteMode(
          args.display,
          each.displayModeProperties,
          ifKnown(() => chained(each, "VkDisplayModeStereoPropertiesNV")?.hdmi3DSupported),
        )
      ),
  ),
  on(
    "vkCreateDisplayModeKHR",
    ({ display, pCreateInfo: { parameters }, pMode }) => noteMode(display, { displayMode: pMode, parameters }),
  ),
  on(
    "vkGetDisplayPlaneCapabilitiesKHR",
    (args) => supportedAlpha.edit(args.mode).set(args.planeIndex, args.pCapabilities.supportedAlpha),
  ),
  on(
    "vkGetDisplayPlaneCapabilities2KHR",
    ({ pDisplayPlaneInfo: { mode, planeIndex }, pCapabilities }) =>
      supportedAlpha.edit(mode).set(planeIndex, pCapabilities.capabilities.supportedAlpha),
  ),
];
