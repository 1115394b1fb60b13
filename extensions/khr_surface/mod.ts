/**
 * `VK_KHR_surface`: what a surface supports, and its life.
 *
 * @module
 */
import { type Check, objectState, on, type Plugin, rules, type VkSurfaceKHR, type VkSwapchainKHR } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { checkSupported, checkSurfaceGiven, familyExists } from "./checks.ts";
import { modelDevice } from "./model_device.ts";
import { reportTracking } from "./reports.ts";

const swapchains = objectState("VkSurfaceKHR", (): readonly VkSwapchainKHR[] => []);

function addSwapchain(surface: VkSurfaceKHR, swapchain: VkSwapchainKHR | null): void {
  const others = swapchains.known(surface) ?? [];
  if (swapchain) swapchains.set(surface, [...others.filter(({ alive }) => alive), swapchain]);
}

const supported: Check<{ readonly surface: VkSurfaceKHR | null }> = ({ surface }, c) =>
  checkSupported(c, "surface", surface);

/** The plugin for `VK_KHR_surface`. */
export const khrSurface: Plugin<"VK_KHR_surface"> = {
  name: "VK_KHR_surface",
  requires: [vulkan],
  parts: [
    reportTracking,
    modelDevice,
    on("vkCreateSwapchainKHR", ({ pCreateInfo, pSwapchain }) => addSwapchain(pCreateInfo.surface, pSwapchain)),
    on(
      "vkCreateSharedSwapchainsKHR",
      ({ pCreateInfos, pSwapchains }) =>
        pSwapchains.forEach((swapchain, i) => addSwapchain(pCreateInfos[i]!.surface, swapchain)),
    ),
    rules("vkDestroySurfaceKHR", {
      "surface-01266": ({ surface }, c) => {
        const swapchain = surface && swapchains.of(surface).find(({ alive }) => alive);
        if (swapchain) c.fail("surface", `still has ${swapchain}`, { help: "destroy the swapchain first" });
      },
    }),
    rules("vkGetPhysicalDeviceSurfaceSupportKHR", { "queueFamilyIndex-01269": familyExists }),
    rules([
      "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
      "vkGetPhysicalDeviceSurfaceCapabilities2EXT",
      "vkGetPhysicalDevicePresentRectanglesKHR",
    ], { "surface-06211": supported }),
    rules("vkGetDeviceGroupSurfacePresentModesKHR", { "surface-06212": supported }),
    rules(["vkGetPhysicalDeviceSurfaceFormatsKHR", "vkGetPhysicalDeviceSurfacePresentModesKHR"], {
      "surface-06524": ({ surface }, c) => checkSurfaceGiven(c, "surface", surface),
      "surface-06525": supported,
    }),
  ],
};
