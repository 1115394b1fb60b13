import { after, append, before, replace, set, without } from "@vklint/core/testing";
import { protectedPool } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import {
  askSizes, at, atAddress, boxes, BUILD, build, built, created, device, freeStorage, GENERIC, geometries, inDeviceMemory, INPUT, instances, NONE, NOWHERE,
  oneBuild, onGroup, onHost, PLAIN, ranged, SCRATCH, SIZES, STORAGE, submit, TOP, topLevel, TRIANGLES, triangles, UPDATE, buildInfo,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const INDIRECT = "vkCmdBuildAccelerationStructuresIndirectKHR";
const suite = { plugins: [khrAccelerationStructure], device, valid: oneBuild };
const unindexed = triangles({ indexType: NONE });
const destroy = (accelerationStructure) => ({ vkDestroyAccelerationStructureKHR: { accelerationStructure } });
const second = (more) => replace(BUILD, build({}, { dstAccelerationStructure: "other", scratchData: at(SCRATCH + 1024), ...more }));
const otherAt = (offset) => set("vkCreateAccelerationStructureKHR:other", { "pCreateInfo.offset": offset });

Deno.test("a build describes its geometry and ranges well", () =>
  assertCases({
    ...suite,
    cases: [
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03654 pInfos[0].type", built({ type: GENERIC })],
      ["VkAccelerationStructureBuildGeometryInfoKHR-pGeometries-03788 pInfos[0].geometryCount", built({ ppGeometries: [[TRIANGLES]] })],
      [[], built({ pGeometries: null, ppGeometries: [[TRIANGLES]] })],
      ["VkAccelerationStructureGeometryTrianglesDataKHR-vertexStride-03735 pInfos[0].ppGeometries[0][0].geometry.triangles.vertexStride", built({ pGeometries: null, ppGeometries: [[TRIANGLES]] }), built({ "ppGeometries[0][0].geometry.triangles.vertexStride": 14 })],
      [[], ...topLevel],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03789 pInfos[0].pGeometries[0].geometryType", ...topLevel, geometries(TRIANGLES)],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03790 pInfos[0].geometryCount", ...topLevel, geometries(instances(), instances())],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03791 pInfos[0].pGeometries[0].geometryType", geometries(instances())],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03792 pInfos[0].pGeometries[1].geometryType", geometries(TRIANGLES, boxes())],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03793 pInfos[0].geometryCount", geometries(boxes(), boxes(), boxes())],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03794 pInfos[0]", geometries(boxes(), boxes()), ranged({ primitiveCount: 7 })],
      ["VkAccelerationStructureBuildGeometryInfoKHR-type-03795 pInfos[0]", ranged({ primitiveCount: 9 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03801 ppBuildRangeInfos[0][0].primitiveCount", ...topLevel, ranged({ primitiveCount: 9 })],
      ["VkAccelerationStructureBuildGeometryInfoKHR-flags-03796 pInfos[0].flags", built({ flags: 0xc })],
      ["VkAccelerationStructureGeometryTrianglesDataKHR-vertexStride-03819 pInfos[0].pGeometries[0].geometry.triangles.vertexStride", triangles({ vertexStride: 2 ** 32 })],
      ["VkAccelerationStructureGeometryTrianglesDataKHR-vertexFormat-03797 pInfos[0].pGeometries[0].geometry.triangles.vertexFormat", triangles({ vertexFormat: "VK_FORMAT_R8_UINT" })],
      ["VkAccelerationStructureGeometryTrianglesDataKHR-indexType-03798 pInfos[0].pGeometries[0].geometry.triangles.indexType", triangles({ indexType: "VK_INDEX_TYPE_UINT8" })],
      ["VkAccelerationStructureGeometryAabbsDataKHR-stride-03545 pInfos[0].pGeometries[0].geometry.aabbs.stride", geometries(boxes(INPUT, 28))],
      ["VkAccelerationStructureGeometryAabbsDataKHR-stride-03820 pInfos[0].pGeometries[0].geometry.aabbs.stride", geometries(boxes(INPUT, 2 ** 32))],
      ["VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03656 ppBuildRangeInfos[0][0].primitiveOffset", ranged({ primitiveOffset: 2 })],
      ["VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03657 ppBuildRangeInfos[0][0].primitiveOffset", unindexed, ranged({ primitiveOffset: 2 })],
      ["VkAccelerationStructureBuildRangeInfoKHR-transformOffset-03658 ppBuildRangeInfos[0][0].transformOffset", ranged({ transformOffset: 8 })],
      ["VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03659 ppBuildRangeInfos[0][0].primitiveOffset", geometries(boxes()), ranged({ primitiveOffset: 4 })],
      ["VkAccelerationStructureBuildRangeInfoKHR-primitiveOffset-03660 ppBuildRangeInfos[0][0].primitiveOffset", ...topLevel, ranged({ primitiveOffset: 8 })],
      [[], unindexed],
      ["VkAccelerationStructureBuildRangeInfoKHR-None-10775 ppBuildRangeInfos[0][0].primitiveCount", unindexed, ranged({ firstVertex: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-ppBuildRangeInfos-11543 ppBuildRangeInfos[0]", set(BUILD, { ppBuildRangeInfos: [null] })],
      ["vkGetAccelerationStructureBuildSizesKHR-pMaxPrimitiveCounts-11612 pMaxPrimitiveCounts", askSizes, set(SIZES, { pMaxPrimitiveCounts: null })],
      ["vkGetAccelerationStructureBuildSizesKHR-pBuildInfo-03785 pMaxPrimitiveCounts[0]", askSizes, set(SIZES, { pBuildInfo: buildInfo({ type: TOP, pGeometries: [instances()] }), pMaxPrimitiveCounts: [9] })],
    ],
  }));

Deno.test("a build reads data at good addresses", () =>
  assertCases({
    ...suite,
    cases: [
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03804 pInfos[0].pGeometries[0].geometry.triangles.vertexData", triangles({ vertexData: at(0) })],
      [[], triangles({ vertexData: at(0) }), ranged({ primitiveCount: 0 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03806 pInfos[0].pGeometries[0].geometry.triangles.indexData", triangles({ indexData: at(0) })],
      [[], unindexed, triangles({ indexData: at(NOWHERE) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03811 pInfos[0].pGeometries[0].geometry.aabbs.data", geometries(boxes(0))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03813 pInfos[0].pGeometries[0].geometry.instances.data", ...topLevel, geometries(instances(0))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03711 pInfos[0].pGeometries[0].geometry.triangles.vertexData", triangles({ vertexData: at(INPUT + 2) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03712 pInfos[0].pGeometries[0].geometry.triangles.indexData", triangles({ indexData: at(INPUT + 2) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03810 pInfos[0].pGeometries[0].geometry.triangles.transformData", triangles({ transformData: at(INPUT + 8) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03714 pInfos[0].pGeometries[0].geometry.aabbs.data", geometries(boxes(INPUT + 4))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03715 pInfos[0].pGeometries[0].geometry.instances.data", ...topLevel, geometries(instances(INPUT + 8))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03716 pInfos[0].pGeometries[0].geometry.instances.data", ...topLevel, geometries(instances(INPUT + 4, true))],
      ["vkCmdBuildAccelerationStructuresKHR-geometry-03673 pInfos[0].pGeometries[0].geometry.triangles.transformData", triangles({ transformData: at(PLAIN) })],
      ["VkDeviceAddress-size-11364 pInfos[0].pGeometries[0].geometry.triangles.transformData", triangles({ transformData: at(NOWHERE) })],
      ["VkDeviceAddress-None-10894 pInfos[0].pGeometries[0].geometry.aabbs.data", geometries(boxes()), before(BUILD, { vkFreeMemory: { memory: "input memory" } })],
      ["vkDestroyBuffer-buffer-00922 buffer", append(submit, { vkDestroyBuffer: { buffer: "input" } })],
    ],
  }));

Deno.test("a build writes structures that exist, fit and lie apart", () =>
  assertCases({
    ...suite,
    cases: [
      [["vkCreateAccelerationStructureKHR-accelerationStructure-03611", "vkCreateAccelerationStructureKHR-accelerationStructure-03611", "vkCmdBuildAccelerationStructuresKHR-accelerationStructure-08923"], without("accelerationStructure")],
      ["vkCmdBuildAccelerationStructuresKHR-commandBuffer-09547 commandBuffer", ...protectedPool],
      ["vkCmdBuildAccelerationStructuresKHR-mode-04628 pInfos[0].mode", built({ mode: 7 })],
      ["vkCmdBuildAccelerationStructuresKHR-srcAccelerationStructure-04629 pInfos[0].srcAccelerationStructure", before(BUILD, destroy("other")), built({ srcAccelerationStructure: "other" })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-04630 pInfos[0].srcAccelerationStructure", built({ mode: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03800 pInfos[0].dstAccelerationStructure", built({ dstAccelerationStructure: null })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03699 pInfos[0].dstAccelerationStructure", ...topLevel, created({ type: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03700 pInfos[0].dstAccelerationStructure", created({ type: TOP })],
      [[], created({ type: GENERIC })],
      [["vkCmdBuildAccelerationStructuresKHR-pInfos-03707 pInfos[0].dstAccelerationStructure", "vkCmdBuildAccelerationStructuresKHR-pInfos-03708 pInfos[0].srcAccelerationStructure"], append(freeStorage, { vkResetCommandBuffer: {} }, { vkBeginCommandBuffer: { pBeginInfo: {} } }, build(UPDATE))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03707 pInfos[0].dstAccelerationStructure", atAddress("structure"), before(BUILD, { vkDestroyBuffer: { buffer: "storage" } })],
      ["vkDestroyAccelerationStructureKHR-accelerationStructure-02442 accelerationStructure", append(submit, destroy("structure"))],
      ["vkDestroyBuffer-buffer-00922 buffer", append(submit, { vkDestroyBuffer: { buffer: "storage" } })],
      ["vkDestroyBuffer-buffer-00922 buffer", atAddress("structure"), append(submit, { vkDestroyBuffer: { buffer: "storage" } })],
      [[], askSizes, second({})],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03403 pInfos[1].srcAccelerationStructure", second(UPDATE)],
      ["vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03698 pInfos[1].dstAccelerationStructure", second({ dstAccelerationStructure: "structure" })],
      ["vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03702 pInfos[1].dstAccelerationStructure", askSizes, second({}), otherAt(256)],
      [[], second({}), otherAt(256)],
      [["vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03701 pInfos[0].dstAccelerationStructure", "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03702 pInfos[1].dstAccelerationStructure"], second({ ...UPDATE, srcAccelerationStructure: "other" }), otherAt(0)],
      ["vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03703 pInfos[0].dstAccelerationStructure", askSizes, built({ scratchData: at(STORAGE + 256) })],
      ["vkCmdBuildAccelerationStructuresKHR-scratchData-03704 pInfos[1].scratchData", askSizes, second({ scratchData: at(SCRATCH + 128) })],
      ["vkCmdBuildAccelerationStructuresKHR-scratchData-03705 pInfos[0].scratchData", askSizes, append(build({ ...UPDATE, dstAccelerationStructure: "other", scratchData: at(STORAGE) }))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03668 pInfos[0].dstAccelerationStructure", otherAt(256), append(build({ ...UPDATE, dstAccelerationStructure: "other" }))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-10126 pInfos[0].dstAccelerationStructure", askSizes, created({ size: 256 })],
      [[], askSizes, created({ size: 256 }), ranged({ primitiveCount: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03710 pInfos[0].scratchData", built({ scratchData: at(SCRATCH + 64) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-12258 pInfos[0].scratchData", askSizes, built({ scratchData: at(SCRATCH + 3968) })],
      [[], askSizes, append(build({ ...UPDATE, scratchData: at(SCRATCH + 3968) }))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-12259 pInfos[0].scratchData", askSizes, set(SIZES, { "pSizeInfo.updateScratchSize": 8192 }), append(build(UPDATE))],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-12261 pInfos[0].scratchData", askSizes, built({ scratchData: at(PLAIN) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-12260 pInfos[0].scratchData", askSizes, append(build({ ...UPDATE, scratchData: at(0) }))],
      [[], askSizes, set(SIZES, { "pSizeInfo.buildScratchSize": 0 }), built({ scratchData: at(0) })],
    ],
  }));

Deno.test("an update describes what was built", () => {
  const first = editor(`${BUILD}#0`, "pInfos[0]");
  const inNextRecording = after(`${BUILD}#0`, submit, { vkQueueWaitIdle: {} }, { vkBeginCommandBuffer: { pBeginInfo: {} } });
  const alsoBuilt = (commandBuffer) => before(`${BUILD}#0`, { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: {} } }, {
    [BUILD]: { ...build({ flags: 1 })[BUILD], commandBuffer },
  });
  assertCases({
    ...suite,
    valid: [oneBuild, build(UPDATE)],
    cases: [
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03667 pInfos[0].srcAccelerationStructure", first({ flags: 0 }), built({ flags: 0 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03758 pInfos[0].geometryCount", geometries(TRIANGLES, TRIANGLES)],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 }), inNextRecording],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 }), alsoBuilt("cb2")],
      [[], built({ flags: 1 }), inNextRecording, alsoBuilt("cb2")],
      [[], built({ flags: 1 }), replace(`${BUILD}#0`)],
      [["vkCmdBuildAccelerationStructuresKHR-pInfos-03760 pInfos[0].type", "vkCmdBuildAccelerationStructuresKHR-pInfos-03761 pInfos[0].pGeometries[0].geometryType"], ...topLevel, created({ type: GENERIC })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03762 pInfos[0].pGeometries[0].flags", built({ "pGeometries[0].flags": 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03763 pInfos[0].pGeometries[0].geometry.triangles.vertexFormat", triangles({ vertexFormat: "VK_FORMAT_R16G16_SFLOAT" })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03764 pInfos[0].pGeometries[0].geometry.triangles.maxVertex", triangles({ maxVertex: 6 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03765 pInfos[0].pGeometries[0].geometry.triangles.indexType", unindexed],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03766 pInfos[0].pGeometries[0].geometry.triangles.transformData", triangles({ transformData: at(INPUT) })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03767 pInfos[0].pGeometries[0].geometry.triangles.transformData", first({ "pGeometries[0].geometry.triangles.transformData": at(INPUT) })],
      ["vkCmdBuildAccelerationStructuresKHR-primitiveCount-03769 ppBuildRangeInfos[0][0].primitiveCount", ranged({ primitiveCount: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-primitiveCount-03769 ppBuildRangeInfos[0][0].primitiveCount", built({ dstAccelerationStructure: "other" }), append(build({ ...UPDATE, srcAccelerationStructure: "other" })), ranged({ primitiveCount: 1 })],
    ],
  });
});

Deno.test("an indirect build has its ranges in an indirect buffer", () =>
  assertCases({
    ...suite,
    valid: [oneBuild, { [INDIRECT]: { pInfos: [buildInfo()], pIndirectDeviceAddresses: [INPUT], pIndirectStrides: [16], ppMaxPrimitiveCounts: [[2]] } }],
    cases: [
      ["vkCmdBuildAccelerationStructuresIndirectKHR-accelerationStructureIndirectBuild-03650", without("accelerationStructureIndirectBuild")],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03646 pIndirectDeviceAddresses[0]", set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 4088] })],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03647 pIndirectDeviceAddresses[0]", set(INDIRECT, { pIndirectDeviceAddresses: [PLAIN] })],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03648 pIndirectDeviceAddresses[0]", set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 2] })],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectStrides-03787 pIndirectStrides[0]", set(INDIRECT, { pIndirectStrides: [18] })],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-pInfos-03652 pInfos[0].dstAccelerationStructure", askSizes, created({ size: 256 }), replace(BUILD)],
      [[], set(INDIRECT, { "pInfos[0].pGeometries[0].geometry.triangles.indexData": at(0) })],
    ],
  }));

Deno.test("a build on the host has memory that the host can reach", () => {
  const update = built(UPDATE);
  assertCases({
    ...suite,
    cases: [
      [[], triangles({ vertexData: { hostAddress: NOWHERE } }), ...onHost],
      ["vkBuildAccelerationStructuresKHR-accelerationStructureHostCommands-03581", ...onHost, without("accelerationStructureHostCommands")],
      ["vkBuildAccelerationStructuresKHR-pInfos-11702 ppBuildRangeInfos[0]", set(BUILD, { ppBuildRangeInfos: [null] }), ...onHost],
      [["vkBuildAccelerationStructuresKHR-pInfos-11703 pInfos[0].dstAccelerationStructure", "vkBuildAccelerationStructuresKHR-pInfos-11706 pInfos[0].srcAccelerationStructure"], update, atAddress("structure"), ...onHost],
      [["vkBuildAccelerationStructuresKHR-pInfos-03722 pInfos[0].dstAccelerationStructure", "vkBuildAccelerationStructuresKHR-pInfos-03723 pInfos[0].srcAccelerationStructure"], update, ...onHost, inDeviceMemory],
      [["vkBuildAccelerationStructuresKHR-pInfos-03775 pInfos[0].dstAccelerationStructure", "vkBuildAccelerationStructuresKHR-pInfos-03776 pInfos[0].srcAccelerationStructure"], update, ...onHost, ...onGroup],
      ["vkBuildAccelerationStructuresKHR-pInfos-03771 pInfos[0].pGeometries[0].geometry.triangles.vertexData", triangles({ vertexData: at(0) }), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-03772 pInfos[0].pGeometries[0].geometry.triangles.indexData", triangles({ indexData: at(0) }), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-03774 pInfos[0].pGeometries[0].geometry.aabbs.data", geometries(boxes(0)), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-03778 pInfos[0].pGeometries[0].geometry.instances.data", ...topLevel, geometries(instances(0)), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-12244 pInfos[0].scratchData", askSizes, built({ scratchData: at(0) }), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-12245 pInfos[0].scratchData", askSizes, update, built({ scratchData: at(0) }), ...onHost],
      ["vkBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", append(build({ ...UPDATE, flags: 1 })), ...onHost],
    ],
  });
});
