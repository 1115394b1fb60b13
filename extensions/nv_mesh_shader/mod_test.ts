import assert from "node:assert/strict";
import { set } from "@vklint/core/testing";
import { COUNTED, drawing, INDIRECT, withoutMeshes } from "../ext_mesh_shader/_fixtures.ts";
import { failing, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvMeshShader } from "./mod.ts";

const [DIRECT, FROM_BUFFER, WITH_COUNT] = ["", "Indirect", "IndirectCount"].map((kind) =>
  `vkCmdDrawMeshTasks${kind}NV`
);
const device = {
  extensions: ["VK_NV_mesh_shader"],
  features: ["VkPhysicalDeviceMeshShaderFeaturesNV.meshShader", "multiDrawIndirect", "drawIndirectCount"],
  limits: { maxDrawMeshTasksCount: 4 },
};

Deno.test("NV mesh draws have a mesh pipeline, and commands of eight bytes", () => {
  assert.deepEqual(
    failing(nvMeshShader, device, [
      [[
        "vkCmdDrawMeshTasksIndirectCountNV-stage-06480",
        "vkCmdDrawMeshTasksIndirectNV-stage-06480",
        "vkCmdDrawMeshTasksNV-stage-06480",
        "vkCmdDrawMeshTasksNV-MeshNV-07080",
        "vkCmdDrawMeshTasksIndirectNV-MeshNV-07081",
        "vkCmdDrawMeshTasksIndirectCountNV-MeshNV-07082",
      ], withoutMeshes],
      ["vkCmdDrawMeshTasksNV-taskCount-02119 taskCount", set(DIRECT, { taskCount: 5 })],
      ...unless(
        "vkCmdDrawMeshTasksIndirectNV-drawCount-02146 stride",
        set(FROM_BUFFER, { stride: 8 }),
        set(FROM_BUFFER, { drawCount: 2, stride: 4 }),
      ),
      ["vkCmdDrawMeshTasksIndirectNV-drawCount-02156 buffer", set(FROM_BUFFER, { offset: 1020 })],
      ["vkCmdDrawMeshTasksIndirectNV-drawCount-02157 buffer", set(FROM_BUFFER, { drawCount: 2, stride: 1020 })],
      ["vkCmdDrawMeshTasksIndirectCountNV-stride-02182 stride", set(WITH_COUNT, { stride: 4 })],
      ["vkCmdDrawMeshTasksIndirectCountNV-maxDrawCount-02183 buffer", set(WITH_COUNT, { maxDrawCount: 65 })],
    ], drawing({ [DIRECT]: { taskCount: 4 } }, { [FROM_BUFFER]: INDIRECT }, { [WITH_COUNT]: COUNTED })),
    [],
  );
});
