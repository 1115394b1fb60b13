import { append, before, without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import { assertCases, editor, extensions, memory, WHOLE_SIZE } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { extMapMemoryPlaced } from "./mod.ts";

const mapped = editor("vkMapMemory2", "pMemoryMapInfo");
const secondAt = (pPlacedAddress) => [
  allocateMemory("second", { allocationSize: 4096, memoryTypeIndex: 1 }),
  {
    vkMapMemory2: {
      pMemoryMapInfo: {
        flags: 1,
        memory: "second",
        size: WHOLE_SIZE,
        pNext: link("VkMemoryMapPlacedInfoEXT", { pPlacedAddress }),
      },
    },
  },
];

Deno.test("a placed mapping is aligned, and whole unless ranges are supported", () =>
  assertCases({
    plugins: [extMapMemoryPlaced],
    device: {
      extensions: ["VK_EXT_map_memory_placed"],
      features: ["memoryMapPlaced", "memoryUnmapReserve"],
      limits: { minPlacedMemoryMapAlignment: 4096 },
    },
    valid: [allocateMemory("memory", { allocationSize: 8192, memoryTypeIndex: 1 }), {
      vkMapMemory2: {
        pMemoryMapInfo: {
          flags: 1,
          memory: "memory",
          size: WHOLE_SIZE,
          pNext: link("VkMemoryMapPlacedInfoEXT", { pPlacedAddress: 4096 }),
        },
      },
    }, { vkUnmapMemory2: { pMemoryUnmapInfo: { flags: 1, memory: "memory" } } }],
    cases: [
      [
        "VkMemoryMapPlacedInfoEXT-pPlacedAddress-09578 pMemoryMapInfo->pNext<VkMemoryMapPlacedInfoEXT>.pPlacedAddress",
        before("vkUnmapMemory2", secondAt(8192)),
      ],
      [[], before("vkUnmapMemory2", secondAt(12288))],
      [[], append(secondAt(8192))],
      ["vkMapMemory-flags-09568 flags", append({ vkMapMemory: { memory: "memory", size: 1, flags: 1 } })],
      ["VkMemoryMapInfo-flags-09569 pMemoryMapInfo->flags", without("memoryMapPlaced")],
      ["VkMemoryMapInfo-flags-09570 pMemoryMapInfo->pNext", mapped({ pNext: null })],
      ["VkMemoryMapInfo-flags-09571 pMemoryMapInfo->offset", mapped({ offset: 4096 })],
      ["VkMemoryMapInfo-flags-09572 pMemoryMapInfo->size", mapped({ size: 4096 })],
      ["VkMemoryMapInfo-flags-09573 pMemoryMapInfo->offset", mapped({ offset: 1 }), features("memoryMapRangePlaced")],
      ["VkMemoryMapInfo-flags-09574 pMemoryMapInfo->size", mapped({ size: 1 }), features("memoryMapRangePlaced")],
      ["VkMemoryMapInfo-flags-09651 pMemoryMapInfo->memory", memory({ allocationSize: 100 })],
      [
        [
          "VkMemoryMapInfo-flags-09575 pMemoryMapInfo->memory",
          "VkMemoryUnmapInfo-flags-09580 pMemoryUnmapInfo->memory",
        ],
        memory({ pNext: link("VkImportMemoryHostPointerInfoEXT", { handleType: 0x80, pHostPointer: 4096 }) }),
        extensions("VK_EXT_external_memory_host"),
      ],
      [
        "VkMemoryMapPlacedInfoEXT-pPlacedAddress-09577 pMemoryMapInfo->pNext<VkMemoryMapPlacedInfoEXT>.pPlacedAddress",
        mapped({ "pNext.pPlacedAddress": 1 }),
      ],
      ["VkMemoryUnmapInfo-flags-09579 pMemoryUnmapInfo->flags", without("memoryUnmapReserve")],
    ],
  }));
