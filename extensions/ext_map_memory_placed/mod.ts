/**
 * `VK_EXT_map_memory_placed`: mappings at an address that the program chooses.
 *
 * @module
 */
import {
  add,
  alignedTo,
  type CallContext,
  chained,
  ifKnown,
  isMultiple,
  needsFeature,
  objectState,
  on,
  type Plugin,
  type RuleContext,
  rules,
  type Site,
  subtract,
  type U64,
  vk,
  type VkDeviceMemory,
  type VkMemoryMapInfo,
} from "@vklint/core";
import { HOST_POINTERS, importTypeOf, memorySize } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { chains, feature, given, Member, not } from "../vulkan/resources/terms.ts";

const ALIGNMENT = "minPlacedMemoryMapAlignment";
const flags = new Member("flags", (info: { readonly flags: number }) => info.flags, "VkMemoryMapFlagBits");
const offset = new Member<VkMemoryMapInfo, U64>("offset", (info) => info.offset);
const size = new Member<VkMemoryMapInfo, U64>("size", (info) => info.size);
const placed = flags.has(vk.VK_MEMORY_MAP_PLACED_BIT_EXT);
const wholeOnly = not(feature("memoryMapRangePlaced"));
const alignedOffset = alignedTo<VkMemoryMapInfo>("offset", ALIGNMENT);
const alignedSize = alignedTo<VkMemoryMapInfo>("size", ALIGNMENT);

function checkNotImported({ memory }: { readonly memory: VkDeviceMemory }, c: RuleContext): void {
  if (importTypeOf(memory.info) & HOST_POINTERS) {
    c.fail("memory", "was imported from a host pointer, so its address is fixed");
  }
}

interface Placement {
  readonly start: U64;
  readonly end: U64;
  readonly site: Site;
}

/** A recording need not show where the driver put the other mappings, so only placed ones are compared. */
const placements = objectState("VkDevice", () => new Map<VkDeviceMemory, Placement>());

function placementOf(info: VkMemoryMapInfo, c: CallContext): Placement | null {
  const start = info.flags & vk.VK_MEMORY_MAP_PLACED_BIT_EXT &&
    chained(info, "VkMemoryMapPlacedInfoEXT")?.pPlacedAddress;
  if (!start) return null;
  const bytes = info.size === vk.VK_WHOLE_SIZE ? subtract(memorySize(info.memory), info.offset) : info.size;
  return { start, end: add(start, bytes), site: c.site };
}

function checkVacant(_link: unknown, c: RuleContext): void {
  const info = c.enclosing as VkMemoryMapInfo;
  const own = placementOf(info, c);
  for (const [memory, { start, end, site }] of own ? placements.of(c.device) : []) {
    if (!memory.alive || memory === info.memory || start >= own!.end || own!.start >= end) continue;
    return c.fail("pPlacedAddress", `starts a range that overlaps the mapping of ${memory}`, {
      related: [[site, "mapped here"]],
    });
  }
}

/** The plugin for `VK_EXT_map_memory_placed`. */
export const extMapMemoryPlaced: Plugin<"VK_EXT_map_memory_placed"> = {
  name: "VK_EXT_map_memory_placed",
  requires: [vulkan],
  parts: [
    on("vkMapMemory2", ({ device, pMemoryMapInfo }, c) =>
      ifKnown(() => {
        const placement = placementOf(pMemoryMapInfo, c);
        if (placement) placements.edit(device).set(pMemoryMapInfo.memory, placement);
      })),
    on(["vkUnmapMemory", "vkUnmapMemory2", "vkFreeMemory"], (args) => {
      const { memory } = "pMemoryUnmapInfo" in args ? args.pMemoryUnmapInfo : args;
      if (memory) ifKnown(() => placements.edit(args.device).delete(memory));
    }),

    rules("vkMapMemory", {
      "flags-09568": (args, c) =>
        placed.holds(args, c) && c.fail("flags", "cannot be given an address here", { help: "use vkMapMemory2" }),
    }),
    rules("VkMemoryMapInfo", {
      "flags-09569": given(placed, feature("memoryMapPlaced")),
      "flags-09570": given(
        placed,
        chains("VkMemoryMapPlacedInfoEXT", "with an address", (link) => link.pPlacedAddress),
      ),
      "flags-09571": given([placed, wholeOnly], offset.is(0)),
      "flags-09572": given(
        [placed, wholeOnly],
        size.isSuch(
          "the whole allocation",
          (bytes, { memory }) => bytes === vk.VK_WHOLE_SIZE || bytes === memorySize(memory),
        ),
      ),
      "flags-09573": (info, c) => c.gpu.feature("memoryMapRangePlaced") && alignedOffset(info, c),
      "flags-09574": (info, c) => info.size !== vk.VK_WHOLE_SIZE && alignedSize(info, c),
      "flags-09651": ({ memory, size }, c) =>
        size === vk.VK_WHOLE_SIZE && !isMultiple(memorySize(memory), c.gpu.limit(ALIGNMENT)) &&
        c.fail("memory", `has ${memorySize(memory)} bytes, not a multiple of ${ALIGNMENT} (${c.gpu.limit(ALIGNMENT)})`),
      "flags-09575": checkNotImported,
    }, { when: placed.holds }),
    rules("VkMemoryMapPlacedInfoEXT", {
      "pPlacedAddress-09577": alignedTo("pPlacedAddress", ALIGNMENT),
      "pPlacedAddress-09578": checkVacant,
    }),
    rules("VkMemoryUnmapInfo", {
      "flags-09579": needsFeature("flags", "memoryUnmapReserve"),
      "flags-09580": checkNotImported,
    }, { when: (info) => info.flags & vk.VK_MEMORY_UNMAP_RESERVE_BIT_EXT }),
  ],
};
