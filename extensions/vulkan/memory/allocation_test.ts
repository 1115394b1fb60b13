import { vk } from "@vklint/core";
import { append } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import {
  assertCases,
  buffer,
  bufferRequirements,
  editor,
  extensions,
  GROUP,
  image,
  imageRequirements,
  memory,
  memoryType,
  TWO_PLANES,
} from "../resources/_case_fixtures.ts";
import { allocateMemory, createBuffer, createImage } from "../resources/_fixtures.ts";

const DEVICE_ADDRESS_CAPTURE_REPLAY = vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
const DEVICE_ADDRESS = vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT;
const DEVICE_MASK = vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT;
const SPARSE_BINDING = vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT;
const SPARSE_BINDING_BUFFER = vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
const DISJOINT = vk.VK_IMAGE_CREATE_DISJOINT_BIT;
const ALIAS = vk.VK_IMAGE_CREATE_ALIAS_BIT;
const PLANE_1_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_1_BIT;
const PLANE_2_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_2_BIT;

const flags = (flags, deviceMask = 0) => memory({ pNext: link("VkMemoryAllocateFlagsInfo", { flags, deviceMask }) });
const dedicated = (to) => memory({ allocationSize: 4096, pNext: link("VkMemoryDedicatedAllocateInfo", to) });
const fd = link("VkImportMemoryFdInfoKHR", { handleType: 1, fd: 3 });
const replayed = link("VkMemoryOpaqueCaptureAddressAllocateInfo", { opaqueCaptureAddress: 64 });
const replayable = link("VkMemoryAllocateFlagsInfo", { flags: DEVICE_ADDRESS_CAPTURE_REPLAY });
const second = allocateMemory("second");

Deno.test("an allocation must suit the device, and the resource that it is dedicated to", () =>
  assertCases({
    device: {
      extensions: ["VK_KHR_external_memory_fd", "VK_KHR_external_memory_win32"],
      features: ["sparseBinding"],
      limits: { maxMemoryAllocationCount: 1 },
    },
    valid: [
      createBuffer("buffer"),
      bufferRequirements(),
      createImage("image"),
      imageRequirements(),
      allocateMemory("memory"),
    ],
    cases: [
      ["vkAllocateMemory-pAllocateInfo-01713 pAllocateInfo->allocationSize", memory({ allocationSize: 2 ** 30 + 1 })],
      ["vkAllocateMemory-pAllocateInfo-01714 pAllocateInfo->memoryTypeIndex", memory({ memoryTypeIndex: 2 })],
      ["vkAllocateMemory-maxMemoryAllocationCount-04101", append(second)],
      [[], append({ vkFreeMemory: { memory: "memory" } }, second)],
      ["VkMemoryAllocateInfo-allocationSize-07897 pAllocateInfo->allocationSize", memory({ allocationSize: 0 })],
      [
        "VkMemoryAllocateInfo-allocationSize-07899 pAllocateInfo->allocationSize",
        memory({ allocationSize: 0, pNext: link("VkExportMemoryAllocateInfo", { handleTypes: 1 }) }),
      ],
      [
        "VkMemoryAllocateInfo-None-06657 pAllocateInfo->pNext",
        memory({ pNext: [fd, link("VkImportMemoryWin32HandleInfoKHR", { handleType: 2, handle: 4 })] }),
      ],
      ["VkMemoryAllocateInfo-memoryTypeIndex-01872 pAllocateInfo->memoryTypeIndex", memoryType(0x21)],
      ["VkMemoryAllocateInfo-opaqueCaptureAddress-03329 pAllocateInfo->pNext", memory({ pNext: replayed })],
      [
        "VkMemoryAllocateInfo-flags-03330 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags",
        memory({ pNext: replayable }),
      ],
      ["VkMemoryAllocateInfo-flags-03331 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags", flags(DEVICE_ADDRESS)],
      [
        "VkMemoryAllocateInfo-opaqueCaptureAddress-03333 pAllocateInfo->pNext",
        memory({ pNext: [fd, replayed, replayable] }),
        features("bufferDeviceAddress", "bufferDeviceAddressCaptureReplay"),
      ],
      [
        "VkMemoryAllocateFlagsInfo-deviceMask-00675 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.deviceMask",
        flags(DEVICE_MASK, 2),
      ],
      [[], flags(DEVICE_MASK, 2), GROUP],
      [
        "VkMemoryAllocateFlagsInfo-deviceMask-00676 pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.deviceMask",
        flags(DEVICE_MASK),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-image-01432 pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.buffer",
        dedicated({ image: "image", buffer: "buffer" }),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-image-02964 pAllocateInfo->allocationSize",
        dedicated({ image: "image" }),
        memory({ allocationSize: 4095 }),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-buffer-02965 pAllocateInfo->allocationSize",
        dedicated({ buffer: "buffer" }),
        memory({ allocationSize: 4095 }),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-image-01434 pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.image",
        dedicated({ image: "image" }),
        image({ flags: SPARSE_BINDING }),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-buffer-01436 pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.buffer",
        dedicated({ buffer: "buffer" }),
        buffer({ flags: SPARSE_BINDING_BUFFER }),
      ],
      [
        "VkMemoryDedicatedAllocateInfo-image-01797 pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.image",
        dedicated({ image: "image" }),
        image({ flags: DISJOINT | ALIAS }),
      ],
      [
        "vkGetDeviceMemoryCommitment-memory-00690 memory",
        append({ vkGetDeviceMemoryCommitment: { memory: "memory" } }),
      ],
    ],
  }));

const { pCreateInfo } = createImage("planned").vkCreateImage;
const planes = { format: TWO_PLANES, flags: DISJOINT };
const planned = (info, planeAspect) =>
  append({ vkGetDeviceImageMemoryRequirements: { pInfo: { pCreateInfo: { ...pCreateInfo, ...info }, planeAspect } } });
const asked = editor("vkGetImageMemoryRequirements2", "pInfo");

Deno.test("requirements are asked for plane by plane exactly when the image is disjoint", () =>
  assertCases({
    valid: [createImage("image", planes), imageRequirements(null, PLANE_1_ASPECT)],
    cases: [
      ["vkGetImageMemoryRequirements-image-01588 image", append({ vkGetImageMemoryRequirements: { image: "image" } })],
      ["VkImageMemoryRequirementsInfo2-image-01589 pInfo->pNext", asked({ pNext: null })],
      ["VkImageMemoryRequirementsInfo2-image-01590 pInfo->image", image({ flags: 0 })],
      [[
        "VkImageMemoryRequirementsInfo2-image-02280 pInfo->image",
        "VkImagePlaneMemoryRequirementsInfo-planeAspect-02281 pInfo->pNext<VkImagePlaneMemoryRequirementsInfo>.planeAspect",
      ], image({ format: "VK_FORMAT_R8_UNORM", flags: DISJOINT | ALIAS })],
      [
        "VkImagePlaneMemoryRequirementsInfo-planeAspect-02281 pInfo->pNext<VkImagePlaneMemoryRequirementsInfo>.planeAspect",
        asked({ "pNext.planeAspect": PLANE_2_ASPECT }),
      ],
      [
        "VkDeviceImageMemoryRequirements-pCreateInfo-06416 pInfo->pCreateInfo->pNext",
        planned({ pNext: link("VkImageSwapchainCreateInfoKHR") }, 0),
        extensions("VK_KHR_surface", "VK_KHR_swapchain"),
      ],
      ["VkDeviceImageMemoryRequirements-pCreateInfo-06417 pInfo->planeAspect", planned(planes, 0)],
      ["VkDeviceImageMemoryRequirements-pCreateInfo-06419 pInfo->planeAspect", planned(planes, PLANE_2_ASPECT)],
      [[], planned(planes, PLANE_1_ASPECT)],
      ["VkDeviceImageMemoryRequirements-planeAspect-12399 pInfo->planeAspect", planned({}, 3)],
    ],
  }));
