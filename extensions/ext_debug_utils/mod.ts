/**
 * `VK_EXT_debug_utils`: object names and tags, labels and messengers. The names and labels that it follows appear in
 * the findings of every plugin.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { labels } from "./labels.ts";
import { messengers } from "./messengers.ts";
import { modelDevice } from "./model_device.ts";
import { names } from "./names.ts";

/** The plugin for `VK_EXT_debug_utils`. */
export const extDebugUtils: Plugin<"VK_EXT_debug_utils"> = {
  name: "VK_EXT_debug_utils",
  requires: [vulkan],
  parts: [names, labels, messengers, modelDevice],
};
