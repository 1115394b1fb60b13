import assert from "node:assert/strict";
import { before, replace, set, without } from "@vklint/core/testing";
import { failing, info, protectedPool, stage, unless } from "../vulkan/pipelines/_fixtures.ts";
import { COUNTED, drawing, INDIRECT, withoutMeshes } from "./_fixtures.ts";
import { extMeshShader } from "./mod.ts";

const [DIRECT, FROM_BUFFER, WITH_COUNT] = ["", "Indirect", "IndirectCount"].map((kind) =>
  `vkCmdDrawMeshTasks${kind}EXT`
);
const device = {
  extensions: ["VK_EXT_mesh_shader", "VK_EXT_transform_feedback", "VK_EXT_primitives_generated_query"],
  features: [
    "VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader",
    "VkPhysicalDeviceMeshShaderFeaturesEXT.taskShader",
    "multiDrawIndirect",
    "drawIndirectCount",
    "transformFeedback",
    "primitivesGeneratedQuery",
    "pipelineStatisticsQuery",
  ],
  limits: {
    maxDrawIndirectCount: 4,
    maxMeshWorkGroupCount: [4, 5, 6],
    maxMeshWorkGroupTotalCount: 16,
    maxTaskWorkGroupCount: [1, 2, 3],
    maxTaskWorkGroupTotalCount: 4,
  },
};
const groups = (groupCountX, groupCountY, groupCountZ) => set(DIRECT, { groupCountX, groupCountY, groupCountZ });
const task = info({ "pStages[2]": stage("TASK") });
const query = (type, pipelineStatistics = 0) => [
  before("vkBeginCommandBuffer", {
    vkCreateQueryPool: {
      pCreateInfo: { queryType: `VK_QUERY_TYPE_${type}`, queryCount: 1, pipelineStatistics },
      pQueryPool: "queries",
    },
  }),
  before(DIRECT, { vkCmdBeginQuery: { queryPool: "queries" } }),
];

Deno.test("a mesh draw has a mesh pipeline, workgroups within limits, and no query of vertex work", () => {
  assert.deepEqual(
    failing(extMeshShader, device, [
      [["vkCmdDrawMeshTasksEXT-stage-06480", "vkCmdDrawMeshTasksEXT-MeshEXT-07087"], withoutMeshes],
      [[], groups(4, 4, 1)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07322 groupCountX", task, groups(2, 1, 1)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07323 groupCountY", task, groups(1, 3, 1)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07324 groupCountZ", task, groups(1, 1, 4)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07325", task, groups(1, 2, 3)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07326 groupCountX", groups(5, 1, 1)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07327 groupCountY", groups(1, 6, 1)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07328 groupCountZ", groups(1, 1, 7)],
      ["vkCmdDrawMeshTasksEXT-TaskEXT-07329", groups(3, 3, 2)],
      ["vkCmdDrawMeshTasksEXT-None-07074", ...query("TRANSFORM_FEEDBACK_STREAM_EXT")],
      ["vkCmdDrawMeshTasksEXT-None-07075", ...query("PRIMITIVES_GENERATED_EXT")],
      [
        "vkCmdDrawMeshTasksEXT-pipelineStatistics-07076",
        ...query("PIPELINE_STATISTICS", "VK_QUERY_PIPELINE_STATISTIC_CLIPPING_PRIMITIVES_BIT"),
      ],
      [[], ...query("PIPELINE_STATISTICS", "VK_QUERY_PIPELINE_STATISTIC_FRAGMENT_SHADER_INVOCATIONS_BIT")],
    ], drawing({ [DIRECT]: {} })),
    [],
  );
});

const usage = (name) => set(`vkCreateBuffer:${name}`, { "pCreateInfo.usage": "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT" });

Deno.test("an indirect mesh draw reads whole commands from a usable buffer", () => {
  assert.deepEqual(
    failing(extMeshShader, device, [
      [["vkCmdDrawMeshTasksIndirectEXT-stage-06480", "vkCmdDrawMeshTasksIndirectEXT-MeshEXT-07091"], withoutMeshes],
      ["vkCmdDrawMeshTasksIndirectEXT-buffer-02708 buffer", replace("vkBindBufferMemory:commands")],
      ["vkCmdDrawMeshTasksIndirectEXT-buffer-02709 buffer", usage("commands")],
      ["vkCmdDrawMeshTasksIndirectEXT-offset-02710 offset", set(FROM_BUFFER, { offset: 2 })],
      ["vkCmdDrawMeshTasksIndirectEXT-commandBuffer-02711 commandBuffer", ...protectedPool],
      [
        "vkCmdDrawMeshTasksIndirectEXT-drawCount-02718 drawCount",
        set(FROM_BUFFER, { drawCount: 2, stride: 12 }),
        without("multiDrawIndirect"),
      ],
      ["vkCmdDrawMeshTasksIndirectEXT-drawCount-02719 drawCount", set(FROM_BUFFER, { drawCount: 5, stride: 12 })],
      ["vkCmdDrawMeshTasksIndirectEXT-drawCount-07088 stride", set(FROM_BUFFER, { drawCount: 2, stride: 8 })],
      ...unless(
        "vkCmdDrawMeshTasksIndirectEXT-drawCount-07089 buffer",
        set(FROM_BUFFER, { offset: 1012 }),
        set(FROM_BUFFER, { offset: 1016 }),
      ),
      ["vkCmdDrawMeshTasksIndirectEXT-drawCount-07090 buffer", set(FROM_BUFFER, { drawCount: 2, stride: 1016 })],
    ], drawing({ [FROM_BUFFER]: INDIRECT })),
    [],
  );
});

Deno.test("a counted mesh draw also reads its count from a usable buffer", () => {
  assert.deepEqual(
    failing(extMeshShader, device, [
      [
        ["vkCmdDrawMeshTasksIndirectCountEXT-stage-06480", "vkCmdDrawMeshTasksIndirectCountEXT-MeshEXT-07100"],
        withoutMeshes,
      ],
      ["vkCmdDrawMeshTasksIndirectCountEXT-countBuffer-02714 countBuffer", replace("vkBindBufferMemory:count")],
      ["vkCmdDrawMeshTasksIndirectCountEXT-countBuffer-02715 countBuffer", usage("count")],
      [
        "vkCmdDrawMeshTasksIndirectCountEXT-countBufferOffset-02716 countBufferOffset",
        set(WITH_COUNT, { countBufferOffset: 2 }),
      ],
      [
        "vkCmdDrawMeshTasksIndirectCountEXT-countBufferOffset-04129 countBufferOffset",
        set(WITH_COUNT, { countBufferOffset: 1024 }),
      ],
      ["vkCmdDrawMeshTasksIndirectCountEXT-None-04445", without("drawIndirectCount")],
      ["vkCmdDrawMeshTasksIndirectCountEXT-stride-07096 stride", set(WITH_COUNT, { stride: 14 })],
      ["vkCmdDrawMeshTasksIndirectCountEXT-maxDrawCount-07097 buffer", set(WITH_COUNT, { maxDrawCount: 65 })],
    ], drawing({ [WITH_COUNT]: COUNTED })),
    [],
  );
});

const range = { address: 0x1000, size: 16, stride: 16 };

Deno.test("mesh draws from addresses are unprotected, and counted only with the feature", () => {
  assert.deepEqual(
    failing(
      extMeshShader,
      {
        ...device,
        extensions: [...device.extensions, "VK_KHR_device_address_commands"],
        features: [...device.features, "deviceAddressCommands"],
      },
      [
        [[
          "vkCmdDrawMeshTasksIndirect2EXT-commandBuffer-13067 commandBuffer",
          "vkCmdDrawMeshTasksIndirectCount2EXT-commandBuffer-13068 commandBuffer",
        ], ...protectedPool],
        ["vkCmdDrawMeshTasksIndirectCount2EXT-drawIndirectCount-13069", without("drawIndirectCount")],
      ],
      drawing({ vkCmdDrawMeshTasksIndirect2EXT: { pInfo: { addressRange: range } } }, {
        vkCmdDrawMeshTasksIndirectCount2EXT: {
          pInfo: { addressRange: range, countAddressRange: { address: 0x2000, size: 4 } },
        },
      }),
    ),
    [],
  );
});
