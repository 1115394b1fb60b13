// What the program has been told about each surface. These queries of several extensions all fill one record.
import {
  type CallContext,
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type Structs,
  type TrackerContext,
  unknown,
  vk,
  type VkPhysicalDevice,
  type VkSurfaceCapabilities2KHR,
  type VkSurfaceCapabilitiesKHR,
  type VkSurfaceFormatKHR,
  type VkSurfaceKHR,
} from "@vklint/core";
import { structNamed } from "@vklint/core/registry";

export const CAPABILITIES = "surface capabilities";

/** The latest answers for one present mode, or for none in particular. */
interface Answers {
  readonly capabilities: VkSurfaceCapabilitiesKHR;
  /** The chained structs by their `sType`. */
  readonly links: Map<number, object>;
  /** The call that gave `capabilities`. */
  readonly index: number;
}

interface Report {
  readonly support: Map<number, boolean>;
  readonly answers: Map<number | undefined, Answers>;
  formats: VkSurfaceFormatKHR[] | undefined;
  presentModes: number[] | undefined;
  counters: number | undefined;
}

const reports = objectState("VkSurfaceKHR", () => new Map<VkPhysicalDevice, Report>());

/** What the physical device of the call has said of a surface. */
export function reportOf(surface: VkSurfaceKHR, c: CallContext): Readonly<Report> {
  return reports.of(surface).get(c.physicalDevice) ?? unknown(CAPABILITIES);
}

/** The answers that were given for this present mode and for none, the more specific first. */
export function answersFor(surface: VkSurfaceKHR, presentMode: number | undefined, c: CallContext): Answers[] {
  const { answers } = reportOf(surface, c);
  const found = [...new Set([presentMode, undefined])].flatMap((mode) => answers.get(mode) ?? []);
  return found.length > 0 ? found : unknown(CAPABILITIES);
}

/** A struct that extends the capabilities: the one for `presentMode` if that is given, or else any. */
export function reportedLink<Name extends keyof Structs>(
  surface: VkSurfaceKHR,
  name: Name,
  c: CallContext,
  presentMode?: number,
): Structs[Name] {
  const { answers } = reportOf(surface, c);
  const candidates = presentMode === undefined ? [...answers.values()] : [answers.get(presentMode)];
  const sType = structNamed(name)!.sType!;
  return (candidates.findLast((each) => each?.links.has(sType))?.links.get(sType) ?? unknown(CAPABILITIES)) as Structs[
    Name
  ];
}

/** Whether some queue family of the call's physical device can present to the surface. */
export function isSupported(surface: VkSurfaceKHR, c: CallContext): boolean {
  const support = reports.of(surface).get(c.physicalDevice)?.support;
  if (support?.values().some(Boolean)) return true;
  return support && support.size >= c.gpu.queueFamilyCount ? false : unknown("surface support");
}

/** A query whose answer the recording leaves out changes nothing. */
function note(surface: VkSurfaceKHR | null, c: TrackerContext, change: (report: Report) => unknown): void {
  if (!surface?.alive || c.result !== vk.VK_SUCCESS) return;
  ifKnown(() => {
    const byDevice = ifKnown(() => reports.edit(surface)) ?? new Map<VkPhysicalDevice, Report>();
    const report = byDevice.get(c.physicalDevice) ??
      { support: new Map(), answers: new Map(), formats: undefined, presentModes: undefined, counters: undefined };
    reports.set(surface, byDevice.set(c.physicalDevice, report));
    change(report);
  });
}

function noteAnswer(
  { answers }: Report,
  presentMode: number | undefined,
  { surfaceCapabilities, pNext }: Pick<VkSurfaceCapabilities2KHR, "surfaceCapabilities" | "pNext">,
  c: TrackerContext,
): void {
  const links = answers.get(presentMode)?.links ?? new Map<number, object>();
  answers.set(presentMode, { capabilities: surfaceCapabilities, links, index: c.site.index });
  for (let link = pNext; link; link = link.pNext) links.set(link.sType, link);
}

// Chained structs can change these lists, so whatever any complete answer had counts as supported.
function noteFormats(report: Report, formats: readonly VkSurfaceFormatKHR[] | null | undefined): void {
  if (!formats) return;
  const all = [...report.formats ?? [], ...formats];
  report.formats = [...new Map(all.map((each) => [`${each.format} ${each.colorSpace}`, each])).values()];
}

function noteModes(report: Report, modes: readonly number[] | null): void {
  if (modes) report.presentModes = [...new Set([...report.presentModes ?? [], ...modes])];
}

export const reportTracking: Parts = [
  on(
    "vkGetPhysicalDeviceSurfaceSupportKHR",
    (args, c) => note(args.surface, c, ({ support }) => support.set(args.queueFamilyIndex, args.pSupported !== 0)),
  ),
  on(
    "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
    (args, c) =>
      note(
        args.surface,
        c,
        (report) => noteAnswer(report, undefined, { surfaceCapabilities: args.pSurfaceCapabilities, pNext: null }, c),
      ),
  ),
  on(
    "vkGetPhysicalDeviceSurfaceCapabilities2KHR",
    (args, c) =>
      note(args.pSurfaceInfo.surface, c, (report) =>
        noteAnswer(
          report,
          chained(args.pSurfaceInfo, "VkSurfacePresentModeKHR")?.presentMode,
          args.pSurfaceCapabilities,
          c,
        )),
  ),
  on("vkGetPhysicalDeviceSurfaceCapabilities2EXT", (args, c) =>
    note(args.surface, c, (report) => {
      noteAnswer(report, undefined, { surfaceCapabilities: args.pSurfaceCapabilities, pNext: null }, c);
      report.counters = args.pSurfaceCapabilities.supportedSurfaceCounters;
    })),
  on(
    "vkGetPhysicalDeviceSurfaceFormatsKHR",
    (args, c) => note(args.surface, c, (report) => noteFormats(report, args.pSurfaceFormats)),
  ),
  on(
    "vkGetPhysicalDeviceSurfaceFormats2KHR",
    (args, c) =>
      note(args.pSurfaceInfo.surface, c, (report) =>
        noteFormats(
          report,
          args.pSurfaceFormats?.map((each) => each.surfaceFormat),
        )),
  ),
  on(
    "vkGetPhysicalDeviceSurfacePresentModesKHR",
    (args, c) => note(args.surface, c, (report) => noteModes(report, args.pPresentModes)),
  ),
  on(
    "vkGetPhysicalDeviceSurfacePresentModes2EXT",
    (args, c) => note(args.pSurfaceInfo.surface, c, (report) => noteModes(report, args.pPresentModes)),
  ),
];
