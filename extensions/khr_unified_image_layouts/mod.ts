/**
 * `VK_KHR_unified_image_layouts`: the general layout for every use.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_KHR_unified_image_layouts`. */
export const khrUnifiedImageLayouts: Plugin<"VK_KHR_unified_image_layouts"> = {
  name: "VK_KHR_unified_image_layouts",
  requires: [vulkan],
  parts: [renderPassRules],
};
