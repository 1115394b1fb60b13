import {
  add,
  alignedTo,
  type Check,
  isMultiple,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type TrackerContext,
  type U64,
  unknown,
  vk,
  type VkDeviceMemory,
} from "@vklint/core";
import { always, createdWith } from "../resources/terms.ts";
import { typeHas } from "./allocation.ts";
import { hasSeveralInstances } from "./device_groups.ts";
import { memorySize } from "./facts.ts";

interface Range {
  readonly memory: VkDeviceMemory;
  readonly offset: U64;
  readonly size: U64;
}

/** The last map or unmap of an allocation. */
type Mapping = { readonly range: Range | null; readonly site: Site | null };

const WHOLE = vk.VK_WHOLE_SIZE;
const mappings = objectState("VkDeviceMemory", (): Mapping => ({ range: null, site: null }));

function endOf({ memory, offset, size }: Range): U64 {
  return size === WHOLE ? memorySize(memory) : add(offset, size);
}

function map({ memory, offset, size }: Range, c: TrackerContext): void {
  mappings.set(memory, { range: { memory, offset, size }, site: c.site });
}

function checkMapped({ memory }: { readonly memory: VkDeviceMemory }, c: RuleContext): void {
  const { range, site } = mappings.of(memory);
  if (range) return;
  if (!site && memory.predatesRecording) unknown("mappings from before the recording");
  c.fail("memory", "is not mapped", { related: [[site, "unmapped here"]] });
}

/** The six rules of a map, under the numbers that each form gives them. */
function mapRules(keys: readonly string[]): Record<string, Check<Range>> {
  const checks: Check<Range>[] = [
    ({ memory }, c) => {
      const { range, site } = mappings.of(memory);
      if (range) c.fail("memory", "is already mapped", { related: [[site, "mapped here"]], help: "unmap it first" });
    },
    ({ memory, offset }, c) =>
      offset >= memorySize(memory) && c.fail("offset", `is not below the size of ${memory} (${memorySize(memory)})`),
    ({ size }, c) => size === 0 && c.fail("size", "must be greater than 0"),
    (range, c) =>
      endOf(range) > memorySize(range.memory) &&
      c.fail("size", `from offset ${range.offset} ends past the size of ${range.memory} (${memorySize(range.memory)})`),
    always(createdWith("memory", typeHas(vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT))),
    ({ memory }, c) => hasSeveralInstances(c, memory) && c.fail("memory", "has an instance on each of several devices"),
  ];
  return Object.fromEntries(keys.map((key, i) => [key, checks[i]!]));
}

function checkWithinMapping(flushed: Range, c: RuleContext): void {
  const { range, site } = mappings.of(flushed.memory);
  if (!range) return;
  const startsInside = flushed.offset >= range.offset && flushed.offset <= endOf(range);
  if (startsInside && (flushed.size === WHOLE || endOf(flushed) <= endOf(range))) return;
  const mapped = `the mapped bytes of ${flushed.memory} (${range.offset} to ${endOf(range)})`;
  c.fail(
    startsInside ? "size" : "offset",
    startsInside ? `ends at ${endOf(flushed)}, past ${mapped}` : `is outside ${mapped}`,
    {
      related: [[site, "mapped here"]],
    },
  );
}

export const mapping: Parts = [
  on("vkMapMemory", map),
  on("vkMapMemory2", ({ pMemoryMapInfo }, c) => map(pMemoryMapInfo, c)),
  on("vkUnmapMemory", ({ memory }, c) => mappings.set(memory, { range: null, site: c.site })),
  on("vkUnmapMemory2", (args, c) => mappings.set(args.pMemoryUnmapInfo.memory, { range: null, site: c.site })),
  rules(
    "vkMapMemory",
    mapRules(["memory-00678", "offset-00679", "size-00680", "size-00681", "memory-00682", "memory-00683"]),
  ),
  rules(
    "VkMemoryMapInfo",
    mapRules(["memory-07958", "offset-07959", "size-07960", "size-07961", "memory-07962", "memory-07963"]),
  ),
  rules("vkUnmapMemory", { "memory-00689": checkMapped }),
  rules("VkMemoryUnmapInfo", { "memory-07964": checkMapped }),
  rules("VkMappedMemoryRange", {
    "memory-00684": checkMapped,
    "size-00685": (range, c) => range.size !== WHOLE && checkWithinMapping(range, c),
    "size-00686": (range, c) => range.size === WHOLE && checkWithinMapping(range, c),
    "offset-00687": alignedTo("offset", "nonCoherentAtomSize"),
    "size-01389": ({ memory, size }, c) => {
      const range = size === WHOLE && mappings.of(memory).range;
      if (!range || endOf(range) === memorySize(memory)) return;
      const atom = c.gpu.limit("nonCoherentAtomSize");
      if (isMultiple(endOf(range), atom)) return;
      c.fail(
        "size",
        `ends with the mapping at ${endOf(range)}, which is not a multiple of nonCoherentAtomSize (${atom})`,
      );
    },
    "size-01390": (range, c) => {
      if (endOf(range) === memorySize(range.memory)) return;
      const atom = c.gpu.limit("nonCoherentAtomSize");
      if (isMultiple(range.size, atom)) return;
      c.fail("size", `is not a multiple of nonCoherentAtomSize (${atom}), and does not end where ${range.memory} does`);
    },
  }),
];
