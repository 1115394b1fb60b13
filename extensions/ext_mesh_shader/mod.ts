/**
 * `VK_EXT_mesh_shader`: pipelines of task and mesh shaders, and their draws.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { drawingRules } from "./drawing.ts";
import { draws } from "./draws.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_EXT_mesh_shader`. */
export const extMeshShader: Plugin<"VK_EXT_mesh_shader"> = {
  name: "VK_EXT_mesh_shader",
  requires: [vulkan],
  parts: [pipelines, draws, drawingRules],
};
