import assert from "node:assert/strict";
import { vk } from "@vklint/core";
import { append, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, brokenOn, editor, image, imageRequirements } from "../vulkan/resources/_case_fixtures.ts";
import { allocateMemory, createImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extImageDrmFormatModifier } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const DISJOINT = vk.VK_IMAGE_CREATE_DISJOINT_BIT;
const ALIAS = vk.VK_IMAGE_CREATE_ALIAS_BIT;
const MUTABLE_FORMAT = vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
const MEMORY_PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT;
const MEMORY_PLANE_1_ASPECT = vk.VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT;
const PLANE_0_ASPECT = vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;

const [RGBA, DRM] = ["VK_FORMAT_R8G8B8A8_UNORM", "VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT"];
const QUERY = "vkGetPhysicalDeviceImageFormatProperties2";
const explicit = link("VkImageDrmFormatModifierExplicitCreateInfoEXT", { drmFormatModifier: 7, pPlaneLayouts: [{}] });
const listed = link("VkImageDrmFormatModifierListCreateInfoEXT", { pDrmFormatModifiers: [7] });
const create = createImage("image", { tiling: DRM, usage: SAMPLED, pNext: explicit });
const refused = set(QUERY, { return: "VK_ERROR_FORMAT_NOT_SUPPORTED" });
const asked = editor(QUERY, "pImageFormatInfo");
const shared = editor(QUERY, "pImageFormatInfo.pNext");
const disjoint = image({ flags: DISJOINT | ALIAS });
const layout = (aspectMask) =>
  append({ vkGetImageSubresourceLayout: { image: "image", pSubresource: { aspectMask } } });
const planned = (pNext, planeAspect) =>
  append({
    vkGetDeviceImageMemoryRequirements: {
      pInfo: { pCreateInfo: { ...create.vkCreateImage.pCreateInfo, pNext }, planeAspect },
    },
  });

Deno.test("an image with a DRM modifier is what the driver described", () =>
  assertCases({
    plugins: [extImageDrmFormatModifier],
    device: { extensions: ["VK_EXT_image_drm_format_modifier"] },
    valid: [{
      vkGetPhysicalDeviceFormatProperties2: {
        format: RGBA,
        pFormatProperties: {
          pNext: link("VkDrmFormatModifierPropertiesListEXT", {
            pDrmFormatModifierProperties: [{
              drmFormatModifier: 7,
              drmFormatModifierPlaneCount: 1,
              drmFormatModifierTilingFeatures: 1,
            }],
          }),
        },
      },
    }, {
      [QUERY]: {
        pImageFormatInfo: {
          format: RGBA,
          type: 1,
          tiling: DRM,
          usage: SAMPLED,
          pNext: link("VkPhysicalDeviceImageDrmFormatModifierInfoEXT", { drmFormatModifier: 7 }),
        },
      },
    }, create],
    cases: [
      ["VkImageCreateInfo-tiling-02261 pCreateInfo->pNext", image({ pNext: null })],
      ["VkImageCreateInfo-pNext-02262 pCreateInfo->tiling", image({ tiling: 0 })],
      ["VkImageCreateInfo-tiling-02353 pCreateInfo->pNext", image({ flags: MUTABLE_FORMAT })],
      [
        "VkImageDrmFormatModifierListCreateInfoEXT-pDrmFormatModifiers-02263 pCreateInfo->pNext<VkImageDrmFormatModifierListCreateInfoEXT>.pDrmFormatModifiers[0]",
        refused,
        image({ pNext: listed }),
      ],
      [
        "VkImageDrmFormatModifierExplicitCreateInfoEXT-drmFormatModifier-02264 pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.drmFormatModifier",
        refused,
      ],
      [
        "VkImageDrmFormatModifierExplicitCreateInfoEXT-drmFormatModifierPlaneCount-02265 pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.drmFormatModifierPlaneCount",
        image({ "pNext.pPlaneLayouts": [{}, {}] }),
      ],
      [
        "VkImageDrmFormatModifierExplicitCreateInfoEXT-size-02267 pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].size",
        image({ "pNext.pPlaneLayouts": [{ size: 1 }] }),
      ],
      [
        "VkImageDrmFormatModifierExplicitCreateInfoEXT-arrayPitch-02268 pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].arrayPitch",
        image({ "pNext.pPlaneLayouts": [{ arrayPitch: 1 }] }),
      ],
      [
        "VkImageDrmFormatModifierExplicitCreateInfoEXT-depthPitch-02269 pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].depthPitch",
        image({ "pNext.pPlaneLayouts": [{ depthPitch: 1 }] }),
      ],
      [
        "vkGetImageDrmFormatModifierPropertiesEXT-image-02272 image",
        append(createImage("plain"), { vkGetImageDrmFormatModifierPropertiesEXT: { image: "plain" } }),
      ],
      [[], layout(MEMORY_PLANE_0_ASPECT)],
      ["vkGetImageSubresourceLayout-tiling-09433 pSubresource->aspectMask", layout(MEMORY_PLANE_1_ASPECT)],
      [
        "vkGetImageSubresourceLayout2-tiling-09435 pSubresource->imageSubresource.aspectMask",
        append({
          vkGetImageSubresourceLayout2: { image: "image", pSubresource: { imageSubresource: { aspectMask: 1 } } },
        }),
      ],
      ["VkImageMemoryRequirementsInfo2-image-02279 pInfo->pNext", disjoint, append(imageRequirements())],
      [
        "VkImagePlaneMemoryRequirementsInfo-planeAspect-02282 pInfo->pNext<VkImagePlaneMemoryRequirementsInfo>.planeAspect",
        disjoint,
        append(imageRequirements(null, PLANE_0_ASPECT)),
      ],
      [
        "VkBindImagePlaneMemoryInfo-planeAspect-02284 pBindInfos[0].pNext<VkBindImagePlaneMemoryInfo>.planeAspect",
        disjoint,
        append(allocateMemory("memory"), {
          vkBindImageMemory2: {
            pBindInfos: [{
              image: "image",
              memory: "memory",
              pNext: link("VkBindImagePlaneMemoryInfo", { planeAspect: PLANE_0_ASPECT }),
            }],
          },
        }),
      ],
      [
        "VkImageViewCreateInfo-usage-02275 pCreateInfo->format",
        image({ usage: STORAGE }),
        append(
          allocateMemory("memory"),
          { vkBindImageMemory: { image: "image", memory: "memory" } },
          imageView("view", "image"),
        ),
      ],
      [
        "VkDeviceImageMemoryRequirements-pCreateInfo-06776 pInfo->pCreateInfo->pNext",
        planned(explicit, MEMORY_PLANE_0_ASPECT),
      ],
      ["VkDeviceImageMemoryRequirements-pCreateInfo-06420 pInfo->planeAspect", planned(listed, MEMORY_PLANE_1_ASPECT)],
      [
        "vkGetPhysicalDeviceImageFormatProperties-tiling-02248 tiling",
        append({ vkGetPhysicalDeviceImageFormatProperties: { format: RGBA, tiling: DRM, usage: 1 } }),
      ],
      ["VkPhysicalDeviceImageFormatInfo2-tiling-02249 pImageFormatInfo->tiling", asked({ tiling: 0 })],
      ["VkPhysicalDeviceImageFormatInfo2-tiling-02313 pImageFormatInfo->pNext", asked({ flags: MUTABLE_FORMAT })],
      [
        "VkPhysicalDeviceImageDrmFormatModifierInfoEXT-sharingMode-02314 pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.pQueueFamilyIndices",
        shared({ sharingMode: 1, queueFamilyIndexCount: 2, pQueueFamilyIndices: null }),
      ],
      [
        "VkPhysicalDeviceImageDrmFormatModifierInfoEXT-sharingMode-02316 pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.pQueueFamilyIndices[1]",
        shared({ sharingMode: 1, pQueueFamilyIndices: [0, 0] }),
      ],
    ],
  }));

Deno.test("a query shares among two families, or one if the device has maintenance11", () => {
  const owner = "VkPhysicalDeviceImageDrmFormatModifierInfoEXT";
  const ask = (maintenance11, pQueueFamilyIndices) => {
    const pImageFormatInfo = {
      format: RGBA,
      tiling: DRM,
      usage: 1,
      pNext: link(owner, { sharingMode: 1, pQueueFamilyIndices }),
    };
    return brokenOn({ features: { maintenance11 } }, extImageDrmFormatModifier, {
      [QUERY]: { physicalDevice: "gpu", pImageFormatInfo },
    });
  };
  assert.deepEqual(ask(true, []), [`VUID-${owner}-maintenance11-13351`]);
  assert.deepEqual(ask(false, [0]), [`VUID-${owner}-sharingMode-02315`]);
  assert.deepEqual(ask(true, [0]), []);
});
