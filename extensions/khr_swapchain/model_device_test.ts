import assert from "node:assert/strict";
import { modelDevice } from "@vklint/core/device";
import { khrPresentWait } from "../khr_present_wait/mod.ts";
import { khrSurfaceMaintenance1 } from "../khr_surface_maintenance1/mod.ts";
import { khrXcbSurface } from "../khr_xcb_surface/mod.ts";

const FOREVER = 2n ** 64n - 1n;

/** A program that has asked about its surface and made a swapchain of three images from the answers. */
function windowedProgram() {
  const gpu = modelDevice([khrPresentWait, khrXcbSurface, khrSurfaceMaintenance1]);
  const { instance, physicalDevice, device, queue } = gpu.open({ features: ["presentId", "presentWait"] });
  const surface = gpu.vkCreateXcbSurfaceKHR({ instance, pCreateInfo: { connection: 1, window: 2 } }).pSurface;
  const { minImageCount, currentTransform } =
    gpu.vkGetPhysicalDeviceSurfaceCapabilitiesKHR({ physicalDevice, surface }).pSurfaceCapabilities;
  const [{ format, colorSpace }] =
    gpu.vkGetPhysicalDeviceSurfaceFormatsKHR({ physicalDevice, surface }).pSurfaceFormats;
  const pCreateInfo = {
    surface,
    minImageCount: minImageCount + 1,
    imageFormat: format,
    imageColorSpace: colorSpace,
    imageExtent: { width: 640, height: 480 },
    imageArrayLayers: 1,
    imageUsage: "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT",
    preTransform: currentTransform,
    compositeAlpha: "VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR",
    presentMode: "VK_PRESENT_MODE_FIFO_KHR",
  };
  const swapchain = gpu.vkCreateSwapchainKHR({ device, pCreateInfo }).pSwapchain;
  const images = gpu.vkGetSwapchainImagesKHR({ device, swapchain }).pSwapchainImages;
  const commandPool = gpu.vkCreateCommandPool({ device, pCreateInfo: {} }).pCommandPool;
  const buffers =
    gpu.vkAllocateCommandBuffers({ device, pAllocateInfo: { commandPool, commandBufferCount: 3 } }).pCommandBuffers;
  buffers.forEach((commandBuffer, i) => {
    const subresourceRange = { aspectMask: 1, levelCount: 1, layerCount: 1 };
    const barrier = { newLayout: "VK_IMAGE_LAYOUT_PRESENT_SRC_KHR", image: images[i], subresourceRange };
    gpu.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
    gpu.vkCmdPipelineBarrier({ commandBuffer, srcStageMask: 1, dstStageMask: 1, pImageMemoryBarriers: [barrier] });
    gpu.vkEndCommandBuffer({ commandBuffer });
  });
  const semaphore = () => gpu.vkCreateSemaphore({ device, pCreateInfo: {} }).pSemaphore;
  const acquired = semaphore();
  const fence = gpu.vkCreateFence({ device, pCreateInfo: {} }).pFence;
  let presentId = 0;
  const frame = (renderedFor) => {
    const index = gpu.vkAcquireNextImageKHR({ device, swapchain, timeout: FOREVER, semaphore: acquired }).pImageIndex;
    const rendered = [renderedFor(index)];
    const work = {
      pWaitSemaphores: [acquired],
      pWaitDstStageMask: [1],
      pCommandBuffers: [buffers[index]],
      pSignalSemaphores: rendered,
    };
    gpu.vkQueueSubmit({ queue, pSubmits: [work], fence });
    const pNext = { sType: "VkPresentIdKHR", pPresentIds: [++presentId] };
    gpu.vkQueuePresentKHR({
      queue,
      pPresentInfo: { pNext, pWaitSemaphores: rendered, pSwapchains: [swapchain], pImageIndices: [index] },
    });
    gpu.vkWaitForFences({ device, pFences: [fence], timeout: FOREVER });
    gpu.vkResetFences({ device, pFences: [fence] });
    return index;
  };
  return { gpu, physicalDevice, device, surface, swapchain, images, semaphore, frame };
}

Deno.test("a frame loop runs through the images in turn", () => {
  const { gpu, device, swapchain, images, semaphore, frame } = windowedProgram();
  const rendered = images.map(semaphore);
  assert.deepEqual(Array.from({ length: 7 }, () => frame((index) => rendered[index])), [0, 1, 2, 0, 1, 2, 0]);
  assert.deepEqual(gpu.vkGetSwapchainImagesKHR({ device, swapchain }).pSwapchainImages, images);
  assert.equal(gpu.vkWaitForPresentKHR({ device, swapchain, presentId: 8, timeout: 1 }).result, "VK_TIMEOUT");
  assert.throws(() => gpu.vkDestroySwapchainKHR({ device, swapchain }), /swapchain-01282/);
  assert.equal(gpu.vkWaitForPresentKHR({ device, swapchain, presentId: 7, timeout: FOREVER }).result, "VK_SUCCESS");
  assert.deepEqual(gpu.vkDestroySwapchainKHR({ device, swapchain }).findings, []);
});

Deno.test("a frame loop with one semaphore for its presents fails on its second frame", () => {
  const { semaphore, frame } = windowedProgram();
  const rendered = semaphore();
  frame(() => rendered);
  assert.throws(() => frame(() => rendered), /VUID-vkQueueSubmit-pSignalSemaphores-00067/);
});

Deno.test("the presentation engine keeps one image", () => {
  const { gpu, device, swapchain, semaphore } = windowedProgram();
  const acquire = (timeout) => gpu.vkAcquireNextImageKHR({ device, swapchain, timeout, semaphore: semaphore() }).result;
  assert.deepEqual([0, 0, 0, 1].map(acquire), ["VK_SUCCESS", "VK_SUCCESS", "VK_NOT_READY", "VK_TIMEOUT"]);
  assert.throws(() => acquire(FOREVER), /surface-07783/);
});

Deno.test("a surface is presented to from graphics queues, and fills the structs that are chained", () => {
  const { gpu, physicalDevice, surface } = windowedProgram();
  const supported = (queueFamilyIndex) =>
    gpu.vkGetPhysicalDeviceSurfaceSupportKHR({ physicalDevice, surface, queueFamilyIndex }).pSupported;
  assert.deepEqual([0, 1].map(supported), [1, 0]);
  assert.equal(gpu.vkGetPhysicalDeviceXcbPresentationSupportKHR({ physicalDevice, connection: 1 }).result, 1);
  const ask = (more) =>
    gpu.vkGetPhysicalDeviceSurfaceCapabilities2KHR({ physicalDevice, pSurfaceInfo: { surface }, ...more })
      .pSurfaceCapabilities;
  assert.equal(ask({}).surfaceCapabilities.minImageCount, 2);
  const { pNext } = ask({ pSurfaceCapabilities: { pNext: { sType: "VkSurfaceProtectedCapabilitiesKHR" } } });
  assert.equal(pNext[0].supportsProtected, 0);
});
