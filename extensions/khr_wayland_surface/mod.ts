/**
 * `VK_KHR_wayland_surface`: surfaces of Wayland windows.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_wayland_surface`. */
export const khrWaylandSurface: Plugin<"VK_KHR_wayland_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_wayland_surface",
  requires: [khrSurface],
  parts: [
    rules("VkWaylandSurfaceCreateInfoKHR", {
      "display-01304": nativeHandle("display"),
      "surface-01305": nativeHandle("surface"),
    }),
    rules("vkGetPhysicalDeviceWaylandPresentationSupportKHR", { "queueFamilyIndex-01306": familyExists }),
  ],
};
