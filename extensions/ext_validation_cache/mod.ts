/**
 * `VK_EXT_validation_cache`: caches of shader validation results.
 *
 * @module
 */
import { type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { notMergedIntoItself } from "../vulkan/pipelines/caches.ts";

const pipelines: Parts = [rules("vkMergeValidationCachesEXT", { "dstCache-01536": notMergedIntoItself })];

/** The plugin for `VK_EXT_validation_cache`. */
export const extValidationCache: Plugin<"VK_EXT_validation_cache"> = {
  name: "VK_EXT_validation_cache",
  requires: [vulkan],
  parts: [pipelines],
};
