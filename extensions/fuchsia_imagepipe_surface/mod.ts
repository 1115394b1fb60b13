/**
 * `VK_FUCHSIA_imagepipe_surface`: surfaces of Fuchsia image pipes.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_FUCHSIA_imagepipe_surface`. */
export const fuchsiaImagepipeSurface: Plugin<"VK_FUCHSIA_imagepipe_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_FUCHSIA_imagepipe_surface",
  requires: [khrSurface],
  parts: [
    rules("VkImagePipeSurfaceCreateInfoFUCHSIA", { "imagePipeHandle-04863": nativeHandle("imagePipeHandle") }),
  ],
};
