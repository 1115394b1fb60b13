import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import { assertCases, extensions, memory, memoryType } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, createImage } from "../vulkan/resources/_fixtures.ts";
import { extZeroInitializeDeviceMemory } from "./mod.ts";

const ZERO_INITIALIZE = vk.VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT;

Deno.test("only the device's own unprotected memory starts as zeros", () =>
  assertCases({
    plugins: [extZeroInitializeDeviceMemory],
    device: { extensions: ["VK_EXT_zero_initialize_device_memory"], features: ["zeroInitializeDeviceMemory"] },
    valid: [
      createImage("image", { initialLayout: "VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT" }),
      allocateMemory("memory", { pNext: link("VkMemoryAllocateFlagsInfo", { flags: ZERO_INITIALIZE }) }),
    ],
    cases: [
      ["VkImageCreateInfo-initialLayout-10765 pCreateInfo->initialLayout", without("zeroInitializeDeviceMemory")],
      [
        "VkMemoryAllocateFlagsInfo-flags-10760 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags",
        memory({ "pNext.pNext": link("VkImportMemoryFdInfoKHR", { handleType: 1, fd: 3 }) }),
        extensions("VK_KHR_external_memory_fd"),
      ],
      [
        "VkMemoryAllocateFlagsInfo-flags-10761 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags",
        memoryType(0x21),
        features("protectedMemory"),
      ],
    ],
  }));
