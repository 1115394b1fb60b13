/**
 * `VK_EXT_primitives_generated_query`: queries that count generated primitives.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";

/** The plugin for `VK_EXT_primitives_generated_query`. */
export const extPrimitivesGeneratedQuery: Plugin<"VK_EXT_primitives_generated_query"> = {
  name: "VK_EXT_primitives_generated_query",
  requires: [vulkan],
  parts: [drawingRules],
};
