import { vk } from "@vklint/core";
import { append, set, without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import {
  assertCases,
  buffer,
  bufferRequirements,
  image,
  imageRequirements,
  only,
} from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, createBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const TILE_MEMORY = vk.VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM;
const TILE_MEMORY_IMAGE = vk.VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM;
const INDEX_BUFFER = vk.VK_BUFFER_USAGE_INDEX_BUFFER_BIT;

const tile = link("VkTileMemoryRequirementsQCOM", { size: 512, alignment: 64 });
const tileHeap = set("vkGetPhysicalDeviceMemoryProperties", { "pMemoryProperties.memoryHeaps[0].flags": 0x9 });
const bindBuffer = (memoryOffset) =>
  append({ vkBindBufferMemory: { buffer: "buffer", memory: "memory", memoryOffset } });
const bindImage = (memoryOffset) => append({ vkBindImageMemory: { image: "image", memory: "memory", memoryOffset } });
const bindImage2 = (memoryOffset) =>
  append({ vkBindImageMemory2: { pBindInfos: [{ image: "image", memory: "memory", memoryOffset }] } });

Deno.test("tile memory takes plain resources, by requirements of its own", () =>
  assertCases({
    plugins: only(resourceRules),
    device: { extensions: ["VK_QCOM_tile_memory_heap"], features: ["tileMemoryHeap"] },
    valid: [
      createBuffer("buffer", { usage: TILE_MEMORY }),
      bufferRequirements(tile),
      createImage("image"),
      imageRequirements(tile),
      allocateMemory("memory", { allocationSize: 1024 }),
    ],
    cases: [
      [
        [
          "VkBufferCreateInfo-tileMemoryHeap-10762 pCreateInfo->usage",
          "vkAllocateMemory-tileMemoryHeap-10976 pAllocateInfo->memoryTypeIndex",
        ],
        tileHeap,
        without("tileMemoryHeap"),
      ],
      [
        [
          "VkBufferCreateInfo-tileMemoryHeap-10762 pCreateInfo->usage",
          "VkImageCreateInfo-tileMemoryHeap-10766 pCreateInfo->usage",
        ],
        image({ usage: TILE_MEMORY_IMAGE }),
        without("tileMemoryHeap"),
      ],
      ["VkBufferCreateInfo-usage-10763 pCreateInfo->flags", buffer({ flags: 1 }), features("sparseBinding")],
      ["VkBufferCreateInfo-usage-10764 pCreateInfo->usage", buffer({ usage: TILE_MEMORY | INDEX_BUFFER })],
      [[], tileHeap, bindBuffer(512), bindImage(512)],
      ["vkBindBufferMemory-memory-10740 memoryOffset", tileHeap, bindBuffer(1)],
      ["vkBindBufferMemory-memory-10742 memory", tileHeap, bindBuffer(576)],
      ["vkBindImageMemory-memory-10736 memoryOffset", tileHeap, bindImage(1)],
      ["vkBindImageMemory-memory-10738 memory", tileHeap, bindImage(576)],
      ["VkBindImageMemoryInfo-pNext-12329 pBindInfos[0].memoryOffset", tileHeap, bindImage2(1)],
      ["VkBindImageMemoryInfo-pNext-12330 pBindInfos[0].memory", tileHeap, bindImage2(576)],
    ],
  }));
