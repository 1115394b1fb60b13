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
      ["#03654", built({ type: GENERIC })],
      ["#03788", built({ ppGeometries: [[TRIANGLES]] })],
      [[], built({ pGeometries: null, ppGeometries: [[TRIANGLES]] })],
      ["#03735", built({ pGeometries: null, ppGeometries: [[TRIANGLES]] }), built({ "ppGeometries[0][0].geometry.triangles.vertexStride": 14 })],
      [[], ...topLevel],
      ["#03789", ...topLevel, geometries(TRIANGLES)],
      ["#03790", ...topLevel, geometries(instances(), instances())],
      ["#03791", geometries(instances())],
      ["#03792", geometries(TRIANGLES, boxes())],
      ["#03793", geometries(boxes(), boxes(), boxes())],
      ["#03794", geometries(boxes(), boxes()), ranged({ primitiveCount: 7 })],
      ["#03795", ranged({ primitiveCount: 9 })],
      ["#03801", ...topLevel, ranged({ primitiveCount: 9 })],
      ["#03796", built({ flags: 0xc })],
      ["#03819", triangles({ vertexStride: 2 ** 32 })],
      ["#03797", triangles({ vertexFormat: "VK_FORMAT_R8_UINT" })],
      ["#03798", triangles({ indexType: "VK_INDEX_TYPE_UINT8" })],
      ["#03545", geometries(boxes(INPUT, 28))],
      ["#03820", geometries(boxes(INPUT, 2 ** 32))],
      ["#03656", ranged({ primitiveOffset: 2 })],
      ["#03657", unindexed, ranged({ primitiveOffset: 2 })],
      ["#03658", ranged({ transformOffset: 8 })],
      ["#03659", geometries(boxes()), ranged({ primitiveOffset: 4 })],
      ["#03660", ...topLevel, ranged({ primitiveOffset: 8 })],
      [[], unindexed],
      ["#10775", unindexed, ranged({ firstVertex: 1 })],
      ["#11543", set(BUILD, { ppBuildRangeInfos: [null] })],
      ["#11612", askSizes, set(SIZES, { pMaxPrimitiveCounts: null })],
      ["#03785", askSizes, set(SIZES, { pBuildInfo: buildInfo({ type: TOP, pGeometries: [instances()] }), pMaxPrimitiveCounts: [9] })],
    ],
  }));

Deno.test("a build reads data at good addresses", () =>
  assertCases({
    ...suite,
    cases: [
      ["#03804", triangles({ vertexData: at(0) })],
      [[], triangles({ vertexData: at(0) }), ranged({ primitiveCount: 0 })],
      ["#03806", triangles({ indexData: at(0) })],
      [[], unindexed, triangles({ indexData: at(NOWHERE) })],
      ["#03811", geometries(boxes(0))],
      ["#03813", ...topLevel, geometries(instances(0))],
      ["#03711", triangles({ vertexData: at(INPUT + 2) })],
      ["#03712", triangles({ indexData: at(INPUT + 2) })],
      ["#03810", triangles({ transformData: at(INPUT + 8) })],
      ["#03714", geometries(boxes(INPUT + 4))],
      ["#03715", ...topLevel, geometries(instances(INPUT + 8))],
      ["#03716", ...topLevel, geometries(instances(INPUT + 4, true))],
      ["#03673", triangles({ transformData: at(PLAIN) })],
      ["#11364", triangles({ transformData: at(NOWHERE) })],
      ["#10894", geometries(boxes()), before(BUILD, { vkFreeMemory: { memory: "input memory" } })],
      ["#00922", append(submit, { vkDestroyBuffer: { buffer: "input" } })],
    ],
  }));

Deno.test("a build writes structures that exist, fit and lie apart", () =>
  assertCases({
    ...suite,
    cases: [
      [["#03611", "#03611", "#08923"], without("accelerationStructure")],
      ["#09547", ...protectedPool],
      ["#04628", built({ mode: 7 })],
      ["#04629", before(BUILD, destroy("other")), built({ srcAccelerationStructure: "other" })],
      ["#04630", built({ mode: 1 })],
      ["#03800", built({ dstAccelerationStructure: null })],
      ["#03699", ...topLevel, created({ type: 1 })],
      ["#03700", created({ type: TOP })],
      [[], created({ type: GENERIC })],
      [["#03707", "#03708"], append(freeStorage, { vkResetCommandBuffer: {} }, { vkBeginCommandBuffer: { pBeginInfo: {} } }, build(UPDATE))],
      ["#03707", atAddress("structure"), before(BUILD, { vkDestroyBuffer: { buffer: "storage" } })],
      ["#02442", append(submit, destroy("structure"))],
      ["#00922", append(submit, { vkDestroyBuffer: { buffer: "storage" } })],
      ["#00922", atAddress("structure"), append(submit, { vkDestroyBuffer: { buffer: "storage" } })],
      [[], askSizes, second({})],
      ["#03403", second(UPDATE)],
      ["#03698", second({ dstAccelerationStructure: "structure" })],
      ["#03702", askSizes, second({}), otherAt(256)],
      [[], second({}), otherAt(256)],
      [["#03701", "#03702"], second({ ...UPDATE, srcAccelerationStructure: "other" }), otherAt(0)],
      ["#03703", askSizes, built({ scratchData: at(STORAGE + 256) })],
      ["#03704", askSizes, second({ scratchData: at(SCRATCH + 128) })],
      ["#03705", askSizes, append(build({ ...UPDATE, dstAccelerationStructure: "other", scratchData: at(STORAGE) }))],
      ["#03668", otherAt(256), append(build({ ...UPDATE, dstAccelerationStructure: "other" }))],
      ["#10126", askSizes, created({ size: 256 })],
      [[], askSizes, created({ size: 256 }), ranged({ primitiveCount: 1 })],
      ["#03710", built({ scratchData: at(SCRATCH + 64) })],
      ["#12258", askSizes, built({ scratchData: at(SCRATCH + 3968) })],
      [[], askSizes, append(build({ ...UPDATE, scratchData: at(SCRATCH + 3968) }))],
      ["#12259", askSizes, set(SIZES, { "pSizeInfo.updateScratchSize": 8192 }), append(build(UPDATE))],
      ["#12261", askSizes, built({ scratchData: at(PLAIN) })],
      ["#12260", askSizes, append(build({ ...UPDATE, scratchData: at(0) }))],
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
      ["#03667", first({ flags: 0 }), built({ flags: 0 })],
      ["#03758", geometries(TRIANGLES, TRIANGLES)],
      ["#03759", built({ flags: 1 })],
      ["#03759", built({ flags: 1 }), inNextRecording],
      ["#03759", built({ flags: 1 }), alsoBuilt("cb2")],
      [[], built({ flags: 1 }), inNextRecording, alsoBuilt("cb2")],
      [[], built({ flags: 1 }), replace(`${BUILD}#0`)],
      [["#03760", "#03761"], ...topLevel, created({ type: GENERIC })],
      ["#03762", built({ "pGeometries[0].flags": 1 })],
      ["#03763", triangles({ vertexFormat: "VK_FORMAT_R16G16_SFLOAT" })],
      ["#03764", triangles({ maxVertex: 6 })],
      ["#03765", unindexed],
      ["#03766", triangles({ transformData: at(INPUT) })],
      ["#03767", first({ "pGeometries[0].geometry.triangles.transformData": at(INPUT) })],
      ["#03769", ranged({ primitiveCount: 1 })],
      ["#03769", built({ dstAccelerationStructure: "other" }), append(build({ ...UPDATE, srcAccelerationStructure: "other" })), ranged({ primitiveCount: 1 })],
    ],
  });
});

Deno.test("an indirect build has its ranges in an indirect buffer", () =>
  assertCases({
    ...suite,
    valid: [oneBuild, { [INDIRECT]: { pInfos: [buildInfo()], pIndirectDeviceAddresses: [INPUT], pIndirectStrides: [16], ppMaxPrimitiveCounts: [[2]] } }],
    cases: [
      ["#03650", without("accelerationStructureIndirectBuild")],
      ["#03646", set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 4088] })],
      ["#03647", set(INDIRECT, { pIndirectDeviceAddresses: [PLAIN] })],
      ["#03648", set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 2] })],
      ["#03787", set(INDIRECT, { pIndirectStrides: [18] })],
      ["#03652", askSizes, created({ size: 256 }), replace(BUILD)],
      [[], set(INDIRECT, { "pInfos[0].pGeometries[0].geometry.triangles.indexData": at(0) })],
    ],
  }));

Deno.test("a build on the host has memory that the host can reach", () => {
  const update = built(UPDATE);
  assertCases({
    ...suite,
    cases: [
      [[], triangles({ vertexData: { hostAddress: NOWHERE } }), ...onHost],
      ["#03581", ...onHost, without("accelerationStructureHostCommands")],
      ["#11702", set(BUILD, { ppBuildRangeInfos: [null] }), ...onHost],
      [["#11703", "#11706"], update, atAddress("structure"), ...onHost],
      [["#03722", "#03723"], update, ...onHost, inDeviceMemory],
      [["#03775", "#03776"], update, ...onHost, ...onGroup],
      ["#03771", triangles({ vertexData: at(0) }), ...onHost],
      ["#03772", triangles({ indexData: at(0) }), ...onHost],
      ["#03774", geometries(boxes(0)), ...onHost],
      ["#03778", ...topLevel, geometries(instances(0)), ...onHost],
      ["#12244", askSizes, built({ scratchData: at(0) }), ...onHost],
      ["#12245", askSizes, update, built({ scratchData: at(0) }), ...onHost],
      ["#03759", append(build({ ...UPDATE, flags: 1 })), ...onHost],
    ],
  });
});
