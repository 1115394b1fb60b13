/**
 * `VK_KHR_win32_surface`: surfaces of Win32 windows.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_win32_surface`. */
export const khrWin32Surface: Plugin<"VK_KHR_win32_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_win32_surface",
  requires: [khrSurface],
  parts: [
    rules("VkWin32SurfaceCreateInfoKHR", {
      "hinstance-01307": nativeHandle("hinstance"),
      "hwnd-01308": nativeHandle("hwnd"),
    }),
    rules("vkGetPhysicalDeviceWin32PresentationSupportKHR", { "queueFamilyIndex-01309": familyExists }),
  ],
};
