/**
 * `VK_KHR_get_surface_capabilities2`: the extensible queries of a surface.
 *
 * @module
 */
import { chained, type Plugin, rules } from "@vklint/core";
import { checkLiveSurface, checkSupported, checkSurfaceGiven } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_get_surface_capabilities2`. */
export const khrGetSurfaceCapabilities2: Plugin<"VK_KHR_get_surface_capabilities2", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_get_surface_capabilities2",
  requires: [khrSurface],
  parts: [
    rules([
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR",
      "vkGetPhysicalDeviceSurfaceFormats2KHR",
      "vkGetPhysicalDeviceSurfacePresentModes2EXT",
    ], {
      "pSurfaceInfo-06521": ({ pSurfaceInfo: { surface } }, c) =>
        !surface && checkSurfaceGiven(c, "pSurfaceInfo.surface", surface),
      "pSurfaceInfo-06522": ({ pSurfaceInfo }, c) => checkSupported(c, "pSurfaceInfo.surface", pSurfaceInfo.surface),
    }),
    rules("VkPhysicalDeviceSurfaceInfo2KHR", {
      "surface-07919": ({ surface }, c) => surface && checkSurfaceGiven(c, "surface", surface),
    }),
    rules("vkGetPhysicalDeviceSurfaceCapabilities2KHR", {
      "pNext-12446": (args, c) =>
        !args.pSurfaceInfo.surface?.alive &&
        chained(args.pSurfaceCapabilities, "VkSwapchainFlagsSurfaceCapabilitiesEXT") &&
        checkLiveSurface(c, "pSurfaceInfo.surface", args.pSurfaceInfo.surface),
    }),
    rules("VkSurfaceFormat2KHR", {
      "pNext-06750": (format, c) =>
        chained(format, "VkImageCompressionPropertiesEXT") &&
        !c.gpu.supportsExtension("VK_EXT_image_compression_control_swapchain") &&
        c.fail("pNext", "asks about compression, but the device lacks VK_EXT_image_compression_control_swapchain"),
    }),
  ],
};
