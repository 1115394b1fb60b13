// Memory on a device that spans several physical devices.
import {
  type CallContext,
  chained,
  type Check,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkBindImageMemoryInfo,
  type VkDeviceMemory,
  type VkRect2D,
} from "@vklint/core";
import { checkDeviceIndex, checkDeviceMask, physicalDeviceCount } from "../devices/facts.ts";
import { imageFlags } from "../resources/facts.ts";
import { sparseRequirementsOf } from "../sparse/requirements.ts";
import { heapOf } from "./facts.ts";

/** The mask of the devices that an allocation names, if it names any. */
function explicitMask(memory: VkDeviceMemory): number | undefined {
  const link = chained(memory.info, "VkMemoryAllocateFlagsInfo");
  return link && link.flags & vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT ? link.deviceMask : undefined;
}

export function hasSeveralInstances(c: CallContext, memory: VkDeviceMemory): boolean {
  if (physicalDeviceCount(c) === 1) return false;
  const mask = explicitMask(memory) ?? 0b11;
  return (mask & mask - 1) !== 0 && (heapOf(c, memory.info).flags & vk.VK_MEMORY_HEAP_MULTI_INSTANCE_BIT) !== 0;
}

/** Whether the memory was left unallocated on the device with this valid index. */
export function lacksInstance(c: CallContext, memory: VkDeviceMemory, index: number): boolean {
  return index < physicalDeviceCount(c) && !((explicitMask(memory) ?? -1) >>> index & 1);
}

interface GroupBind {
  readonly deviceIndexCount: number;
  readonly pDeviceIndices: readonly number[];
}

function checkIndexCount({ deviceIndexCount: count }: GroupBind, c: RuleContext): void {
  if (count === 0 || count === physicalDeviceCount(c)) return;
  c.fail("deviceIndexCount", `must be 0 or the number of physical devices (${physicalDeviceCount(c)})`);
}

function checkIndices({ pDeviceIndices }: GroupBind, c: RuleContext): void {
  pDeviceIndices.forEach((index, i) => checkDeviceIndex(c, `pDeviceIndices[${i}]`, index));
}

function checkInstances(memory: VkDeviceMemory | null, at: GroupBind | null, c: RuleContext): void {
  at?.pDeviceIndices.forEach((index, i) => {
    if (!memory?.alive || !lacksInstance(c, memory, index)) return;
    c.fail(`pDeviceIndices[${i}]`, `names a device on which ${memory} was not allocated`, { at });
  });
}

function regionsOf(info: VkBindImageMemoryInfo): readonly VkRect2D[] {
  return chained(info, "VkBindImageMemoryDeviceGroupInfo")?.pSplitInstanceBindRegions ?? [];
}

/** The regions that make up each instance of the image; none if their number is wrong. */
function byInstance(regions: readonly VkRect2D[], c: RuleContext): (readonly VkRect2D[])[] {
  const count = physicalDeviceCount(c);
  if (regions.length !== count ** 2) return [];
  return Array.from({ length: count }, (_, i) => regions.slice(i * count, (i + 1) * count));
}

const SIDES = [["x", "width"], ["y", "height"]] as const;

function overlap(a: VkRect2D, b: VkRect2D): boolean {
  return SIDES.every(([start, length]) =>
    Math.max(a.offset[start], b.offset[start]) <
      Math.min(a.offset[start] + a.extent[length], b.offset[start] + b.extent[length])
  );
}

type Regions = { readonly pSplitInstanceBindRegions: readonly VkRect2D[] };

function onSparseBlocks([start, length]: typeof SIDES[number], part: "offset" | "extent"): Check<Regions> {
  return ({ pSplitInstanceBindRegions }, c) =>
    pSplitInstanceBindRegions.forEach(({ offset, extent }, i) => {
      const { image } = c.enclosing as VkBindImageMemoryInfo;
      if (part === "extent" && offset[start] + extent[length] === image.info.extent[length]) return;
      const [member, value] = part === "offset" ? [start, offset[start]] : [length, extent[length]];
      const block = sparseRequirementsOf(image).map(({ formatProperties }) => formatProperties)
        .filter(({ aspectMask }) => aspectMask !== vk.VK_IMAGE_ASPECT_METADATA_BIT)
        .map(({ imageGranularity }) => imageGranularity[length]).find((size) => value % size > 0);
      if (!block) return;
      c.fail(`pSplitInstanceBindRegions[${i}].${part}.${member}`, `is not a multiple of the sparse block's ${block}`);
    });
}

export const deviceGroups: Parts = [
  rules("VkMemoryAllocateFlagsInfo", {
    "deviceMask-00675": ({ deviceMask }, c) => checkDeviceMask(c, "deviceMask", deviceMask),
    "deviceMask-00676": ({ deviceMask }, c) => deviceMask === 0 && c.fail("deviceMask", "must name a device"),
  }, { when: ({ flags }) => flags & vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT }),
  rules("VkBindBufferMemoryInfo", {
    "pNext-01605": (info, c) => checkInstances(info.memory, chained(info, "VkBindBufferMemoryDeviceGroupInfo"), c),
  }),
  rules("VkBindBufferMemoryDeviceGroupInfo", {
    "deviceIndexCount-01606": checkIndexCount,
    "pDeviceIndices-01607": checkIndices,
  }),
  rules("VkBindImageMemoryInfo", {
    "pNext-01626": (info, c) => checkInstances(info.memory, chained(info, "VkBindImageMemoryDeviceGroupInfo"), c),
  }),
  rules("VkBindImageMemoryInfo", {
    "pNext-01627": ({ image }, c) =>
      !(imageFlags(image) & vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT) &&
      c.fail("image", "is bound in regions, which needs VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT"),
    "pNext-01628": (info, c) =>
      regionsOf(info).forEach((at) => {
        const size = info.image.info.extent;
        if (
          SIDES.every(([start, length]) =>
            at.offset[start] >= 0 && at.offset[start] + at.extent[length] <= size[length]
          )
        ) return;
        c.fail("", `is not within the ${size.width} by ${size.height} texels of ${info.image}`, { at });
      }),
    "pNext-01629": (info, c) => {
      const { width, height } = info.image.info.extent;
      const instance = byInstance(regionsOf(info), c).findIndex((regions) =>
        regions.reduce((area, { extent }) => area + extent.width * extent.height, 0) < width * height
      );
      if (instance >= 0) c.fail("image", `is not wholly covered by the regions of its instance ${instance}`);
    },
  }, { when: (info) => regionsOf(info).length }),
  rules("VkBindImageMemoryDeviceGroupInfo", {
    "deviceIndexCount-01633": (info, c) =>
      info.deviceIndexCount > 0 && info.splitInstanceBindRegionCount > 0 &&
      c.fail("deviceIndexCount", "must be 0 when there are split regions"),
    "deviceIndexCount-01634": checkIndexCount,
    "pDeviceIndices-01635": checkIndices,
    "splitInstanceBindRegionCount-01636": ({ splitInstanceBindRegionCount: count }, c) =>
      count > 0 && count !== physicalDeviceCount(c) ** 2 &&
      c.fail(
        "splitInstanceBindRegionCount",
        `must be 0 or ${physicalDeviceCount(c) ** 2}, one for each pair of devices`,
      ),
    "pSplitInstanceBindRegions-01637": (info, c) =>
      byInstance(info.pSplitInstanceBindRegions, c).forEach((regions) =>
        regions.forEach((at, i) =>
          regions.slice(0, i).some((other) => overlap(at, other)) &&
          c.fail("", "overlaps an earlier region of the same instance", { at })
        )
      ),
    "offset-01638": onSparseBlocks(SIDES[0], "offset"),
    "offset-01639": onSparseBlocks(SIDES[1], "offset"),
    "extent-01640": onSparseBlocks(SIDES[0], "extent"),
    "extent-01641": onSparseBlocks(SIDES[1], "extent"),
  }),
];
