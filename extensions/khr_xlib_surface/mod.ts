/**
 * `VK_KHR_xlib_surface`: surfaces of X11 windows, through Xlib.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_xlib_surface`. */
export const khrXlibSurface: Plugin<"VK_KHR_xlib_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_xlib_surface",
  requires: [khrSurface],
  parts: [
    rules("VkXlibSurfaceCreateInfoKHR", { "dpy-01313": nativeHandle("dpy"), "window-01314": nativeHandle("window") }),
    rules("vkGetPhysicalDeviceXlibPresentationSupportKHR", { "queueFamilyIndex-01315": familyExists }),
  ],
};
