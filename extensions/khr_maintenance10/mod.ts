/**
 * `VK_KHR_maintenance10`: small additions, such as control over sRGB resolves.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { copyRules } from "./copies.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_KHR_maintenance10`. */
export const khrMaintenance10: Plugin<"VK_KHR_maintenance10"> = {
  name: "VK_KHR_maintenance10",
  requires: [vulkan],
  parts: [copyRules, renderPassRules],
};
