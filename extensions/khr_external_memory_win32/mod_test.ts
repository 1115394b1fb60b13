import { vk } from "@vklint/core";
import { append, repeat, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, extensions, externalBufferQuery, memory } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { khrExternalMemoryWin32 } from "./mod.ts";

const D3D12_HEAP = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT;

const QUERY = "vkGetMemoryWin32HandlePropertiesKHR";
const exportAs = (handleTypes, handleType) =>
  append(allocateMemory("own", { pNext: link("VkExportMemoryAllocateInfo", { handleTypes }) }), {
    vkGetMemoryWin32HandleKHR: { pGetWin32HandleInfo: { memory: "own", handleType } },
  });

Deno.test("memory is shared through one Windows handle or name", () =>
  assertCases({
    plugins: [khrExternalMemoryWin32],
    device: { extensions: ["VK_KHR_external_memory_win32"] },
    valid: [
      { [QUERY]: { handleType: D3D12_HEAP, handle: 4, pMemoryWin32HandleProperties: { memoryTypeBits: 1 } } },
      externalBufferQuery(D3D12_HEAP, 0x4),
      boundBuffer("buffer", { pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes: D3D12_HEAP }) }, {
        pNext: link("VkImportMemoryWin32HandleInfoKHR", { handleType: D3D12_HEAP, handle: 4 }),
      }),
    ],
    cases: [
      ["vkGetMemoryWin32HandlePropertiesKHR-handle-00665 handle", set(QUERY, { handle: 0 })],
      ["vkGetMemoryWin32HandlePropertiesKHR-handleType-00666 handleType", set(QUERY, { handleType: 2 })],
      [
        "VkImportMemoryWin32HandleInfoKHR-handleType-00660 pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.handleType",
        memory({ "pNext.handleType": 1 }),
      ],
      [
        "VkImportMemoryWin32HandleInfoKHR-handleType-01439 pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.name",
        memory({ "pNext.handleType": 4, "pNext.handle": 0, "pNext.name": "heap" }),
      ],
      [
        "VkImportMemoryWin32HandleInfoKHR-handleType-00661 pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.handle",
        memory({ "pNext.handle": 0 }),
      ],
      [
        "VkImportMemoryWin32HandleInfoKHR-handle-01441 pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.name",
        memory({ "pNext.name": "heap" }),
      ],
      ["VkMemoryAllocateInfo-memoryTypeIndex-00645 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      [
        "VkMemoryAllocateInfo-pNext-00641 pAllocateInfo->pNext",
        memory({ "pNext.pNext": link("VkImportMemoryWin32HandleInfoNV") }),
        extensions("VK_NV_external_memory_capabilities", "VK_NV_external_memory", "VK_NV_external_memory_win32"),
      ],
      [
        "VkExportMemoryWin32HandleInfoKHR-handleTypes-00657 pAllocateInfo->pNext<VkExportMemoryWin32HandleInfoKHR>",
        memory({ "pNext.pNext": link("VkExportMemoryWin32HandleInfoKHR") }),
      ],
      [
        "VkImportMemoryWin32HandleInfoKHR-handleType-09861 memory",
        set("vkGetPhysicalDeviceExternalBufferProperties", {
          "pExternalBufferProperties.externalMemoryProperties.externalMemoryFeatures": 0,
        }),
      ],
      ["VkMemoryGetWin32HandleInfoKHR-handleType-00662 pGetWin32HandleInfo->handleType", exportAs(2, 4)],
      [
        "VkMemoryGetWin32HandleInfoKHR-handleType-00663 pGetWin32HandleInfo->memory",
        exportAs(2, 2),
        repeat("vkGetMemoryWin32HandleKHR"),
      ],
      [[], exportAs(4, 4), repeat("vkGetMemoryWin32HandleKHR")],
      ["VkMemoryGetWin32HandleInfoKHR-handleType-00664 pGetWin32HandleInfo->handleType", exportAs(1, 1)],
    ],
  }));
