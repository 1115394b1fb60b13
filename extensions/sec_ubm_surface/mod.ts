/**
 * `VK_SEC_ubm_surface`: surfaces of UBM.
 *
 * @module
 */
import { type Plugin, rules, undecidable } from "@vklint/core";
import { familyExists, nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_SEC_ubm_surface`. */
export const secUbmSurface: Plugin<"VK_SEC_ubm_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_SEC_ubm_surface",
  requires: [khrSurface],
  parts: [
    rules("VkUbmSurfaceCreateInfoSEC", {
      "device-12366": nativeHandle("device"),
      "surface-12367": nativeHandle("surface"),
    }),
    rules("vkGetPhysicalDeviceUbmPresentationSupportSEC", { "queueFamilyIndex-12369": familyExists }),
    undecidable("vkGetPhysicalDeviceUbmPresentationSupportSEC", {
      "device-12368": "a recording does not show what a host pointer points to",
    }),
  ],
};
