import { after } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, editor, image, imageRequirements } from "../vulkan/resources/_case_fixtures.ts";
import { boundBuffer, boundImage } from "../vulkan/resources/_fixtures.ts";
import { fuchsiaBufferCollection } from "./mod.ts";

const place = (sType) => link(sType, { collection: "collection", index: 1 });
const imported = (to) => ({
  allocationSize: 4096,
  pNext: [place("VkImportMemoryBufferCollectionFUCHSIA"), link("VkMemoryDedicatedAllocateInfo", to)],
});
const allocation = (name, members) => editor(`vkAllocateMemory:${name} memory`, "pAllocateInfo")(members);
const fault = (rule, path = "pNext") => `VkMemoryAllocateInfo-${rule} pAllocateInfo->${path}`;

Deno.test("a buffer or image from a collection gets its memory from the same place in it", () =>
  assertCases({
    plugins: [fuchsiaBufferCollection],
    device: { extensions: ["VK_FUCHSIA_buffer_collection", "VK_FUCHSIA_external_memory"] },
    valid: [
      { vkCreateBufferCollectionFUCHSIA: { pCreateInfo: { collectionToken: 1 }, pCollection: "collection" } },
      { vkGetBufferCollectionPropertiesFUCHSIA: { collection: "collection", pProperties: { memoryTypeBits: 1 } } },
      boundBuffer(
        "buffer",
        { pNext: place("VkBufferCollectionBufferCreateInfoFUCHSIA") },
        imported({ buffer: "buffer" }),
      ),
      boundImage("image", { pNext: place("VkBufferCollectionImageCreateInfoFUCHSIA") }, imported({ image: "image" })),
    ],
    cases: [
      [fault("buffer-06380"), buffer({ "pNext.index": 2 })],
      [fault("image-06381"), image({ "pNext.index": 2 })],
      [
        fault("allocationSize-06382", "allocationSize"),
        after("vkCreateImage", imageRequirements()),
        allocation("image", { allocationSize: 8192 }),
      ],
      [fault("pNext-06383"), allocation("image", { "pNext[1].image": null })],
      [fault("image-06384"), image({ pNext: null })],
      [fault("buffer-06385"), buffer({ pNext: null })],
      [fault("memoryTypeIndex-06386", "memoryTypeIndex"), allocation("image", { memoryTypeIndex: 1 })],
      ["vkBindBufferMemory-buffer-06408 memory", allocation("buffer", { pNext: null })],
      ["vkBindImageMemory-image-06392 memory", allocation("image", { pNext: null })],
    ],
  }));
