/**
 * `VK_EXT_map_memory_placed`: mappings at an address that the program chooses.
 *
 * @module
 */
import {
  alignedTo,
  isMultiple,
  needsFeature,
  type Plugin,
  type RuleContext,
  rules,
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

/** The plugin for `VK_EXT_map_memory_placed`. */
export const extMapMemoryPlaced: Plugin<"VK_EXT_map_memory_placed"> = {
  name: "VK_EXT_map_memory_placed",
  requires: [vulkan],
  parts: [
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
    rules("VkMemoryMapPlacedInfoEXT", { "pPlacedAddress-09577": alignedTo("pPlacedAddress", ALIGNMENT) }),
    rules("VkMemoryUnmapInfo", {
      "flags-09579": needsFeature("flags", "memoryUnmapReserve"),
      "flags-09580": checkNotImported,
    }, { when: (info) => info.flags & vk.VK_MEMORY_UNMAP_RESERVE_BIT_EXT }),
  ],
};
