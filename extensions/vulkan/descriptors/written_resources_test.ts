import assert from "node:assert/strict";
import { before, mismatches, replace, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import {
  boundBuffer,
  boundImage,
  bufferView,
  DEPTH_IMAGE,
  DEPTH_VIEW,
  imageView,
  sampler,
} from "../resources/_fixtures.ts";
import {
  editing,
  NULL_DESCRIPTORS,
  onOtherDevice,
  OTHER_DEVICE,
  WHOLE_SIZE,
  writtenSet,
  ycbcrObjects,
} from "./_fixtures.ts";

const edit = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]");
const slot = editing("vkCreateDescriptorSetLayout", "pCreateInfo.pBindings[0]");
const as = (type) => {
  const descriptorType = `VK_DESCRIPTOR_TYPE_${type}`;
  return [slot({ descriptorType, stageFlags: 0x10 }), edit({ descriptorType })];
};
const foreign = (...calls) => before("vkUpdateDescriptorSets", OTHER_DEVICE, onOtherDevice(...calls));

Deno.test("a written buffer range must suit its buffer, its type and the device", () => {
  const info = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0].pBufferInfo[0]");
  const buffer = editing("vkCreateBuffer:buffer");
  const at = "pDescriptorWrites[0].pBufferInfo[0]";
  const storage = as("STORAGE_BUFFER_DYNAMIC");
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: {
        limits: {
          minUniformBufferOffsetAlignment: 64,
          minStorageBufferOffsetAlignment: 16,
          maxUniformBufferRange: 512,
          maxStorageBufferRange: 768,
        },
      },
      valid: [
        boundBuffer("buffer"),
        writtenSet("UNIFORM_BUFFER", { buffer: "buffer", offset: 512, range: WHOLE_SIZE }),
      ],
      cases: [
        [[], edit({ pImageInfo: [{ imageView: "garbage" }], pTexelBufferView: ["garbage"] })],
        ["VkWriteDescriptorSet-descriptorType-00324 pDescriptorWrites[0].pBufferInfo", edit({ pBufferInfo: null })],
        [`VkDescriptorBufferInfo-buffer-parameter ${at}.buffer`, info({ buffer: "nothing" })],
        [`VkDescriptorBufferInfo-offset-00340 ${at}.offset`, info({ offset: 1024 })],
        [`VkDescriptorBufferInfo-range-00341 ${at}.range`, info({ range: 0 })],
        [`VkDescriptorBufferInfo-range-00342 ${at}.range`, info({ offset: 768, range: 257 })],
        [`VkDescriptorBufferInfo-buffer-02998 ${at}.buffer`, info({ buffer: null })],
        [[], NULL_DESCRIPTORS, info({ buffer: null, offset: 0 })],
        [`VkDescriptorBufferInfo-buffer-02999 ${at}.offset`, NULL_DESCRIPTORS, info({ buffer: null })],
        [`VkWriteDescriptorSet-descriptorType-00327 ${at}.offset`, info({ offset: 528 })],
        [[], ...storage, info({ offset: 272 })],
        [`VkWriteDescriptorSet-descriptorType-00328 ${at}.offset`, ...storage, info({ offset: 520 })],
        [`VkWriteDescriptorSet-descriptorType-00329 ${at}.buffer`, replace("vkBindBufferMemory")],
        [`VkWriteDescriptorSet-descriptorType-00330 ${at}.buffer`, buffer({ usage: 0x20 })],
        [`VkWriteDescriptorSet-descriptorType-00331 ${at}.buffer`, ...storage, buffer({ usage: 0x10 })],
        [`VkWriteDescriptorSet-descriptorType-00332 ${at}.range`, info({ offset: 448 })],
        [`VkWriteDescriptorSet-descriptorType-00333 ${at}.range`, ...storage, info({ offset: 0, range: 769 })],
        [
          `vkUpdateDescriptorSets-pDescriptorWrites-06237 ${at}.buffer`,
          foreign(...boundBuffer("other")),
          info({ buffer: "other" }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a written buffer view must be live and have the usage", () => {
  const at = "pDescriptorWrites[0].pTexelBufferView[0]";
  const view = (name) => edit({ pTexelBufferView: [name] });
  const usage = (usage) => editing("vkCreateBuffer:buffer")({ usage });
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      valid: [boundBuffer("buffer"), bufferView("view", "buffer"), writtenSet("UNIFORM_TEXEL_BUFFER", "view")],
      cases: [
        [`VkWriteDescriptorSet-descriptorType-02994 ${at}`, view("nothing")],
        [
          "VkWriteDescriptorSet-descriptorType-02994 pDescriptorWrites[0].pTexelBufferView",
          edit({ pTexelBufferView: null }),
        ],
        [
          `VkWriteDescriptorSet-descriptorType-02994 ${at}`,
          before("vkUpdateDescriptorSets", { vkDestroyBuffer: { buffer: "buffer" } }),
        ],
        [`VkWriteDescriptorSet-descriptorType-02995 ${at}`, view(null)],
        [[], view(null), NULL_DESCRIPTORS],
        [`VkWriteDescriptorSet-descriptorType-08765 ${at}`, usage(0x8)],
        [`VkWriteDescriptorSet-descriptorType-08766 ${at}`, ...as("STORAGE_TEXEL_BUFFER"), usage(0x4)],
        [
          `vkUpdateDescriptorSets-pDescriptorWrites-06236 ${at}`,
          foreign(...boundBuffer("other"), bufferView("other view", "other")),
          view("other view"),
        ],
      ],
    }),
    [],
  );
});

const info = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0].pImageInfo[0]");
const image = editing("vkCreateImage:image");
const view = editing("vkCreateImageView:view");
const broken = (vuid, member = "imageView") => `${vuid} pDescriptorWrites[0].pImageInfo[0].${member}`;
const combined = writtenSet("COMBINED_IMAGE_SAMPLER", {
  sampler: "sampler",
  imageView: "view",
  imageLayout: "VK_IMAGE_LAYOUT_GENERAL",
});
const images = [sampler("sampler"), boundImage("image"), imageView("view", "image")];

Deno.test("a written image view and sampler must suit the descriptor's type", () => {
  const inLayout = (name) => info({ imageLayout: `VK_IMAGE_LAYOUT_${name}` });
  const depth = [image(DEPTH_IMAGE), view(DEPTH_VIEW)];
  const depthOnly = [...depth, view({ "subresourceRange.aspectMask": 2 })];
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      valid: [images, combined],
      cases: [
        ["vkUpdateDescriptorSets-pDescriptorWrites-06493 pDescriptorWrites[0].pImageInfo", edit({ pImageInfo: null })],
        [broken("VkWriteDescriptorSet-descriptorType-00325", "sampler"), info({ sampler: null })],
        [[], info({ sampler: "garbage" }), slot({ pImmutableSamplers: ["sampler"] })],
        [[], info({ sampler: "garbage" }), ...as("SAMPLED_IMAGE")],
        [[], info({ imageView: "garbage", imageLayout: 77 }), ...as("SAMPLER")],
        [broken("VkWriteDescriptorSet-descriptorType-02996"), info({ imageView: "nothing" })],
        [
          broken("VkWriteDescriptorSet-descriptorType-02996"),
          before("vkUpdateDescriptorSets", { vkDestroyImage: { image: "image" } }),
        ],
        [broken("VkWriteDescriptorSet-descriptorType-02997"), info({ imageView: null })],
        [[], info({ imageView: null, imageLayout: 0 }), NULL_DESCRIPTORS],
        [
          broken("VkWriteDescriptorSet-descriptorType-07683"),
          info({ imageView: null }),
          NULL_DESCRIPTORS,
          ...as("INPUT_ATTACHMENT"),
        ],
        [
          broken("vkUpdateDescriptorSets-pDescriptorWrites-06238", "sampler"),
          foreign(sampler("other")),
          info({ sampler: "other" }),
        ],
        [
          broken("vkUpdateDescriptorSets-pDescriptorWrites-06239"),
          foreign(...boundImage("other"), imageView("other view", "other")),
          info({ imageView: "other view" }),
        ],
        [[], view({ components: { r: 3, g: 4, b: 5, a: 6 } }), ...as("STORAGE_IMAGE")],
        [broken("VkWriteDescriptorSet-descriptorType-00336"), view({ "components.r": 4 }), ...as("STORAGE_IMAGE")],
        [broken("VkWriteDescriptorSet-descriptorType-00337"), image({ usage: 0x8 })],
        [broken("VkWriteDescriptorSet-descriptorType-00338"), image({ usage: 0x4 }), ...as("INPUT_ATTACHMENT")],
        [
          broken("VkWriteDescriptorSet-descriptorType-00339"),
          view({ pNext: { sType: "VkImageViewUsageCreateInfo", usage: 0x4 } }),
          ...as("STORAGE_IMAGE"),
        ],
        [
          broken("VkWriteDescriptorSet-descriptorType-04149", "imageLayout"),
          inLayout("UNDEFINED"),
          ...as("SAMPLED_IMAGE"),
        ],
        [broken("VkWriteDescriptorSet-descriptorType-04150", "imageLayout"), inLayout("TRANSFER_DST_OPTIMAL")],
        [
          broken("VkWriteDescriptorSet-descriptorType-04151", "imageLayout"),
          inLayout("COLOR_ATTACHMENT_OPTIMAL"),
          ...as("INPUT_ATTACHMENT"),
        ],
        [
          broken("VkWriteDescriptorSet-descriptorType-04152", "imageLayout"),
          inLayout("SHADER_READ_ONLY_OPTIMAL"),
          ...as("STORAGE_IMAGE"),
        ],
        [broken("VkDescriptorImageInfo-imageView-01976"), ...depth],
        [[], ...depthOnly, inLayout("DEPTH_READ_ONLY_OPTIMAL")],
        [
          [
            broken("VkDescriptorImageInfo-imageLayout-09425", "imageLayout"),
            broken("VkWriteDescriptorSet-descriptorType-04150", "imageLayout"),
          ],
          ...depthOnly,
          inLayout("COLOR_ATTACHMENT_OPTIMAL"),
        ],
        [broken("VkDescriptorImageInfo-imageLayout-09426", "imageLayout"), inLayout("DEPTH_READ_ONLY_OPTIMAL")],
      ],
    }),
    [],
  );
});

Deno.test("a 2D view of a 3D image can be written only with the features for it", () => {
  const [ARRAY_COMPATIBLE, VIEW_COMPATIBLE] = [0x20, 0x20000];
  const flags = ARRAY_COMPATIBLE | VIEW_COMPATIBLE;
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { extensions: ["VK_EXT_image_2d_view_of_3d"], features: ["image2DViewOf3D", "sampler2DViewOf3D"] },
      valid: [
        sampler("sampler"),
        boundImage("image", { imageType: "VK_IMAGE_TYPE_3D", flags }),
        imageView("view", "image"),
        combined,
      ],
      cases: [
        [broken("VkDescriptorImageInfo-imageView-06712"), view({ viewType: "VK_IMAGE_VIEW_TYPE_2D_ARRAY" })],
        [broken("VkDescriptorImageInfo-imageView-07795"), ...as("INPUT_ATTACHMENT")],
        [broken("VkDescriptorImageInfo-imageView-07796"), image({ flags: ARRAY_COMPATIBLE })],
        [broken("VkDescriptorImageInfo-descriptorType-06713"), ...as("STORAGE_IMAGE"), without("image2DViewOf3D")],
        [[], without("image2DViewOf3D")],
        [broken("VkDescriptorImageInfo-descriptorType-06714"), without("sampler2DViewOf3D")],
      ],
    }),
    [],
  );
});

Deno.test("a view that converts YCbCr goes with an immutable sampler that converts alike", () => {
  const converting = slot({ pImmutableSamplers: ["ycbcr sampler"] });
  const converted = info({ imageView: "ycbcr view" });
  const plane = [
    editing("vkCreateImage:ycbcr image")({ flags: "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT" }),
    before(
      "vkUpdateDescriptorSets",
      imageView("plane", "ycbcr image", {
        format: "VK_FORMAT_R8_UNORM",
        subresourceRange: { aspectMask: 0x10, levelCount: 1, layerCount: 1 },
      }),
    ),
    info({ imageView: "plane" }),
  ];
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { features: ["samplerYcbcrConversion"] },
      valid: [images, ycbcrObjects(), combined],
      cases: [
        [[], converting, converted],
        [broken("VkWriteDescriptorSet-descriptorType-01946"), converted, ...as("SAMPLED_IMAGE")],
        [broken("VkWriteDescriptorSet-descriptorType-02738"), converted],
        [broken("VkWriteDescriptorSet-descriptorType-01948"), converting],
        [broken("VkWriteDescriptorSet-descriptorType-09506"), converting, NULL_DESCRIPTORS, info({ imageView: null })],
        [[], ...plane],
        [
          [broken("VkDescriptorImageInfo-sampler-01564"), broken("VkWriteDescriptorSet-descriptorType-00337")],
          converted,
          editing("vkCreateImage:ycbcr image")({ usage: 0x80 }),
          editing("vkCreateImageView:ycbcr view")({ pNext: null }),
        ],
      ],
    }),
    [],
  );
});
