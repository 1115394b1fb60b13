import { vk } from "@vklint/core";
import { append, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, externalBufferQuery, memory } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { khrExternalMemoryFd } from "./mod.ts";

const DMA_BUF = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT;

const exportAs = (handleTypes, handleType) =>
  append(allocateMemory("own", { pNext: link("VkExportMemoryAllocateInfo", { handleTypes }) }), {
    vkGetMemoryFdKHR: { pGetFdInfo: { memory: "own", handleType } },
  });

Deno.test("memory is shared through real descriptors of the right type", () =>
  assertCases({
    plugins: [khrExternalMemoryFd],
    device: { extensions: ["VK_KHR_external_memory_fd", "VK_EXT_external_memory_dma_buf"] },
    valid: [
      { vkGetMemoryFdPropertiesKHR: { handleType: DMA_BUF, fd: 3, pMemoryFdProperties: { memoryTypeBits: 1 } } },
      externalBufferQuery(DMA_BUF, 0x4),
      boundBuffer("buffer", { pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes: DMA_BUF }) }, {
        pNext: link("VkImportMemoryFdInfoKHR", { handleType: DMA_BUF, fd: 3 }),
      }),
    ],
    cases: [
      ["vkGetMemoryFdPropertiesKHR-fd-00673 fd", set("vkGetMemoryFdPropertiesKHR", { fd: -1 })],
      ["vkGetMemoryFdPropertiesKHR-handleType-00674 handleType", set("vkGetMemoryFdPropertiesKHR", { handleType: 1 })],
      [
        "VkImportMemoryFdInfoKHR-handleType-00669 pAllocateInfo->pNext<VkImportMemoryFdInfoKHR>.handleType",
        memory({ "pNext.handleType": 2 }),
      ],
      [
        "VkImportMemoryFdInfoKHR-handleType-00670 pAllocateInfo->pNext<VkImportMemoryFdInfoKHR>.fd",
        memory({ "pNext.fd": -1 }),
      ],
      ["VkMemoryAllocateInfo-memoryTypeIndex-00648 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      [
        [],
        append(
          allocateMemory("later", {
            memoryTypeIndex: 1,
            pNext: link("VkImportMemoryFdInfoKHR", { handleType: DMA_BUF, fd: 3 }),
          }),
        ),
      ],
      [
        "VkImportMemoryFdInfoKHR-handleType-09862 memory",
        set("vkGetPhysicalDeviceExternalBufferProperties", {
          "pExternalBufferProperties.externalMemoryProperties.externalMemoryFeatures": 0,
        }),
      ],
      [[], exportAs(1, 1)],
      ["VkMemoryGetFdInfoKHR-handleType-00671 pGetFdInfo->handleType", exportAs(1, DMA_BUF)],
      ["VkMemoryGetFdInfoKHR-handleType-00672 pGetFdInfo->handleType", exportAs(2, 2)],
    ],
  }));
