import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { failing, info, rendering, stage, states, unless, withViews } from "../vulkan/pipelines/_fixtures.ts";
import { MESH_PIPELINE } from "./_fixtures.ts";
import { extMeshShader } from "./mod.ts";

const [MESH, TASK] = ["meshShader", "taskShader"].map((name) => `VkPhysicalDeviceMeshShaderFeaturesEXT.${name}`);
const device = {
  extensions: ["VK_EXT_mesh_shader", "VK_EXT_vertex_input_dynamic_state"],
  features: [MESH, "multiview", "multiviewMeshShader", "dynamicRendering"],
  limits: { "VkPhysicalDeviceMeshShaderPropertiesEXT.maxMeshMultiviewViewCount": 2 },
};

Deno.test("a mesh pipeline has no part of the vertex pipeline, and views that the device can render", () => {
  assert.deepEqual(
    failing(extMeshShader, device, [
      [[], info({ pVertexInputState: { flags: 1 }, pInputAssemblyState: { topology: 99 } })],
      ["VkPipelineShaderStageCreateInfo-stage-02091 .pStages[0].stage", without(MESH)],
      ...unless(
        "VkPipelineShaderStageCreateInfo-stage-02092 .pStages[2].stage",
        features(TASK),
        info({ "pStages[2]": stage("TASK") }),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pStages-02095 .pStages[2].stage",
        features("geometryShader"),
        info({ "pStages[2]": stage("GEOMETRY") }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07065 .pDynamicState->pDynamicStates[0]",
        states("PRIMITIVE_TOPOLOGY"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07066 .pDynamicState->pDynamicStates[0]",
        states("PRIMITIVE_RESTART_ENABLE"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07067 .pDynamicState->pDynamicStates[0]",
        states("VERTEX_INPUT_EXT"),
      ],
      ["VkGraphicsPipelineCreateInfo-renderPass-07064 .pStages[0].stage", withViews(3), without("multiviewMeshShader")],
      ...unless("VkGraphicsPipelineCreateInfo-renderPass-12325 .pStages[0].stage", withViews(3), withViews(4)),
      [
        "VkGraphicsPipelineCreateInfo-renderPass-07720 .pStages[0].stage",
        info(rendering({ viewMask: 3 })),
        without("multiviewMeshShader"),
      ],
      ["VkGraphicsPipelineCreateInfo-renderPass-12326 .pStages[0].stage", info(rendering({ viewMask: 4 }))],
    ], [MESH_PIPELINE]),
    [],
  );
});
