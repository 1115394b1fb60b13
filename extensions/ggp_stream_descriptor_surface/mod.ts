/**
 * `VK_GGP_stream_descriptor_surface`: surfaces of Google Games Platform streams.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { nativeHandle } from "../khr_surface/checks.ts";
import { khrSurface } from "../khr_surface/mod.ts";

/** The plugin for `VK_GGP_stream_descriptor_surface`. */
export const ggpStreamDescriptorSurface: Plugin<"VK_GGP_stream_descriptor_surface", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_GGP_stream_descriptor_surface",
  requires: [khrSurface],
  parts: [
    rules("VkStreamDescriptorSurfaceCreateInfoGGP", { "streamDescriptor-02681": nativeHandle("streamDescriptor") }),
  ],
};
