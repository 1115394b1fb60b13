/**
 * `VK_QNX_screen_surface`: surfaces of QNX Screen windows.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_QNX_screen_surface`. */
export const qnxScreenSurface: Plugin<"VK_QNX_screen_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_QNX_screen_surface",
  requires: [khrSurface],
  parts: [
    rules("VkScreenSurfaceCreateInfoQNX", {
      "context-04741": nativeHandle("context"),
      "window-04742": nativeHandle("window"),
    }),
    rules("vkGetPhysicalDeviceScreenPresentationSupportQNX", { "queueFamilyIndex-04743": familyExists }),
  ],
};
