/**
 * `VK_EXT_validation_cache`: caches of shader validation results.
 *
 * @module
 */
import { type Parts, type Plugin, rules, undecidable } from "@vklint/core";
import { EARLIER_RUN } from "../vulkan/beyond_recordings/mod.ts";
import { vulkan } from "../vulkan/mod.ts";
import { notMergedIntoItself } from "../vulkan/pipelines/caches.ts";

const pipelines: Parts = [
  rules("vkMergeValidationCachesEXT", { "dstCache-01536": notMergedIntoItself }),
  undecidable("VkValidationCacheCreateInfoEXT", {
    "initialDataSize-01534": EARLIER_RUN,
    "initialDataSize-01535": EARLIER_RUN,
  }),
];

/** The plugin for `VK_EXT_validation_cache`. */
export const extValidationCache: Plugin<"VK_EXT_validation_cache"> = {
  name: "VK_EXT_validation_cache",
  requires: [vulkan],
  parts: [pipelines],
};
