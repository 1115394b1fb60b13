import { vk } from "@vklint/core";
import { after, replace, withDevice, without } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import { assertCases, buffer, editor, extensions, queuesWith } from "./_case_fixtures.ts";
import { boundBuffer, bufferView, createBuffer } from "./_fixtures.ts";

const CONDITIONAL_RENDERING = vk.VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT;
const SPARSE_BINDING = vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
const SPARSE_RESIDENCY = vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
const SPARSE_ALIASED = vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
const PROTECTED = vk.VK_BUFFER_CREATE_PROTECTED_BIT;
const DEVICE_ADDRESS_CAPTURE_REPLAY = vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
const STORAGE_TEXEL_BUFFER_FEATURE = vk.VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT;
const UNIFORM_TEXEL_BUFFER_FEATURE = vk.VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT;
const UNIFORM_TEXEL_BUFFER = vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
const STORAGE_TEXEL_BUFFER = vk.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;

Deno.test("a buffer's size, usage, flags and sharing must suit the device", () =>
  assertCases({
    device: { features: ["sparseBinding", "protectedMemory"], limits: { maxBufferSize: 1024 } },
    valid: [createBuffer("buffer")],
    cases: [
      ["vkCreateBuffer-device-09664 device", queuesWith(0x10)],
      ["VkBufferCreateInfo-size-00912 pCreateInfo->size", buffer({ size: 0 })],
      ["VkBufferCreateInfo-size-06409 pCreateInfo->size", buffer({ size: 1025 })],
      ["VkBufferCreateInfo-None-09499 pCreateInfo->usage", buffer({ usage: 0x4000_0000 })],
      ["VkBufferCreateInfo-None-09499 pCreateInfo->usage", buffer({ usage: CONDITIONAL_RENDERING })],
      ["VkBufferCreateInfo-None-09500 pCreateInfo->usage", buffer({ usage: 0 })],
      [[], buffer({ usage: 0, pNext: link("VkBufferUsageFlags2CreateInfo", { usage: 1 }) })],
      [
        "VkBufferCreateInfo-flags-00915 pCreateInfo->flags",
        buffer({ flags: SPARSE_BINDING }),
        without("sparseBinding"),
      ],
      ["VkBufferCreateInfo-flags-00916 pCreateInfo->flags", buffer({ flags: SPARSE_BINDING | SPARSE_RESIDENCY })],
      ["VkBufferCreateInfo-flags-00917 pCreateInfo->flags", buffer({ flags: SPARSE_BINDING | SPARSE_ALIASED })],
      [
        "VkBufferCreateInfo-flags-00918 pCreateInfo->flags",
        buffer({ flags: SPARSE_ALIASED }),
        features("sparseResidencyAliased"),
      ],
      [
        "VkBufferCreateInfo-flags-01887 pCreateInfo->flags",
        buffer({ flags: PROTECTED, usage: 1 }),
        without("protectedMemory"),
      ],
      ["VkBufferCreateInfo-None-01888 pCreateInfo->flags", buffer({ flags: PROTECTED | SPARSE_BINDING, usage: 1 })],
      ["VkBufferCreateInfo-flags-09641 pCreateInfo->usage", buffer({ flags: PROTECTED })],
      [
        "VkBufferCreateInfo-opaqueCaptureAddress-03337 pCreateInfo->flags",
        buffer({ pNext: link("VkBufferOpaqueCaptureAddressCreateInfo", { opaqueCaptureAddress: 64 }) }),
      ],
      ["VkBufferCreateInfo-flags-03338 pCreateInfo->flags", buffer({ flags: DEVICE_ADDRESS_CAPTURE_REPLAY })],
      [
        "VkBufferCreateInfo-sharingMode-00913 pCreateInfo->pQueueFamilyIndices",
        buffer({ sharingMode: 1, queueFamilyIndexCount: 2, pQueueFamilyIndices: null }),
      ],
      [
        "VkBufferCreateInfo-maintenance11-13353 pCreateInfo->queueFamilyIndexCount",
        buffer({ sharingMode: 1 }),
        features("maintenance11"),
        extensions("VK_KHR_maintenance11"),
      ],
      [
        "VkBufferCreateInfo-sharingMode-00914 pCreateInfo->queueFamilyIndexCount",
        buffer({ sharingMode: 1, pQueueFamilyIndices: [0] }),
      ],
      [
        "VkBufferCreateInfo-sharingMode-01419 pCreateInfo->pQueueFamilyIndices[1]",
        buffer({ sharingMode: 1, pQueueFamilyIndices: [1, 1] }),
      ],
      [
        "VkBufferCreateInfo-sharingMode-01419 pCreateInfo->pQueueFamilyIndices[1]",
        buffer({ sharingMode: 1, pQueueFamilyIndices: [0, 3] }),
      ],
      [[], buffer({ sharingMode: 1, pQueueFamilyIndices: [0, 2] })],
      [[], buffer({ pQueueFamilyIndices: [7, 7] })],
    ],
  }));

const texels = editor("vkCreateBufferView", "pCreateInfo");
const ownUsage = (usage) => texels({ pNext: link("VkBufferUsageFlags2CreateInfo", { usage }) });
const formatHas = (flags) => withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: flags } });

Deno.test("a buffer view must lie within a bound texel buffer", () =>
  assertCases({
    device: {
      limits: {
        maxTexelBufferElements: 256,
        storageTexelBufferOffsetAlignmentBytes: 16,
        storageTexelBufferOffsetSingleTexelAlignment: false,
        uniformTexelBufferOffsetAlignmentBytes: 16,
        uniformTexelBufferOffsetSingleTexelAlignment: true,
      },
    },
    valid: [boundBuffer("buffer"), bufferView("view", "buffer")],
    cases: [
      ["vkCreateBufferView-device-09665 device", queuesWith(0x4)],
      ["VkBufferViewCreateInfo-offset-00925 pCreateInfo->offset", texels({ offset: 1024 })],
      ["VkBufferViewCreateInfo-range-00928 pCreateInfo->range", texels({ range: 0 })],
      ["VkBufferViewCreateInfo-range-00929 pCreateInfo->range", texels({ range: 6 })],
      ["VkBufferViewCreateInfo-range-00930 pCreateInfo->range", buffer({ size: 2048 }), texels({ range: 1028 })],
      ["VkBufferViewCreateInfo-offset-00931 pCreateInfo->range", texels({ offset: 256, range: 1024 })],
      ["VkBufferViewCreateInfo-range-04059 pCreateInfo->range", buffer({ size: 1028 })],
      ["VkBufferViewCreateInfo-buffer-00932 pCreateInfo->buffer", buffer({ usage: 1 })],
      ["VkBufferViewCreateInfo-buffer-00935 pCreateInfo->buffer", replace("vkBindBufferMemory")],
      [
        "VkBufferViewCreateInfo-buffer-00935 pCreateInfo->buffer",
        after("vkBindBufferMemory", { vkFreeMemory: { memory: "buffer memory" } }),
      ],
      [[], replace("vkBindBufferMemory"), buffer({ flags: SPARSE_BINDING }), features("sparseBinding")],
      ["VkBufferViewCreateInfo-format-08778 pCreateInfo->format", formatHas(STORAGE_TEXEL_BUFFER_FEATURE)],
      ["VkBufferViewCreateInfo-format-08779 pCreateInfo->format", formatHas(UNIFORM_TEXEL_BUFFER_FEATURE)],
      [[], formatHas(UNIFORM_TEXEL_BUFFER_FEATURE), ownUsage(UNIFORM_TEXEL_BUFFER)],
      ["VkBufferViewCreateInfo-buffer-02750 pCreateInfo->offset", texels({ offset: 4 })],
      [
        "VkBufferViewCreateInfo-buffer-02751 pCreateInfo->offset",
        texels({ offset: 2 }),
        buffer({ usage: UNIFORM_TEXEL_BUFFER }),
      ],
      [[], texels({ offset: 4 }), buffer({ usage: UNIFORM_TEXEL_BUFFER })],
      ["VkBufferViewCreateInfo-pNext-08780 pCreateInfo->pNext<VkBufferUsageFlags2CreateInfo>.usage", ownUsage(1)],
      [
        "VkBufferViewCreateInfo-pNext-08781 pCreateInfo->pNext<VkBufferUsageFlags2CreateInfo>.usage",
        ownUsage(STORAGE_TEXEL_BUFFER),
        buffer({ usage: UNIFORM_TEXEL_BUFFER }),
      ],
      [
        "VkBufferViewCreateInfo-None-12278 pCreateInfo->format",
        texels({ format: "VK_FORMAT_G8_B8R8_2PLANE_444_UNORM", range: 3 }),
        withDevice({ version: 2, extensions: ["VK_EXT_ycbcr_2plane_444_formats"] }),
      ],
    ],
  }));
