/**
 * `VK_NN_vi_surface`: surfaces of VI layers.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_NN_vi_surface`. */
export const nnViSurface: Plugin<"VK_NN_vi_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_NN_vi_surface",
  requires: [khrSurface],
  parts: [
    rules("VkViSurfaceCreateInfoNN", { "window-01318": nativeHandle("window") }),
  ],
};
