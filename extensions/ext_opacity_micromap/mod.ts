/**
 * `VK_EXT_opacity_micromap`: micromap objects, and their use in acceleration structures.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { builds } from "./builds.ts";
import { copies } from "./copies.ts";

/** The plugin for `VK_EXT_opacity_micromap`. */
export const extOpacityMicromap: Plugin<"VK_EXT_opacity_micromap"> = {
  name: "VK_EXT_opacity_micromap",
  requires: [vulkan, khrAccelerationStructure],
  parts: [builds, copies],
};
