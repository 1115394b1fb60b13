/**
 * `VK_NV_mesh_shader`: the first form of mesh draws. The rules of its pipelines are those of the EXT plugin.
 *
 * @module
 */
import { atMost, type Parts, type Plugin, rules, undecidable } from "@vklint/core";
import { meshStateRules } from "../ext_mesh_shader/draws.ts";
import { extMeshShader } from "../ext_mesh_shader/mod.ts";
import { countedChecks, IN_GPU_MEMORY, indirectChecks } from "../vulkan/drawing/indirect.ts";
import { vulkan } from "../vulkan/mod.ts";

const COMMAND_SIZE = 8;

const draws: Parts = [
  meshStateRules(
    ["vkCmdDrawMeshTasksNV", "vkCmdDrawMeshTasksIndirectNV", "vkCmdDrawMeshTasksIndirectCountNV"],
    ["MeshNV-07080", "MeshNV-07081", "MeshNV-07082"],
  ),
  rules("vkCmdDrawMeshTasksNV", { "taskCount-02119": atMost("taskCount", "maxDrawMeshTasksCount") }),
  rules(
    "vkCmdDrawMeshTasksIndirectNV",
    indirectChecks(COMMAND_SIZE, { stride: "drawCount-02146", one: "drawCount-02156", several: "drawCount-02157" }),
  ),
  rules(
    "vkCmdDrawMeshTasksIndirectCountNV",
    countedChecks(COMMAND_SIZE, { stride: "stride-02182", most: "maxDrawCount-02183" }),
  ),
  undecidable("vkCmdDrawMeshTasksIndirectCountNV", { "countBuffer-02717": IN_GPU_MEMORY }),
  undecidable("VkDrawMeshTasksIndirectCommandNV", { "taskCount-02175": IN_GPU_MEMORY }),
];

/** The plugin for `VK_NV_mesh_shader`. */
export const nvMeshShader: Plugin<"VK_NV_mesh_shader"> = {
  name: "VK_NV_mesh_shader",
  requires: [vulkan, extMeshShader],
  parts: [draws],
};
