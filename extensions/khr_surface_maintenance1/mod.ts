/**
 * `VK_KHR_surface_maintenance1`: what a surface supports in each present mode.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  rules,
  type Structs,
  type VkGetPhysicalDeviceSurfaceCapabilities2KHRArgs,
  type VkPhysicalDeviceSurfaceInfo2KHR,
} from "@vklint/core";
import { khrGetSurfaceCapabilities2 } from "../khr_get_surface_capabilities2/mod.ts";
import { checkLiveSurface, checkPresentMode } from "../khr_surface/checks.ts";

type Rule = Check<VkGetPhysicalDeviceSurfaceCapabilities2KHRArgs>;

function needsMode(asked: keyof Structs): Rule {
  return (args, c) =>
    !chained(args.pSurfaceInfo, "VkSurfacePresentModeKHR") && chained(args.pSurfaceCapabilities, asked) &&
    c.fail("pSurfaceInfo.pNext", `must hold a VkSurfacePresentModeKHR, as a ${asked} is asked for`);
}

function needsSurface(asked: keyof Structs): Rule {
  return (args, c) =>
    !args.pSurfaceInfo.surface?.alive && chained(args.pSurfaceCapabilities, asked) &&
    checkLiveSurface(c, "pSurfaceInfo.surface", args.pSurfaceInfo.surface);
}

/** The plugin for `VK_KHR_surface_maintenance1`. */
export const khrSurfaceMaintenance1: Plugin<
  "VK_KHR_surface_maintenance1",
  "vulkan" | "VK_KHR_get_surface_capabilities2" | "VK_KHR_surface"
> = {
  name: "VK_KHR_surface_maintenance1",
  requires: [khrGetSurfaceCapabilities2],
  parts: [
    rules("vkGetPhysicalDeviceSurfaceCapabilities2KHR", {
      "pNext-07776": needsMode("VkSurfacePresentModeCompatibilityKHR"),
      "pNext-07777": needsMode("VkSurfacePresentScalingCapabilitiesKHR"),
      "pNext-07778": needsSurface("VkSurfacePresentModeCompatibilityKHR"),
      "pNext-07779": needsSurface("VkSurfacePresentScalingCapabilitiesKHR"),
    }),
    rules("VkSurfacePresentModeKHR", {
      "presentMode-07780": ({ presentMode }, c) => {
        const { surface } = c.enclosing as VkPhysicalDeviceSurfaceInfo2KHR;
        if (surface?.alive) checkPresentMode(c, "presentMode", presentMode, surface);
      },
    }),
  ],
};
