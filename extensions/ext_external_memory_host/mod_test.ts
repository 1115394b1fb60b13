import { vk } from "@vklint/core";
import { set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, extensions, externalBufferQuery, memory } from "../vulkan/resources/_case_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { extExternalMemoryHost } from "./mod.ts";

const HOST_ALLOCATION = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;

const QUERY = "vkGetMemoryHostPointerPropertiesEXT";

Deno.test("host memory is imported whole pages at a time, and undedicated", () =>
  assertCases({
    plugins: [extExternalMemoryHost],
    device: { extensions: ["VK_EXT_external_memory_host"], limits: { minImportedHostPointerAlignment: 4096 } },
    valid: [
      {
        [QUERY]: {
          handleType: HOST_ALLOCATION,
          pHostPointer: 4096,
          pMemoryHostPointerProperties: { memoryTypeBits: 1 },
        },
      },
      externalBufferQuery(HOST_ALLOCATION, 0x4),
      boundBuffer("buffer", { pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes: HOST_ALLOCATION }) }, {
        pNext: link("VkImportMemoryHostPointerInfoEXT", { handleType: HOST_ALLOCATION, pHostPointer: 4096 }),
      }),
    ],
    cases: [
      ["vkGetMemoryHostPointerPropertiesEXT-handleType-01752 handleType", set(QUERY, { handleType: 1 })],
      ["vkGetMemoryHostPointerPropertiesEXT-pHostPointer-01753 pHostPointer", set(QUERY, { pHostPointer: 4097 })],
      [
        "VkImportMemoryHostPointerInfoEXT-handleType-01748 pAllocateInfo->pNext<VkImportMemoryHostPointerInfoEXT>.handleType",
        memory({ "pNext.handleType": 1 }),
      ],
      [
        "VkImportMemoryHostPointerInfoEXT-pHostPointer-01749 pAllocateInfo->pNext<VkImportMemoryHostPointerInfoEXT>.pHostPointer",
        memory({ "pNext.pHostPointer": 4097 }),
      ],
      ["VkMemoryAllocateInfo-memoryTypeIndex-01744 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 1 })],
      ["VkMemoryAllocateInfo-allocationSize-01745 pAllocateInfo->allocationSize", memory({ allocationSize: 4097 })],
      [
        "VkMemoryAllocateInfo-pNext-02805 pAllocateInfo->pNext",
        memory({ "pNext.pNext": link("VkDedicatedAllocationMemoryAllocateInfoNV", { buffer: "buffer" }) }),
        extensions("VK_NV_dedicated_allocation"),
      ],
      [
        "VkMemoryAllocateInfo-pNext-02806 pAllocateInfo->pNext",
        memory({ "pNext.pNext": link("VkMemoryDedicatedAllocateInfo", { buffer: "buffer" }) }),
      ],
      [[
        "VkMemoryAllocateInfo-opaqueCaptureAddress-03329 pAllocateInfo->pNext",
        "VkMemoryAllocateInfo-pNext-03332 pAllocateInfo->pNext",
      ], memory({ "pNext.pNext": link("VkMemoryOpaqueCaptureAddressAllocateInfo", { opaqueCaptureAddress: 64 }) })],
      [
        "VkImportMemoryHostPointerInfoEXT-handleType-01747 memory",
        set("vkGetPhysicalDeviceExternalBufferProperties", {
          "pExternalBufferProperties.externalMemoryProperties.externalMemoryFeatures": 0,
        }),
      ],
    ],
  }));
