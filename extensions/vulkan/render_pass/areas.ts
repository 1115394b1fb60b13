// Render areas, which both kinds of instance give either once or for each device of a group.
import {
  type Chain,
  chained,
  type Check,
  type Parts,
  positive,
  type RuleContext,
  rules,
  type VkRect2D,
} from "@vklint/core";
import { checkDeviceMask, physicalDeviceCount } from "../devices/facts.ts";
import { counted, twinned } from "./checks.ts";

export const X = { offset: "x", size: "width", limit: "maxFramebufferWidth" } as const;
export const Y = { offset: "y", size: "height", limit: "maxFramebufferHeight" } as const;
export type Axis = typeof X | typeof Y;

export interface HasArea {
  readonly pNext: Chain | null;
  readonly renderArea: VkRect2D;
}

/** Gives the areas that a rule is about. */
export type Areas<Subject = HasArea> = (subject: Subject) => readonly VkRect2D[];

const NO_AREAS: readonly VkRect2D[] = [];

export const deviceAreas: Areas = (info) =>
  chained(info, "VkDeviceGroupRenderPassBeginInfo")?.pDeviceRenderAreas ?? NO_AREAS;

/** `renderArea`, unless the devices have their own. */
export const commonArea: Areas = (info) => deviceAreas(info).length > 0 ? NO_AREAS : [info.renderArea];

export function areaEnd({ offset, extent }: VkRect2D, axis: Axis): number {
  return offset[axis.offset] + extent[axis.size];
}

/** The areas must end within a size, which `name` has the words for. */
export function areasWithin<Subject>(
  areas: Areas<Subject>,
  axis: Axis,
  size: (subject: Subject, c: RuleContext) => number,
  name: (subject: Subject) => string,
): Check<Subject> {
  return (subject, c) => {
    for (const at of areas(subject)) {
      if (areaEnd(at, axis) <= size(subject, c)) continue;
      const problem = `reaches ${areaEnd(at, axis)} from offset ${at.offset[axis.offset]}, beyond ${name(subject)} (${
        size(subject, c)
      })`;
      c.fail(`extent.${axis.size}`, problem, { at });
    }
  };
}

export function withinLimit<Subject>(areas: Areas<Subject>, axis: Axis): Check<Subject> {
  return areasWithin(areas, axis, (_, c) => c.gpu.limit(axis.limit), () => axis.limit);
}

function notEmpty<Subject>(areas: Areas<Subject>, { size }: Axis): Check<Subject> {
  return (subject, c) => {
    for (const at of areas(subject)) {
      if (at.extent[size] === 0) c.fail(`extent.${size}`, "must be greater than 0", { at });
    }
  };
}

export function notNegative<Subject>(areas: Areas<Subject>, { offset }: Axis): Check<Subject> {
  return (subject, c) => {
    for (const at of areas(subject)) {
      if (at.offset[offset] < 0) c.fail(`offset.${offset}`, "must not be negative", { at });
    }
  };
}

const listed = ({ pDeviceRenderAreas }: { readonly pDeviceRenderAreas: readonly VkRect2D[] }) => pDeviceRenderAreas;

export const areas: Parts = [
  rules(
    ["VkRenderPassBeginInfo", "VkRenderingInfo"],
    twinned<HasArea>({
      "None-08996 None-08994": notEmpty(commonArea, X),
      "None-08997 None-08995": notEmpty(commonArea, Y),
      "pNext-02850 pNext-06077": notNegative(commonArea, X),
      "pNext-02851 pNext-06078": notNegative(commonArea, Y),
      "pNext-07815": withinLimit(commonArea, X),
      "pNext-07816": withinLimit(commonArea, Y),
    }),
  ),
  rules("VkDeviceGroupRenderPassBeginInfo", {
    "deviceMask-00905": ({ deviceMask }, c) => checkDeviceMask(c, "deviceMask", deviceMask),
    "deviceMask-00906": positive("deviceMask"),
    "deviceRenderAreaCount-00908": ({ deviceRenderAreaCount: count }, c) =>
      count !== 0 && count !== physicalDeviceCount(c) &&
      c.fail("deviceRenderAreaCount", `must be 0 or match the ${counted(physicalDeviceCount(c), "physical device")}`),
    "offset-06166": notNegative(listed, X),
    "offset-06167": notNegative(listed, Y),
    "offset-06168": withinLimit(listed, X),
    "offset-06169": withinLimit(listed, Y),
    "extent-08998": notEmpty(listed, X),
    "extent-08999": notEmpty(listed, Y),
  }),
];
