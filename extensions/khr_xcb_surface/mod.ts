/**
 * `VK_KHR_xcb_surface`: surfaces of X11 windows, through XCB.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_xcb_surface`. */
export const khrXcbSurface: Plugin<"VK_KHR_xcb_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_xcb_surface",
  requires: [khrSurface],
  parts: [
    rules("VkXcbSurfaceCreateInfoKHR", {
      "connection-01310": nativeHandle("connection"),
      "window-01311": nativeHandle("window"),
    }),
    rules("vkGetPhysicalDeviceXcbPresentationSupportKHR", { "queueFamilyIndex-01312": familyExists }),
  ],
};
