/**
 * `VK_MVK_ios_surface`: surfaces of iOS views and layers.
 *
 * @module
 */
import { type Plugin, rules, undecidable } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_MVK_ios_surface`. */
export const mvkIosSurface: Plugin<"VK_MVK_ios_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_MVK_ios_surface",
  requires: [khrSurface],
  parts: [
    rules("VkIOSSurfaceCreateInfoMVK", { "pView-01316": nativeHandle("pView") }),
    undecidable("VkIOSSurfaceCreateInfoMVK", {
      "pView-04143": "a recording does not show what a host pointer points to",
    }),
  ],
};
