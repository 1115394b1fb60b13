import assert from "node:assert/strict";
import { before, set, withDevice, without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { CODE, computePipeline, failing, graphicsPipeline, info, stage, TESSELLATION, unless } from "./_fixtures.ts";

const module = (members) => set("vkCreateShaderModule", { pCreateInfo: { ...CODE, ...members } });
const compute = (members) => info({ stage: stage("COMPUTE", members) }, "vkCreateComputePipelines");
const size = (requiredSubgroupSize) => ({
  pNext: { sType: "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo", requiredSubgroupSize },
});
const VARYING = { flags: "VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT" };
const FULL = { flags: "VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT" };
const inline = { module: null, pNext: { sType: "VkShaderModuleCreateInfo", ...CODE } };
const entries = (...pMapEntries) => compute({ pSpecializationInfo: { pMapEntries, pData: Array(8).fill(0) } });
const fromBinaries = [
  before("vkCreateComputePipelines", {
    vkCreatePipelineBinariesKHR: { pCreateInfo: {}, pBinaries: { pPipelineBinaries: ["binary"] } },
  }),
  info({ pNext: { sType: "VkPipelineBinaryInfoKHR", pPipelineBinaries: ["binary"] } }, "vkCreateComputePipelines"),
  withDevice({ extensions: ["VK_KHR_pipeline_binary"], features: ["pipelineBinaries"] }),
];
const both = [computePipeline(), graphicsPipeline()];

Deno.test("a shader module holds whole words of SPIR-V", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ["VkShaderModuleCreateInfo-codeSize-01085 pCreateInfo->codeSize", module({ codeSize: 0 })],
      ["VkShaderModuleCreateInfo-codeSize-08735 pCreateInfo->codeSize", module({ codeSize: 19 })],
      ...unless(
        "VkShaderModuleCreateInfo-pCode-07912 pCreateInfo->pCode",
        withDevice({ extensions: ["VK_NV_glsl_shader"] }),
        module({ pCode: [0x72657623, 0, 0, 0, 0] }),
      ),
      [[], module({ pCode: "[Binary data]" })],
      [
        "vkCreateShaderModule-pCreateInfo-06904 pCreateInfo->pNext",
        module({ pNext: { sType: "VkPipelineRobustnessCreateInfo" } }),
      ],
    ]),
    [],
  );
});

Deno.test("a stage is one enabled stage with code from one source", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ...unless(
        "VkPipelineShaderStageCreateInfo-stage-00704 .pStages[2].stage",
        features("geometryShader"),
        info({ "pStages[2]": stage("GEOMETRY") }),
      ),
      [[
        "VkPipelineShaderStageCreateInfo-stage-00705 .pStages[1].stage",
        "VkPipelineShaderStageCreateInfo-stage-00705 .pStages[2].stage",
        "VkPipelineInputAssemblyStateCreateInfo-topology-00430 .pInputAssemblyState->topology",
      ], info(TESSELLATION)],
      [
        "VkPipelineShaderStageCreateInfo-clustercullingShader-07813 .pStages[2].stage",
        withDevice({ extensions: ["VK_HUAWEI_cluster_culling_shader"] }),
        info({ "pStages[2]": stage("", { stage: "VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI" }) }),
      ],
      [
        "VkPipelineShaderStageCreateInfo-stage-00706 .pStages[1].stage",
        info({ "pStages[1].stage": "VK_SHADER_STAGE_ALL_GRAPHICS" }),
      ],
      ...unless("VkPipelineShaderStageCreateInfo-stage-08771 .stage.module", features("maintenance5"), compute(inline)),
      [
        "VkPipelineShaderStageCreateInfo-stage-06845 .stage.module",
        features("maintenance5"),
        compute({ module: null }),
      ],
      [[], compute({ module: "never made" }), ...fromBinaries],
      [[], compute({ module: null }), ...fromBinaries],
    ], both),
    [],
  );
});

Deno.test("subgroup sizes must be ones that the device can give to the stage", () => {
  assert.deepEqual(
    failing(vulkan, {
      features: ["subgroupSizeControl", "computeFullSubgroups"],
      limits: { minSubgroupSize: 8, maxSubgroupSize: 32, requiredSubgroupSizeStages: "VK_SHADER_STAGE_COMPUTE_BIT" },
    }, [
      [[], compute({ ...FULL, ...size(32) })],
      ["VkPipelineShaderStageCreateInfo-flags-02784 .stage.flags", compute(VARYING), without("subgroupSizeControl")],
      ["VkPipelineShaderStageCreateInfo-flags-02785 .stage.flags", compute(FULL), without("computeFullSubgroups")],
      ["VkPipelineShaderStageCreateInfo-flags-08988 .pStages[0].flags", info({ "pStages[0]": stage("VERTEX", FULL) })],
      ["VkPipelineShaderStageCreateInfo-pNext-02754 .stage.flags", compute({ ...VARYING, ...size(8) })],
      ["VkPipelineShaderStageCreateInfo-pNext-02755 .stage.pNext", compute(size(8)), without("subgroupSizeControl")],
      [
        "VkPipelineShaderStageCreateInfo-pNext-02755 .pStages[0].stage",
        info({ "pStages[0]": stage("VERTEX", size(8)) }),
      ],
      [
        "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02760 .stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize",
        compute(size(12)),
      ],
      [
        "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02761 .stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize",
        compute(size(4)),
      ],
      [
        "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02762 .stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize",
        compute(size(64)),
      ],
    ], both),
    [],
  );
});

Deno.test("specialization entries are distinct and lie inside the data", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      [[], entries({ size: 4 }, { constantID: 1, offset: 4, size: 4 })],
      [
        "VkSpecializationInfo-offset-00773 .stage.pSpecializationInfo->pMapEntries[0].offset",
        entries({ offset: 8, size: 4 }),
      ],
      [
        "VkSpecializationInfo-pMapEntries-00774 .stage.pSpecializationInfo->pMapEntries[0].size",
        entries({ offset: 6, size: 4 }),
      ],
      [
        "VkSpecializationInfo-constantID-04911 .stage.pSpecializationInfo->pMapEntries[1].constantID",
        entries({ size: 4 }, { offset: 4, size: 4 }),
      ],
    ], both),
    [],
  );
});
