import { vk } from "@vklint/core";
import { link } from "../_fixtures.ts";
import {
  assertCases,
  bufferRequirements,
  editor,
  GROUP,
  image,
  imageRequirements,
  memory,
  memoryType,
} from "../resources/_case_fixtures.ts";
import { allocateMemory, createBuffer, createImage } from "../resources/_fixtures.ts";

const COLOR_ASPECT = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const METADATA_ASPECT = vk.VK_IMAGE_ASPECT_METADATA_BIT;
const DEPTH_ASPECT = vk.VK_IMAGE_ASPECT_DEPTH_BIT;

const device = {
  extensions: ["VK_KHR_external_memory_fd"],
  features: ["sparseBinding", "sparseResidencyImage2D", "sparseResidencyImage3D"],
};
const allocate = allocateMemory("memory", { allocationSize: 2048 });
const bytes = [{ size: 256, memory: "memory" }];
const bindSparse = (info) => ({ vkQueueBindSparse: { pBindInfo: [info] } });
const batch = editor("vkQueueBindSparse", "pBindInfo[0]");
const bound = editor("vkQueueBindSparse", "pBindInfo[0].pBufferBinds[0].pBinds[0]");
const exported = memory({ pNext: link("VkExportMemoryAllocateInfo", { handleTypes: 1 }) });
const imported = memory({ pNext: link("VkImportMemoryFdInfoKHR", { handleType: 1, fd: 3 }) });
const onDevice = (memoryDeviceIndex) => batch({ pNext: link("VkDeviceGroupBindSparseInfo", { memoryDeviceIndex }) });

Deno.test("a sparse range lies on blocks of its buffer and within its memory", () =>
  assertCases({
    device: { ...device },
    valid: [
      createBuffer("buffer", { flags: 1 }),
      bufferRequirements(),
      allocate,
      bindSparse({ pBufferBinds: [{ buffer: "buffer", pBinds: bytes }] }),
    ],
    cases: [
      ["VkSparseMemoryBind-memory-01096 pBindInfo[0].pBufferBinds[0].pBinds[0].memory", memory({ memoryTypeIndex: 1 })],
      ["VkSparseMemoryBind-resourceOffset-09491 pBindInfo[0].pBufferBinds[0].pBinds[0].size", bound({ size: 100 })],
      ["VkSparseMemoryBind-memory-01097 pBindInfo[0].pBufferBinds[0].pBinds[0].memory", memoryType(0x11)],
      ["VkSparseMemoryBind-size-01098 pBindInfo[0].pBufferBinds[0].pBinds[0].size", bound({ size: 0 })],
      [
        "VkSparseMemoryBind-resourceOffset-01099 pBindInfo[0].pBufferBinds[0].pBinds[0].resourceOffset",
        bound({ resourceOffset: 4096 }),
      ],
      [
        "VkSparseMemoryBind-size-01100 pBindInfo[0].pBufferBinds[0].pBinds[0].size",
        bound({ resourceOffset: 3840, size: 512 }),
      ],
      [
        "VkSparseMemoryBind-memoryOffset-01101 pBindInfo[0].pBufferBinds[0].pBinds[0].memoryOffset",
        bound({ memoryOffset: 4096 }),
      ],
      ["VkSparseMemoryBind-size-01102 pBindInfo[0].pBufferBinds[0].pBinds[0].size", bound({ size: 4096 })],
      [[], bound({ size: 4096, memory: null, memoryOffset: 1 })],
      ["VkSparseMemoryBind-memory-02730 pBindInfo[0].pBufferBinds[0].pBinds[0].memory", exported],
      ["VkSparseMemoryBind-memory-02731 pBindInfo[0].pBufferBinds[0].pBinds[0].memory", imported],
      [
        "VkDeviceGroupBindSparseInfo-resourceDeviceIndex-01118 pBindInfo[0].pNext<VkDeviceGroupBindSparseInfo>.memoryDeviceIndex",
        onDevice(1),
      ],
      [
        "VkDeviceGroupBindSparseInfo-memoryDeviceIndex-01119 pBindInfo[0].pNext<VkDeviceGroupBindSparseInfo>.memoryDeviceIndex",
        onDevice(1),
        GROUP,
        memory({ pNext: link("VkMemoryAllocateFlagsInfo", { flags: 1, deviceMask: 1 }) }),
      ],
    ],
  }));

const block = { width: 16, height: 16, depth: 16 };
const pSparseMemoryRequirements = [{ formatProperties: { aspectMask: COLOR_ASPECT, imageGranularity: block } }, {
  formatProperties: { aspectMask: METADATA_ASPECT, flags: 1 },
  imageMipTailOffset: 8192,
  imageMipTailSize: 256,
  imageMipTailStride: 0,
}];
const region = editor("vkQueueBindSparse", "pBindInfo[0].pImageBinds[0].pBinds[0]");
const opaque = (bind) => batch({ pImageOpaqueBinds: [{ image: "image", pBinds: [{ ...bytes[0], ...bind }] }] });

Deno.test("a sparse region lies on blocks of a subresource that exists", () =>
  assertCases({
    device: { ...device },
    valid: [
      createImage("image", { flags: 3, imageType: 2, extent: { width: 40, height: 40, depth: 40 } }),
      imageRequirements(),
      { vkGetImageSparseMemoryRequirements: { image: "image", pSparseMemoryRequirements } },
      allocate,
      bindSparse({
        pImageBinds: [{
          image: "image",
          pBinds: [{ subresource: { aspectMask: COLOR_ASPECT }, extent: block, memory: "memory" }],
        }],
      }),
    ],
    cases: [
      [
        "VkSparseMemoryBind-resourceOffset-09492 pBindInfo[0].pImageOpaqueBinds[0].pBinds[0].resourceOffset",
        opaque({ resourceOffset: 1 }),
      ],
      [
        "VkSparseImageOpaqueMemoryBindInfo-pBinds-01103 pBindInfo[0].pImageOpaqueBinds[0].pBinds[0].resourceOffset",
        opaque({ flags: 1 }),
      ],
      [[], opaque({ flags: 1, resourceOffset: 8192 })],
      [
        "VkSparseImageMemoryBindInfo-subresource-01722 pBindInfo[0].pImageBinds[0].pBinds[0].subresource.mipLevel",
        region({ "subresource.mipLevel": 1 }),
      ],
      [
        "VkSparseImageMemoryBindInfo-subresource-01723 pBindInfo[0].pImageBinds[0].pBinds[0].subresource.arrayLayer",
        region({ "subresource.arrayLayer": 1 }),
      ],
      [
        "VkSparseImageMemoryBindInfo-subresource-01106 pBindInfo[0].pImageBinds[0].pBinds[0].subresource.aspectMask",
        region({ "subresource.aspectMask": DEPTH_ASPECT }),
      ],
      ["VkSparseImageMemoryBindInfo-image-02901 pBindInfo[0].pImageBinds[0].image", image({ flags: 1 })],
      [
        "VkSparseImageMemoryBind-memory-01105 pBindInfo[0].pImageBinds[0].pBinds[0].memoryOffset",
        region({ memoryOffset: 1 }),
      ],
      [
        "VkSparseImageMemoryBind-offset-01107 pBindInfo[0].pImageBinds[0].pBinds[0].offset.x",
        region({ "offset.x": 1 }),
      ],
      [
        "VkSparseImageMemoryBind-offset-01109 pBindInfo[0].pImageBinds[0].pBinds[0].offset.y",
        region({ "offset.y": 1 }),
      ],
      [
        "VkSparseImageMemoryBind-offset-01111 pBindInfo[0].pImageBinds[0].pBinds[0].offset.z",
        region({ "offset.z": 1 }),
      ],
      [
        "VkSparseImageMemoryBind-extent-01108 pBindInfo[0].pImageBinds[0].pBinds[0].extent.width",
        region({ "extent.width": 8 }),
      ],
      [
        "VkSparseImageMemoryBind-extent-01110 pBindInfo[0].pImageBinds[0].pBinds[0].extent.height",
        region({ "extent.height": 8 }),
      ],
      [
        "VkSparseImageMemoryBind-extent-01112 pBindInfo[0].pImageBinds[0].pBinds[0].extent.depth",
        region({ "extent.depth": 8 }),
      ],
      [[], region({ "offset.x": 32, "extent.width": 8 })],
      [
        "VkSparseImageMemoryBind-extent-09388 pBindInfo[0].pImageBinds[0].pBinds[0].extent.width",
        region({ "extent.width": 0 }),
      ],
      [
        "VkSparseImageMemoryBind-extent-09389 pBindInfo[0].pImageBinds[0].pBinds[0].extent.height",
        region({ "extent.height": 0 }),
      ],
      [
        "VkSparseImageMemoryBind-extent-09390 pBindInfo[0].pImageBinds[0].pBinds[0].extent.depth",
        region({ "extent.depth": 0 }),
      ],
      ["VkSparseImageMemoryBind-memory-02732 pBindInfo[0].pImageBinds[0].pBinds[0].memory", exported],
      ["VkSparseImageMemoryBind-memory-02733 pBindInfo[0].pImageBinds[0].pBinds[0].memory", imported],
    ],
  }));
