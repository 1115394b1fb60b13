import assert from "node:assert/strict";
import { append, replace, set } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { assertCases, brokenOn, externalBufferQuery, image } from "./_case_fixtures.ts";
import { createBuffer, createImage } from "./_fixtures.ts";

const asked = { format: "VK_FORMAT_R8G8B8A8_UNORM", type: 1, usage: 0x9f };
const limits = { maxExtent: { width: 64, height: 64, depth: 1 }, maxMipLevels: 2, maxArrayLayers: 2, sampleCounts: 1 };
const QUERY = "vkGetPhysicalDeviceImageFormatProperties";
const query2 = (pNext, answer) => ({
  vkGetPhysicalDeviceImageFormatProperties2: {
    pImageFormatInfo: { ...asked, pNext },
    pImageFormatProperties: { imageFormatProperties: limits, pNext: answer },
  },
});
const externalQuery = query2(
  link("VkPhysicalDeviceExternalImageFormatInfo", { handleType: 1 }),
  link("VkExternalImageFormatProperties", { externalMemoryProperties: { compatibleHandleTypes: 1 } }),
);
const externalImage = (handleTypes) => image({ pNext: link("VkExternalMemoryImageCreateInfo", { handleTypes }) });
const externalBuffer = (handleTypes) =>
  createBuffer("buffer", { pNext: link("VkExternalMemoryBufferCreateInfo", { handleTypes }) });

Deno.test("creations are held to what format queries answered", () =>
  assertCases({
    valid: [{ [QUERY]: { ...asked, pImageFormatProperties: limits } }, createImage("image")],
    cases: [
      [
        "VkImageCreateInfo-imageCreateMaxMipLevels-02251 pCreateInfo->format",
        set(QUERY, { return: "VK_ERROR_FORMAT_NOT_SUPPORTED" }),
      ],
      [[], set(QUERY, { return: "VK_ERROR_OUT_OF_HOST_MEMORY" })],
      ["VkImageCreateInfo-extent-02252 pCreateInfo->extent.width", image({ "extent.width": 65 })],
      [
        "VkImageCreateInfo-extent-02252 pCreateInfo->extent.width",
        image({ "extent.width": 65 }),
        replace(QUERY, query2(null, null)),
      ],
      [[], image({ "extent.width": 65, usage: 1 })],
      [[], image({ "extent.width": 65 }), externalImage(1)],
      ["VkImageCreateInfo-extent-02253 pCreateInfo->extent.height", image({ "extent.height": 65 })],
      [
        "VkImageCreateInfo-extent-02254 pCreateInfo->extent.depth",
        image({ imageType: 2, "extent.depth": 2 }),
        set(QUERY, { type: 2 }),
      ],
      ["VkImageCreateInfo-mipLevels-02255 pCreateInfo->mipLevels", image({ mipLevels: 3 })],
      ["VkImageCreateInfo-arrayLayers-02256 pCreateInfo->arrayLayers", image({ arrayLayers: 3 })],
      [
        "VkImageCreateInfo-samples-02258 pCreateInfo->samples",
        image({ samples: 2 }),
        features("shaderStorageImageMultisample"),
      ],
      ["VkImageCreateInfo-pNext-00990 pCreateInfo->pNext", externalImage(3), replace(QUERY, externalQuery)],
      [[], externalImage(1), replace(QUERY, externalQuery)],
      ["VkBufferCreateInfo-pNext-00920 pCreateInfo->pNext", append(externalBufferQuery(1, 0x6), externalBuffer(3))],
      [[], append(externalBufferQuery(1, 0x6), externalBuffer(1))],
      [
        "vkGetPhysicalDeviceSparseImageFormatProperties-samples-01094 samples",
        append({ vkGetPhysicalDeviceSparseImageFormatProperties: { ...asked, samples: 2 } }),
      ],
      [
        "VkPhysicalDeviceSparseImageFormatInfo2-samples-01095 pFormatInfo->samples",
        append({ vkGetPhysicalDeviceSparseImageFormatProperties2: { pFormatInfo: { ...asked, samples: 2 } } }),
      ],
      [
        "vkGetPhysicalDeviceImageFormatProperties2-pNext-09004 pImageFormatInfo->usage",
        append(query2(null, link("VkHostImageCopyDevicePerformanceQuery"))),
      ],
    ],
  }));

Deno.test("an old device is asked about two-plane 4:4:4 formats only if it knows them", () => {
  const ask = (command, maintenance5) =>
    brokenOn({ features: { maintenance5, ycbcr2plane444Formats: false } }, vulkan, {
      [command]: { physicalDevice: "gpu", format: "VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" },
    });
  assert.deepEqual(ask("vkGetPhysicalDeviceFormatProperties", false), [
    "VUID-vkGetPhysicalDeviceFormatProperties-None-12272",
  ]);
  assert.deepEqual(ask("vkGetPhysicalDeviceFormatProperties2", false), [
    "VUID-vkGetPhysicalDeviceFormatProperties2-None-12273",
  ]);
  assert.deepEqual(ask("vkGetPhysicalDeviceFormatProperties", true), []);
});
