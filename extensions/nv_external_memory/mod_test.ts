import { assertCases, image, memory } from "../vulkan/resources/_case_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { allocateMemory, createImage } from "../vulkan/resources/_fixtures.ts";
import { nvExternalMemory } from "./mod.ts";

Deno.test("the two forms of external memory do not mix", () =>
  assertCases({
    plugins: [nvExternalMemory],
    device: { extensions: ["VK_NV_external_memory", "VK_NV_external_memory_capabilities"] },
    valid: [
      createImage("image", { pNext: link("VkExternalMemoryImageCreateInfoNV") }),
      allocateMemory("memory", { pNext: link("VkExportMemoryAllocateInfoNV") }),
    ],
    cases: [
      [
        "VkImageCreateInfo-pNext-00988 pCreateInfo->pNext",
        image({ "pNext.pNext": link("VkExternalMemoryImageCreateInfo") }),
      ],
      [
        "VkMemoryAllocateInfo-pNext-00640 pAllocateInfo->pNext",
        memory({ "pNext.pNext": link("VkExportMemoryAllocateInfo") }),
      ],
    ],
  }));
