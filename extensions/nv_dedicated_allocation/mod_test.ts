import { append, replace, set } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import {
  assertCases,
  buffer,
  bufferRequirements,
  editor,
  image,
  imageRequirements,
  memory,
} from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, createBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { nvDedicatedAllocation } from "./mod.ts";

const dedicatedTo = (name) =>
  allocateMemory(`${name} memory`, {
    allocationSize: 4096,
    pNext: link("VkDedicatedAllocationMemoryAllocateInfoNV", { [name]: name }),
  });
const ofBuffer = editor("vkAllocateMemory#0", "pAllocateInfo");
const version10 = [
  set("vkGetPhysicalDeviceProperties2", { "pProperties.properties.apiVersion": 1 << 22 }),
  replace("vkGetBufferMemoryRequirements2"),
  replace("vkGetImageMemoryRequirements2"),
];

Deno.test("a resource that asks for a dedicated allocation gets exactly its own", () =>
  assertCases({
    plugins: [nvDedicatedAllocation],
    device: { extensions: ["VK_NV_dedicated_allocation"] },
    valid: [
      createBuffer("buffer", { pNext: link("VkDedicatedAllocationBufferCreateInfoNV", { dedicatedAllocation: true }) }),
      bufferRequirements(),
      dedicatedTo("buffer"),
      { vkBindBufferMemory: { buffer: "buffer", memory: "buffer memory" } },
      createImage("image", { pNext: link("VkDedicatedAllocationImageCreateInfoNV", { dedicatedAllocation: true }) }),
      imageRequirements(),
      dedicatedTo("image"),
      { vkBindImageMemory: { image: "image", memory: "image memory" } },
    ],
    cases: [
      ["VkBufferCreateInfo-pNext-01571 pCreateInfo->flags", buffer({ flags: 1 }), features("sparseBinding")],
      [
        "VkDedicatedAllocationImageCreateInfoNV-dedicatedAllocation-00994 pCreateInfo->pNext<VkDedicatedAllocationImageCreateInfoNV>.dedicatedAllocation",
        image({ flags: 1 }),
        features("sparseBinding"),
      ],
      [
        "VkDedicatedAllocationMemoryAllocateInfoNV-image-00649 pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.buffer",
        memory({ "pNext.buffer": "buffer" }),
      ],
      [
        "VkDedicatedAllocationMemoryAllocateInfoNV-image-00650 pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.image",
        image({ pNext: null }),
      ],
      [
        "VkDedicatedAllocationMemoryAllocateInfoNV-buffer-00651 pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.buffer",
        buffer({ pNext: null }),
      ],
      [
        "VkDedicatedAllocationMemoryAllocateInfoNV-image-00652 pAllocateInfo->allocationSize",
        memory({ allocationSize: 8192 }),
      ],
      [
        "VkDedicatedAllocationMemoryAllocateInfoNV-buffer-00653 pAllocateInfo->allocationSize",
        ofBuffer({ allocationSize: 8192 }),
      ],
      ["vkBindBufferMemory-buffer-01038 memory", ofBuffer({ pNext: null })],
      ["vkBindImageMemory-image-01050 memory", memory({ pNext: null })],
      [
        "vkBindBufferMemory-apiVersion-07920 memory",
        ...version10,
        append(createBuffer("plain"), { vkBindBufferMemory: { buffer: "plain", memory: "buffer memory" } }),
      ],
      [
        "vkBindImageMemory-apiVersion-07921 memory",
        ...version10,
        append(createImage("plain"), { vkBindImageMemory: { image: "plain", memory: "image memory" } }),
      ],
    ],
  }));
