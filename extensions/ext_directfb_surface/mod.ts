/**
 * `VK_EXT_directfb_surface`: surfaces of DirectFB.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_EXT_directfb_surface`. */
export const extDirectfbSurface: Plugin<"VK_EXT_directfb_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_EXT_directfb_surface",
  requires: [khrSurface],
  parts: [
    rules("VkDirectFBSurfaceCreateInfoEXT", {
      "dfb-04117": nativeHandle("dfb"),
      "surface-04118": nativeHandle("surface"),
    }),
    rules("vkGetPhysicalDeviceDirectFBPresentationSupportEXT", { "queueFamilyIndex-04119": familyExists }),
  ],
};
