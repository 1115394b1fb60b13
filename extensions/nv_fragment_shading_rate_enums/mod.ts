/**
 * `VK_NV_fragment_shading_rate_enums`: shading rates by name, supersampling among them.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrFragmentShadingRate } from "../khr_fragment_shading_rate/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { rates } from "./rates.ts";

/** The plugin for `VK_NV_fragment_shading_rate_enums`. */
export const nvFragmentShadingRateEnums: Plugin<
  "VK_NV_fragment_shading_rate_enums",
  "vulkan" | "VK_KHR_fragment_shading_rate"
> = {
  name: "VK_NV_fragment_shading_rate_enums",
  requires: [vulkan, khrFragmentShadingRate],
  parts: [rates],
};
