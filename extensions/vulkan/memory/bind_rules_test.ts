import { vk } from "@vklint/core";
import { append, before, repeat, replace, set } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import {
  assertCases,
  buffer,
  bufferRequirements,
  editor,
  extensions,
  externalBufferQuery,
  image,
  imageRequirements,
  memory,
  memoryType,
  TWO_PLANES,
} from "../resources/_case_fixtures.ts";
import { allocateMemory, bufferView, createBuffer, createImage } from "../resources/_fixtures.ts";

const PROTECTED = vk.VK_BUFFER_CREATE_PROTECTED_BIT;
const SHADER_DEVICE_ADDRESS = vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
const DEVICE_ADDRESS_CAPTURE_REPLAY = vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
const PROTECTED_IMAGE = vk.VK_IMAGE_CREATE_PROTECTED_BIT;
const DISJOINT = vk.VK_IMAGE_CREATE_DISJOINT_BIT;
const PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
const PLANE_1_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_1_BIT;
const PLANE_2_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_2_BIT;

const allocate = allocateMemory("memory", { allocationSize: 8192 });
const bindBuffer = (args) => set("vkBindBufferMemory", args);
const bindImage = (args) => set("vkBindImageMemory", args);
const bindInfo = editor("vkBindImageMemory2", "pBindInfos[0]");
const mustBeDedicated = link("VkMemoryDedicatedRequirements", { requiresDedicatedAllocation: true });
const dedicated = (to) => memory({ pNext: link("VkMemoryDedicatedAllocateInfo", to) });
const exported = (handleTypes) => memory({ pNext: link("VkExportMemoryAllocateInfo", { handleTypes }) });
const imported = memory({ pNext: link("VkImportMemoryFdInfoKHR", { handleType: 1, fd: 3 }) });
const shared = buffer({ pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes: 1 }) });
const sharing = (abilities) => before("vkCreateBuffer", externalBufferQuery(1, abilities));
const bindBuffer2 = (...buffers) => ({
  vkBindBufferMemory2: { pBindInfos: buffers.map((name) => ({ buffer: name, memory: "memory" })) },
});

Deno.test("a buffer is bound once, to memory that meets its requirements", () =>
  assertCases({
    valid: [createBuffer("buffer"), bufferRequirements(), allocate, {
      vkBindBufferMemory: { buffer: "buffer", memory: "memory" },
    }],
    cases: [
      ["vkBindBufferMemory-buffer-07459 buffer", repeat("vkBindBufferMemory")],
      ["vkBindBufferMemory-buffer-01030 buffer", buffer({ flags: 1 }), features("sparseBinding")],
      ["vkBindBufferMemory-memoryOffset-01031 memoryOffset", bindBuffer({ memoryOffset: 8192 })],
      ["vkBindBufferMemory-memory-01035 memory", memory({ memoryTypeIndex: 1 })],
      ["vkBindBufferMemory-None-10739 memoryOffset", bindBuffer({ memoryOffset: 128 })],
      ["vkBindBufferMemory-None-10741 memory", bindBuffer({ memoryOffset: 4352 })],
      [[], bindBuffer({ memoryOffset: 4096 })],
      ["vkBindBufferMemory-buffer-01444 memory", before("vkBindBufferMemory", bufferRequirements(mustBeDedicated))],
      [
        "vkBindBufferMemory-memory-01508 memoryOffset",
        dedicated({ buffer: "buffer" }),
        bindBuffer({ memoryOffset: 256 }),
      ],
      [
        "vkBindBufferMemory-memory-01508 memory",
        before("vkAllocateMemory", createBuffer("other")),
        dedicated({ buffer: "other" }),
      ],
      [
        "vkBindBufferMemory-memory-10925 memory",
        before("vkAllocateMemory", createImage("other")),
        dedicated({ image: "other" }),
      ],
      ["vkBindBufferMemory-None-01898 memory", buffer({ flags: PROTECTED, usage: 1 }), features("protectedMemory")],
      ["vkBindBufferMemory-None-01899 memory", memoryType(0x21), features("protectedMemory")],
      ["vkBindBufferMemory-memory-02726 memory", exported(1)],
      ["vkBindBufferMemory-memory-02985 memory", imported, extensions("VK_KHR_external_memory_fd")],
      ["VkBindBufferMemoryInfo-buffer-07459 pBindInfos[0].buffer", append(bindBuffer2("buffer"))],
      [
        [],
        append(createBuffer("a"), createBuffer("b"), { ...bindBuffer2("a", "b"), return: -2 }, bufferView("view", "a")),
      ],
      ["vkBindBufferMemory-None-10741 memory", replace("vkGetBufferMemoryRequirements2"), buffer({ size: 8193 })],
      [
        "vkBindBufferMemory-bufferDeviceAddress-03339 memory",
        buffer({ usage: SHADER_DEVICE_ADDRESS }),
        features("bufferDeviceAddress"),
      ],
      [
        "vkBindBufferMemory-bufferDeviceAddressCaptureReplay-09200 memory",
        buffer({ flags: DEVICE_ADDRESS_CAPTURE_REPLAY }),
        features("bufferDeviceAddress", "bufferDeviceAddressCaptureReplay"),
      ],
      [[], shared, exported(1), sharing(0x2)],
      ["VkExportMemoryAllocateInfo-handleTypes-09860 memory", shared, exported(1), sharing(0x4)],
      ["VkExportMemoryAllocateInfo-handleTypes-09860 memory", shared, exported(3), sharing(0x2)],
      ["VkMemoryAllocateInfo-pNext-00639 memory", shared, exported(1), sharing(0x3)],
    ],
  }));

Deno.test("an image is bound once, to memory that meets its requirements", () =>
  assertCases({
    valid: [createImage("image"), imageRequirements(), allocate, {
      vkBindImageMemory: { image: "image", memory: "memory" },
    }],
    cases: [
      ["vkBindImageMemory-image-07460 image", repeat("vkBindImageMemory")],
      ["vkBindImageMemory-image-01045 image", image({ flags: 1 }), features("sparseBinding")],
      ["vkBindImageMemory-memoryOffset-01046 memoryOffset", bindImage({ memoryOffset: 8192 })],
      ["vkBindImageMemory-memory-01047 memory", memory({ memoryTypeIndex: 1 })],
      ["vkBindImageMemory-None-10735 memoryOffset", bindImage({ memoryOffset: 128 })],
      ["vkBindImageMemory-None-10737 memory", bindImage({ memoryOffset: 4352 })],
      [[], bindImage({ memoryOffset: 4096 })],
      ["vkBindImageMemory-image-01445 memory", before("vkBindImageMemory", imageRequirements(mustBeDedicated))],
      ["vkBindImageMemory-memory-02628 memoryOffset", dedicated({ image: "image" }), bindImage({ memoryOffset: 256 })],
      [
        "vkBindImageMemory-memory-02628 memory",
        before("vkAllocateMemory", createImage("other")),
        dedicated({ image: "other" }),
      ],
      [
        "vkBindImageMemory-memory-10926 memory",
        before("vkAllocateMemory", createBuffer("other")),
        dedicated({ buffer: "other" }),
      ],
      ["vkBindImageMemory-None-01901 memory", image({ flags: PROTECTED_IMAGE, usage: 1 }), features("protectedMemory")],
      ["vkBindImageMemory-None-01902 memory", memoryType(0x21), features("protectedMemory")],
      ["vkBindImageMemory-memory-02728 memory", exported(1)],
      ["vkBindImageMemory-memory-02989 memory", imported, extensions("VK_KHR_external_memory_fd")],
      [
        "vkBindImageMemory-image-01608 image",
        replace("vkGetImageMemoryRequirements2"),
        image({ format: TWO_PLANES, flags: DISJOINT }),
      ],
    ],
  }));

const whole = { image: "image", memory: "memory" };
const plane = (planeAspect) => ({ ...whole, pNext: link("VkBindImagePlaneMemoryInfo", { planeAspect }) });
const bindAll = (...pBindInfos) => set("vkBindImageMemory2", { pBindInfos });

Deno.test("the second form binds a whole image", () =>
  assertCases({
    valid: [createImage("image"), imageRequirements(), allocate, { vkBindImageMemory2: { pBindInfos: [whole] } }],
    cases: [
      ["VkBindImageMemoryInfo-pNext-01615 pBindInfos[0].memory", memory({ memoryTypeIndex: 1 })],
      ["VkBindImageMemoryInfo-pNext-01616 pBindInfos[0].memoryOffset", bindInfo({ memoryOffset: 128 })],
      ["VkBindImageMemoryInfo-pNext-01617 pBindInfos[0].memory", bindInfo({ memoryOffset: 4352 })],
      [
        "VkBindImageMemoryInfo-pNext-01618 pBindInfos[0].image",
        image({ format: TWO_PLANES }),
        bindAll(plane(PLANE_0_ASPECT)),
      ],
      ["VkBindImageMemoryInfo-pNext-01632 pBindInfos[0].memory", bindInfo({ memory: null })],
      ["vkBindImageMemory2-pBindInfos-04006 pBindInfos[1].image", bindAll(whole, whole)],
    ],
  }));

Deno.test("a disjoint image is bound plane by plane", () =>
  assertCases({
    valid: [
      createImage("image", { format: TWO_PLANES, flags: DISJOINT }),
      imageRequirements(null, PLANE_0_ASPECT),
      allocate,
      { vkBindImageMemory2: { pBindInfos: [plane(PLANE_0_ASPECT), plane(PLANE_1_ASPECT)] } },
    ],
    cases: [
      ["vkBindImageMemory2-pBindInfos-02858 pBindInfos[0].image", bindAll(plane(PLANE_0_ASPECT))],
      ["VkBindImageMemoryInfo-image-07736 pBindInfos[0].pNext", bindAll(whole)],
      ["VkBindImageMemoryInfo-pNext-01619 pBindInfos[0].memory", memory({ memoryTypeIndex: 1 })],
      ["VkBindImageMemoryInfo-pNext-01620 pBindInfos[0].memoryOffset", bindInfo({ memoryOffset: 128 })],
      ["VkBindImageMemoryInfo-pNext-01621 pBindInfos[0].memory", bindInfo({ memoryOffset: 4352 })],
      [
        "VkBindImagePlaneMemoryInfo-planeAspect-02283 pBindInfos[1].pNext<VkBindImagePlaneMemoryInfo>.planeAspect",
        bindAll(plane(PLANE_0_ASPECT), plane(PLANE_2_ASPECT)),
      ],
    ],
  }));
