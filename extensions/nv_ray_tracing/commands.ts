// Building, copying, querying and tracing.
import {
  add,
  alignedTo,
  atMost,
  type Check,
  type Commands,
  objectState,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  undecidable,
  vk,
  type VkAccelerationStructureInfoNV,
  type VkAccelerationStructureNV,
} from "@vklint/core";
import { isRayPipeline } from "../khr_ray_tracing_pipeline/group_queries.ts";
import { AABBS, modeIn } from "../vulkan/acceleration_structures/checks.ts";
import { checkBuiltWith, construct, constructedBySubmit } from "../vulkan/acceleration_structures/construction.ts";
import { eachQueried, poolOfQueryType, queryTypeIn } from "../vulkan/acceleration_structures/property_queries.ts";
import { overlap } from "../vulkan/acceleration_structures/spans.ts";
import { needsBoundMemory } from "../vulkan/memory/binding.ts";
import { createFlags } from "../vulkan/pipelines/description.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";
import { checkBound, offsetInside, requirementsOf, spanOf } from "./structures.ts";

type Build = Commands["vkCmdBuildAccelerationStructureNV"];

const LIST = "pAccelerationStructures";
const USAGE = vk.VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR;
const COMPACT = vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_COMPACT_KHR;
const COMPACTED_SIZE = vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV;
const BASE_ALIGNMENT = "VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupBaseAlignment";
const HANDLE_SIZE = "VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupHandleSize";
const MAX_STRIDE = "VkPhysicalDeviceRayTracingPropertiesNV.maxShaderGroupStride";
const QUERIED = "VUID-vkCmdWriteAccelerationStructuresPropertiesNV-pAccelerationStructures-11685";

const reads = constructedBySubmit([QUERIED]);
const compiled = objectState("VkPipeline", () => new Map<number, Site>());

/** A build has the flags that its structure was created with. Only a compacted one gets them from another. */
function builtWith(
  flag: "UPDATE" | "COMPACTION",
): (c: RuleContext, path: string, structure: VkAccelerationStructureNV) => void {
  const name = `VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_${flag}_BIT_KHR` as const;
  return (c, path, structure) => {
    const { compactedSize, info } = structure.info;
    if (compactedSize !== 0) checkBuiltWith(c, path, structure, vk[name], name);
    else if (!(info.flags & vk[name])) c.fail(path, `was created without ${name}`);
  };
}

/** What a build has that does not fit the structure's creation. */
function misfit(build: VkAccelerationStructureInfoNV, created: VkAccelerationStructureInfoNV): string | undefined {
  const changed = (["type", "flags"] as const).find((member) => build[member] !== created[member]);
  if (changed) return changed === "type" ? "another type" : "other flags";
  const exceeded = (["instanceCount", "geometryCount"] as const).find((member) => build[member] > created[member]);
  if (exceeded) return `a lower ${exceeded} (${created[exceeded]})`;
  const index = build.pGeometries.findIndex(({ geometryType, geometry: { triangles, aabbs } }, i) => {
    const room = created.pGeometries[i]!.geometry;
    return geometryType === AABBS
      ? aabbs.numAABBs > room.aabbs.numAABBs
      : triangles.vertexCount > room.triangles.vertexCount || triangles.indexCount > room.triangles.indexCount;
  });
  return index >= 0 ? `fewer vertices, indices or boxes in geometry ${index}` : undefined;
}

function scratchFits(isUpdate: boolean, type: number): Check<Build> {
  return ({ update, dst, scratch, scratchOffset }, c) => {
    const needs = !!update === isUpdate && requirementsOf(dst, type);
    if (!needs || add(scratchOffset, needs.size) <= scratch.info.size) return;
    c.fail("scratch", `has less than the required ${needs.size} bytes from offset ${scratchOffset}`, needs.story);
  };
}

function groupsWithin(member: "width" | "height" | "depth", axis: number): Check<Commands["vkCmdTraceRaysNV"]> {
  return (args, c) => {
    const most = c.gpu.limit("maxComputeWorkGroupCount")[axis]!;
    if (args[member] > most) c.fail(member, `is above maxComputeWorkGroupCount[${axis}] (${most})`);
  };
}

export const commands: Parts = [
  rules("vkCmdBuildAccelerationStructureNV", {
    "geometryCount-02241": ({ pInfo }, c) =>
      c.within(
        pInfo,
        () =>
          atMost<typeof pInfo>("geometryCount", "VkPhysicalDeviceRayTracingPropertiesNV.maxGeometryCount")(pInfo, c),
      ),
    "dst-02488": ({ pInfo, dst }, c) => {
      const found = dst.info.compactedSize === 0 && misfit(pInfo, dst.info.info);
      if (found) c.fail("dst", `does not fit the build: it was created with ${found}`);
    },
    "update-02489": ({ update, src }, c) => update && !src && c.fail("src", "is needed for an update"),
    "update-02490": ({ update, src }, c) => update && src && builtWith("UPDATE")(c, "src", src),
    "update-02491": scratchFits(false, vk.VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_BUILD_SCRATCH_NV),
    "update-02492": scratchFits(true, vk.VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_UPDATE_SCRATCH_NV),
    "scratch-03522": needsUsage("scratch", USAGE),
    "instanceData-03523": needsUsage("instanceData", USAGE),
    "update-03526": ({ update, src, dst }, c) =>
      update && src && src !== dst && overlap(spanOf(src), spanOf(dst)) &&
      c.fail("dst", `shares memory with its source, ${src}`),
    "dst-07787": ({ dst }, c) => checkBound(c, "dst", dst),
  }),
  // The spec has these two a second time, under a struct that lacks the members.
  ruleGroup(
    "vkCmdBuildAccelerationStructureNV",
    ["VUID-VkAccelerationStructureInfoNV-scratch-02781"],
    needsUsage("scratch", USAGE),
  ),
  ruleGroup(
    "vkCmdBuildAccelerationStructureNV",
    ["VUID-VkAccelerationStructureInfoNV-instanceData-02782"],
    needsUsage("instanceData", USAGE),
  ),
  rules("vkCmdCopyAccelerationStructureNV", {
    "mode-03410": modeIn(COMPACT, vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR),
    "src-03411": ({ mode, src }, c) => mode === COMPACT && builtWith("COMPACTION")(c, "src", src),
    "buffer-03718": ({ src }, c) => checkBound(c, "src", src),
    "buffer-03719": ({ dst }, c) => checkBound(c, "dst", dst),
    "dst-07791": ({ src, dst }, c) => overlap(spanOf(src), spanOf(dst)) && c.fail("dst", `shares memory with ${src}`),
  }),
  rules("vkCmdWriteAccelerationStructuresPropertiesNV", {
    "queryPool-03755": poolOfQueryType,
    "accelerationStructure-03757": eachQueried(LIST, checkBound),
    "pAccelerationStructures-06215": eachQueried(LIST, builtWith("COMPACTION"), COMPACTED_SIZE),
    "queryType-06216": queryTypeIn(COMPACTED_SIZE),
  }),
  reads.part,
  on(
    "vkCmdWriteAccelerationStructuresPropertiesNV",
    (args, { recording, site }) =>
      args[LIST].forEach((object) => reads.note(recording, { object, site, vuid: QUERIED })),
  ),
  on(
    "vkCmdBuildAccelerationStructureNV",
    ({ dst, pInfo: { type, flags } }, c) => construct(c, dst, { site: c.site, type, flags, geometries: [] }),
  ),
  on("vkCmdCopyAccelerationStructureNV", ({ dst, src }, c) => construct(c, dst, src)),
  rules("vkCmdTraceRaysNV", {
    "raygenShaderBindingTableBuffer-04042": needsBoundMemory("raygenShaderBindingTableBuffer"),
    "raygenShaderBindingOffset-02455": offsetInside("raygenShaderBindingTableBuffer", "raygenShaderBindingOffset"),
    "raygenShaderBindingOffset-02456": alignedTo("raygenShaderBindingOffset", BASE_ALIGNMENT),
    "missShaderBindingTableBuffer-04043": needsBoundMemory("missShaderBindingTableBuffer"),
    "missShaderBindingOffset-02457": offsetInside("missShaderBindingTableBuffer", "missShaderBindingOffset"),
    "missShaderBindingOffset-02458": alignedTo("missShaderBindingOffset", BASE_ALIGNMENT),
    "missShaderBindingStride-02463": alignedTo("missShaderBindingStride", HANDLE_SIZE),
    "missShaderBindingStride-02466": atMost("missShaderBindingStride", MAX_STRIDE),
    "hitShaderBindingTableBuffer-04044": needsBoundMemory("hitShaderBindingTableBuffer"),
    "hitShaderBindingOffset-02459": offsetInside("hitShaderBindingTableBuffer", "hitShaderBindingOffset"),
    "hitShaderBindingOffset-02460": alignedTo("hitShaderBindingOffset", BASE_ALIGNMENT),
    "hitShaderBindingStride-02464": alignedTo("hitShaderBindingStride", HANDLE_SIZE),
    "hitShaderBindingStride-02467": atMost("hitShaderBindingStride", MAX_STRIDE),
    "callableShaderBindingTableBuffer-04045": needsBoundMemory("callableShaderBindingTableBuffer"),
    "callableShaderBindingOffset-02461": offsetInside(
      "callableShaderBindingTableBuffer",
      "callableShaderBindingOffset",
    ),
    "callableShaderBindingOffset-02462": alignedTo("callableShaderBindingOffset", BASE_ALIGNMENT),
    "callableShaderBindingStride-02465": alignedTo("callableShaderBindingStride", HANDLE_SIZE),
    "callableShaderBindingStride-02468": atMost("callableShaderBindingStride", MAX_STRIDE),
    "width-02469": groupsWithin("width", 0),
    "height-02470": groupsWithin("height", 1),
    "depth-02471": groupsWithin("depth", 2),
  }),
  rules("vkCompileDeferredNV", {
    "pipeline-04621": isRayPipeline,
    "pipeline-02237": ({ pipeline }, c) =>
      !(createFlags(pipeline.info) & vk.VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV) &&
      c.fail("pipeline", "was created without VK_PIPELINE_CREATE_DEFER_COMPILE_BIT_NV"),
    "shader-02238": ({ pipeline, shader }, c) => {
      const site = compiled.of(pipeline).get(shader);
      if (site) c.fail("shader", `of ${pipeline} is already compiled`, { related: [[site, "compiled here"]] });
    },
  }),
  on("vkCompileDeferredNV", ({ pipeline, shader }, { site }) => compiled.edit(pipeline).set(shader, site)),
  undecidable("vkCmdBuildAccelerationStructureNV", {
    "accelerationStructureReference-12264": "the instances are in GPU memory",
    "update-03524": "the primitives are in GPU memory",
    "update-03525": "the primitives are in GPU memory",
  }),
];
