import { after, append, before, replace, set, withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { membersOf, suite } from "../vulkan/command_buffers/_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import {
  CAPABILITIES,
  capabilities2,
  createSwapchain,
  extent,
  FIFO,
  FORMAT,
  IMMEDIATE,
  reports,
  support,
  surface,
  swapchainInfo as info,
  windowed,
} from "./_fixtures.ts";
import { khrSwapchain } from "./mod.ts";

const plugins = [khrSwapchain];
const device = windowed([
  "VK_KHR_shared_presentable_image",
  "VK_KHR_swapchain_mutable_format",
  "VK_KHR_present_mode_fifo_latest_ready",
  "VK_EXT_multisampled_render_to_single_sampled",
  "VK_EXT_multisampled_render_to_swapchain",
]);
const inMode = (presentMode) => [
  set("vkGetPhysicalDeviceSurfacePresentModesKHR", { pPresentModes: [FIFO, presentMode] }),
  info({ presentMode }),
];
const shared = [...inMode("VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR"), info({ minImageCount: 1 })];
const sharedAmong = (pQueueFamilyIndices) => info({ imageSharingMode: 1, pQueueFamilyIndices });
const views = (flags, ...pViewFormats) => info({ flags, pNext: link("VkImageFormatListCreateInfo", { pViewFormats }) });
const SRGB = "VK_FORMAT_B8G8R8A8_SRGB";
const recreate = (name, members) => append(createSwapchain(name, { oldSwapchain: "swapchain", ...members }));
const xcb = (pSurface, window) => ({ vkCreateXcbSurfaceKHR: { pCreateInfo: { connection: 1, window }, pSurface } });
const onWindows = (
  window,
) => [
  replace("vkCreateHeadlessSurfaceEXT", xcb("surface", 1), xcb("other", window)),
  recreate("new", { surface: "other" }),
];
const formatQuery = (answer) =>
  before("vkCreateSwapchainKHR", {
    vkGetPhysicalDeviceImageFormatProperties: { format: FORMAT, type: 1, usage: 0x12 },
    ...answer,
  });

suite("a swapchain must suit what its surface reported", {
  plugins,
  device,
  valid: [surface, createSwapchain()],
  cases: [
    [
      "VkSwapchainCreateInfoKHR-surface-01270 pCreateInfo->surface",
      replace("vkGetPhysicalDeviceSurfaceSupportKHR"),
      before("vkCreateSwapchainKHR", [0, 1, 2].map((i) => support(i, false))),
    ],
    [[], set("vkGetPhysicalDeviceSurfaceSupportKHR", { pSupported: false })],
    ["VkSwapchainCreateInfoKHR-minImageCount-01272 pCreateInfo->minImageCount", info({ minImageCount: 5 })],
    [
      [],
      info({ minImageCount: 5 }),
      set("vkGetPhysicalDeviceSurfaceCapabilitiesKHR", { "pSurfaceCapabilities.maxImageCount": 0 }),
    ],
    ["VkSwapchainCreateInfoKHR-presentMode-02839 pCreateInfo->minImageCount", info({ minImageCount: 1 })],
    [
      [],
      info({ minImageCount: 1 }),
      before("vkCreateSwapchainKHR", capabilities2(null, FIFO)),
      set("vkGetPhysicalDeviceSurfaceCapabilities2KHR", {
        "pSurfaceCapabilities.surfaceCapabilities.minImageCount": 1,
      }),
    ],
    ["VkSwapchainCreateInfoKHR-minImageCount-01383 pCreateInfo->minImageCount", ...shared, info({ minImageCount: 2 })],
    [
      "VkSwapchainCreateInfoKHR-imageUsage-01384 pCreateInfo->imageUsage",
      ...shared,
      reports("VkSharedPresentSurfaceCapabilitiesKHR", { sharedPresentSupportedUsageFlags: 0x10 }),
    ],
    ["VkSwapchainCreateInfoKHR-imageFormat-01273 pCreateInfo->imageFormat", info({ imageFormat: SRGB })],
    [[], info({ imageFormat: SRGB }), set("vkGetPhysicalDeviceSurfaceFormatsKHR", { return: "VK_INCOMPLETE" })],
    ["VkSwapchainCreateInfoKHR-imageExtent-01689 pCreateInfo->imageExtent", info({ imageExtent: extent(0) })],
    ["VkSwapchainCreateInfoKHR-pNext-07781 pCreateInfo->imageExtent", info({ imageExtent: extent(64, 257) })],
    [[], recreate("resized", { imageExtent: extent(300) })],
    [
      "VkSwapchainCreateInfoKHR-pNext-07781 pCreateInfo->imageExtent",
      append({ vkGetPhysicalDeviceSurfaceCapabilitiesKHR: { surface: "surface", pSurfaceCapabilities: CAPABILITIES } }),
      recreate("resized", { imageExtent: extent(300) }),
    ],
    ["VkSwapchainCreateInfoKHR-imageArrayLayers-01275 pCreateInfo->imageArrayLayers", info({ imageArrayLayers: 0 })],
    ["VkSwapchainCreateInfoKHR-imageArrayLayers-01275 pCreateInfo->imageArrayLayers", info({ imageArrayLayers: 2 })],
    ["VkSwapchainCreateInfoKHR-presentMode-01427 pCreateInfo->imageUsage", info({ imageUsage: 0x4 })],
    [
      ["VkSwapchainCreateInfoKHR-imageSharingMode-01277 pCreateInfo->pQueueFamilyIndices"],
      info({ imageSharingMode: 1, queueFamilyIndexCount: 2 }),
    ],
    ["VkSwapchainCreateInfoKHR-imageSharingMode-01278 pCreateInfo->queueFamilyIndexCount", sharedAmong([0])],
    ["VkSwapchainCreateInfoKHR-imageSharingMode-01428 pCreateInfo->pQueueFamilyIndices[1]", sharedAmong([0, 0])],
    ["VkSwapchainCreateInfoKHR-imageSharingMode-01428 pCreateInfo->pQueueFamilyIndices[1]", sharedAmong([0, 3])],
    ["VkSwapchainCreateInfoKHR-preTransform-01279 pCreateInfo->preTransform", info({ preTransform: 4 })],
    ["VkSwapchainCreateInfoKHR-compositeAlpha-01280 pCreateInfo->compositeAlpha", info({ compositeAlpha: 2 })],
    ["VkSwapchainCreateInfoKHR-presentMode-01281 pCreateInfo->presentMode", info({ presentMode: IMMEDIATE })],
    [
      "VkSwapchainCreateInfoKHR-presentModeFifoLatestReady-10161 pCreateInfo->presentMode",
      ...inMode("VK_PRESENT_MODE_FIFO_LATEST_READY_KHR"),
    ],
    ["VkSwapchainCreateInfoKHR-physicalDeviceCount-01429 pCreateInfo->flags", info({ flags: 1 })],
    ["VkSwapchainCreateInfoKHR-oldSwapchain-01933 pCreateInfo->oldSwapchain", recreate("second"), recreate("third")],
    ["VkSwapchainCreateInfoKHR-oldSwapchain-01933 pCreateInfo->oldSwapchain", ...onWindows(2)],
    [[], ...onWindows(1)],
    ["VkSwapchainCreateInfoKHR-imageFormat-01778 pCreateInfo->imageFormat", withDevice({ formats: { [FORMAT]: 0x1 } })],
    [
      "VkSwapchainCreateInfoKHR-imageFormat-01778 pCreateInfo->imageFormat",
      formatQuery({ return: "VK_ERROR_FORMAT_NOT_SUPPORTED" }),
    ],
    [[], views(4, FORMAT, SRGB)],
    ["VkSwapchainCreateInfoKHR-flags-03168 pCreateInfo->flags", views(4, SRGB)],
    [
      "VkSwapchainCreateInfoKHR-pNext-04099 pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[1]",
      views(4, FORMAT, "VK_FORMAT_R8_UNORM"),
    ],
    ["VkSwapchainCreateInfoKHR-flags-04100 pCreateInfo->flags", views(0, FORMAT, SRGB)],
    [
      "VkSwapchainCreateInfoKHR-flags-03187 pCreateInfo->flags",
      info({ flags: 2 }),
      reports("VkSurfaceProtectedCapabilitiesKHR", { supportsProtected: false }),
    ],
    ["VkSwapchainCreateInfoKHR-pNext-06752 pCreateInfo->pNext", info({ pNext: link("VkImageCompressionControlEXT") })],
    [
      "VkSwapchainCreateInfoKHR-multisampledRenderToSwapchain-12447 pCreateInfo->flags",
      info({ flags: "VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT" }),
    ],
    [
      "VkSwapchainCreateInfoKHR-flags-12448 pCreateInfo->flags",
      views(4, FORMAT),
      reports("VkSwapchainFlagsSurfaceCapabilitiesEXT", { swapchainSupportedFlags: 0 }, FIFO),
    ],
  ],
});

const image = membersOf("vkCreateImage", "pCreateInfo");
const MISMATCH =
  "VkImageSwapchainCreateInfoKHR-swapchain-00995 pCreateInfo->pNext<VkImageSwapchainCreateInfoKHR>.swapchain";
const bind = (imageIndex) =>
  append({
    vkBindImageMemory2: {
      pBindInfos: [{
        image: "alias",
        pNext: link("VkBindImageMemorySwapchainInfoKHR", { swapchain: "swapchain", imageIndex }),
      }],
    },
  });

suite("an image that shares a swapchain's memory must be like its images", {
  plugins,
  device,
  valid: [
    surface,
    createSwapchain(),
    { vkGetSwapchainImagesKHR: { swapchain: "swapchain", pSwapchainImageCount: 3, pSwapchainImages: null } },
    createImage("alias", {
      format: FORMAT,
      usage: 0x12,
      pNext: link("VkImageSwapchainCreateInfoKHR", { swapchain: "swapchain" }),
    }),
  ],
  cases: [
    [MISMATCH, image({ usage: 0x10 })],
    [MISMATCH, image({ mipLevels: 2 })],
    [[], image({ flags: "VK_IMAGE_CREATE_ALIAS_BIT" }), bind(2)],
    [
      "VkBindImageMemorySwapchainInfoKHR-imageIndex-01644 pBindInfos[0].pNext<VkBindImageMemorySwapchainInfoKHR>.imageIndex",
      bind(3),
    ],
    [
      [],
      after("vkCreateImage", createSwapchain("new", { oldSwapchain: "swapchain" }), {
        vkGetImageMemoryRequirements: { image: null },
      }),
    ],
  ],
});
