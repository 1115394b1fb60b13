/**
 * `VK_EXT_conditional_rendering`: draws and dispatches that a value in a buffer turns off.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { predicates } from "./predicates.ts";
import { scopes } from "./scopes.ts";

/** The plugin for `VK_EXT_conditional_rendering`. */
export const extConditionalRendering: Plugin<"VK_EXT_conditional_rendering"> = {
  name: "VK_EXT_conditional_rendering",
  requires: [vulkan],
  parts: [predicates, scopes],
};
