/**
 * `VK_ARM_render_pass_striped`: rendering an instance stripe by stripe.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";
import { semaphores } from "./semaphores.ts";

/** The plugin for `VK_ARM_render_pass_striped`. */
export const armRenderPassStriped: Plugin<"VK_ARM_render_pass_striped"> = {
  name: "VK_ARM_render_pass_striped",
  requires: [vulkan],
  parts: [semaphores, renderPassRules],
};
