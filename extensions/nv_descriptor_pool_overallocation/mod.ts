/**
 * `VK_NV_descriptor_pool_overallocation`: descriptor pools that grow past their sizes.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_NV_descriptor_pool_overallocation`. */
export const nvDescriptorPoolOverallocation: Plugin<"VK_NV_descriptor_pool_overallocation"> = {
  name: "VK_NV_descriptor_pool_overallocation",
  requires: [vulkan],
  parts: [descriptors],
};
