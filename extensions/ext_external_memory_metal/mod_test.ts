import { vk } from "@vklint/core";
import { append, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, editor, externalBufferQuery, memory } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, boundBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { extExternalMemoryMetal } from "./mod.ts";

const handleType = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT;
const BUFFER = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT;
const IMPORT = "VkImportMemoryMetalHandleInfoEXT";
const own = editor("vkAllocateMemory#0", "pAllocateInfo");
const get = editor("vkGetMemoryMetalHandleEXT", "pGetMetalHandleInfo");
const importedBuffer = boundBuffer("buffer", {
  pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes: BUFFER }),
}, { pNext: link(IMPORT, { handleType: BUFFER, handle: 8 }) });

Deno.test("memory is shared in one of Metal's types, and a texture goes to one image", () =>
  assertCases({
    plugins: [extExternalMemoryMetal],
    device: { extensions: ["VK_EXT_external_memory_metal"] },
    valid: [
      allocateMemory("own", { pNext: link("VkExportMemoryAllocateInfo", { handleTypes: BUFFER }) }),
      { vkGetMemoryMetalHandleEXT: { pGetMetalHandleInfo: { memory: "own", handleType: BUFFER } } },
      { vkGetMemoryMetalHandlePropertiesEXT: { handleType, pHandle: 8 } },
      createImage("image"),
      allocateMemory("imported", {
        allocationSize: 0,
        pNext: [link(IMPORT, { handleType, handle: 8 }), link("VkMemoryDedicatedAllocateInfo", { image: "image" })],
      }),
    ],
    cases: [
      ["VkMemoryAllocateInfo-pNext-10395 pAllocateInfo->pNext", memory({ "pNext[1].image": null })],
      ["VkMemoryAllocateInfo-pNext-10397 pAllocateInfo->allocationSize", memory({ allocationSize: 64 })],
      [
        `${IMPORT}-handleType-10410 pAllocateInfo->pNext<${IMPORT}>.handleType`,
        memory({ "pNext[0].handleType": 1, allocationSize: 64 }),
      ],
      [`${IMPORT}-handleType-10411 pAllocateInfo->pNext<${IMPORT}>.handle`, memory({ "pNext[0].handle": 0 })],
      [[], append(externalBufferQuery(BUFFER, 0b110), importedBuffer)],
      [`${IMPORT}-handleType-10408 memory`, append(externalBufferQuery(BUFFER, 0b010), importedBuffer)],
      ["VkMemoryGetMetalHandleInfoEXT-memory-10413 pGetMetalHandleInfo->memory", own({ pNext: null })],
      ["VkMemoryGetMetalHandleInfoEXT-handleType-10414 pGetMetalHandleInfo->handleType", get({ handleType })],
      [
        "VkMemoryGetMetalHandleInfoEXT-handleType-10415 pGetMetalHandleInfo->handleType",
        own({ "pNext.handleTypes": 1 }),
        get({ handleType: 1 }),
      ],
      [
        "vkGetMemoryMetalHandlePropertiesEXT-handleType-10417 handleType",
        set("vkGetMemoryMetalHandlePropertiesEXT", { handleType: 1 }),
      ],
    ],
  }));
