import { repeat, replace, set } from "@vklint/core/testing";
import { queryPool, submit } from "../khr_acceleration_structure/_fixtures.ts";
import { RAY_PIPELINE } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  computePipeline,
  pipelineObjects,
  protectedPool,
} from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor, extensions } from "../vulkan/resources/_case_fixtures.ts";
import { createBuffer } from "../vulkan/resources/_fixtures.ts";
import { BIND, boundStructure, INFO, MAKE, nvDevice, requirements, resources, TRIANGLE } from "./_fixtures.ts";
import { nvRayTracing } from "./mod.ts";

const BUILD = "vkCmdBuildAccelerationStructureNV";
const suite = { plugins: [nvRayTracing], device: nvDevice };
const oneBuild = [
  resources,
  boundStructure("other", 1024),
  boundStructure("structure", 0),
  requirements("structure", 1, 512),
  requirements("structure", 2, 256),
  beginCommands,
  { [BUILD]: { pInfo: INFO, dst: "structure", scratch: "data" } },
];
const withFlags = (flags) => [set(MAKE, { "pCreateInfo.info.flags": flags }), set(BUILD, { "pInfo.flags": flags })];
const overlapping = set(`${BIND}:other`, { "pBindInfos[0].memoryOffset": 768 });

Deno.test("an NV build fits its structure and scratch buffer", () => {
  const building = (args) => set(BUILD, args);
  const triangles = editor(BUILD, "pInfo.pGeometries[0].geometry.triangles");
  const update = building({ update: true, src: "structure" });
  assertCases({
    ...suite,
    valid: oneBuild,
    cases: [
      [[
        "vkCmdBuildAccelerationStructureNV-geometryCount-02241 pInfo->geometryCount",
        "VkAccelerationStructureInfoNV-geometryCount-02422 pInfo->geometryCount",
        "vkCmdBuildAccelerationStructureNV-dst-02488 dst",
      ], building({ "pInfo.pGeometries": [TRIANGLE, TRIANGLE, TRIANGLE] })],
      ["vkCmdBuildAccelerationStructureNV-dst-02488 dst", building({ "pInfo.flags": 0 })],
      ["vkCmdBuildAccelerationStructureNV-dst-02488 dst", triangles({ vertexCount: 4 })],
      [
        "VkGeometryTrianglesNV-indexData-02435 pInfo->pGeometries[0].geometry.triangles.indexData",
        triangles({ indexData: null }),
      ],
      ["vkCmdBuildAccelerationStructureNV-update-02489 src", building({ update: true })],
      ["vkCmdBuildAccelerationStructureNV-update-02490 src", update, ...withFlags(0)],
      ["vkCmdBuildAccelerationStructureNV-update-02491 scratch", building({ scratchOffset: 768 })],
      [[], update, building({ scratchOffset: 768 })],
      ["vkCmdBuildAccelerationStructureNV-update-02492 scratch", update, building({ scratchOffset: 769 })],
      [[
        "vkCmdBuildAccelerationStructureNV-scratch-03522 scratch",
        "VkAccelerationStructureInfoNV-scratch-02781 scratch",
      ], building({ scratch: "plain" })],
      [[
        "vkCmdBuildAccelerationStructureNV-instanceData-03523 instanceData",
        "VkAccelerationStructureInfoNV-instanceData-02782 instanceData",
      ], building({ instanceData: "plain" })],
      ["vkCmdBuildAccelerationStructureNV-update-03526 dst", building({ update: true, src: "other" }), overlapping],
      ["vkCmdBuildAccelerationStructureNV-dst-07787 dst", replace(BIND)],
    ],
  });
});

Deno.test("NV copies and queries read structures that were bound and built for them", () => {
  const COPY = "vkCmdCopyAccelerationStructureNV";
  const WRITE = "vkCmdWriteAccelerationStructuresPropertiesNV";
  const COMPACTED = "VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV";
  const occlusionPool = set("vkCreateQueryPool", { "pCreateInfo.queryType": "VK_QUERY_TYPE_OCCLUSION" });
  assertCases({
    ...suite,
    valid: [
      oneBuild,
      queryPool(COMPACTED),
      { [WRITE]: { pAccelerationStructures: ["structure"], queryType: COMPACTED, queryPool: "queries" } },
      { [COPY]: { src: "structure", dst: "other", mode: 1 } },
      submit,
    ],
    cases: [
      [
        "vkCmdCopyAccelerationStructureNV-mode-03410 mode",
        set(COPY, { mode: 2 }),
        extensions("VK_KHR_deferred_host_operations", "VK_KHR_acceleration_structure"),
      ],
      [[
        "vkCmdCopyAccelerationStructureNV-src-03411 src",
        "vkCmdWriteAccelerationStructuresPropertiesNV-pAccelerationStructures-06215 pAccelerationStructures[0]",
      ], ...withFlags(0)],
      [[
        "vkCmdBuildAccelerationStructureNV-dst-07787 dst",
        "vkCmdWriteAccelerationStructuresPropertiesNV-accelerationStructure-03757 pAccelerationStructures[0]",
        "vkCmdCopyAccelerationStructureNV-buffer-03718 src",
      ], replace(BIND)],
      ["vkCmdCopyAccelerationStructureNV-buffer-03719 dst", replace(`${BIND}:other`)],
      ["vkCmdCopyAccelerationStructureNV-dst-07791 dst", overlapping],
      ["vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03755 queryPool", occlusionPool],
      [
        "vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03756 pSubmits[0].pCommandBuffers[0]",
        replace("vkCmdResetQueryPool"),
      ],
      [
        "vkCmdWriteAccelerationStructuresPropertiesNV-queryType-06216 queryType",
        occlusionPool,
        set(WRITE, { queryType: "VK_QUERY_TYPE_OCCLUSION" }),
      ],
      [
        "vkCmdWriteAccelerationStructuresPropertiesNV-pAccelerationStructures-11685 pSubmits[0].pCommandBuffers[0]",
        replace(BUILD),
      ],
    ],
  });
});

Deno.test("NV rays are traced with sound tables, from a pipeline that is compiled once", () => {
  const TRACE = "vkCmdTraceRaysNV";
  const COMPILE = "vkCompileDeferredNV";
  const tables = ["raygen", "miss", "hit", "callable"].map((name) => [`${name}ShaderBindingTableBuffer`, "data"]);
  const tracing = (args) => set(TRACE, args);
  assertCases({
    ...suite,
    valid: [
      resources,
      createBuffer("unbound", { usage: 0x400 }),
      pipelineObjects,
      computePipeline("compute"),
      {
        vkCreateRayTracingPipelinesNV: {
          pCreateInfos: [{ ...RAY_PIPELINE, flags: "VK_PIPELINE_CREATE_DEFER_COMPILE_BIT_NV" }],
          pPipelines: ["rays"],
        },
      },
      { [COMPILE]: { pipeline: "rays" } },
      beginCommands,
      bindPipeline("rays", "RAY_TRACING_KHR"),
      { [TRACE]: { ...Object.fromEntries(tables), width: 8, height: 4, depth: 2 } },
    ],
    cases: [
      [
        ["vkCompileDeferredNV-pipeline-04621 pipeline", "vkCompileDeferredNV-pipeline-02237 pipeline"],
        set(COMPILE, { pipeline: "compute" }),
      ],
      ["vkCompileDeferredNV-shader-02238 shader", repeat(COMPILE)],
      [[
        "vkCmdBindPipeline-pipelineBindPoint-06721 commandBuffer",
        "vkCmdTraceRaysNV-commandBuffer-04624 commandBuffer",
      ], ...protectedPool],
      [
        "vkCmdTraceRaysNV-raygenShaderBindingTableBuffer-04042 raygenShaderBindingTableBuffer",
        tracing({ raygenShaderBindingTableBuffer: "unbound" }),
      ],
      [
        "vkCmdTraceRaysNV-raygenShaderBindingOffset-02455 raygenShaderBindingOffset",
        tracing({ raygenShaderBindingOffset: 1024 }),
      ],
      [
        "vkCmdTraceRaysNV-raygenShaderBindingOffset-02456 raygenShaderBindingOffset",
        tracing({ raygenShaderBindingOffset: 32 }),
      ],
      [
        "vkCmdTraceRaysNV-missShaderBindingTableBuffer-04043 missShaderBindingTableBuffer",
        tracing({ missShaderBindingTableBuffer: "unbound" }),
      ],
      [
        "vkCmdTraceRaysNV-missShaderBindingOffset-02457 missShaderBindingOffset",
        tracing({ missShaderBindingOffset: 1024 }),
      ],
      [
        "vkCmdTraceRaysNV-missShaderBindingOffset-02458 missShaderBindingOffset",
        tracing({ missShaderBindingOffset: 32 }),
      ],
      [
        "vkCmdTraceRaysNV-missShaderBindingStride-02463 missShaderBindingStride",
        tracing({ missShaderBindingStride: 8 }),
      ],
      [
        "vkCmdTraceRaysNV-missShaderBindingStride-02466 missShaderBindingStride",
        tracing({ missShaderBindingStride: 80 }),
      ],
      [
        "vkCmdTraceRaysNV-hitShaderBindingTableBuffer-04044 hitShaderBindingTableBuffer",
        tracing({ hitShaderBindingTableBuffer: "unbound" }),
      ],
      [
        "vkCmdTraceRaysNV-hitShaderBindingOffset-02459 hitShaderBindingOffset",
        tracing({ hitShaderBindingOffset: 1024 }),
      ],
      ["vkCmdTraceRaysNV-hitShaderBindingOffset-02460 hitShaderBindingOffset", tracing({ hitShaderBindingOffset: 32 })],
      ["vkCmdTraceRaysNV-hitShaderBindingStride-02464 hitShaderBindingStride", tracing({ hitShaderBindingStride: 8 })],
      ["vkCmdTraceRaysNV-hitShaderBindingStride-02467 hitShaderBindingStride", tracing({ hitShaderBindingStride: 80 })],
      [
        "vkCmdTraceRaysNV-callableShaderBindingTableBuffer-04045 callableShaderBindingTableBuffer",
        tracing({ callableShaderBindingTableBuffer: "unbound" }),
      ],
      [
        "vkCmdTraceRaysNV-callableShaderBindingOffset-02461 callableShaderBindingOffset",
        tracing({ callableShaderBindingOffset: 1024 }),
      ],
      [
        "vkCmdTraceRaysNV-callableShaderBindingOffset-02462 callableShaderBindingOffset",
        tracing({ callableShaderBindingOffset: 32 }),
      ],
      [
        "vkCmdTraceRaysNV-callableShaderBindingStride-02465 callableShaderBindingStride",
        tracing({ callableShaderBindingStride: 8 }),
      ],
      [
        "vkCmdTraceRaysNV-callableShaderBindingStride-02468 callableShaderBindingStride",
        tracing({ callableShaderBindingStride: 80 }),
      ],
      ["vkCmdTraceRaysNV-width-02469 width", tracing({ width: 9 })],
      ["vkCmdTraceRaysNV-height-02470 height", tracing({ height: 5 })],
      ["vkCmdTraceRaysNV-depth-02471 depth", tracing({ depth: 3 })],
    ],
  });
});
