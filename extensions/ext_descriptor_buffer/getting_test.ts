import assert from "node:assert/strict";
import { before, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import { editing, NULL_DESCRIPTORS, WHOLE_SIZE, ycbcrObjects } from "../vulkan/descriptors/_fixtures.ts";
import { boundImage, imageView, sampler } from "../vulkan/resources/_fixtures.ts";
import { ADDRESS, ADDRESSABLE, bufferAtAddress, DEVICE } from "./_fixtures.ts";
import { extDescriptorBuffer } from "./mod.ts";

const MEMBERS = {
  COMBINED_IMAGE_SAMPLER: "pCombinedImageSampler",
  INPUT_ATTACHMENT: "pInputAttachmentImage",
  SAMPLED_IMAGE: "pSampledImage",
  STORAGE_IMAGE: "pStorageImage",
  UNIFORM_TEXEL_BUFFER: "pUniformTexelBuffer",
  STORAGE_TEXEL_BUFFER: "pStorageTexelBuffer",
  UNIFORM_BUFFER: "pUniformBuffer",
  STORAGE_BUFFER: "pStorageBuffer",
  ACCELERATION_STRUCTURE_KHR: "accelerationStructure",
  ACCELERATION_STRUCTURE_NV: "accelerationStructure",
};
const info = (type, value) => ({
  type: `VK_DESCRIPTOR_TYPE_${type}`,
  data: MEMBERS[type] ? { [MEMBERS[type]]: value } : {},
});
const getting = (type, value) => set("vkGetDescriptorEXT", { pDescriptorInfo: info(type, value) });
const size = (dataSize) => set("vkGetDescriptorEXT", { dataSize });
const at = (type, member) => `pDescriptorInfo->data.${MEMBERS[type]}${member ? `->${member}` : ""}`;
const extension = (name) => withDevice({ extensions: [name] });

Deno.test("an image descriptor needs valid objects and its exact size", () => {
  const COMBINED = "COMBINED_IMAGE_SAMPLER";
  const image = (type, more) => getting(type, { sampler: "sampler", imageView: "view", imageLayout: 1, ...more });
  const usage = (usage) => editing("vkCreateImage:image")({ usage });
  const converted = image(COMBINED, { sampler: "ycbcr sampler", imageView: "ycbcr view" });
  assert.deepEqual(
    mismatches({
      plugins: [extDescriptorBuffer],
      device: {
        ...DEVICE,
        features: [...DEVICE.features, "samplerYcbcrConversion"],
        limits: { combinedImageSamplerDescriptorSize: 32 },
      },
      valid: [
        [sampler("sampler"), boundImage("image"), imageView("view", "image"), ycbcrObjects()],
        {
          vkGetDescriptorEXT: {
            pDescriptorInfo: info(COMBINED, { sampler: "sampler", imageView: "view" }),
            dataSize: 32,
          },
        },
      ],
      cases: [
        ["vkGetDescriptorEXT-None-08015", without("descriptorBuffer")],
        ["vkGetDescriptorEXT-dataSize-08125 dataSize", size(64)],
        [[], converted, size(64)],
        ["vkGetDescriptorEXT-descriptorType-09469 dataSize", converted, size(48)],
        [
          ["vkGetDescriptorEXT-dataSize-08125 dataSize", "vkGetDescriptorEXT-pDescriptorInfo-09507 dataSize"],
          NULL_DESCRIPTORS,
          image(COMBINED, { imageView: null }),
          size(64),
        ],
        ["VkDescriptorGetInfoEXT-type-08018 pDescriptorInfo->type", getting("UNIFORM_BUFFER_DYNAMIC")],
        ["VkDescriptorGetInfoEXT-type-09701 pDescriptorInfo->type", getting("TENSOR_ARM"), extension("VK_ARM_tensors")],
        [`VkDescriptorGetInfoEXT-type-08019 ${at(COMBINED, "sampler")}`, image(COMBINED, { sampler: null })],
        ...[["type-08020", COMBINED], ["type-08021", "INPUT_ATTACHMENT"], ["type-08022", "SAMPLED_IMAGE"], [
          "type-08023",
          "STORAGE_IMAGE",
        ]]
          .map((
            [key, type],
          ) => [`VkDescriptorGetInfoEXT-${key} ${at(type, "imageView")}`, image(type, { imageView: "nothing" })]),
        ...[["type-12216", COMBINED], ["type-12217", "SAMPLED_IMAGE"], ["type-12218", "STORAGE_IMAGE"], [
          "type-12219",
          "INPUT_ATTACHMENT",
        ]]
          .flatMap((
            [key, type],
          ) => [[[], image(type)], [
            `VkDescriptorGetInfoEXT-${key} ${at(type, "imageView")}`,
            image(type),
            usage(0x10),
          ]]),
        [`VkDescriptorDataEXT-type-08034 ${at(COMBINED, "imageView")}`, image(COMBINED, { imageView: null })],
        ...[
          ["type-08035", "SAMPLED_IMAGE", null],
          ["type-08036", "STORAGE_IMAGE", null],
          ["type-08037", "UNIFORM_TEXEL_BUFFER", null],
          ["type-08038", "STORAGE_TEXEL_BUFFER", null],
          ["type-08039", "UNIFORM_BUFFER", null],
          ["type-08040", "STORAGE_BUFFER", null],
          ["type-08041", "ACCELERATION_STRUCTURE_KHR", 0],
          ["type-08042", "ACCELERATION_STRUCTURE_NV", 0],
        ].flatMap(([key, type, nothing]) => {
          const edits = [
            getting(type, nothing),
            withDevice({
              extensions: ["VK_KHR_deferred_host_operations", "VK_KHR_acceleration_structure", "VK_NV_ray_tracing"],
            }),
          ];
          return [[`VkDescriptorDataEXT-${key} ${at(type)}`, ...edits], [[], ...edits, NULL_DESCRIPTORS]];
        }),
      ],
    }),
    [],
  );
});

Deno.test("a buffer descriptor must lie in a buffer that suits it", () => {
  const RANGE = { address: ADDRESS + 512, range: 512, format: "VK_FORMAT_R32_UINT" };
  const range = (type, more) => getting(type, { ...RANGE, ...more });
  const uniform = (more) => range("UNIFORM_BUFFER", more);
  const broken = (vuid, member, type = "UNIFORM_BUFFER") => `${vuid} ${at(type, member)}`;
  const limits = {
    minUniformBufferOffsetAlignment: 16,
    minStorageBufferOffsetAlignment: 16,
    uniformTexelBufferOffsetAlignmentBytes: 16,
    storageTexelBufferOffsetAlignmentBytes: 16,
    uniformTexelBufferOffsetSingleTexelAlignment: false,
    storageTexelBufferOffsetSingleTexelAlignment: false,
    maxTexelBufferElements: 128,
    uniformBufferDescriptorSize: 8,
    robustUniformBufferDescriptorSize: 16,
  };
  assert.deepEqual(
    mismatches({
      plugins: [extDescriptorBuffer],
      device: { ...DEVICE, limits },
      valid: [bufferAtAddress(0x3c), {
        vkGetDescriptorEXT: { pDescriptorInfo: info("UNIFORM_BUFFER", RANGE), dataSize: 8 },
      }],
      cases: [
        ["vkGetDescriptorEXT-dataSize-08125 dataSize", withDevice({ features: ["robustBufferAccess"] })],
        ...[
          ["UNIFORM_BUFFER", "type-12220", "type-12265"],
          ["STORAGE_BUFFER", "type-12221", "type-12266"],
          ["UNIFORM_TEXEL_BUFFER", "type-12222", "type-12269"],
          ["STORAGE_TEXEL_BUFFER", "type-12223", "type-12270"],
        ].flatMap(([type, usageRule, alignmentRule]) => [
          [[], range(type)],
          [
            broken(`VkDescriptorGetInfoEXT-${usageRule}`, "address", type),
            range(type),
            editing("vkCreateBuffer")({ usage: ADDRESSABLE }),
          ],
          [broken(`VkDescriptorGetInfoEXT-${alignmentRule}`, "address", type), range(type, { address: ADDRESS + 8 })],
        ]),
        ...[["type-09427", "UNIFORM_TEXEL_BUFFER"], ["type-09428", "STORAGE_TEXEL_BUFFER"]]
          .map((
            [key, type],
          ) => [broken(`VkDescriptorGetInfoEXT-${key}`, "range", type), range(type, { format: "VK_FORMAT_R16_UINT" })]),
        [[], uniform({ format: 0 })],
        [
          broken("VkDescriptorAddressInfoEXT-None-09508", "format", "UNIFORM_TEXEL_BUFFER"),
          range("UNIFORM_TEXEL_BUFFER", { format: 0 }),
        ],
        [broken("VkDescriptorAddressInfoEXT-address-08043", "address"), uniform({ address: 0, range: WHOLE_SIZE })],
        [broken("VkDescriptorAddressInfoEXT-nullDescriptor-08938", "range"), uniform({ address: 0 }), NULL_DESCRIPTORS],
        [[
          broken("VkDescriptorAddressInfoEXT-nullDescriptor-08939", "range"),
          broken("VkDescriptorAddressInfoEXT-range-08045", "range"),
        ], uniform({ range: WHOLE_SIZE })],
        [broken("VkDescriptorAddressInfoEXT-range-08045", "range"), uniform({ range: 513 })],
        [broken("VkDescriptorAddressInfoEXT-range-08940", "range"), uniform({ range: 0 })],
        [
          broken("VkDescriptorAddressInfoEXT-None-12271", "format"),
          uniform({ format: "VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" }),
          withDevice({ version: 2, extensions: ["VK_KHR_synchronization2", "VK_EXT_ycbcr_2plane_444_formats"] }),
          without("pushDescriptor"),
        ],
        [broken("VkDeviceAddress-size-11364", "address"), uniform({ address: ADDRESS + 1024 })],
        [
          broken("VkDeviceAddress-size-11364", "address"),
          before("vkGetDescriptorEXT", { vkDestroyBuffer: { buffer: "buffer" } }),
        ],
        [[], replace("vkGetBufferDeviceAddress", { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } } })],
        [
          broken("VkDeviceAddress-None-10894", "address"),
          before("vkGetDescriptorEXT", { vkFreeMemory: { memory: "buffer memory" } }),
        ],
      ],
    }),
    [],
  );
});
