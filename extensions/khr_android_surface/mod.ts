/**
 * `VK_KHR_android_surface`: surfaces of Android windows.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_KHR_android_surface`. */
export const khrAndroidSurface: Plugin<"VK_KHR_android_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_android_surface",
  requires: [khrSurface],
  parts: [
    rules("VkAndroidSurfaceCreateInfoKHR", { "window-01248": nativeHandle("window") }),
  ],
};
