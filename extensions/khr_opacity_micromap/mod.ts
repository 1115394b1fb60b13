/**
 * `VK_KHR_opacity_micromap`: micromaps as a kind of acceleration structure.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { micromaps } from "./micromaps.ts";

/** The plugin for `VK_KHR_opacity_micromap`. */
export const khrOpacityMicromap: Plugin<"VK_KHR_opacity_micromap"> = {
  name: "VK_KHR_opacity_micromap",
  requires: [vulkan, khrAccelerationStructure],
  parts: [micromaps],
};
