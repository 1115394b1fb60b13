/**
 * `VK_NV_per_stage_descriptor_set`: set layouts in which each stage has binding numbers of its own.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_NV_per_stage_descriptor_set`. */
export const nvPerStageDescriptorSet: Plugin<"VK_NV_per_stage_descriptor_set"> = {
  name: "VK_NV_per_stage_descriptor_set",
  requires: [vulkan],
  parts: [descriptors],
};
