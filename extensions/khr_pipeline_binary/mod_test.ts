import assert from "node:assert/strict";
import { after, append, mismatches, repeat, replace, set, withDevice } from "@vklint/core/testing";
import { computePipeline, graphicsPipeline, pipelineObjects, stage } from "../vulkan/pipelines/_fixtures.ts";
import { createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { khrPipelineBinary } from "./mod.ts";

const CREATE = "vkCreatePipelineBinariesKHR";
const RELEASE = "vkReleaseCapturedPipelineDataKHR";
const COMPUTE = "vkCreateComputePipelines";
const suite = {
  plugins: [khrPipelineBinary],
  device: {
    extensions: ["VK_KHR_pipeline_binary"],
    features: ["pipelineBinaries", "maintenance5", "pipelineCreationCacheControl"],
    limits: { pipelineBinaryInternalCache: true, pipelineBinaryInternalCacheControl: true },
  },
};
const flags = (name) => ({ sType: "VkPipelineCreateFlags2CreateInfo", flags: `VK_PIPELINE_CREATE_2_${name}` });
const capture = flags("CAPTURE_DATA_BIT_KHR");
const given = (...pPipelineBinaries) => ({ sType: "VkPipelineBinaryInfoKHR", pPipelineBinaries });
const makeBinaries = (pCreateInfo, ...pPipelineBinaries) => ({
  [CREATE]: { pCreateInfo, pBinaries: { pPipelineBinaries } },
});
const captured = [
  pipelineObjects,
  computePipeline("first", { pNext: capture }),
  makeBinaries({ pipeline: "first" }, "a", "b"),
];
const data = { pPipelineBinaryKeys: [{ keySize: 1, key: [7] }], pPipelineBinaryData: [{ pData: [1, 2] }] };
const pAllocator = { pfnAllocation: 1, pfnReallocation: 2, pfnFree: 3 };

Deno.test("captured data lasts from a pipeline's creation to its release", () => {
  const uncaptured = set(COMPUTE, { "pCreateInfos[0].pNext": null });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [captured, { [RELEASE]: { pInfo: { pipeline: "first" } } }, { vkDestroyPipeline: { pipeline: "first" } }],
      cases: [
        [[], replace(RELEASE)],
        [[], set(COMPUTE, { pAllocator }), set(RELEASE, { pAllocator }), set("vkDestroyPipeline", { pAllocator })],
        ["VkPipelineBinaryCreateInfoKHR-pipeline-09607 pCreateInfo->pipeline", uncaptured, replace(RELEASE)],
        [
          "VkPipelineBinaryCreateInfoKHR-pipeline-09608 pCreateInfo->pipeline",
          after(RELEASE, makeBinaries({ pipeline: "first" }, "c")),
        ],
        ["VkReleaseCapturedPipelineDataInfoKHR-pipeline-09613 pInfo->pipeline", uncaptured, replace(CREATE)],
        ["VkReleaseCapturedPipelineDataInfoKHR-pipeline-09618 pInfo->pipeline", repeat(RELEASE)],
        [
          `${RELEASE}-pipeline-09611 pAllocator`,
          set(COMPUTE, { pAllocator }),
          set("vkDestroyPipeline", { pAllocator }),
        ],
        [`${RELEASE}-pipeline-09612 pAllocator`, set(RELEASE, { pAllocator })],
      ],
    }),
    [],
  );
});

Deno.test("binaries have exactly one source, and a create info stands for a pipeline", () => {
  const pPipelineCreateInfo = {
    pNext: { sType: "VkComputePipelineCreateInfo", stage: stage("COMPUTE"), layout: "layout" },
  };
  const control = { sType: "VkDevicePipelineBinaryInternalCacheControlKHR", disableInternalCache: true };
  const noCache = set("vkCreateDevice", { "pCreateInfo.pNext[9]": control });
  const link = "pPipelineCreateInfo->pNext<VkPipelineBinaryInfoKHR>.binaryCount";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        captured,
        { vkGetPipelineKeyKHR: { pPipelineKey: {} } },
        { vkGetPipelineKeyKHR: { pPipelineCreateInfo, pPipelineKey: {} } },
        makeBinaries({ pKeysAndDataInfo: data }, "restored"),
        makeBinaries({ pPipelineCreateInfo }, "cached"),
      ],
      cases: [
        [[], noCache, replace(CREATE)],
        [[], set("vkGetPipelineKeyKHR", { "pPipelineCreateInfo.pNext.pNext": given() })],
        [
          `${control.sType}-disableInternalCache-09602 pCreateInfo->pNext<${control.sType}>.disableInternalCache`,
          noCache,
          replace(CREATE),
          withDevice({ limits: { pipelineBinaryInternalCacheControl: false } }),
        ],
        [
          "VkPipelineCreateInfoKHR-pNext-09604 pPipelineCreateInfo->pNext",
          set("vkGetPipelineKeyKHR", { pPipelineCreateInfo: {} }),
        ],
        [
          "VkPipelineCreateInfoKHR-pNext-09604 pCreateInfo->pPipelineCreateInfo->pNext",
          set(CREATE, { "pCreateInfo.pPipelineCreateInfo.pNext": capture }),
        ],
        [
          `vkGetPipelineKeyKHR-pNext-09605 ${link}`,
          set("vkGetPipelineKeyKHR", { "pPipelineCreateInfo.pNext.pNext": given("a") }),
        ],
        [
          `VkPipelineBinaryCreateInfoKHR-pPipelineCreateInfo-09606 pCreateInfo->${link}`,
          set(CREATE, { "pCreateInfo.pPipelineCreateInfo.pNext.pNext": given("a") }),
        ],
        [
          "VkPipelineBinaryCreateInfoKHR-pipelineBinaryInternalCache-09609 pCreateInfo->pPipelineCreateInfo",
          withDevice({ limits: { pipelineBinaryInternalCache: false } }),
        ],
        ["VkPipelineBinaryCreateInfoKHR-device-09610 pCreateInfo->pPipelineCreateInfo", noCache],
        ["VkPipelineBinaryCreateInfoKHR-pKeysAndDataInfo-09619 pCreateInfo", set(CREATE, { pCreateInfo: {} })],
        [
          "VkPipelineBinaryCreateInfoKHR-pKeysAndDataInfo-09619 pCreateInfo",
          set(CREATE, { "pCreateInfo.pipeline": "first" }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a pipeline takes all of its binaries in order, and no cache", () => {
  const chain = (...links) => set(COMPUTE, { "pCreateInfos[0].pNext": links });
  const feedback = (flags) =>
    chain(given("a", "b"), { sType: "VkPipelineCreationFeedbackCreateInfo", pPipelineCreationFeedback: { flags } });
  const cache = { pipelineCache: "cache" };
  const LIST = "VkPipelineBinaryInfoKHR-binaryCount-09603 pCreateInfos[0].pNext<VkPipelineBinaryInfoKHR>";
  const FEEDBACK = "pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pPipelineCreationFeedback->flags";
  const rayTracing = (pNext) =>
    append({
      vkCreateRayTracingPipelinesNV: {
        pCreateInfos: [{
          pNext,
          pStages: [stage("COMPUTE", { stage: "VK_SHADER_STAGE_RAYGEN_BIT_KHR" })],
          pGroups: [{ closestHitShader: 0xffffffff, anyHitShader: 0xffffffff, intersectionShader: 0xffffffff }],
          layout: "layout",
        }],
        pPipelines: ["rays"],
      },
    });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        { vkCreatePipelineCache: { pCreateInfo: {}, pPipelineCache: "cache" } },
        captured,
        makeBinaries({ pKeysAndDataInfo: data }, "restored"),
        computePipeline("second", { pNext: given("a", "b"), stage: stage("COMPUTE", { module: null }) }),
      ],
      cases: [
        [[], chain(given("b", "restored"))],
        [[], chain(given("a")), set(`${CREATE}#0`, { return: "VK_INCOMPLETE" })],
        [[], chain(given("a")), set(COMPUTE, { "pCreateInfos[0].stage.pName": "other" })],
        [[], chain(given()), set(COMPUTE, { ...cache, "pCreateInfos[0].stage.module": "shader" })],
        [[], chain(given("a", "a"))],
        [[], feedback(0x7)],
        [`${LIST}.binaryCount`, chain(given("a"))],
        [`${LIST}.pPipelineBinaries[1]`, chain(given("b", "a"))],
        [
          `${LIST}.pPipelineBinaries`,
          replace(COMPUTE, createRenderPass(), graphicsPipeline("second", { pNext: given("a", "b") })),
        ],
        [`${COMPUTE}-pNext-09616 pipelineCache`, set(COMPUTE, cache)],
        [`${COMPUTE}-pNext-09617 pipelineCache`, set(`${COMPUTE}#0`, cache)],
        [`${COMPUTE}-binaryCount-09620 ${FEEDBACK}`, feedback(0x2)],
        [`${COMPUTE}-binaryCount-09621 ${FEEDBACK}`, feedback(0x4)],
        [
          `${COMPUTE}-binaryCount-09622 pCreateInfos[0]`,
          chain(given("a", "b"), flags("FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT")),
        ],
        [`${COMPUTE}-binaryCount-09622 pCreateInfos[0]`, set(COMPUTE, { "pCreateInfos[0].flags": 0x100 })],
        [[], withDevice({ extensions: ["VK_KHR_get_memory_requirements2", "VK_NV_ray_tracing"] }), rayTracing(null)],
        [
          "vkCreateRayTracingPipelinesNV-pNext-10150 pCreateInfos[0]",
          withDevice({ extensions: ["VK_NV_ray_tracing"] }),
          rayTracing(capture),
        ],
        [
          [
            "vkCreateRayTracingPipelinesNV-pNext-10150 pCreateInfos[0]",
            "vkCreateRayTracingPipelinesNV-pNext-09617 pipelineCache",
          ],
          withDevice({ extensions: ["VK_NV_ray_tracing"] }),
          rayTracing(capture),
          set("vkCreateRayTracingPipelinesNV", cache),
        ],
      ],
    }),
    [],
  );
});
