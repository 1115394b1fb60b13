import type { ScriptCall } from "@vklint/core";
import { after, type Edit, set, type TestDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { membersOf } from "../vulkan/command_buffers/_fixtures.ts";

type Members = Record<string, unknown>;

export const FORMAT = "VK_FORMAT_B8G8R8A8_UNORM";
export const [IMMEDIATE, MAILBOX, FIFO] = [0, 1, 2] as const;

/** A device with swapchains, and with these further extensions and features. */
export function windowed(extensions: readonly string[] = [], features: readonly string[] = []): TestDevice {
  const basics = ["VK_KHR_surface", "VK_EXT_headless_surface", "VK_KHR_get_surface_capabilities2", "VK_KHR_swapchain"];
  return { extensions: [...basics, ...extensions], features };
}

export function extent(width: number, height = width): Members {
  return { width, height };
}

export const CAPABILITIES: Members = {
  minImageCount: 2,
  maxImageCount: 4,
  minImageExtent: extent(1),
  maxImageExtent: extent(256),
  maxImageArrayLayers: 1,
  supportedTransforms: 0x3,
  supportedCompositeAlpha: 0x1,
  supportedUsageFlags: 0x1b,
};

export function support(queueFamilyIndex: number, pSupported: boolean): ScriptCall {
  return { vkGetPhysicalDeviceSurfaceSupportKHR: { surface: "surface", queueFamilyIndex, pSupported } };
}

/** Makes `surface`, which the first queue family supports, and asks all about it. */
export const surface: readonly ScriptCall[] = [
  { vkCreateHeadlessSurfaceEXT: { pCreateInfo: {}, pSurface: "surface" } },
  support(0, true),
  { vkGetPhysicalDeviceSurfaceCapabilitiesKHR: { surface: "surface", pSurfaceCapabilities: CAPABILITIES } },
  {
    vkGetPhysicalDeviceSurfaceFormatsKHR: { surface: "surface", pSurfaceFormats: [{ format: FORMAT, colorSpace: 0 }] },
  },
  { vkGetPhysicalDeviceSurfacePresentModesKHR: { surface: "surface", pPresentModes: [MAILBOX, FIFO] } },
];

/** Asks for the capabilities of `surface` with these structs chained, for one present mode if given. */
export function capabilities2(pNext: Members | Members[] | null, presentMode?: number): ScriptCall {
  const mode = presentMode === undefined ? null : link("VkSurfacePresentModeKHR", { presentMode });
  return {
    vkGetPhysicalDeviceSurfaceCapabilities2KHR: {
      pSurfaceInfo: { surface: "surface", pNext: mode },
      pSurfaceCapabilities: { pNext, surfaceCapabilities: CAPABILITIES },
    },
  };
}

/** Has the surface report one more struct. */
export function reports(sType: string, members: Members, presentMode?: number): Edit {
  return after("vkGetPhysicalDeviceSurfacePresentModesKHR", capabilities2(link(sType, members), presentMode));
}

/** Three images of 64 by 64 in FIFO mode. */
export function createSwapchain(pSwapchain = "swapchain", members: Members = {}): ScriptCall {
  const pCreateInfo = {
    surface: "surface",
    minImageCount: 3,
    imageFormat: FORMAT,
    imageExtent: extent(64),
    imageArrayLayers: 1,
    imageUsage: 0x12,
    preTransform: 1,
    compositeAlpha: 1,
    presentMode: FIFO,
    ...members,
  };
  return { vkCreateSwapchainKHR: { pCreateInfo, pSwapchain } };
}

export const swapchainInfo: (members: Members) => Edit = membersOf("vkCreateSwapchainKHR#0", "pCreateInfo");
export const presentInfo: (members: Members) => Edit = membersOf("vkQueuePresentKHR", "pPresentInfo");

export function semaphore(pSemaphore: string, pNext: Members | null = null): ScriptCall {
  return { vkCreateSemaphore: { pCreateInfo: { pNext }, pSemaphore } };
}

export function acquire(pImageIndex = 0, members: Members = {}): ScriptCall {
  return { vkAcquireNextImageKHR: { swapchain: "swapchain", semaphore: "acquired", pImageIndex, ...members } };
}

/** Waits for `acquired`, makes an image presentable in a command buffer of its own, and signals a semaphore. */
export function render(index = 0, signal = "rendered", waits: readonly string[] = ["acquired"]): ScriptCall {
  const pSubmits = [{
    pWaitSemaphores: waits,
    pWaitDstStageMask: waits.map(() => 1),
    pCommandBuffers: [`frame ${index}`],
    pSignalSemaphores: [signal],
  }];
  return { vkQueueSubmit: { pSubmits } };
}

export function present(index = 0, members: Members = {}): ScriptCall {
  const pPresentInfo = {
    pWaitSemaphores: ["rendered"],
    pSwapchains: ["swapchain"],
    pImageIndices: [index],
    ...members,
  };
  return { vkQueuePresentKHR: { pPresentInfo } };
}

function recordFrame(index: number | string): ScriptCall[] {
  const commandBuffer = `frame ${index}`;
  const barrier = {
    newLayout: "VK_IMAGE_LAYOUT_PRESENT_SRC_KHR",
    image: `image ${index}`,
    subresourceRange: { aspectMask: 1, levelCount: 1, layerCount: 1 },
  };
  return [
    { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool" }, pCommandBuffers: [commandBuffer] } },
    { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: { flags: 4 } } },
    { vkCmdPipelineBarrier: { commandBuffer, srcStageMask: 1, dstStageMask: 1, pImageMemoryBarriers: [barrier] } },
    { vkEndCommandBuffer: { commandBuffer } },
  ];
}

/** The surface, `swapchain` with `image 0` to `image 2`, what {@link render} needs, and the two semaphores. */
export const swapchain: readonly ScriptCall[] = [
  ...surface,
  createSwapchain(),
  { vkGetSwapchainImagesKHR: { swapchain: "swapchain", pSwapchainImages: ["image 0", "image 1", "image 2"] } },
  ...[0, 1, 2].flatMap(recordFrame),
  semaphore("acquired"),
  semaphore("rendered"),
];

/** The swapchain, and one whole frame. */
export const frame: readonly ScriptCall[] = [...swapchain, acquire(), render(), present()];

/** Makes the present go to a second swapchain too, whose surface is `other surface`. */
export function alsoPresent(...createSurface: ScriptCall[]): Edit[] {
  return [
    after(
      "vkAcquireNextImageKHR",
      createSurface.length
        ? createSurface
        : { vkCreateHeadlessSurfaceEXT: { pCreateInfo: {}, pSurface: "other surface" } },
      createSwapchain("other", { surface: "other surface" }),
      { vkGetSwapchainImagesKHR: { swapchain: "other", pSwapchainImages: ["image other"] } },
      recordFrame("other"),
      { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["frame other"] }] } },
      acquire(0, { swapchain: "other", semaphore: null, fence: "fence" }),
    ),
    set("vkQueuePresentKHR", { "pPresentInfo.pSwapchains[1]": "other", "pPresentInfo.pImageIndices[1]": 0 }),
  ];
}
