/**
 * `VK_MVK_macos_surface`: surfaces of macOS views and layers.
 *
 * @module
 */
import { type Plugin, rules, undecidable } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_MVK_macos_surface`. */
export const mvkMacosSurface: Plugin<"VK_MVK_macos_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_MVK_macos_surface",
  requires: [khrSurface],
  parts: [
    rules("VkMacOSSurfaceCreateInfoMVK", { "pView-01317": nativeHandle("pView") }),
    undecidable("VkMacOSSurfaceCreateInfoMVK", {
      "pView-04144": "a recording does not show what a host pointer points to",
    }),
  ],
};
